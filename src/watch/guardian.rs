//! A thread that speaks for the program when it cannot: it has crashed, hangs, or waits for standard input.

use std::sync::Once;
use std::thread;
use std::time::{Duration, Instant};

use super::explain::awaits_first_draw;
use super::{Moment, settle};
use crate::capture;
use crate::finding::{Code, Finding};
use crate::options::{self, Explain};
use crate::process::signals::{self, Crash};
use crate::process::{self, TIMED_OUT, descendants, exit_at_once, flush_output, is_reading_input};

/// Under `--explain`. Nothing else wakes the thread without cause.
const BETWEEN_LOOKS: Duration = Duration::from_millis(500);
/// Below this, an address is a null pointer plus the offset of a member.
const NULL_PAGE: usize = 1 << 16;

/// Begins to look after the calling thread's program, if an option asks for that.
pub fn start() {
    static STARTED: Once = Once::new();
    STARTED.call_once(start_thread);
}

fn start_thread() {
    let options = options::get();
    if !(options.headless
        || options.timeout.is_some()
        || options.explain != Explain::Off
        || capture::is_wanted())
    {
        return;
    }
    process::remember_first_folder();
    let deadline = options.timeout.and_then(|limit| Instant::now().checked_add(limit));
    if deadline.is_some() {
        descendants::start_following();
    }
    // Without the thread, the program ends as it would by itself.
    if let Ok(guardian) = thread::Builder::new().name("glassic-guard".into()).spawn(move || guard(deadline)) {
        signals::catch(guardian.thread().clone(), capture::is_wanted());
    }
}

fn guard(deadline: Option<Instant>) {
    signals::block_all();
    let (explains, mut was_reading) = (options::get().explain == Explain::On, false);
    loop {
        let rest = deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
        match rest.into_iter().chain(explains.then_some(BETWEEN_LOOKS)).min() {
            Some(time) => thread::park_timeout(time),
            None => thread::park(),
        }
        if let Some(crash) = signals::crash() {
            flush_output();
            crashed(crash).publish();
            capture::rescue();
            return signals::let_crash_go_on();
        }
        if let Some(signal) = signals::ending() {
            capture::rescue();
            signals::die_of(signal);
        }
        if deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            time_out();
        }
        if explains {
            let is_reading = is_reading_input();
            if std::mem::replace(&mut was_reading, is_reading) && is_reading {
                note_reading_input();
            }
            settle(Moment::Stalled);
        }
    }
}

fn note_reading_input() {
    if awaits_first_draw() && Code::WaitingForInput.is_new() {
        let message = "the window is blank while the program waits for standard input";
        let help = "type its answers in the terminal, or add `< answers.txt`";
        Finding::new(Code::WaitingForInput, message, help).at_stack(&signals::sample()).publish();
    }
}

fn time_out() -> ! {
    let seconds = options::get().timeout.unwrap_or_default().as_secs_f64();
    let (doing, help) = match is_reading_input() {
        true => (" while it waited for standard input", "give it input, as with `< answers.txt`"),
        false if options::get().frames.is_some() => {
            ("", "look for a loop that never ends; if its frames are only slow, allow more time")
        }
        false => ("", "look for a loop that never ends; `--frames N` ends an animation"),
    };
    let stack = signals::halt();
    descendants::end();
    settle(Moment::End);
    Finding::new(Code::Timeout, format!("the program was ended after {seconds} s{doing}"), help)
        .at_stack(&stack)
        .note(input_has_ended())
        .publish();
    capture::rescue();
    // The program may have gone on meanwhile.
    descendants::end();
    exit_at_once(TIMED_OUT)
}

fn crashed(Crash { signal, address, is_stack_full, stack }: Crash) -> Finding {
    let (what, help) = match (signal, address) {
        _ if is_stack_full => (
            "its stack is full (SIGSEGV)".to_owned(),
            "look for a recursion that never ends, or make a large local array static",
        ),
        (libc::SIGSEGV, Some(..NULL_PAGE)) => (
            "it used a null pointer (SIGSEGV)".to_owned(),
            "check the pointers on that line; fopen gives null when a file is missing",
        ),
        (libc::SIGSEGV | libc::SIGBUS, _) => (
            format!(
                "it used memory that is not its own ({})",
                if signal == libc::SIGBUS { "SIGBUS" } else { "SIGSEGV" }
            ),
            match process::ends_in_our_call(&stack) {
                true => {
                    "check the sizes and counts that the call is given; for an image whose rows are no multiple of 4 bytes, call glPixelStorei(GL_UNPACK_ALIGNMENT, 1) or (GL_PACK_ALIGNMENT, 1) first"
                }
                false => "check the indices and pointers on that line",
            },
        ),
        (libc::SIGFPE, _) => {
            ("it divided a whole number by zero (SIGFPE)".to_owned(), "check the divisors on that line")
        }
        (libc::SIGILL, _) => (
            "it ran into an illegal instruction (SIGILL)".to_owned(),
            "check that the function ends in a return statement",
        ),
        _ => (
            "it aborted (SIGABRT)".to_owned(),
            "read the message above: an assertion failed, an exception was not caught, or memory was overwritten",
        ),
    };
    Finding::new(Code::Crash, format!("the program crashed: {what}"), help)
        .at_stack(&stack)
        .note(input_has_ended())
}

fn input_has_ended() -> Option<String> {
    let note = "it has read past the end of standard input, so it may lack the answers that it asked for";
    process::has_input_ended().then(|| note.to_owned())
}
