//! Why a shader or a program cannot be used.

use std::fmt;

use crate::Error;

/// Why compiling, linking or validating failed. It displays the whole log.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ShaderError {
    /// The call was refused, as for a shader that has been deleted.
    Refused(Error),
    /// A shader's source has errors. This is its log, with line numbers.
    Compile(String),
    /// A program's shaders do not go together. This is its log.
    Link(String),
    /// A program cannot draw as its uniforms are now. This is its log.
    Validate(String),
}

impl From<Error> for ShaderError {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl fmt::Display for ShaderError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (summary, log) = match self {
            Self::Refused(error) => return error.fmt(formatter),
            Self::Compile(log) => ("the shader does not compile", log),
            Self::Link(log) => ("the program does not link", log),
            Self::Validate(log) => ("the program is not valid", log),
        };
        write!(formatter, "{summary}:\n{}", log.trim_end())
    }
}

impl std::error::Error for ShaderError {}
