//! A big-endian machine with one instruction, which prints a key if there is one, and else counts a miss.

use crate::languages::{Entry, Output};
use crate::machines::progress::{Effects, Progress, StopReason};
use crate::machines::small::{self, SmallMachine};
use crate::machines::terminal::Terminal;
use crate::machines::{ByteOrder, MarkWatcher, Preview, Processor, Program, SavedState, Surroundings, x86};
use crate::messages::syntax::verbatim;
use crate::record::Record;
use crate::*;

static DESCRIPTION: Description =
    Description { byte_order: ByteOrder::HighFirst, number_range: None, ..x86::DESCRIPTION };

#[derive(Clone, Debug, Default)]
struct Poller {
    misses: [u8; 2],
    terminal: Terminal,
}

impl Program for Poller {
    fn load(&self) -> Box<dyn Processor> {
        Box::new(self.clone())
    }

    fn executable(&self) -> Result<Executable, Message> {
        Err(verbatim("it has no files"))
    }
}

impl SmallMachine for Poller {
    fn carry_out(&mut self, typed: &str, _: Option<&mut Effects>) -> Result<(), StopReason> {
        match self.terminal.take_key(typed) {
            Some(key) => self.terminal.print(&key.to_string()),
            None => self.misses = u16::from_be_bytes(self.misses).wrapping_add(1).to_be_bytes(),
        }
        Ok(())
    }
}

impl Processor for Poller {
    fn run(&mut self, most: u32, typed: &str, watcher: Option<&mut MarkWatcher>) -> Progress {
        small::run(self, most, typed, watcher)
    }

    fn step(&mut self, typed: &str, effects: &mut Effects) -> Progress {
        small::step(self, typed, effects)
    }

    fn save(&self, _: Option<&dyn SavedState>) -> Box<dyn SavedState> {
        Box::new(self.clone())
    }

    fn restore(&mut self, saved: &dyn SavedState) {
        self.clone_from(saved.open());
    }

    fn terminal(&self) -> &Terminal {
        &self.terminal
    }

    fn next_address(&self) -> Address {
        Address::default()
    }

    fn read(&self, address: Address) -> i64 {
        self.misses[address.linear()].into()
    }

    fn write(&mut self, address: Address, value: i64) {
        self.misses[address.linear()] = value as u8;
    }

    fn disassemble(&self, address: Address) -> Instruction {
        Instruction { address, bytes: Vec::new(), text: "POLL".into() }
    }

    fn narrate(&self, _: Option<Preview>, debugger: &dyn Surroundings) -> Option<Message> {
        debugger.name_at(Address::default()).map(verbatim)
    }
}

fn poller() -> Machine {
    static ENTRY: Entry = super::entry(&DESCRIPTION, |_, options| {
        let misses = Symbol::new("MISSES".into(), SymbolKind::Variable, Span::default(), String::new());
        let symbols = vec![Symbol { storage: Some(Address::default()), ..misses }];
        Output::new(Record { symbols, ..Record::default() }, Some(Poller::default()), options.syntax)
    });
    Machine::new(compile(Language(&ENTRY), "", &Options::default())).unwrap()
}

fn state(machine: &Machine) -> (i64, String) {
    (machine.variables()[0].value.number().unwrap(), machine.console().output())
}

#[test]
fn variables_are_read_and_written_in_the_machines_own_byte_order() {
    let mut machine = poller();
    machine.set_start_value("MISSES", 0x01FF).unwrap();
    assert_eq!(machine.byte(Address::default()), 0x01);
    machine.step();
    assert_eq!(state(&machine).0, 0x0200);
    assert_eq!(machine.narrate(), Some(verbatim("MISSES")));
}

#[test]
fn a_replay_sees_each_key_at_the_step_at_which_it_came() {
    let mut machine = poller();
    machine.run(300);
    machine.provide_input("a");
    machine.run(100);
    // A key that is typed while looking at the past comes after all that has already happened.
    machine.seek(50);
    machine.provide_input("b");
    for (step, misses, output) in [(401, 399, "ab"), (300, 300, ""), (301, 300, "a"), (400, 399, "a"), (0, 0, "")] {
        machine.seek(step);
        assert_eq!(state(&machine), (misses, output.into()), "at step {step}");
    }
}
