//! Turns each rule into the statements of a procedure.

use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::identifiers::{Identifiers, capitalised};
use super::{Control, Notation, Parser, Printed, Procedure};
use crate::characters::upper_case;
use crate::languages::grammar::analysis::{Analysis, TokenSet};
use crate::languages::grammar::model::{ActionLine, Declaration, Item, NAME, NUMBER, NodeId, Piece, Rule, Wanted};

/// What the procedures share.
struct Globals<'g> {
    analysis: &'g Analysis<'g>,
    host: &'g dyn Notation,
    identifiers: Identifiers,
    /// By rule.
    procedures: Vec<String>,
    /// By the name in `^x`: the pointer to the nearest `@x`.
    nearest: BTreeMap<&'g str, String>,
    /// By rule: a bit for each kept name that an action uses.
    used: Vec<u64>,
}

pub(super) fn write<'g>(analysis: &'g Analysis<'g>, productions: &[String], host: &'g dyn Notation) -> Parser {
    let grammar = analysis.grammar;
    let mut identifiers = Identifiers::new();
    let procedures = grammar.rules.iter().map(|rule| identifiers.of_rule(&rule.name)).collect();
    let (mut nearest, mut used) = (BTreeMap::new(), alloc::vec![0; grammar.rules.len()]);
    for (rule, line) in grammar.action_lines() {
        for piece in &line.pieces {
            match piece {
                Piece::Kept { index, .. } => used[rule] |= 1 << index,
                Piece::OuterLabel { name, .. } if !nearest.contains_key(name.as_str()) => {
                    nearest.insert(name.as_str(), identifiers.claim(format!("Nearest{}", capitalised(name))));
                }
                _ => {}
            }
        }
    }
    let globals = Globals { analysis, host, identifiers, procedures, nearest, used };
    let procedures =
        productions.iter().enumerate().map(|(rule, production)| procedure(&globals, rule, production)).collect();
    Parser { procedures, outer_labels: globals.nearest.into_values().collect() }
}

fn procedure(globals: &Globals, index: usize, production: &str) -> Procedure {
    let (rule, host) = (&globals.analysis.grammar.rules[index], globals.host);
    let mut writer =
        Writer { globals, rule, index, locals: Vec::new(), body: Vec::new(), depth: 1, numbered: Vec::new() };
    // While this call lasts, its own labels are the nearest ones for the rules that it calls.
    let offered: Vec<_> =
        rule.labels.iter().filter_map(|name| Some((name, globals.nearest.get(name.as_str())?))).collect();
    for &(name, nearest) in &offered {
        let (own, outer) = (writer.local(name, Local::Label), writer.local(name, Local::Outer));
        writer.statement(host.copy_pointer(&outer, nearest));
        writer.statement(host.copy_pointer(nearest, &host.address_of(&own)));
    }
    writer.node(rule.body, None);
    for (name, nearest) in offered {
        let outer = writer.local(name, Local::Outer);
        writer.statement(host.copy_pointer(nearest, &outer));
    }
    let of_kind = |is_pointer: bool| {
        let locals = writer.locals.iter().filter(|(_, kind, _)| (*kind == Local::Outer) == is_pointer);
        locals.map(|(.., identifier)| identifier.clone()).collect()
    };
    let (name, texts, pointers) = (globals.procedures[index].clone(), of_kind(false), of_kind(true));
    Procedure { name, production: production.into(), texts, pointers, body: writer.body }
}

#[derive(Clone, Copy, PartialEq)]
enum Local {
    Kept,
    Label,
    /// What the nearest label of that name was, before this call.
    Outer,
}

struct Writer<'g> {
    globals: &'g Globals<'g>,
    rule: &'g Rule,
    index: usize,
    /// Each with its name in the grammar, and its identifier.
    locals: Vec<(&'g str, Local, String)>,
    body: Vec<(usize, String)>,
    depth: usize,
    /// The labels that have a number by every way to this point.
    numbered: Vec<String>,
}

impl<'g> Writer<'g> {
    /// `in_sight` is what the next token is known to be one of.
    fn node(&mut self, node: NodeId, in_sight: Option<TokenSet>) {
        let analysis = self.globals.analysis;
        let first = *analysis.first(node);
        match analysis.grammar.item(node) {
            Item::Token(wanted) => self.token(*wanted),
            Item::Call(rule) => self.call(&self.globals.procedures[*rule], &[]),
            Item::Action(lines) => lines.iter().for_each(|line| self.emit(line)),
            Item::Sequence(items) => {
                for (place, &item) in items.iter().enumerate() {
                    self.node(item, in_sight.filter(|_| place == 0));
                }
            }
            Item::Choice(alternatives) => self.choice(node, alternatives, in_sight),
            Item::Optional(_) if first.is_empty() => {}
            Item::Optional(body) => {
                self.block(Control::If(&self.condition(first)), *body, Some(first));
                self.control(Control::End);
            }
            Item::Repeat { body, at_least_once: false } => {
                self.block(Control::While(&self.condition(first)), *body, Some(first));
                self.control(Control::End);
            }
            Item::Repeat { body, .. } => {
                self.block(Control::Repeat, *body, None);
                self.control(Control::RepeatWhile(&self.condition(first)));
            }
        }
    }

