//! The instructions that the 80186 added, written out for an 8086.

use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};

use super::super::parts::{is_one_of, is_word_register};
use super::Repairs;
use crate::machines::x86::assembler::lexer::pieces;

const IN_PUSHA: [&str; 8] = ["AX", "CX", "DX", "BX", "SP", "BP", "SI", "DI"];

impl Repairs {
    /// A name for the instruction's form, and the lines for it. `complaint` is the code of the assembler's error.
    pub(super) fn expand(
        &self,
        mnemonic: &str,
        operands: &[&str],
        complaint: &str,
    ) -> Option<(&'static str, Vec<String>)> {
        Some(match (mnemonic, operands, complaint) {
            ("PUSHA", [], _) => ("PUSHA", IN_PUSHA.map(|register| format!("PUSH {register}")).into()),
            // The saved SP is thrown away, into a register that is about to be popped itself.
            ("POPA", [], _) => {
                ("POPA", IN_PUSHA.iter().rev().map(|name| format!("POP {}", name.replace("SP", "BX"))).collect())
            }
            ("LEAVE", [], _) => ("LEAVE", vec!["MOV SP, BP".into(), "POP BP".into()]),
            // LEA, unlike SUB, leaves the flags as they are.
            ("ENTER", [bytes, "0"], _) => {
                ("ENTER", vec!["PUSH BP".into(), "MOV BP, SP".into(), format!("LEA SP, [BP-({bytes})]")])
            }
            ("PUSH", [number], "takes-no-number") => ("PUSH 5", self.push(number)),
            (_, [target, count], "shift-count") => {
                let times = self.value(count).filter(|count| (0..=255).contains(count))? % 32;
                ("SHL AX, 4", vec![format!("{mnemonic} {target}, 1"); times as usize])
            }
            ("IMUL", [target, left, right] | [target @ left, right], "operand-count") => {
                ("IMUL AX, BX, 5", multiply(target, left, right)?)
            }
            _ => return None,
        })
    }

    /// It makes room with any register, and then fills that, so that no register or flag is changed.
    fn push(&self, number: &str) -> Vec<String> {
        let size = pieces(number, self.syntax).take_while(|word| is_one_of(word, &["byte", "word", "ptr"])).last();
        let number = number[size.map_or(0, |size| size.columns.end)..].trim();
        let fill = format!("MOV {} [BP+2], {number}", self.sized("WORD"));
        vec!["PUSH AX".into(), "PUSH BP".into(), "MOV BP, SP".into(), fill, "POP BP".into()]
    }
}

fn is_among(operand: &str, registers: &[&str]) -> bool {
    registers.iter().any(|register| register.eq_ignore_ascii_case(operand))
}

/// Only the target and the flags change.
fn multiply(target: &str, left: &str, right: &str) -> Option<Vec<String>> {
    is_word_register(target).then_some(())?;
    let (left, right) = if is_among(right, &["AX"]) { (right, left) } else { (left, right) };
    let kept = || ["AX", "DX"].into_iter().filter(|&register| !is_among(target, &[register]));
    let work = [format!("MOV AX, {left}"), format!("MOV DX, {right}"), "IMUL DX".into(), format!("MOV {target}, AX")];
    let work = work.into_iter().filter(|line| !is_among(line, &["MOV AX, AX", "MOV DX, DX"]));
    let (saving, restoring) =
        (kept().map(|name| format!("PUSH {name}")), kept().rev().map(|name| format!("POP {name}")));
    Some(saving.chain(work).chain(restoring).collect())
}
