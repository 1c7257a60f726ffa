//! The TypeScript in `web/bridge`.

use compiler_core::{Source, Span};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = cradleBridge)]
extern "C" {
    #[derive(Clone)]
    pub type Editor;

    #[wasm_bindgen(constructor)]
    pub fn new(
        parent: &web_sys::HtmlElement,
        read_only: bool,
        on_text: JsValue,
        on_breakpoints: JsValue,
        on_point: JsValue,
    ) -> Editor;
    #[wasm_bindgen(method)]
    pub fn open(this: &Editor, texts: Vec<String>);
    #[wasm_bindgen(method)]
    pub fn show(this: &Editor, file: usize);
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
    #[wasm_bindgen(js_name = setTheme)]
    pub fn set_theme(dark: Option<bool>);
    #[wasm_bindgen(js_name = revealMarked)]
    pub fn reveal_marked(element: &web_sys::HtmlElement, selector: &str);
    #[wasm_bindgen(js_name = makeResizer)]
    pub fn make_resizer(handle: &web_sys::HtmlElement);
    #[wasm_bindgen(js_name = showCrash)]
    pub fn show_crash(message: &str);

    /// `on_files` is given names and texts. There is no text for a file that is binary or too large.
    #[wasm_bindgen(js_name = acceptFiles)]
    pub fn accept_files(on_files: JsValue);
    #[wasm_bindgen(js_name = chooseFiles)]
    pub fn choose_files();
    pub fn download(name: &str, bytes: &[u8]);
    /// Resolves to whether it worked.
    pub async fn copy(text: &str) -> JsValue;

    /// These three resolve to text, or fail with a word for why.
    #[wasm_bindgen(catch)]
    pub async fn pack(json: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch)]
    pub async fn unpack(packed: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = fetchLesson)]
    pub async fn fetch_lesson(address: &str) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(js_name = drawMarkdown)]
    pub fn draw_markdown(host: &web_sys::HtmlElement, markdown: &str);
    /// `nodes` holds, for each, its event, its parent's place among them (or -1) and whether it is a token.
    #[wasm_bindgen(js_name = drawTree)]
    pub fn draw_tree(host: &web_sys::HtmlElement, nodes: Vec<i32>, labels: Vec<String>);
    #[wasm_bindgen(js_name = markTree)]
    pub fn mark_tree(host: &web_sys::HtmlElement, class: &str, event: Option<usize>, centred: bool);
    #[wasm_bindgen(js_name = commandTree)]
    pub fn command_tree(host: &web_sys::HtmlElement, command: &str);

    #[wasm_bindgen(js_name = reportResult)]
    pub fn report_result(lesson: &str, exercise: &str, checks: usize, failed: usize);
}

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
}
