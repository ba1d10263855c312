//! The lines of an info log, in Mesa's form: `0:12(5): error: …`.

use std::fmt::{self, Display};

use super::limits;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A place in the source, as `#line` numbers it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location {
    pub source: u32,
    pub line: u32,
    pub column: u32,
}

impl Location {
    pub const START: Self = Self { source: 0, line: 1, column: 1 };

    #[cold]
    pub fn error(self, message: impl Display) -> Error {
        Error(format!("{self}: error: {message}\n").into())
    }

    pub fn fail<T>(self, message: impl Display) -> Result<T> {
        Err(self.error(message))
    }

    #[inline(never)]
    pub fn check_nesting(self, depth: usize, what: &str) -> Result<()> {
        if depth > limits::NESTING {
            return self.fail(format!("{what} are nested more than {} deep", limits::NESTING));
        }
        Ok(())
    }
}

impl Display for Location {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}({})", self.source, self.line, self.column)
    }
}

/// The first error ends a translation.
#[derive(Debug)]
pub struct Error(Box<str>);

impl Error {
    pub fn text(&self) -> &str {
        &self.0
    }
}

#[derive(Default)]
pub struct Warnings(Vec<String>);

impl Warnings {
    pub fn add(&mut self, at: Location, message: impl Display) {
        if self.0.len() < limits::WARNINGS {
            self.0.push(format!("{at}: warning: {message}\n"));
        }
    }

    pub fn into_text(self) -> String {
        self.0.concat()
    }
}
