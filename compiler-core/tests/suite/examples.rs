//! Every example does what its title says.

use compiler_core::{Language, Options, Status};

use crate::support::*;

enum Shows {
    Output(&'static str),
    Variable(&'static str, i64),
    Result(i64),
}

/// The input to type, and what comes of it.
fn expectation(language: &str, example: &str) -> (&'static str, Shows) {
    use Shows::*;
    match (language, example) {
        (_, "perimeter") => ("", Variable("P", 22)),
        (_, "call") => ("", Variable("Y", 35)),
        (_, "temperature") => ("", Variable("FAHRENHEIT", 77)),
        (_, "seconds") => ("", Variable("SECONDS", 9000)),
        (_, "between" | "exclusive") => ("", Result(-1)),
        ("ch6", "factorial") => ("", Variable("P", 120)),
        ("ch6", "gcd") => ("", Variable("A", 12)),
        ("ch6", "power") => ("", Variable("P", 1024)),
        ("tiny-0.1", "fibonacci") => ("", Variable("A", 55)),
        ("tiny-0.1", "larger") => ("", Variable("M", 42)),
        (_, "sum") => ("10\n", Output("55\n")),
        (_, "gcd") => ("84\n60\n", Output("12\n")),
        (_, "primes") => ("", Output("2\n3\n5\n7\n11\n13\n17\n19\n23\n29\n31\n37\n41\n43\n47\n")),
        (_, "collatz") => ("6\n", Output("3\n10\n5\n16\n8\n4\n2\n1\n")),
        ("asm", "greeting") => ("João\n", Output("Name? Hello, João\n")),
        ("asm", "table") => ("", Output("40")),
        ("asm", "recursion") => ("7\n", Output("5040\n")),
        ("asm", "fragment") => ("", Variable("AREA", 42)),
        _ => panic!("{language}/{example} has no expectation"),
    }
}

#[test]
fn each_gives_its_result() {
    for language in Language::all() {
        assert!(language.examples().len() >= 2, "{language:?}");
        for example in language.examples() {
            let name = format!("{language:?}/{}", example.id);
            let compilation = compiler_core::compile(language, example.source, &Options::default());
            assert_eq!(complaints(&compilation), [""; 0], "{name}");
            let (input, shows) = expectation(language.id(), example.id);
            let mut machine = load(compilation);
            example.start_values.iter().for_each(|&(name, value)| machine.set_start_value(name, value).unwrap());
            machine.provide_input(input);
            assert_eq!(finish(&mut machine), Status::Halted, "{name}");
            match shows {
                Shows::Output(output) => assert_eq!(machine.console().output(), output, "{name}"),
                Shows::Variable(variable_name, value) => assert_eq!(variable(&machine, variable_name), value, "{name}"),
                Shows::Result(value) => assert_eq!(machine.registers()[0].signed, Some(value), "{name}"),
            }
        }
    }
}
