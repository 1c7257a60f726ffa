//! What the debugger says of start values, and how it labels the stack.

messages! {
    no_such_variable(name, known):
        "the program has no variable {name}; it has: {known}",
        "o programa não tem a variável {name}; ele tem: {known}";
    no_variables(): "none", "nenhuma";
    value_out_of_range(name, least, most):
        "{name} holds a whole number from {least} to {most}",
        "{name} guarda um número inteiro de {least} a {most}";
    saved(what): "saved {what}", "{what} guardado";
    loop_limit(): "limit of the FOR", "limite do FOR";
    loop_count(): "turns left of the DO", "voltas que faltam ao DO";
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
}
