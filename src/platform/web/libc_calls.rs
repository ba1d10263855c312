//! Makes the C library's blocking calls wait without freezing the page.
//!
//! The link redirects each call to the function here that has `__wrap_` before its name. `web/link.txt` lists them.

use std::ffi::{c_int, c_long, c_void};
use std::ptr;
use std::time::{Duration, Instant};

use super::page::{self, Waker};
use super::turns;

unsafe extern "C-unwind" {
    fn __funcs_on_exit();
}

unsafe extern "C" {
    static stdout: *mut libc::FILE;
    fn __real___wasi_fd_read(file: c_int, parts: *const c_void, count: usize, done: *mut usize) -> u16;
    fn __real___wasi_fd_write(file: c_int, parts: *const c_void, count: usize, done: *mut usize) -> u16;
    fn __real___wasi_clock_time_get(clock: u32, precision: u64, time: *mut u64) -> u16;
    safe fn __real_emscripten_date_now() -> f64;
    fn __real___syscall_poll(files: *mut libc::pollfd, count: c_int, milliseconds: c_int) -> c_int;
    fn __real___syscall__newselect(
        count: c_int,
        reads: *mut libc::fd_set,
        writes: *mut libc::fd_set,
        errors: *mut libc::fd_set,
        limit: *const [c_long; 2],
    ) -> c_int;
    fn __real___syscall_ioctl(file: c_int, request: c_int, arguments: *mut *mut c_int) -> c_int;
}

/// Exports each function under its own name.
macro_rules! wrappers {
    ($($function:item)*) => {$(
        // SAFETY: only the linker's redirection uses the name, and it is defined here alone.
        #[unsafe(no_mangle)]
        $function
    )*};
}

wrappers! {
    /// All of `sleep`, `usleep` and `nanosleep` end here.
    extern "C" fn __wrap_emscripten_thread_sleep(milliseconds: f64) {
        // A browser's timers take at least a millisecond, and programs sleep for less after each pixel.
        match Duration::try_from_secs_f64(milliseconds / 1000.0) {
            Ok(time) if milliseconds >= 1.0 => turns::wait(Some(time), Waker::Nothing),
            _ => {
                let end = page::emscripten_get_now() + milliseconds;
                while page::emscripten_get_now() < end {}
                turns::end_if_over();
            }
        }
    }

    extern "C" fn __wrap_emscripten_date_now() -> f64 {
        turns::end_if_over();
        __real_emscripten_date_now()
    }

    extern "C" fn __wrap___wasi_clock_time_get(clock: u32, precision: u64, time: *mut u64) -> u16 {
        turns::end_if_over();
        // SAFETY: the C library vouches for the arguments.
        unsafe { __real___wasi_clock_time_get(clock, precision, time) }
    }

    extern "C" fn __wrap___wasi_fd_read(file: c_int, parts: *const c_void, count: usize, done: *mut usize) -> u16 {
        turns::end_if_over();
        while page::glassic_would_block(file) {
            // SAFETY: the stream is the C library's own. glibc shows a prompt at this point too.
            unsafe { libc::fflush(stdout) };
            turns::wait(None, Waker::Input);
        }
        // SAFETY: the C library vouches for the arguments.
        unsafe { __real___wasi_fd_read(file, parts, count, done) }
    }

    extern "C" fn __wrap___wasi_fd_write(file: c_int, parts: *const c_void, count: usize, done: *mut usize) -> u16 {
        // SAFETY: the C library vouches for the arguments.
        let error = unsafe { __real___wasi_fd_write(file, parts, count, done) };
        turns::end_if_over();
        error
    }

    /// A loop around `kbhit` makes no other call.
    extern "C" fn __wrap___syscall_ioctl(file: c_int, request: c_int, arguments: *mut *mut c_int) -> c_int {
        turns::end_if_over();
        let typed = (request == libc::FIONREAD).then(|| page::glassic_bytes_typed(file)).filter(|&count| count >= 0);
        // SAFETY: the C library vouches for the arguments. Those of `FIONREAD` are one pointer to an integer.
        unsafe {
            typed.map_or_else(|| __real___syscall_ioctl(file, request, arguments), |count| {
                **arguments = count;
                0
            })
        }
    }

    extern "C" fn __wrap___syscall_poll(files: *mut libc::pollfd, count: c_int, milliseconds: c_int) -> c_int {
        let limit = u64::try_from(milliseconds).ok().map(Duration::from_millis);
        // SAFETY: the C library vouches for the arguments.
        wait_until_ready(limit, || unsafe { __real___syscall_poll(files, count, 0) })
    }

    extern "C" fn __wrap___syscall__newselect(
        count: c_int,
        reads: *mut libc::fd_set,
        writes: *mut libc::fd_set,
        errors: *mut libc::fd_set,
        limit: Option<&[c_long; 2]>,
    ) -> c_int {
        let limit = limit.map(|&[seconds, micros]| Duration::new(seconds as u64, micros as u32 * 1000));
        // SAFETY: the C library vouches for the sets, each of which may be null.
        unsafe {
            // Each try clears the files that are not ready.
            let asked = [reads, writes, errors].map(|set| set.as_ref().map(|&files| (set, files)));
            wait_until_ready(limit, || {
                asked.iter().flatten().for_each(|&(set, files)| *set = files);
                __real___syscall__newselect(count, reads, writes, errors, &[0, 0])
            })
        }
    }

    /// Emscripten's `exit` is JavaScript, beneath which an exit handler could not wait. The page calls this after `main`.
    extern "C-unwind" fn __wrap_exit(status: c_int) {
        // SAFETY: these are the steps of the C library's `exit`. Null stands for every stream.
        unsafe {
            __funcs_on_exit();
            libc::fflush(ptr::null_mut());
        }
        __wrap___wasi_proc_exit(status)
    }

    extern "C" fn __wrap___wasi_proc_exit(status: c_int) {
        turns::show_flushed();
        page::glassic_exit(super::process::final_status(status));
        turns::abandon_stack()
    }
}

/// `ready` gives the number of files that are ready, or an error.
fn wait_until_ready(limit: Option<Duration>, mut ready: impl FnMut() -> c_int) -> c_int {
    let start = Instant::now();
    loop {
        let (count, rest) = (ready(), limit.map(|limit| limit.saturating_sub(start.elapsed())));
        if count != 0 || rest == Some(Duration::ZERO) {
            return count;
        }
        turns::wait(rest, Waker::Input);
    }
}
