//! The cursor that a recursive-descent parser moves over its tokens, recording each thing it does.

use alloc::string::String;
use alloc::vec::Vec;

use super::scanner::Scanned;
use crate::limits;
use crate::messages::{Message, syntax as say};
use crate::record::{
    Diagnostic, Event, EventKind, Line, Production, Record, Rule, Severity, Source, Span, Symbol, TokenKind,
};

/// An error has been recorded, and the rules in progress must give up.
pub(crate) struct Abort;

pub(crate) type Parsed<T = ()> = Result<T, Abort>;

/// What may nest. Each has its own count against [`limits::NESTING`].
#[derive(Clone, Copy)]
pub(crate) enum Nesting {
    Expression,
    Sign,
    Block,
}

/// A rule in progress.
struct Frame {
    enter: usize,
    first_token: usize,
    /// The first token that the next emitted line is about.
    subject: usize,
    /// What it is about instead, where the code is written after the source was read.
    focus: Option<Span>,
}

/// A rule that [`Parser::open_rule`] has entered.
pub(crate) struct OpenRule {
    rule: Rule,
    outer_statement: Option<usize>,
}

/// `S` is whatever else the language's compiler needs to remember.
pub(crate) struct Parser<'s, S> {
    pub state: S,
    pub source: &'s Source,
    pub record: Record,
    /// What an error calls the end of the tokens in sight.
    pub ending: fn() -> Message,
    complaints: Vec<Diagnostic>,
    spellings: Vec<&'s str>,
    next: usize,
    /// The tokens from here on are out of sight: they belong to the next line or file.
    fence: usize,
    frames: Vec<Frame>,
    depths: [usize; 3],
    statements: usize,
    statement: Option<usize>,
}

impl<'s, S> Parser<'s, S> {
    pub fn new(source: &'s Source, scanned: Scanned<'s>, state: S) -> Self {
        let Scanned { tokens, spellings, comments, complaints } = scanned;
        Self {
            state,
            source,
            record: Record { tokens, comments, ..Record::default() },
            ending: say::end_of_text,
            complaints,
            fence: spellings.len(),
            spellings,
            next: 0,
            frames: Vec::new(),
            depths: [0; 3],
            statements: 0,
            statement: None,
        }
    }

    // Looking ahead

