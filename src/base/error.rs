//! Why a call was refused.

use std::fmt;

/// The outcome of a call that the specification may refuse.
pub type Result<T = (), E = Error> = std::result::Result<T, E>;

gl_enum! {
    /// The specification's name for an [`Error`], as `glGetError` reports it.
    #[non_exhaustive]
    pub enum ErrorKind {
        InvalidEnum = GL_INVALID_ENUM,
        InvalidValue = GL_INVALID_VALUE,
        InvalidOperation = GL_INVALID_OPERATION,
        StackOverflow = GL_STACK_OVERFLOW,
        StackUnderflow = GL_STACK_UNDERFLOW,
        OutOfMemory = GL_OUT_OF_MEMORY,
        InvalidFramebufferOperation = GL_INVALID_FRAMEBUFFER_OPERATION,
    }
}

/// A refused call. It changed nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    reason: &'static str,
}

impl Error {
    pub(crate) const INSIDE_PRIMITIVE: Self =
        Self::operation("the call is not allowed between begin and end");

    pub(crate) const NO_PRIMITIVE: Self = Self::operation("there is no primitive to end");

    pub(crate) const fn new(kind: ErrorKind, reason: &'static str) -> Self {
        Self { kind, reason }
    }

    pub(crate) const fn enumeration(reason: &'static str) -> Self {
        Self::new(ErrorKind::InvalidEnum, reason)
    }

    pub(crate) const fn value(reason: &'static str) -> Self {
        Self::new(ErrorKind::InvalidValue, reason)
    }

    pub(crate) const fn operation(reason: &'static str) -> Self {
        Self::new(ErrorKind::InvalidOperation, reason)
    }

    pub(crate) const fn memory(reason: &'static str) -> Self {
        Self::new(ErrorKind::OutOfMemory, reason)
    }

    /// The error that the specification names for this refusal.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Refuses with this error unless `condition` holds.
    pub(crate) fn unless(self, condition: bool) -> Result {
        if condition { Ok(()) } else { Err(self) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.reason)
    }
}

impl std::error::Error for Error {}

/// An argument that has no typed form, so that the call never became a command.
///
/// It is kept apart from [`Error`] because an open display list has yet to record it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BadArgument(pub Error);

/// Lets `?` pass on a degenerate camera or projection from inside [`Context::with_matrix`](crate::Context::with_matrix).
impl From<crate::view::Error> for Error {
    fn from(error: crate::view::Error) -> Self {
        Self::value(error.message().to_str().unwrap_or_default())
    }
}
