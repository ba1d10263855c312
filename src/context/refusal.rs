//! Tells apart the two kinds of error that a call can meet while a display list is open.

use crate::Error;
use crate::base::error::BadArgument;

/// Why a call failed. The kind decides whether an open list records the error (GL 1.5 §5.4).
pub(crate) enum Refusal {
    /// The call never became a command. An open list has yet to record the error.
    Argument(Error),
    /// The call's command failed, and an open list has recorded that command.
    Call(Error),
}

impl Refusal {
    /// The Rust API returns both kinds at once.
    pub fn into_error(self) -> Error {
        let (Self::Argument(error) | Self::Call(error)) = self;
        error
    }
}

impl From<BadArgument> for Refusal {
    fn from(BadArgument(error): BadArgument) -> Self {
        Self::Argument(error)
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Call(error)
    }
}
