//! The toolbar, the panes and the controls.

use super::{phrases, sentences};

phrases! {
    // Toolbar
    LANGUAGE: "Language", "Linguagem";
    EXAMPLE: "Example", "Exemplo";
    EXAMPLES: "Examples", "Exemplos";
    YOUR_PROGRAMS: "Your programs", "Seus programas";
    NEW_PROGRAM: "New program", "Novo programa";
    FROM_THE_LESSON: "From the lesson", "Da lição";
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
        "This browser's storage is full or blocked, so your program is not being saved. Use Download before you leave.",
        "O armazenamento deste navegador está cheio ou bloqueado, e seu programa não está sendo salvo. Use Baixar antes de sair.";
    PLAIN: "Plain", "Simples";
    PLAIN_HINT: "Every partial result goes through a temporary", "Todo resultado parcial passa por um temporário";
    OPTIMISED: "Optimised", "Otimizado";
    OPTIMISED_HINT: "Results stay in the accumulator where they can", "Os resultados ficam no acumulador quando podem";
    MENU: "Menu", "Menu";
    LESSONS: "Lessons", "Lições";
    OPEN: "Open", "Abrir";
    DOWNLOAD: "Download", "Baixar";
    SHARE: "Share", "Compartilhar";
    THEME: "Light or dark theme", "Tema claro ou escuro";
    PROJECTOR: "Projector text size", "Texto para projetor";
    HELP: "Help", "Ajuda";
    CLOSE: "Close", "Fechar";
    OPEN_IN_CRADLE: "Open in Cradle", "Abrir no Cradle";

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
    TYPE_A_LINE: "Type here", "Digite aqui";
    PRESS_A_KEY: "Press a key", "Aperte uma tecla";
    SEND: "Enter", "Enter";
    NO_RULE: "The grammar rule at work appears here.", "A regra da gramática em uso aparece aqui.";
    BLANK_LINE: "Blank line", "Linha em branco";
    SCAFFOLDING: "scaffolding", "andaime";
    SCAFFOLDING_HINT: "Added by Cradle, to make a program of what the compiler prints", "Acrescentado pelo Cradle, para fazer um programa do que o compilador imprime";
    RUNTIME: "runtime routines", "rotinas de apoio";
    FIX: "fix", "correção";
    AT_RISK: "risk", "risco";
    BREAKPOINT_HINT: "Set or clear a breakpoint (Alt+B / F9)", "Marcar ou desmarcar um ponto de parada (Alt+B / F9)";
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
    ADD_FILE: "Add a file", "Adicionar um arquivo";
    RENAME_FILE: "Rename this file", "Renomear este arquivo";
    REMOVE_FILE: "Remove this file", "Remover este arquivo";
    FILE_NAME: "File name", "Nome do arquivo";
    NAME_TAKEN: "Type a name that no other file has.", "Digite um nome que nenhum outro arquivo tenha.";
    SWITCH_LANGUAGE: "Press here to switch to it, keeping the text.", "Aperte aqui para trocar de linguagem e manter o texto.";
    LOOKAHEAD: "next", "próximo";
    SYMBOLS: "Symbols", "Símbolos";
    NO_SYMBOLS: "No name is in the table.", "Não há nomes na tabela.";
    TRACE_VIEW: "Parse trace", "Análise";
    READS_NOTHING: "(reads no tokens)", "(não lê tokens)";
    TREE: "Tree", "Árvore";
    GRAMMAR: "Grammar", "Gramática";
    TREE_DESCRIPTION: "Parse tree. The arrow keys pan it, and + and - zoom.", "Árvore sintática. As setas a movem, e + e - mudam o zoom.";
    PART_OF_TREE: "The tree is large, so only a part is drawn: the one that the timeline is in.", "A árvore é grande, então só uma parte é desenhada: aquela em que a linha do tempo está.";
    ZOOM_IN: "Zoom in", "Aproximar";
    ZOOM_OUT: "Zoom out", "Afastar";
    FIT: "Show the whole tree", "Mostrar a árvore inteira";
    DOWNLOAD_TREE: "Download the tree", "Baixar a árvore";
    NO_CODE: "An interpreter writes no code. These are the steps that it takes as it parses.", "Um interpretador não gera código. Estes são os passos que ele dá enquanto analisa.";
    UNFILLED: "flagged", "pendente";
    POINT_AT_INSTRUCTION: "Point at an instruction to see what it does.", "Aponte para uma instrução para ver o que ela faz.";
    COMPARE: "Compare", "Comparar";
    YOUR_LISTING: "Your compiler's listing", "A listagem do seu compilador";
    PASTE_LISTING: "Paste the assembly that your own compiler printed for this source.", "Cole o assembly que o seu compilador imprimiu para este código-fonte.";
    INPUT_FOR_BOTH: "Input for both, if any", "Entrada para os dois, se houver";
    MEND_SOURCE_FIRST: "The source has an error. Mend that first.", "O código-fonte tem um erro. Corrija-o antes.";
    SAME_LISTING: "Your listing is the book's.", "A sua listagem é a do livro.";
    OTHER_LISTING: "Your listing differs from the book's.", "A sua listagem difere da do livro.";
    THE_BOOK: "the book", "o livro";
    YOURS: "yours", "a sua";
    THE_COMPILER: "the compiler, for now", "por ora, o compilador";
    PARSER_CALLS: "The parser's call stack", "Pilha de chamadas do analisador";
    PARSER_NOTE: "Working", "Rascunho";
    NO_MACHINE_AT_ALL: "This chapter is about parsing: what it prints is not a program that a machine could run.", "Este capítulo trata da análise: o que ele imprime não é um programa que uma máquina possa executar.";
    GO_TO_ADDRESS: "Go to address", "Ir ao endereço";
    ADDRESS_FORMS: "Type a variable's name, or a hexadecimal address such as 0100 or 1000:0100.", "Digite o nome de uma variável, ou um endereço hexadecimal como 0100 ou 1000:0100.";
    CODE: "code", "código";
    VARIABLE: "variable", "variável";
    CONSTANT: "constant", "constante";
    TEMPORARY: "temporary", "temporário";
    JUST_READ: "read", "lida";
    JUST_WRITTEN: "written", "escrita";

    // Controls
    CONTROLS: "Controls", "Controles";
    RESTART: "Restart", "Reiniciar";
    RESTART_HINT: "Back to the start, forgetting the input", "Volta ao início e esquece a entrada";
    REWIND: "Rewind", "Rebobinar";
    REWIND_HINT: "Back to a breakpoint or the start of the run, then to the start of the compile", "Volta a um ponto de parada ou ao início da execução, depois ao início da compilação";
    BACK: "Back", "Voltar";
    BACK_HINT: "Undo one step", "Desfaz um passo";
    STEP: "Step", "Passo";
    STEP_HINT: "Take one step, following calls", "Dá um passo, entrando nas chamadas";
    OVER: "Over", "Por cima";
    OVER_HINT: "Take one step, letting a call or a rule finish", "Dá um passo, deixando a chamada ou a regra terminar";
    OUT: "Out", "Sair";
    OUT_HINT: "Finish the current call or rule", "Termina a chamada ou a regra atual";
    RUN: "Run", "Executar";
    RUN_HINT: "Run to the next breakpoint, or the end", "Executa até o próximo ponto de parada, ou até o fim";
    STOP: "Stop", "Parar";
    STOP_HINT: "Pause where it is", "Pausa onde estiver";
    STRIDE: "Size of a step", "Tamanho do passo";
    BY_INSTRUCTION: "by instruction", "por instrução";
    BY_STATEMENT: "by statement", "por comando";
    INTO_RUNTIME: "into runtime", "nas rotinas";
    TIMELINE: "Timeline", "Linha do tempo";
    PLAY: "Play", "Animar";
    PLAY_HINT: "Keep stepping, at the chosen pace", "Segue passo a passo, no ritmo escolhido";
    PAUSE: "Pause", "Pausar";
    BY_EVENT: "by event", "por evento";
    BY_TOKEN: "by token", "por token";
    BY_LINE: "by emitted line", "por linha emitida";
    PACE: "Pace of Play", "Ritmo da animação";
    SLOW: "slow", "lento";
    STEADY: "steady", "médio";
    FAST: "fast", "rápido";
    RUN_PHASE: "Run", "Execução";

    // Narration
    COMPILING: "Compiling:", "Compilando:";
    COMPILED: "Compiled:", "Compilado:";
    ONLY_PLACEHOLDERS: "this chapter's output cannot be run. Press Rewind, then Step, to watch the compiler.", "a saída deste capítulo não pode ser executada. Aperte Rebobinar e depois Passo para ver o compilador.";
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
    line_number(line): "line {line}", "linha {line}";
    line_count(count): "{count} lines", "{count} linhas";
    and_more(count): "and {count} more", "e mais {count}";
    start_value_of(name): "Start value of {name}", "Valor inicial de {name}";
    was(value): "was {value}", "era {value}";
    run_step(step): "Run · step {step}", "Execução · {step}";
    written_by(rule, line): "Written by {rule} for {line}.", "Escrita por {rule} ({line}).";
    inside(routine): "Inside {routine}.", "Dentro de {routine}.";
    ended_after(steps): "the program ended after {steps} steps.", "o programa acabou depois de {steps} passos.";
    compile_steps(count): "Compile · {count} steps", "Compilação · {count}";
    compile_step(step, count): "Compile · step {step} of {count}", "Compilação · {step} de {count}";
    called_from(place): "from {place}", "chamada: {place}";
    fold(pane): "Fold or unfold {pane}", "Recolher ou abrir {pane}";
    resize(pane): "Left edge of {pane}", "Borda esquerda de {pane}";
    looks_like(language): "This looks like another language: {language}.", "Isto parece ser outra linguagem: {language}.";
    first_difference(rule): "The first difference is in this rule: {rule}", "A primeira diferença está nesta regra: {rule}";
    behave_alike(facts): "On this input they behave alike: {facts}", "Com esta entrada, os dois se comportam igual: {facts}";
    behave_apart(book, theirs):
        "They were not seen to behave alike.\nThe book's: {book}\nYours: {theirs}",
        "Eles não se comportaram igual.\nO do livro: {book}\nO seu: {theirs}";
}
