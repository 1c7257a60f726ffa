use std::fmt::{Debug, Display};
use std::ops::Range;
use std::sync::Arc;

use compiler_core::*;
use serde::Serialize;

// Types

implements!(Copy + Debug + Default + Display + Eq + Serialize; Address);
implements!(Copy + Debug + Ord; Breakpoint);
implements! {
    Copy + Debug + Eq; Cell, CellKind, Change, Flag, Format, Location, MachineKind, Motion, Position, Reading, Status,
    Stream
}
implements!(Debug; Compilation, Example, Source);
implements!(Clone + Debug + Default + PartialEq; Console);
implements! {
    Clone + Debug + Eq; Diagnostic, Executable, Frame, Instruction, Message, Register, StackSlot, Step, Variable
}
implements!(Copy + Debug + Eq + Serialize; Erratum, Event, EventKind, Role, Rule, Severity, Token, TokenKind);
implements!(Clone + Debug + Eq + Serialize; File, Line, Symbol);
implements!(Copy + Debug + Default + Eq; Language, Locale, Options, Stride, Syntax);
implements!(Sized; Machine);
implements!(Copy + Debug + Default + Eq + Serialize; Span);
implements!(Copy + Debug + Ord + Serialize; SymbolKind);
implements!(Clone + Debug + Display + Eq; Value);

// Fields

