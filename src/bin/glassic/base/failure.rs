//! Why a command failed, and what to do about it.

use std::path::Path;
use std::{fmt, io};

pub struct Failure {
    cause: String,
    help: String,
}

impl Failure {
    pub fn new(cause: impl Into<String>, help: impl Into<String>) -> Self {
        Self { cause: cause.into(), help: help.into() }
    }

    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// The cause, followed by the help on a line of its own.
    pub fn text(&self) -> String {
        format!("{}\n  help: {}", self.cause, self.help)
    }

    pub fn unwritable(path: impl AsRef<Path>, error: &io::Error) -> Self {
        Self::new(
            format!("cannot write {}: {error}", path.as_ref().display()),
            "check its permissions and the free space",
        )
    }

    pub fn unreadable(path: &Path, error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::NotFound => Self::new(
                format!("{} does not exist", path.display()),
                "check the spelling; arguments for the program go after `--`",
            ),
            _ => Self::new(
                format!("cannot read {}: {error}", path.display()),
                "check the path and its permissions",
            ),
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "glassic: error: {}", self.text())
    }
}
