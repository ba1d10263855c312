//! The boundary with the C library and the kernel: stacks, signals, children, and the program's own clocks.
//! It is written for Linux with glibc.

#![allow(unsafe_code)]

mod descendants;
mod guardian;
mod imports;
mod modules;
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
pub use standard_streams::{exit_at_once, has_input_ended, is_input_empty};
#[cfg(feature = "cli")]
pub use supervisor::supervise;

use self::imports::Imports;
use crate::{clock, options, report};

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
                give_program_the_clock();
            }
            start();
        }
    });
}

fn give_program_the_clock() {
    // An interpreter loads us midway, and must not see its clocks jump.
    let Some(imports) = Imports::of_program().filter(Imports::has_gl) else { return };
    if imports.starts_threads() {
        // The first thread would not wait for the others, and timed waits would expire at once.
        clock::keep_real_time();
        report::say("note: the program starts threads, so it keeps the real clock, and two runs may differ");
    } else {
        imports.redirect(&time_functions::replacements());
    }
}

/// Begins to look after the calling thread's program, if an option asks for that.
pub fn start() {
    static STARTED: Once = Once::new();
    STARTED.call_once(guardian::start);
}
