//! How a command ends.

use std::{fmt, io};

use compiler_core::Compilation;

pub const BAD_USAGE: u8 = 2;

/// The number is the exit status.
#[derive(Clone, Copy, PartialEq)]
pub enum Outcome {
    Halted = 0,
    CompileError = 1,
    Fault = 3,
    StepLimit = 4,
    NeedsInput = 5,
    NotRunnable = 6,
}

impl Outcome {
    /// Why a compilation gave nothing to run.
    pub fn of_refusal(compilation: &Compilation) -> Self {
        let has_placeholders = !compilation.machine().can_run;
        if has_placeholders && compilation.first_error().is_none() { Self::NotRunnable } else { Self::CompileError }
    }

    /// The `status` of `run --json`.
    pub fn id(self) -> &'static str {
        match self {
            Self::Halted => "halted",
            Self::CompileError => "compile-error",
            Self::Fault => "fault",
            Self::StepLimit => "step-limit",
            Self::NotRunnable => "not-runnable",
            Self::NeedsInput => "needs-input",
        }
    }
}

/// The command could not do what it was asked, through no fault of the program. The exit status is [`BAD_USAGE`].
pub enum Failure {
    Usage(String),
    Io(io::Error),
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self::Usage(message)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Usage(message) => message.fmt(formatter),
            Self::Io(error) => error.fmt(formatter),
        }
    }
}
