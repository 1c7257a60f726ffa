//! The cards of the book's chapters.

use super::{Construct, Contents, line, phrase};
use crate::messages::cards as say;

const COMMENTED_SIGNS: &str = "= ( ) + - * / < > , . # & | ~ ! ; { }";
pub(super) const WHOLE_TINY: Contents =
    (&[TINY, INITIALISER, TINY_STATEMENTS, SEMICOLONS, BOTH_COMMENTS, TINY_VALUES, LOGIC], COMMENTED_SIGNS);

pub(super) fn contents(id: &str) -> Option<Contents> {
    const ARITHMETIC_SIGNS: &str = "= ( ) + - * /";
    const LETTER_SIGNS: &str = "= ( ) + - * / < > # & | ~ !";
    const TINY_SIGNS: &str = "= ( ) + - * / < > , . # & | ~ !";
    const PROCEDURE_SIGNS: &str = "= ( ) , .";
    Some(match id {
        "ch2" => (&[DIGIT, ARITHMETIC], "( ) + - * /"),
        "ch3-single" => (&[ONE_ASSIGNMENT, DIGIT, ARITHMETIC], ARITHMETIC_SIGNS),
        "ch3" => (&[ONE_ASSIGNMENT, LONG_WORDS, ARITHMETIC], ARITHMETIC_SIGNS),
        "ch4" => (&[INTERPRETED, ARITHMETIC], "= ( ) + - * / ? ! ."),
        "ch5" => (&[PLACEHOLDERS], "="),
        "ch6-expr" => (&[TRUTH, NAMES, ARITHMETIC, RELATIONS, LOGIC], LETTER_SIGNS),
        "ch6" => (&[LETTER_STATEMENTS, TRUTH, NAMES, ARITHMETIC, RELATIONS, LOGIC], LETTER_SIGNS),
        "ch7" => (&[SCANNED, NAMES, LONG_WORDS, ARITHMETIC], ARITHMETIC_SIGNS),
        "ch9-pascal" => (&[PASCAL], "."),
        "ch9-c" => (&[C], "; , ( ) { }"),
        "tiny-0.1" => (&[TINY_LETTERS, ARITHMETIC, RELATIONS, LOGIC], TINY_SIGNS),
        "tiny-1.0" => (&[TINY, INITIALISER, TINY_STATEMENTS, TINY_VALUES, LOGIC], TINY_SIGNS),
        "tiny-1.1" => (&[TINY, TINY_STATEMENTS, TINY_VALUES, LOGIC], TINY_SIGNS),
        "tiny-1.2" => (&[TINY, TINY_STATEMENTS, SEMICOLONS, TINY_VALUES, LOGIC], "= ( ) + - * / < > , . ; # & | ~ !"),
        "tiny-1.3" => (&[TINY, TINY_STATEMENTS, SEMICOLONS, BRACES, TINY_VALUES, LOGIC], COMMENTED_SIGNS),
        "tiny" => WHOLE_TINY,
        "ch13-value" | "ch13-ref" => (&[PROCEDURES], PROCEDURE_SIGNS),
        "ch13-locals" => (&[PROCEDURES, LOCALS], PROCEDURE_SIGNS),
        "ch14" => (&[TYPES, ARITHMETIC], "= ( ) + - * / ."),
        "ch16" => (&[LONG_ASSIGNMENT, ARITHMETIC, BITS], "= ( ) + - * / & | ~ !"),
        _ => return None,
    })
}

const DIGIT: &[Construct] = &[phrase(say::a_number_has_one_digit, "7")];

const ARITHMETIC: &[Construct] = &[
    phrase(say::add_subtract, "8 + 2 - 3"),
    phrase(say::multiply_divide, "9 * 2 / 4"),
    phrase(say::parentheses, "(1 + 2) * 3"),
    phrase(say::leading_sign, "-4 + 1"),
];

const ONE_ASSIGNMENT: &[Construct] =
    &[line(say::the_one_assignment, "y = x + 1"), phrase(say::call_of_a_function, "f()")];

const LONG_WORDS: &[Construct] = &[phrase(say::long_names_and_numbers, "total2 + 250")];

const LONG_ASSIGNMENT: &[Construct] = &[line(say::the_one_assignment, "total = base + 250")];

const BITS: &[Construct] =
    &[phrase(say::and_not_on_bits, "n & !7"), phrase(say::or_on_bits, "n | 1"), phrase(say::exclusive_or, "n ~ 255")];

const INTERPRETED: &[Construct] = &[
    line(say::a_whole_program, "a = 5 !a ."),
    line(say::assignment, "b = a * 100"),
    line(say::read_a_variable, "?a"),
    line(say::write_a_variable, "!a"),
];

const PLACEHOLDERS: &[Construct] = &[
    line(say::a_whole_program, "A B e"),
    line(say::any_statement_is_a_capital, "A"),
    line(say::choice, "i A e"),
    line(say::choice_of_two, "i A l B e"),
    line(say::loop_tested_first, "w A e"),
    line(say::loop_tested_last, "r A u"),
    line(say::endless_loop, "p A e"),
    line(say::counting_loop, "f I = A e"),
    line(say::loop_so_many_times, "d A e"),
    line(say::leave_a_loop, "p i b e e"),
];

