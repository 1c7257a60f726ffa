//! From the arguments to a compiled program.

use std::sync::Arc;

use compiler_core::{Compilation, Decoded, Diagnostic, Language, Options, Syntax, compile_files};

use crate::arguments::{ProgramArguments, SyntaxName};
use crate::outcome::Failure;
use crate::report::{self, Report};
use crate::{text, wording};

pub struct Program {
    pub compilation: Arc<Compilation>,
    files: Vec<Decoded>,
}

impl Program {
    /// What the compiler has to say, then how each file was read. `error` is the one that stops the command.
    pub fn reports(&self, error: Option<&Diagnostic>) -> Vec<Report> {
        let mut reports = report::of_compilation(&self.compilation, error);
        for (decoded, file) in self.files.iter().zip(self.compilation.source().files()) {
            reports.extend(decoded.warnings().iter().map(|warning| Report::from(warning).within(file)));
        }
        reports
    }
}

pub fn load(arguments: &ProgramArguments) -> Result<Program, Failure> {
    let language = language(arguments)?;
    if arguments.files.len() > 1 && !language.has_modules() {
        return Err(wording::one_file_only(language.id()).into());
    }
    let options = options(arguments, language)?;
    let names: Vec<_> = arguments.files.iter().map(|path| path.display().to_string()).collect();
    let files = arguments.files.iter().map(|path| text::read(path)).collect::<Result<Vec<_>, _>>()?;
    let named: Vec<_> = names.iter().zip(&files).map(|(name, file)| (name.as_str(), file.source().text())).collect();
    Ok(Program { compilation: Arc::new(compile_files(language, &named, &options)), files })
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
