//! A lesson as a SCORM 1.2 package: the page, the lesson and a manifest, in one zip.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::lesson::Lesson;

/// The file of Cradle's site that names, a line each, the files that a package needs.
pub const SCORM_FILE_LIST: &str = "scorm.txt";
const LAUNCHER: &str = "scorm.html";
/// The launcher asks for it by this name, which every host serves.
const LESSON_FILE: &str = "lesson.txt";

/// `text` is the copy of the lesson that students are to get. `files` are those that [`SCORM_FILE_LIST`] names, and any
/// pictures, each with its path.
///
/// # Errors
///
/// Two files have one path.
pub fn scorm_package(lesson: &Lesson, text: &str, files: &[(String, Vec<u8>)]) -> std::io::Result<Vec<u8>> {
    let files =
        files.iter().map(|(path, bytes)| (path.as_str(), bytes.as_slice())).chain([(LESSON_FILE, text.as_bytes())]);
    let manifest = manifest(lesson, files.clone().map(|(path, _)| path));
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file("imsmanifest.xml", SimpleFileOptions::DEFAULT)?;
    zip.write_all(manifest.as_bytes())?;
    for (path, bytes) in files {
        zip.start_file(path, SimpleFileOptions::DEFAULT)?;
        zip.write_all(bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}

fn manifest<'a>(lesson: &Lesson, paths: impl Iterator<Item = &'a str>) -> String {
    let id = lesson.id.replace(|sign: char| !sign.is_ascii_alphanumeric(), "-");
    let title = escaped(&lesson.title);
    let files: String = paths.map(|path| format!("      <file href=\"{}\"/>\n", escaped(path))).collect();
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="cradle-{id}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="organization">
    <organization identifier="organization">
      <title>{title}</title>
      <item identifier="item" identifierref="lesson" isvisible="true">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="lesson" type="webcontent" adlcp:scormtype="sco" href="{LAUNCHER}">
{files}    </resource>
  </resources>
</manifest>
"#
    )
}

fn escaped(text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;");
    text.replace(char::is_control, " ")
}
