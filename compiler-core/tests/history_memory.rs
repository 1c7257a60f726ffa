//! These tests weigh the heap, so they have a binary to themselves and take turns.

use std::sync::{Mutex, PoisonError};

use compiler_core::{Address, Language, Machine, Options, compile, limits};
use peak_alloc::PeakAlloc;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

fn peak_heap(source: &str, exercise: impl FnOnce(&mut Machine)) -> usize {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    HEAP.reset_peak_usage();
    exercise(&mut Machine::new(compile(Language::from_id("asm").unwrap(), source, &Options::default())).unwrap());
    HEAP.peak_usage()
}

#[test]
fn a_thinned_history_stays_within_its_limit_and_still_leads_everywhere() {
    // Each turn fills half a megabyte with its own number. Unthinned, the checkpoints would take over 150 MiB.
    let source = "org 100h\nturn: inc ax\nmov dx, 2000h\nfill: mov es, dx\nmov cx, 8000h\nrep stosw\n\
                  add dh, 10h\ncmp dh, 0A0h\njne fill\njmp turn";
    const STEPS_A_TURN: u64 = 3 + 8 * 6;
    let peak = peak_heap(source, |machine| {
        for turn in [700, 1, 699, 37, 350] {
            machine.seek(turn * STEPS_A_TURN);
            assert_eq!(machine.byte(Address::new(0x9000, 0)), turn as u8);
        }
    });
    assert!((limits::HISTORY_BYTES / 2..limits::HISTORY_BYTES).contains(&peak), "the heap reached {peak} bytes");
}

#[test]
fn waits_do_not_fill_the_history() {
    let peak = peak_heap("org 100h\nmov cx, 1\nagain: mov ah, 86h\nint 15h\njmp again", |machine| {
        machine.seek(300_000);
        assert_eq!(machine.steps(), 300_000);
    });
    assert!(peak < limits::HISTORY_BYTES / 8, "the heap reached {peak} bytes");
}
