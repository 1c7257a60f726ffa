//! Everything that the core says, in English and Brazilian Portuguese.
//!
//! A message is a code and its arguments; it becomes words only when a front end names a locale.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

/// A language that Cradle speaks to people in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Locale {
    /// English.
    #[default]
    English,
    /// Brazilian Portuguese.
    Portuguese,
}

impl Locale {
    /// The nearest locale to a tag such as `pt-BR` or `pt_BR.UTF-8`.
    pub fn from_tag(tag: &str) -> Self {
        let language = tag.split(['-', '_', '.']).next().unwrap_or_default();
        if language.eq_ignore_ascii_case("pt") { Self::Portuguese } else { Self::English }
    }

    /// The locale's BCP 47 tag.
    pub fn tag(self) -> &'static str {
        self.pick("en", "pt-BR")
    }

    /// Whichever of the two wordings is in this locale.
    pub fn pick<T>(self, english: T, portuguese: T) -> T {
        match self {
            Self::English => english,
            Self::Portuguese => portuguese,
        }
    }
}

#[derive(Debug, PartialEq, Eq)]
struct Template {
    name: &'static str,
    /// The parameters' names, each followed by a blank.
    parameters: &'static str,
    english: &'static str,
    portuguese: &'static str,
}

/// Something to tell the user, not yet put into words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    template: &'static Template,
    arguments: Vec<Argument>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Argument {
    Text(String),
    Phrase(Message),
}

impl<T: core::fmt::Display> From<T> for Argument {
    fn from(value: T) -> Self {
        Self::Text(value.to_string())
    }
}

impl From<Message> for Argument {
    fn from(phrase: Message) -> Self {
        Self::Phrase(phrase)
    }
}

impl Message {
    /// A name for this kind of message, such as `undeclared-name`, that is the same in every locale.
    pub fn code(&self) -> String {
        self.template.name.replace('_', "-")
    }

    /// The message in words.
    pub fn text(&self, locale: Locale) -> String {
        let mut rest = locale.pick(self.template.english, self.template.portuguese);
        let mut text = String::new();
        while let Some((before, after)) = rest.split_once('{') {
            text.push_str(before);
            match after.split_once('}').and_then(|(name, after)| Some((self.argument(name)?, after))) {
                Some((argument, after)) => {
                    match argument {
                        Argument::Text(value) => text.push_str(value),
                        Argument::Phrase(phrase) => text.push_str(&phrase.text(locale)),
                    }
                    rest = after;
                }
                None => {
                    text.push('{');
                    rest = after;
                }
            }
        }
        text + rest
    }

    fn argument(&self, name: &str) -> Option<&Argument> {
        self.arguments.get(self.template.parameters.split_whitespace().position(|parameter| parameter == name)?)
    }
}

/// Defines a constructor for each message. Both wordings are required, so a missing one does not compile.
macro_rules! messages {
    ($($name:ident($($parameter:ident),*): $english:literal, $portuguese:literal;)*) => {
        $(pub(crate) fn $name($($parameter: impl Into<super::Argument>),*) -> super::Message {
            static TEMPLATE: super::Template = super::Template {
                name: stringify!($name),
                parameters: concat!($(stringify!($parameter), " "),*),
                english: $english,
                portuguese: $portuguese,
            };
            super::Message { template: &TEMPLATE, arguments: alloc::vec![$($parameter.into()),*] }
        })*

        #[test]
        fn both_wordings_use_every_argument_and_no_other() {
            $(super::tests::check($name($(concat!("<", stringify!($parameter), ">")),*));)*
        }
    };
}

pub(crate) mod assembler;
pub(crate) mod catalog;
pub(crate) mod crenshaw;
pub(crate) mod glossary;
pub(crate) mod machine;
pub(crate) mod narration;
pub(crate) mod simple;
pub(crate) mod syntax;
pub(crate) mod xodo;

#[cfg(test)]
mod tests {
    use super::*;

    pub(super) fn check(message: Message) {
        for locale in [Locale::English, Locale::Portuguese] {
            let text = message.text(locale);
            for parameter in message.template.parameters.split_whitespace() {
                assert!(text.contains(&alloc::format!("<{parameter}>")), "{text:?} lacks {parameter}");
            }
            let unfilled = text.split('{').skip(1).any(|after| after.starts_with(char::is_alphabetic));
            assert!(!unfilled, "{text:?} has an unknown parameter");
        }
    }

    #[test]
    fn arguments_are_not_templates() {
        let message = syntax::expected(syntax::quoted("{found}"), syntax::end_of_text());
        assert_eq!(message.text(Locale::English), "expected '{found}', but found the end of the text");
        assert_eq!(message.text(Locale::Portuguese), "era esperado '{found}', mas veio o fim do texto");
    }

    #[test]
    fn locales_follow_their_tags() {
        assert_eq!(Locale::from_tag("pt_BR.UTF-8"), Locale::Portuguese);
        assert_eq!(Locale::from_tag("PT"), Locale::Portuguese);
        assert_eq!(Locale::from_tag("C"), Locale::English);
    }
}
