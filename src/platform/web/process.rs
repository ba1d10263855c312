//! The process that a page runs. It has one thread, no signals and no children, and its files are in memory.

use std::ffi::c_int;
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Child, Command};
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use super::page;
pub use super::turns::leave_loop_if_due;
use crate::platform::clock;
use crate::platform::process::SourceLine;

pub type Channel = File;

static HAS_FAILED: AtomicBool = AtomicBool::new(false);

pub fn spawn_with_channel(_: Command) -> io::Result<(Child, Channel)> {
    Err(io::Error::new(io::ErrorKind::Unsupported, "a web page cannot start another program"))
}

/// A draft then has a name from the start.
pub fn create_nameless(_: &Path) -> Option<File> {
    None
}

pub fn give_name(_: &File, _: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

/// There are no signals to hold back.
pub struct BlockedSignals;

impl BlockedSignals {
    pub fn begin() -> Self {
        Self
    }
}

pub fn walk_stack(visit: &mut dyn FnMut(usize) -> bool) {
    let mut addresses = [0; page::MAX_STACK_DEPTH];
    let count = page::glassic_stack(&mut addresses);
    addresses.into_iter().take(count).all(visit);
}

pub fn is_in_signal_handler() -> bool {
    false
}

pub fn source_line_at(address: usize) -> Option<SourceLine> {
    let mut file = [0; page::MAX_NAME_BYTES];
    let line = page::glassic_source_line(address, &mut file);
    (line != 0).then(|| SourceLine { file: page::text_of(&file).to_owned(), line })
}

pub fn has_input_ended() -> bool {
    page::glassic_has_input_ended()
}

/// The console is a terminal.
pub fn is_input_empty() -> bool {
    false
}

pub fn file_size_limit() -> u64 {
    u64::MAX
}

pub fn own_file() -> Option<PathBuf> {
    None
}

#[inline(always)]
pub fn thread_number() -> Option<usize> {
    Some(1)
}

/// The time is not known here, so the process always seems to be busy.
pub fn processor_time() -> Duration {
    clock::elapsed()
}

pub fn fail_at_exit() {
    HAS_FAILED.store(true, Relaxed);
}

pub(super) fn final_status(status: c_int) -> c_int {
    if status == 0 { HAS_FAILED.load(Relaxed).into() } else { status & 0xff }
}

pub fn exit_at_once(status: i32) -> ! {
    // SAFETY: the call takes a plain value.
    unsafe { libc::_exit(status) }
}

/// A function that can be called with so many integers or pointers, and passes them on to `function`. WebAssembly
/// traps on a call whose signature is not exactly the function's.
pub fn callable_with(function: *const (), arguments: usize) -> *const () {
    page::glassic_adapt(function, arguments)
}
