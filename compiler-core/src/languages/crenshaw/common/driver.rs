//! Runs a chapter's compiler, and assembles what it printed.

use alloc::string::ToString;

use super::chapter::{Chapter, Compiler, Hindsight, Label, Parser, Printed};
use super::scaffolding;
use crate::languages::entry::Output;
use crate::messages::{crenshaw as say, syntax};
use crate::options::Options;
use crate::program::Program;
use crate::record::{Diagnostic, Record, Severity, Source, Span, SymbolKind};
use crate::syntax::scan;
use crate::x86::assembler::{Assembly, Problem};
use crate::x86::listing::assemble_listing;
use crate::x86::scaffolding::result_label;

pub fn compile(chapter: &'static Chapter, source: &Source, options: &Options) -> Output {
    let mut hindsight = Hindsight::default();
    loop {
        let mut p = Parser::new(
            source,
            scan(source.text(), &chapter.lexicon),
            Compiler::new(chapter, *options, hindsight.clone()),
        );
        scaffolding::open(&mut p);
        if (chapter.program)(&mut p).and_then(|()| p.expect_end()).is_ok() {
            scaffolding::close(&mut p);
        }
        if p.record.first_error().is_some() {
            return Output::new(p.record, None, options.syntax);
        }
        let runs = !matches!(chapter.output, Printed::Placeholders | Printed::Nothing);
        let assembly = runs.then(|| assemble_listing(&mut p.record.lines, options.syntax));
        learn(
            &mut hindsight,
            &p.state,
            assembly.as_ref().and_then(|assembly| assembly.as_ref().err()).map_or(&[], |problems| problems),
        );
        if hindsight == p.state.hindsight {
            let mut record = p.record;
            let program = match assembly {
                Some(Ok(assembly)) => {
                    locate_symbols(&mut record, &assembly);
                    Ok(Program::I8086(assembly.image))
                }
                Some(Err(problems)) => Err(report(&mut record, &problems[0])),
                None if chapter.output == Printed::Nothing => Ok(Program::Interpreter(p.state.script.into())),
                None => Err(Diagnostic::error(Span::default(), say::placeholders_cannot_run())
                    .with_help(say::later_chapters_run())),
            };
            return Output { record, program, syntax: options.syntax };
        }
    }
}

fn learn(hindsight: &mut Hindsight, compiler: &Compiler, problems: &[(usize, Problem)]) {
    let is_label = |name: &str| {
        let number = name.strip_prefix('L').and_then(|digits| digits.parse().ok());
        number.is_some_and(|number| number < compiler.label_count && Label(number).to_string() == name)
    };
    hindsight
        .names_of_labels
        .extend(compiler.symbols.keys().map(|(name, _)| name).filter(|name| is_label(name)).cloned());
    let failed = |line| problems.binary_search_by_key(&line, |&(faulty, _)| faulty).is_ok();
    hindsight.far_loops.extend(compiler.loops.iter().filter(|&&(line, _)| failed(line)).map(|&(_, top)| top));
}

fn locate_symbols(record: &mut Record, assembly: &Assembly) {
    for symbol in &mut record.symbols {
        symbol.address = assembly.address_of(&symbol.label);
        symbol.storage = match symbol.kind {
            SymbolKind::Function => assembly.address_of(&result_label(&symbol.name)),
            SymbolKind::Variable => symbol.address,
            _ => None,
        };
    }
}

/// Says why the listing does not assemble. If that is the book's fault, the listing is still worth showing.
fn report(record: &mut Record, (line, problem): &(usize, Problem)) -> Diagnostic {
    let span = record.lines[..=*line].iter().rev().find_map(|line| line.span).unwrap_or_default();
    if problem.message.code() == syntax::program_too_large(0).code() {
        record.diagnostics.push(Diagnostic::error(span, problem.message.clone()).with_help(problem.help.clone()));
    } else {
        let message =
            say::does_not_assemble(record.lines[*line].text.trim().replace('\t', " "), problem.message.clone());
        record.diagnostics.push(Diagnostic::warning(span, message).with_help(say::use_corrected()));
    }
    Diagnostic { severity: Severity::Error, ..record.diagnostics[record.diagnostics.len() - 1].clone() }
}
