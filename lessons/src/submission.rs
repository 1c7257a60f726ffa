//! Makes a whole program of what is handed in, where an exercise's starter has several files.

use std::path::Path;

use compiler_core::Compilation;

use crate::lesson::Program;

type File<'a> = (&'a str, &'a str);

impl Program {
    /// Compiles a student's files. If they are not a whole program, the starter's other files are linked with them.
    /// A program in a language that the lesson defines is always compiled by the lesson's grammar.
    pub(crate) fn compile_submission(&self, handed_in: &[File]) -> Compilation {
        if let (true, Some((name, grammar))) = (self.language.has_grammar_file(), self.files.get(1)) {
            return self.compile_instead(&[handed_in.first().copied().unwrap_or_default(), (name, grammar)]);
        }
        let alone = self.compile_instead(handed_in);
        if alone.first_error().is_none() || self.files.len() < 2 {
            return alone;
        }
        let starter = self.files.iter().map(|(name, text)| (name.as_str(), text.as_str()));
        let mut missing: Vec<File> = starter.collect();
        let mut unmatched = 0;
        for file in handed_in {
            match missing.iter().position(|given| self.takes_the_place(file, given)) {
                Some(index) => drop(missing.remove(index)),
                None => unmatched += 1,
            }
        }
        // Modules under names of the student's own are taken for the starter's, if there are enough of them.
        let is_module = |&(_, text): &File| self.language.is_module(text);
        if unmatched >= missing.iter().filter(|file| is_module(file)).count() {
            missing.retain(|file| !is_module(file));
        }
        if missing.is_empty() { alone } else { self.compile_instead(&[handed_in, &missing].concat()) }
    }

    /// A main file replaces the starter's main file, and a module the one whose name its own ends in.
    fn takes_the_place(&self, &(name, text): &File, &(given_name, given_text): &File) -> bool {
        match (self.language.is_module(text), self.language.is_module(given_text)) {
            (false, false) => true,
            (true, true) => stem(name).ends_with(&stem(given_name)),
            _ => false,
        }
    }
}

fn stem(name: &str) -> String {
    Path::new(name).file_stem().unwrap_or_default().to_string_lossy().to_lowercase()
}
