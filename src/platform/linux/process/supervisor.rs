//! The command's half of `--timeout`, `--screenshot` and `--record`.
//!
//! The library ends a program and saves its pictures itself, as it has them and the stack. This covers a
//! program that never loads the library or is too broken for that, and the children of one that has ended.

use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::PathBuf;
use std::process::{self, Child, Command, ExitStatus};
use std::time::{Duration, Instant};
use std::{io, mem, ptr};

use super::{TIMED_OUT, descendants, signals};
use crate::base::message;
use crate::platform::process::{CHECKED_BY_COMMAND, ExpectedFile};

/// The time after the limit in which the library can end the program itself.
const GRACE_PERIOD: Duration = Duration::from_secs(3);
/// The time that a program gets to save its picture, once it is asked to end.
const TIME_TO_SAVE: Duration = Duration::from_secs(1);
const CHECK_INTERVAL: Duration = Duration::from_millis(50);
/// A terminal sends these to the program too.
const FROM_TERMINAL: [i32; 3] = [libc::SIGINT, libc::SIGQUIT, libc::SIGHUP];

/// Runs the command, and ends as it does, but fails if it has not saved each of the `pictures`, which come
/// with their names for messages. Returns only if it cannot be started.
pub fn supervise(
    command: &mut Command,
    limit: Option<Duration>,
    on_timeout: fn(Duration),
    pictures: &[(&str, PathBuf)],
) -> io::Error {
    // We cannot tell whether a pipe or a device has been written to.
    let is_file = |path: &PathBuf| path.metadata().ok().is_none_or(|found| found.is_file() || found.is_dir());
    let expected: Vec<_> = pictures
        .iter()
        .filter(|(_, path)| is_file(path))
        .map(|(what, path)| (*what, ExpectedFile::new(path)))
        .collect();
    if expected.len() == pictures.len() && !expected.is_empty() {
        command.env(CHECKED_BY_COMMAND, "1");
    }
    let mut child = match spawn(command) {
        Ok(child) => child,
        Err(error) => return error,
    };

    let deadline = limit.and_then(|limit| Instant::now().checked_add(limit.saturating_add(GRACE_PERIOD)));
    let status = wait(&mut child, deadline);
    let has_succeeded = status.is_some_and(|status| status.success());
    if has_succeeded {
        wait_for_descendants(deadline, || expected.iter().all(|(_, file)| file.is_saved()));
    }
    if let Some(limit) = limit {
        if status.is_none() {
            descendants::signal(libc::SIGTERM);
            wait(&mut child, Some(Instant::now() + TIME_TO_SAVE));
            on_timeout(limit);
        }
        descendants::end();
    }

    let missing: Vec<_> = expected.iter().filter(|(_, file)| !file.is_saved()).collect();
    for (what, file) in &missing {
        message::say(format_args!("error: the run saved no {what} as {:?}{}", file.path, file.remark()));
    }
    // The library fails a program whose picture it cannot write, so this one had none.
    if has_succeeded && !missing.is_empty() {
        eprintln!("  help: check that the program opens a window and shows a frame before it ends");
        process::exit(1);
    }
    end_with(status)
}

fn spawn(command: &mut Command) -> io::Result<Child> {
    descendants::start_following();
    // SAFETY: each is a plain system call, which is allowed after a fork.
    unsafe {
        // A process that ignores this signal never learns the status of its children.
        let inherited = libc::signal(libc::SIGCHLD, libc::SIG_DFL);
        command.pre_exec(move || {
            libc::signal(libc::SIGCHLD, inherited);
            libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL);
            Ok(())
        })
    };
    command.spawn()
}

fn end_with(status: Option<ExitStatus>) -> ! {
    if let Some(signal) = status.and_then(|status| status.signal()) {
        // SAFETY: the record is readable. A core of this process would replace the program's.
        unsafe { libc::setrlimit(libc::RLIMIT_CORE, &libc::rlimit { rlim_cur: 0, rlim_max: 0 }) };
        signals::die_of(signal)
    }
    process::exit(status.and_then(|status| status.code()).unwrap_or(TIMED_OUT))
}

/// `None` if the deadline comes first.
fn wait(child: &mut Child, deadline: Option<Instant>) -> Option<ExitStatus> {
    signals::block(&awaited_signals());
    loop {
        if let Some(status) = child.try_wait().ok()? {
            return Some(status);
        }
        if let Some(signal) = signal_to_pass_on(time_until(deadline)?) {
            // SAFETY: the child has not been waited for, so its number is still its own.
            unsafe { libc::kill(child.id() as i32, signal) };
        }
    }
}

/// A program may leave the drawing to a child that outlives it.
fn wait_for_descendants(deadline: Option<Instant>, is_done: impl Fn() -> bool) {
    while !is_done() && time_until(deadline).is_some() && descendants::have_loaded("/libglassic.so") {
        signal_to_pass_on(CHECK_INTERVAL).into_iter().for_each(|signal| _ = descendants::signal(signal));
    }
}

/// `None` once the deadline has passed.
fn time_until(deadline: Option<Instant>) -> Option<Duration> {
    const WITHOUT_DEADLINE: Duration = Duration::from_secs(3600);
    deadline.map_or(Some(WITHOUT_DEADLINE), |deadline| deadline.checked_duration_since(Instant::now()))
}

fn awaited_signals() -> libc::sigset_t {
    signals::set_of(signals::TERMINATING_SIGNALS.into_iter().chain([libc::SIGCHLD]))
}

/// Waits for at most this long, or until a child ends.
fn signal_to_pass_on(time: Duration) -> Option<i32> {
    let time = libc::timespec { tv_sec: time.as_secs() as _, tv_nsec: time.subsec_nanos() as _ };
    // SAFETY: zeros are a valid record, and the others are readable.
    let (signal, info) = unsafe {
        let mut info: libc::siginfo_t = mem::zeroed();
        (libc::sigtimedwait(&awaited_signals(), &mut info, ptr::from_ref(&time)), info)
    };
    let is_from_terminal = FROM_TERMINAL.contains(&signal) && info.si_code == libc::SI_KERNEL;
    (signals::TERMINATING_SIGNALS.contains(&signal) && !is_from_terminal).then_some(signal)
}
