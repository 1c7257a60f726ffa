//! The next step of a machine.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use crate::debugger::{Machine, Status};
use crate::interpreter::{Action, Interpreter};
use crate::messages::{Message, narration as say, syntax};
use crate::program::MachineKind;
use crate::progress::{Effects, Location};
use crate::record::Pushed;
use crate::simpletron::{Operation, Simpletron, address};
use crate::x86::cpu::{AX, Form, Instruction, Op, Place, Repeat, register_name};

impl Machine {
    /// A sentence on what the next step will do. Code in it stands between backticks.
    ///
    /// There is none unless the machine is [`Status::Ready`]. The machine is left as it was.
    pub fn narrate(&mut self) -> Option<Message> {
        if self.status() != Status::Ready {
            return None;
        }
        if let Some(interpreter) = self.engine.interpreter() {
            return self.narrate_action(interpreter);
        }
        let listed =
            self.current_line().filter(|_| self.follows_listing()).map(|index| &self.compilation().lines()[index]);
        let code =
            |text: &str| text.split(';').next().unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" ");
        let text = listed.map_or_else(|| self.disassemble(self.next_address()).text, |line| code(&line.text));
        let deed = match self.engine.simpletron() {
            Some(machine) => self.simpletron_deed(machine),
            None => self.deed_of_8086(),
        };
        Some(say::instruction_does(text, deed.unwrap_or_else(say::cannot_be_done)))
    }

    fn narrate_action(&self, interpreter: &Interpreter) -> Option<Message> {
        let (index, compilation) = (interpreter.results.len(), self.compilation());
        let line = compilation.lines().get(index)?;

        let (rule, text) = (compilation.rule_at(line.event?)?.name(), compilation.source().excerpt(line.span?));
        let held = |depth: usize| interpreter.pending.iter().rev().nth(depth).map_or(0, |&(value, _)| value);
        let letter = |variable: u8| char::from(b'A' + variable);
        Some(match interpreter.script[index] {
            Action::Number(0) if !text.contains('0') => say::starts_from_zero(rule),
            Action::Number(number) => say::reads_number(rule, number),
            Action::Load(variable) => {
                say::looks_up(rule, letter(variable), interpreter.variables[usize::from(variable)])
            }
            Action::Combine(sign) if text.replace(' ', "") == format!("{}{}{}", held(1), char::from(sign), held(0)) => {
                say::works_out_text(rule, text)
            }
            Action::Combine(sign) => say::works_out_for(rule, held(1), char::from(sign), held(0), text),
            Action::Return => say::gives(rule, held(0), text),
            Action::Store(variable) => say::assigns(rule, held(0), letter(variable)),
            Action::Input(variable) => say::instruction_does(rule, say::reads_into(letter(variable))),
            Action::Output(variable) => {
                say::instruction_does(rule, say::prints(interpreter.variables[usize::from(variable)]))
            }
            Action::End => say::instruction_does(rule, say::ends_program()),
        })
    }

    fn simpletron_deed(&self, machine: &Simpletron) -> Option<Message> {
        use Operation::*;
        let (operation, cell) = Operation::decode(*machine.memory.get(machine.counter)?)?;
        let (accumulator, operand, place) = (machine.accumulator, machine.memory[cell], format!("{cell:02}"));
        let name = self.name_at(address(cell)).map_or_else(|| say::cell(&place), say::named);
        let sign = match operation {
            Read => return Some(say::reads_into_place(name)),
            Write => return Some(say::prints(say::value_from(operand, name))),
            Load => return Some(say::copies(say::value_from(operand, name), say::the_accumulator())),
            Store => return Some(say::copies(say::value_from(accumulator, say::the_accumulator()), name)),
            Branch => return Some(say::jumps_to(place)),
            BranchNegative | BranchZero => {
                let taken = if operation == BranchZero { accumulator == 0 } else { accumulator < 0 };
                return Some(branch(taken, say::accumulator_is(accumulator)));
            }
            Halt => return Some(say::ends_program()),
            Add => '+',
            Subtract => '-',
            Multiply => '×',
            Divide => '/',
            Remainder => '%',
            Power => '^',
        };
        let mut after = machine.clone();
        after.step("", None).ok()?;
        Some(say::works_out(accumulator, sign, operand, after.accumulator, say::the_accumulator()))
    }

    fn deed_of_8086(&mut self) -> Option<Message> {
        let computer = self.engine.computer()?;
        let (here, instruction) = (computer.next_address(), computer.instruction_at(computer.next_address()));
        let is_prefix = |word: &&str| word.starts_with("REP") || crate::x86::cpu::SEGMENT_NAMES.contains(word);
        let general = MachineKind::I8086.explain(self.disassemble(here).text.split(' ').find(|word| !is_prefix(word))?);
        if instruction.form.op == Op::Int {
            return Some(service(instruction.immediate, computer.cpu.word(AX) >> 8));
        }
        if instruction.repeat != Repeat::Once || instruction.form.op == Op::Hlt {
            return general;
        }
        let (effects, next) = self.engine.preview()?;
        let taken = next != here.plus(instruction.length.into());
        self.deed_with_values(&instruction, &effects, taken).or(general)
    }

    fn deed_with_values(&self, instruction: &Instruction, effects: &Effects, taken: bool) -> Option<Message> {
        let Form { op, wide, target, source } = instruction.form;
        let signed = |value: i64| if wide { i64::from(value as i16) } else { i64::from(value as i8) };
        let memory = effects.reads.iter().find(|reading| matches!(reading.location, Location::Memory(..)));
        let operand = |place, register| match place {
            Place::Immediate => Some(signed(instruction.immediate.into())),
            Place::Memory => memory.map(|reading| signed(reading.value)),
            _ => effects
                .reads
                .iter()
                .rfind(|reading| reading.location == Location::Register(register_name(register, wide)))
                .map(|reading| signed(reading.value)),
        };
        let (left, right) =
            (operand(target, instruction.target_register), operand(source, instruction.source_register));
        let mut written = effects.changes.iter().filter(|change| !matches!(change.location, Location::Flag(_)));
        let result = written.clone().next_back().map(|change| (signed(change.new), self.place(change.location)));
        let same_register = (target, source) == (Place::Register, Place::Register)
            && instruction.target_register == instruction.source_register;
        // SP and BP hold addresses, which every pane shows in hexadecimal.
        let is_address = [(target, instruction.target_register), (source, instruction.source_register)]
            .iter()
            .any(|&(place, register)| place == Place::Register && matches!(register_name(register, wide), "SP" | "BP"));
        let spell = |value: i64| if is_address { format!("{:04X}h", value as u16) } else { value.to_string() };
        let sign = match op {
            Op::Push if is_address => return Some(say::pushes(spell(result?.0))),
            Op::Pop if is_address => return result.map(|(value, to)| say::pops(spell(value), to)),
            Op::Mov => {
                let (value, to) = result.map(|(value, to)| (spell(value), to))?;
                let from = match source {
                    Place::Immediate => return Some(say::puts(value, to)),
                    Place::Memory => self.place(memory?.location),
                    _ => say::named(register_name(instruction.source_register, wide)),
                };
                return Some(say::copies(say::value_from(value, from), to));
            }
            Op::Push => return Some(say::pushes(self.pushed(result?.0, self.current_line()))),
            Op::Pop => {
                return result.map(|(value, to)| {
                    say::pops(self.pushed(value, self.stack(1).first().and_then(|slot| slot.line)), to)
                });
            }
            Op::Xor | Op::Sub if same_register => return Some(say::puts(0, result?.1)),
            Op::Or | Op::And | Op::Test if same_register => return Some(say::sets_flags(left?)),
            Op::Cmp => return Some(say::compares(left?, right?)),
            Op::Xchg => return Some(say::swaps(left?, right?)),
            Op::Neg | Op::Not | Op::Inc | Op::Dec => {
                return result.zip(left).map(|((new, place), old)| say::turns(place, old, new));
            }
            Op::Imul | Op::Idiv => {
                let reading = |name| {
                    effects
                        .reads
                        .iter()
                        .find(|reading| reading.location == Location::Register(name))
                        .map(|reading| reading.value)
                };
                let (first, second) = (written.next()?, written.next());
                if op == Op::Imul {
                    let factor = signed(reading(if wide { "AX" } else { "AL" })?);
                    return Some(say::works_out(
                        factor,
                        '×',
                        left?,
                        factor * left?,
                        say::named(if wide { "DX:AX" } else { "AX" }),
                    ));
                }
                let dividend = if wide {
                    i64::from((reading("DX")? << 16 | reading("AX")?) as i32)
                } else {
                    i64::from(reading("AX")? as i16)
                };
                return Some(say::divides(
                    dividend,
                    left?,
                    signed(first.new),
                    self.place(first.location),
                    signed(second?.new),
                    self.place(second?.location),
                ));
            }
            Op::JumpIf(_) | Op::Jcxz | Op::Loop | Op::Loope | Op::Loopne => {
                let flags = effects.reads.iter().filter_map(|reading| {
                    if let Location::Flag(name) = reading.location {
                        Some(format!("{name} = {}", reading.value))
                    } else {
                        None
                    }
                });
                let count = (!matches!(op, Op::JumpIf(_)))
                    .then(|| format!("CX = {}", written.next().map_or(effects.reads[0].value, |change| change.new)));
                // A jump to the very next instruction looks the same either way.
                return (instruction.immediate != 0).then(|| {
                    branch(taken, syntax::verbatim(count.into_iter().chain(flags).collect::<Vec<_>>().join(", ")))
                });
            }
            Op::Add => "+",
            Op::Sub => "-",
            Op::And => "AND",
            Op::Or => "OR",
            Op::Xor => "XOR",
            _ => return None,
        };
        let right = if source == Place::Immediate { right?.to_string() } else { spell(right?) };
        result.and_then(|(value, to)| Some(say::works_out(spell(left?), sign, right, spell(value), to)))
    }

    /// A value on the stack, with the source that it is the value of, if the line that pushes it says.
    fn pushed(&self, value: i64, line: Option<usize>) -> Message {
        let line =
            line.map(|index| &self.compilation().lines()[index]).filter(|line| line.pushes == Some(Pushed::Operand));
        let text: Option<String> =
            line.and_then(|line| line.span).map(|span| self.compilation().source().excerpt(span));
        text.filter(|text| *text != value.to_string())
            .map_or_else(|| syntax::verbatim(value), |text| say::saved_value(value, text))
    }

    fn place(&self, location: Location) -> Message {
        match location {
            Location::Register(name) | Location::Flag(name) => say::named(name),
            Location::Memory(address, _) => {
                self.name_at(address).map_or_else(|| say::memory_at(format!("{:04X}", address.offset)), say::named)
            }
        }
    }
}

fn branch(taken: bool, reason: Message) -> Message {
    if taken { say::jumps_since(reason) } else { say::stays_since(reason) }
}

fn service(interrupt: u16, function: u16) -> Message {
    match (interrupt, function) {
        (0x20, _) | (0x21, 0x4C) => say::ends_program(),
        (0x21, 0x02) | (0x10, 0x0E) => say::asks_dos(say::print_character()),
        (0x21, 0x09 | 0x40) => say::asks_dos(say::print_text()),
        (0x21, 0x01 | 0x07 | 0x08) | (0x16, 0) => say::asks_dos(say::read_key()),
        (0x21, 0x0A | 0x3F) => say::asks_dos(say::read_line()),
        _ => crate::messages::glossary::int(),
    }
}
