//! The command, as a user or a script meets it.

mod lessons;
mod programs;

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

use tempfile::TempDir;

struct Done {
    status: i32,
    out: String,
    errors: String,
}

struct Folder(TempDir);

impl Folder {
    fn with(name: &str, contents: impl AsRef<[u8]>) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.add(name, contents);
        folder
    }

    fn add(&self, name: &str, contents: impl AsRef<[u8]>) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    fn in_locale(&self, locale: &str, arguments: &str, input: impl AsRef<[u8]>) -> Done {
        let mut command = Command::new(env!("CARGO_BIN_EXE_cradle"));
        command.args(arguments.split(' ')).current_dir(&self.0).env("LC_ALL", locale);
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        // The command may end without reading it.
        child.stdin.take().unwrap().write_all(input.as_ref()).ok();
        let output = child.wait_with_output().unwrap();
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        Done { status: output.status.code().unwrap(), out: text(&output.stdout), errors: text(&output.stderr) }
    }

    fn cradle(&self, arguments: &str, input: impl AsRef<[u8]>) -> Done {
        self.in_locale("C", arguments, input)
    }
}
