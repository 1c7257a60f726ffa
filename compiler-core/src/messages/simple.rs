//! What Simple's compiler and the SML loader may say.

messages! {
    a_line_number(): "a line number", "um número de linha";
    a_command(): "a command", "um comando";
    a_variable(): "a variable", "uma variável";
    an_operand(): "a variable, a number or '('", "uma variável, um número ou '('";
    an_operator(): "an operator", "um operador";
    a_comparison(): "a comparison", "uma comparação";
    line(number): "line {number}", "a linha {number}";
    end_of_loop(): "the end of the loop", "o fim do laço";

    lines_are_numbered():
        "Each line starts with its number, as in: 10 print x. A goto names such a number.",
        "Cada linha começa com seu número, como em: 10 print x. Um goto cita um desses números.";
    the_commands():
        "The commands are rem, input, print, let, goto, if, for, next, gosub, return and end.",
        "Os comandos são rem, input, print, let, goto, if, for, next, gosub, return e end.";
    the_comparisons():
        "The comparisons are ==, !=, <, >, <= and >=.",
        "As comparações são ==, !=, <, >, <= e >=.";
    assignment_needs_let(): "An assignment starts with let.", "Uma atribuição começa com let.";
    one_letter(): "A variable is one letter, from a to z.", "Uma variável é uma letra só, de a a z.";
    one_statement_a_line():
        "A line holds one statement. Is an operator or a comma missing?",
        "Cada linha tem um comando só. Falta um operador ou uma vírgula?";
    numbers_only(): "Simple has numbers only, and no text.", "Simple só tem números, não textos.";
    no_then(): "Write goto in place of then.", "Escreva goto no lugar de then.";
    one_comparison():
        "An if takes one comparison, with no and, or or not. Use another if, or the opposite comparison.",
        "Um if aceita uma comparação só, sem e, ou nem não. Use outro if, ou a comparação oposta.";
    build_it_with_goto():
        "Simple has no such command: build it with if and goto.",
        "Simple não tem este comando: monte-o com if e goto.";
    two_numbers():
        "this prints two numbers, since Simple has only whole numbers",
        "isto imprime dois números, pois Simple só tem números inteiros";
    blank_after_comma():
        "If two were meant, put a blank after the comma.",
        "Se a intenção era essa, ponha um espaço depois da vírgula.";
    close_parenthesis(): "A '(' on this line is still open.", "Um '(' desta linha ainda está aberto.";
    out_of_order(number, last):
        "line {number} comes after line {last}",
        "a linha {number} vem depois da linha {last}";
    numbers_rise():
        "Each line's number must be greater than the one before.",
        "O número de cada linha deve ser maior que o da anterior.";
    no_such_line(number): "there is no line {number}", "não existe a linha {number}";
    nearest_line(number): "The nearest is {number}.", "A mais próxima é a {number}.";
    step_zero(): "with a step of 0 the loop would never end", "com um passo 0 o laço nunca terminaria";
    for_without_next(): "this for has no next", "este for não tem um next";
    add_next(): "End the loop's body with next.", "Termine o corpo do laço com next.";
    next_without_for(): "this next has no for before it", "este next não tem um for antes dele";
    wrong_counter(name):
        "the innermost open loop counts with {name}",
        "o laço aberto mais interno conta com {name}";
    recursive_gosub():
        "this gosub can be reached again before its subroutine returns",
        "este gosub pode ser alcançado de novo antes de sua sub-rotina retornar";
    no_stack():
        "The Simpletron has no stack, so a subroutine cannot recur. Leave it by return, not by goto.",
        "O Simpletron não tem pilha, então uma sub-rotina não pode ser recursiva. Saia dela com return, não com goto.";
    end_supplied():
        "the program does not finish with end, so a halt is supplied",
        "o programa não termina com end, então uma parada foi acrescentada";
    add_end(): "Add a last line with end.", "Acrescente uma última linha com end.";
    memory_full(total, code, data):
        "the Simpletron's 100 words are full here: the program needs {total}, {code} of code and {data} of data",
        "as 100 palavras do Simpletron se esgotam aqui: o programa precisa de {total}, {code} de código e {data} de dados";
    try_the_optimiser():
        "The optimiser saves two words of code and one of data in most expressions.",
        "O otimizador poupa duas palavras de código e uma de dados na maioria das expressões.";
    use_fewer_words():
        "Use fewer statements, variables and different constants.",
        "Use menos comandos, variáveis e constantes diferentes.";

    // The trace
    postfix_so_far(postfix, stack): "postfix {postfix}   stack {stack}", "pós-fixa {postfix}   pilha {stack}";
    flagged(address, target):
        "flag {address}: waits for {target}",
        "marca {address}: espera {target}";

    // SML
    a_word(): "a word, such as +1007", "uma palavra, como +1007";
    word_forms():
        "A line is a word, with an address before it and a comment after it if you like.",
        "Uma linha é uma palavra, se quiser com um endereço antes e um comentário depois.";
    no_words(): "the program has no words", "o programa não tem nenhuma palavra";
    sentinel_ends(): "The sentinel -99999 ends the file.", "O sentinela -99999 termina o arquivo.";
    past_the_memory(address):
        "there is no address {address}: the Simpletron has 100 words, 00 to 99",
        "não existe o endereço {address}: o Simpletron tem 100 palavras, de 00 a 99";
    address_twice(address, line):
        "address {address} was already filled, on line {line}",
        "o endereço {address} já foi preenchido, na linha {line}";
}
