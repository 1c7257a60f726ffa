//! The source as tokens and comments, for the panes to show.

use alloc::vec::Vec;

use super::preprocess::is_tasms_own;
use crate::languages::assembly::row::SourceLine;
use crate::machines::x86::assembler::lexer::{self, Kind, Piece};
use crate::machines::x86::assembler::word_kind;
use crate::options::Syntax;
use crate::record::{Span, TokenKind};
use crate::syntax::Scanned;

pub(super) fn scan<'s>(lines: &[SourceLine<'s>], syntax: Syntax) -> Scanned<'s> {
    let mut scanned = Scanned::default();
    for line in lines {
        let mut end = 0;
        let pieces: Vec<_> = lexer::pieces(line.text, syntax).collect();
        for (index, piece) in pieces.iter().enumerate() {
            let is_label = index == 0 && pieces.get(1).is_some_and(|next| next.is(":"));
            let kind = match token_kind(piece, syntax) {
                TokenKind::Keyword if is_label => TokenKind::Name,
                TokenKind::Name if index == 1 && pieces[0].is("%") => TokenKind::Keyword,
                TokenKind::Name if index == 0 && syntax == Syntax::Tasm && is_tasms_own(&pieces) => TokenKind::Keyword,
                kind => kind,
            };
            scanned.push(kind, Span::new(line.start + piece.columns.start, line.start + piece.columns.end), piece.text);
            end = piece.columns.end;
        }
        let comment =
            line.text[end..].find(';').map(|at| Span::new(line.start + end + at, line.start + line.text.len()));
        scanned.comments.extend(comment);
    }
    scanned
}

fn token_kind(piece: &Piece, syntax: Syntax) -> TokenKind {
    match piece.kind {
        Kind::Word => word_kind(piece.text, syntax),
        Kind::Number => TokenKind::Number,
        Kind::Text => TokenKind::Text,
        Kind::UnclosedText => TokenKind::Invalid,
        Kind::Sign | Kind::Unknown => TokenKind::Symbol,
    }
}
