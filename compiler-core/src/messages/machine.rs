//! What a running machine may say.

messages! {
    division_by_zero(): "division by zero", "divisão por zero";
    check_the_divisor():
        "Make sure that the divisor is not 0 before dividing.",
        "Garanta que o divisor não seja 0 antes de dividir.";
    quotient_too_large():
        "the quotient of this division does not fit its register",
        "o quociente desta divisão não cabe no registrador";
    quotient_ranges():
        "IDIV gives -32767 to 32767 for a word and -127 to 127 for a byte. DIV reads DX:AX (or AX) as unsigned.",
        "IDIV dá de -32767 a 32767 para palavra e de -127 a 127 para byte. DIV lê DX:AX (ou AX) como sem sinal.";
    stack_overflow():
        "the stack is full: one more push would overrun the program",
        "a pilha está cheia: mais um push invadiria o programa";
    check_the_stack():
        "Look for calls that never return, or pushes that are never popped.",
        "Procure chamadas que nunca retornam, ou valores empilhados e nunca retirados.";
    empty_memory(address):
        "after this line the processor ran into empty memory, at {address}",
        "depois desta linha o processador caiu em memória vazia, em {address}";
    end_the_program():
        "End the program with MOV AH, 4Ch and INT 21h, and check that each PUSH has its POP before a RET.",
        "Termine o programa com MOV AH, 4Ch e INT 21h, e veja se cada PUSH tem seu POP antes de um RET.";
    undefined_instruction(address):
        "the bytes at {address} are no instruction of the 8086",
        "os bytes em {address} não são uma instrução do 8086";
    data_as_code(): "The processor may have run into data.", "O processador pode ter caído em dados.";
    unknown_service(interrupt, function):
        "Cradle has no service for INT {interrupt}h with AH = {function}h",
        "o Cradle não tem serviço para INT {interrupt}h com AH = {function}h";
    known_services():
        "It has INT 20h; INT 21h with AH = 01, 02, 06, 07, 08, 09, 0A, 3F, 40 or 4C; INT 10h with 0E; INT 16h with 00.",
        "Ele tem INT 20h; INT 21h com AH = 01, 02, 06, 07, 08, 09, 0A, 3F, 40 ou 4C; INT 10h com 0E; INT 16h com 00.";
    no_dollar():
        "the text at DS:DX has no '$' to end it",
        "o texto em DS:DX não tem um '$' que o termine";
    end_with_dollar():
        "End the text with '$', and check that DS holds its segment.",
        "Termine o texto com '$' e veja se DS contém o segmento dele.";
    unknown_handle(handle): "file handle {handle} is not open", "o identificador de arquivo {handle} não está aberto";
    standard_handles():
        "Put 0 (input), 1 (output) or 2 (errors) in BX.",
        "Ponha 0 (entrada), 1 (saída) ou 2 (erros) em BX.";

    no_such_variable(name, known):
        "the program has no variable {name}; it has: {known}",
        "o programa não tem a variável {name}; ele tem: {known}";
    no_variables(): "none", "nenhuma";
    value_out_of_range(name, least, most):
        "{name} holds a whole number from {least} to {most}",
        "{name} guarda um número inteiro de {least} a {most}";

    // The labels of stack slots
    saved(what): "saved {what}", "{what} guardado";
    loop_limit(): "limit of the FOR", "limite do FOR";
    loop_count(): "turns left of the DO", "voltas que faltam ao DO";
    return_to_dos(): "return to DOS", "retorno ao DOS";
    return_from(routine): "return from {routine}", "retorno de {routine}";
    reserved_slot(): "reserved", "reservado";
    value_of(text): "value of {text}", "valor de {text}";
    address_of(text): "address of {text}", "endereço de {text}";
    high_word(what): "{what} (high word)", "{what} (palavra alta)";
    parameter(name): "parameter {name}", "parâmetro {name}";
    local(name): "local {name}", "local {name}";

    not_a_number(name):
        "{name} does not hold a single number, so it cannot be given a start value",
        "{name} não guarda um número só, então não pode receber um valor inicial";
    long_quotient_too_large():
        "the quotient of this division does not fit in 32 bits",
        "o quociente desta divisão não cabe em 32 bits";

    // The Simpletron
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
}
