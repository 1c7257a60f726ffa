//! What the Simpletron's next instruction will do, with the values that it will find.

use alloc::format;

use super::{Operation, Simpletron, address, messages as say};
use crate::machines::Surroundings;
use crate::machines::small::SmallMachine;
use crate::messages::Message;

pub(super) fn of_next_step(machine: &Simpletron, debugger: &dyn Surroundings) -> Message {
    say::instruction_does(debugger.next_instruction(), deed(machine, debugger).unwrap_or_else(say::cannot_be_done))
}

fn deed(machine: &Simpletron, debugger: &dyn Surroundings) -> Option<Message> {
    use Operation::*;
    let (operation, cell) = Operation::decode(*machine.memory.get(machine.counter)?)?;
    let (accumulator, operand, place) = (machine.accumulator, machine.memory[cell], format!("{cell:02}"));
    let name = debugger.name_at(address(cell)).map_or_else(|| say::cell(&place), say::named);
    let sign = match operation {
        Read => return Some(say::reads_into_place(name)),
        Write => return Some(say::prints(say::value_from(operand, name))),
        Load => return Some(say::copies(say::value_from(operand, name), say::the_accumulator())),
        Store => return Some(say::copies(say::value_from(accumulator, say::the_accumulator()), name)),
        Branch => return Some(say::jumps_to(place)),
        BranchNegative | BranchZero => {
            let taken = if operation == BranchZero { accumulator == 0 } else { accumulator < 0 };
            return Some(say::branch(taken, say::accumulator_is(accumulator)));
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
    after.carry_out("", None).ok()?;
    Some(say::works_out(accumulator, sign, operand, after.accumulator, say::the_accumulator()))
}
