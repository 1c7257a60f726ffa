//! Arithmetic, and the flags that it sets. Flags that Intel leaves undefined are not modelled.

use super::execute::Executed;
use super::instruction::Op::{self, *};
use super::{AH, AX, Bus, DX, Flags, Repeat, Stop, Watch};

#[inline(always)]
fn signed(value: u16, wide: bool) -> i32 {
    if wide { (value as i16).into() } else { (value as i8).into() }
}

impl<W: Watch> Bus<'_, W> {
    #[inline(always)]
    pub(super) fn combine(&mut self, op: Op, left: u16, right: u16, wide: bool) -> u16 {
        let carry = u16::from(matches!(op, Adc | Sbb) && self.flag(Flags::CARRY));
        let (result, carries) = match op {
            Add | Adc => {
                let sum = left.wrapping_add(right).wrapping_add(carry);
                (sum, left & right | (left | right) & !sum)
            }
            Sub | Sbb | Cmp => {
                let difference = left.wrapping_sub(right).wrapping_sub(carry);
                (difference, !left & right | (!left | right) & difference)
            }
            Or => (left | right, 0),
            Xor => (left ^ right, 0),
            _ => (left & right, 0),
        };
        self.cpu.flags.record(result, carries, wide);
        result
    }

    #[inline(always)]
    pub(super) fn modify(&mut self, op: Op, value: u16, wide: bool) -> u16 {
        match op {
            Not => !value,
            Neg => self.combine(Sub, 0, value, wide),
            _ => {
                let carry = self.cpu.flags.has(Flags::CARRY);
                let result = self.combine(if op == Inc { Add } else { Sub }, value, 1, wide);
                self.cpu.flags.set_carry_and_overflow(carry, self.cpu.flags.has(Flags::OVERFLOW));
                result
            }
        }
    }

    #[inline(always)]
    pub(super) fn multiply(&mut self, factor: u16, is_signed: bool, wide: bool) {
        let extend = |value: u16| if is_signed { signed(value, wide) as u32 } else { value.into() };
        let product = extend(self.register(AX, wide)).wrapping_mul(extend(factor));
        self.set_word(AX, product as u16);
        if wide {
            self.set_word(DX, (product >> 16) as u16);
        }
        let spills = product != extend(if wide { product as u16 } else { product as u16 & 0xFF });
        self.cpu.flags.set_carry_and_overflow(spills, spills);
    }

    /// Divides magnitudes as the chip does, which is why the most negative quotient does not fit.
    #[inline(always)]
    pub(super) fn divide(&mut self, divisor: u16, is_signed: bool, wide: bool, repeat: Repeat) -> Executed {
        let low = self.word(AX);
        let bits = if wide { u32::from(self.word(DX)) << 16 | u32::from(low) } else { low.into() };
        let (dividend, divisor): (i64, i64) = match (is_signed, wide) {
            (false, _) => (bits.into(), divisor.into()),
            (true, true) => ((bits as i32).into(), signed(divisor, true).into()),
            (true, false) => ((low as i16).into(), signed(divisor, false).into()),
        };
        let (top, bottom) = (dividend.unsigned_abs() as u32, divisor.unsigned_abs() as u32);
        let quotient = top.checked_div(bottom).ok_or(Stop::DivisionByZero)?;
        if quotient > if wide { 0xFFFF } else { 0xFF } >> u32::from(is_signed) {
            return Err(Stop::QuotientTooLarge);
        }
        // The chip keeps the quotient's sign in the latch that a REP prefix sets.
        let negative = ((dividend < 0) != (divisor < 0)) != (is_signed && repeat != Repeat::Once);
        let with_sign = |magnitude: u32, negative| if negative { magnitude.wrapping_neg() } else { magnitude } as u16;
        self.set_register(AX, wide, with_sign(quotient, negative));
        self.set_register(if wide { DX } else { AH }, wide, with_sign(top % bottom, dividend < 0));
        Ok(())
    }

    /// An 8086 does not mask the count: it shifts one bit at a time, up to 255 times.
    #[inline(always)]
    pub(super) fn shift(&mut self, op: Op, mut value: u16, count: u16, wide: bool) -> u16 {
        if count == 0 {
            return value;
        }
        let (top, all) = if wide { (0x8000, 0xFFFF) } else { (0x80, 0xFF) };
        let mut carry = matches!(op, Rcl | Rcr) && self.flag(Flags::CARRY);
        let mut before = value;
        for _ in 0..count {
            before = value;
            let leftward = matches!(op, Rol | Rcl | Shl);
            let out = value & if leftward { top } else { 1 } != 0;
            let entering = match op {
                Rol | Ror => out,
                Rcl | Rcr => carry,
                Sar => value & top != 0,
                _ => false,
            };
            value = if leftward {
                value << 1 & all | u16::from(entering)
            } else {
                value >> 1 | if entering { top } else { 0 }
            };
            carry = out;
        }
        if op == Setmo {
            return self.combine(Or, value, all, wide);
        }
        if matches!(op, Shl | Shr | Sar) {
            self.cpu.flags.record(value, 0, wide);
        }
        self.cpu.flags.set_carry_and_overflow(carry, (before ^ value) & top != 0);
        value
    }

    /// DAA and DAS.
    pub(super) fn adjust_packed(&mut self, subtract: bool) {
        let (digits, auxiliary) = (self.register(AX, false), self.flag(Flags::AUXILIARY));
        let low = auxiliary || digits & 15 > 9;
        let high = self.flag(Flags::CARRY) || digits > if auxiliary { 0x9F } else { 0x99 };
        let result =
            self.combine(if subtract { Sub } else { Add }, digits, u16::from(low) * 6 + u16::from(high) * 0x60, false);
        self.set_register(AX, false, result);
        self.cpu.flags.set(Flags::AUXILIARY, low);
        self.cpu.flags.set(Flags::CARRY, high);
    }

    /// AAA and AAS.
    pub(super) fn adjust_unpacked(&mut self, subtract: bool) {
        let (digit, tens) = (self.register(AX, false), self.register(AH, false));
        let carry = self.flag(Flags::AUXILIARY) || digit & 15 > 9;
        let step: u16 = if !carry {
            0
        } else if subtract {
            0xFFFF
        } else {
            1
        };
        self.set_register(AX, false, digit.wrapping_add(step.wrapping_mul(6)) & 15);
        self.set_register(AH, false, tens.wrapping_add(step));
        self.cpu.flags.set(Flags::AUXILIARY | Flags::CARRY, carry);
    }

    /// AAM.
    pub(super) fn split_digits(&mut self, base: u16) -> Executed {
        let value = self.register(AX, false);
        if base == 0 && self.cpu.host.is_none() {
            self.cpu.flags.record(0, 0, false);
        }
        let tens = value.checked_div(base).ok_or(Stop::DivisionByZero)?;
        self.set_word(AX, tens << 8 | (value % base));
        self.cpu.flags.record(value % base, 0, false);
        Ok(())
    }

    /// AAD.
    pub(super) fn join_digits(&mut self, base: u16) {
        let (digit, tens) = (self.register(AX, false), self.register(AH, false));
        let value = self.combine(Add, digit, (tens * base) & 0xFF, false);
        self.set_word(AX, value & 0xFF);
    }
}
