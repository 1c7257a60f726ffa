//! Lessons for Cradle: one Markdown file of steps and exercises, and the checks that grade them.
//!
//! ```
//! use cradle_lessons::Lesson;
//!
//! let lesson = Lesson::parse("---
//! cradle-lesson: 1
//! title: Doubling
//! language: tiny
//! ---
//! ### Your turn
//! Read a number and write twice as much.
//! ~~~cradle
//! exercise: program
//! ~~~
//! ~~~check
//! input: 21
//! output: 42
//! ~~~").unwrap();
//!
//! let submission = "PROGRAM VAR n BEGIN READ(n) WRITE(n + n) END.";
//! assert!(lesson.steps[0].grade(&[("", submission)]).unwrap().passed());
//! ```

#![warn(missing_docs)]

mod catalog;
mod checking;
mod compare;
mod copies;
mod deciding;
mod grade;
mod hand_in;
mod lesson;
mod marks;
mod parse;
mod position;
mod scorm;
mod submission;
mod trial;
mod uploads;
mod verifying;
mod wording;

pub use catalog::Catalog;
pub use compare::{Comparison, DiffRow, Sighting, compare};
pub use copies::students_copy;
pub use grade::{Failure, Verdict};
pub use hand_in::HandIn;
pub use lesson::{Choice, Exercise, ExerciseKind, Lesson, LessonError, MOST_BYTES, Program, Setup, Step};
pub use marks::{Answered, Grader, Marking, Marks, Row, Stumble};
pub use position::Position;
pub use scorm::{SCORM_FILE_LIST, scorm_package};
pub use uploads::{MOST_UNPACKED_BYTES, Upload, unpack};
pub use wording::Text;
