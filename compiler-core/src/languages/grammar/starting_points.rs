//! Grammars to start from: the examples, and the built-in chapters that a grammar can express.

use crate::languages::{Example, Language};
use crate::messages::catalog;

const TINY_1_0: &str = include_str!("examples/tiny-1.0.grammar");

pub(super) const EXAMPLES: &[Example] = &[
    Example::new("calculator", catalog::calculator, "2 + 3 * (10 - 6)\n")
        .with_modules(&[("calculator.grammar", include_str!("examples/calculator.grammar"))]),
    Example::new("blank", catalog::one_rule, "7\n")
        .with_modules(&[("blank.grammar", include_str!("examples/blank.grammar"))]),
    Example::new("loops", catalog::variables_and_loops, "a = 3\nwhile a do\n  print a\n  a = a - 1\nend\n")
        .with_modules(&[("loops.grammar", include_str!("examples/loops.grammar"))]),
    Example::new("tiny", catalog::tiny_as_a_grammar, include_str!("../crenshaw/examples/sum.tiny"))
        .with_modules(&[("tiny.grammar", TINY_1_0)]),
];

impl Language {
    /// A grammar file whose compiler gives this language's results, if Cradle has one.
    pub fn as_grammar(self) -> Option<&'static str> {
        Some(match self.id() {
            "ch2" => include_str!("examples/ch2.grammar"),
            "ch3-single" => concat!("letters\n\n", include_str!("examples/ch3.grammar")),
            "ch3" => include_str!("examples/ch3.grammar"),
            "ch6-expr" => concat!("letters\n\n", include_str!("examples/ch6-expressions.grammar")),
            "ch6" => concat!(
                include_str!("examples/ch6-statements.grammar"),
                "\n",
                include_str!("examples/ch6-expressions.grammar")
            ),
            "tiny-1.0" => TINY_1_0,
            "tiny" => include_str!("examples/tiny.grammar"),
            "ch16" => include_str!("examples/ch16.grammar"),
            _ => return None,
        })
    }
}
