//! What the lesson reader and the grader say.

use std::fmt::Display;

use compiler_core::{Locale, Message};
use serde::{Deserialize, Serialize};

/// Something to tell the user, in both of Cradle's locales.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Text {
    english: String,
    portuguese: String,
}

impl Text {
    /// The text in one locale.
    pub fn get(&self, locale: Locale) -> &str {
        locale.pick(&self.english, &self.portuguese)
    }

    pub(crate) fn new(wording: impl Fn(Locale) -> String) -> Self {
        Self { english: wording(Locale::English), portuguese: wording(Locale::Portuguese) }
    }

    pub(crate) fn verbatim(text: impl Display) -> Self {
        Self::new(|_| text.to_string())
    }

    pub(crate) fn at_line(line: usize, message: &Message) -> Self {
        Self::new(|locale| format!("{} {line}: {}", locale.pick("line", "linha"), message.text(locale)))
    }
}

macro_rules! wording {
    ($($name:ident($($parameter:ident),*): $english:literal, $portuguese:literal;)*) => {
        $(pub(crate) fn $name($($parameter: &dyn Display),*) -> Text {
            Text { english: format!($english $(, $parameter = $parameter)*), portuguese: format!($portuguese $(, $parameter = $parameter)*) }
        })*
    };
}

wording! {
    too_large(limit): "the lesson is over the limit of {limit} MiB", "a lição passa do limite de {limit} MiB";
    no_header():
        "a lesson starts with a line of ---, then “cradle-lesson: 2”, “title: …”, and another ---",
        "uma lição começa com uma linha ---, depois “cradle-lesson: 2”, “title: …” e outra linha ---";
    later_version(version):
        "this lesson is in version {version} of the format, and this Cradle reads versions 1 and 2",
        "esta lição está na versão {version} do formato, e este Cradle lê as versões 1 e 2";
    no_steps(): "the lesson has no steps: start each with a heading, “## Title”", "a lição não tem passos: comece cada um com um título, “## Título”";
    before_first_step():
        "this stands before the first step: start that with a heading, “## Title”",
        "isto vem antes do primeiro passo: comece-o com um título, “## Título”";
    open_section(): "this section is never closed: end it with a line of :::", "esta seção nunca é fechada: termine-a com uma linha de :::";
    open_choice():
        "expected the words for both editions on one line, as in {{{{AX||D0}}}}",
        "eram esperadas as palavras das duas edições numa linha só, como em {{{{AX||D0}}}}";
    open_block(): "this block is never closed: end it with a line like its first", "este bloco nunca é fechado: termine-o com uma linha como a primeira";
    not_a_setting(): "expected a setting, “name: value”", "era esperada uma configuração, “nome: valor”";
    unknown_setting(name, known): "“{name}” is not a setting here; these are: {known}", "“{name}” não é uma configuração aqui; estas são: {known}";
    bad_value(value, form): "“{value}” will not do here; expected: {form}", "“{value}” não serve aqui; era esperado: {form}";
    missing(what): "this needs “{what}”", "aqui falta “{what}”";
    not_an_exercise(): "this belongs to an exercise: add “exercise: …” to the step", "isto é de um exercício: acrescente “exercise: …” ao passo";
    id_twice(id): "two exercises have the id “{id}”", "dois exercícios têm o id “{id}”";
    not_found(text): "the program has no “{text}” there", "o programa não tem “{text}” ali";
    solution_fails(): "the solution does not pass this exercise's checks", "a solução não passa nos testes deste exercício";
    starter_passes(): "the starter already passes this exercise's checks", "o código inicial já passa nos testes deste exercício";
    no_answer(): "the program does not run to an answer", "o programa não chega a uma resposta";
    step_limit(limit): "still running at the limit of {limit} steps", "ainda rodava no limite de {limit} passos";
    output_limit(limit): "still printing at the limit of {limit} MiB", "ainda imprimia no limite de {limit} MiB";
    too_slow(steps):
        "stopped after {steps} steps, since its repeated string instructions (REP) took too long",
        "interrompido depois de {steps} passos, pois suas instruções repetidas (REP) demoraram demais";
    output_cut(limit): "more than {limit} MiB of output", "mais de {limit} MiB de saída";
    wants_input(): "waits for more input than there is", "espera mais entrada do que há";
    nothing(): "(nothing)", "(nada)";
    runs_to_end(): "a program that runs to its end", "um programa que rode até o fim";
    rejected(): "an error in the program", "um erro no programa";
    accepted(): "the compiler accepted it", "o compilador o aceitou";
    only_for_compilers():
        "“program” and “rejected” belong to the checks of “exercise: compiler”",
        "“program” e “rejected” são dos testes de “exercise: compiler”";
    another_answer(): "another answer", "outra resposta";
    a_fault(): "a fault", "uma falha";
    a_fault_with(words): "a fault that says “{words}”", "uma falha que diga “{words}”";
    an_error_with(words): "an error that says “{words}”", "um erro que diga “{words}”";
    ran_to_its_end(): "it ran to its end", "ele rodou até o fim";
    at_most_steps(count): "at most {count} steps", "no máximo {count} passos";
    at_most_bytes(count): "at most {count} bytes", "no máximo {count} bytes";
    steps(count): "{count} steps", "{count} passos";
    bytes(count): "{count} bytes", "{count} bytes";
    failed(input, expected, actual):
        "failed: given [{input}], expected [{expected}], got [{actual}]",
        "falhou: com [{input}], era esperado [{expected}], veio [{actual}]";

    error_stands_alone():
        "a program with an error does not run, so a check with “error” can expect nothing else",
        "um programa com erro não roda, e por isso um teste com “error” não pode esperar mais nada";
    hide_a_check():
        "here “hidden” is for a question; to hide a check, put it inside that check",
        "aqui “hidden” é para perguntas; para ocultar um teste, ponha-o dentro do teste";
    option_needs_a_reason():
        "an option needs its text, then a line of ---, then why it is right or wrong",
        "uma opção precisa do texto, depois de uma linha ---, e depois do motivo de estar certa ou errada";
    too_few_options(): "this question needs two “option” blocks or more", "esta pergunta precisa de dois blocos “option” ou mais";
    no_right_option():
        "no option is the right one: start its block with “option right”",
        "nenhuma opção é a certa: comece o bloco dela com “option right”";
    picture_needs_words():
        "this picture needs a description for those who cannot see it, as in ![A stack of three words](stack.png)",
        "esta figura precisa de uma descrição para quem não pode vê-la, como em ![Uma pilha de três palavras](pilha.png)";
    cannot_take_out():
        "what is hidden here could not be taken out: keep each block whole within an edition's section",
        "não foi possível retirar o que está oculto aqui: mantenha cada bloco inteiro dentro da seção de uma edição";

    no_exercises(): "the lesson has no exercises", "a lição não tem exercícios";
    fails_its_solution(id, failure):
        "nothing was graded, since the solution of exercise '{id}' {failure}. Mend the solution or its checks",
        "nada foi corrigido, pois a solução do exercício '{id}' {failure}. Conserte a solução ou os seus testes";
    nothing_to_mark_by(id):
        "nothing was graded, since the program of exercise '{id}' does not run to an answer",
        "nada foi corrigido, pois o programa do exercício '{id}' não chega a uma resposta";
    students_copy_cannot_mark(id):
        "nothing was graded, since this is the students' copy, and lacks the hidden checks of exercise '{id}'. Use the whole lesson",
        "nada foi corrigido, pois esta é a cópia dos alunos, sem os testes ocultos do exercício '{id}'. Use a lição completa";
    later_hand_in(version):
        "it is a hand-in of version {version}, which takes a later Cradle",
        "é uma entrega da versão {version}, que pede um Cradle mais novo";
    damaged_hand_in(): "it is a hand-in that is damaged or cut short: ask for it again", "é uma entrega danificada ou incompleta: peça-a de novo";
    other_lesson(id): "it is a hand-in for another lesson, “{id}”", "é uma entrega de outra lição, “{id}”";
    unknown_exercise(id): "it answers an exercise that the lesson does not have, “{id}”", "responde a um exercício que a lição não tem, “{id}”";
    not_text(): "it is a binary file, not text", "é um arquivo binário, não texto";
    not_an_answer(): "it is a document, not a program or a hand-in", "é um documento, não um programa nem uma entrega";
    another_answer_counts():
        "the student has another file for the same exercise, which counts instead",
        "o aluno tem outro arquivo para o mesmo exercício, que vale no lugar deste";
    fits_no_exercise(ids):
        "it could not be told which exercise this is for: end its name with one of {ids}",
        "não foi possível saber de que exercício ele é: termine o nome dele com um destes: {ids}";
    file_too_large(): "it is too large to be an answer", "é grande demais para ser uma resposta";
    damaged_zip(): "the zip is damaged or cut short: download it again", "o zip está danificado ou incompleto: baixe-o de novo";
    cannot_unpack():
        "it has a password, or is packed in an unusual way: unpack it first",
        "tem senha, ou foi compactado de um modo incomum: descompacte-o antes";
    inner_zip_too_large():
        "this zip unpacks to too much, or lies within too many others",
        "este zip é grande demais descompactado, ou está dentro de muitos outros";
    zip_refused(path, mebibytes, files):
        "{path} was not opened, since it unpacks to more than the limit of {mebibytes} MiB or {files} files. Unpack it, and give only the answers",
        "{path} não foi aberto, pois descompactado passa do limite de {mebibytes} MiB ou {files} arquivos. Descompacte-o e indique só as respostas";
}
