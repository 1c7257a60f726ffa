//! Files in the encodings that people's editors save.

use compiler_core::{Locale, decode};

use crate::support::*;

/// The text, and each warning as `line:column message`.
fn read(bytes: &[u8]) -> (String, Vec<String>) {
    let decoded = decode(bytes).unwrap();
    let warnings = decoded.warnings().iter().map(|warning| {
        let at = decoded.source().position(warning.span);
        format!("{}:{} {}", at.line, at.column, warning.message.text(Locale::English))
    });
    (decoded.source().text().into(), warnings.collect())
}

/// By the assembler, which stores text that way.
fn in_code_page_850(text: &str) -> Vec<u8> {
    compile("asm", &format!("org 100h\ndb \"{text}\"")).executable().unwrap().bytes
}

fn in_windows_1252(text: &str) -> Vec<u8> {
    encoding_rs::WINDOWS_1252.encode(text).0.into()
}

#[test]
fn a_single_accent_tells_dos_from_windows() {
    let phrases = "Opção inválida|Olá|é par|É primo|NÃO|não|São Paulo|PREÇO|preço|Número|NÚMERO|Último|último|época|\
                   você|três|Média|MÉDIA|Área|saída|SAÍDA|ímpar|Índice|só|Ótimo|avô|ônibus|parâmetro|opções|OPÇÕES|\
                   às vezes|vá à aula|1º lugar|2ª vez|30°|está|até|FUNÇÃO|maçã|binário|PRÓXIMO|ÁREA|MÊS|Única";
    let mut wrong = Vec::new();
    for text in phrases.split('|').map(|phrase| format!("m db '{phrase}$'")) {
        for (bytes, name) in [(in_code_page_850(&text), "code page 850"), (in_windows_1252(&text), "Windows-1252")] {
            let (found, warnings) = read(&bytes);
            if found != text || warnings.len() != 1 || !warnings[0].contains(name) {
                wrong.push(format!("{text} in {name}: {found} {warnings:?}"));
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn frames_are_from_dos_and_typography_is_from_windows() {
    for text in ["db '╔════╗'", "db '┌─┐'", "db '║ Menu ║'", "db '░▒▓█'", "db '╚═╝'"]
    {
        assert_eq!(read(&in_code_page_850(text)).0, text);
    }
    for text in ["impcad(“oi”);", "a = b – 1", "{ it’s }", "mov\u{a0}ax,\u{a0}1", "PROGRAM\u{a0}VAR\u{a0}a", "; wait…"]
    {
        assert_eq!(read(&in_windows_1252(text)).0, text);
    }
}

#[test]
fn a_stray_byte_spoils_only_itself() {
    let (text, warnings) = read(&["; ação\r\n; ol".as_bytes(), b"\xE1", " é\n".as_bytes()].concat());
    assert_eq!(text, "; ação\r\n; ol\u{fffd} é\n");
    assert!(warnings.len() == 1 && warnings[0].starts_with("2:5 the byte E1h"), "{warnings:?}");
    assert_eq!(read(b"\xEF\xBB\xBFol\xE1").0, "ol\u{fffd}");
    assert_eq!(read(&["olá ".as_bytes(), b"\xFF"].concat()).0, "olá \u{fffd}");
}

#[test]
fn unicode_needs_no_warning_and_a_binary_file_has_no_text() {
    let text = "x = 1 { ação 🙂 }";
    let marked = format!("\u{feff}{text}");
    let mut files = vec![text.as_bytes().to_vec(), marked.as_bytes().to_vec()];
    for unit in [u16::to_le_bytes, u16::to_be_bytes] {
        files.extend([text, &marked].map(|text| text.encode_utf16().flat_map(unit).collect()));
    }
    for bytes in files {
        assert_eq!(read(&bytes), (text.into(), Vec::new()));
    }
    assert!(decode(b"\xB4\x09\xBA\x08\x01\xCD\x21").is_none() && decode(b"MZ\0\0\x01\0\0a").is_none());
}

#[test]
fn what_word_processors_and_old_editors_leave_is_read_or_named() {
    let text = |bytes: &[u8]| decode(bytes).unwrap().source().text().to_owned();
    assert_eq!(text("a\u{2028}b\u{2029}".as_bytes()), "a\nb\n");
    assert_eq!(text(b"a = 1\r\n\x1a\0\0\0\0\0\0\0\0"), text(b"a = 1\r\n\x1a"));
    let rich = decode(br"{\rtf1\ansi PROGRAM}").unwrap();
    assert!(rich.warnings()[0].message.text(Locale::English).contains("RTF"));
}
