//! What is said of a student's grammar, and by the compiler that it describes.

messages! {
    no_grammar(): "this program has no grammar", "este programa não tem gramática";
    give_a_grammar(): "Give the grammar as a second file.", "Informe a gramática como segundo arquivo.";
    two_sentences(first, second): "{first} {second}", "{first} {second}";

    // The notation
    no_rules(): "the grammar has no rule", "a gramática não tem nenhuma regra";
    a_rule(): "a rule", "uma regra";
    a_rule_looks_like():
        "A rule is a name, then ::=, then what it reads: Sum ::= number '+' number",
        "Uma regra é um nome, depois ::=, depois o que ela lê: Soma ::= number '+' number";
    rule_without_a_name(): "this '::=' has no rule's name before it", "este '::=' não tem o nome de uma regra antes";
    rule_defined_twice(rule, line):
        "the rule {rule} is already defined, on line {line}",
        "a regra {rule} já foi definida, na linha {line}";
    join_the_rules(rule):
        "Make one rule of the two, with | between the alternatives: {rule} ::= … | …",
        "Junte as duas numa regra só, com | entre as alternativas: {rule} ::= … | …";
    class_as_rule(word):
        "{word} already stands for a kind of token, so no rule can have that name",
        "{word} já representa um tipo de token, então nenhuma regra pode ter esse nome";
    rule_starts_with_a_letter(): "a rule's name must start with a letter", "o nome de uma regra deve começar com uma letra";
    rename_the_rule(): "Give the rule another name, such as Value.", "Dê outro nome à regra, como Valor.";
    undefined_rule(rule): "there is no rule named {rule}", "não há regra chamada {rule}";
    define_or_quote(word):
        "Define it, with {word} ::= …, or write '{word}' in quotes if it is a word of your language.",
        "Defina-a, com {word} ::= …, ou escreva '{word}' entre aspas se for uma palavra da sua linguagem.";
    settings_come_first(): "Move this line above the first rule.", "Mova esta linha para antes da primeira regra.";
    opener_in_quotes(): "what opens a comment, in quotes", "o que abre um comentário, entre aspas";
    comment_forms():
        "Write comment '#' for comments that end with their line, or comment '(*' '*)' for those with a closer.",
        "Escreva comment '#' para comentários até o fim da linha, ou comment '(*' '*)' para os que têm fecho.";
    too_many_comments(limit):
        "the grammar is over the limit of {limit} kinds of comment",
        "a gramática passa do limite de {limit} tipos de comentário";
    too_many_tokens(limit):
        "the grammar is over the limit of {limit} kinds of token",
        "a gramática passa do limite de {limit} tipos de token";
    too_many_names(limit):
        "this rule is over the limit of {limit} kept tokens, or of {limit} labels",
        "esta regra passa do limite de {limit} tokens guardados, ou de {limit} rótulos";
    split_the_rule(): "Move a part of it into a rule of its own.", "Passe uma parte dela para outra regra.";
    empty_quotes(): "there is nothing between these quotes", "não há nada entre estas aspas";
    leave_it_empty():
        "For an alternative that reads nothing, write nothing at all, or ε.",
        "Para uma alternativa que não lê nada, não escreva nada, ou escreva ε.";
    blank_in_token(): "a token cannot hold a blank", "um token não pode conter espaço";
    one_token_each():
        "Give each word its own quotes: 'end' 'if'. The scanner skips blanks and line breaks by itself.",
        "Ponha cada palavra entre as suas aspas: 'fim' 'se'. O analisador léxico já pula espaços e quebras de linha.";
    quote_never_closed(): "this quote is not closed on its line", "estas aspas não são fechadas na mesma linha";
    close_the_quote():
        "A keyword or a sign has a quote on each side: '+'. For a quote itself, write \"'\".",
        "Uma palavra-chave ou um sinal tem aspas dos dois lados: '+'. Para a própria aspa, escreva \"'\".";
    action_never_closed(): "this action is never closed", "esta ação nunca é fechada";
    close_the_action(): "End it with }.", "Termine-a com }.";
    bracket_never_closed(opener): "this '{opener}' is never closed", "este '{opener}' nunca é fechado";
    close_or_quote(closer, opener):
        "Close it with {closer}. If it is a sign of your language, write it in quotes: '{opener}'.",
        "Feche-o com {closer}. Se for um sinal da sua linguagem, escreva-o entre aspas: '{opener}'.";
    closes_nothing(closer): "this '{closer}' closes nothing", "este '{closer}' não fecha nada";
    stray_sign(sign): "'{sign}' has no meaning here", "'{sign}' não tem significado aqui";
    quote_it(sign):
        "If it is a sign of your language, write it in quotes: '{sign}'.",
        "Se for um sinal da sua linguagem, escreva-o entre aspas: '{sign}'.";
    optional_in_brackets(): "An optional part goes in square brackets: [ '-' ].", "Uma parte opcional vai entre colchetes: [ '-' ].";
    no_angle_brackets():
        "A rule's name stands bare: Term, and not <Term>. A sign of your language goes in quotes: '<'.",
        "O nome de uma regra vai sozinho: Termo, e não <Termo>. Um sinal da sua linguagem vai entre aspas: '<'.";
    no_terminator(sign):
        "A rule needs nothing to end it. If it is a sign of your language, write it in quotes: '{sign}'.",
        "Uma regra não precisa de nada no fim. Se for um sinal da sua linguagem, escreva-o entre aspas: '{sign}'.";
    braces_hold_code(): "braces hold assembly to emit, and not tokens", "chaves contêm assembly a emitir, e não tokens";
    repeat_with_a_star(): "To repeat something, write ( … )*.", "Para repetir algo, escreva ( … )*.";
    a_token_to_keep(): "a token to keep", "um token para guardar";
    only_tokens_are_kept():
        "After the colon comes name, number, new, known or a token in quotes. A rule gives no text: its code leaves a value in a register.",
        "Depois dos dois-pontos vem name, number, new, known ou um token entre aspas. Uma regra não devolve texto: o código dela deixa um valor num registrador.";

    // Errors in the rules
    left_recursion(rule):
        "{rule} can call itself before it has read a token, and would do so for ever (left recursion)",
        "{rule} pode chamar a si mesma antes de ler um token, e faria isso para sempre (recursão à esquerda)";
    indirect_left_recursion(rule, chain):
        "{rule} can call itself before it has read a token, by {chain}, and would do so for ever (left recursion)",
        "{rule} pode chamar a si mesma antes de ler um token, por {chain}, e faria isso para sempre (recursão à esquerda)";
    write_it_as_a_loop(rule):
        "Read the start once, and repeat the rest in a loop: {rule}",
        "Leia o começo uma vez, e repita o resto num laço: {rule}";
    needs_another_start(rule):
        "Every alternative starts with {rule}. Say what comes first, and repeat the rest: {rule} ::= First ( Rest )*",
        "Toda alternativa começa com {rule}. Diga o que vem primeiro, e repita o resto: {rule} ::= Primeiro ( Resto )*";
    loops_in_general():
        "Read the start once, and repeat the rest in a loop: A ::= A x | y becomes A ::= y ( x )*",
        "Leia o começo uma vez, e repita o resto num laço: A ::= A x | y vira A ::= y ( x )*";
    empty_loop():
        "this loop is around something that can be empty, so it could go round without reading a token",
        "este laço envolve algo que pode ser vazio, então poderia dar voltas sem ler um token";
    loop_is_optional_already(part):
        "A loop may already read nothing, so one is enough: ( {part} )*",
        "Um laço já pode não ler nada, então um só basta: ( {part} )*";
    make_the_rule_read(rule):
        "Make {rule} read at least one token. If it is a loop itself, call it without the * or +.",
        "Faça {rule} ler pelo menos um token. Se ela própria for um laço, chame-a sem o * ou o +.";
    make_each_round_read():
        "Make every alternative in it read at least one token.",
        "Faça cada alternativa dentro dele ler pelo menos um token.";
    may_not_be_matched(name):
        "<{name}> is used where {name} may not have been matched",
        "<{name}> é usado onde {name} pode não ter sido lido";
    move_the_action(name):
        "Move the action to just after {name}:…, inside the same brackets or alternative.",
        "Mova a ação para logo depois de {name}:…, dentro dos mesmos colchetes ou da mesma alternativa.";
    keep_it_first(name):
        "Keep a token under that name earlier in this rule: {name}:number, or {name}:name.",
        "Guarde um token com esse nome antes, nesta regra: {name}:number, ou {name}:name.";
    label_never_posted(name): "the label @{name} is never posted", "o rótulo @{name} nunca é colocado";
    post_it(name):
        "Write { @{name}: } at the place in this rule where the jump is to land. For a calling rule's label, write ^{name}.",
        "Escreva { @{name}: } no lugar desta regra em que o salto deve cair. Para o rótulo de uma regra chamadora, escreva ^{name}.";
    no_rule_has_the_label(name):
        "^{name} is the @{name} of a calling rule, but no rule posts one",
        "^{name} é o @{name} de uma regra chamadora, mas nenhuma regra coloca um";
    post_it_in_the_loop(name):
        "Write { @{name}: } in the rule that it belongs to, such as at the end of a loop.",
        "Escreva { @{name}: } na regra a que ele pertence, como no fim de um laço.";
    label_posted_twice(name, line):
        "the label @{name} is posted twice in one call, for line {line} of the program",
        "o rótulo @{name} é colocado duas vezes numa só chamada, para a linha {line} do programa";
    one_label_for_each_call():
        "A label marks one place. Give the second place another name or, in a loop, move the body into a rule of its own.",
        "Um rótulo marca um só lugar. Dê outro nome ao segundo lugar ou, num laço, passe o corpo para uma regra própria.";
    label_not_posted_here(name, line):
        "the label @{name} is used but never posted, for line {line} of the program",
        "o rótulo @{name} é usado mas não é colocado, para a linha {line} do programa";
    post_it_on_every_way(name):
        "Every way through the rule that uses it must pass a { @{name}: }. Move that out of the optional part or the alternative.",
        "Todo caminho da regra que o usa precisa passar por um { @{name}: }. Tire-o da parte opcional ou da alternativa.";
    line_does_not_assemble(line, reason):
        "this action writes “{line}”, which does not assemble: {reason}",
        "esta ação escreve “{line}”, que não pode ser montado: {reason}";
    written_for(text, line):
        "It was written for “{text}”, on line {line} of the program.",
        "Foi escrito para “{text}”, na linha {line} do programa.";

    // Warnings
    same_start(line, token):
        "this alternative and an earlier one, on line {line}, can both start with {token}; the earlier one always wins",
        "esta alternativa e uma anterior, na linha {line}, podem começar com {token}; a anterior sempre vence";
    shown_by(program, mend):
        "A shortest program that shows it: “{program}”. {mend}",
        "Um dos menores programas que mostram isso: “{program}”. {mend}";
    factor_them():
        "Read what they share once, and choose after that; or start one of them with a word of its own.",
        "Leia uma vez o que elas têm em comum, e escolha depois; ou comece uma delas com uma palavra própria.";
    factor_them_as(joined): "Read what they share once: {joined}", "Leia uma vez o que elas têm em comum: {joined}";
    both_empty():
        "this alternative and an earlier one can both be empty; the earlier one always wins",
        "esta alternativa e uma anterior podem ser vazias; a anterior sempre vence";
    keep_one_empty(): "Make one of them read a token.", "Faça uma delas ler um token.";
    part_may_follow(token):
        "this optional part can start with {token}, which may also come after it; the parser always goes in",
        "esta parte opcional pode começar com {token}, que também pode vir depois dela; o analisador sempre entra";
    loop_may_follow(token):
        "this loop can start with {token}, which may also come after it; the parser always goes round again",
        "este laço pode começar com {token}, que também pode vir depois dele; o analisador sempre dá mais uma volta";
    close_it_with_a_word():
        "If that is not what you mean, end the construct with a token of its own, such as 'end' or ';'.",
        "Se não é isso que você quer, termine a construção com um token próprio, como 'fim' ou ';'.";
    rule_never_called(rule): "the rule {rule} is never called", "a regra {rule} nunca é chamada";
    call_it_or_remove_it(first):
        "The program is the first rule, {first}. Add this one to a rule that is in use, or remove it.",
        "O programa é a primeira regra, {first}. Acrescente esta a uma regra em uso, ou remova-a.";
    rule_never_finishes(rule):
        "the rule {rule} can never finish, since every way through it leads to another call that cannot",
        "a regra {rule} nunca termina, pois todo caminho por ela leva a outra chamada que não termina";
    give_it_a_way_out(rule):
        "Add an alternative that does not lead back to {rule}, or put that call in [ ].",
        "Acrescente uma alternativa que não volte a {rule}, ou ponha essa chamada entre [ ].";

    // Errors in the program
    then_a_comma(first, second): "{first}, {second}", "{first}, {second}";
    one_of_others(count): "one of {count} others", "um de outros {count}";
    nothing_at_all(): "nothing", "nada";
    rule_at_work(rule, line):
        "The parser is in the rule {rule}, on line {line} of the grammar.",
        "O analisador está na regra {rule}, na linha {line} da gramática.";
    still_needs(rule, line, token):
        "The rule {rule}, which began reading on line {line}, still needs {token}.",
        "A regra {rule}, que começou a ler na linha {line}, ainda precisa de {token}.";
    first_rule_has_ended(rule):
        "The grammar's first rule, {rule}, is the whole program, and it can read no further.",
        "A primeira regra da gramática, {rule}, é o programa inteiro, e ela não consegue ler mais.";
    keyword_is_no_name(word):
        "The grammar has '{word}' in quotes, so it is a keyword and cannot be a name.",
        "A gramática tem '{word}' entre aspas, então é uma palavra-chave e não pode ser um nome.";
    no_rule_has_it():
        "No rule has it in quotes. Add it to the grammar, or remove it here.",
        "Nenhuma regra o tem entre aspas. Acrescente-o à gramática, ou remova-o daqui.";
    token_too_long(limit):
        "this token is longer than the limit of {limit} characters",
        "este token passa do limite de {limit} caracteres";
    end_the_comment(closer): "End it with {closer}.", "Termine-o com {closer}.";
    declare_it_with_new():
        "The grammar asks for a known name here: one that a rule has taken as new, earlier in the program.",
        "A gramática pede aqui um nome known: um que alguma regra já leu como new, antes no programa.";
    outside_its_rule(token, rules): "'{token}' is not inside {rules}", "'{token}' não está dentro de {rules}";
    outer_label_needs_a_caller(name):
        "Its action uses ^{name}, so a rule that has @{name} must be running around it.",
        "A ação dele usa ^{name}, então uma regra que tenha @{name} precisa estar em andamento em volta dele.";
    too_many_calls(limit):
        "the parser is over the limit of {limit} calls in progress",
        "o analisador passa do limite de {limit} chamadas em andamento";
    use_a_loop(rule):
        "Read a long list with a loop, ( … )*, and not by calling {rule} again.",
        "Leia uma lista longa com um laço, ( … )*, e não chamando {rule} de novo.";
    too_much_work(): "the compile takes more steps than Cradle allows", "a compilação leva mais passos do que o Cradle permite";
    shorten_either():
        "Shorten the program, or see whether some rules call each other many times without reading anything.",
        "Encurte o programa, ou veja se algumas regras se chamam muitas vezes sem ler nada.";

    // Why a token is in a set
    starts_with_it(rule): "`{rule}` itself can start with it.", "A própria `{rule}` pode começar com ele.";
    starts_by_calling(rule, callee):
        "`{rule}` can start by calling `{callee}`, which can start with it.",
        "`{rule}` pode começar chamando `{callee}`, que pode começar com ele.";
    ends_the_program(rule): "`{rule}` is the whole program.", "`{rule}` é o programa inteiro.";
    ends_its_caller(rule, caller):
        "`{rule}` can be the last thing in `{caller}`, and it can follow `{caller}`.",
        "`{rule}` pode ser a última coisa em `{caller}`, e ele pode seguir `{caller}`.";
    followed_by_it(caller, rule): "In `{caller}`, it can come after `{rule}`.", "Em `{caller}`, ele pode vir depois de `{rule}`.";
    followed_by_a_rule(caller, rule, next):
        "In `{caller}`, `{next}` can come after `{rule}`, and can start with it.",
        "Em `{caller}`, `{next}` pode vir depois de `{rule}`, e pode começar com ele.";
    in_the_next_round(reason): "{reason} That is the loop's next round.", "{reason} Isso é a volta seguinte do laço.";
    when_the_rest_is_empty(reason):
        "{reason} What stands in the way can be empty.",
        "{reason} O que está no caminho pode ser vazio.";
}
