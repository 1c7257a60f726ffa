//! This test weighs the heap, so it has a binary to itself.

use compiler_core::{Address, Language, Machine, Options, compile, limits};
use peak_alloc::PeakAlloc;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

#[test]
fn a_thinned_history_stays_within_its_limit_and_still_leads_everywhere() {
    // Each turn fills half a megabyte with its own number. Unthinned, the checkpoints would take over 150 MiB.
    let source = "org 100h\nturn: inc ax\nmov dx, 2000h\nfill: mov es, dx\nmov cx, 8000h\nrep stosw\n\
                  add dh, 10h\ncmp dh, 0A0h\njne fill\njmp turn";
    const STEPS_A_TURN: u64 = 3 + 8 * 6;
    let mut machine = Machine::new(compile(Language::from_id("asm").unwrap(), source, &Options::default())).unwrap();
    for turn in [700, 1, 699, 37, 350] {
        machine.seek(turn * STEPS_A_TURN);
        assert_eq!(machine.byte(Address::new(0x9000, 0)), turn as u8);
    }
    let peak = HEAP.peak_usage();
    assert!((limits::HISTORY_BYTES / 2..limits::HISTORY_BYTES).contains(&peak), "the heap reached {peak} bytes");
}
