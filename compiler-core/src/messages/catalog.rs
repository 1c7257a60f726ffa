//! The names of the languages and their examples.

messages! {
    ch3_single(): "Part 3 · One-letter names", "Parte 3 · Nomes de uma letra";
    ch3_single_summary():
        "One assignment, with variables and f(); each token is one character",
        "Uma atribuição, com variáveis e f(); cada token é um caractere";
    ch3(): "Part 3 · Long names", "Parte 3 · Nomes longos";
    ch3_summary():
        "One assignment, with long names and numbers",
        "Uma atribuição, com nomes e números longos";
    ch6_expr(): "Part 6 · Boolean expression", "Parte 6 · Expressão booleana";
    ch6_expr_summary():
        "One Boolean expression; the result is in AX",
        "Uma expressão booleana; o resultado fica em AX";
    ch6(): "Part 6 · Control statements", "Parte 6 · Comandos de controle";
    ch6_summary():
        "IF, WHILE, LOOP, REPEAT, FOR, DO and BREAK, as one letter each",
        "IF, WHILE, LOOP, REPEAT, FOR, DO e BREAK, com uma letra cada";
    tiny_0_1(): "Part 10 · TINY 0.1", "Parte 10 · TINY 0.1";
    tiny_0_1_summary():
        "A whole program, with one-letter keywords",
        "Um programa inteiro, com palavras-chave de uma letra";
    tiny_1_0(): "Part 10 · TINY 1.0", "Parte 10 · TINY 1.0";
    tiny_1_0_summary():
        "Whole words, initialisers, READ and WRITE",
        "Palavras inteiras, valores iniciais, READ e WRITE";
    tiny(): "TINY · All versions", "TINY · Todas as versões";
    tiny_summary():
        "All that TINY 1.0 to 1.3 accept, with semicolons and comments",
        "Tudo o que o TINY 1.0 a 1.3 aceita, com ponto e vírgula e comentários";
    asm(): "8086 assembly", "Assembly do 8086";
    asm_summary():
        "Assembly for NASM, or for MASM, TASM and emu8086",
        "Assembly para NASM, ou para MASM, TASM e emu8086";

    perimeter(): "Perimeter", "Perímetro";
    function_call(): "Calling a function", "Chamada de função";
    temperature(): "Celsius to Fahrenheit", "Celsius para Fahrenheit";
    seconds(): "Hours to seconds", "Horas para segundos";
    between(): "Between two numbers", "Entre dois números";
    exclusive(): "XOR and NOT", "XOR e NOT";
    factorial(): "Factorial with FOR", "Fatorial com FOR";
    gcd(): "Greatest common divisor", "Máximo divisor comum";
    power(): "Powers of two with DO", "Potências de dois com DO";
    fibonacci(): "Fibonacci", "Fibonacci";
    larger(): "The larger of two", "O maior de dois";
    sum(): "Sum to n", "Soma até n";
    primes(): "Primes below 50", "Primos menores que 50";
    collatz(): "The 3n + 1 sequence", "A sequência 3n + 1";
    greeting(): "Greeting (NASM)", "Saudação (NASM)";
    table_sum(): "Adding up a table (MASM)", "Soma de uma tabela (MASM)";
    recursion(): "Recursion", "Recursão";
    fragment(): "A compiler's fragment", "Um trecho de compilador";
}
