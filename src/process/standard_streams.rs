//! The program's C streams.

use std::ffi::c_int;
use std::fs;

unsafe extern "C" {
    static stdin: *mut libc::FILE;
    static stdout: *mut libc::FILE;
    fn feof_unlocked(stream: *mut libc::FILE) -> c_int;
    fn ftrylockfile(stream: *mut libc::FILE) -> c_int;
}

/// Whether the program has tried to read past the end of standard input.
pub fn has_input_ended() -> bool {
    // SAFETY: the stream is libc's own, and this only reads a flag. A thread that waits for input has the lock.
    unsafe { feof_unlocked(stdin) != 0 }
}

/// Whether the first thread is waiting for standard input now.
pub fn is_reading_input() -> bool {
    let call = fs::read_to_string("/proc/self/syscall").unwrap_or_default();
    [libc::SYS_read, libc::SYS_readv].iter().any(|number| call.starts_with(&format!("{number} 0x0 ")))
}

/// For a process that is about to end: the stream stays locked. One that is in use is left alone.
pub fn flush_output() {
    // SAFETY: the stream is libc's own.
    unsafe {
        if ftrylockfile(stdout) == 0 {
            libc::fflush(stdout);
        }
    }
}

/// From another thread than the program's, beside which its exit handlers must not run.
pub fn exit_at_once(status: i32) -> ! {
    flush_output();
    // SAFETY: it only ends the process.
    unsafe { libc::_exit(status) }
}
