//! A grammar, once it has been read: rules whose bodies are trees of nodes.

use alloc::string::String;
use alloc::vec::Vec;

use crate::record::Span;

/// An index into [`Grammar::nodes`].
pub(super) type NodeId = usize;
/// An index into [`Grammar::terminals`]. The first three are in every grammar.
pub(super) type TerminalId = usize;

pub(super) const END: TerminalId = 0;
pub(super) const NAME: TerminalId = 1;
pub(super) const NUMBER: TerminalId = 2;

#[derive(Default)]
pub(super) struct Grammar {
    /// The first is the program.
    pub rules: Vec<Rule>,
    /// A node comes after all that it holds.
    pub nodes: Vec<Node>,
    pub terminals: Vec<Terminal>,
    pub comments: Vec<Comment>,
    /// Names and numbers are one character long, and a keyword's case counts, as in the book's first parts.
    pub reads_letters: bool,
    /// Whether any rule takes a `number`. If none does, digits in quotes are read one at a time.
    pub has_numbers: bool,
}

pub(super) struct Rule {
    pub name: String,
    /// Where its name stands, before `::=`.
    pub span: Span,
    pub body: NodeId,
    /// The names that it keeps tokens under, as in `v:name`.
    pub kept: Vec<String>,
    /// The names of its labels, as in `@top`.
    pub labels: Vec<String>,
}

/// A kind of token, as the parser tells them apart when it looks ahead.
pub(super) struct Terminal {
    /// As the grammar shows it: `'while'`, or `name`.
    pub shown: String,
    /// What the scanner looks for, in upper case unless case counts. It is empty for a whole class of tokens.
    pub text: String,
}

pub(super) struct Comment {
    pub opener: String,
    /// It is empty for a comment that runs to the end of the line.
    pub closer: String,
    pub nests: bool,
}

pub(super) struct Node {
    pub item: Item,
    pub span: Span,
    /// The index of the rule that it is in.
    pub rule: usize,
    pub parent: Option<NodeId>,
}

pub(super) enum Item {
    Token(Wanted),
    /// The index of a rule.
    Call(usize),
    Action(Vec<ActionLine>),
    Sequence(Vec<NodeId>),
    Choice(Vec<NodeId>),
    Optional(NodeId),
    Repeat {
        body: NodeId,
        at_least_once: bool,
    },
}

#[derive(Clone, Copy)]
pub(super) struct Wanted {
    pub terminal: TerminalId,
    pub declaration: Declaration,
    /// An index into [`Rule::kept`].
    pub kept_as: Option<usize>,
}

/// What the symbol table must say of a name.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Declaration {
    Any,
    New,
    Known,
}

/// What an action writes for one line of the listing.
pub(super) struct ActionLine {
    pub span: Span,
    pub pieces: Vec<Piece>,
    /// It starts with a label, and so is not indented.
    pub is_labelled: bool,
}

pub(super) enum Piece {
    Text(String),
    /// `<v>`, with an index into [`Rule::kept`]. Between quotes it is data, so a name is not respelled.
    Kept {
        index: usize,
        is_quoted: bool,
        span: Span,
    },
    /// `@x`, with an index into [`Rule::labels`].
    Label {
        index: usize,
        span: Span,
    },
    /// `^x`.
    OuterLabel {
        name: String,
        span: Span,
    },
}

impl Grammar {
    pub fn item(&self, node: NodeId) -> &Item {
        &self.nodes[node].item
    }

    pub fn rule_of(&self, node: NodeId) -> &Rule {
        &self.rules[self.nodes[node].rule]
    }

    /// What parsing a node may go into next: its parts, or the body of the rule that it calls.
    pub fn inside(&self, node: NodeId) -> &[NodeId] {
        match self.item(node) {
            Item::Call(rule) => core::slice::from_ref(&self.rules[*rule].body),
            item => item.parts(),
        }
    }

    /// The items before a node and those after it, if it is in a sequence.
    pub fn neighbours(&self, node: NodeId) -> (&[NodeId], &[NodeId]) {
        let Some(Item::Sequence(items)) = self.nodes[node].parent.map(|parent| self.item(parent)) else {
            return (&[], &[]);
        };
        let place = items.partition_point(|&item| item < node);
        (&items[..place], &items[place + 1..])
    }

    /// The labels that actions post under names of their own, as `START:` does.
    pub fn fixed_labels(&self) -> impl Iterator<Item = &str> {
        self.action_lines().filter(|(_, line)| line.is_labelled).filter_map(|(_, line)| match line.pieces.first()? {
            Piece::Text(text) => text.split_once(':').map(|(label, _)| label),
            _ => None,
        })
    }

    /// Every line of every action, with the index of its rule.
    pub fn action_lines(&self) -> impl Iterator<Item = (usize, &ActionLine)> {
        self.nodes.iter().flat_map(|node| {
            let lines = if let Item::Action(lines) = &node.item { &lines[..] } else { &[] };
            lines.iter().map(|line| (node.rule, line))
        })
    }
}

impl Item {
    pub fn parts(&self) -> &[NodeId] {
        match self {
            Self::Token(_) | Self::Call(_) | Self::Action(_) => &[],
            Self::Sequence(parts) | Self::Choice(parts) => parts,
            Self::Optional(body) | Self::Repeat { body, .. } => core::slice::from_ref(body),
        }
    }
}

impl Rule {
    pub fn label_named(&self, name: &str) -> Option<usize> {
        self.labels.iter().position(|label| label == name)
    }
}

impl ActionLine {
    /// The label that it posts, as `@top:` does.
    pub fn posted(&self) -> Option<&Piece> {
        match &self.pieces[..] {
            [label @ (Piece::Label { .. } | Piece::OuterLabel { .. }), Piece::Text(rest), ..] => {
                rest.trim_start().starts_with(':').then_some(label)
            }
            _ => None,
        }
    }
}
