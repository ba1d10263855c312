//! The process on a system that has no port yet.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Child, Command};
use std::time::Duration;

use crate::base::message;
use crate::platform::clock;
use crate::platform::process::SourceLine;

pub type Channel = File;

pub fn spawn_with_channel(_: Command) -> io::Result<(Child, Channel)> {
    Err(unsupported())
}

#[cfg(feature = "cli")]
/// Would run the command and watch over it.
pub fn supervise(_: &mut Command, _: Option<Duration>, _: fn(Duration), _: &[(&str, PathBuf)]) -> io::Error {
    unsupported()
}

fn unsupported() -> io::Error {
    io::Error::new(io::ErrorKind::Unsupported, "that is available only on Linux")
}

/// A draft then has a name from the start.
pub fn create_nameless(_: &Path) -> Option<File> {
    None
}

pub fn give_name(_: &File, _: &Path) -> io::Result<()> {
    Err(unsupported())
}

/// No signal handler is told apart here, so none is held back.
pub struct BlockedSignals;

impl BlockedSignals {
    pub fn begin() -> Self {
        Self
    }
}

pub fn walk_stack(_: &mut dyn FnMut(usize) -> bool) {
    message::only_on_linux("naming the line of a call");
}

pub fn is_in_signal_handler() -> bool {
    false
}

pub fn source_line_at(_: usize) -> Option<SourceLine> {
    None
}

pub fn has_input_ended() -> bool {
    message::only_on_linux("noticing that a program lacks standard input");
    false
}

pub fn is_input_empty() -> bool {
    false
}

/// A system that has a limit enforces it in its own way, and an earlier file still stays whole.
pub fn file_size_limit() -> u64 {
    u64::MAX
}

pub fn own_file() -> Option<PathBuf> {
    None
}

/// Callers then use a thread-local, which is only slower.
pub fn thread_number() -> Option<usize> {
    None
}

/// The time is not known here, so the process always seems to be busy.
pub fn processor_time() -> Duration {
    clock::elapsed()
}

pub fn fail_at_exit() {
    message::only_on_linux("changing the status that a program ends with");
}

pub fn exit_at_once(status: i32) -> ! {
    std::process::exit(status)
}
