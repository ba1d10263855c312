//! Reads C and C++ text without a preprocessor or a full parser.
//!
//! Any text is accepted, and no file is opened. A macro can mislead these readers, so their results are only
//! proposals, which the compiler or the linker then confirms.

pub mod conditions;
mod language;
pub mod literals;
pub mod outline;
pub mod scopes;
pub mod tokens;

pub use language::Language;
