//! What is said of more than one machine.

use crate::messages::Message;

messages! {
    // Faults
    division_by_zero(): "division by zero", "divisão por zero";
    check_the_divisor():
        "Make sure that the divisor is not 0 before dividing.",
        "Garanta que o divisor não seja 0 antes de dividir.";
    long_quotient_too_large():
        "the quotient of this division does not fit in 32 bits",
        "o quociente desta divisão não cabe em 32 bits";

    // Narration: a deed follows the instruction that does it
    instruction_does(instruction, deed): "`{instruction}` {deed}.", "`{instruction}` {deed}.";
    cannot_be_done(): "cannot be carried out", "não pode ser executada";
    named(name): "`{name}`", "`{name}`";
    value_from(value, place): "{value}, from {place}", "{value} (que {place} contém)";
    copies(value, place): "copies {value}, into {place}", "copia {value} para {place}";
    works_out(left, sign, right, result, place):
        "works out {left} {sign} {right}, and leaves {result} in {place}",
        "calcula {left} {sign} {right} e leva {result} para {place}";
    jumps_since(reason): "jumps, since {reason}", "salta, pois {reason}";
    stays_since(reason): "does not jump, since {reason}", "não salta, pois {reason}";
    prints(value): "prints {value}", "imprime {value}";
    ends_program(): "ends the program", "encerra o programa";

    // The glossary: each follows the word that it explains
    jmp(): "goes on at another place", "continua em outro lugar";
    hlt(): "stops the machine", "para a máquina";
    ip(): "holds the address of the next instruction", "guarda o endereço da próxima instrução";
}

pub(crate) fn branch(is_taken: bool, reason: Message) -> Message {
    if is_taken { jumps_since(reason) } else { stays_since(reason) }
}
