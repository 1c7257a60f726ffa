//! What is said of the interpreter.

pub(super) use crate::machines::messages::*;

messages! {
    // Narration: a deed follows the instruction that does it
    reads_into(name): "reads a number into `{name}`", "lê um número para `{name}`";
    starts_from_zero(rule): "`{rule}` sees a sign, so it starts from 0.", "`{rule}` vê um sinal, então parte de 0.";
    gives(rule, value, text): "`{rule}` returns {value}, for `{text}`.", "`{rule}` devolve {value}, para `{text}`.";
    reads_number(rule, value): "`{rule}` reads the number {value}, and returns it.", "`{rule}` lê o número {value} e o devolve.";
    works_out_text(rule, text): "`{rule}` works out `{text}`.", "`{rule}` calcula `{text}`.";
    looks_up(rule, name, value): "`{rule}` looks `{name}` up, and returns {value}.", "`{rule}` consulta `{name}` e devolve {value}.";
    works_out_for(rule, left, sign, right, text):
        "`{rule}` works out {left} {sign} {right}, for `{text}`.",
        "`{rule}` calcula {left} {sign} {right}, para `{text}`.";
    assigns(rule, value, name): "`{rule}` gives `{name}` the value {value}.", "`{rule}` dá a `{name}` o valor {value}.";

    // Itself
    interpreter(): "interpreter", "interpretador";
    generates_no_code():
        "this chapter is an interpreter: it generates no code",
        "este capítulo é um interpretador: ele não gera código";
}
