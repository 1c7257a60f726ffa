use std::sync::Arc;

use crate::backends::{Findings, HasWriter, Printed, Writer};
use crate::languages::Output;
use crate::languages::made::MadeLanguage;
use crate::machines::x86;
use crate::record::{Line, Production, Role};
use crate::syntax::{Length, Lexicon, Parsed, Parser, scan};
use crate::*;

impl HasWriter for Writer {
    fn writer(&mut self) -> &mut Writer {
        self
    }
}

/// Numbers with a word between them, which adds. `afterwards` is a pass over the finished listing.
fn sums(word: &str, afterwards: fn(&mut Parser<Writer>)) -> MadeLanguage {
    let productions = vec![format!("Sum ::= Number ( '{word}' Number )*"), "Number ::= number".into()];
    let word = word.to_string();
    let compile = move |source: &Source, options: &Options| {
        let lexicon = Lexicon { names: Length::Any, numbers: Length::Any, keywords: &[&word], comments: &[] };
        let writer = Writer::new(options, Printed::Fragment, Findings::default());
        let backend = writer.backend;
        let mut p = Parser::new(source, scan(source.text(), &lexicon), writer);
        backend.open(&mut p.state);
        p.record_written();
        assert!(p.rule(Production::Made(0), |p| sum(p, &word, afterwards)).is_ok());
        backend.close(&mut p.state, &[]);
        p.record_written();
        let program = backend.assemble(&mut p.record, &mut Findings::default()).map_err(|_| panic!("it assembles"));
        Output { record: p.record, program, syntax: options.syntax }
    };
    MadeLanguage::new(productions, &x86::DESCRIPTION, Box::new(compile))
}

fn sum(p: &mut Parser<Writer>, word: &str, afterwards: fn(&mut Parser<Writer>)) -> Parsed {
    number(p)?;
    while p.accept(word) {
        p.push(None);
        number(p)?;
        p.pop_add();
    }
    afterwards(p);
    Ok(())
}

fn number(p: &mut Parser<Writer>) -> Parsed {
    p.rule(Production::Made(1), |p| {
        let value = p.take().parse().unwrap();
        p.load_constant(value);
        Ok(())
    })
}

fn result(compilation: Compilation) -> i64 {
    let mut machine = Machine::new(compilation).unwrap();
    assert_eq!(machine.run(100), Status::Halted);
    machine.registers()[0].value
}

#[test]
fn a_language_made_at_run_time_is_traced_and_run_like_any_other() {
    let compilation = sums("mais", |_| {}).compile("2 MAIS 40", &Options::default());
    assert_eq!(compilation.tokens()[1].kind, TokenKind::Keyword);
    let grammar: Vec<_> = compilation.grammar().into_iter().map(|rule| compilation.production(rule)).collect();
    assert_eq!(grammar, ["Sum ::= Number ( 'mais' Number )*", "Number ::= number"]);
    let second_step = compilation.narrate_event(1).unwrap().text(Locale::English);
    assert!(second_step.contains("Sum") && second_step.contains("Number"), "{second_step}");
    assert_eq!(result(compilation), 42);
}

#[test]
fn its_rules_are_freed_with_the_last_compilation() {
    let compilation = sums("plus", |_| {}).compile("1", &Options::default());
    let rules = Arc::downgrade(compilation.made_productions());
    assert!(rules.upgrade().is_some());
    drop(compilation);
    assert!(rules.upgrade().is_none());
}

#[test]
fn a_later_pass_replaces_and_removes_lines_and_each_step_keeps_its_listing() {
    let keep_left_operand_in_bx = |p: &mut Parser<Writer>| {
        let line_of = |p: &Parser<Writer>, text| p.record.lines.iter().position(|line| line.text == text).unwrap();
        p.replace_line(line_of(p, "\tPUSH AX"), Line::new("\tMOV BX, AX", Role::Program));
        p.remove_line(line_of(p, "\tPOP BX"));
    };
    let compilation = sums("plus", keep_left_operand_in_bx).compile("2 plus 40", &Options::default());
    let listing_as_of = |event| {
        let lines = compilation.lines().iter().zip(compilation.lines_as_of(event));
        lines.filter(|&(_, is_there)| is_there).map(|(line, _)| line.as_of(event).text.trim()).collect::<Vec<_>>()
    };
    let patch = compilation.events().iter().position(|event| matches!(event.kind, EventKind::Patch { .. })).unwrap();
    assert_eq!(listing_as_of(patch - 1), ["MOV AX, 2", "PUSH AX", "MOV AX, 40", "POP BX", "ADD AX, BX"]);
    assert_eq!(listing_as_of(patch), ["MOV AX, 2", "MOV BX, AX", "MOV AX, 40", "POP BX", "ADD AX, BX"]);
    assert_eq!(listing_as_of(patch + 1), ["MOV AX, 2", "MOV BX, AX", "MOV AX, 40", "ADD AX, BX"]);

    let told = |event| compilation.narrate_event(event).unwrap().text(Locale::English);
    assert!(told(patch).contains("`PUSH AX`") && told(patch).contains("`MOV BX, AX`"), "{}", told(patch));
    assert!(told(patch + 1).contains("`POP BX`"), "{}", told(patch + 1));
    assert!(!compilation.listing().contains("POP") && !compilation.assembly().unwrap().contains("POP"));
    assert_eq!(result(compilation), 42);
}
