use compiler_core::Locale;

use super::{compile_by, example};

fn said(cases: &[(&str, &str)]) -> String {
    let mut text = String::new();
    for (grammar, program) in cases {
        let compilation = compile_by(grammar, program);
        let source = compilation.source();
        text += &format!("{}\n> {program}\n", grammar.lines().take(4).collect::<Vec<_>>().join("\n"));
        assert!(!compilation.diagnostics().is_empty(), "{grammar}");
        for found in compilation.diagnostics() {
            let (at, help) = (source.position(found.span), found.help.as_ref().unwrap());
            let file = &source.files()[at.file].name;
            text += &format!("  {:?} {file}:{} [{}]\n", found.severity, at.line, source.excerpt(found.span));
            text += &format!("    {}\n    {}\n", found.message.text(Locale::English), help.text(Locale::English));
            assert_ne!(help.text(Locale::English), help.text(Locale::Portuguese));
        }
        text += "\n";
    }
    text
}

#[test]
fn slips_in_the_notation() {
    let grammars = [
        "// nothing",
        "Sum = number",
        "Sum ::= Term\nTerm -> number",
        "Sum ::= Term\nTerm := number",
        "<Sum> ::= number",
        "Sum ::= <Term>\nTerm ::= number",
        "Sum ::= number;",
        "Sum ::= '-'? number",
        "Sum ::= number { '+' number }",
        "Sum ::= number ( '+' number\nTerm ::= name )",
        "Sum ::= number '+ number",
        "Sum ::= number { NOP\nTerm ::= name { NOP }",
        "Sum ::= 'end if' | ''",
        "Sum ::= t:Term\nTerm ::= number",
        "Sum ::= Trem while Number\nTerm ::= number",
        "Sum ::= number\nSum ::= name",
        "Sum ::= number\ncomment '#'",
        "comment\nSum ::= number",
        "number ::= '1'",
    ];
    insta::assert_snapshot!(said(&grammars.map(|grammar| (grammar, ""))));
}

#[test]
fn errors_in_the_rules() {
    insta::assert_snapshot!(said(&[
        ("Sum ::= Sum '+' { PUSH AX } Term { POP BX; ADD AX, BX } | Term\nTerm ::= n:number { MOV AX, <n> }", "1"),
        ("Sum ::= Add | number | name\nAdd ::= Sum '+' number", "1"),
        ("List ::= [ List ',' ] name", "a"),
        ("List ::= List name |", "a"),
        ("A ::= [ '-' ] A '!' | number", "1"),
        ("A ::= A '!'", "1"),
        ("A ::= { NOP } A '!' | number", "1"),
        ("A ::= ( [ number ] )*", "1"),
        ("A ::= Block*\nBlock ::= name*", "a"),
        ("A ::= [ n:number ] { MOV AX, <n> }", "1"),
        ("A ::= number { MOV AX, <n> }", "1"),
        ("A ::= number { JMP @end; JMP @end; JMP ^out }", "1"),
        ("A ::= ( number { @each: } )*", "1\n2"),
        ("A ::= number { JMP @end } [ '!' { @end: } ]", "1"),
        ("A ::= ( n:number { MOVE AX, <n> } )*", "1 2"),
        ("A ::= v:name { MOV AX, <v> }", "total"),
    ]));
}

#[test]
fn warnings() {
    insta::assert_snapshot!(said(&[
        ("P ::= 'do' S '.'\nS ::= name '=' number\n  | name '(' ')'", "do a = 1."),
        ("S ::= Call | Set\nCall ::= name '(' ')'\nSet ::= name '=' number", "a()"),
        ("S ::= 'say' | 'if' number S [ 'else' S ]", "say"),
        ("S ::= ( 'print' E )*\nE ::= number ( '-' number )* | '-' E", "print 1 ?"),
        ("S ::= E*\nE ::= [ '-' ] number ( '-' number )*", "1"),
        ("S ::= Sign '-' number\nSign ::= '-' |", "--1"),
        ("S ::= [ 'a' ] | [ 'b' ]", ""),
        ("S ::= number\nTerm ::= name", "1"),
        ("S ::= number | List\nList ::= '(' Rest\nRest ::= name List", "1"),
    ]));
}

#[test]
fn errors_in_the_program() {
    let declaring = "S ::= ( 'var' new )* ( 'show' known )*";
    insta::assert_snapshot!(said(&[
        (example("calculator"), "1 +\n)"),
        (example("calculator"), "(1 2"),
        (example("calculator"), "1 2"),
        ("S ::= number", "1 2"),
        (example("loops"), "while a od end"),
        (example("loops"), "a = do"),
        (example("loops"), "média = 1"),
        (declaring, "var total show totl"),
        (declaring, "show a"),
        (declaring, "var a\nvar A"),
        ("S ::= ( Loop | 'break' { JMP ^out } )*\nLoop ::= 'loop' S 'end' { @out: }", "loop break end\nbreak"),
        ("comment '(*' '*)'\nS ::= number", "(* 1"),
    ]));
}

#[test]
fn a_text_that_ends_too_soon_is_told_what_is_left_open() {
    let grammar = "Program ::= Statement*\nStatement ::= 'x' | '-' number | Loop\nLoop ::= 'loop' Statement* 'end'";
    let help =
        |program| compile_by(grammar, program).first_error().unwrap().help.as_ref().unwrap().text(Locale::English);
    assert_eq!(help("x\nloop\nloop x end\nx"), "The rule Loop, which began reading on line 2, still needs 'end'.");
    assert!(help("loop x 5").starts_with("The parser is in the rule Loop"));
}
