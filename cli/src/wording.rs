//! What the command itself says, in the user's locale.

use std::fmt::Display;
use std::sync::LazyLock;

use compiler_core::Locale;

pub fn locale() -> Locale {
    static LOCALE: LazyLock<Locale> = LazyLock::new(|| {
        let tag = ["LC_ALL", "LC_MESSAGES", "LANG"]
            .iter()
            .find_map(|name| std::env::var(name).ok().filter(|tag| !tag.is_empty()));
        Locale::from_tag(&tag.unwrap_or_default())
    });
    *LOCALE
}

macro_rules! wording {
    ($($name:ident($($parameter:ident),*): $english:literal, $portuguese:literal;)*) => {
        $(pub fn $name($($parameter: impl Display),*) -> String {
            locale().pick(format!($english $(, $parameter = $parameter)*), format!($portuguese $(, $parameter = $parameter)*))
        })*
    };
}

wording! {
    error(): "error", "erro";
    warning(): "warning", "aviso";
    help(): "help", "ajuda";
    cannot_read(file, cause): "cannot read {file}: {cause}", "não foi possível ler {file}: {cause}";
    cannot_write(file, cause): "cannot write {file}: {cause}", "não foi possível gravar {file}: {cause}";
    not_text(file):
        "{file} is a binary file, not text: give the program's source",
        "{file} é um arquivo binário, não texto: indique o código-fonte do programa";
    would_overwrite(file):
        "{file} is the source: choose another name after -o",
        "{file} é o código-fonte: escolha outro nome depois de -o";
    unknown_language(id, known):
        "there is no language '{id}'; the languages are: {known}",
        "não existe a linguagem '{id}'; as linguagens são: {known}";
    one_file_only(language):
        "a program in '{language}' is a single file: give one at a time",
        "um programa em '{language}' é um arquivo só: indique um por vez";
    program_missing():
        "there is no program to compile: cradle run PROGRAM --grammar GRAMMAR",
        "não há programa para compilar: cradle run PROGRAMA --grammar GRAMÁTICA";
    grammar_goes_after_its_option():
        "a grammar is given beside a program: cradle run PROGRAM --grammar GRAMMAR",
        "uma gramática é indicada junto com um programa: cradle run PROGRAMA --grammar GRAMÁTICA";
    needs_a_grammar():
        "only a grammar can be written out as a compiler: give one with --grammar",
        "só uma gramática pode ser escrita como compilador: indique uma com --grammar";
    both_from_standard_input():
        "the program and the grammar cannot both come from standard input: save one in a file",
        "o programa e a gramática não podem vir ambos da entrada padrão: salve um deles num arquivo";
    does_not_apply(option, language):
        "{option} does not apply to '{language}': leave it out",
        "{option} não se aplica a '{language}': retire essa opção";
    printed_code_is_not_optimised():
        "--optimize would change the code that --as-printed asks for: leave one of them out",
        "--optimize mudaria o código que --as-printed pede: retire uma das duas opções";
    not_on_this_target(option, target):
        "{option} does not apply to the {target}: leave it out, or change --target",
        "{option} não se aplica ao {target}: retire essa opção, ou mude --target";
    looks_like_code_for(target):
        "this looks like assembly for the {target}: try --target {target}",
        "isto parece assembly do {target}: tente --target {target}";
    wrong_format(wanted, right):
        "this program can only be a .{right} file, not a .{wanted}: use --emit {right}",
        "este programa só pode ser um arquivo .{right}, não um .{wanted}: use --emit {right}";
    binary_to_terminal():
        "an executable is not text: name a file for it with -o",
        "um executável não é texto: indique um arquivo para ele com -o";
    bad_start_value():
        "expected a name, '=' and a whole number, as in --set x=5",
        "eram esperados um nome, '=' e um número inteiro, como em --set x=5";
    step_limit(limit):
        "the program was still running at the limit of {limit} steps",
        "o programa ainda rodava ao chegar ao limite de {limit} passos";
    raise_step_limit():
        "Look for a loop that never ends, or raise the limit with --max-steps.",
        "Procure um laço que nunca termina, ou aumente o limite com --max-steps.";
    input_ran_out():
        "the program needs input, but standard input has ended",
        "o programa precisa de dados, mas a entrada padrão acabou";
    give_input(): "Give it one value a line.", "Forneça um valor por linha.";
    output_cut(limit):
        "the output is over the limit of {limit} MiB, and only its end is kept",
        "a saída passa do limite de {limit} MiB, e só o fim dela é mantido";
    run_without_json(): "Run without --json to get all of it.", "Rode sem --json para obtê-la inteira.";
    looks_like(language):
        "this looks like a program in '{language}': try --lang {language}",
        "isto parece um programa em '{language}': tente --lang {language}";
    lesson_has_one_target(target):
        "the lesson is written for the {target} alone: leave out --target",
        "a lição foi escrita só para o {target}: retire --target";
    no_exercises(): "the lesson has no exercises", "a lição não tem exercícios";
    unknown_exercise(id, known):
        "the lesson has no exercise '{id}'; it has: {known}",
        "a lição não tem o exercício '{id}'; ela tem: {known}";
    passed(): "passed", "passou";
    not_answered(): "not answered", "sem resposta";
    other_lesson(id): "a hand-in for another lesson, '{id}'", "uma entrega de outra lição, '{id}'";
    not_counted(file, reason): "not counted: {file}: {reason}", "não contado: {file}: {reason}";
    nothing_to_grade():
        "found nothing to grade: give hand-in files or sources, or a folder or zip file that holds them",
        "não há nada para corrigir: indique entregas ou códigos-fonte, ou uma pasta ou um zip que os contenha";
    lesson_is_sound(file, steps, exercises):
        "{file}: sound (steps: {steps}, exercises: {exercises})",
        "{file}: em ordem (passos: {steps}, exercícios: {exercises})";
    no_site(folder):
        "a package holds Cradle's site, and {folder} is not one: unpack cradle-site.tar.gz, or build it with `cargo xtask dist`, and name its folder with --site",
        "um pacote contém o site do Cradle, e {folder} não é um: descompacte cradle-site.tar.gz, ou gere-o com `cargo xtask dist`, e indique a pasta com --site";
    picture_needs_a_host(address):
        "the picture at {address} is not in the package: save it beside the lesson, and name it by its file",
        "a figura em {address} não vai no pacote: salve-a ao lado da lição e indique-a pelo nome do arquivo";
    outside_the_folder(name):
        "{name} is outside the lesson's folder: move it in",
        "{name} está fora da pasta da lição: mova-o para dentro";
}
