//! Our work while the program exits.

use std::process;
use std::sync::OnceLock;

use super::guard::contain_panic;

/// The process that has the driver's threads, and writes the pictures.
static OWNER: OnceLock<u32> = OnceLock::new();

/// The handler runs before those that were registered earlier, such as the driver's.
pub fn register(handler: extern "C" fn()) {
    OWNER.get_or_init(process::id);
    // SAFETY: the handler takes no arguments, and a panic cannot unwind out of it.
    unsafe { libc::atexit(handler) };
}

/// A child that the program has forked inherits the handlers and the open files, and skips `work`: it
/// would wait for threads that it lacks, and put half of its parent's recording in place.
pub fn guarded(work: impl FnOnce()) {
    if OWNER.get() == Some(&process::id()) {
        contain_panic("exit", work);
    }
}

/// Unlike Rust's `exit`, this may be reached again from one of the program's exit handlers.
pub fn end_program(status: i32) -> ! {
    // SAFETY: it is what the C library that we stand in for calls.
    unsafe { libc::exit(status) }
}
