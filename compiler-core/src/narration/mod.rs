//! Says in a sentence what each step of a compiler or a machine does, with its real values.

mod compiling;
mod glossary;
mod running;
