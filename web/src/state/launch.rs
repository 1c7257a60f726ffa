//! What the page's address asks for. `docs/lessons.md` lists the parameters.

use gloo::utils::window;
use wasm_bindgen::JsValue;
use web_sys::UrlSearchParams;

use super::layout::Pane;

/// What the fragment of a share link starts with.
pub const SHARE_PREFIX: &str = "#share=";

pub struct Launch {
    pub language: Option<String>,
    pub target: Option<String>,
    pub code: Option<String>,
    /// A built-in lesson's id, or any lesson's address.
    pub lesson: Option<String>,
    pub share: Option<String>,
    pub locale: Option<String>,
    pub dark: Option<bool>,
    pub panes: Vec<Pane>,
    pub embedded: bool,
    pub read_only: bool,
    /// Where an embed keeps a student's work: see [`super::keeping`].
    pub keep: Option<String>,
}

impl Launch {
    pub fn read() -> Self {
        let location = window().location();
        let search = location.search().unwrap_or_default();
        let from = |search: &str, name| UrlSearchParams::new_with_str(search).ok()?.get(name);
        let parameter = |name| from(&search, name);
        Self {
            language: parameter("lang"),
            target: parameter("target"),
            code: from(&with_plus_signs_kept(&search), "code"),
            lesson: parameter("lesson"),
            share: location.hash().unwrap_or_default().strip_prefix(SHARE_PREFIX).map(String::from),
            locale: parameter("locale"),
            dark: parameter("theme").filter(|theme| theme == "dark" || theme == "light").map(|theme| theme == "dark"),
            panes: parameter("panes").unwrap_or_default().split(',').filter_map(Pane::from_id).collect(),
            embedded: parameter("embed").is_some_and(|value| value == "1"),
            read_only: parameter("readonly").is_some_and(|value| value == "1"),
            keep: parameter("keep"),
        }
    }

    /// Such a link is for the 8086 unless it says otherwise, whatever the visitor has chosen.
    pub fn names_a_program(&self) -> bool {
        [&self.language, &self.code, &self.share].iter().any(|asked| asked.is_some())
    }

    /// Whether the visitor came for nothing in particular.
    pub fn is_plain(&self) -> bool {
        !self.embedded && !self.names_a_program() && self.lesson.is_none()
    }
}

/// In a link written by hand, `+` is a plus sign. A form encoder uses it for a blank, and shows itself by escaping
/// signs that a person would leave alone, or by putting `+` between keywords.
fn with_plus_signs_kept(search: &str) -> String {
    let code = search.split(['?', '&']).find_map(|pair| pair.strip_prefix("code=")).unwrap_or_default();
    let by_hand = code.contains(['=', '('])
        || code.contains("%20")
        || !code.contains(|c: char| c == '%' || c.is_ascii_uppercase());
    if by_hand { search.replace('+', "%2B") } else { search.into() }
}

/// The page's own address, with no query.
pub fn site() -> String {
    let location = window().location();
    location.origin().unwrap_or_default() + &location.pathname().unwrap_or_default()
}

/// Takes the program out of the address, so that a reload shows what the user has made of it.
pub fn forget_program() -> Result<(), JsValue> {
    rewrite_address(|parameters| ["code", "lang"].iter().for_each(|name| parameters.delete(name)))
}

/// Takes the target out of the address, so that a reload keeps the one that the user has chosen.
pub fn forget_target() -> Result<(), JsValue> {
    rewrite_address(|parameters| parameters.delete("target"))
}

/// Puts the open lesson in the address, so that a reload returns to it.
pub fn remember_lesson(lesson: Option<&str>) -> Result<(), JsValue> {
    rewrite_address(|parameters| lesson.map_or_else(|| parameters.delete("lesson"), |id| parameters.set("lesson", id)))
}

fn rewrite_address(change: impl FnOnce(&UrlSearchParams)) -> Result<(), JsValue> {
    let location = window().location();
    let parameters = UrlSearchParams::new_with_str(&with_plus_signs_kept(&location.search()?))?;
    let before = String::from(parameters.to_string());
    change(&parameters);
    let query = String::from(parameters.to_string());
    if query != before {
        let query = query.replace('+', "%20");
        let address = location.pathname()? + if query.is_empty() { "" } else { "?" } + &query + &location.hash()?;
        replace_address(&address)?;
    }
    Ok(())
}

/// Changes the address, and adds nothing to the history.
pub fn set_fragment(fragment: &str) -> Result<(), JsValue> {
    let location = window().location();
    replace_address(&(location.pathname()? + &location.search()? + fragment))
}

fn replace_address(address: &str) -> Result<(), JsValue> {
    let history = window().history()?;
    history.replace_state_with_url(&history.state()?, "", Some(address))
}

#[test]
fn a_plus_is_a_blank_only_in_a_form_encoded_link() {
    assert_eq!(with_plus_signs_kept("?lang=ch3&code=x=1+2"), "?lang=ch3&code=x=1%2B2");
    assert_eq!(with_plus_signs_kept("?code=1+2*3"), "?code=1%2B2*3");
    assert_eq!(with_plus_signs_kept("?code=PROGRAM+BEGIN+END."), "?code=PROGRAM+BEGIN+END.");
    assert_eq!(with_plus_signs_kept("?code=a%20+%20b"), "?code=a%20%2B%20b");
    assert_eq!(with_plus_signs_kept("?lang=ch3&code=x+%3D+1%2B2"), "?lang=ch3&code=x+%3D+1%2B2");
}
