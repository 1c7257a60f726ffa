//! Dialogs, lessons, the PC and the optimiser.

use super::{phrases, sentences};

phrases! {
    // Errata
    SHORTEST_CASE: "The shortest case", "O menor caso";
    TRY_BOTH: "It loads as printed. Run it, then switch to Corrected and run it again.", "Ele abre como impresso. Execute-o, troque para Corrigido e execute de novo.";
    LOAD_CASE: "Load this case", "Abrir este caso";
    AS_CORRECTED: "Yours does the same, so it is right where the book is wrong.", "O seu faz o mesmo: ele acerta onde o livro erra.";

    // The PC
    SCREEN: "Screen", "Tela";
    PIXELS: "The screen's pixels", "Os pixels da tela";
    ENLARGE: "Enlarge", "Ampliar";
    SHRINK: "Shrink", "Reduzir";
    KEYS: "Keys", "Teclas";
    KEYS_GO_HERE: "Keys go here", "Tecle aqui";
    ESCAPE_NAME: "Escape", "Esc";
    BACKSPACE_KEY: "Backspace", "Apagar";
    LEFT_KEY: "Left", "Esquerda";
    UP_KEY: "Up", "Cima";
    DOWN_KEY: "Down", "Baixo";
    RIGHT_KEY: "Right", "Direita";
    DISK: "Files on the disk", "Arquivos no disco";
    PORT_WRITES: "Writes to ports", "Escritas em portas";

    // The optimiser
    SAVINGS: "What the optimiser saves", "O que o otimizador poupa";
    BEFORE: "Before", "Antes";
    AFTER: "After", "Depois";
    INSTRUCTION_COUNT: "Instructions", "Instruções";
    BYTE_COUNT: "Bytes", "Bytes";
    STEP_COUNT: "Steps", "Passos";
    COUNTED_TO_THE_INPUT: "until it reads", "até a leitura";
    COUNTED_TO_A_LIMIT: "cut short", "interrompido";
    WHAT_RULES_DO: "What each rule does", "O que cada regra faz";
    OPTIMISER_RULES: "The optimiser's rules", "As regras do otimizador";
    ABOUT_RULES:
        "Each rule is tried on the whole listing, in this order, until none finds anything to do. A rule applies only where no register or flag that it leaves different can be read later.",
        "Cada regra é tentada na listagem toda, nesta ordem, até que nenhuma ache o que fazer. Uma regra só se aplica onde nenhum registrador ou flag que ela deixa diferente pode ser lido depois.";
    BECOMES: "becomes", "vira";

    // Both processors
    ABOUT_BOTH:
        "Bytes are those of the instructions below. Steps are those of the whole run, with the runtime's, for what has been typed in the console.",
        "Os bytes são os das instruções abaixo. Os passos são os da execução toda, com as rotinas de apoio, para o que foi digitado no console.";
    HAS_AN_ERROR: "has an error", "tem um erro";
    WHICH_EDITION: "Which edition of the book are you reading?", "Qual edição do livro você está lendo?";
    EDITION: "Edition of the book", "Edição do livro";
    PROCESSOR_OF_EACH_EDITION:
        "Either will do. Crenshaw's book uses the 68000, and its Portuguese edition the 8086.",
        "Qualquer um serve. O livro de Crenshaw usa o 68000, e a edição em português, o 8086.";
    THE_TRANSLATION: "In Portuguese (8086)", "Em português (8086)";
    THE_ORIGINAL: "In English (68000)", "Em inglês (68000)";

    // Downloads
    YOUR_SOURCE: "The source", "O código-fonte";
    WHOLE_ASSEMBLY: "Assembly, with scaffolding and runtime", "Assembly, com o código e as rotinas de apoio";
    DOS_PROGRAM: "A program for DOS or DOSBox", "Um programa para DOS ou DOSBox";
    S_RECORDS: "S-records, as EASy68K's simulator loads them", "S-records, como o simulador do EASy68K os carrega";
    SML_WORDS: "The Simpletron's 100 words", "As 100 palavras do Simpletron";
    ALL_WORK_HEADING: "A copy of all your work", "Uma cópia de todo o seu trabalho";
    ALL_WORK: "Your programs and your progress", "Seus programas e seu progresso";
    WHY_A_COPY:
        "A browser may erase what a site has saved: Safari does after seven days without a visit. Open reads this file back, here or on another device.",
        "O navegador pode apagar o que um site salvou: o Safari apaga depois de sete dias sem visita. O botão Abrir lê este arquivo de volta, aqui ou em outro aparelho.";

    // Help
    OR: " or ", " ou ";
    ALT_ON_A_MAC: "On a Mac, Alt is the Option key.", "No Mac, Alt é a tecla Option.";
    HOW_TO:
        "The timeline has two halves. In the first you step the compiler, and in the second the program that it wrote. Point at anything, or select it, to see it marked in the other panes. Click a value in the Machine pane to edit or watch it. Your text is saved in this browser as you type.",
        "A linha do tempo tem duas metades. Na primeira você acompanha o compilador; na segunda, o programa que ele gerou. Aponte para qualquer coisa, ou selecione-a, para vê-la marcada nos outros painéis. Clique num valor do painel Máquina para editá-lo ou vigiá-lo. Seu texto é salvo neste navegador enquanto você digita.";
    BREAKPOINT_KEY: "Set or clear a breakpoint, in the source or the listing", "Marca ou desmarca um ponto de parada, no código-fonte ou na listagem";
    ARROW_KEYS: "Move in a list or on the timeline, fold a rule, or resize a pane", "Anda numa lista ou na linha do tempo, recolhe uma regra ou redimensiona um painel";
    ESCAPE_KEY: "Clear the selection", "Desfaz a seleção";
    CREDITS:
        "After Jack Crenshaw's “Let's Build a Compiler”, in his original for the 68000 and Felipo Soranz's edition for the 8086; Simple and the Simpletron, by Harvey and Paul Deitel; and XODO, by Elias Torres. The 8086 is checked against Daniel Balsom's processor tests, and the 68000 against SingleStepTests/m68000, generated from MAME.",
        "Baseado em “Let's Build a Compiler”, de Jack Crenshaw, no original para o 68000 e na edição de Felipo Soranz para o 8086; em Simple e no Simpletron, de Harvey e Paul Deitel; e em XODO, de Elias Torres. O 8086 é conferido com os testes de processador de Daniel Balsom, e o 68000 com os de SingleStepTests/m68000, gerados a partir do MAME.";

    // The card, and saved programs
    CARD_HOW_TO: "Choose an example to put it in the editor.", "Escolha um exemplo para colocá-lo no editor.";
    NO_PROGRAMS: "There are none yet. What you type in the editor is saved here.", "Ainda não há nenhum. O que você digita no editor fica salvo aqui.";
    RENAME: "Rename", "Renomear";
    DUPLICATE: "Duplicate", "Duplicar";
    DELETE: "Delete", "Excluir";
    UNDO: "Undo", "Desfazer";
    PROGRAM_NAME: "Name of the program", "Nome do programa";

    // Grammars
    YOUR_GRAMMAR: "Your compiler, as a grammar", "O seu compilador, como gramática";
    COMPILER_IN_C: "Your compiler, in C", "O seu compilador, em C";
    COMPILER_IN_PASCAL: "Your compiler, in Free Pascal", "O seu compilador, em Free Pascal";
    DIAGRAMS_HOW_TO:
        "Follow a track from left to right. Round boxes are tokens, and square ones are rules. FIRST holds the tokens that a rule can start with, and FOLLOW those that can come after it. Open a set for the reasons.",
        "Siga um trilho da esquerda para a direita. Caixas redondas são tokens, e as quadradas são regras. FIRST tem os tokens com que uma regra pode começar, e FOLLOW, os que podem vir depois dela. Abra um conjunto para ver os motivos.";
    NO_DIAGRAMS: "The grammar cannot be read. Mend its errors first.", "Não é possível ler a gramática. Corrija os erros dela primeiro.";
    END_OF_PROGRAM: "the end", "o fim";
    CAN_BE_EMPTY: "The rule can finish without reading anything.", "A regra pode terminar sem ler nada.";
    EMPTY_SET: "nothing", "nada";

    // Sharing
    LINK: "Link", "Link";
    LINK_CARRIES: "The link holds the files, the switches, the input and this place on the timeline. Nothing is uploaded.", "O link contém os arquivos, as opções, a entrada e este ponto da linha do tempo. Nada é enviado a um servidor.";
    LINK_WITH_LESSON: "The link holds the lesson, the files, the input and this place on the timeline. Nothing is uploaded.", "O link contém a lição, os arquivos, a entrada e este ponto da linha do tempo. Nada é enviado a um servidor.";
    INCLUDE_THE_EDITOR: "Also give out what is in the editor, which may be a solution", "Incluir também o que está no editor, que pode ser uma solução";
    TOO_LARGE_TO_SHARE: "A link holds at most 1 MiB. Download the files instead.", "Um link comporta no máximo 1 MiB. Baixe os arquivos.";
    EMBED: "Embed in a page", "Incorporar numa página";
    EMBED_THEME: "Theme of the embed", "Tema da incorporação";
    EMBED_LOCALE: "Locale of the embed", "Idioma da incorporação";
    READERS_THEME: "Reader's theme", "Tema do leitor";
    READERS_LOCALE: "Reader's locale", "Idioma do leitor";
    LIGHT: "Light", "Claro";
    DARK: "Dark", "Escuro";
    ENGLISH: "English", "English";
    PORTUGUESE: "Português", "Português";
    READ_ONLY: "Read-only", "Somente leitura";
    COPY: "Copy", "Copiar";
    COPIED: "Copied.", "Copiado.";
    KEEP_ANSWERS: "Keep answers for good", "Guardar as respostas de vez";
    COPY_LISTING: "Copy the listing", "Copiar a listagem";
    COPY_TRACE: "Copy the trace", "Copiar a análise";
    CANNOT_COPY: "The clipboard is blocked.", "A área de transferência está bloqueada.";
    NO_EXTRAS:
        "A part of Cradle could not be downloaded. Check the connection and try again, or reload the page.",
        "Não foi possível baixar uma parte do Cradle. Verifique a conexão e tente de novo, ou recarregue a página.";
    COPY_BY_HAND: "The clipboard is blocked: select the text and copy it.", "A área de transferência está bloqueada: selecione o texto e copie.";

    // Lessons
    TOUR_OFFER:
        "Cradle shows a compiler turning a program into assembly, and a machine running it. Press Run.",
        "O Cradle mostra um compilador traduzindo um programa, e uma máquina rodando o resultado. Aperte Executar.";
    START_TOUR: "Take the tour", "Fazer o tour";
    NOT_NOW: "Not now", "Agora não";
    LESSON: "Lesson", "Lição";
    READ_CHAPTER: "Read the text", "Ler o texto";
    CLOSE_LESSON: "Close the lesson", "Fechar a lição";
    PREVIOUS_STEP: "Previous", "Anterior";
    NEXT_STEP: "Next", "Próximo";
    FINISH: "Finish", "Concluir";
    CHECK: "Check", "Verificar";
    YOUR_ANSWER: "Your answer", "Sua resposta";
    START_OVER: "Start this exercise over", "Recomeçar este exercício";
    PASSED: "Right. Well done!", "Certo. Muito bem!";
    PASSED_AFTER_LOOKING: "Right, with the solution's help.", "Certo, com a ajuda da solução.";
    HINT: "Hint", "Dica";
    SOLUTION: "Solution", "Solução";
    LOOKING_IS_RECORDED: "Hints come one at a time. What you look at is noted in your progress", "As dicas vêm uma de cada vez. O que você consulta fica anotado no seu progresso";
    ANSWER_FIRST: "Type your answer first.", "Digite a sua resposta primeiro.";
    RUN_TO_THE_MOMENT: "Run to the moment that decides it", "Executar até o momento decisivo";
    TRIED_ON: "Program", "Programa";
    EXPECTED: "Expected", "Esperado";
    ACTUAL: "Actual", "Obtido";
    DEBUG_RUN: "Step through this run", "Depurar esta execução";
    CHOOSE_FIRST: "Choose an option first.", "Escolha uma opção primeiro.";
    NOT_THAT_ONE: "Not that one.", "Não é essa.";
    MARKED_LATER: "Your answer is kept, and is marked after you hand it in.", "A sua resposta fica guardada, e é corrigida depois da entrega.";
    FAILS_A_HIDDEN_CHECK:
        "Not yet: a hidden check failed. Try your answer on other cases.",
        "Ainda não: um teste oculto falhou. Experimente a sua resposta em outros casos.";
    HAND_IN: "Hand in", "Entregar";
    YOUR_NAME: "Your full name", "Seu nome completo";
    NAME_FIRST: "Type your name first.", "Digite o seu nome primeiro.";
    DOWNLOAD_ANSWERS: "Download my answers", "Baixar as respostas";
    YOUR_OWN_COMPILER: "This is your own compiler, as it last passed.", "Este é o seu compilador, como estava quando passou nos testes.";
    USE_THE_LESSONS: "Use the lesson's instead", "Usar o da lição";
    FIRST_TRACK: "Start here", "Comece aqui";
    BUILDING_TRACK: "Build your compiler", "Construa o seu compilador";
    BOOK_TRACK: "With Crenshaw's book", "Com o livro de Crenshaw";
    FURTHER_TRACK: "Optimisers and other languages", "Otimizadores e outras linguagens";
    FOR_INSTRUCTORS: "For instructors", "Para professores";
    OPEN_LESSON_FILE: "Open a lesson file", "Abrir um arquivo de lição";
    WRITE_LESSON: "Write a lesson", "Escrever uma lição";
    LESSON_TEXT: "Text of the lesson", "Texto da lição";
    LESSON_IS_SOUND: "Every step runs, every solution passes, and no starter does.", "Todos os passos rodam, todas as soluções passam e nenhum código inicial passa.";
    PREVIEW: "Preview", "Prévia";
    TRY_STEP: "Try", "Testar";
    DOWNLOAD_LESSON: "Download the lesson", "Baixar a lição";
}

