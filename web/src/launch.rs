//! What the page's address asks for: `?lang=ID&code=TEXT&locale=en|pt-BR&embed=1`.

use compiler_core::Locale;
use gloo::utils::window;
use wasm_bindgen::JsValue;
use web_sys::UrlSearchParams;

pub struct Launch {
    pub language: Option<String>,
    pub code: Option<String>,
    pub locale: Locale,
    pub embedded: bool,
}

impl Launch {
    pub fn read() -> Self {
        let search = window().location().search().unwrap_or_default();
        let parameter = |search: &str, name| UrlSearchParams::new_with_str(search).ok()?.get(name);
        let locale = parameter(&search, "locale").or_else(|| window().navigator().language());
        Self {
            language: parameter(&search, "lang"),
            code: parameter(&with_plus_signs_kept(&search), "code"),
            locale: Locale::from_tag(&locale.unwrap_or_default()),
            embedded: parameter(&search, "embed").is_some_and(|value| value == "1"),
        }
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

/// Takes the program out of the address, so that a reload shows what the user has made of it.
pub fn forget_program() -> Result<(), JsValue> {
    let location = window().location();
    let parameters = UrlSearchParams::new_with_str(&location.search()?)?;
    if parameters.has("code") || parameters.has("lang") {
        parameters.delete("code");
        parameters.delete("lang");
        let query = String::from(parameters.to_string());
        let address = location.pathname()? + if query.is_empty() { "" } else { "?" } + &query;
        window().history()?.replace_state_with_url(&JsValue::NULL, "", Some(&address))?;
    }
    Ok(())
}

#[test]
fn a_plus_is_a_blank_only_in_a_form_encoded_link() {
    assert_eq!(with_plus_signs_kept("?lang=ch3&code=x=1+2"), "?lang=ch3&code=x=1%2B2");
    assert_eq!(with_plus_signs_kept("?code=1+2*3"), "?code=1%2B2*3");
    assert_eq!(with_plus_signs_kept("?code=PROGRAM+BEGIN+END."), "?code=PROGRAM+BEGIN+END.");
    assert_eq!(with_plus_signs_kept("?code=a%20+%20b"), "?code=a%20%2B%20b");
    assert_eq!(with_plus_signs_kept("?lang=ch3&code=x+%3D+1%2B2"), "?lang=ch3&code=x+%3D+1%2B2");
}