    /// The text of the next token; empty at the end.
    pub fn look(&self) -> &'s str {
        self.look_by(0)
    }

    /// The text of a token after (or before) the next one.
    pub fn look_by(&self, distance: isize) -> &'s str {
        self.next
            .checked_add_signed(distance)
            .and_then(|index| self.spellings[..self.fence].get(index))
            .copied()
            .unwrap_or_default()
    }

    pub fn look_kind(&self) -> Option<TokenKind> {
        self.record.tokens[..self.fence].get(self.next).map(|token| token.kind)
    }

    /// Where the next token is; at the end, the spot just after the last one.
    pub fn look_span(&self) -> Span {
        self.record.tokens[..self.fence].get(self.next).map_or(self.after_last(), |token| token.span)
    }

    pub fn last_span(&self) -> Span {
        self.next.checked_sub(1).map_or_else(Span::default, |last| self.record.tokens[last].span)
    }

    /// Whether the next token is `text`. Case is ignored in whole-word keywords only.
    pub fn at(&self, text: &str) -> bool {
        match self.look_kind() {
            Some(TokenKind::Keyword) => self.look().eq_ignore_ascii_case(text),
            _ => self.look() == text,
        }
    }

    pub fn at_any(&self, texts: &[&str]) -> bool {
        texts.iter().any(|text| self.at(text))
    }

    pub fn at_kind(&self, kind: TokenKind) -> bool {
        self.look_kind() == Some(kind)
    }

    pub fn at_end(&self) -> bool {
        self.next == self.fence
    }

    /// Whether the next token is the dot or comma of a number such as `3.5`.
    pub fn at_fraction(&self) -> bool {
        let is_number = |distance| self.look_by(distance).starts_with(|first: char| first.is_ascii_digit());
        self.at_any(&[".", ","]) && is_number(-1) && is_number(1)
    }

    /// The index of the next token.
    pub fn position(&self) -> usize {
        self.next
    }

    pub fn is_in_statement(&self) -> bool {
        self.statement.is_some()
    }

    /// Runs `body` on the tokens that start before the offset `end`, and passes over those that it leaves.
    pub fn up_to<T>(&mut self, end: usize, body: impl FnOnce(&mut Self) -> T) -> T {
        let fence =
            self.next + self.record.tokens[self.next..self.fence].partition_point(|token| token.span.start < end);
        let outer = core::mem::replace(&mut self.fence, fence);
        let result = body(self);
        (self.next, self.fence) = (fence, outer);
        result
    }

    /// Runs `body` on the tokens of the line that the next one is on, and passes over those that it leaves.
    pub fn within_line<T>(&mut self, body: impl FnOnce(&mut Self) -> T) -> T {
        let next = self.look_span();
        let line = self.source.line(self.source.file_of(next), self.source.line_of(next));
        self.up_to(line.unwrap_or_default().end, body)
    }

    /// Passes over a token without matching it, to recover from an error.
    pub fn skip(&mut self) {
        self.next = self.fence.min(self.next + 1);
    }

    // Consuming

    /// Consumes the next token, which the parser knows to be of this kind.
    pub fn take_as(&mut self, kind: TokenKind) -> &'s str {
        let (text, token) = (self.look(), self.next);
        if !self.at_end() {
            // The scanner may have guessed what was meant, and left its complaint for now.
            if let Some(complaint) = self.complaint().filter(|_| !self.at_kind(TokenKind::Invalid)) {
                self.report(complaint);
            }
            let event = self.note(EventKind::Match { token }, self.look_span());
            self.record.tokens[token].kind = kind;
            self.record.tokens[token].event = Some(event);
            self.next += 1;
        }
        text
    }

    pub fn take(&mut self) -> &'s str {
        self.take_as(self.look_kind().unwrap_or(TokenKind::Invalid))
    }

    /// Consumes the next token if it is this keyword or sign.
    pub fn accept(&mut self, text: &str) -> bool {
        let found = self.at(text);
        if found && self.at_kind(TokenKind::Name) {
            self.take_as(TokenKind::Keyword);
        } else if found {
            self.take();
        }
        found
    }

    // Rules

    /// Runs the routine of one grammar rule. `production` is the rule in EBNF, which the student is shown.
    pub fn rule<T>(&mut self, production: &'static str, body: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let rule = Rule(Production::BuiltIn(production));
        self.enter(rule)?;
        let result = body(self);
        self.leave(rule, result.is_ok());
        result
    }

    /// Runs a rule that is a statement: a unit for stepping and for tinting.
    pub fn statement<T>(&mut self, production: &'static str, body: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let outer = self.statement;
        self.begin_statement();
        let result = self.rule(production, body);
        self.statement = outer;
        result
    }

    /// Enters a rule, for a parser that keeps a stack of its own. It must be closed or abandoned.
    pub fn open_rule(&mut self, production: Production, is_statement: bool) -> Parsed<OpenRule> {
        let open = OpenRule { rule: Rule(production), outer_statement: self.statement };
        if is_statement {
            self.begin_statement();
        }
        self.enter(open.rule).map(|()| open)
    }

    pub fn close_rule(&mut self, open: OpenRule) {
        self.leave(open.rule, true);
        self.statement = open.outer_statement;
    }

    /// For a rule that an error has cut short.
    pub fn abandon_rule(&mut self, open: OpenRule) {
        self.leave(open.rule, false);
        self.statement = open.outer_statement;
    }

    /// Runs `body` one level deeper, if the limit allows.
    pub fn nested<T>(&mut self, what: Nesting, body: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depths[what as usize] == limits::NESTING {
            return self.too_deep();
        }
        self.depths[what as usize] += 1;
        let result = body(self);
        self.depths[what as usize] -= 1;
        result
    }

    pub fn too_deep<T>(&mut self) -> Parsed<T> {
        let error = Diagnostic::error(self.look_span(), say::nested_too_deep(limits::NESTING));
        self.fail(error.with_help(say::flatten_it()))
    }

    fn begin_statement(&mut self) {
        self.statement = Some(self.statements);
        self.statements += 1;
    }

    fn enter(&mut self, rule: Rule) -> Parsed {
        // At least every other line takes a byte, so this many cannot fit, and going on would only waste time.
        if self.record.lines.len() > 2 * limits::SEGMENT_BYTES {
            let error = Diagnostic::error(self.look_span(), say::program_too_large(limits::SEGMENT_BYTES / 1024));
            return self.fail(error.with_help(say::shorten_it()));
        }
        let start = self.look_span().start;
        let enter = self.note(EventKind::Enter { rule }, Span::new(start, start));
        self.frames.push(Frame { enter, first_token: self.next, subject: self.next, focus: None });
        Ok(())
    }

    fn leave(&mut self, rule: Rule, finished: bool) {
        let Some(Frame { enter, first_token, .. }) = self.frames.pop() else { return };
        if self.next > first_token {
            self.record.events[enter].span = self.record.events[enter].span.to(self.last_span());
        }
        if finished {
            self.note(EventKind::Leave { rule }, self.record.events[enter].span);
        }
    }

    /// What the current rule has read so far, or else the token that it is looking at.
    pub fn subject(&self) -> Span {
        match self.frames.last() {
            Some(&Frame { focus: Some(span), .. }) => span,
            Some(frame) if frame.subject < self.next => self.record.tokens[frame.subject].span.to(self.last_span()),
            _ => self.look_span(),
        }
    }

    /// Makes the lines that the current rule emits from now on point past what it has read, such as a loop's body.
    pub fn change_subject(&mut self) {
        if let Some(frame) = self.frames.last_mut() {
            (frame.subject, frame.focus) = (self.next, None);
        }
    }

    /// Makes them point at the last token read, such as the one that closed a body.
    pub fn point_at_last(&mut self) {
        self.focus_on(self.last_span());
    }

    /// Makes them point at any span.
    pub fn focus_on(&mut self, span: Span) {
        if let Some(frame) = self.frames.last_mut() {
            frame.focus = Some(span);
        }
    }

    // Recording

    fn note(&mut self, kind: EventKind, span: Span) -> usize {
        let parent = self.current_rule();
        self.record.events.push(Event { kind, span, parent, statement: self.statement, note: None });
        self.record.events.len() - 1
    }

    /// Adds a line to the listing. Unless it has a span, it is about [`Self::subject`].
    pub fn add_line(&mut self, line: Line) {
        let span = line.span.unwrap_or_else(|| self.subject());
        let event = self.note(EventKind::Emit { line: self.record.lines.len() }, span);
        self.record.lines.push(Line { span: Some(span), event: Some(event), ..line });
    }

    pub fn add_symbol(&mut self, symbol: Symbol) -> usize {
        let index = self.record.symbols.len();
        self.note(EventKind::Declare { symbol: index }, symbol.span);
        self.record.symbols.push(symbol);
        index
    }

    /// Records something that the compiler did, other than matching, emitting and declaring.
    pub fn remark(&mut self, span: Span, remark: Message) {
        let event = self.note(EventKind::Note, span);
        self.annotate(event, remark);
    }

    /// Records the type that the current rule has come to.
    pub fn conclude(&mut self, result: Message) {
        if let Some(enter) = self.current_rule() {
            self.annotate(enter, result);
        }
    }

    fn annotate(&mut self, event: usize, note: Message) {
        self.record.events[event].note = Some(self.record.notes.len());
        self.record.notes.push(note);
    }

    /// The event that entered the rule in progress.
    pub fn current_rule(&self) -> Option<usize> {
        self.frames.last().map(|frame| frame.enter)
    }

    /// Puts another line in the place of one that was written earlier. It stands for the same source.
    pub fn replace_line(&mut self, index: usize, replacement: Line) {
        let patch = Some(self.note_change(EventKind::Patch { line: index }, index));
        let line = &mut self.record.lines[index];
        let earlier = core::mem::replace(line, Line { span: line.span, event: line.event, patch, ..replacement });
        line.earlier = Some(earlier.into());
    }

    /// Takes a line out of the program. It keeps its index, so that earlier events still lead to it.
    #[cfg_attr(not(test), expect(dead_code, reason = "no built-in pass shortens a listing"))]
    pub fn remove_line(&mut self, index: usize) {
        self.record.lines[index].removal = Some(self.note_change(EventKind::Remove { line: index }, index));
    }

    /// An event that changes a line belongs to that line's statement.
    fn note_change(&mut self, kind: EventKind, line: usize) -> usize {
        let Line { span, event: emit, .. } = self.record.lines[line];
        let event = self.note(kind, span.unwrap_or_default());
        self.record.events[event].statement = emit.and_then(|emit| self.record.events[emit].statement);
        event
    }

    /// Adjusts the line just written.
    pub fn amend(&mut self, change: impl FnOnce(&mut Line)) {
        if let Some(line) = self.record.lines.last_mut() {
            change(line);
        }
    }

    fn complaint(&self) -> Option<Diagnostic> {
        let span = self.look_span();
        self.complaints.iter().find(|known| known.span == span).cloned()
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        if diagnostic.severity == Severity::Error {
            self.note(EventKind::Error { diagnostic: self.record.diagnostics.len() }, diagnostic.span);
        }
        self.record.diagnostics.push(diagnostic);
    }

    /// Whether a compiler that goes on after an error should give up.
    pub fn has_many_errors(&self) -> bool {
        self.record.diagnostics.iter().filter(|found| found.severity == Severity::Error).count() >= limits::ERRORS
    }

    pub fn fail<T>(&mut self, error: Diagnostic) -> Parsed<T> {
        self.report(error);
        Err(Abort)
    }

    /// Whether the statement or rule in progress was cut short by the end of a line, so that the next token, which is
    /// on a later one, is not to blame.
    pub fn is_cut_short(&self) -> bool {
        let line_of = |span| (self.source.file_of(span), self.source.line_of(span));
        let is_of_this_statement = |token: usize| {
            self.record.tokens[token].event.is_some_and(|event| self.record.events[event].statement == self.statement)
        };
        let follows_own_token = self.next.checked_sub(1).is_some_and(is_of_this_statement);
        let is_on_later_line = line_of(self.look_span()) != line_of(self.last_span());
        follows_own_token && is_on_later_line && self.complaint().is_none()
    }

    /// The spot just after the last token.
    pub fn after_last(&self) -> Span {
        Span::new(self.last_span().end, self.last_span().end)
    }

    pub fn fail_at_end_of_line<T>(&mut self, wanted: Message, help: Option<Message>) -> Parsed<T> {
        self.fail(Diagnostic::error(self.after_last(), say::expected(wanted, say::end_of_line())).with_help(help))
    }

    /// Fails on the next token. If that is no token at all, the scanner's complaint is the better one.
    pub fn reject<T>(&mut self, complaint: impl FnOnce(Message) -> Message, help: Option<Message>) -> Parsed<T> {
        let span = self.look_span();
        let error = self.complaint().unwrap_or_else(|| {
            let shown: String = self.look().chars().take(limits::NAME_LENGTH).collect();
            let found = if self.at_end() { (self.ending)() } else { say::quoted(shown) };
            Diagnostic::error(span, complaint(found)).with_help(help)
        });
        self.fail(error)
    }
}
