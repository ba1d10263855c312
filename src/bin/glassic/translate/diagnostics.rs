//! Reads the messages of gcc and clang, as they print them in the C locale.

use crate::syntax::tokens::is_word_character;

/// Warnings that a value does not fit where it is put, as when a `long` has become an `int`.
const MISMATCHES: [&str; 8] = [
    "incompatible pointer type",
    "from pointer to integer of different size",
    "loses precision",
    "to smaller integer type",
    "makes integer from pointer",
    "incompatible pointer to integer",
    "invalid conversion from",
    "distinct pointer types",
];

/// An error, a mismatch, or a warning that a function is not declared, with the notes that follow it.
pub struct Diagnostic {
    pub is_error: bool,
    pub message: String,
    /// The file and line of the message and of each note.
    pub places: Vec<(String, usize)>,
    /// The message's column, which counts from 1, or else 0.
    pub column: usize,
    pub notes: String,
}

impl Diagnostic {
    pub fn says(&self, phrases: &[&str]) -> bool {
        phrases.iter().any(|phrase| self.message.contains(phrase))
    }

    pub fn is_mismatch(&self) -> bool {
        self.says(&MISMATCHES)
    }

    /// The first text in quotes.
    pub fn subject(&self) -> &str {
        self.message.split('\'').nth(1).unwrap_or_default()
    }

    pub fn mentions(&self, name: &str) -> bool {
        let words = |text: &str| text.split(|it| !is_word_character(it)).any(|word| word == name);
        words(&self.message) || words(&self.notes)
    }

    /// The header that could not be found.
    pub fn missing_header(&self) -> Option<&str> {
        let by_clang = self.message.contains("' file not found").then(|| self.subject());
        self.message.strip_suffix(": No such file or directory").or(by_clang)
    }
}

pub fn parse(output: &str) -> Vec<Diagnostic> {
    let mut diagnostics: Vec<Diagnostic> = Vec::new();
    let mut takes_notes = false;
    for line in without_colour(output).lines() {
        let Some((place, column, severity, message)) = split(line) else { continue };
        if severity != "note" {
            let is_error = severity != "warning";
            let is_undeclared =
                ["implicit declaration of", "call to undeclared"].iter().any(|it| message.contains(it));
            takes_notes = is_error || is_undeclared || MISMATCHES.iter().any(|it| message.contains(it));
            if takes_notes {
                diagnostics.push(Diagnostic {
                    is_error,
                    message: message.into(),
                    places: vec![place],
                    column,
                    notes: String::new(),
                });
            }
        } else if let Some(last) = diagnostics.last_mut().filter(|_| takes_notes) {
            last.places.push(place);
            last.notes += &format!("{message}\n");
        }
    }
    diagnostics
}

fn split(line: &str) -> Option<((String, usize), usize, &'static str, &str)> {
    ["error", "fatal error", "warning", "note"].into_iter().find_map(|severity| {
        let (place, message) = line.split_once(&format!(": {severity}: "))?;
        let (rest, last) = place.rsplit_once(':')?;
        let last = last.parse().ok()?;
        let with_column =
            rest.rsplit_once(':').and_then(|(file, line)| Some(((file.into(), line.parse().ok()?), last)));
        let (place, column) = with_column.unwrap_or(((rest.into(), last), 0));
        Some((place, column, severity, message))
    })
}

fn without_colour(output: &str) -> String {
    let mut pieces = output.split("\x1B[");
    let first = pieces.next().unwrap_or_default();
    let rest = pieces.map(|piece| piece.split_once(['m', 'K']).map_or(piece, |(_, text)| text));
    [first].into_iter().chain(rest).collect()
}
