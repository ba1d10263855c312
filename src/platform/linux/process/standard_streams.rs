//! The program's C streams.

use std::ffi::c_int;
use std::io::{self, IsTerminal};
use std::os::unix::fs::FileTypeExt;
use std::time::Duration;
use std::{fs, thread};

use super::exits::end_process;

const TIME_TO_FLUSH: Duration = Duration::from_secs(1);

unsafe extern "C" {
    static stdin: *mut libc::FILE;
    static stdout: *mut libc::FILE;
    fn feof_unlocked(stream: *mut libc::FILE) -> c_int;
    fn fflush_unlocked(stream: *mut libc::FILE) -> c_int;
}

/// Whether the program has tried to read past the end of standard input.
pub fn has_input_ended() -> bool {
    // SAFETY: the stream is libc's own, and this only reads a flag. A thread that waits for input has the lock.
    unsafe { feof_unlocked(stdin) != 0 }
}

/// Whether standard input never had anything to give. Of a pipe or a terminal that cannot be told.
pub fn is_input_empty() -> bool {
    let is_empty = |it: fs::Metadata| it.len() == 0 && (it.is_file() || it.file_type().is_char_device());
    !io::stdin().is_terminal() && fs::metadata("/proc/self/fd/0").is_ok_and(is_empty)
}

/// Whether the first thread is waiting for standard input now.
pub fn is_reading_input() -> bool {
    let call = fs::read_to_string("/proc/self/syscall").unwrap_or_default();
    [libc::SYS_read, libc::SYS_readv].iter().any(|number| call.starts_with(&format!("{number} 0x0 ")))
}

/// Flushes for a process that is about to end. It skips the stream's lock, which a stopped thread may hold.
pub fn flush_output() {
    // SAFETY: the stream is libc's own. At worst, the line that was being printed comes out garbled.
    unsafe { fflush_unlocked(stdout) };
}

/// Ends the process from a thread of ours. The program's exit handlers must not run beside its own thread.
pub fn exit_at_once(status: i32) -> ! {
    exit_after(flush_output, status)
}

/// Works like [`exit_at_once`], but also writes out the open files, as the `exit` that it replaces would.
pub(super) fn exit_with_all_flushed(status: i32) -> ! {
    let flush = || {
        flush_output();
        // SAFETY: null stands for every stream.
        unsafe { libc::fflush(std::ptr::null_mut()) };
    };
    exit_after(flush, status)
}

fn exit_after(flush: fn(), status: i32) -> ! {
    // Nobody may be reading the output.
    _ = thread::Builder::new().spawn(move || {
        thread::sleep(TIME_TO_FLUSH);
        end_process(status)
    });
    flush();
    end_process(status)
}
