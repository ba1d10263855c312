//! The chain of calls that led to a place. Taking it is cheap; finding its line is left until someone asks.

use std::fmt::{self, Display};

use super::{source_line_at, walk_stack};

/// This depth gets through our own frames, and through a wrapper or two of the program's. Without
/// optimisation, as in a Rust program's debug build, none of our functions is inlined.
const DEPTH: usize = if matches!(env!("OPT_LEVEL").as_bytes(), b"0") { 80 } else { 20 };

/// An address within each call, from the innermost out.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Stack(pub(in crate::platform) Vec<usize>);

impl Stack {
    pub fn here() -> Self {
        let mut addresses = Vec::with_capacity(DEPTH);
        walk_stack(&mut |address| {
            addresses.push(address);
            addresses.len() < DEPTH
        });
        Self(addresses)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The innermost line of the user's own source, if the program has debug information.
    pub fn source_line(&self) -> Option<SourceLine> {
        self.0.iter().find_map(|&address| source_line_at(address))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceLine {
    pub file: String,
    pub line: u32,
}

impl Display for SourceLine {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.file, self.line)
    }
}
