//! The machine at one moment. Two of these are compared to mark what a move changed.

use compiler_core::{
    Address, Cell, Diagnostic, Flag, Frame, Instruction, Machine, MemoryKind, Message, Register, StackSlot, Status,
    Variable,
};

const STACK_SLOTS_SHOWN: usize = 64;
const CALLS_SHOWN: usize = 12;
const BYTES_SHOWN: u16 = 48;

#[derive(Clone, PartialEq)]
pub struct Snapshot {
    pub status: Status,
    pub wants_key: bool,
    pub steps: u64,
    pub furthest_step: u64,
    pub fault: Option<Diagnostic>,
    /// The listing's line for the next instruction, if it has a true one.
    pub line: Option<usize>,
    /// The same or, inside a runtime routine, the line that called it.
    pub program_line: Option<usize>,
    pub next: Instruction,
    pub narration: Option<Message>,
    pub registers: Vec<Register>,
    pub flags: Vec<Flag>,
    pub variables: Vec<Variable>,
    pub stack: Vec<StackSlot>,
    pub stack_depth: usize,
    /// The innermost calls, each with its parameters and locals.
    pub calls: Vec<(Frame, Vec<Variable>)>,
    pub call_depth: usize,
    pub cells: Vec<Cell>,
    pub memory: Vec<(Address, u8)>,
}

impl Snapshot {
    /// Memory is shown from `memory_start`, or else from the first variable.
    pub fn take(machine: &mut Machine, memory_start: Option<Address>, narrated: bool) -> Self {
        let (frames, variables) = (machine.frames(), machine.variables());
        let start = memory_start.or(variables.first().map(|first| first.address)).unwrap_or(machine.next_address());
        let bytes = if machine.compilation().machine().memory == MemoryKind::Bytes { BYTES_SHOWN } else { 0 };
        Self {
            narration: narrated.then(|| machine.narrate()).flatten(),
            status: machine.status(),
            wants_key: machine.wants_key(),
            steps: machine.steps(),
            furthest_step: machine.furthest_step(),
            fault: machine.fault().cloned(),
            line: machine.current_line().filter(|_| machine.follows_listing()),
            program_line: machine.program_line(),
            next: machine.disassemble(machine.next_address()),
            registers: machine.registers(),
            flags: machine.flags(),
            variables,
            stack: machine.stack(STACK_SLOTS_SHOWN),
            stack_depth: machine.stack_depth(),
            calls: frames.iter().take(CALLS_SHOWN).map(|frame| (frame.clone(), machine.locals(frame))).collect(),
            call_depth: frames.len(),
            cells: machine.cells(),
            memory: (0..bytes).map(|at| start.plus(at)).map(|address| (address, machine.byte(address))).collect(),
        }
    }

    pub fn has_ended(&self) -> bool {
        matches!(self.status, Status::Halted | Status::Faulted)
    }
}
