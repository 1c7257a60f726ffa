//! What the page itself says. Both wordings are required, so a missing one does not compile.

use std::fmt::Display;

use compiler_core::{Locale, TokenKind};
use leptos::prelude::*;

use crate::session::Session;

/// A fixed piece of text.
#[derive(Clone, Copy, PartialEq)]
pub struct Phrase(&'static str, &'static str);

impl Session {
    pub fn text(self, Phrase(english, portuguese): Phrase) -> &'static str {
        self.locale.get().pick(english, portuguese)
    }

    /// Text that follows the locale, for use in a view.
    pub fn label(self, phrase: Phrase) -> impl Fn() -> &'static str + Copy + Send + Sync + 'static {
        move || self.text(phrase)
    }
}

macro_rules! phrases {
    ($($name:ident: $english:literal, $portuguese:literal;)*) => {
        $(pub const $name: Phrase = Phrase($english, $portuguese);)*
    };
}

macro_rules! sentences {
    ($($name:ident($($parameter:ident),*): $english:literal, $portuguese:literal;)*) => {
        $(pub fn $name(locale: Locale, $($parameter: &dyn Display),*) -> String {
            std::fmt::format(locale.pick(format_args!($english, $($parameter = $parameter),*), format_args!($portuguese, $($parameter = $parameter),*)))
        })*
    };
}

phrases! {
    // Toolbar
    LANGUAGE: "Language", "Linguagem";
    EXAMPLE: "Example", "Exemplo";
    EXAMPLES: "Examples", "Exemplos";
    YOUR_PROGRAMS: "Your programs", "Seus programas";
    NEW_PROGRAM: "New program", "Novo programa";
    UNSAVED: "Untitled", "Sem título";
    GENERATED_CODE: "Generated code", "Código gerado";
    CORRECTED: "Corrected", "Corrigido";
    CORRECTED_HINT: "The book's code, with its errors mended", "O código do livro, com os erros corrigidos";
    AS_PRINTED: "As printed", "Como impresso";
    AS_PRINTED_HINT: "The book's code exactly, errors included", "O código exato do livro, com os erros";
    SYNTAX: "Assembler syntax", "Sintaxe do montador";
    NASM: "NASM", "NASM";
    NASM_HINT: "The current edition, for a .COM file", "A edição atual, para um arquivo .COM";
    TASM: "TASM", "TASM";
    TASM_HINT: "The 2002 edition, for an .EXE file", "A edição de 2002, para um arquivo .EXE";
    OTHER_LOCALE: "PT", "EN";
    OTHER_LOCALE_HINT: "Mudar para português", "Switch to English";
    CANNOT_SAVE:
        "This browser's storage is full or blocked, so your program is not being saved. Copy it before you leave.",
        "O armazenamento deste navegador está cheio ou bloqueado, e seu programa não está sendo salvo. Copie-o antes de sair.";

    // Panes
    PANES: "Panes", "Painéis";
    SOURCE: "Source", "Código-fonte";
    SOURCE_TAB: "Source", "Fonte";
    SOURCE_TEXT: "Source text", "Texto do código-fonte";
    PROBLEMS: "Problems", "Problemas";
    TOKENS: "Tokens", "Tokens";
    TRACE: "Parse trace", "Análise sintática";
    TRACE_TAB: "Trace", "Análise";
    ASSEMBLY: "Assembly", "Assembly";
    MACHINE: "Machine", "Máquina";
    CONSOLE: "Console", "Console";
    CONSOLE_EMPTY: "What the program writes appears here.", "O que o programa escreve aparece aqui.";
    CONSOLE_CUT: "Earlier text is gone: the console keeps its last 1 MiB.", "O texto anterior se foi: o console guarda o último 1 MiB.";
    INPUT: "Input", "Entrada";
    TYPE_A_LINE: "Type, then press Enter", "Digite e tecle Enter";
    PRESS_A_KEY: "Press a key", "Aperte uma tecla";
    SEND: "Enter", "Enter";
    MATCH: "match", "consome";
    EMIT: "emit", "emite";
    DECLARE: "declare", "declara";
    ERROR: "error", "erro";
    NO_RULE: "The grammar rule at work appears here.", "A regra da gramática em uso aparece aqui.";
    SCAFFOLDING: "scaffolding", "andaime";
    SCAFFOLDING_HINT: "Added by Cradle, to make a program of what the compiler prints", "Acrescentado pelo Cradle, para fazer um programa do que o compilador imprime";
    RUNTIME: "runtime routines", "rotinas de apoio";
    FIX: "fix", "correção";
    AT_RISK: "risk", "risco";
    BREAKPOINT_HINT: "Set or clear a breakpoint (F9)", "Marcar ou desmarcar um ponto de parada (F9)";
    VARIABLES: "Variables", "Variáveis";
    START_VALUES: "start values", "valores iniciais";
    REGISTERS: "Registers", "Registradores";
    MORE: "more", "mais";
    FEWER: "fewer", "menos";
    CALLS: "Calls", "Chamadas";
    STACK: "Stack", "Pilha";
    EMPTY: "empty", "vazia";
    MEMORY: "Memory", "Memória";
    NO_MACHINE: "The machine is loaded once the program has no errors.", "A máquina é carregada quando o programa não tem erros.";
    WHOLE_NUMBER: "Type a whole number.", "Digite um número inteiro.";

    // Controls
    CONTROLS: "Controls", "Controles";
    RESTART: "Restart", "Reiniciar";
    RESTART_HINT: "Back to the start, forgetting the input", "Volta ao início e esquece a entrada";
    REWIND: "Rewind", "Rebobinar";
    REWIND_HINT: "Back to the last breakpoint, or the start", "Volta ao último ponto de parada, ou ao início";
    BACK: "Back", "Voltar";
    BACK_HINT: "Undo one step", "Desfaz um passo";
    STEP: "Step", "Passo";
    STEP_HINT: "Take one step, following calls", "Dá um passo, entrando nas chamadas";
    OVER: "Over", "Por cima";
    OVER_HINT: "Take one step, letting a call finish", "Dá um passo, deixando a chamada terminar";
    OUT: "Out", "Sair";
    OUT_HINT: "Finish the current call", "Termina a chamada atual";
    RUN: "Run", "Executar";
    RUN_HINT: "Run to the next breakpoint, or the end", "Executa até o próximo ponto de parada, ou até o fim";
    STOP: "Stop", "Parar";
    STOP_HINT: "Pause where it is", "Pausa onde estiver";
    STRIDE: "Size of a step", "Tamanho do passo";
    BY_INSTRUCTION: "by instruction", "por instrução";
    BY_STATEMENT: "by statement", "por comando";
    INTO_RUNTIME: "into runtime", "nas rotinas";
    TIMELINE: "Timeline", "Linha do tempo";

    // Narration
    NEXT: "Next:", "A seguir:";
    BREAKPOINT: "Breakpoint.", "Ponto de parada.";
    RUNNING: "Running…", "Executando…";
    WAITING: "Waiting:", "Esperando:";
    TYPE_IN_CONSOLE: "the program needs input. Type it in the console.", "o programa precisa de um dado. Digite-o no console.";
    HALTED: "Halted:", "Terminou:";
    FAULT: "Fault:", "Falha:";
    CANNOT_RUN: "Cannot run:", "Não dá para executar:";
    NOT_IN_LISTING: "The listing has no such line: this is decoded from memory.", "A listagem não tem esta linha: ela foi decodificada da memória.";
}

