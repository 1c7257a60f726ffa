//! What is said of the Simpletron.

pub(super) use crate::machines::messages::*;

messages! {
    // Faults
    end_of_memory():
        "after this line the Simpletron ran off the end of its memory",
        "depois desta linha o Simpletron passou do fim da memória";
    end_with_halt(): "End the program with a halt, +4300.", "Termine o programa com uma parada, +4300.";
    word_overflow(value): "overflow: {value} does not fit a word", "estouro: {value} não cabe numa palavra";
    accumulator_overflow():
        "overflow: the result outgrows the accumulator's 32 bits",
        "estouro: o resultado passa dos 32 bits do acumulador";
    word_holds(): "A word holds -9999 to +9999.", "Uma palavra guarda de -9999 a +9999.";
    unknown_opcode(word, address):
        "the word {word} at address {address} is not an instruction",
        "a palavra {word} no endereço {address} não é uma instrução";
    known_opcodes():
        "The operation codes are 10, 11, 20, 21, 30 to 35 and 40 to 43. Is a halt (+4300) missing before the data?",
        "Os códigos de operação são 10, 11, 20, 21, 30 a 35 e 40 a 43. Falta uma parada (+4300) antes dos dados?";
    return_without_gosub(): "this return has no gosub to go back to", "este return não tem um gosub para onde voltar";
    end_before_subroutines():
        "Put an end before the subroutine, so that the program does not run into it.",
        "Ponha um end antes da sub-rotina, para que o programa não caia nela.";

    // Narration: a deed follows the instruction that does it
    cell(address): "word {address}", "a palavra {address}";
    the_accumulator(): "the accumulator", "o acumulador";
    jumps_to(address): "goes on at {address}", "continua em {address}";
    accumulator_is(value): "the accumulator is {value}", "o acumulador vale {value}";
    reads_into_place(place): "reads a number into {place}", "lê um número para {place}";

    // The glossary: each follows the word that it explains
    read(): "reads a number into a word", "lê um número para uma palavra";
    write(): "prints a word", "imprime uma palavra";
    load(): "copies a word into the accumulator", "copia uma palavra para o acumulador";
    store(): "copies the accumulator into a word", "copia o acumulador para uma palavra";
    calculate():
        "works on the accumulator and a word, and leaves the result in the accumulator",
        "opera o acumulador com uma palavra e deixa o resultado no acumulador";
    branch_negative(): "jumps if the accumulator is negative", "salta se o acumulador é negativo";
    branch_zero(): "jumps if the accumulator is zero", "salta se o acumulador é zero";
    accumulator(): "holds the value being worked on", "guarda o valor em que se está trabalhando";
    instruction(): "holds the last instruction fetched", "guarda a última instrução buscada";
    operation(): "is the first two digits of that instruction", "são os dois primeiros dígitos dessa instrução";
    operand(): "is its last two digits: an address", "são seus dois últimos dígitos: um endereço";
}
