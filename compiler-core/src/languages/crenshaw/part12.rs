//! Adds optional semicolons (TINY 1.2), and then comments in braces, which nest (TINY 1.3).

use super::common::chapter::{Chapter, Parser, Routine};
use super::common::driver::compile;
use super::{part10, part11};
use crate::languages::entry::{Entry, Example};
use crate::messages::{catalog, crenshaw as say};
use crate::syntax::{Lexicon, Parsed};

const TINY_1_2: Chapter = Chapter { part: 12, program, block: |p| block(p, part10::do_write), ..part11::TINY_1_1 };
const TINY_1_3: Chapter = Chapter { lexicon: Lexicon { comments: &[("{", "}")], ..TINY_1_2.lexicon }, ..TINY_1_2 };

fn program(p: &mut Parser) -> Parsed {
    p.rule("Program ::= PROGRAM [ ';' ] TopDeclarations BEGIN Block END [ '.' ]", |p| {
        heading(p, part11::declaration)?;
        part11::main_block(p)
    })
}

/// All that comes before BEGIN.
pub(super) fn heading(p: &mut Parser, declaration: Routine) -> Parsed {
    p.expect_or_advise("PROGRAM", say::program_outline)?;
    p.accept(";");
    p.header();
    p.rule("TopDeclarations ::= ( Declaration [ ';' ] )*", |p| {
        while p.at("VAR") {
            declaration(p)?;
            p.accept(";");
        }
        Ok(())
    })
}

pub(super) fn block(p: &mut Parser, do_write: Routine) -> Parsed {
    p.rule("Block ::= ( DoIf | DoWhile | DoRead | DoWrite | Assignment | ';' )*", |p| {
        while !part10::at_block_end(p) {
            if !p.accept(";") {
                part10::statement(p, do_write)?;
            }
        }
        Ok(())
    })
}

pub(in crate::languages) const TINY_1_2_ENTRY: Entry = Entry {
    id: "tiny-1.2",
    title: catalog::tiny_1_2,
    summary: catalog::tiny_1_2_summary,
    examples: &[
        Example::new("swap", catalog::swap, include_str!("examples/swap.tiny")),
        Example::new("digits", catalog::digits, include_str!("examples/digits.tiny")),
    ],
    compile: |source, options| compile(&TINY_1_2, source, options),
    ..part11::ENTRY
};

pub(in crate::languages) const TINY_1_3_ENTRY: Entry = Entry {
    id: "tiny-1.3",
    title: catalog::tiny_1_3,
    summary: catalog::tiny_1_3_summary,
    examples: &[
        Example::new("root", catalog::square_root, include_str!("examples/root.tiny")),
        Example::new("swap", catalog::swap, include_str!("examples/swap.tiny")),
    ],
    compile: |source, options| compile(&TINY_1_3, source, options),
    ..part11::ENTRY
};
