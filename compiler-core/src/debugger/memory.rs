//! Numbers in a machine's memory, put together as its description says.

use core::ops::RangeInclusive;

use crate::machines::{ByteOrder, Description, MemoryKind, Processor};
use crate::record::Address;
use crate::record::arithmetic::wrapped;

/// The signed number of `size` bytes at an address. Where memory is not bytes, an address holds a whole number.
pub(super) fn read(processor: &dyn Processor, machine: &Description, address: Address, size: u8) -> i64 {
    if machine.memory != MemoryKind::Bytes {
        return processor.read(address);
    }
    let byte = |rank| processor.read(address_of_byte(machine, address, size, rank)) << (8 * rank);
    wrapped((0..size).map(byte).fold(0, |number, byte| number | byte), size)
}

/// What may be written in `size` bytes. A bit pattern may be given without a sign too.
pub(super) fn range(machine: &Description, size: u8) -> RangeInclusive<i64> {
    if let Some(range) = &machine.number_range {
        return (*range.start()).into()..=(*range.end()).into();
    }
    let least = -1_i64 << (8 * size - 1);
    least..=least.checked_mul(-2).map_or(i64::MAX, |count| count - 1)
}

pub(super) fn write(processor: &mut dyn Processor, machine: &Description, address: Address, size: u8, value: i64) {
    if machine.memory != MemoryKind::Bytes {
        return processor.write(address, value);
    }
    for rank in 0..size {
        processor.write(address_of_byte(machine, address, size, rank), value >> (8 * rank) & 0xFF);
    }
}

/// Rank 0 is the least significant byte.
fn address_of_byte(machine: &Description, number: Address, size: u8, rank: u8) -> Address {
    number.plus(match machine.byte_order {
        ByteOrder::LowFirst => rank.into(),
        ByteOrder::HighFirst => (size - 1 - rank).into(),
    })
}
