//! One of the user's source files or headers, as it was read.

use std::path::{Path, PathBuf};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use glassic::for_command::{self, Decoded};

use super::inputs::Inputs;
use crate::base::failure::Failure;
use crate::base::log::Note;
use crate::syntax::outline::Outline;
use crate::syntax::tokens::{self, Kind, Token};

const MAX_SAMPLE_LENGTH: usize = 40;

pub struct SourceFile {
    /// The path, as the compiler's messages are to spell it.
    pub path: PathBuf,
    pub content: Decoded,
    pub outline: Outline,
    /// What follows each `#include`, in every branch of every conditional.
    pub includes: Vec<String>,
}

impl SourceFile {
    pub fn read(path: &Path, code_page: Option<&'static Encoding>, inputs: &Inputs) -> Result<Self, Failure> {
        let bytes = inputs.read(path).map_err(|error| Failure::unreadable(path, &error))?;
        let file = Self::new(path, &bytes, code_page);
        if file.content.text.chars().take(2).any(|it| it == '\0') {
            let cause = format!(
                "{} starts with a zero byte, as UTF-16 without a byte order mark does",
                path.display()
            );
            return Err(Failure::new(cause, "save it as UTF-8"));
        }
        Ok(file)
    }

    pub fn new(path: &Path, bytes: &[u8], code_page: Option<&'static Encoding>) -> Self {
        let content = for_command::decode(bytes, code_page);
        let tokens = tokens::split(&content.text);
        let includes =
            tokens.iter().filter(|it| it.kind == Kind::HeaderName).map(|it| it.text.into()).collect();
        Self { path: path.into(), outline: Outline::of(&tokens), includes, content }
    }

    pub fn is_program(&self) -> bool {
        self.outline.has_entry_point && !self.outline.is_entry_point_optional
    }

    pub fn is_utf_16(&self) -> bool {
        [UTF_16LE, UTF_16BE].contains(&self.content.encoding)
    }

    /// Whether its own compiler gave narrow literals the bytes of a code page, as MSVC does.
    pub fn has_code_page_literals(&self) -> bool {
        self.content.encoding != UTF_8 || self.content.has_byte_order_mark
    }

    /// The note about a guessed code page that decides the value of a literal.
    pub fn note_on_encoding(&self) -> Option<Note> {
        let Decoded { text, encoding, is_guessed: true, .. } = &self.content else { return None };
        let literal = self
            .tokens()
            .into_iter()
            .find(|it| matches!(it.kind, Kind::Text | Kind::Character) && !it.text.is_ascii());
        // In some code pages a letter can end in the byte of a backslash, and would make a comment go on.
        let is_continued =
            |line: &str| line.strip_suffix('\\').is_some_and(|it| it.ends_with(|it: char| !it.is_ascii()));
        let continued = || text.lines().zip(1..).find(|(line, _)| is_continued(line));
        let (sample, line) = literal.map(|it| (it.text, it.line)).or_else(continued)?;
        let sample = String::from_iter(sample.trim().chars().take(MAX_SAMPLE_LENGTH));
        Some(Note::guess(
            "guessed-encoding",
            &self.path,
            Some(line),
            for_command::describe_guess(encoding, &sample),
        ))
    }

    pub fn tokens(&self) -> Vec<Token<'_>> {
        tokens::split(&self.content.text)
    }

    pub fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new(""))
    }

    /// Whether it includes a file with the name of `other`, in any letter case.
    pub fn includes_name_of(&self, other: &Path) -> bool {
        let wanted = other.file_name().unwrap_or_default();
        let mut names = self.includes.iter().filter_map(|it| it[1..it.len() - 1].rsplit(['/', '\\']).next());
        names.any(|name| wanted.eq_ignore_ascii_case(name))
    }
}
