//! From the arguments to a compiled program.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

use compiler_core::{Compilation, Language, Options, Syntax, compile_files, limits};

use cradle_lessons::MOST_BYTES;

use crate::arguments::{ProgramArguments, SyntaxName};
use crate::outcome::Failure;
use crate::{text, wording};

pub fn load(arguments: &ProgramArguments) -> Result<Arc<Compilation>, Failure> {
    let language = language(arguments)?;
    if arguments.files.len() > 1 && !language.has_modules() {
        return Err(wording::one_file_only(language.id()).into());
    }
    let options = options(arguments, language)?;
    let files = arguments
        .files
        .iter()
        .map(|path| Ok((path.display().to_string(), read_text(path)?)))
        .collect::<Result<Vec<_>, String>>()?;
    let files: Vec<_> = files.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
    Ok(Arc::new(compile_files(language, &files, &options)))
}

pub fn read_text(path: &Path) -> Result<String, String> {
    let bytes = read(path).map_err(|error| wording::cannot_read(path.display(), error))?;
    text::decode(&bytes).ok_or_else(|| wording::not_text(path.display()))
}

fn language(arguments: &ProgramArguments) -> Result<Language, String> {
    let Some(id) = &arguments.lang else {
        let extension = arguments.files.first().and_then(|file| file.extension()?.to_str());
        return Ok(extension.and_then(Language::from_extension).unwrap_or_default());
    };
    let known = || Language::all().map(Language::id).collect::<Vec<_>>().join(", ");
    Language::from_id(id).ok_or_else(|| wording::unknown_language(id, known()))
}

fn options(arguments: &ProgramArguments, language: Language) -> Result<Options, String> {
    let tasm = arguments.syntax == SyntaxName::Tasm;
    let syntax = if tasm { Syntax::Tasm } else { Syntax::Nasm };
    let misplaced = [
        ("--syntax tasm", tasm && !language.has_tasm()),
        ("--as-printed", arguments.as_printed && !language.is_from_the_book()),
        ("--optimize", arguments.optimize && !language.has_optimizer()),
    ];
    match misplaced.iter().find(|(_, misplaced)| *misplaced) {
        Some((option, _)) => Err(wording::does_not_apply(option, language.id())),
        None => Ok(Options::default().optimize(arguments.optimize).as_printed(arguments.as_printed).syntax(syntax)),
    }
}

/// Reads enough of a file that, in any encoding, the compiler can tell whether it is over the limit.
fn read(path: &Path) -> io::Result<Vec<u8>> {
    let reader: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    reader.take(3 * MOST_BYTES.max(limits::SOURCE_BYTES) as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}
