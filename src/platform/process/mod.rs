//! The boundary with the C library and the kernel: stacks, signals, children, and the program's own clocks.
//!
//! Invariant: the files here hold only what all systems share, and the system's folder provides the rest.

mod expected_file;
mod stack;

pub use expected_file::{CHECKED_BY_COMMAND, ExpectedFile};
pub use stack::{SourceLine, Stack};

pub use super::system::process::*;