sentences! {
    unknown_language(id):
        "The link names a language, “{id}”, that Cradle does not have. Choose one from the list.",
        "O link cita uma linguagem, “{id}”, que o Cradle não tem. Escolha uma na lista.";
    line_number(line): "line {line}", "linha {line}";
    line_count(count): "{count} lines", "{count} linhas";
    and_more(count): "and {count} more", "e mais {count}";
    start_value_of(name): "Start value of {name}", "Valor inicial de {name}";
    was(value): "was {value}", "era {value}";
    run_step(step): "Run · step {step}", "Execução · passo {step}";
    written_by(rule, line): "Written by {rule} for line {line}.", "Escrita por {rule} para a linha {line}.";
    inside(routine): "Inside {routine}.", "Dentro de {routine}.";
    ended_after(steps): "the program ended after {steps} steps.", "o programa acabou depois de {steps} passos.";
}

pub fn token_kind(kind: TokenKind) -> Phrase {
    match kind {
        TokenKind::Keyword => Phrase("keyword", "reservada"),
        TokenKind::Name => Phrase("name", "nome"),
        TokenKind::Number => Phrase("number", "número"),
        TokenKind::Text => Phrase("text", "texto"),
        TokenKind::Register => Phrase("register", "registrador"),
        TokenKind::Symbol => Phrase("symbol", "símbolo"),
        TokenKind::Invalid => Phrase("invalid", "inválido"),
        // The grammar's own terms, which the Portuguese edition keeps.
        operator => Phrase(operator.id(), operator.id()),
    }
}

/// A count with its thousands set apart.
pub fn grouped(locale: Locale, count: u64) -> String {
    match count {
        ..1000 => count.to_string(),
        _ => format!("{}{}{:03}", grouped(locale, count / 1000), locale.pick(',', '.'), count % 1000),
    }
}
