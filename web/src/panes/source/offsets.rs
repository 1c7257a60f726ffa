use compiler_core::{Source, Span};

/// Turns the core's offsets, in bytes of UTF-8, into the editor's, in units of UTF-16.
#[derive(Clone, PartialEq)]
pub struct Offsets {
    /// Where the editor's file lies in the compilation's source.
    file: Span,
    /// After each character beyond ASCII: the offset in bytes, and how far that is ahead of the one in units.
    leads: Vec<(usize, usize)>,
}

impl Offsets {
    pub fn new(source: &Source, file: usize) -> Self {
        let file = source.files().get(file).map(|file| file.span).unwrap_or_default();
        let (text, mut lead) = (source.slice(file), 0);
        let wide = text.char_indices().filter(|(_, character)| !character.is_ascii());
        let leads = wide.map(|(at, character)| {
            lead += character.len_utf8() - character.len_utf16();
            (at + character.len_utf8(), lead)
        });
        Self { file, leads: leads.collect() }
    }

    pub fn holds(&self, span: Span) -> bool {
        (self.file.start..=self.file.end).contains(&span.start)
    }

    pub fn units(&self, byte: usize) -> u32 {
        let byte = byte.clamp(self.file.start, self.file.end) - self.file.start;
        let passed = &self.leads[..self.leads.partition_point(|&(at, _)| at <= byte)];
        (byte - passed.last().map_or(0, |&(_, lead)| lead)) as u32
    }

    /// The reverse of [`Self::units`].
    pub fn byte(&self, units: u32) -> usize {
        let passed = &self.leads[..self.leads.partition_point(|&(at, lead)| at - lead <= units as usize)];
        self.file.start + units as usize + passed.last().map_or(0, |&(_, lead)| lead)
    }

    /// What the editor needs to mark a span, or nothing if that is in another file.
    pub fn triple(&self, span: Span, third: usize) -> impl Iterator<Item = u32> + use<> {
        self.holds(span).then(|| [self.units(span.start), self.units(span.end), third as u32]).into_iter().flatten()
    }
}

#[test]
fn offsets_count_as_the_editor_does() {
    let text = "aé😀b";
    let offsets = Offsets::new(compiler_core::compile(Default::default(), text, &Default::default()).source(), 0);
    let units: Vec<_> = text.char_indices().map(|(at, _)| offsets.units(at)).collect();
    assert_eq!(units, [0, 1, 2, 4]);
    assert!(units.iter().map(|&units| offsets.byte(units)).eq(text.char_indices().map(|(at, _)| at)));
}
