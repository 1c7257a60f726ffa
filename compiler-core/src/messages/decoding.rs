//! What is said of how a file's bytes were read.

messages! {
    guessed_encoding(name):
        "this file is not in UTF-8, and was read as {name}",
        "este arquivo não está em UTF-8, e foi lido como {name}";
    code_page_850(): "code page 850 (DOS)", "página de código 850 (DOS)";
    windows_1252(): "Windows-1252", "Windows-1252";
    save_as_utf_8():
        "If its accents look wrong, save it as UTF-8.",
        "Se os acentos parecerem errados, salve-o como UTF-8.";
    stray_byte(byte):
        "the byte {byte}h is not valid UTF-8, as the rest of the file is, and was read as '�'",
        "o byte {byte}h não é UTF-8 válido, como o resto do arquivo, e foi lido como '�'";
    rich_text(): "this file is rich text (RTF), which holds formatting", "este arquivo é texto formatado (RTF)";
    save_as_plain_text():
        "Save it as plain text. In TextEdit, choose Format, then Make Plain Text.",
        "Salve-o como texto simples. No Editor de Texto, escolha Formatar e depois Converter em Texto Simples.";
    retype_it(): "Delete it, or type the character again.", "Apague-o, ou digite o caractere de novo.";
}
