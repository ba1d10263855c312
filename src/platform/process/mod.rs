//! The boundary with the C library and the kernel: stacks, signals, children, and the program's own clocks.

mod expected_file;
#[cfg(target_os = "linux")]
#[path = "linux/mod.rs"]
mod platform;
#[cfg(not(target_os = "linux"))]
#[path = "elsewhere.rs"]
mod platform;
mod stack;

pub use expected_file::{CHECKED_BY_COMMAND, ExpectedFile};
pub use platform::*;
pub use stack::{SourceLine, Stack};
