//! Code page 850, the character set of DOS in Brazil and western Europe.

use crate::characters::plain;

const UPPER_HALF: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
                          └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}";

pub(crate) fn encode(character: char) -> Option<u8> {
    if character.is_ascii() {
        return Some(character as u8);
    }
    UPPER_HALF.chars().position(|known| known == character).map(|index| 0x80 + index as u8)
}

/// A character of a string in the source. A curly quote or a dash, which the code page lacks, becomes its plain form.
pub(crate) fn encode_or_plain(character: char) -> Option<u8> {
    encode(character).or_else(|| encode(plain(character)))
}

pub(crate) fn decode(byte: u8) -> char {
    byte.checked_sub(0x80).and_then(|index| UPPER_HALF.chars().nth(index.into())).unwrap_or(byte.into())
}

#[test]
fn every_byte_has_its_own_character() {
    assert!((0..=255).all(|byte| encode(decode(byte)) == Some(byte)));
    assert_eq!(['ç', 'ã', 'Õ', '■', '€'].map(encode), [Some(0x87), Some(0xC6), Some(0xE5), Some(0xFE), None]);
}
