//! `cradle grade --csv`.

use std::io::{self, Write};

use compiler_core::Target;
use cradle_lessons::{Marking, Upload};

use crate::arguments::GradeArguments;
use crate::lessons::located;
use crate::outcome::{Failure, Outcome};
use crate::wording::{self, locale};

pub fn print_sheet(
    arguments: &GradeArguments,
    lesson: &str,
    edition: Target,
    uploads: &[Upload],
) -> Result<Outcome, Failure> {
    let marking = Marking::new(lesson, edition, arguments.exercise.as_deref(), uploads);
    let mut marking = marking.map_err(|error| located(&arguments.lesson, &error))?;
    marking.advance_on_all_cores();
    let marks = marking.finish();
    for (path, reason) in &marks.left_over {
        // A student's file name must not steer the terminal.
        writeln!(io::stderr(), "{}", wording::not_counted(path, reason.get(locale())).replace(char::is_control, " "))?;
    }
    if marks.rows.is_empty() {
        return Err(wording::nothing_to_grade().into());
    }
    io::stdout().write_all(marks.to_csv(arguments.semicolons).as_bytes())?;
    if marks.rows.iter().all(|row| row.answers.iter().all(Option::is_none)) {
        return Err(wording::nothing_to_grade().into());
    }
    Ok(Outcome::Halted)
}
