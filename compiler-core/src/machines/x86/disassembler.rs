//! Writes a decoded instruction in NASM's syntax.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::cpu::Op::{self, *};
use super::cpu::{BP, DS, Form, Instruction, NO_REGISTER, Place, Repeat, SEGMENTS, SS, register_name};

/// `offset` is where the instruction stands, which a relative jump needs.
pub(crate) fn disassemble(instruction: &Instruction, offset: u16) -> String {
    let Form { op, wide, .. } = instruction.form;
    let mut text = String::new();
    let is_string = matches!(op, Movs | Cmps | Stos | Lods | Scas);
    match instruction.repeat {
        Repeat::Once => {}
        Repeat::WhileUnequal => text += "REPNE ",
        Repeat::WhileEqual => text += if matches!(op, Cmps | Scas) { "REPE " } else { "REP " },
    }
    if let Some(segment) = overriding_segment(instruction).filter(|_| is_string || op == Xlat) {
        text += &format!("{segment} ");
    }
    text += mnemonic(op);
    if is_string {
        text.push(if wide { 'W' } else { 'B' });
    }
    let operands = operands(instruction, offset.wrapping_add(instruction.length.into()));
    if !operands.is_empty() {
        text += &format!(" {}", operands.join(", "));
    }
    text
}

fn operands(instruction: &Instruction, next: u16) -> Vec<String> {
    let Form { op, wide, target, source } = instruction.form;
    let is_shift = matches!(op, Rol | Ror | Rcl | Rcr | Shl | Shr | Setmo | Sar);
    let size = match op {
        JmpFar | CallFar => "FAR ",
        Esc => "",
        _ if target == Place::Register || (source == Place::Register && !is_shift) => "",
        _ if wide => "WORD ",
        _ => "BYTE ",
    };
    let operand = |place, register, wide| match (place, op) {
        (Place::Nowhere, _) => None,
        (Place::Register, _) => Some(register_name(register, wide).into()),
        (Place::Memory, _) => Some(format!("{size}{}", memory(instruction))),
        (_, JumpIf(_) | Loop | Loope | Loopne | Jcxz | Jmp | Call) => {
            Some(hex(next.wrapping_add(instruction.immediate)))
        }
        (_, JmpFar | CallFar) => Some(format!("{}:{}", hex(instruction.displacement), hex(instruction.immediate))),
        _ => Some(hex(instruction.immediate)),
    };
    // A port is in DX and a count in CL, whatever the size of the data.
    let first = operand(target, instruction.target_register, wide || op == Out);
    let second = operand(source, instruction.source_register, (wide || op == In) && !is_shift);
    first.into_iter().chain(second).collect()
}

fn memory(instruction: &Instruction) -> String {
    let registers = [instruction.base, instruction.index].into_iter().filter(|&register| register != NO_REGISTER);
    let mut address = registers.map(|register| register_name(register, true)).collect::<Vec<_>>().join("+");
    match instruction.displacement {
        displacement if address.is_empty() => address = hex(displacement),
        0 => {}
        displacement @ 0xFF80.. => address += &format!("-{}", hex(displacement.wrapping_neg())),
        displacement => address += &format!("+{}", hex(displacement)),
    }
    match overriding_segment(instruction) {
        Some(segment) => format!("[{segment}:{address}]"),
        None => format!("[{address}]"),
    }
}

fn overriding_segment(instruction: &Instruction) -> Option<&'static str> {
    let usual = SEGMENTS + if instruction.base == BP { SS } else { DS };
    (instruction.segment != usual).then(|| register_name(instruction.segment, true))
}

fn hex(number: u16) -> String {
    let digits = format!("{number:X}");
    match digits.as_bytes()[0] {
        _ if number < 10 => digits,
        b'A'.. => format!("0{digits}h"),
        _ => format!("{digits}h"),
    }
}

#[rustfmt::skip]
fn mnemonic(op: Op) -> &'static str {
    const JUMPS: [&str; 16] =
        ["JO", "JNO", "JB", "JAE", "JE", "JNE", "JBE", "JA", "JS", "JNS", "JP", "JNP", "JL", "JGE", "JLE", "JG"];
    match op {
        JumpIf(condition) => JUMPS[usize::from(condition & 15)],
        Jmp | JmpFar => "JMP", Call | CallFar => "CALL", RetFar => "RETF", Xlat => "XLATB", Undefined => "???",
        Add => "ADD", Or => "OR", Adc => "ADC", Sbb => "SBB", And => "AND", Sub => "SUB", Xor => "XOR", Cmp => "CMP",
        Test => "TEST", Inc => "INC", Dec => "DEC", Not => "NOT", Neg => "NEG", Mul => "MUL", Imul => "IMUL",
        Div => "DIV", Idiv => "IDIV", Rol => "ROL", Ror => "ROR", Rcl => "RCL", Rcr => "RCR", Shl => "SHL",
        Shr => "SHR", Setmo => "SETMO", Sar => "SAR", Daa => "DAA", Das => "DAS", Aaa => "AAA", Aas => "AAS",
        Aam => "AAM", Aad => "AAD", Cbw => "CBW", Cwd => "CWD", Salc => "SALC", Mov => "MOV", Xchg => "XCHG",
        Lea => "LEA", Les => "LES", Lds => "LDS", In => "IN", Out => "OUT", Push => "PUSH", Pop => "POP",
        Pushf => "PUSHF", Popf => "POPF", Sahf => "SAHF", Lahf => "LAHF", Movs => "MOVS", Cmps => "CMPS",
        Stos => "STOS", Lods => "LODS", Scas => "SCAS", Loopne => "LOOPNE", Loope => "LOOPE", Loop => "LOOP",
        Jcxz => "JCXZ", Ret => "RET", Int => "INT", Into => "INTO", Iret => "IRET", Cmc => "CMC", Clc => "CLC",
        Stc => "STC", Cli => "CLI", Sti => "STI", Cld => "CLD", Std => "STD", Nop => "NOP", Wait => "WAIT",
        Esc => "ESC", Hlt => "HLT",
    }
}
