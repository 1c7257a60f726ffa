//! What is said of the spellings that courses use and a strict assembler refuses.

messages! {
    needs_a_186(form):
        "the 8086 has no {form}, so Cradle writes it out in the lines that follow",
        "o 8086 não tem {form}, e o Cradle a escreve por extenso nas linhas seguintes";
    say_186():
        "Use those lines, or put .186 at the top to tell another assembler that it may use the instruction.",
        "Use essas linhas, ou ponha .186 no início para avisar outro montador de que ele pode usar a instrução.";
    taken_as_a_byte():
        "nothing says whether this is a byte or a word, so Cradle takes a byte",
        "nada diz se isto é um byte ou uma palavra, e o Cradle entende um byte";
    taken_as_a_word():
        "nothing says whether this is a byte or a word, and the value needs a word",
        "nada diz se isto é um byte ou uma palavra, e o valor precisa de uma palavra";
    only_in_emu8086(): "only emu8086 takes this spelling", "só o emu8086 aceita esta grafia";
    not_strict(): "a strict assembler refuses this spelling", "um montador rigoroso recusa esta grafia";
    taken_as_its_low_word():
        "this variable has 32 bits and the instruction works on 16, so Cradle takes its low word",
        "esta variável tem 32 bits e a instrução trabalha com 16, e o Cradle usa a palavra baixa";
    goes_round(name):
        "{name} does not reach this label, so Cradle goes by way of a JMP",
        "{name} não alcança este rótulo, e o Cradle passa por um JMP";
    label_lacks_a_colon(name):
        "{name} is no instruction, so Cradle takes it for a label, as NASM does",
        "{name} não é uma instrução, e o Cradle o entende como rótulo, como o NASM";
    use_those_lines():
        "Any assembler takes the lines that follow this one in the listing.",
        "Qualquer montador aceita as linhas que vêm depois desta na listagem.";
    origin_left_out():
        "this ORG would go back over what is there already, so Cradle leaves it out",
        "este ORG voltaria por cima do que já está lá, e o Cradle o ignora";
    outside_segments(name):
        "this code is outside any segment, so Cradle puts it in {name}",
        "este código está fora de qualquer segmento, e o Cradle o põe em {name}";
    move_the_ends(name): "Move {name} ENDS below it.", "Mova {name} ENDS para depois dele.";
    returns_from_an_exe():
        "RET ends only a .COM program, and this is an .EXE because it names a segment, so Cradle ends it here",
        "RET só termina um programa .COM, e este é um .EXE porque cita um segmento; o Cradle o termina aqui";
    starts_after_a_gap():
        "a .COM program starts at 100h, so Cradle puts a jump there to what follows this ORG",
        "um programa .COM começa em 100h, e o Cradle põe ali um salto para o que vem depois deste ORG";
    segment_of_a_com():
        "a .COM program cannot name a segment, so Cradle takes CS, which holds its only one",
        "um programa .COM não pode citar um segmento, e o Cradle usa CS, que contém o único que ele tem";
    one_segment(name):
        "nothing points DS at the segment of {name}, so Cradle does at the start, as emu8086 does and DOS would not",
        "nada aponta DS para o segmento de {name}; o Cradle faz isso no início, como o emu8086, mas o DOS não faria";
    copy_cs(): "Start with PUSH CS and POP DS.", "Comece com PUSH CS e POP DS.";
    ds_is_never_set(name):
        "nothing points DS at the segment of {name}, so the program uses other memory in its place",
        "nada aponta DS para o segmento de {name}, e o programa usa outra memória no lugar dele";
    load_ds(name): "Start with MOV AX, SEG {name} and MOV DS, AX.", "Comece com MOV AX, SEG {name} e MOV DS, AX.";
    use_org_100h(): "Write ORG 100h.", "Escreva ORG 100h.";
    taken_as_hexadecimal(): "Cradle takes this 100 for 100h.", "O Cradle entende este 100 como 100h.";
    portable(line): "Any assembler takes: {line}", "Qualquer montador aceita: {line}";
    closed_for_you(name): "{name} is never closed, so Cradle closes it", "{name} nunca é fechado, e o Cradle o fecha";
    closes_nothing(): "this closes nothing, so Cradle leaves it out", "isto não fecha nada, e o Cradle o ignora";
    label_is_local(label, procedure):
        "{label} is also defined elsewhere, so Cradle keeps this one to {procedure}, as MASM 6 does",
        "{label} também é definido em outro lugar, e o Cradle reserva este para {procedure}, como o MASM 6";
    remove_it(): "Remove the line.", "Remova a linha.";
    closes_another(name):
        "the name here is not that of {name}, which is what it closes",
        "o nome aqui não é o de {name}, que é o que esta linha fecha";

    runs_past_its_end():
        "the program can run past its last line, where Cradle stops it as emu8086 does, and DOS would not",
        "o programa pode passar da última linha; o Cradle o para ali, como o emu8086, mas o DOS não pararia";
    end_with_4c(): "End it with MOV AH, 4Ch and INT 21h.", "Termine-o com MOV AH, 4Ch e INT 21h.";
    starts_further_on(label):
        "a .COM program starts at its first byte, so Cradle puts a jump to {label} there, as emu8086 does",
        "um programa .COM começa no primeiro byte, e o Cradle põe ali um salto para {label}, como o emu8086";

    read_as_nasm():
        "NASM and MASM read this line differently, and Cradle has taken the file for NASM's",
        "o NASM e o MASM leem esta linha de modos diferentes, e o Cradle entendeu o arquivo como do NASM";
    read_as_masm():
        "NASM and MASM read this line differently, and Cradle has taken the file for MASM's",
        "o NASM e o MASM leem esta linha de modos diferentes, e o Cradle entendeu o arquivo como do MASM";
    settle_the_dialect():
        "A variable's name is its address in NASM, and its value in MASM, TASM and emu8086. Start the file with 'cpu 8086' for NASM, or with '.model tiny' for the others.",
        "O nome de uma variável é o endereço dela no NASM, e o valor no MASM, no TASM e no emu8086. Comece o arquivo com 'cpu 8086' para o NASM, ou com '.model tiny' para os outros.";

    condition_needs_numbers():
        "this condition must be made of numbers, and of constants that are defined above it",
        "esta condição deve ser feita de números e de constantes definidas acima dela";
    needs_a_number():
        "this value must be made of numbers, and of constants that are defined above it",
        "este valor deve ser feito de números e de constantes definidas acima dele";
    a_reservation(): "a field, such as '.x resw 1'", "um campo, como '.x resw 1'";
    ten_bytes():
        "'?', a decimal number of up to 18 digits, or a hexadecimal one of up to 20",
        "'?', um número decimal de até 18 dígitos, ou um hexadecimal de até 20";
    size_of_all():
        "Cradle takes SIZE in Ideal mode as all the bytes of the variable's line",
        "no modo Ideal, o Cradle entende SIZE como todos os bytes da linha da variável";
    a_condition(): "a condition", "uma condição";
    a_field(): "a field, such as 'x DW 0'", "um campo, como 'x DW 0'";
    values_in_brackets(): "the values of its fields, as in <1, 2> or <>", "os valores dos campos, como em <1, 2> ou <>";
    too_many_values(name, count): "{name} has only {count} fields", "{name} só tem {count} campos";
    cannot_set_field(name):
        "the field {name} has several items, so only a text that fits can stand for it",
        "o campo {name} tem vários itens, e só um texto que caiba nele pode substituí-lo";
}
