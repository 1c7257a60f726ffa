//! The sentences that tell what a compiler or a machine is doing. Code stands between backticks.

messages! {
    // Rows of the trace
    match_verb(): "match", "consome";
    emit_verb(): "emit", "emite";
    patch_verb(): "fill in", "completa";
    declare_verb(): "declare", "declara";
    error_verb(): "error", "erro";
    of_type(name): ": {name}", ": {name}";

    // Compiling
    the_keyword(): "the keyword", "a palavra-chave";
    the_name(): "the name", "o nome";
    the_number(): "the number", "o número";
    the_text(): "the text", "o texto";
    the_register(): "the register", "o registrador";
    the_operator(): "the operator", "o operador";
    the_sign(): "the sign", "o sinal";
    starts(rule): "The compiler starts with its first rule, `{rule}`.", "O compilador começa pela primeira regra, `{rule}`.";
    calls(caller, rule): "`{caller}` calls `{rule}`.", "`{caller}` chama `{rule}`.";
    sees_and_calls(caller, token, rule):
        "`{caller}` sees `{token}` next, and calls `{rule}` to read it.",
        "`{caller}` vê `{token}` à frente e chama `{rule}` para lê-lo.";
    sees_saves_and_calls(caller, token, rule):
        "`{caller}` sees `{token}`, so it has saved AX and calls `{rule}`.",
        "`{caller}` vê `{token}`, então guardou AX e chama `{rule}`.";
    consumes(rule, kind, token):
        "`{rule}` consumes {kind} `{token}`, and the lookahead moves on.",
        "`{rule}` consome {kind} `{token}`, e a leitura avança.";
    emits(rule, line): "`{rule}` writes `{line}`.", "`{rule}` escreve `{line}`.";
    emits_for(rule, line, text): "`{rule}` writes `{line}`, for `{text}`.", "`{rule}` escreve `{line}`, para `{text}`.";
    emits_label(rule, line):
        "`{rule}` writes the label `{line}`, which marks this place for a jump.",
        "`{rule}` escreve o rótulo `{line}`, que marca este lugar para um salto.";
    emits_save(rule, line, text):
        "`{rule}` writes `{line}`, so that the value of `{text}` waits on the stack.",
        "`{rule}` escreve `{line}`, para que o valor de `{text}` espere na pilha.";
    emits_fix(rule, line, erratum):
        "`{rule}` writes `{line}`, which mends the book's erratum “{erratum}”.",
        "`{rule}` escreve `{line}`, que corrige a errata “{erratum}” do livro.";
    emits_unfinished(rule, line):
        "`{rule}` writes `{line}`. The place is not known yet, so the operand is 00.",
        "`{rule}` escreve `{line}`. O lugar ainda não é conhecido, então o operando é 00.";
    patches(before, after):
        "The second pass knows the place now, and turns `{before}` into `{after}`.",
        "A segunda passada já conhece o lugar, e transforma `{before}` em `{after}`.";
    declares(rule, name): "`{rule}` puts `{name}` in the symbol table.", "`{rule}` põe `{name}` na tabela de símbolos.";
    declares_at(rule, name, place):
        "`{rule}` puts `{name}` in the symbol table, at {place}.",
        "`{rule}` põe `{name}` na tabela de símbolos, em {place}.";
    declares_line(number, place):
        "Line `{number}` goes in the symbol table: its code starts at {place}.",
        "A linha `{number}` entra na tabela de símbolos: seu código começa em {place}.";
    remarks(rule, remark): "`{rule}`: {remark}", "`{rule}`: {remark}";
    returns(rule, text, caller):
        "`{rule}` has read `{text}`, and returns to `{caller}`.",
        "`{rule}` leu `{text}` e volta para `{caller}`.";
    returns_type(rule, text, name, caller):
        "`{rule}` has read `{text}`, of type {name}, and returns to `{caller}`.",
        "`{rule}` leu `{text}`, do tipo {name}, e volta para `{caller}`.";
    returns_empty(rule, caller):
        "`{rule}` returns to `{caller}`, having read nothing.",
        "`{rule}` volta para `{caller}` sem ter lido nada.";
    finishes(rule): "`{rule}`, the first rule, is done.", "`{rule}`, a primeira regra, terminou.";
    finds_error(error): "The compiler finds an error: {error}.", "O compilador acha um erro: {error}.";

    // Running: a deed follows the instruction that does it
    instruction_does(instruction, deed): "`{instruction}` {deed}.", "`{instruction}` {deed}.";
    cannot_be_done(): "cannot be carried out", "não pode ser executada";
    named(name): "`{name}`", "`{name}`";
    cell(address): "word {address}", "a palavra {address}";
    memory_at(address): "memory at {address}", "a memória em {address}";
    the_accumulator(): "the accumulator", "o acumulador";
    value_from(value, place): "{value}, from {place}", "{value} (que {place} contém)";
    saved_value(value, text): "{value}, the value of `{text}`,", "{value}, o valor de `{text}`,";
    puts(value, place): "sets {place} to {value}", "faz {place} valer {value}";
    copies(value, place): "copies {value}, into {place}", "copia {value} para {place}";
    pushes(value): "puts {value} on the stack", "põe {value} na pilha";
    pops(value, place): "takes {value} off the stack, into {place}", "tira {value} da pilha, para {place}";
    swaps(first, second): "swaps {first} and {second}", "troca {first} e {second} de lugar";
    turns(place, old, new): "turns {place} from {old} into {new}", "muda {place} de {old} para {new}";
    works_out(left, sign, right, result, place):
        "works out {left} {sign} {right}, and leaves {result} in {place}",
        "calcula {left} {sign} {right} e leva {result} para {place}";
    divides(dividend, divisor, quotient, first, remainder, second):
        "divides {dividend} by {divisor}: {quotient} goes to {first}, and the remainder {remainder} to {second}",
        "divide {dividend} por {divisor}: {quotient} vai para {first}, e o resto {remainder} para {second}";
    compares(left, right):
        "compares {left} with {right}, and sets the flags for a jump",
        "compara {left} com {right} e ajusta as flags para um salto";
    sets_flags(value):
        "changes nothing, but sets the flags by the value {value}",
        "não muda nada, mas ajusta as flags pelo valor {value}";
    jumps_to(address): "goes on at {address}", "continua em {address}";
    jumps_since(reason): "jumps, since {reason}", "salta, pois {reason}";
    stays_since(reason): "does not jump, since {reason}", "não salta, pois {reason}";
    accumulator_is(value): "the accumulator is {value}", "o acumulador vale {value}";
    prints(value): "prints {value}", "imprime {value}";
    reads_into(name): "reads a number into `{name}`", "lê um número para `{name}`";
    reads_into_place(place): "reads a number into {place}", "lê um número para {place}";
    ends_program(): "ends the program", "encerra o programa";
    asks_dos(service): "asks the system to {service}", "pede ao sistema que {service}";
    print_character(): "print a character", "imprima um caractere";
    print_text(): "print the text at DX", "imprima o texto em DX";
    read_key(): "read a key", "leia uma tecla";
    read_line(): "read input into the buffer at DX", "leia a entrada para a área em DX";

    // Interpreting
    starts_from_zero(rule): "`{rule}` sees a sign, so it starts from 0.", "`{rule}` vê um sinal, então parte de 0.";
    gives(rule, value, text): "`{rule}` returns {value}, for `{text}`.", "`{rule}` devolve {value}, para `{text}`.";
    reads_number(rule, value): "`{rule}` reads the number {value}, and returns it.", "`{rule}` lê o número {value} e o devolve.";
    works_out_text(rule, text): "`{rule}` works out `{text}`.", "`{rule}` calcula `{text}`.";
    looks_up(rule, name, value): "`{rule}` looks `{name}` up, and returns {value}.", "`{rule}` consulta `{name}` e devolve {value}.";
    works_out_for(rule, left, sign, right, text):
        "`{rule}` works out {left} {sign} {right}, for `{text}`.",
        "`{rule}` calcula {left} {sign} {right}, para `{text}`.";
    assigns(rule, value, name): "`{rule}` gives `{name}` the value {value}.", "`{rule}` dá a `{name}` o valor {value}.";
}
