//! What XODO's compiler and its run-time checks may say.

messages! {
    a_section(): "tipo, var, rotina or prog", "tipo, var, rotina ou prog";
    a_statement(): "a statement", "um comando";
    a_type(): "a type", "um tipo";
    a_value(): "a value", "um valor";
    a_dimension(): "a dimension", "uma dimensão";
    a_comparison(): "a comparison", "uma comparação";

    // Slips of the pen
    and_is_a_product():
        "XODO has no AND. A comparison gives 1 or 0, so multiply them: (A > 1) * (B > 1).",
        "XODO não tem E. Uma comparação dá 1 ou 0, então multiplique-as: (A > 1) * (B > 1).";
    or_is_a_sum():
        "XODO has no OR. A comparison gives 1 or 0, so add them: (A > 1) + (B > 1).",
        "XODO não tem OU. Uma comparação dá 1 ou 0, então some-as: (A > 1) + (B > 1).";
    not_is_a_comparison():
        "XODO has no NOT. Compare with zero: (A > 1) = 0.",
        "XODO não tem NÃO. Compare com zero: (A > 1) = 0.";
    truth_is_a_number(): "True is 1, and false is 0.", "Verdadeiro é 1, e falso é 0.";
    to_print():
        "impint(N) prints a number, and impcad(S) a string.",
        "impint(N) imprime um número, e impcad(S) uma cadeia.";
    to_read():
        "lerint(ender(N)) reads a number, and lercad(S) a string.",
        "lerint(ender(N)) lê um número, e lercad(S) uma cadeia.";
    no_counting_loop():
        "XODO has no counting loop. Use enquanto, and add to the counter yourself.",
        "XODO não tem laço contado. Use enquanto, e incremente o contador você mesmo.";
    no_braces():
        "XODO has no braces. A body is inicio … fim, and a comment stands between two #.",
        "XODO não tem chaves. Um corpo é inicio … fim, e um comentário fica entre dois #.";
    comments_between_hashes(): "A comment stands between two #.", "Um comentário fica entre dois #.";
    foreign_sign(sign): "XODO has no {sign}", "XODO não tem {sign}";
    equals_compares(): "'=' compares, and does not assign", "'=' compara, não atribui";
    arrow_in_expression():
        "'<-' assigns. To compare with a negative number, put a blank between: A < -1. Is a ';' missing?",
        "'<-' atribui. Para comparar com um número negativo, separe: A < -1. Falta um ';'?";
    keyword_case(word):
        "{word} is a keyword only in lower case",
        "{word} só é palavra reservada em minúsculas";
    keyword_as_name(word):
        "{word} is a keyword, so it cannot be a name.",
        "{word} é uma palavra reservada, então não pode ser um nome.";
    missing_semicolon(token): "a ';' is missing after '{token}'", "falta um ';' depois de '{token}'";
    close_comment(): "End it with another #.", "Termine-o com outro #.";
    double_quotes(): "A string goes in double quotes.", "Uma cadeia vai entre aspas duplas.";
    unknown_escape(letter): "\\{letter} is not an escape", "\\{letter} não é um escape";
    the_escapes(): "The escapes are \\n, \\\" and \\\\.", "Os escapes são \\n, \\\" e \\\\.";
    sign_in_parentheses():
        "Put the sign in parentheses, as in A * (-B).",
        "Ponha o sinal entre parênteses, como em A * (-B).";
    never_closed(opener, closer): "this {opener} has no {closer}", "este {opener} não tem {closer}";
    close_before(closer, line):
        "Close it with {closer}, by line {line} at the latest.",
        "Feche-o com {closer}, no máximo até a linha {line}.";
    closes_nothing(closer):
        "There is nothing open here for {closer} to close.",
        "Não há nada aberto aqui para {closer} fechar.";
    the_statements():
        "A statement is an assignment or a call, or starts with se, enquanto, repita or retorne.",
        "Um comando é uma atribuição ou uma chamada, ou começa com se, enquanto, repita ou retorne.";
    program_outline():
        "A program reads: tipo, var and rotina, each if needed, then prog Nome; inicio … fim.",
        "Um programa tem: tipo, var e rotina, cada um se preciso, e depois prog Nome; inicio … fim.";
    prog_comes_last():
        "Nothing follows the final dot. Declare routines before prog.",
        "Nada vem depois do ponto final. Declare as rotinas antes de prog.";

    // Declarations
    declare_it():
        "Declare it first: a variable under var, a routine under rotina.",
        "Declare-o antes: uma variável em var, uma rotina em rotina.";
    type_comes_first(): "the type comes before the names", "o tipo vem antes dos nomes";
    declaration_form(): "Write it as: inteiro : A, B;", "Escreva assim: inteiro : A, B;";
    the_types():
        "A type is inteiro, cadeia, ponteiro, or the name of a vetor declared under tipo.",
        "Um tipo é inteiro, cadeia, ponteiro, ou o nome de um vetor declarado em tipo.";
    dimensions_are_counts():
        "A dimension is a number of elements, from 1 up.",
        "Uma dimensão é um número de elementos, de 1 em diante.";
    array_too_large(limit):
        "this array is over the limit of one {limit} KiB segment",
        "este vetor passa do limite de um segmento de {limit} KiB";
    frame_too_large(limit):
        "this routine's variables are over the limit of one {limit} KiB segment",
        "as variáveis desta rotina passam do limite de um segmento de {limit} KiB";
    element_sizes():
        "An inteiro or ponteiro takes 4 bytes, and a cadeia 130.",
        "Um inteiro ou ponteiro ocupa 4 bytes, e uma cadeia, 130.";
    public_local(): "only a global variable can be publico", "só uma variável global pode ser publico";
    not_a_type(name): "{name} is not a type", "{name} não é um tipo";
    not_a_variable(name): "{name} is not a variable", "{name} não é uma variável";
    not_a_routine(name): "{name} is not a routine", "{name} não é uma rotina";

    // Types
    wrong_type(wanted, found): "expected {wanted}, but this is {found}", "era esperado {wanted}, mas isto é {found}";
    bad_operands(sign, left, right):
        "'{sign}' cannot join {left} and {right}",
        "'{sign}' não pode juntar {left} e {right}";
    ender_gives_pointer(): "ender(X) gives a pointer to X.", "ender(X) dá um ponteiro para X.";
    valor_follows_pointer(): "valor(P) gives what P points at.", "valor(P) dá aquilo para que P aponta.";
    texts_compared(): "strings cannot be compared with a sign", "cadeias não se comparam com um sinal";
    use_cmpcad():
        "cmpcad(A, B, ender(R)) sets R to -1, 0 or 1.",
        "cmpcad(A, B, ender(R)) põe -1, 0 ou 1 em R.";
    use_conccad(): "conccad(A, B) adds B to the end of A.", "conccad(A, B) acrescenta B ao fim de A.";
    long_text(length, limit):
        "this text has {length} characters, and a cadeia holds {limit}",
        "este texto tem {length} caracteres, e uma cadeia guarda {limit}";
    whole_array(name):
        "{name} is a whole array, and one value is needed here",
        "{name} é um vetor inteiro, e aqui é preciso um valor só";
    array_passed(): "an array cannot be passed or returned", "um vetor não pode ser passado nem retornado";
    pass_its_address():
        "Name one element, as in V[0], or use a ponteiro and ender(V).",
        "Indique um elemento, como em V[0], ou use um ponteiro e ender(V).";
    not_an_array(name): "{name} is not an array", "{name} não é um vetor";
    index_count(name, wanted, given):
        "{name} takes {wanted} index(es), not {given}",
        "{name} recebe {wanted} índice(s), não {given}";
    indices_with_commas(): "Separate them with commas: M[I, J].", "Separe-os com vírgulas: M[I, J].";
    indices_in_brackets(): "An array's indices go in square brackets.", "Os índices de um vetor vão entre colchetes.";
    gives_no_value(name): "{name} is a procedure, and gives no value", "{name} é um procedimento e não dá um valor";
    only_functions_return(): "Only a func gives a value.", "Só uma func dá um valor.";
    never_returns(): "this function has no retorne", "esta função não tem um retorne";
    add_retorne():
        "A function gives its value with retorne, on every way through it.",
        "Uma função dá seu valor com retorne, em todos os caminhos.";

    // Modules
    no_prog(): "no file has a prog", "nenhum arquivo tem um prog";
    second_prog(file): "there is already a prog, in {file}", "já existe um prog, em {file}";
    one_prog(): "A program has one prog among all its files.", "Um programa tem um só prog em todos os seus arquivos.";
    public_twice(name, file): "{name} is already publico in {file}", "{name} já é publico em {file}";
    make_one_private(): "Rename one, or make it privado.", "Renomeie um deles, ou torne-o privado.";
    no_such_public(name):
        "no other file has a publico variable {name}",
        "nenhum outro arquivo tem uma variável publico {name}";
    add_the_file(): "Add the file that declares it.", "Acrescente o arquivo que a declara.";
    is_private(file):
        "{file} has one, but keeps it to itself: make it publico there.",
        "{file} tem esse nome, mas só para si: torne-o publico lá.";
    declare_externo(file):
        "It is publico in {file}: declare it here with externo.",
        "Ele é publico em {file}: declare-o aqui com externo.";
    externo_differs(name, own, file, here):
        "{name} is {own} in {file}, but {here} here",
        "{name} é {own} em {file}, mas {here} aqui";
    linked_to_file(name, user, home): "link {name}: {user} → {home}", "liga {name}: {user} → {home}";
    linked_from_library(name): "link {name} from the library", "liga {name}, da biblioteca";

    // Run-time checks
    index_out_of_range(index, last):
        "the index {index} is outside the array, whose indices are 0 to {last}",
        "o índice {index} está fora do vetor, cujos índices vão de 0 a {last}";
    indices_start_at_zero():
        "An array of N elements has the indices 0 to N - 1.",
        "Um vetor de N elementos tem os índices de 0 a N - 1.";
    wild_pointer(address):
        "this pointer holds {address}, where there is no variable",
        "este ponteiro contém {address}, onde não há variável";
    stack_full():
        "the stack is full: there is no room for this call",
        "a pilha está cheia: não há espaço para esta chamada";
    endless_recursion():
        "Look for a recursion that never reaches its base case, or for large local arrays.",
        "Procure uma recursão que nunca chega ao caso base, ou vetores locais grandes.";
    text_too_long(limit):
        "the string would be longer than the {limit} characters that a cadeia holds",
        "a cadeia passaria dos {limit} caracteres que cabem nela";
    ended_without_result():
        "the function reached its end without a retorne",
        "a função chegou ao fim sem um retorne";
}