sentences! {
    erratum(title): "Erratum: {title}", "Errata: {title}";
    corrected_behaviour(outcome): "With the book's errors mended: {outcome}", "Com os erros do livro corrigidos: {outcome}";
    byte_count(count): "{count} bytes", "{count} bytes";
    rules_and_uses(count): "Rules · uses: {count}", "Regras · usos: {count}";
    port_write(value, port): "{value}h to port {port}h", "{value}h na porta {port}h";
    step_count(count): "{count} steps", "{count} passos";
    over_step_count(count): "over {count} steps", "mais de {count} passos";
    steps_until_input(count): "{count} steps, then input", "{count} passos, e pede entrada";
    steps_until_fault(count): "{count} steps, then a fault", "{count} passos, e falha";
    no_executable(reason): "There is no executable: {reason}.", "Não há executável: {reason}.";
    lesson_step(title, step, count): "{title} · step {step} of {count}", "{title} · passo {step} de {count}";
    failed_checks(failed, count): "Not yet: {failed} of {count} failed.", "Ainda não. Falhas: {failed} de {count}.";
    hidden_checks(count): "When it is marked, it also gets hidden checks: {count}.", "Na correção, ela passa também por testes ocultos: {count}.";
    answered(answered, count):
        "You have answered {answered} of {count}. One file will hold your name and those answers.",
        "Você respondeu {answered} de {count}. Um arquivo vai levar o seu nome e essas respostas.";
    send_the_file(name): "Now send “{name}” to your instructor.", "Agora envie “{name}” ao seu professor.";
    hint_number(number, count): "Hint {number} of {count}", "Dica {number} de {count}";
    not_what_happens(answer): "“{answer}” is not what happens.", "“{answer}” não é o que acontece.";
    solutions_seen(count): " · solutions seen: {count}", " · soluções vistas: {count}";
    copy_of(name): "{name} (copy)", "{name} (cópia)";
    renamed_to(name): "Renamed to “{name}”.", "Renomeado para “{name}”.";
    copied_as(name): "Copied as “{name}”.", "Copiado como “{name}”.";
    deleted(name): "Deleted “{name}”.", "“{name}” foi excluído.";
    minutes(count): "{count} min", "{count} min";
    after_lessons(titles): "after {titles}", "depois de {titles}";
    lessons_done(done, count): "{done} of {count} done", "{done} de {count} concluídas";
    exercises_passed(passed, count): "{passed} of {count} passed", "{passed} de {count}";
}
