//! The boundary with the C library and the kernel: stacks, signals, children, and the program's own clocks.
//!
//! Invariant: the files here hold only what all systems share, and the system's folder provides the rest.

mod expected_file;
mod stack;

pub use expected_file::{CHECKED_BY_COMMAND, ExpectedFile};
pub use stack::{SourceLine, Stack};

pub use super::system::process::*;

/// A function that can be called with so many integers or pointers, and passes them on to `function`. A processor's own
/// calls tolerate any signature.
#[cfg(not(target_os = "emscripten"))]
#[cfg_attr(not(feature = "c-abi"), allow(dead_code))]
pub fn callable_with(function: *const (), _arguments: usize) -> *const () {
    function
}
