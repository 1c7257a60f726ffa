//! Jumps and calls.

use super::super::Checked;
use super::super::expression::Distance;
use super::super::operand::{Kind, Operand};
use super::super::value::{Meaning, Value};
use super::Encoder;
use crate::machines::x86::assembler::messages as say;

impl Encoder<'_> {
    pub(super) fn jump_or_call(&mut self, jump: bool, target: &Operand) -> Checked<()> {
        let Value { distance, meaning, far_segment, .. } = target.value;
        if target.kind != Kind::Immediate {
            let far = distance == Some(Distance::Far) || target.size == Some(4);
            if target.size == Some(1) || (far && !target.is_memory()) {
                return Err(target.problem(say::bad_jump_target()));
            }
            return self.with_mod_rm(0xFF, if jump { 4 } else { 2 } + u8::from(far), target);
        }
        let far_opcode = if jump { 0xEA } else { 0x9A };
        if let Some(segment) = far_segment {
            return self.far(far_opcode, target, Value::number(segment.into()));
        }
        match (distance, meaning) {
            // A .COM cannot name its own segment, so it reaches a far procedure this way.
            (Some(Distance::Far), _) if self.flat && !jump => {
                const PUSH_CS: u8 = 0x0E;
                self.emit(&[PUSH_CS]);
                self.near(0xE8, target)
            }
            (Some(Distance::Far), Meaning::Offset { segment }) if !self.flat => {
                self.far(far_opcode, target, Value::segment(segment))
            }
            _ if !jump => self.near(0xE8, target),
            (Some(Distance::Short), _) => self.short_jump(0xEB, "JMP SHORT", target),
            (None, _) if self.reaches(target)? => self.short_jump(0xEB, "JMP", target),
            _ => self.near(0xE9, target),
        }
    }

    /// An 8086 has only short conditional jumps. A long one is the opposite jump, over a JMP.
    pub(super) fn conditional(&mut self, opcode: u8, name: &str, target: &Operand) -> Checked<()> {
        let short = match target.value.distance {
            Some(distance) => distance == Distance::Short,
            None => self.reaches(target)?,
        };
        if short {
            return self.short_jump(opcode, name, target);
        }
        self.emit(&[opcode ^ 1, 3]);
        self.near(0xE9, target)
    }

    pub(super) fn short_jump(&mut self, opcode: u8, name: &str, target: &Operand) -> Checked<()> {
        let distance = self.distance(target, 2)?;
        // Emitted even if it falls short, so that the code around it stays where it is.
        self.emit(&[opcode, distance as u8]);
        match i8::try_from(distance) {
            Ok(_) => Ok(()),
            Err(_) => Err(target.problem(say::out_of_reach(name, distance)).with_help(say::use_a_longer_jump())),
        }
    }

    fn reaches(&self, target: &Operand) -> Checked<bool> {
        Ok(target.value.meaning != Meaning::Number && i8::try_from(self.distance(target, 2)?).is_ok())
    }

    fn near(&mut self, opcode: u8, target: &Operand) -> Checked<()> {
        let [low, high] = (self.distance(target, 3)? as u16).to_le_bytes();
        self.emit(&[opcode, low, high]);
        Ok(())
    }

    fn far(&mut self, opcode: u8, target: &Operand, segment: Value) -> Checked<()> {
        self.emit(&[opcode]);
        self.immediate(target, 2)?;
        self.number(segment, 2, &target.columns)
    }

    /// How far the target is from the end of an instruction of this length that starts here.
    fn distance(&self, target: &Operand, length: usize) -> Checked<i64> {
        let here = self.scope.here;
        match (target.kind, target.value.meaning) {
            (Kind::Immediate, Meaning::Offset { segment }) if segment != here.segment => {
                Err(target.problem(say::other_segment()).with_help(say::make_it_far()))
            }
            (Kind::Immediate, _) => {
                super::check_fit(target.value.number, 2, &target.columns)?;
                Ok(target.value.number - i64::from(here.offset) - (self.code.bytes.len() + length) as i64)
            }
            _ => Err(target.problem(say::needs_label())),
        }
    }
}
