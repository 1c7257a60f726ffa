//! Looks up a word of a listing.

use crate::messages::{Message, glossary as say};
use crate::program::MachineKind;

type Entries = &'static [(&'static str, fn() -> Message)];

const I8086: Entries = &[
    ("MOV", say::mov),
    ("XCHG", say::xchg),
    ("LEA", say::lea),
    ("LDS LES", say::lds),
    ("XLAT XLATB", say::xlat),
    ("PUSH PUSHF", say::push),
    ("POP POPF", say::pop),
    ("LAHF SAHF", say::lahf),
    ("ADD", say::add),
    ("ADC", say::adc),
    ("SUB", say::sub),
    ("SBB", say::sbb),
    ("CMP", say::cmp),
    ("INC", say::inc),
    ("DEC", say::dec),
    ("NEG", say::neg),
    ("MUL", say::mul),
    ("IMUL", say::imul),
    ("DIV", say::div),
    ("IDIV", say::idiv),
    ("CBW", say::cbw),
    ("CWD", say::cwd),
    ("DAA DAS AAA AAS AAM AAD", say::decimal),
    ("AND", say::and),
    ("OR", say::or),
    ("XOR", say::xor),
    ("NOT", say::not),
    ("TEST", say::test),
    ("SHL SAL", say::shl),
    ("SHR", say::shr),
    ("SAR", say::sar),
    ("ROL ROR", say::rotate),
    ("RCL RCR", say::rotate_carry),
    ("MOVS MOVSB MOVSW", say::movs),
    ("CMPS CMPSB CMPSW", say::cmps),
    ("LODS LODSB LODSW", say::lods),
    ("STOS STOSB STOSW", say::stos),
    ("SCAS SCASB SCASW", say::scas),
    ("REP REPE REPZ REPNE REPNZ", say::rep),
    ("JMP BRANCH", say::jmp),
    ("JE JZ", say::je),
    ("JNE JNZ", say::jne),
    ("JL JNGE", say::jl),
    ("JGE JNL", say::jge),
    ("JLE JNG", say::jle),
    ("JG JNLE", say::jg),
    ("JB JC JNAE", say::jb),
    ("JAE JNB JNC", say::jae),
    ("JBE JNA", say::jbe),
    ("JA JNBE", say::ja),
    ("JS JO JP JPE", say::jump_if_set),
    ("JNS JNO JNP JPO", say::jump_if_clear),
    ("JCXZ", say::jcxz),
    ("LOOP", say::count_down),
    ("LOOPE LOOPZ LOOPNE LOOPNZ", say::count_while),
    ("CALL", say::call),
    ("RET RETN RETF IRET", say::ret),
    ("INT INT3 INTO", say::int),
    ("CLC STC CMC CLD STD CLI STI", say::flag),
    ("IN OUT", say::port),
    ("NOP WAIT FWAIT LOCK ESC", say::nop),
    ("SALC", say::salc),
    ("HLT HALT", say::hlt),
    ("AX AL AH", say::ax),
    ("BX BL BH", say::bx),
    ("CX CL CH", say::cx),
    ("DX DL DH", say::dx),
    ("SI DI", say::index),
    ("SP", say::sp),
    ("BP", say::bp),
    ("IP instructionCounter", say::ip),
    ("CS DS ES SS", say::segment),
    ("FLAGS", say::flags),
    ("ZF", say::zf),
    ("SF", say::sf),
    ("CF", say::cf),
    ("OF", say::of),
    ("PF", say::pf),
    ("AF", say::af),
    ("DF", say::df),
    ("IF TF", say::interrupts),
];

/// It shares the rest with the 8086.
const SIMPLETRON: Entries = &[
    ("READ", say::read),
    ("WRITE", say::write),
    ("LOAD", say::load),
    ("STORE", say::store),
    ("ADD SUBTRACT MULTIPLY DIVIDE REMAINDER POWER", say::calculate),
    ("BRANCHNEG", say::branch_negative),
    ("BRANCHZERO", say::branch_zero),
    ("accumulator", say::accumulator),
    ("instructionRegister", say::instruction),
    ("operationCode", say::operation),
    ("operand", say::operand),
];

impl MachineKind {
    /// What one of this machine's instructions, registers or flags does, worded to follow its name.
    pub fn explain(self, word: &str) -> Option<Message> {
        let own = if self == Self::Simpletron { SIMPLETRON } else { &[] };
        let entry =
            own.iter().chain(I8086).find(|(words, _)| words.split(' ').any(|known| known.eq_ignore_ascii_case(word)));
        entry.map(|(_, explanation)| explanation())
    }
}

#[test]
fn every_instruction_is_explained() {
    for mnemonic in crate::x86::assembler::mnemonics() {
        assert!(MachineKind::I8086.explain(mnemonic).is_some(), "{mnemonic}");
    }
}
