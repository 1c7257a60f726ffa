//! What does not count as a difference: case, spacing, comments, and the numbers of labels.

use std::collections::BTreeMap;

/// A line without what does not matter, and the number of its label.
pub(super) struct Normal {
    pub text: String,
    pub label: Option<u32>,
}

impl Normal {
    /// There is none for a line with no code.
    pub fn of(line: &str) -> Option<Self> {
        let mut spaced = String::new();
        for character in line.split(';').next().unwrap_or_default().to_lowercase().chars() {
            match character {
                '\u{feff}' => spaced.push(' '),
                sign if sign.is_ascii_punctuation() && sign != '_' => spaced.extend([' ', sign, ' ']),
                other => spaced.push(other),
            }
        }
        let (mut words, mut label) = (Vec::new(), None);
        for word in spaced.split_whitespace() {
            let number = word.strip_prefix('l').and_then(|digits| digits.parse().ok()).filter(|_| label.is_none());
            label = label.or(number);
            words.push(if number.is_some() { "l#" } else { word });
        }
        (!words.is_empty()).then(|| Self { text: words.join(" "), label })
    }
}

/// Labels may have other numbers, but each of ours must always be the same one of theirs.
#[derive(Default)]
pub(super) struct Labels([BTreeMap<u32, u32>; 2]);

impl Labels {
    pub fn agree(&mut self, ours: Option<u32>, theirs: Option<u32>) -> bool {
        let Some((ours, theirs)) = ours.zip(theirs) else { return true };
        let agrees = self.0[0].get(&ours).is_none_or(|&known| known == theirs)
            && self.0[1].get(&theirs).is_none_or(|&known| known == ours);
        if agrees {
            self.0[0].insert(ours, theirs);
            self.0[1].insert(theirs, ours);
        }
        agrees
    }
}