fields! { Address { segment: u16, offset: u16 } }
fields! { Cell { word: i32, kind: CellKind, read: bool, written: bool } }
fields! { Change { location: Location, old: i64, new: i64 } }
fields! { Diagnostic { severity: Severity, span: Span, message: Message, help: Option<Message> } }
fields! { Event { kind: EventKind, span: Span, parent: Option<usize>, statement: Option<usize>, note: Option<usize> } }
fields! {
    Example { id: &'static str, source: &'static str, modules: &'static [(&'static str, &'static str)],
    start_values: &'static [(&'static str, i64)] }
}
fields! { Executable { format: Format, bytes: Vec<u8> } }
fields! { File { name: String, span: Span } }
fields! { Flag { name: &'static str, set: bool, essential: bool } }
fields! { Frame { name: String, call_line: Option<usize>, return_slot: Address } }
fields! { Instruction { address: Address, bytes: Vec<u8>, text: String } }
fields! {
    Line { text: String, role: Role, span: Option<Span>, event: Option<usize>, erratum: Option<Erratum>,
    address: Option<Address>, bytes: Vec<u8>, word: Option<i32>, patch: Option<usize> }
}
fields! { Options { as_printed: bool, syntax: Syntax, optimize: bool } }
fields! { Position { file: usize, line: usize, column: usize } }
fields! { Reading { location: Location, value: i64 } }
fields! { Register { name: &'static str, value: i64, text: String, signed: Option<i64>, essential: bool } }
fields! { Span { start: usize, end: usize } }
fields! { StackSlot { address: Option<Address>, value: i64, label: Message, line: Option<usize> } }
fields! { Step { status: Status, reads: Vec<Reading>, changes: Vec<Change> } }
fields! {
    Symbol { name: String, kind: SymbolKind, type_name: Option<String>, span: Span, address: Option<Address>,
    frame_offset: Option<i32> }
}
fields! { Token { kind: TokenKind, span: Span, event: Option<usize> } }
fields! { Variable { name: String, symbol: usize, address: Address, size: usize, value: Value } }

// Variants

const _: fn(usize, usize) -> Breakpoint = Breakpoint::SourceLine;
const _: fn(usize) -> Breakpoint = Breakpoint::ListingLine;
variants! { CellKind: Code, Variable, Constant, Temporary, Unused }
variants! { Erratum: Flags, Unsigned, Names, FarLoop, ZeroCount, LastValue, FallThrough, ByteDivisor }
const _: fn(Rule) -> EventKind = |rule| EventKind::Enter { rule };
const _: fn(usize) -> EventKind = |token| EventKind::Match { token };
const _: fn(usize) -> EventKind = |line| EventKind::Emit { line };
const _: fn(usize) -> EventKind = |symbol| EventKind::Declare { symbol };
const _: fn(usize) -> EventKind = |line| EventKind::Patch { line };
const _: fn(Rule) -> EventKind = |rule| EventKind::Leave { rule };
const _: fn(usize) -> EventKind = |diagnostic| EventKind::Error { diagnostic };
variants! { EventKind: Note }
variants! { Format: Com, Exe, Sml }
variants! { Locale: English, Portuguese }
const _: fn(&'static str) -> Location = Location::Register;
const _: fn(&'static str) -> Location = Location::Flag;
const _: fn(Address, u8) -> Location = Location::Memory;
variants! { MachineKind: I8086, Simpletron, Interpreter, Placeholders }
variants! { Role: Program, Scaffolding, Runtime, Evaluation }
variants! { Severity: Error, Warning }
variants! { Status: Ready, NeedsInput, Halted, Faulted }
variants! { Stream: Output, Error, Input }
variants! { Stride: Instruction, AnyInstruction, Statement }
variants! { SymbolKind: Variable, Function, Procedure, Parameter, Local, Type, Label, Line, Constant }
variants! { Syntax: Nasm, Tasm }
variants! { TokenKind: Keyword, Name, Number, Text, Register, AddOp, MulOp, RelOp, BoolOp, Symbol, Invalid }
const _: fn(i64) -> Value = Value::Number;
const _: fn(String) -> Value = Value::Text;
const _: fn(i64, Option<String>) -> Value = Value::Pointer;
const _: fn(Vec<Value>) -> Value = Value::List;

// Functions and constants

const _: fn(u16, u16) -> Address = Address::new;
const _: fn(Address, u16) -> Address = Address::plus;
const _: fn(Address) -> usize = Address::linear;
const _: fn(&Compilation) -> Language = Compilation::language;
const _: fn(&Compilation) -> &Options = Compilation::options;
const _: fn(&Compilation) -> &Source = Compilation::source;
const _: fn(&Compilation) -> &[Token] = Compilation::tokens;
const _: fn(&Compilation) -> &[Span] = Compilation::comments;
const _: fn(&Compilation) -> &[Event] = Compilation::events;
const _: fn(&Compilation) -> &[Line] = Compilation::lines;
const _: fn(&Compilation) -> &[Symbol] = Compilation::symbols;
const _: fn(&Compilation) -> &[Diagnostic] = Compilation::diagnostics;
const _: fn(&Compilation) -> Option<&Diagnostic> = Compilation::first_error;
const _: fn(&Compilation, &Line) -> Option<Address> = Compilation::jump_target;
const _: fn(&Compilation) -> &[Message] = Compilation::notes;
const _: fn(&Compilation) -> String = Compilation::listing;
const _: fn(&Compilation) -> Option<String> = Compilation::assembly;
const _: fn(&Compilation, &Symbol) -> (&'static str, String) = Compilation::describe_symbol;
const _: fn(&Compilation) -> Result<Executable, Diagnostic> = Compilation::executable;
const _: fn(&Compilation, usize) -> Option<(Message, Message)> = Compilation::describe_event;
const _: fn(&Compilation, usize) -> Option<Message> = Compilation::narrate_event;
const _: fn(&Compilation) -> Option<Language> = Compilation::likely_language;
const _: fn(&Compilation, Span) -> Option<usize> = Compilation::symbol_at;
const _: fn(&Compilation, usize) -> Vec<Span> = Compilation::mentions;
const _: fn(&Compilation, usize) -> Option<usize> = Compilation::declaration;
const _: fn(&Compilation, usize) -> Vec<usize> = |it, event| Compilation::rules_at(it, event).collect();
const _: fn(&Compilation, usize) -> Option<Rule> = Compilation::rule_at;
const _: fn(&Compilation, usize) -> usize = Compilation::end_of_rule;
const _: fn(&Compilation, usize) -> Option<usize> = Compilation::start_of_rule;
const _: fn(&Compilation, usize) -> usize = Compilation::lookahead_as_of;
const _: fn(&Compilation, usize) -> Vec<usize> = Compilation::symbols_as_of;
const _: fn(&Compilation, usize) -> Vec<bool> = Compilation::lines_as_of;
const _: fn(&Console) -> u64 = Console::start;
const _: fn(&Console) -> u64 = Console::end;
const _: fn(&Console, u64) -> Vec<(Stream, &str)> = |it, position| Console::since(it, position).collect();
const _: fn(&Console) -> String = Console::output;
const _: fn(Erratum) -> (Language, Options, &'static str) = Erratum::shortest_case;
const _: fn(Erratum) -> Message = Erratum::title;
const _: fn(Erratum) -> Message = Erratum::explanation;
const _: fn(&Example) -> Message = Example::title;
const _: fn(Format) -> &'static str = Format::extension;
const _: fn() -> Vec<Language> = || Language::all().collect();
const _: fn() -> Vec<(&'static str, Message)> = || Language::menu().collect();
const _: fn(&str) -> Option<Language> = Language::from_id;
const _: fn(&str) -> Option<Language> = Language::from_extension;
const _: fn(Language) -> &'static str = Language::id;
const _: fn(Language) -> Option<&'static str> = Language::extension;
const _: fn(Language) -> Message = Language::title;
const _: fn(Language) -> Message = Language::summary;
const _: fn(Language) -> bool = Language::has_tasm;
const _: fn(Language) -> bool = Language::is_from_the_book;
const _: fn(Language) -> bool = Language::has_optimizer;
const _: fn(Language) -> bool = Language::has_modules;
const _: fn(Language) -> MachineKind = Language::machine;
const _: fn(Language) -> Vec<Rule> = Language::grammar;
const _: fn(Language) -> &'static [Example] = Language::examples;
const _: fn(&Line, usize) -> Option<i32> = Line::word_as_of;
const _: fn(&str) -> Locale = Locale::from_tag;
const _: fn(Locale) -> &'static str = Locale::tag;
const _: fn(Locale, u8, u8) -> u8 = Locale::pick;
const _: fn(Compilation) -> Result<Machine, Diagnostic> = Machine::new;
const _: fn(Arc<Compilation>) -> Result<Machine, Diagnostic> = Machine::new;
const _: fn(&Machine) -> &Compilation = Machine::compilation;
const _: fn(&Machine) -> Status = Machine::status;
const _: fn(&Machine) -> bool = Machine::wants_key;
const _: fn(&Machine) -> Option<&Diagnostic> = Machine::fault;
const _: fn(&Machine) -> u64 = Machine::steps;
const _: fn(&Machine) -> u64 = Machine::furthest_step;
const _: fn(&Machine) -> &Console = Machine::console;
const _: fn(&Machine) -> &str = Machine::input;
const _: fn(&mut Machine, &str) = Machine::provide_input;
const _: fn(&mut Machine) = Machine::restart;
const _: fn(&mut Machine, &[Breakpoint]) = Machine::set_breakpoints;
const _: fn(&Machine, Breakpoint) -> Vec<usize> = Machine::breakpoint_lines;
const _: fn(&mut Machine, u64) -> Status = Machine::run;
const _: fn(&mut Machine, u64) -> Status = Machine::seek;
const _: fn(&mut Machine, &mut Motion, u64) -> bool = Machine::advance;
const _: fn(&Machine, usize) -> Vec<StackSlot> = Machine::stack;
const _: fn(&Machine) -> usize = Machine::stack_depth;
const _: fn(&Machine) -> Vec<Frame> = Machine::frames;
const _: fn(&mut Machine) -> Step = Machine::step;
const _: fn(&Machine) -> Vec<Variable> = Machine::variables;
const _: fn(&Machine, &Frame) -> Vec<Variable> = Machine::locals;
const _: fn(&mut Machine, &str, i64) -> Result<(), Message> = Machine::set_start_value;
const _: fn(&Machine) -> Vec<(usize, i64)> = |it| Machine::rule_values(it).collect();
const _: fn(&Machine) -> Vec<Register> = Machine::registers;
const _: fn(&Machine) -> Vec<Flag> = Machine::flags;
const _: fn(&Machine) -> Vec<Cell> = Machine::cells;
const _: fn(&Machine, Address) -> u8 = Machine::byte;
const _: fn(&Machine) -> Address = Machine::next_address;
const _: fn(&Machine, Address) -> Instruction = Machine::disassemble;
const _: fn(&Machine) -> Option<usize> = Machine::current_line;
const _: fn(&Machine, Address) -> Option<usize> = Machine::line_at;
const _: fn(&Machine) -> bool = Machine::follows_listing;
const _: fn(&Machine) -> Option<usize> = Machine::program_line;
const _: fn(&Machine) -> Option<Span> = Machine::current_span;
const _: fn(&mut Machine) -> Option<Message> = Machine::narrate;
const _: fn(MachineKind, &str) -> Option<Message> = MachineKind::explain;
const _: fn(&Message) -> String = Message::code;
const _: fn(&Message, Locale) -> String = Message::text;
const _: fn(Stride) -> Motion = Motion::step;
const _: fn(Stride) -> Motion = Motion::over;
const _: fn() -> Motion = Motion::out;
const _: fn(Stride) -> Motion = Motion::back;
const _: fn() -> Motion = Motion::run;
const _: fn() -> Motion = Motion::run_back;
const _: fn(Options, bool) -> Options = Options::as_printed;
const _: fn(Options, bool) -> Options = Options::optimize;
const _: fn(Options, Syntax) -> Options = Options::syntax;
const _: fn(Rule) -> &'static str = Rule::name;
const _: fn(Rule) -> &'static str = Rule::production;
const _: fn(&Source) -> &str = Source::text;
const _: fn(&Source) -> &[File] = Source::files;
const _: fn(&Source, Span) -> &str = Source::slice;
const _: fn(&Source, Span) -> String = Source::excerpt;
const _: fn(&Source, Span) -> usize = Source::file_of;
const _: fn(&Source, Span) -> usize = Source::line_of;
const _: fn(&Source, Span) -> Position = Source::position;
const _: fn(&Source, usize, usize) -> Option<Span> = Source::line;
const _: fn(Span) -> Range<usize> = Span::range;
const _: fn(Span, Span) -> bool = Span::contains;
const _: fn(SymbolKind) -> &'static str = SymbolKind::id;
const _: fn(TokenKind) -> &'static str = TokenKind::id;
const _: fn(&Value) -> Option<i64> = Value::number;
const _: fn(Language, &str, &Options) -> Compilation = compile;
const _: fn(Language, &[(&str, &str)], &Options) -> Compilation = compile_files;
const _: usize = limits::CONSOLE_BYTES;
const _: usize = limits::ERRORS;
const _: usize = limits::FILES;
const _: usize = limits::HISTORY_BYTES;
const _: usize = limits::NAME_LENGTH;
const _: usize = limits::NESTING;
const _: usize = limits::SOURCE_BYTES;
