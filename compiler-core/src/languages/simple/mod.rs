//! Deitel's Simple, compiled in two passes for the Simpletron, and the Simpletron's own words (SML).
//!
//! The first pass ([`statements`]) fills the symbol table and writes the code, flagging each branch to a later line.
//! The second ([`second_pass`]) fills those in.

mod evaluate;
mod memory;
mod postfix;
mod reading;
mod scanner;
mod second_pass;
mod sml;
mod statements;
mod subroutines;

use super::entry::{Entry, Example, Feature, Output};
use crate::machines::simpletron;
use crate::messages::{catalog, syntax};
use crate::options::{Options, Syntax};
use crate::record::Source;
use memory::{Compiler, Parser};

fn compile(source: &Source, options: &Options) -> Output {
    let scanned = scanner::scan(source);
    let nesting = subroutines::nesting(source, &scanned);
    let mut p = Parser::new(source, scanned, Compiler::new(options.optimize, nesting));
    p.ending = syntax::end_of_line;
    let image = p.rule("Program ::= FirstPass SecondPass", |p| {
        statements::first_pass(p)?;
        p.second_pass()
    });
    p.record.sort_diagnostics();
    Output::new(p.record, image.ok(), Syntax::Nasm)
}

pub(super) const ENTRY: Entry = Entry {
    id: "simple",
    extension: Some("simple"),
    title: catalog::simple,
    summary: catalog::simple_summary,
    machine: &simpletron::DESCRIPTION,
    features: &[Feature::Optimizer],
    tour: "1 rem\n2 input a\n3 print a\n4 let a = 1\n5 goto 6\n6 if a < 1 goto 7\n\
           7 for a = 1 to 2\n8 next\n9 gosub 11\n10 end\n11 return",
    examples: &[
        Example::new("average", catalog::average_of_three, include_str!("examples/average.simple")),
        Example::new("sentinel", catalog::sentinel_sum, include_str!("examples/sentinel.simple")),
        Example::new("seven", catalog::average_of_seven, include_str!("examples/seven.simple")),
        Example::new("largest", catalog::largest, include_str!("examples/largest.simple")),
        Example::new("smallest", catalog::smallest, include_str!("examples/smallest.simple")),
        Example::new("evens", catalog::even_sum, include_str!("examples/evens.simple")),
        Example::new("odds", catalog::odd_product, include_str!("examples/odds.simple")),
        Example::new("powers", catalog::subroutine, include_str!("examples/powers.simple")),
    ],
    compile,
};

pub(super) const SML_ENTRY: Entry = Entry {
    id: "sml",
    extension: Some("sml"),
    title: catalog::sml,
    summary: catalog::sml_summary,
    machine: &simpletron::DESCRIPTION,
    features: &[],
    tour: "+4300",
    examples: &[
        Example::new("countdown", catalog::countdown, include_str!("examples/countdown.sml")),
        Example::new("distance", catalog::difference, include_str!("examples/distance.sml")),
    ],
    compile: |source, _| sml::load(source),
};
