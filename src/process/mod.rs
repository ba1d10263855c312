//! The boundary with the C library and the kernel: stacks, signals, children, and the program's own clocks.
//! It is written for Linux with glibc.

#![allow(unsafe_code)]

mod descendants;
mod guardian;
mod modules;
mod redirect;
mod signals;
mod source_line;
mod stack;
mod standard_streams;
#[cfg(feature = "cli")]
mod supervisor;
mod time_functions;

use std::sync::Once;

pub use modules::own_file;
pub use source_line::SourceLine;
pub use stack::Stack;
pub use standard_streams::{exit_at_once, has_input_ended};
#[cfg(feature = "cli")]
pub use supervisor::supervise;

use crate::{clock, options};

/// As with the `timeout` command.
const TIMED_OUT: i32 = 124;

/// A program can read the time, hang or crash before its first call to us.
#[used]
// SAFETY: the loader calls each function in this section once, and this one ignores its arguments.
#[unsafe(link_section = ".init_array")]
static AT_LOAD: extern "C" fn() = at_load;

extern "C" fn at_load() {
    _ = std::panic::catch_unwind(|| {
        // As a part of an executable we cannot tell its calls from ours, nor whether it will draw at all.
        if options::are_any_set() && !modules::are_we_the_program() {
            if clock::is_virtual() {
                redirect::program_calls(&time_functions::replacements());
            }
            start();
        }
    });
}

/// Begins to look after the calling thread's program, if an option asks for that.
pub fn start() {
    static STARTED: Once = Once::new();
    STARTED.call_once(guardian::start);
}