    /// An alternative is tested only for the tokens that no earlier one takes, so the empty one can go last.
    fn choice(&mut self, node: NodeId, alternatives: &[NodeId], in_sight: Option<TokenSet>) {
        let analysis = self.globals.analysis;
        let empty = alternatives.iter().copied().find(|&one| analysis.can_be_empty(one));
        let (mut tested, mut taken) = (Vec::new(), TokenSet::default());
        for &alternative in alternatives {
            let own = analysis.first(alternative).without(&taken);
            taken = taken.with(&own);
            if Some(alternative) != empty && !own.is_empty() {
                tested.push((alternative, own));
            }
        }
        let cannot_fail = in_sight.is_some_and(|in_sight| in_sight.without(&taken).is_empty());
        let otherwise = empty.or_else(|| tested.pop_if(|_| cannot_fail).map(|(last, _)| last));
        if tested.is_empty() {
            return otherwise.into_iter().for_each(|only| self.node(only, None));
        }
        for (place, (alternative, own)) in tested.into_iter().enumerate() {
            let condition = self.condition(own);
            self.block(
                if place == 0 { Control::If(&condition) } else { Control::ElseIf(&condition) },
                alternative,
                Some(own),
            );
        }
        match otherwise {
            Some(last) if matches!(analysis.grammar.item(last), Item::Sequence(items) if items.is_empty()) => {}
            Some(last) => self.block(Control::Else, last, None),
            None => {
                self.control(Control::Else);
                let shown: Vec<_> =
                    analysis.first(node).members().map(|one| analysis.grammar.terminals[one].shown.as_str()).collect();
                self.depth += 1;
                self.call("Expected", &[&self.globals.host.text(&shown.join(" or "))]);
                self.depth -= 1;
            }
        }
        self.control(Control::End);
    }

    fn block(&mut self, opener: Control, body: NodeId, in_sight: Option<TokenSet>) {
        let numbered_before = self.numbered.len();
        self.control(opener);
        self.depth += 1;
        self.node(body, in_sight);
        self.depth -= 1;
        self.numbered.truncate(numbered_before);
    }

    fn condition(&self, tokens: TokenSet) -> String {
        let (host, terminals) = (self.globals.host, &self.globals.analysis.grammar.terminals);
        let texts = tokens.members().map(|one| terminals[one].text.as_str());
        let quoted = texts.filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" ");
        let mut tests = Vec::from_iter((!quoted.is_empty()).then(|| host.call("At", &[&host.text(&quoted)])));
        tests.extend(tokens.has(NAME).then(|| host.call("AtName", &[])));
        tests.extend(tokens.has(NUMBER).then(|| host.call("AtNumber", &[])));
        host.either(&tests)
    }

    fn token(&mut self, wanted: Wanted) {
        let (host, text) = (self.globals.host, &self.globals.analysis.grammar.terminals[wanted.terminal].text);
        let kept = wanted.kept_as.filter(|index| self.globals.used[self.index] & 1 << index != 0);
        let variable = kept.map(|index| self.local(&self.rule.kept[index], Local::Kept));
        let reader = match (wanted.terminal, wanted.declaration) {
            (NAME, Declaration::Any) => "GetName",
            (NAME, Declaration::New) => "NewName",
            (NAME, Declaration::Known) => "KnownName",
            (NUMBER, _) => "GetNum",
            _ => {
                self.call("Match", &[&host.text(text)]);
                let keep = variable.map(|variable| host.copy_text(&variable, &host.text(&upper_case(text))));
                return keep.into_iter().for_each(|keep| self.statement(keep));
            }
        };
        match variable {
            Some(variable) => self.statement(host.copy_text(&variable, &host.call(reader, &[]))),
            None => self.call(reader, &[]),
        }
    }

    fn emit(&mut self, line: &'g ActionLine) {
        let pieces: Vec<_> = line.pieces.iter().map(|piece| self.piece(piece)).collect();
        match &pieces[..] {
            [Printed::Expression(label), Printed::Text(rest)] if rest == ":" => self.call("PostLabel", &[label]),
            _ => self.call(if line.is_labelled { "PrintLn" } else { "EmitLn" }, &[&self.globals.host.line(&pieces)]),
        }
    }

    /// Also writes what must be done before it can be printed.
    fn piece(&mut self, piece: &'g Piece) -> Printed {
        let host = self.globals.host;
        let label = match *piece {
            Piece::Text(ref text) => return Printed::Text(text.clone()),
            Piece::Kept { index, is_quoted, .. } => {
                let variable = self.local(&self.rule.kept[index], Local::Kept);
                return Printed::Expression(if is_quoted { host.call("Plain", &[&variable]) } else { variable });
            }
            Piece::Label { index, .. } => self.local(&self.rule.labels[index], Local::Label),
            Piece::OuterLabel { ref name, .. } => {
                let pointer = match self.rule.label_named(name) {
                    Some(_) => self.local(name, Local::Outer),
                    None => self.globals.nearest[name.as_str()].clone(),
                };
                self.call("NeedCaller", &[&pointer]);
                host.text_at(&pointer)
            }
        };
        if !self.numbered.contains(&label) {
            self.call("NewLabel", &[&label]);
            self.numbered.push(label.clone());
        }
        Printed::Expression(label)
    }

    /// A variable is declared only if something asks for it, so that none is unused.
    fn local(&mut self, name: &'g str, kind: Local) -> String {
        if let Some((.., identifier)) = self.locals.iter().find(|local| (local.0, local.1) == (name, kind)) {
            return identifier.clone();
        }
        let ending = match kind {
            Local::Kept => "Text",
            Local::Label => "Label",
            Local::Outer => "Before",
        };
        let others: Vec<_> = self.locals.iter().map(|(.., identifier)| identifier.clone()).collect();
        let identifier = self.globals.identifiers.local(name, ending, &others);
        self.locals.push((name, kind, identifier.clone()));
        identifier
    }

    fn call(&mut self, routine: &str, arguments: &[&str]) {
        self.statement(self.globals.host.call(routine, arguments));
    }

    fn statement(&mut self, text: String) {
        self.body.push((self.depth, text + ";"));
    }

    fn control(&mut self, control: Control) {
        self.body.push((self.depth, self.globals.host.control(control)));
    }
}
