//! DOS's services for files, on a disk that is only in memory, and is empty at the start of each run.

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;

use super::registers::AL;
use crate::machines::x86::code_page;
use crate::machines::x86::cpu::{AX, BX, CX, Cpu, DI, DS, DX, ES, Memory};
use crate::machines::x86::peripherals::Parts;

const DISK_BYTES: usize = 256 * 1024;
const MOST_FILES: usize = 64;
const LONGEST_PATH: u16 = 128;
/// Those below are the console's, and two more that DOS keeps.
const HANDLES: core::ops::Range<u16> = 5..20;
const CONSOLE_HANDLES: u16 = 3;

// DOS's numbers for what went wrong
const BAD_FUNCTION: u16 = 1;
const NO_SUCH_FILE: u16 = 2;
const BAD_PATH: u16 = 3;
const TOO_MANY_OPEN: u16 = 4;
const DENIED: u16 = 5;
const BAD_HANDLE: u16 = 6;
const BAD_MODE: u16 = 12;

const READ_ONLY: u8 = 0;
const WRITE_ONLY: u8 = 1;
const READ_AND_WRITE: u8 = 2;

// A file's attributes
const PROTECTED: u16 = 0x01;
const ARCHIVE: u16 = 0x20;

/// What goes in AX, if anything, or the number of an error.
type Outcome = Result<Option<u16>, u16>;

#[derive(Clone, Default)]
pub(super) struct Disk {
    /// By a number, which stays the same when a file is renamed.
    files: BTreeMap<u32, File>,
    open: BTreeMap<u16, Open>,
    pub writes: u64,
}

#[derive(Clone)]
struct File {
    /// One that has been deleted has none, and lasts until it is closed.
    name: Option<String>,
    attributes: u16,
    /// Shared, so that a checkpoint copies only a file that has changed.
    bytes: Arc<Vec<u8>>,
}

#[derive(Clone)]
struct Open {
    file: u32,
    mode: u8,
    position: u32,
}

impl Disk {
    pub fn list(&self) -> Vec<(String, Arc<Vec<u8>>)> {
        let named = self.files.values().filter_map(|file| Some((file.name.clone()?, file.bytes.clone())));
        named.collect::<BTreeMap<_, _>>().into_iter().collect()
    }

    pub fn bytes(&self) -> usize {
        self.files.values().map(|file| file.bytes.len()).sum()
    }

    pub fn serve(&mut self, function: u8, Parts { cpu, memory, .. }: &mut Parts) -> Option<()> {
        let (handle, name) = (cpu.word(BX), |memory: &Memory| name_at(memory, cpu.segment(DS), cpu.word(DX)));
        let outcome = match function {
            0x3F | 0x40 if handle < CONSOLE_HANDLES => return None,
            0x3C => name(memory).and_then(|name| self.create(name, cpu.word(CX))),
            0x3D => name(memory).and_then(|name| self.open(&name, cpu.byte(AL) & 7)),
            0x3E if handle < HANDLES.start => Ok(None),
            0x3E => self.open.remove(&handle).map(|_| None).ok_or(BAD_HANDLE),
            0x3F => self.read(cpu, memory),
            0x40 => self.write(cpu, memory),
            0x41 => name(memory).and_then(|name| self.delete(&name)),
            0x42 => self.seek(cpu),
            0x43 => name(memory).and_then(|name| self.attributes(&name, cpu)),
            0x56 => name(memory).and_then(|old| self.rename(&old, name_at(memory, cpu.segment(ES), cpu.word(DI))?)),
            _ => return None,
        };
        self.files.retain(|&number, file| file.name.is_some() || self.open.values().any(|open| open.file == number));
        cpu.set_carry(outcome.is_err());
        outcome.unwrap_or_else(Some).into_iter().for_each(|number| cpu.set_word(AX, number));
        Some(())
    }

    fn find(&mut self, name: &str) -> Result<(u32, &mut File), u16> {
        let found = self.files.iter_mut().find(|(_, file)| file.name.as_deref() == Some(name));
        found.map(|(&number, file)| (number, file)).ok_or(NO_SUCH_FILE)
    }

    fn find_to_change(&mut self, name: &str) -> Result<(u32, &mut File), u16> {
        self.find(name)
            .and_then(|(number, file)| (file.attributes & PROTECTED == 0).then_some((number, file)).ok_or(DENIED))
    }

    fn create(&mut self, name: String, attributes: u16) -> Outcome {
        let number = match self.find_to_change(&name).map(|(number, _)| number) {
            Err(NO_SUCH_FILE) if self.files.len() == MOST_FILES => return Err(DENIED),
            Err(NO_SUCH_FILE) => (0..).find(|number| !self.files.contains_key(number)).unwrap_or_default(),
            found => found?,
        };
        let handle = self.give_a_handle(number, READ_AND_WRITE)?;
        self.files.insert(number, File { name: Some(name), attributes: attributes | ARCHIVE, bytes: Arc::default() });
        Ok(handle)
    }

