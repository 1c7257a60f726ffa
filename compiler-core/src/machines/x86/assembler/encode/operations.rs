//! The instructions that move and compute.

use super::super::Checked;
use super::super::operand::{Kind, Operand};
use super::super::register::Register;
use super::super::value::Meaning;
use super::Encoder;
use crate::machines::x86::assembler::messages as say;
use crate::machines::x86::cpu::{CS, CX, DX};
use crate::messages::Message;
use crate::options::Syntax;

impl Encoder<'_> {
    pub(super) fn mov(&mut self, target: &Operand, source: &Operand) -> Checked<()> {
        check_pair("MOV", target, source)?;
        let size = self.common_size(target, source)?;
        let wide = size - 1;
        match (target.kind, source.kind) {
            (Kind::Segment(_), Kind::Immediate) => {
                Err(source.problem(say::number_to_segment()).with_help(say::go_through_ax()))
            }
            (Kind::Segment(CS), _) if self.syntax == Syntax::Tasm => Err(target.problem(say::cs_is_read_only())),
            (Kind::Segment(segment), _) => self.with_mod_rm(0x8E, segment, source),
            (_, Kind::Segment(segment)) => self.with_mod_rm(0x8C, segment, target),
            (Kind::Register(0), Kind::Memory { rm: None, .. }) => self.with_bare_address(0xA0 | wide, source),
            (Kind::Memory { rm: None, .. }, Kind::Register(0)) => self.with_bare_address(0xA2 | wide, target),
            (Kind::Register(register), Kind::Immediate) => {
                self.with_number(0xB0 | wide << 3 | register, size, "MOV", source)
            }
            (_, Kind::Immediate) => {
                self.with_mod_rm(0xC6 | wide, 0, target).and_then(|()| self.immediate(source, size))
            }
            _ => self.either_way(0x88 | wide, 0x8A | wide, target, source),
        }
    }

    pub(super) fn arithmetic(&mut self, field: u8, name: &str, target: &Operand, source: &Operand) -> Checked<()> {
        check_pair(name, target, source)?;
        // NASM's way to ask for the short form: ADD AX, BYTE 1. It gives that form even to 200, which then is -56.
        let byte_for_word = source.kind == Kind::Immediate && source.size == Some(1) && target.size == Some(2);
        let size = if byte_for_word { 2 } else { self.common_size(target, source)? };
        let opcode = field << 3 | (size - 1);
        let fits_short = source.is_short() || (byte_for_word && self.syntax == Syntax::Nasm);
        if source.kind != Kind::Immediate {
            self.either_way(opcode, opcode | 2, target, source)
        } else if size == 2 && fits_short && (byte_for_word || !source.value.strict) {
            self.with_mod_rm(0x83, field, target)?;
            self.extended_byte(source)
        } else if target.is_accumulator() {
            self.with_number(opcode | 4, size, name, source)
        } else {
            self.with_mod_rm(0x80 | (size - 1), field, target)?;
            self.immediate(source, size)
        }
    }

    pub(super) fn test(&mut self, target: &Operand, source: &Operand) -> Checked<()> {
        check_pair("TEST", target, source)?;
        let size = self.common_size(target, source)?;
        let wide = size - 1;
        match source.kind {
            Kind::Immediate if target.is_accumulator() => self.with_number(0xA8 | wide, size, "TEST", source),
            Kind::Immediate => self.with_mod_rm(0xF6 | wide, 0, target).and_then(|()| self.immediate(source, size)),
            _ => self.either_way(0x84 | wide, 0x84 | wide, target, source),
        }
    }

    pub(super) fn exchange(&mut self, first: &Operand, second: &Operand) -> Checked<()> {
        check_pair("XCHG", first, second)?;
        let wide = self.common_size(first, second)? - 1;
        match (first.kind, second.kind) {
            (Kind::Register(0), Kind::Register(other)) | (Kind::Register(other), Kind::Register(0)) if wide == 1 => {
                self.emit(&[0x90 | other]);
                Ok(())
            }
            _ => self.either_way(0x86 | wide, 0x86 | wide, second, first),
        }
    }

    pub(super) fn inc_or_dec(&mut self, field: u8, name: &str, operand: &Operand) -> Checked<()> {
        if let (Kind::Register(register), Some(2)) = (operand.kind, operand.size) {
            self.emit(&[0x40 | field << 3 | register]);
            return Ok(());
        }
        self.unary(0xFE, field, name, operand)
    }

    pub(super) fn unary(&mut self, opcode: u8, field: u8, name: &str, operand: &Operand) -> Checked<()> {
        if operand.kind == Kind::Immediate {
            return Err(operand.problem(say::takes_no_number(name)).with_help(say::number_via_register()));
        }
        let wide = self.known_size(operand, operand.size)? - 1;
        self.with_mod_rm(opcode | wide, field, operand)
    }

    pub(super) fn shift(&mut self, field: u8, name: &str, target: &Operand, count: &Operand) -> Checked<()> {
        match (count.kind, count.value.number) {
            _ if count.value.as_register() == Some(Register::Byte(CX)) => self.unary(0xD2, field, name, target),
            (Kind::Immediate, 1) => self.unary(0xD0, field, name, target),
            _ => Err(count.problem(say::shift_count()).with_help(say::count_via_cl())),
        }
    }

    pub(super) fn push_or_pop(&mut self, push: bool, name: &str, operand: &Operand) -> Checked<()> {
        let pop = u8::from(!push);
        match operand.kind {
            Kind::Immediate => {
                return Err(operand.problem(say::takes_no_number(name)).with_help(say::number_via_register()));
            }
            _ if operand.size.is_some_and(|size| size != 2) => return Err(operand.problem(say::stack_holds_words())),
            Kind::Segment(CS) if !push && self.syntax == Syntax::Tasm => {
                return Err(operand.problem(say::cs_is_read_only()));
            }
            Kind::Segment(segment) => self.emit(&[0x06 | segment << 3 | pop]),
            Kind::Register(register) => self.emit(&[0x50 | pop << 3 | register]),
            Kind::Memory { .. } if push => return self.with_mod_rm(0xFF, 6, operand),
            Kind::Memory { .. } => return self.with_mod_rm(0x8F, 0, operand),
        }
        Ok(())
    }

    pub(super) fn load_address(&mut self, opcode: u8, name: &str, target: &Operand, source: &Operand) -> Checked<()> {
        const LEA: u8 = 0x8D;
        let (Kind::Register(register), Some(2)) = (target.kind, target.size) else {
            return Err(target.problem(say::needs_word_register(name)));
        };
        let kind = match source.kind {
            // LEA never reaches memory, so MASM adds no prefix for it.
            Kind::Memory { rm, .. } if opcode == LEA && self.syntax == Syntax::Tasm => {
                Kind::Memory { rm, prefix: None }
            }
            Kind::Memory { .. } => source.kind,
            Kind::Immediate if opcode == LEA && source.value.meaning != Meaning::Segment => {
                Kind::Memory { rm: None, prefix: None }
            }
            _ => return Err(source.problem(say::needs_memory(name))),
        };
        self.with_mod_rm(opcode, register, &Operand { kind, columns: source.columns.clone(), ..*source })
    }

    pub(super) fn port(&mut self, opcode: u8, data: &Operand, port: &Operand) -> Checked<()> {
        if !data.is_accumulator() {
            return Err(data.problem(say::port_data()));
        }
        let opcode = opcode | u8::from(data.size == Some(2));
        match (port.kind, port.size) {
            (Kind::Register(DX), Some(2)) => self.emit(&[opcode | 8]),
            (Kind::Immediate, _) if (0..=255).contains(&port.value.number) => {
                self.emit(&[opcode, port.value.number as u8])
            }
            _ => return Err(port.problem(say::port_number())),
        }
        Ok(())
    }

    /// The operands give only the size, and the segment of the one that SI points at.
    pub(super) fn string(&mut self, opcode: u8, operand: &Operand, at_si: Option<&Operand>) -> Checked<()> {
        if let Some(wrong) = [Some(operand), at_si].into_iter().flatten().find(|operand| !operand.is_memory()) {
            return Err(wrong.problem(say::string_operands()));
        }
        let wide = self.common_size(operand, at_si.unwrap_or(operand))? - 1;
        self.segment_prefix(at_si.unwrap_or(&Operand { kind: Kind::Immediate, columns: 0..0, ..*operand }));
        self.emit(&[opcode | wide]);
        Ok(())
    }

    pub(super) fn escape(&mut self, code: &Operand, operand: &Operand) -> Checked<()> {
        match (code.kind, code.value.number) {
            (Kind::Immediate, code @ 0..64) => self.with_mod_rm(0xD8 | code as u8 >> 3, code as u8 & 7, operand),
            _ => Err(code.problem(say::escape_code())),
        }
    }

    fn with_bare_address(&mut self, opcode: u8, address: &Operand) -> Checked<()> {
        self.segment_prefix(address);
        self.emit(&[opcode]);
        self.immediate(address, 2)
    }

    /// Two operands of which one is a register, with one opcode for each that it may be.
    fn either_way(&mut self, from_register: u8, to_register: u8, target: &Operand, source: &Operand) -> Checked<()> {
        match (target.kind, source.kind) {
            (_, Kind::Register(register)) => self.with_mod_rm(from_register, register, target),
            (Kind::Register(register), _) => self.with_mod_rm(to_register, register, source),
            // Neither is a general register, and encoding the one that is not memory says why that fails.
            _ => self.with_mod_rm(from_register, 0, if source.is_memory() { target } else { source }),
        }
    }

    fn common_size(&self, target: &Operand, source: &Operand) -> Checked<u8> {
        if let (Some(left), Some(right)) = (target.size, source.size)
            && left != right
        {
            let has_memory = target.is_memory() || source.is_memory();
            let help = if has_memory { self.size_advice() } else { say::match_the_registers() };
            return Err(source.problem(say::sizes_differ(8 * left, 8 * right)).with_help(help));
        }
        self.known_size(target, target.size.or(source.size))
    }

    fn known_size(&self, operand: &Operand, size: Option<u8>) -> Checked<u8> {
        match size {
            Some(size @ (1 | 2)) => Ok(size),
            Some(size) => Err(operand.problem(say::too_wide(8 * size)).with_help(self.size_advice())),
            None => Err(operand.problem(say::size_unknown()).with_help(self.size_advice())),
        }
    }

    fn size_advice(&self) -> Message {
        match self.syntax {
            Syntax::Nasm => say::state_the_size("BYTE", "WORD"),
            Syntax::Tasm => say::state_the_size("BYTE PTR", "WORD PTR"),
        }
    }
}

fn check_pair(name: &str, target: &Operand, source: &Operand) -> Checked<()> {
    match (target.kind, source.kind) {
        (Kind::Immediate, _) => Err(target.problem(say::number_as_target(name)).with_help(say::target_comes_first())),
        (Kind::Memory { .. }, Kind::Memory { .. }) if name == "MOV" => Err(source.problem(say::memory_to_memory())),
        (Kind::Memory { .. }, Kind::Memory { .. }) => Err(source.problem(say::two_memory_operands(name))),
        _ => Ok(()),
    }
}