const TRUTH: &[Construct] = &[phrase(say::true_false, "T | F")];

const NAMES: &[Construct] = &[phrase(say::a_variable_a_function, "X + G()")];

const RELATIONS: &[Construct] =
    &[phrase(say::equal_not_equal, "A = 1 | A # 2"), phrase(say::less_greater, "A < 1 | A > 5")];

const LOGIC: &[Construct] =
    &[phrase(say::and_or_not, "A > 0 & !(A = 3 | A = 4)"), phrase(say::exclusive_or, "A > 0 ~ A > 5")];

const LETTER_STATEMENTS: &[Construct] = &[
    line(say::a_whole_program, "A = 1 e"),
    line(say::assignment, "A = A + 1"),
    line(say::choice, "i A > 0 S = 1 e"),
    line(say::choice_of_two, "i A > 0 S = 1 l S = 2 e"),
    line(say::loop_tested_first, "w A < 9 A = A + 1 e"),
    line(say::loop_tested_last, "r A = A + 1 u A > 8"),
    line(say::counting_loop, "f I = 1 t 9 S = S + I e"),
    line(say::loop_so_many_times, "d 3 A = A * 2 e"),
    line(say::endless_loop_and_leaving_it, "p i A > 0 b e A = 1 e"),
];

const SCANNED: &[Construct] = &[
    line(say::a_whole_program, "x = 1 END"),
    line(say::assignment, "x = x + 1"),
    line(say::choice_with_no_condition, "IF x = 1 ENDIF"),
    line(say::choice_of_two, "IF x = 1 ELSE x = 2 ENDIF"),
];

const PASCAL: &[Construct] = &[
    line(say::a_whole_program, "p M b e."),
    line(say::labels, "l"),
    line(say::constants, "c"),
    line(say::types, "t"),
    line(say::variables, "v"),
    line(say::procedure, "p"),
    line(say::function, "f"),
    line(say::statements_which_are_passed_over, "p M b X = Y e."),
];

const C: &[Construct] = &[
    line(say::int_data, "i A, B;"),
    line(say::long_char, "l N; c K;"),
    line(say::unsigned, "u i M;"),
    line(say::auto_extern_static, "a i P; x i Q; s i R;"),
    line(say::function, "i F() {}"),
];

const TINY_LETTERS: &[Construct] = &[
    line(say::a_whole_program, "p vA b A = 1 e."),
    line(say::variables_with_first_values, "v X, Y = -5"),
    line(say::assignment, "A = A + 1"),
    line(say::choice, "i A > 0 A = 1 e"),
    line(say::choice_of_two, "i A > 0 A = 1 l A = 2 e"),
    line(say::loop_tested_first, "w A < 9 A = A + 1 e"),
];

const TINY: &[Construct] =
    &[line(say::a_whole_program, "PROGRAM VAR a BEGIN WRITE(a) END."), line(say::variables_before_begin, "VAR x, y")];

const INITIALISER: &[Construct] = &[line(say::a_first_value, "VAR limit = 10")];

const TINY_STATEMENTS: &[Construct] = &[
    line(say::assignment, "a = a + 1"),
    line(say::read_numbers, "READ(a, b)"),
    line(say::write_numbers, "WRITE(a, a * 2)"),
    line(say::choice, "IF a > 0 WRITE(a) ENDIF"),
    line(say::choice_of_two, "IF a > 0 b = 1 ELSE b = 2 ENDIF"),
    line(say::loop_tested_first, "WHILE a < 9 a = a + 1 ENDWHILE"),
];

const SEMICOLONS: &[Construct] = &[line(say::optional_semicolons, "a = 1; b = 2;")];

const BRACES: &[Construct] = &[phrase(say::comment, "{ … }")];

const BOTH_COMMENTS: &[Construct] = &[phrase(say::comment, "{ … } /* … */")];

const TINY_VALUES: &[Construct] = &[
    phrase(say::arithmetic, "-a + (b - 1) * 3 / 2"),
    phrase(say::equal_not_equal, "a = 1 | a <> 2 | a # 3"),
    phrase(say::less_greater, "a < 1 | a > 5"),
    phrase(say::at_most_at_least, "a <= 1 | a >= 5"),
];

const PROCEDURES: &[Construct] = &[
    line(say::a_whole_program, "va Pm b e."),
    line(say::a_global_variable, "vz"),
    line(say::procedure, "ps(x, y) b x = y e"),
    line(say::the_main_program, "Pm b a = c e"),
    line(say::assignment, "a = c"),
    line(say::call, "k(a, c)"),
];

const LOCALS: &[Construct] = &[line(say::a_local_variable, "pr(x) vt b t = x e")];

const TYPES: &[Construct] = &[
    line(say::a_whole_program, "wa B a = 1000 ."),
    line(say::a_byte_8_bits, "bx"),
    line(say::a_word_16_bits, "wy"),
    line(say::a_long_32_bits, "lz"),
    line(say::assignment, "a = a * 100"),
];
