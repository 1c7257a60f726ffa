//! What is said of the 8086 and DOS.

pub(super) use crate::machines::messages::*;

messages! {
    // Faults
    quotient_too_large():
        "the quotient of this division does not fit its register",
        "o quociente desta divisão não cabe no registrador";
    quotient_ranges():
        "IDIV gives -32767 to 32767 for a word and -127 to 127 for a byte. DIV reads DX:AX (or AX) as unsigned. Set DX first: with CWD for IDIV, and to 0 for DIV.",
        "IDIV dá de -32767 a 32767 para palavra e de -127 a 127 para byte. DIV lê DX:AX (ou AX) como sem sinal. Ajuste DX antes: com CWD para IDIV, e em 0 para DIV.";
    stack_overflow():
        "the stack is full: one more push would overrun the program",
        "a pilha está cheia: mais um push invadiria o programa";
    end_the_program():
        "End the program with MOV AH, 4Ch and INT 21h, and check that each PUSH has its POP before a RET.",
        "Termine o programa com MOV AH, 4Ch e INT 21h, e veja se cada PUSH tem seu POP antes de um RET.";
    undefined_instruction(address):
        "the bytes at {address} are no instruction of the 8086",
        "os bytes em {address} não são uma instrução do 8086";
    unknown_service(interrupt, function):
        "Cradle has no service for INT {interrupt}h with AH = {function}h",
        "o Cradle não tem serviço para INT {interrupt}h com AH = {function}h";
    known_services():
        "Check the number in AH. Cradle has the console, and for a program in assembly also the screen, keys, clock and files. It has no mouse, printer or sound.",
        "Confira o número em AH. O Cradle tem o console e, para um programa em assembly, também tela, teclas, relógio e arquivos. Não tem mouse, impressora nem som.";
    read_bytes(): "read up to CX bytes from the handle in BX", "leia até CX bytes do handle em BX";
    write_bytes(): "write CX bytes to the handle in BX", "escreva CX bytes no handle em BX";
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

    // The stack
    return_to_dos(): "return to DOS", "retorno ao DOS";

    // Narration: a deed follows the instruction that does it
    divides(dividend, divisor, quotient, first, remainder, second):
        "divides {dividend} by {divisor}: {quotient} goes to {first}, and the remainder {remainder} to {second}",
        "divide {dividend} por {divisor}: {quotient} vai para {first}, e o resto {remainder} para {second}";
    print_text(): "print the text at DX", "imprima o texto em DX";
    read_line(): "read input into the buffer at DX", "leia a entrada para a área em DX";

    // The glossary: each follows the word that it explains
    mov(): "copies the second operand into the first", "copia o segundo operando para o primeiro";
    lds(): "loads a segment and an offset from memory", "carrega um segmento e um deslocamento da memória";
    xlat(): "replaces AL with the byte at BX + AL", "troca AL pelo byte em BX + AL";
    push(): "lowers SP by 2 and stores a word there", "diminui SP em 2 e guarda ali uma palavra";
    pop(): "takes the word at SP, and raises SP by 2", "tira a palavra em SP e aumenta SP em 2";
    lahf(): "copies the low flags to or from AH", "copia as flags baixas de ou para AH";
    add(): "adds the second operand to the first", "soma o segundo operando ao primeiro";
    adc():
        "adds, and adds the carry from the lower word too",
        "soma, incluindo o vai-um da palavra mais baixa";
    sub(): "subtracts the second operand from the first", "subtrai o segundo operando do primeiro";
    sbb():
        "subtracts, and takes off the borrow from the lower word too",
        "subtrai, descontando o empréstimo da palavra mais baixa";
    inc(): "adds 1", "soma 1";
    dec(): "subtracts 1", "subtrai 1";
    mul():
        "multiplies AX (or AL) without signs, into DX:AX (or AX)",
        "multiplica AX (ou AL) sem sinal, para DX:AX (ou AX)";
    imul():
        "multiplies AX (or AL) with signs, into DX:AX (or AX)",
        "multiplica AX (ou AL) com sinal, para DX:AX (ou AX)";
    div():
        "divides DX:AX (or AX) without signs: the quotient goes to AX (or AL), the remainder to DX (or AH)",
        "divide DX:AX (ou AX) sem sinal: o quociente vai para AX (ou AL), o resto para DX (ou AH)";
    idiv():
        "divides DX:AX (or AX) with signs: the quotient goes to AX (or AL), the remainder to DX (or AH)",
        "divide DX:AX (ou AX) com sinal: o quociente vai para AX (ou AL), o resto para DX (ou AH)";
    cbw(): "widens AL to AX, keeping its sign", "alarga AL para AX, mantendo o sinal";
    cwd(): "widens AX to DX:AX, keeping its sign", "alarga AX para DX:AX, mantendo o sinal";
    decimal(): "adjusts AX for arithmetic on decimal digits", "ajusta AX para contas com dígitos decimais";
    not(): "flips every bit, and leaves the flags alone", "inverte todos os bits, sem mexer nas flags";
    test(): "does an AND only to set the flags", "faz um AND só para ajustar as flags";
    rotate_carry(): "turns the bits round through the carry flag", "faz a rotação dos bits, passando pela flag de vai-um";
    movs(): "copies from DS:SI to ES:DI, and moves both on", "copia de DS:SI para ES:DI e avança os dois";
    cmps(): "compares DS:SI with ES:DI, and moves both on", "compara DS:SI com ES:DI e avança os dois";
    lods(): "loads AL or AX from DS:SI, and moves SI on", "carrega AL ou AX de DS:SI e avança SI";
    stos(): "stores AL or AX at ES:DI, and moves DI on", "guarda AL ou AX em ES:DI e avança DI";
    scas(): "compares AL or AX with ES:DI, and moves DI on", "compara AL ou AX com ES:DI e avança DI";
    rep(): "repeats a string instruction up to CX times", "repete uma instrução de cadeia até CX vezes";
    je(): "jumps if equal, or zero (ZF = 1)", "salta se igual, ou zero (ZF = 1)";
    jne(): "jumps if not equal, or not zero (ZF = 0)", "salta se diferente, ou não zero (ZF = 0)";
    jl(): "jumps if less, with signs (SF ≠ OF)", "salta se menor, com sinal (SF ≠ OF)";
    jge():
        "jumps if greater or equal, with signs (SF = OF)",
        "salta se maior ou igual, com sinal (SF = OF)";
    jb(): "jumps if below, without signs (CF = 1)", "salta se abaixo, sem sinal (CF = 1)";
    jae(): "jumps if above or equal, without signs (CF = 0)", "salta se acima ou igual, sem sinal (CF = 0)";
    jump_if_set(): "jumps if its flag (SF, OF or PF) is 1", "salta se sua flag (SF, OF ou PF) é 1";
    jump_if_clear(): "jumps if its flag (SF, OF or PF) is 0", "salta se sua flag (SF, OF ou PF) é 0";
    jcxz(): "jumps if CX is 0", "salta se CX é 0";
    count_down():
        "subtracts 1 from CX, and jumps unless that makes 0",
        "subtrai 1 de CX e salta, a menos que dê 0";
    count_while(): "is a LOOP that also minds ZF", "é um LOOP que também olha ZF";
    sleep():
        "stops the machine, until an interrupt comes that the program has a handler for",
        "para a máquina, até vir uma interrupção para a qual o programa tenha tratador";
    own_handler(): "calls the program's own handler", "chama o tratador do próprio programa";
    int():
        "calls the system; for INT 21h, AH picks the service of DOS",
        "chama o sistema; em INT 21h, AH escolhe o serviço do DOS";
    flag(): "clears, sets or flips one flag", "desliga, liga ou inverte uma flag";
    port(): "reads or writes a device's port", "lê ou escreve a porta de um dispositivo";
    salc(): "fills AL with the carry flag", "preenche AL com a flag de vai-um";
    ax():
        "is the accumulator, where results go; AH and AL are its halves",
        "é o acumulador, para onde vão os resultados; AH e AL são suas metades";
    bx(): "holds a second operand, or an address", "guarda um segundo operando, ou um endereço";
    cx(): "counts loops, repeats and shifts", "conta laços, repetições e deslocamentos";
    dx():
        "holds the upper half of a product or dividend",
        "guarda a metade alta de um produto ou dividendo";
    index():
        "points into data, as the source or destination of a string",
        "aponta para dados, como origem ou destino de uma cadeia";
    segment():
        "says where a segment (of code, data, extra data or stack) starts, in units of 16 bytes",
        "diz onde começa um segmento (de código, dados, dados extras ou pilha), em unidades de 16 bytes";
    flags(): "holds all the flags", "guarda todas as flags";
    pf():
        "is 1 if the last result's low byte has an even number of ones",
        "é 1 se o byte baixo do último resultado tem um número par de uns";
    af(): "is the carry out of the low four bits", "é o vai-um dos quatro bits mais baixos";
    df(): "is 1 if string instructions go backwards", "é 1 se as instruções de cadeia andam para trás";
    interrupts():
        "allows interrupts (IF), or asks for one after each instruction (TF)",
        "permite interrupções (IF), ou pede uma após cada instrução (TF)";
}
