//! What any scanner or parser may say.

messages! {
    expected(wanted, found):
        "expected {wanted}, but found {found}",
        "era esperado {wanted}, mas veio {found}";
    verbatim(text): "{text}", "{text}";
    quoted(text): "'{text}'", "'{text}'";
    end_of_text(): "the end of the text", "o fim do texto";
    either(first, second): "{first} or {second}", "{first} ou {second}";
    a_name(): "a name", "um nome";
    a_number(): "a number", "um número";
    did_you_mean(word): "Did you mean {word}?", "Você quis dizer {word}?";
    still_open(opener, line, closer):
        "The {opener} on line {line} is still open: close it with {closer}.",
        "O {opener} da linha {line} ainda está aberto: feche-o com {closer}.";
    left_over(found):
        "the program has ended, but {found} follows",
        "o programa já terminou, mas ainda vem {found}";
    remove_the_rest():
        "Remove the rest, or check whether something closed the program too early.",
        "Remova o resto, ou veja se algo fechou o programa cedo demais.";
    unknown_character(character):
        "the character {character} has no meaning in this language",
        "o caractere {character} não tem significado nesta linguagem";
    remove_it(): "Remove it.", "Remova-o.";
    plain_names():
        "Names are made of digits and the letters A to Z, without accents or '_'.",
        "Nomes são feitos de dígitos e das letras de A a Z, sem acentos nem '_'.";
    unclosed_comment(): "this comment is never closed", "este comentário nunca é fechado";
    close_comment(closer):
        "End it with {closer}. Comments nest, so each one inside it needs its own.",
        "Termine-o com {closer}. Comentários se aninham: cada um dentro dele precisa do seu.";
    number_too_large(largest):
        "this number is too large: the largest is {largest}",
        "este número é grande demais: o maior é {largest}";
    word_range():
        "A 16-bit word holds -32768 to 32767.",
        "Uma palavra de 16 bits guarda de -32768 a 32767.";
    number_wraps(written, read):
        "{written} does not fit a signed 16-bit word, and reads as {read}",
        "{written} não cabe numa palavra de 16 bits com sinal, e é lido como {read}";
    source_too_large(limit):
        "the source is over the limit of {limit} KiB",
        "o código-fonte passa do limite de {limit} KiB";
    nested_too_deep(limit):
        "this is nested deeper than the limit of {limit} levels",
        "isto passa do limite de {limit} níveis de aninhamento";
    flatten_it():
        "Split it into simpler steps.",
        "Divida-o em passos mais simples.";
    name_too_long(limit):
        "this name is longer than the limit of {limit} characters",
        "este nome passa do limite de {limit} caracteres";
    program_too_large(limit):
        "the program and its data are over the limit of one {limit} KiB segment",
        "o programa e seus dados passam do limite de um segmento de {limit} KiB";
    shorten_it(): "Make it shorter.", "Encurte-o.";
    undeclared_name(name): "{name} has not been declared", "{name} não foi declarado";
    duplicate_name(name, line):
        "{name} is already declared, on line {line}",
        "{name} já foi declarado, na linha {line}";
    rename_one(): "Rename or remove one of the two.", "Renomeie ou remova um dos dois.";
    too_many_files(limit):
        "this file is over the limit of {limit} for a program in this language",
        "este arquivo passa do limite de {limit} para um programa nesta linguagem";
    long_range():
        "32 bits hold -2147483648 to 2147483647.",
        "32 bits guardam de -2147483648 a 2147483647.";
    argument_count(name, wanted, given):
        "{name} takes {wanted} argument(s), not {given}",
        "{name} recebe {wanted} argumento(s), não {given}";
    end_of_line(): "the end of the line", "o fim da linha";

    // Habits from other languages
    assign_with_equals(): "Assign with '=' alone.", "Para atribuir, use só '='.";
    no_remainder():
        "There is no remainder operator: write a - a / b * b.",
        "Não há operador de resto: escreva a - a / b * b.";
    whole_numbers_only():
        "There are only whole numbers here, with no fraction.",
        "Aqui só há números inteiros, sem parte fracionária.";
    write_instead(text): "Write {text}.", "Escreva {text}.";
    no_power(): "There is no power operator: write a * a.", "Não há operador de potência: escreva a * a.";
    no_short_assignment(example):
        "Write the assignment in full, as in {example}.",
        "Escreva a atribuição por extenso, como em {example}.";
}
