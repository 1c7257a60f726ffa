//! Gives each rule, kept token and label an identifier that is free in both hosts.

use alloc::collections::BTreeSet;
use alloc::format;
use alloc::string::String;

/// Pascal's keywords, and what the templates define or use after the rules. No keyword of C has a capital.
const TAKEN: &str = "\
    and array as asm begin case class const constructor destructor dispinterface div do downto else end except exports \
    file finalization finally for function goto if implementation in inherited initialization inline interface is label \
    library mod nil not object of on operator or otherwise out packed procedure program property raise record repeat \
    resourcestring self set shl shr specialize string then threadvar to try type unit until uses var while with xor \
    bitpacked cppclass boolean false true result pos system objpas compiler \
    abort at atname atnumber comment comments declared declaredcount emitln endoftext expected finish getname getnum \
    hasnumbers init isdeclared isdigit isreserved kind knownname labelcount labelpointer letterlength longestquoted look looksat \
    match needcaller newlabel newname nexttoken oneletter plain postlabel println quotedtoken quotedtokens \
    reserved respelled skipcomment source takename text token tokenkind anumber aname upcaseall wordlength";

/// Pascal ignores case, so these are in lower case.
#[derive(Clone)]
pub(super) struct Identifiers(BTreeSet<String>);

impl Identifiers {
    pub fn new() -> Self {
        Self(TAKEN.split_whitespace().map(String::from).collect())
    }

    /// Where a rule's own name will not do, it gets the book's `Do`, as in `DoIf`.
    pub fn of_rule(&mut self, name: &str) -> String {
        let name = capitalised(name);
        let may_be_a_macro = name.len() > 2 && !name.contains(|letter: char| letter.is_ascii_lowercase());
        let is_free = !may_be_a_macro && !self.0.contains(&name.to_ascii_lowercase());
        self.claim(if is_free { name } else { format!("Do{name}") })
    }

    pub fn claim(&mut self, wanted: String) -> String {
        let (mut name, mut count) = (wanted.clone(), 1);
        while !self.0.insert(name.to_ascii_lowercase()) {
            count += 1;
            name = format!("{wanted}_{count}");
        }
        name
    }

    /// A local variable, which differs from every global and from the `others` of its rule.
    pub fn local(&self, name: &str, ending: &str, others: &[String]) -> String {
        let is_taken = |name: &str| {
            self.0.contains(&name.to_ascii_lowercase()) || others.iter().any(|other| other.eq_ignore_ascii_case(name))
        };
        let mut name = ascii(name) + ending;
        while is_taken(&name) {
            name.push('_');
        }
        name
    }
}

pub(super) fn capitalised(name: &str) -> String {
    let mut name = ascii(name);
    name[..1].make_ascii_uppercase();
    name
}

/// The letters and digits of a name, without accents. It starts with a letter.
fn ascii(name: &str) -> String {
    const ACCENTED: &str = "áàâãäéèêëíìîïóòôõöúùûüçñÁÀÂÃÄÉÈÊËÍÌÎÏÓÒÔÕÖÚÙÛÜÇÑ";
    const PLAIN: &[u8] = b"aaaaaeeeeiiiiooooouuuucnAAAAAEEEEIIIIOOOOOUUUUCN";
    let plain = |letter| ACCENTED.chars().position(|accented| accented == letter).map_or(letter, |at| PLAIN[at].into());
    let name: String =
        name.chars().map(plain).filter(char::is_ascii_alphanumeric).take(crate::limits::NAME_LENGTH).collect();
    if name.starts_with(|first: char| first.is_ascii_alphabetic()) { name } else { format!("x{name}") }
}
