//! Torres's XODO, a language with Portuguese keywords, compiled for the 8086. Rules carry the manual's names.
//!
//! Every value is in DX:AX; for a string, that is its address. Arguments are pushed left to right, and the caller
//! removes them.

mod calls;
mod codegen;
mod declarations;
mod errors;
mod expressions;
mod link;
mod literals;
mod routines;
mod scanner;
mod state;
mod statements;
mod types;
mod variables;

use super::entry::{Entry, Example, Feature, Output};
use crate::messages::catalog;
use crate::options::{Options, Syntax};
use crate::program::MachineKind;
use crate::record::Source;
use crate::syntax::Parsed;
use state::{Compiler, Interface, Parser};

/// A call may come before its routine, or stand in another file, and a frame's size is needed before its body is read.
/// So the files are compiled again with what the last pass found, until a pass finds nothing new. That is the second,
/// or the third if a function gives a string.
fn compile(source: &Source, _: &Options) -> Output {
    const MOST_PASSES: usize = 4;
    let (mut known, mut pass) = (Interface::default(), 1);
    loop {
        let mut p = Parser::new(source, scanner::scan(source), Compiler::new(known));
        p.rule("Projeto ::= Programa* Ligacao", project).ok();
        if p.state.found == p.state.known || pass == MOST_PASSES {
            let program = link::assemble(&mut p);
            p.record.sort_diagnostics();
            return Output::new(p.record, program, Syntax::Nasm);
        }
        (known, pass) = (p.state.found, pass + 1);
    }
}

fn project(p: &mut Parser) -> Parsed {
    link::open(p);
    for (index, file) in p.source.files().iter().enumerate() {
        p.state.start_file(index);
        p.up_to(file.span.end, routines::programa)?;
    }
    link::ligacao(p)
}

pub(super) const ENTRY: Entry = Entry {
    id: "xodo",
    extension: Some("xod"),
    title: catalog::xodo,
    summary: catalog::xodo_summary,
    machine: MachineKind::I8086,
    features: &[Feature::Modules],
    tour: "tipo T = vetor[2] de inteiro; var T : V; rotina proc P(inteiro : N) inicio fim; \
           func F : inteiro; inicio retorne 1; fim; \
           prog M; inicio V[0] <- valor(ender(V)); se 1 entao P(F); fimse; enquanto 0 faca fimenq; repita ate 1; fim.",
    examples: &[
        Example::new("fatorial", catalog::recursion, include_str!("examples/fatorial.xod")),
        Example::new("tabuada", catalog::matrix, include_str!("examples/tabuada.xod")),
        Example::new("ordena", catalog::sorting, include_str!("examples/ordena.xod")),
        Example::new("nomes", catalog::strings, include_str!("examples/nomes.xod")),
        Example::new("caixa", catalog::modules, include_str!("examples/caixa.xod"))
            .with_modules(&[("conta", include_str!("examples/conta.xod"))]),
    ],
    compile,
};
