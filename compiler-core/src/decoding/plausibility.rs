//! Which reading of a file looks like something that a person wrote. The person is taken to write Portuguese.

use crate::characters::upper_case_letter;

const LIKELY: i64 = 4;
const POSSIBLE: i64 = 1;
const UNLIKELY: i64 = -2;

/// Whether bytes that are not all UTF-8 hold more of it than chance would give.
pub(super) fn is_damaged_utf_8(bytes: &[u8]) -> bool {
    let evidence = |character: char| match character {
        '\0'..='\x7f' => 0,
        // Two frame characters of code page 850, such as ═╗, often make one of these by chance.
        '\u{100}'..='\u{7ff}' => 1,
        _ => 8,
    };
    let for_it: usize = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).map(evidence).sum();
    let strays = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    for_it >= 2 * strays
}

/// The higher, the more the characters outside ASCII fit where they stand.
pub(super) fn score(text: &[char]) -> i64 {
    let (mut total, mut is_prose) = (0, false);
    for (index, &character) in text.iter().enumerate() {
        match character {
            '\n' | '\r' => is_prose = false,
            '\'' | '"' | ';' | '#' | '{' => is_prose = true,
            _ if character.is_ascii() => {}
            _ => total += Place { text, index, is_prose }.score(),
        }
    }
    total
}

struct Place<'t> {
    text: &'t [char],
    index: usize,
    /// A string or a comment has begun on its line.
    is_prose: bool,
}

impl Place<'_> {
    fn at(&self, distance: isize) -> char {
        self.index.checked_add_signed(distance).and_then(|index| self.text.get(index)).copied().unwrap_or(' ')
    }

    fn score(&self) -> i64 {
        let (before, after) = (self.at(-1), self.at(1));
        let fits = match self.at(0) {
            // Code pasted from a web page has these for its blanks. In code page 850, the byte is á.
            '\u{a0}' if !self.is_prose => return LIKELY + 1,
            '\u{a0}' => return POSSIBLE,
            'º' | 'ª' | '°' => before.is_ascii_digit() || matches!(before, 'n' | 'N' | '.'),
            '“' | '‘' | '«' => !is_letter(before),
            '”' | '»' | '…' | '–' | '—' | '€' | '•' => !is_letter(after),
            '’' => true,
            frame if is_frame(frame) => return self.score_of_frame(),
            letter if is_letter(letter) => return self.score_of_letter(),
            _ => false,
        };
        if fits { LIKELY - 1 } else { UNLIKELY }
    }

    fn score_of_frame(&self) -> i64 {
        match (self.at(-1), self.at(1)) {
            (before, after) if is_frame(before) || is_frame(after) => LIKELY,
            (before, after) if is_letter(before) || is_letter(after) => UNLIKELY,
            _ => POSSIBLE,
        }
    }

    fn score_of_letter(&self) -> i64 {
        let (before, letter, after) = (self.at(-1), self.at(0), self.at(1));
        let breaks_case = (is_small(before) && !is_small(letter)) || (is_small(letter) && is_capital(after));
        let small_among_capitals = is_small(letter) && is_capital(before) && is_capital(self.at(-2));
        if breaks_case || small_among_capitals || letter == before || letter == after {
            return UNLIKELY;
        }
        let [earlier, before, letter, after] = [-2, -1, 0, 1].map(|distance| upper_case_letter(self.at(distance)));
        let stands_alone = !is_letter(before) && !is_letter(after);
        let fits = match letter {
            'Ç' => "AOUÃÕÚÁ".contains(after) && (is_vowel(before) || (is_vowel(earlier) && "NRLPC".contains(before))),
            'Ã' => is_letter(before),
            'Õ' => after == 'E',
            'À' => !is_letter(before) && (!is_letter(after) || "SQ".contains(after)),
            'É' => true,
            // Its byte in code page 850 is é in Windows-1252, and few words start with that before these letters.
            'Ú' if !is_letter(before) && "LNM".contains(after) => return LIKELY + 1,
            'Á' | 'Â' | 'Ê' | 'Í' | 'Ó' | 'Ô' | 'Ú' | 'Ü' => !stands_alone,
            'Ñ' | 'È' | 'Ì' | 'Ò' | 'Ù' | 'Ä' | 'Ö' => return POSSIBLE,
            _ => false,
        };
        if fits { LIKELY } else { UNLIKELY }
    }
}

fn is_frame(character: char) -> bool {
    matches!(character, '\u{2500}'..='\u{25a0}')
}

fn is_small(character: char) -> bool {
    upper_case_letter(character) != character
}

fn is_capital(character: char) -> bool {
    matches!(character, 'A'..='Z' | 'À'..='Ö' | 'Ø'..='Þ')
}

fn is_letter(character: char) -> bool {
    is_small(character) || is_capital(character)
}

fn is_vowel(capital: char) -> bool {
    "AEIOUÁÂÃÉÊÍÓÔÕÚ".contains(capital)
}
