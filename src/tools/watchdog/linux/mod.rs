//! The watchdog on Linux. Signal handlers and rewritten imports wake its thread, which does the work.
//!
//! Invariant: the program's thread may be stopped with any lock held, so it waits for this thread only for a
//! limited time.

mod crashes;

use std::sync::LazyLock;
use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::SeqCst;
use std::thread;
use std::time::{Duration, Instant};

use self::crashes::{crashed, input_has_ended};
use crate::platform::process::exits::{self, ExitKind};
use crate::platform::process::{
    self, TIMED_OUT, descendants, exit_at_once, flush_output, is_reading_input, signals,
};
use crate::tools::explain::awaits_first_draw;
use crate::tools::explain::blank_windows::{self, Moment};
use crate::tools::finding::{Code, Finding};
use crate::tools::options::{self, Explain};
use crate::tools::screenshot;

/// Under `--explain`, the thread checks the program this often. Otherwise it wakes only for a cause.
const CHECK_INTERVAL: Duration = Duration::from_millis(500);
/// The time for what the program flushed last to be drawn. On a busy machine, the driver can take seconds to
/// compile its shader.
const SECONDS_TO_DRAW: u32 = 10;

/// Begins to look after the calling thread's program, if an option asks for that.
pub fn start() {
    /// A forked child lacks the thread. It needs one of its own if it is the one that draws.
    static WATCHED_PROCESS: AtomicU32 = AtomicU32::new(0);
    if WATCHED_PROCESS.swap(std::process::id(), SeqCst) != std::process::id() {
        start_thread();
    }
}

fn start_thread() {
    let options = options::get();
    if !(options.headless
        || options.timeout.is_some()
        || options.explain != Explain::Off
        || screenshot::is_wanted())
    {
        return;
    }
    process::remember_first_folder();
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    let deadline = options.timeout.and_then(|limit| START.checked_add(limit));
    if deadline.is_some() {
        descendants::start_following();
    }
    // Without the thread, the program ends as it would by itself.
    if let Ok(watchdog) = thread::Builder::new().name("glassic-watch".into()).spawn(move || run(deadline)) {
        screenshot::note_earlier_files();
        signals::catch(watchdog.thread().clone(), screenshot::is_wanted());
        // As a part of an executable we start late, when the driver's large libraries are loaded.
        exits::intercept(screenshot::is_wanted() && !process::are_we_the_program());
        if screenshot::is_wanted() || options.report().is_some() {
            exits::save_at_exit(screenshot::finish);
        }
    }
}

fn run(deadline: Option<Instant>) {
    signals::block_all();
    let _blocks = process::malloc::take_cached_blocks();
    let (explains, mut was_reading) = (options::get().explain == Explain::On, false);
    loop {
        let rest = deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
        match rest.into_iter().chain(explains.then_some(CHECK_INTERVAL)).min() {
            Some(time) => thread::park_timeout(time),
            None => thread::park(),
        }
        if let Some(crash) = signals::crash() {
            flush_output();
            crashed(crash).publish();
            screenshot::finish_from_watchdog();
            return signals::let_crash_go_on();
        }
        if let Some(signal) = signals::termination() {
            screenshot::finish_from_watchdog();
            signals::die_of(signal);
        }
        if deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            time_out();
        }
        exits::serve(save_before);
        if explains {
            let is_reading = is_reading_input();
            if std::mem::replace(&mut was_reading, is_reading) && is_reading {
                note_reading_input();
            }
            blank_windows::publish(Moment::Stalled);
        }
    }
}

fn save_before(kind: ExitKind) -> bool {
    // A thread that a signal has stopped may hold the locks of the device and of the findings.
    let is_in_handler = matches!(kind, ExitKind::AtOnceFromHandler | ExitKind::ExitFromHandler(_));
    if !screenshot::await_last_picture(if is_in_handler { 1 } else { SECONDS_TO_DRAW })
        && kind == ExitKind::Exec
    {
        return true;
    }
    let is_saved = screenshot::finish();
    if kind == ExitKind::AtOnce {
        blank_windows::publish(Moment::End);
    }
    is_saved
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
    blank_windows::publish(Moment::End);
    Finding::new(Code::Timeout, format!("the program was ended after {seconds} s{doing}"), help)
        .at_stack(&stack)
        .note(input_has_ended())
        .publish();
    screenshot::finish_from_watchdog();
    // The program may have gone on meanwhile.
    descendants::end();
    exit_at_once(TIMED_OUT)
}
