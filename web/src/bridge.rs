//! The TypeScript in `web/bridge`.

use compiler_core::Span;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = cradleBridge)]
extern "C" {
    #[derive(Clone)]
    pub type Editor;

    #[wasm_bindgen(constructor)]
    pub fn new(parent: &web_sys::HtmlElement, on_text: JsValue, on_breakpoints: JsValue) -> Editor;
    #[wasm_bindgen(method)]
    pub fn open(this: &Editor, text: &str);
    #[wasm_bindgen(method, js_name = setLabel)]
    pub fn set_label(this: &Editor, text: &str);
    #[wasm_bindgen(method, js_name = setColours)]
    pub fn set_colours(this: &Editor, triples: Vec<u32>, classes: Vec<String>);
    #[wasm_bindgen(method, js_name = setHighlights)]
    pub fn set_highlights(this: &Editor, triples: Vec<u32>, classes: Vec<String>);
    #[wasm_bindgen(method, js_name = setProblems)]
    pub fn set_problems(this: &Editor, triples: Vec<u32>, messages: Vec<String>);
    #[wasm_bindgen(method)]
    pub fn reveal(this: &Editor, position: u32);
    #[wasm_bindgen(method, js_name = moveCursor)]
    pub fn move_cursor(this: &Editor, position: u32);

    #[wasm_bindgen(js_name = yieldToBrowser)]
    pub async fn yield_to_browser();
    #[wasm_bindgen(js_name = reportResizing)]
    pub fn report_resizing(element: &web_sys::HtmlElement);
    #[wasm_bindgen(js_name = shortDateTime)]
    pub fn short_date_time(milliseconds: f64, locale: &str) -> String;
}

/// Turns the core's offsets, in bytes of UTF-8, into the editor's, in units of UTF-16.
#[derive(Clone, PartialEq)]
pub struct Offsets {
    /// After each character beyond ASCII: the offset in bytes, and how far that is ahead of the one in units.
    leads: Vec<(usize, usize)>,
}

impl Offsets {
    pub fn new(text: &str) -> Self {
        let mut lead = 0;
        let wide = text.char_indices().filter(|(_, character)| !character.is_ascii());
        let leads = wide.map(|(at, character)| {
            lead += character.len_utf8() - character.len_utf16();
            (at + character.len_utf8(), lead)
        });
        Self { leads: leads.collect() }
    }

    pub fn units(&self, byte: usize) -> u32 {
        let passed = &self.leads[..self.leads.partition_point(|&(at, _)| at <= byte)];
        (byte - passed.last().map_or(0, |&(_, lead)| lead)) as u32
    }

    pub fn triple(&self, span: Span, third: usize) -> [u32; 3] {
        [self.units(span.start), self.units(span.end), third as u32]
    }
}

#[test]
fn offsets_count_as_the_editor_does() {
    let text = "aé😀b";
    let offsets = Offsets::new(text);
    let units: Vec<_> = text.char_indices().map(|(at, _)| offsets.units(at)).collect();
    assert_eq!(units, [0, 1, 2, 4]);
}
