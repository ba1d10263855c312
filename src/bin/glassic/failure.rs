//! Why a program could not be started, and what to do about it.

use std::fmt;

pub struct Failure {
    cause: String,
    cure: String,
}

impl Failure {
    pub fn new(cause: impl Into<String>, cure: impl Into<String>) -> Self {
        Self { cause: cause.into(), cure: cure.into() }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "glassic: error: {}\n  help: {}", self.cause, self.cure)
    }
}
