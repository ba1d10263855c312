//! What a build has to tell the user. It is held back until the build ends, since a build may start over.

use std::cell::RefCell;
use std::fmt::{self, Display};
use std::path::Path;

use glassic::for_command::write_message;
use serde::{Deserialize, Serialize};

/// A line of one of the user's files.
#[derive(Clone, PartialEq)]
pub struct Place {
    pub file: String,
    pub line: usize,
}

impl Place {
    pub fn new(file: &Path, line: usize) -> Self {
        Self { file: file.display().to_string(), line }
    }
}

impl Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}:{}", self.file, self.line)
    }
}

/// A guess, or a correction that can change what the program computes. It is shown on every run, and its
/// fields are those of the report's `build` list, which `docs/diagnostics.md` defines.
#[derive(Serialize, Deserialize)]
pub struct Note {
    code: String,
    severity: String,
    message: String,
    file: Option<String>,
    line: Option<usize>,
    help: Option<String>,
}

impl Note {
    pub fn guess(code: &str, file: &Path, line: Option<usize>, message: String) -> Self {
        let file = Some(file.display().to_string());
        Self { code: code.into(), severity: "note".into(), message, file, line, help: None }
    }

    pub fn warning(code: &str, place: Option<Place>, message: String, help: &str) -> Self {
        let (file, line) = place.map(|place| (place.file, place.line)).unzip();
        Self { code: code.into(), severity: "warning".into(), message, file, line, help: Some(help.into()) }
    }

    fn repeats(&self, earlier: &Self) -> bool {
        let file = |note: &Self| Path::new(note.file.as_ref()?).canonicalize().ok();
        // The message of a guess spells the path.
        (&self.code, self.line) == (&earlier.code, earlier.line)
            && (self.message == earlier.message || self.help.is_none())
            && file(self) == file(earlier)
    }
}

impl Display for Note {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let place = self.file.as_ref().zip(self.line).map(|(file, line)| format!("{file}:{line}"));
        let (head, place) = match self.help {
            Some(_) => (format!("warning[{}]: {}", self.code, self.message), place),
            None => (
                format!("glassic: note: {}{}", place.map_or_else(String::new, |it| it + ": "), self.message),
                None,
            ),
        };
        write_message(formatter, head, place, &[], self.help.as_deref())
    }
}

#[derive(Default)]
pub struct Log {
    notes: RefCell<Vec<Note>>,
    /// The compiler's and the linker's messages.
    messages: RefCell<String>,
}

impl Log {
    /// Several sources can include the header that a note is about, each by its own path, and it is kept once.
    pub fn note(&self, note: Note) {
        let mut notes = self.notes.borrow_mut();
        if !notes.iter().any(|earlier| note.repeats(earlier)) {
            notes.push(note);
        }
    }

    pub fn add_messages(&self, messages: &str) {
        self.messages.borrow_mut().push_str(messages);
    }

    pub fn append(&self, other: Self) {
        other.notes.into_inner().into_iter().for_each(|note| self.note(note));
        self.add_messages(&other.messages.into_inner());
    }

    /// Prints all of it, and returns the part that is to be shown on later runs too.
    pub fn print(self) -> Vec<Note> {
        let notes = self.notes.into_inner();
        print(&notes);
        eprint!("{}", self.messages.into_inner());
        notes
    }
}

pub fn print(notes: &[Note]) {
    notes.iter().for_each(|note| eprint!("{note}"));
}
