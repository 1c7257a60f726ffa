//! The TypeScript in `web/bridge`.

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
    /// The function gives words to complete, each followed by a note on what it is.
    #[wasm_bindgen(method, js_name = setSuggester)]
    pub fn set_suggester(this: &Editor, suggest: JsValue);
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
    #[wasm_bindgen(method, js_name = revealUnlessTyping)]
    pub fn reveal_unless_typing(this: &Editor, position: u32);
    #[wasm_bindgen(method, js_name = moveCursor)]
    pub fn move_cursor(this: &Editor, position: u32);

    /// Types into the editor: at the cursor, or as a line of its own there.
    #[wasm_bindgen(js_name = insertText)]
    pub fn insert_text(text: &str, as_a_line: bool);
    #[wasm_bindgen(js_name = replaceProgram)]
    pub fn replace_program(text: &str);
    #[wasm_bindgen(js_name = putKeyboardAway)]
    pub fn put_keyboard_away();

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

    #[wasm_bindgen(js_name = askToKeepStorage)]
    pub fn ask_to_keep_storage();

    #[wasm_bindgen(js_name = acceptFiles)]
    fn listen_for_files(on_files: JsValue);
    #[wasm_bindgen(js_name = chooseFiles)]
    pub fn choose_files();
    pub fn download(name: &str, bytes: &[u8]);
    /// Three bytes for each pixel.
    pub fn paint(canvas: &web_sys::Element, width: usize, pixels: &[u8]);
    /// Resolves to whether it worked.
    pub async fn copy(text: &str) -> JsValue;

    #[wasm_bindgen(catch, js_name = pack)]
    async fn try_pack(json: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = unpack)]
    async fn try_unpack(packed: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = fetchLesson)]
    async fn try_fetch_lesson(address: &str) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(catch, js_name = fetchOwnFile)]
    async fn try_fetch_own_file(path: &str) -> Result<JsValue, JsValue>;

    /// Tables and pictures are drawn only if there is an `address`, from which pictures are found. It may be empty.
    #[wasm_bindgen(js_name = drawMarkdown)]
    pub fn draw_markdown(host: &web_sys::HtmlElement, markdown: &str, address: Option<String>);
    /// `nodes` holds, for each, its event, its parent's place among them (or -1) and whether it is a token.
    #[wasm_bindgen(js_name = drawTree)]
    pub fn draw_tree(host: &web_sys::HtmlElement, nodes: Vec<i32>, labels: Vec<String>);
    #[wasm_bindgen(js_name = markTree)]
    pub fn mark_tree(host: &web_sys::HtmlElement, class: &str, event: Option<usize>, centred: bool);
    #[wasm_bindgen(js_name = commandTree)]
    pub fn command_tree(host: &web_sys::HtmlElement, command: &str);

    /// `accept` is given each result, and says whether more are wanted.
    #[wasm_bindgen(catch, js_name = shareOut)]
    pub async fn share_out(lesson: &str, tasks: Vec<String>, accept: JsValue) -> Result<JsValue, JsValue>;
    /// Only a worker has this. The function gives the reply to each message.
    #[wasm_bindgen(js_name = respondWith)]
    pub fn respond_with(respond: JsValue);

    #[wasm_bindgen(js_name = reportResult)]
    pub fn report_result(lesson: &str, exercise: &str, checks: usize, failed: usize, hints: usize, saw_solution: bool);
    #[wasm_bindgen(js_name = reportWork)]
    pub fn report_work(work: &str, score: Option<f64>, is_done: bool);
}

/// A file's name and, unless it is far too large or cannot be read, its bytes.
pub type ChosenFile = (String, Option<Vec<u8>>);

pub fn accept_files(on_files: impl Fn(Vec<ChosenFile>) + 'static) {
    let pair_up = move |names: Vec<String>, contents: Vec<JsValue>| {
        on_files(names.into_iter().zip(contents.iter().map(as_bytes)).collect())
    };
    listen_for_files(Closure::<dyn Fn(_, _)>::new(pair_up).into_js_value());
}

fn as_bytes(value: &JsValue) -> Option<Vec<u8>> {
    value.dyn_ref().map(js_sys::Uint8Array::to_vec)
}

/// What was asked for, or a word for why there is none.
pub type Outcome<T = String> = Result<T, String>;

pub async fn pack(json: &str) -> Outcome {
    as_text(try_pack(json).await)
}

pub async fn unpack(packed: &str) -> Outcome {
    as_text(try_unpack(packed).await)
}

pub async fn fetch_lesson(address: &str) -> Outcome<Vec<u8>> {
    let outcome = try_fetch_lesson(address).await;
    outcome.map(|bytes| as_bytes(&bytes).unwrap_or_default()).map_err(|reason| reason.as_string().unwrap_or_default())
}

/// A file of the site itself.
pub async fn fetch_own_file(path: &str) -> Option<Vec<u8>> {
    as_bytes(&try_fetch_own_file(path).await.ok()?)
}

fn as_text(outcome: Result<JsValue, JsValue>) -> Outcome {
    let text = |value: JsValue| value.as_string().unwrap_or_default();
    outcome.map(text).map_err(text)
}
