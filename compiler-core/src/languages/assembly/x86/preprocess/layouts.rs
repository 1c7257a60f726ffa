//! NASM's `struc`, which only names distances, and `istruc`, which lays data out at them.

use alloc::string::String;
use alloc::{format, vec};

use super::super::messages as say;
use super::super::parts::{is_one_of, text_of};
use super::Lines;
use crate::machines::x86::assembler::lexer::{Kind, Piece};
use crate::machines::x86::assembler::messages::nothing_open;
use crate::messages::syntax;

const RESERVING: [(&str, u8); 4] = [("resb", 1), ("resw", 2), ("resd", 4), ("resq", 8)];

#[derive(Default)]
pub(super) struct Layouts {
    pub open: Option<Open>,
    /// How many names have been made up.
    serial: usize,
}

pub(super) struct Open {
    pub origin: usize,
    pub opener: &'static str,
    name: String,
    /// In a `struc`, the expression for the next field's distance. In an `istruc`, the label of its start.
    place: String,
    /// The name that a field with a leading dot belongs to.
    scope: String,
}

impl Layouts {
    /// The lines that this one stands for, if it is part of either.
    pub fn expand(&mut self, text: &str, line: &[Piece], origin: usize) -> Option<Lines> {
        let (first, rest) = line.split_first()?;
        let after_a_comma = |pieces: &[Piece]| {
            let comma = pieces.iter().position(|piece| piece.is(",")).unwrap_or(pieces.len());
            (text_of(&pieces[..comma], text), text_of(pieces.get(comma + 1..).unwrap_or_default(), text))
        };
        let (argument, more) = after_a_comma(rest);
        let opener = self.open.as_ref().map(|open| open.opener);
        Some(match (first.text.to_ascii_lowercase().as_str(), opener) {
            ("struc", None) if !argument.is_empty() => {
                self.start("struc", argument, argument.into(), origin);
                Ok(vec![format!("{argument} equ {}", if more.is_empty() { "0" } else { more })])
            }
            ("istruc", None) if !argument.is_empty() => {
                let label = self.new_name();
                self.start("istruc", argument, label.clone(), origin);
                Ok(vec![format!("{label}:")])
            }
            ("endstruc", Some("struc")) => {
                let Open { name, place, .. } = self.open.take()?;
                Ok(vec![format!("{name}_size equ {place} - {name}")])
            }
            ("at", Some("istruc")) => {
                let open = self.open.as_ref()?;
                let field =
                    if argument.starts_with('.') { format!("{}{argument}", open.name) } else { argument.into() };
                let data = (!more.is_empty()).then(|| format!("\t{more}"));
                Ok([open.padding_up_to(&format!("{field} - {}", open.name))].into_iter().chain(data).collect())
            }
            ("iend", Some("istruc")) => {
                let open = self.open.take()?;
                Ok(vec![open.padding_up_to(&format!("{}_size", open.name))])
            }
            ("endstruc", None) => Err(nothing_open("struc")),
            ("at" | "iend", None) => Err(nothing_open("istruc")),
            (_, Some("struc")) if !line.get(1).is_some_and(|second| second.is("equ")) => self.field(text, line),
            _ => return None,
        })
    }

    fn start(&mut self, opener: &'static str, name: &str, place: String, origin: usize) {
        self.open = Some(Open { origin, opener, name: name.into(), place, scope: name.into() });
    }

    /// One that leaves the scope of local labels as it is.
    fn new_name(&mut self) -> String {
        self.serial += 1;
        format!("..@s{}", self.serial)
    }

    /// Field ::= [ name [ ':' ] ] [ ( RESB | RESW | RESD | RESQ | ALIGNB ) count ]
    fn field(&mut self, text: &str, line: &[Piece]) -> Lines {
        let unexpected = || syntax::expected(say::a_reservation(), syntax::quoted(text.trim()));
        let is_a_directive = |word: &Piece| word.is("alignb") || is_one_of(word, &RESERVING.map(|(name, _)| name));
        let (label, rest) = match line {
            [name, Piece { text: ":", .. }, rest @ ..] => (Some(name), rest),
            [name, rest @ ..] if name.text.starts_with('.') || rest.first().is_some_and(is_a_directive) => {
                (Some(name), rest)
            }
            _ => (None, line),
        };
        let made_up = self.new_name();
        let open =
            self.open.as_mut().filter(|_| label.is_none_or(|name| name.kind == Kind::Word)).ok_or_else(unexpected)?;
        let name = match label.map(|name| name.text) {
            Some(local) if local.starts_with('.') => format!("{}{local}", open.scope),
            Some(name) => {
                open.scope = name.into();
                name.into()
            }
            None => made_up,
        };
        let next = match rest {
            [] => name.clone(),
            [word, count @ ..] if word.is("alignb") && !count.is_empty() => {
                let boundary = text_of(count, text);
                format!("{name} + (-({name} - {}) & (({boundary}) - 1))", open.name)
            }
            [word, count @ ..] => {
                let size = RESERVING.iter().find(|(directive, _)| word.is(directive) && !count.is_empty());
                format!("{name} + {} * ({})", size.ok_or_else(unexpected)?.1, text_of(count, text))
            }
        };
        Ok(vec![format!("{name} equ {}", core::mem::replace(&mut open.place, next))])
    }
}

impl Open {
    fn padding_up_to(&self, distance: &str) -> String {
        format!("\ttimes {distance} - ($ - {}) db 0", self.place)
    }
}
