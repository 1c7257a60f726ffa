//! In MASM 6 a label inside a PROC belongs to it, so two procedures may use one name. In TASM and emu8086 they may not.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::closers::{ENDP, Mark, mark_of};
use super::messages as say;
use super::parts::is_one_of;
use crate::languages::assembly::row::{Located, Row};
use crate::machines::x86::assembler::Problem;
use crate::machines::x86::assembler::lexer::{Kind, Piece, pieces};
use crate::options::Syntax;

/// Gives a name of its own, and a warning, to each label of a PROC that is also defined outside it.
pub(super) fn rename(rows: &mut [Row]) -> Vec<Located> {
    let procedures = procedure_of_each(rows);
    let mut owners: BTreeMap<String, BTreeSet<Option<&str>>> = BTreeMap::new();
    for (row, procedure) in rows.iter().zip(&procedures) {
        if let Some(label) = label_of(row) {
            owners.entry(label.text.to_ascii_uppercase()).or_default().insert(procedure.as_deref());
        }
    }
    owners.retain(|_, owners| owners.len() > 1);
    if owners.is_empty() {
        return Vec::new();
    }

    let mut warnings = Vec::new();
    for (row, procedure) in rows.iter_mut().zip(&procedures) {
        let (Some(procedure), Some(origin)) = (procedure.as_deref(), row.origin) else { continue };
        let new_name = |word: &Piece| {
            let is_local = owners.get(&word.text.to_ascii_uppercase())?.contains(&Some(procedure));
            is_local.then(|| format!("{procedure}_{}", word.text))
        };
        // TASM keeps a label that starts with @@ to its procedure too.
        if let Some(label) = label_of(row).filter(|label| !label.text.starts_with("@@"))
            && let Some(name) = new_name(&label)
        {
            let warning = Problem::whole_line(&row.line.text, say::label_is_local(label.text, procedure));
            warnings.push((origin, warning.with_help(say::portable(format!("{name}:")))));
        }
        row.line.text = with_new_names(&row.line.text, new_name);
    }
    warnings
}

/// The innermost PROC around each row. They must be balanced.
fn procedure_of_each(rows: &[Row]) -> Vec<Option<String>> {
    let mut open = Vec::new();
    let innermost = |row| {
        match mark_of(row) {
            Mark::Opens(name, ENDP) => open.push(name),
            Mark::Closes(_, ENDP) => drop(open.pop()),
            _ => {}
        }
        open.last().cloned()
    };
    rows.iter().map(innermost).collect()
}

fn label_of(row: &Row) -> Option<Piece<'_>> {
    let mut line = pieces(row.assembled_text(), Syntax::Tasm);
    let name = line.next().filter(|name| name.kind == Kind::Word && !is_one_of(name, &["cs", "ds", "es", "ss"]))?;
    line.next()?.is(":").then_some(name)
}

fn with_new_names(text: &str, new_name: impl Fn(&Piece) -> Option<String>) -> String {
    let (mut renamed, mut copied) = (String::new(), 0);
    for word in pieces(text, Syntax::Tasm).filter(|piece| piece.kind == Kind::Word) {
        if let Some(name) = new_name(&word) {
            renamed.extend([&text[copied..word.columns.start], &name]);
            copied = word.columns.end;
        }
    }
    renamed + &text[copied..]
}
