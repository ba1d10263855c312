//! The command's half of `--timeout`.
//!
//! The library ends a program itself, as it has the picture and the stack. This covers a program that
//! never loads the library or is too broken for that, and the children of one that has ended.

use std::io;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{self, Child, Command, ExitStatus};
use std::time::{Duration, Instant};
use std::{mem, ptr};

use super::{TIMED_OUT, descendants, signals};

/// For the library to do its part.
const GRACE: Duration = Duration::from_secs(3);
/// For a program to save its picture, once it is asked to end.
const NOTICE: Duration = Duration::from_secs(1);

/// Runs the command, and ends as it does. Returns only if it cannot be started.
pub fn supervise(command: &mut Command, limit: Duration, on_timeout: fn(Duration)) -> io::Error {
    descendants::start_following();
    // SAFETY: the call is a plain system call, which is allowed after a fork.
    unsafe {
        command.pre_exec(|| {
            libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL);
            Ok(())
        })
    };
    let mut child = match command.spawn() {
        Ok(child) => child,
        Err(error) => return error,
    };
    let status = wait(&mut child, limit.saturating_add(GRACE));
    if status.is_none() {
        descendants::signal(libc::SIGTERM);
        wait(&mut child, NOTICE);
        on_timeout(limit);
    }
    descendants::end();
    match status.and_then(|status| status.signal()) {
        Some(signal) => {
            // SAFETY: the record is readable. A core of this process would replace the program's.
            unsafe { libc::setrlimit(libc::RLIMIT_CORE, &libc::rlimit { rlim_cur: 0, rlim_max: 0 }) };
            signals::die_of(signal)
        }
        None => process::exit(status.and_then(|status| status.code()).unwrap_or(TIMED_OUT)),
    }
}

/// Passes on the signals that ask for an end.
fn wait(child: &mut Child, limit: Duration) -> Option<ExitStatus> {
    let (start, awaited) =
        (Instant::now(), signals::set_of(signals::ENDINGS.into_iter().chain([libc::SIGCHLD])));
    signals::block(&awaited);
    loop {
        if let Some(status) = child.try_wait().ok()? {
            return Some(status);
        }
        let rest = limit.checked_sub(start.elapsed())?;
        let rest = libc::timespec { tv_sec: rest.as_secs() as _, tv_nsec: rest.subsec_nanos() as _ };
        // SAFETY: zeros are a valid record, and the child has not been waited for, so its number is still its own.
        unsafe {
            let mut info: libc::siginfo_t = mem::zeroed();
            let signal = libc::sigtimedwait(&awaited, &mut info, ptr::from_ref(&rest));
            // A terminal's signals reach the child by themselves.
            if signals::ENDINGS.contains(&signal) && info.si_code != libc::SI_KERNEL {
                libc::kill(child.id() as i32, signal);
            }
        }
    }
}
