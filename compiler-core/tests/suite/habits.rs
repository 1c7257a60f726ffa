//! What someone writes who comes from Pascal, C or Portugol gets advice that leads to this language's way.

use compiler_core::{Locale, Severity};

use crate::support::*;

/// Each case is a piece of a program, and words that the help of its first error must hold.
fn check(language: &str, program: impl Fn(&str) -> String, cases: &[(&str, &str)]) {
    let wrong: Vec<_> = cases
        .iter()
        .filter_map(|&(piece, words)| {
            let compilation = compile(language, &program(piece));
            let help = compilation.first_error().and_then(|error| error.help.as_ref());
            let is_right = help.is_some_and(|help| help.text(Locale::English).contains(words));
            (!is_right).then(|| format!("{language}: {piece}: {:?}", complaints(&compilation)))
        })
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn in_tiny() {
    let cases = [
        ("IF a > 1 AND b > 1 ENDIF", "'&'"),
        ("IF (a > 1) and (b > 1) ENDIF", "'&'"),
        ("WRITE((a AND b))", "'&'"),
        ("IF a E b ENDIF", "'&'"),
        ("IF a && b ENDIF", "'&'"),
        ("a = a OR b", "'|'"),
        ("IF a OU b ENDIF", "'|'"),
        ("IF a || b ENDIF", "'|'"),
        ("a = a XOR b", "'~'"),
        ("IF NOT a ENDIF", "'!'"),
        ("IF NOT (a = 1) ENDIF", "'!'"),
        ("IF a & not b ENDIF", "'!'"),
        ("WHILE TRUE ENDWHILE", "-1"),
        ("IF a THEN a = 1 ENDIF", "no THEN"),
        ("WHILE a DO a = 0 ENDWHILE", "no DO"),
        ("a := 1", "'=' alone"),
        ("IF a == 1 ENDIF", "single '='"),
        ("IF a != 1 ENDIF", "'#'"),
        ("IF a => 1 ENDIF", "'>='"),
        ("IF a =< 1 ENDIF", "'<='"),
        ("a = a % 2", "a - a / b * b"),
        ("a = a MOD 2", "a - a / b * b"),
        ("a = a DIV 2", "'/'"),
        ("a++", "a = a + 1"),
        ("a += 2", "a = a + 1"),
        ("a = b ^ 2", "a * a"),
        ("a = b ** 2", "a * a"),
        ("a[1] = 2", "no arrays"),
        ("a = 3,5", "whole"),
        ("a = sqrt(b)", "no functions"),
        ("FOR a = 1 TO 3", "WHILE"),
        ("REPEAT a = 1 UNTIL a", "WHILE"),
        ("WHILE a BREAK ENDWHILE", "condition"),
        ("IF a BEGIN a = 1 END", "ENDIF"),
        ("IF a a = 1 END IF", "one word"),
        ("WHILE a a = 0 END WHILE", "one word"),
        ("WHILE a a = 0 WEND", "ENDWHILE"),
        ("IF a ELSEIF b ENDIF", "its own ENDIF"),
        ("WRITELN(a)", "WRITE"),
        ("printf(a)", "WRITE"),
        ("escreva(a)", "WRITE"),
        ("READLN(a)", "READ"),
        ("int c", "no types"),
    ];
    for language in ["tiny", "tiny-1.0", "tiny-1.3"] {
        check(language, |piece| format!("PROGRAM VAR a, b BEGIN\n{piece}\nEND."), &cases);
    }
    let headings = [
        ("PROGRAM Soma;", "no name"),
        ("PROGRAM VAR a: INTEGER;", "no types"),
        ("PROGRAM VAR INTEGER a", "no types"),
        ("PROGRAM CONST n = 1", "VAR"),
        ("PROGRAM PROCEDURE p", "no functions"),
        ("PROGRAM (* note *)", "braces"),
    ];
    check("tiny", |piece| format!("{piece}\nBEGIN END."), &headings);
}

#[test]
fn in_other_chapters() {
    check("ch16", |piece| format!("x = {piece}"), &[("a AND b", "'&'"), ("NOT a", "'!'"), ("a MOD b", "a / b * b")]);
    check("ch3", |piece| format!("x = {piece}"), &[("a AND b", "part 6"), ("a div b", "'/'")]);
}

#[test]
fn comparisons_do_not_chain_in_part_6() {
    let cases = ["A<B<C", "A=B=C", "A>B#C", "(A<B<C)"].map(|chain| (chain, "A < B & B < C"));
    check("ch6-expr", |chain| chain.into(), &cases);
    check("ch6", |chain| format!("X = {chain} e"), &cases);
    check("ch6", |chain| format!("i {chain} X = 1 e e"), &cases);
    assert_eq!(complaints(&compile("ch6", "X = (A<B)<C i A<B X = A=B e e")), [""; 0]);
}

#[test]
fn a_habit_is_no_reserved_word() {
    let source = "PROGRAM VAR and, not, mod, for BEGIN not = 2 and = not for = and mod = for WRITE(mod) END.";
    assert_eq!(run(compile("tiny", source), "").console().output(), "2\n");
    check("tiny", |piece| format!("PROGRAM BEGIN {piece} END."), &[("mod = 1", "VAR"), ("WRITE(e)", "VAR")]);
}

#[test]
fn in_simple() {
    let cases = [
        ("let x = 3,5", "whole"),
        ("let x = 3.5", "whole"),
        ("let x = (3,5 + 1)", "whole"),
        ("if x > 3,5 goto 20", "whole"),
        ("for x = 1 to 2,5\n15 next", "whole"),
        ("let x := 1", "'='"),
        ("let x = x mod 2", "'%'"),
        ("let x = x ** 2", "'^'"),
        ("if x > 1 and x < 5 goto 20", "one comparison"),
        ("if x > 1 || x < 5 goto 20", "one comparison"),
        ("if not x > 1 goto 20", "one comparison"),
        ("while x > 1", "goto"),
        ("read x", "input"),
        ("writeln x", "print"),
    ];
    check("simple", |piece| format!("10 {piece}\n20 end"), &cases);

    let two_numbers = compile("simple", "10 print 3,5\n20 print 3, 5\n30 end");
    assert_eq!(two_numbers.diagnostics().iter().map(|found| found.severity).collect::<Vec<_>>(), [Severity::Warning]);
    assert!(complaints(&two_numbers)[0].starts_with("1:10 [3,5] "), "{:?}", complaints(&two_numbers));
    assert_eq!(run(two_numbers, "").console().output(), "3\n5\n3\n5\n");
}

#[test]
fn in_xodo() {
    let cases = [
        ("se A > 1 e A < 5 entao fimse;", "(A > 1) * (B > 1)"),
        ("se (A > 1) && (A < 5) entao fimse;", "(A > 1) * (B > 1)"),
        ("se A > 1 or A < 5 entao fimse;", "(A > 1) + (B > 1)"),
        ("se nao (A > 1) entao fimse;", "= 0"),
        ("A <- A % 2;", "a - a / b * b"),
        ("A <- A mod 2;", "a - a / b * b"),
        ("A <- A div 2;", "Write /."),
        ("A <- 3,5;", "whole"),
        ("A <- 3.5;", "whole"),
        ("A++;", "A <- A + 1"),
        ("se A then fimse;", "entao"),
        ("escreva(A);", "impint"),
        ("leia(A);", "lerint"),
        ("para A de 1 ate 3 faca", "enquanto"),
        ("enquanto A faca fimenquanto;", "fimenq"),
        ("// nota", "#"),
    ];
    check("xodo", |piece| format!("var inteiro : A;\nprog P; inicio\n{piece}\nfim."), &cases);
}
