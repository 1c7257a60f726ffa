//! Each form of an instruction in the reference assembles, and changes the flags that are listed for it.

use std::collections::BTreeSet;

use compiler_core::{Address, Language, Location, Options};

use crate::support::*;

/// Every way to fill in a form's operands, in MASM's syntax.
fn spellings(form: &str) -> Vec<String> {
    let operand = |kind| match kind {
        "reg" => "bx",
        "mem" => "word ptr [si]",
        "num" => "3",
        "seg" => "es",
        "label" => "next",
        other => other,
    };
    form.split(", ").fold(vec![String::new()], |starts, kinds| {
        let extend = |start: &String| {
            let comma = if start.is_empty() { "" } else { ", " };
            kinds.split('/').map(|kind| format!("{start}{comma}{}", operand(kind))).collect::<Vec<_>>()
        };
        starts.iter().flat_map(extend).collect()
    })
}

/// The flags that the instruction changes from any of many states.
fn flags_changed(instruction: &str) -> BTreeSet<&'static str> {
    let source = format!("org 100h\n{instruction}\nnext: ret");
    let compilation = compile_with("asm", &source, Options::default().syntax(compiler_core::Syntax::Tasm));
    assert_eq!(complaints(&compilation), [""; 0], "{instruction}");
    let mut machine = load(compilation);
    let mut changed = BTreeSet::new();
    let mut seed = 8086_u32;
    let mut random = || {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        i64::from(seed >> 16)
    };
    for round in 0..24 {
        machine.restart();
        let mut set = |location, value| machine.edit(location, value).unwrap();
        let word = |segment, offset| Location::Memory(Address::new(segment, offset), 2);
        // Interrupts 3 and 4 get a handler, so that they are really taken.
        [14, 18].into_iter().for_each(|vector| set(word(0, vector), 0x1000));
        ["AX", "BX"].into_iter().for_each(|name| set(Location::Register(name), random()));
        [0x200, 0x300, 0xF004, 0xF000].into_iter().for_each(|offset| set(word(0x1000, offset), random()));
        for (name, value) in [("SI", 0x200), ("DI", 0x300), ("SP", 0xF000), ("CX", 1 + round % 2), ("FLAGS", random())]
        {
            set(Location::Register(name), value);
        }
        // With the trap flag on, any instruction would lead into an interrupt, but none has a handler for that.
        changed.extend(machine.step().changes.iter().filter_map(|change| match change.location {
            Location::Flag(name) => Some(name),
            _ => None,
        }));
    }
    changed
}

#[test]
fn the_reference_agrees_with_the_assembler_and_the_processor() {
    let (words, machine) = (Language::from_id("asm").unwrap().card().words, compile("asm", "nop").machine());
    let instructions: Vec<_> = words.into_iter().filter_map(|word| Some((word, machine.usage(word)?))).collect();
    assert!(instructions.len() > 110);
    for (mnemonic, usage) in instructions {
        let forms = usage.forms.iter().flat_map(|form| spellings(form));
        let mut changed: BTreeSet<_> =
            forms.flat_map(|operands| flags_changed(&format!("{mnemonic} {operands}"))).collect();
        changed.retain(|flag| !usage.spoils.contains(flag));
        assert_eq!(changed, usage.changes.into_iter().collect(), "{mnemonic}");
    }
}
