//! What the compilers of Crenshaw's chapters may say.

messages! {
    a_factor(): "a number, a name or '('", "um número, um nome ou '('";
    a_statement(): "a statement", "um comando";
    value_missing(): "A value is missing before this point.", "Falta um valor antes deste ponto.";
    sign_in_parentheses():
        "This chapter allows no sign here. Put it in parentheses, as in a * (-b).",
        "Este capítulo não aceita um sinal aqui. Ponha-o entre parênteses, como em a * (-b).";
    one_assignment():
        "A program of this chapter is one assignment, such as x = 1 + 2.",
        "Um programa deste capítulo é uma atribuição, como x = 1 + 2.";
    no_arguments():
        "Functions take no arguments here: write f(). To multiply, write '*'.",
        "Aqui as funções não têm argumentos: escreva f(). Para multiplicar, escreva '*'.";
    ends_with(word): "The program ends with an {word} of its own.", "O programa termina com um {word} só dele.";
    names_later(): "Names arrive in part 3.", "Os nomes chegam na parte 3.";
    interpreter_statements():
        "A statement is an assignment, ?a to read or !a to print. A dot ends the program.",
        "Um comando é uma atribuição, ?a para ler ou !a para imprimir. Um ponto termina o programa.";
    placeholder_statements():
        "A statement starts with one of i w p r f d b, or is any other letter. Conditions and expressions arrive in part 6.",
        "Um comando começa com i w p r f d b, ou é qualquer outra letra. Condições e expressões chegam na parte 6.";
    if_has_no_condition():
        "A statement is an assignment or an IF. The IF has no condition here: its statements follow at once.",
        "Um comando é uma atribuição ou um IF. Aqui o IF não tem condição: os comandos vêm logo depois dele.";
    placeholders_cannot_run():
        "this chapter prints placeholders where code would go, so there is nothing to run",
        "este capítulo imprime marcadores no lugar do código, então não há o que executar";
    later_chapters_run():
        "For programs that run, choose Part 6 or TINY.",
        "Para programas que rodam, escolha a parte 6 ou o TINY.";
    pascal_outline():
        "A program reads: p, a name, any of the letters l c t v p f, then b, anything, e and a dot.",
        "Um programa tem: p, um nome, quaisquer das letras l c t v p f, depois b, qualquer coisa, e, e um ponto.";
    c_outline():
        "Data is a type (i, l, c or u), names and ';'. A function is a name and (){}.",
        "Um dado é um tipo (i, l, c ou u), nomes e ';'. Uma função é um nome e (){}.";
    data_needs_type(name): "{name} has no type before it", "{name} não tem um tipo antes dele";
    no_initialisers():
        "Only TINY 1.0 has initialisers. Assign the value after BEGIN.",
        "Só o TINY 1.0 tem valores iniciais. Atribua o valor depois de BEGIN.";
    procedures_outline():
        "vA declares a variable, pX(M) b … e a procedure, and PY b … e the main block. A dot ends the program.",
        "vA declara uma variável, pX(M) b … e um procedimento, e PY b … e o bloco principal. Um ponto termina o programa.";
    second_main(): "the program already has a main block", "o programa já tem um bloco principal";
    no_main(): "the program has no main block", "o programa não tem um bloco principal";
    locals_later(): "Local variables arrive in 'ch13-locals'.", "As variáveis locais chegam em 'ch13-locals'.";
    names_only():
        "In this chapter an expression is just one name. Give the variables start values instead.",
        "Neste capítulo uma expressão é só um nome. Dê valores iniciais às variáveis.";
    not_a_variable(name): "{name} is a procedure, not a variable", "{name} é um procedimento, não uma variável";
    declare_earlier(): "Declare it with v or p, further up.", "Declare-o com v ou p, mais acima.";
    types_outline():
        "bA, wA and lA declare a byte, a word and a long. A capital B starts the assignments.",
        "bA, wA e lA declaram um byte, uma word e um long. Um B maiúsculo inicia as atribuições.";
    widens(from, to): "convert {from} to {to}", "converte {from} em {to}";
    truncates(from, to): "truncate {from} to {to}", "trunca {from} para {to}";
    not_in_this_chapter(sign): "This chapter's language has no {sign}.", "A linguagem deste capítulo não tem {sign}.";
    letter_statements(letters):
        "A statement is an assignment, or starts with one of: {letters}.",
        "Um comando é uma atribuição, ou começa com uma destas letras: {letters}.";
    word_statements():
        "A statement is an assignment, or starts with IF, WHILE, READ or WRITE.",
        "Um comando é uma atribuição, ou começa com IF, WHILE, READ ou WRITE.";
    break_outside_loop(): "there is no loop to break out of", "não há um laço de onde sair";
    b_is_break():
        "A 'b' that starts a statement is BREAK. For the variable, write B.",
        "Um 'b' no início de um comando é BREAK. Para a variável, escreva B.";
    letter_program():
        "Keywords are single lower-case letters here: p vX b X=1 e. Whole words arrive in TINY 1.0.",
        "Aqui as palavras-chave são uma letra minúscula: p vX b X=1 e. Palavras inteiras chegam no TINY 1.0.";
    program_outline():
        "A program reads: PROGRAM, declarations with VAR, BEGIN, statements, END.",
        "Um programa tem: PROGRAM, declarações com VAR, BEGIN, comandos, END.";
    final_dot(): "The program ends with a dot.", "O programa termina com um ponto.";
    declarations_then_begin(var, begin):
        "Variables follow {var}, separated by commas; statements come after {begin}.",
        "As variáveis vêm depois de {var}, separadas por vírgulas; os comandos, depois de {begin}.";
    declare_it(var, begin):
        "Declare it with {var}, before {begin}.",
        "Declare-o com {var}, antes de {begin}.";
    declare_before_begin(): "Declarations go before BEGIN.", "As declarações vêm antes de BEGIN.";
    keyword_as_name(keyword):
        "{keyword} is a keyword, so it cannot name a variable.",
        "{keyword} é uma palavra-chave, então não pode ser nome de variável.";
    no_such_keyword(word):
        "TINY has no {word}: the statements follow the condition directly.",
        "TINY não tem {word}: os comandos vêm logo depois da condição.";
    needs_parentheses(keyword): "Write it as {keyword}(x).", "Escreva assim: {keyword}(x).";
    chained_comparison(): "comparisons do not chain", "comparações não se encadeiam";
    join_comparisons(): "Join them with '&', as in A < B & B < C.", "Junte-as com '&', como em A < B & B < C.";
    write_takes_arithmetic():
        "Here WRITE takes a Boolean value only in parentheses of its own: WRITE((a > b)).",
        "Aqui WRITE só aceita um valor booleano entre parênteses próprios: WRITE((a > b)).";

    // Features of later chapters, and habits from other languages
    semicolons_later():
        "Semicolons arrive in TINY 1.2. Remove this one.",
        "O ponto e vírgula chega no TINY 1.2. Remova este.";
    comments_later():
        "Comments in braces arrive in TINY 1.3. Remove this one.",
        "Comentários entre chaves chegam no TINY 1.3. Remova este.";
    c_comments_later():
        "Only the language 'tiny' has /* */ comments. Remove this one.",
        "Só a linguagem 'tiny' tem comentários /* */. Remova este.";
    no_line_comments(): "A comment goes in braces: { like this }.", "Um comentário vai entre chaves: { assim }.";
    long_relations_later():
        "<=, >= and <> arrive in TINY 1.0.",
        "<=, >= e <> chegam no TINY 1.0.";
    booleans_later():
        "Comparisons and Boolean operators arrive in part 6.",
        "Comparações e operadores booleanos chegam na parte 6.";
    one_character_tokens(language):
        "This chapter reads one character at a time. Longer words and numbers arrive in '{language}'.",
        "Este capítulo lê um caractere por vez. Palavras e números mais longos chegam em '{language}'.";
    compare_with_equals(): "Write a single '='.", "Escreva um '=' só.";
    not_equal_is_hash(): "Write '#' for \"not equal\".", "Escreva '#' para \"diferente\".";
    single_boolean_signs(): "AND is a single '&', and OR a single '|'.", "E é um '&' só, e OU é um '|' só.";
    no_strings(): "This language has numbers only, and no text.", "Esta linguagem só tem números, não textos.";
    write_sign(word, sign): "Here {word} is written '{sign}'.", "Aqui {word} se escreve '{sign}'.";
    truth_is_a_number(): "True is -1, and false is 0.", "Verdadeiro é -1, e falso é 0.";
    only_while():
        "TINY has one loop: WHILE, a condition, statements, ENDWHILE.",
        "TINY só tem um laço: WHILE, uma condição, comandos, ENDWHILE.";
    no_jumps():
        "TINY has no jumps: a loop ends only when its condition is false.",
        "TINY não tem saltos: um laço só termina quando sua condição é falsa.";
    nest_the_if():
        "Write ELSE and then another IF, which needs its own ENDIF.",
        "Escreva ELSE e depois outro IF, que precisa do seu próprio ENDIF.";
    one_word_closer(opener): "Write it as one word: END{opener}.", "Escreva numa palavra só: END{opener}.";
    no_inner_blocks():
        "Only the program has BEGIN and END. An IF ends at ENDIF, and a WHILE at ENDWHILE.",
        "Só o programa tem BEGIN e END. Um IF termina em ENDIF, e um WHILE em ENDWHILE.";
    no_types():
        "TINY has no types: every variable is an integer. Before BEGIN, write VAR and the names alone.",
        "TINY não tem tipos: toda variável é um inteiro. Antes de BEGIN, escreva VAR e só os nomes.";
    no_constants():
        "TINY has no constants: declare a variable with VAR.",
        "TINY não tem constantes: declare uma variável com VAR.";
    no_program_name(): "A TINY program has no name: remove it.", "Um programa TINY não tem nome: remova-o.";
    no_arrays(): "This language has no arrays.", "Esta linguagem não tem vetores.";
    no_functions(): "TINY has no functions.", "TINY não tem funções.";

    // The original
    end_supplied(): "the last 'e' is missing, and has been supplied", "falta o último 'e', que foi suprido";
    do_has_its_own_end():
        "In the book, a DO has no 'e' of its own. Here it has, so that statements can follow it: add one.",
        "No livro, um DO não tem um 'e' só dele. Aqui tem, para que outros comandos possam segui-lo: acrescente um.";
    beyond_reach():
        "the program is over the limit of 32 KiB, which is as far as X(PC) and a branch reach on the 68000",
        "o programa passa do limite de 32 KiB, que é até onde X(PC) e um desvio alcançam no 68000";

    // Errata
    does_not_assemble(line, reason):
        "as printed, '{line}' does not assemble: {reason}",
        "como impresso, '{line}' não monta: {reason}";
    use_corrected(): "The corrected code mends this.", "O código corrigido resolve isto.";
}
