//! What came of things from outside and, where that went wrong, how to mend it.

use compiler_core::{Diagnostic, Locale, Position};
use cradle_lessons::LessonError;

use super::sentences;
use crate::state::backup::{Restored, Unreadable};

/// A `reason` is the bridge's word: `large`, `version`, `address`, an HTTP status, or nothing.
#[derive(Clone, PartialEq)]
pub enum Notice {
    UnknownLanguage(String),
    UnknownTarget(String),
    BadLink(String),
    NoLesson {
        address: String,
        reason: String,
    },
    FaultyLesson(LessonError),
    NotText(String),
    /// The first warning about how a file was read, and how many others there are.
    Decoding {
        name: String,
        place: Position,
        warning: Diagnostic,
        others: usize,
    },
    BadBackup(String, Unreadable),
    Restored(Restored),
    NoExtras,
}

impl Notice {
    pub fn text(&self, locale: Locale) -> String {
        match self {
            Self::UnknownLanguage(id) => unknown_language(locale, id),
            Self::UnknownTarget(id) => unknown_target(locale, id),
            Self::BadLink(reason) => match reason.as_str() {
                "large" => link_too_large(locale),
                "version" => link_too_new(locale),
                _ => link_damaged(locale),
            },
            Self::NoLesson { address, reason } => match reason.as_str() {
                "large" => lesson_too_large(locale, address),
                "address" => not_an_address(locale, address),
                "404" | "410" => lesson_missing(locale, address),
                "" => lesson_unreachable(locale, address),
                status => lesson_refused(locale, address, &status),
            },
            Self::FaultyLesson(error) => faulty_lesson(locale, &error.line, &error.message.get(locale)),
            Self::NotText(name) => not_text(locale, name),
            Self::Decoding { name, place, warning, others } => {
                let help = warning.help.as_ref().map(|help| help.text(locale)).unwrap_or_default();
                let first = in_file(locale, name, &place.line, &place.column, &warning.message.text(locale), &help);
                if *others == 0 { first } else { first + &more_like_it(locale, others) }
            }
            Self::BadBackup(name, Unreadable::Damaged) => backup_damaged(locale, name),
            Self::BadBackup(name, Unreadable::LaterVersion) => backup_too_new(locale, name),
            Self::Restored(Restored { new_programs, lessons, draft_was_left }) => {
                let counts = restored(locale, new_programs, lessons);
                if *draft_was_left { counts + &draft_left(locale) } else { counts }
            }
            Self::NoExtras => super::NO_EXTRAS.get(locale).into(),
        }
    }
}

sentences! {
    unknown_target(id):
        "This link asks for a processor called “{id}”. Cradle has 8086 and 68000, and is showing the 8086.",
        "Este link pede um processador chamado “{id}”. O Cradle tem 8086 e 68000, e está mostrando o 8086.";
    unknown_language(id):
        "The link names a language, “{id}”, that Cradle does not have. Choose one from the list.",
        "O link cita uma linguagem, “{id}”, que o Cradle não tem. Escolha uma na lista.";
    link_damaged():
        "This link is damaged, or was cut short. Ask for the whole link again.",
        "Este link está danificado ou incompleto. Peça o link inteiro de novo.";
    link_too_large():
        "This link unpacks to more than the limit of 1 MiB, so it was not opened.",
        "Descompactado, este link passa do limite de 1 MiB, e por isso não foi aberto.";
    link_too_new():
        "This link was made by a later version of Cradle. Reload the page while online.",
        "Este link foi feito por uma versão mais nova do Cradle. Recarregue a página com acesso à internet.";
    lesson_too_large(address):
        "The lesson at {address} is larger than the limit of 1 MiB.",
        "A lição em {address} passa do limite de 1 MiB.";
    not_an_address(address):
        "“{address}” is not a lesson's address, which starts with https:// or http://.",
        "“{address}” não é o endereço de uma lição, que começa com https:// ou http://.";
    lesson_missing(address):
        "There is no lesson at {address}: the file is missing. Check the address.",
        "Não há lição em {address}: o arquivo não existe. Confira o endereço.";
    lesson_refused(address, status):
        "The host refused to give the lesson at {address} (HTTP {status}). Download the file and use Open.",
        "O servidor se recusou a entregar a lição em {address} (HTTP {status}). Baixe o arquivo e use Abrir.";
    lesson_unreachable(address):
        "The lesson at {address} could not be read: the network is down, or its host does not allow other sites to read it (CORS). Download the file and use Open.",
        "Não foi possível ler a lição em {address}: a rede caiu, ou o servidor não deixa outros sites lerem o arquivo (CORS). Baixe o arquivo e use Abrir.";
    faulty_lesson(line, message): "Line {line} of the lesson: {message}.", "Linha {line} da lição: {message}.";
    in_file(name, line, column, message, help):
        "“{name}”, line {line}, column {column}: {message}. {help}",
        "“{name}”, linha {line}, coluna {column}: {message}. {help}";
    more_like_it(count): " Others like it: {count}.", " Outros iguais: {count}.";
    backup_damaged(name):
        "“{name}” is damaged, or was cut short, so nothing was added. Use another copy of it.",
        "“{name}” está danificado ou incompleto, e nada foi acrescentado. Use outra cópia dele.";
    backup_too_new(name):
        "“{name}” was made by a later version of Cradle. Reload the page while online.",
        "“{name}” foi feito por uma versão mais nova do Cradle. Recarregue a página com acesso à internet.";
    restored(programs, lessons):
        "Your work is back. Programs added to “Your programs”: {programs}. Lessons with progress: {lessons}.",
        "Seu trabalho está de volta. Programas acrescentados a “Seus programas”: {programs}. Lições com progresso: {lessons}.";
    draft_left():
        " The file's draft of a lesson was left out, since this browser has another.",
        " O rascunho de lição do arquivo ficou de fora, pois este navegador tem outro.";
    not_text(name):
        "“{name}” was not opened: it is binary, or larger than 1 MiB. Open the program's source, saved as plain text.",
        "“{name}” não foi aberto: é binário, ou tem mais de 1 MiB. Abra o código-fonte do programa, salvo como texto simples.";
}
