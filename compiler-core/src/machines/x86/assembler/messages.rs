//! What the 8086 assembler may say.

pub(crate) use crate::machines::assembling::messages::*;

messages! {
    a_segment_register(): "CS, DS, ES or SS", "CS, DS, ES ou SS";

    // Pieces of a line
    number_forms():
        "Write 255 in decimal, 0FFh or 0xFF in hexadecimal, 1010b in binary.",
        "Escreva 255 em decimal, 0FFh ou 0xFF em hexadecimal, 1010b em binário.";
    unknown_escape(letter):
        "\\{letter} is not an escape that Cradle knows: write the byte as a number",
        "\\{letter} não é um escape que o Cradle conheça: escreva o byte como número";
    not_in_code_page(character):
        "DOS cannot print {character}: it is not in code page 850",
        "o DOS não consegue imprimir {character}: não existe na página de código 850";
    comments_start_with_semicolon():
        "Remove it. A comment starts with ';'.",
        "Remova-o. Um comentário começa com ';'.";
    text_goes_in_data():
        "Put it in memory with DB, and use its address.",
        "Ponha-o na memória com DB e use o endereço dele.";

    // Names
    define_it(name):
        "Define it as a label ({name}:) or as data ({name} dw 0).",
        "Defina-o como rótulo ({name}:) ou como dado ({name} dw 0).";
    hex_needs_digit(name):
        "A hexadecimal number starts with a digit: 0{name}.",
        "Um número hexadecimal começa com um dígito: 0{name}.";
    later_register(name): "an 8086 has no register {name}", "o 8086 não tem o registrador {name}";
    the_registers():
        "It has AX, BX, CX, DX (and their halves), SI, DI, BP, SP, CS, DS, ES and SS.",
        "Ele tem AX, BX, CX, DX (e suas metades), SI, DI, BP, SP, CS, DS, ES e SS.";
    later_instruction(name):
        "{name} is not an instruction of the 8086, only of other processors",
        "{name} não é uma instrução do 8086, só de outros processadores";

    // Directives
    only_16_bits(): "an 8086 runs only 16-bit code: write BITS 16", "o 8086 só roda código de 16 bits: escreva BITS 16";
    unknown_model(name):
        "{name} is not a memory model of DOS: use TINY, SMALL, COMPACT, MEDIUM, LARGE or HUGE",
        "{name} não é um modelo de memória do DOS: use TINY, SMALL, COMPACT, MEDIUM, LARGE ou HUGE";
    never_closed(name): "{name} is never closed", "{name} nunca é fechado";
    close_with(name, closer): "End it with: {name} {closer}", "Termine-o com: {name} {closer}";
    nothing_open(opener): "there is no open {opener} for this to close", "não há {opener} aberto para isto fechar";
    bad_fixed_segment():
        "AT needs a segment's number, below 1000h or from 0A000h on",
        "AT pede o número de um segmento, abaixo de 1000h ou de 0A000h em diante";
    too_many_sections(limit):
        "this is over the limit of {limit} sections",
        "isto passa do limite de {limit} seções";
    origin_is_100h():
        "DOS loads a .COM program at 100h: write ORG 100h",
        "o DOS carrega um programa .COM em 100h: escreva ORG 100h";
    origin_goes_back():
        "ORG can only move forward within its segment",
        "ORG só pode avançar dentro do seu segmento";
    bad_alignment(): "ALIGN needs a power of two", "ALIGN precisa de uma potência de dois";
    data_in_bss():
        ".bss only reserves space: use RESB or RESW here, or move this to .data",
        ".bss só reserva espaço: use RESB ou RESW aqui, ou mova isto para .data";
    com_entry():
        "a .COM program starts at its first byte, and this label is not there",
        "um programa .COM começa no seu primeiro byte, e este rótulo não está lá";
    jump_to_entry():
        "Put the label right after ORG 100h, with a JMP over any data.",
        "Ponha o rótulo logo depois de ORG 100h, com um JMP por cima dos dados.";
    add_an_instruction():
        "Write one, such as mov ax, 1. Whatever follows a ';' is a comment.",
        "Escreva uma, como mov ax, 1. O que vem depois de ';' é comentário.";
    out_of_memory(limit):
        "the program is over the limit of {limit} KiB that DOS has free",
        "o programa passa do limite de {limit} KiB que o DOS tem livres";

    // Expressions and addresses
    needs_constant():
        "this must be known before the program runs, so it cannot use a register",
        "isto precisa ser conhecido antes de o programa rodar, então não pode usar um registrador";
    register_arithmetic():
        "an operand cannot compute with a register, except to add it to an address",
        "um operando não pode fazer contas com um registrador, a não ser somá-lo a um endereço";
    address_needs_brackets():
        "Write an address in brackets, or compute with an instruction such as ADD.",
        "Escreva um endereço entre colchetes, ou faça a conta com uma instrução como ADD.";
    offset_of_register():
        "OFFSET cannot know what a register will hold: use LEA",
        "OFFSET não tem como saber o que um registrador vai conter: use LEA";
    seg_needs_label(): "SEG needs a label or a variable", "SEG precisa de um rótulo ou de uma variável";
    colon_needs_segment():
        "only CS, DS, ES or SS can stand before ':'",
        "só CS, DS, ES ou SS podem vir antes de ':'";
    cannot_address(register):
        "an 8086 cannot use {register} in an address",
        "o 8086 não pode usar {register} num endereço";
    bad_address():
        "an 8086 cannot add these registers in an address",
        "o 8086 não pode somar estes registradores num endereço";
    address_forms():
        "An address is BX or BP, plus SI or DI, plus a number; each part may be left out.",
        "Um endereço é BX ou BP, mais SI ou DI, mais um número; cada parte pode ser omitida.";
    register_has_a_size(): "this register is not of that size", "este registrador não tem esse tamanho";
    address_in_byte(): "an address does not fit in 8 bits", "um endereço não cabe em 8 bits";
    brackets_for_contents():
        "For the byte stored there, put the name in brackets.",
        "Para o byte guardado lá, ponha o nome entre colchetes.";
    segment_in_com():
        "a .COM program cannot name a segment",
        "um programa .COM não pode citar um segmento";
    com_segments_are_set():
        "DOS already points CS, DS, ES and SS at the program: leave this out, or copy CS.",
        "O DOS já aponta CS, DS, ES e SS para o programa: omita isto, ou copie CS.";

    // Operands
    accumulator_is_implied():
        "On an 8086 the other operand is always AL or AX, and is not written.",
        "No 8086 o outro operando é sempre AL ou AX, e não se escreve.";
    memory_to_memory():
        "an 8086 cannot move from memory to memory: go through a register",
        "o 8086 não move de memória para memória: passe por um registrador";
    two_memory_operands(name):
        "an 8086 cannot {name} memory with memory: load one side into a register first",
        "o 8086 não faz {name} de memória com memória: carregue antes um dos lados num registrador";
    number_as_target(name):
        "the first operand of {name} must be a register or memory, not a number or a bare address",
        "o primeiro operando de {name} deve ser registrador ou memória, não um número ou um endereço puro";
    target_comes_first():
        "The destination comes first, and memory is written in brackets.",
        "O destino vem primeiro, e a memória se escreve entre colchetes.";
    number_to_segment():
        "an 8086 cannot move a number straight into a segment register",
        "o 8086 não move um número direto para um registrador de segmento";
    segment_register_use():
        "a segment register can only be pushed, popped, or moved to and from a general register or memory",
        "um registrador de segmento só pode ser empilhado, desempilhado ou movido de e para um registrador geral ou a memória";
    go_through_ax(): "Go through a register such as AX.", "Passe por um registrador como AX.";
    cs_is_read_only():
        "CS changes only through a far JMP, CALL or RET",
        "CS só muda por um JMP, CALL ou RET distante (far)";
    needs_register_or_memory(): "this must be a register or memory", "isto deve ser um registrador ou memória";
    takes_no_number(name):
        "on an 8086, {name} takes a register or memory, not a number",
        "no 8086, {name} recebe um registrador ou memória, não um número";
    number_via_register():
        "MOV the number into a register first; memory is written in brackets.",
        "Antes, ponha o número num registrador com MOV; a memória se escreve entre colchetes.";
    needs_number(name): "{name} takes a number", "{name} recebe um número";
    needs_memory(name): "{name} takes an address in brackets here", "{name} recebe aqui um endereço entre colchetes";
    needs_word_register(name):
        "{name} loads a 16-bit general register",
        "{name} carrega um registrador geral de 16 bits";
    sizes_differ(left, right):
        "the operands differ in size: {left} bits and {right} bits",
        "os operandos têm tamanhos diferentes: {left} bits e {right} bits";
    match_the_registers():
        "Use two 8-bit registers (AL, BL) or two 16-bit ones (AX, BX).",
        "Use dois registradores de 8 bits (AL, BL) ou dois de 16 bits (AX, BX).";
    size_unknown():
        "nothing says whether this is a byte or a word",
        "nada diz se isto é um byte ou uma palavra";
    too_wide(bits):
        "an 8086 works on 8 or 16 bits at a time, not {bits}",
        "o 8086 trabalha com 8 ou 16 bits por vez, não {bits}";
    state_the_size(byte, word):
        "Write {byte} or {word} before the address.",
        "Escreva {byte} ou {word} antes do endereço.";
    shift_count(): "an 8086 shifts by 1 or by CL", "o 8086 desloca por 1 ou por CL";
    count_via_cl(): "MOV the count into CL first.", "Antes, ponha a contagem em CL com MOV.";
    stack_holds_words():
        "the stack holds 16-bit words: use a whole register, such as AX",
        "a pilha guarda palavras de 16 bits: use um registrador inteiro, como AX";
    port_data(): "a port is read into, and written from, AL or AX", "uma porta é lida para, e escrita de, AL ou AX";
    port_number(): "a port is DX or a number from 0 to 255", "uma porta é DX ou um número de 0 a 255";
    string_operands():
        "a string instruction's operands are memory; or add B or W to its name and give none",
        "os operandos de uma instrução de cadeia são memória; ou acrescente B ou W ao nome e não dê nenhum";
    escape_code(): "ESC takes a number from 0 to 63", "ESC recebe um número de 0 a 63";

    // Jumps
    needs_label(): "this must be a label", "isto deve ser um rótulo";
    bad_jump_target():
        "a jump goes to a label, or through a 16-bit register or a pointer in memory",
        "um salto vai para um rótulo, ou passa por um registrador de 16 bits ou um ponteiro na memória";
    out_of_reach(name, distance):
        "{name} reaches from -128 to 127 bytes, and this label is at {distance}",
        "{name} alcança de -128 a 127 bytes, e este rótulo está a {distance}";
    use_a_longer_jump():
        "Use a plain JMP or conditional jump, which is lengthened as needed: LOOP becomes DEC CX, then JNZ.",
        "Use um JMP ou salto condicional comum, que é alongado se preciso: LOOP vira DEC CX e depois JNZ.";
    over_64_bits(): "this number does not fit in 64 bits", "este número não cabe em 64 bits";
    other_segment(): "this label is in another segment", "este rótulo está em outro segmento";
    make_it_far():
        "Declare its PROC as FAR, or write FAR PTR before it.",
        "Declare o PROC como FAR, ou escreva FAR PTR antes dele.";

    // Macros and includes
    a_parameter_count(): "the number of parameters", "o número de parâmetros";
    too_many_parameters(limit):
        "this macro is over the limit of {limit} parameters and local labels",
        "esta macro passa do limite de {limit} parâmetros e rótulos locais";
    end_block_with(closer): "End it with {closer}.", "Termine-o com {closer}.";
    macro_calls_itself(): "Look for a macro that calls itself.", "Procure uma macro que chama a si mesma.";
    expansion_too_large(limit):
        "the macros expand to more than the limit of {limit} MiB of text",
        "as macros se expandem para mais que o limite de {limit} MiB de texto";
    needs_count():
        "the count must be a number, or a constant defined above",
        "a contagem deve ser um número, ou uma constante definida acima";
    unknown_include(file): "Cradle has no file {file} to include", "o Cradle não tem um arquivo {file} para incluir";
    known_includes():
        "It has emu8086.inc, tinyrtl_dos.inc (READ, WRITE) and tinyrtl_math.inc (MUL32, DIV32). Paste any other file's text here.",
        "Ele tem emu8086.inc, tinyrtl_dos.inc (READ, WRITE) e tinyrtl_math.inc (MUL32, DIV32). Cole aqui o texto de qualquer outro.";
}