    fn open(&mut self, name: &str, mode: u8) -> Outcome {
        let (number, _) = match mode {
            READ_ONLY => self.find(name)?,
            WRITE_ONLY | READ_AND_WRITE => self.find_to_change(name)?,
            _ => return Err(BAD_MODE),
        };
        self.give_a_handle(number, mode)
    }

    fn give_a_handle(&mut self, file: u32, mode: u8) -> Outcome {
        let handle = HANDLES.into_iter().find(|handle| !self.open.contains_key(handle)).ok_or(TOO_MANY_OPEN)?;
        self.open.insert(handle, Open { file, mode, position: 0 });
        Ok(Some(handle))
    }

    fn delete(&mut self, name: &str) -> Outcome {
        self.find_to_change(name)?.1.name = None;
        Ok(None)
    }

    fn rename(&mut self, old: &str, new: String) -> Outcome {
        if self.find(&new).is_ok() {
            return Err(DENIED);
        }
        self.find(old)?.1.name = Some(new);
        Ok(None)
    }

    /// AL says whether to get them in CX, or to set them from it.
    fn attributes(&mut self, name: &str, cpu: &mut Cpu) -> Outcome {
        let (_, file) = self.find(name)?;
        match cpu.byte(AL) {
            0 => cpu.set_word(CX, file.attributes),
            1 => file.attributes = cpu.word(CX),
            _ => return Err(BAD_FUNCTION),
        }
        Ok(None)
    }

    /// The file whose handle is in BX, unless it was opened in this mode.
    fn file(&mut self, cpu: &Cpu, barred_mode: Option<u8>) -> Result<(&mut Open, &mut Arc<Vec<u8>>), u16> {
        let open = self.open.get_mut(&cpu.word(BX)).ok_or(BAD_HANDLE)?;
        let file = self.files.get_mut(&open.file).filter(|_| Some(open.mode) != barred_mode).ok_or(DENIED)?;
        Ok((open, &mut file.bytes))
    }

    fn read(&mut self, cpu: &Cpu, memory: &mut Memory) -> Outcome {
        let (open, file) = self.file(cpu, Some(WRITE_ONLY))?;
        let rest = file.get(open.position as usize..).unwrap_or_default();
        let count = rest.len().min(cpu.word(CX).into()) as u16;
        (0..count)
            .zip(rest)
            .for_each(|(index, &byte)| memory.set_byte(cpu.segment(DS), cpu.word(DX).wrapping_add(index), byte));
        open.position += u32::from(count);
        Ok(Some(count))
    }

    /// A full disk takes fewer bytes than it is given. No bytes at all cut the file off here.
    fn write(&mut self, cpu: &Cpu, memory: &Memory) -> Outcome {
        let free = DISK_BYTES - self.bytes();
        self.writes += 1;
        let (open, file) = self.file(cpu, Some(READ_ONLY))?;
        let (start, file) = (open.position as usize, Arc::make_mut(file));
        let Some(room) = (file.len() + free).checked_sub(start) else { return Ok(Some(0)) };
        let count = room.min(cpu.word(CX).into());
        file.resize(if cpu.word(CX) == 0 { start } else { file.len().max(start + count) }, 0);
        for (index, byte) in file[start..start + count].iter_mut().enumerate() {
            *byte = memory.byte(cpu.segment(DS), cpu.word(DX).wrapping_add(index as u16));
        }
        open.position += count as u32;
        Ok(Some(count as u16))
    }

    fn seek(&mut self, cpu: &mut Cpu) -> Outcome {
        let (open, file) = self.file(cpu, None)?;
        let from = *[0, open.position, file.len() as u32].get(usize::from(cpu.byte(AL))).ok_or(BAD_FUNCTION)?;
        open.position = from.wrapping_add_signed(cpu.long(CX, DX));
        cpu.set_word(DX, (open.position >> 16) as u16);
        Ok(Some(open.position as u16))
    }
}

/// The disk has no folders, so only the last part of a path counts.
fn name_at(memory: &Memory, segment: u16, offset: u16) -> Result<String, u16> {
    let bytes = (0..LONGEST_PATH).map(|index| memory.byte(segment, offset.wrapping_add(index)));
    let path: String = bytes.take_while(|&byte| byte != 0).map(code_page::decode).collect();
    let name = path.rsplit(['\\', '/', ':']).next().unwrap_or_default().trim();
    let is_valid = !name.is_empty() && !name.contains(|sign: char| sign.is_control() || "*?\"<>|".contains(sign));
    is_valid.then(|| name.to_ascii_uppercase()).ok_or(BAD_PATH)
}
