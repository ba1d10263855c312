//! The time that programs see.
//!
//! In a headless run it is virtual: it passes only by what the program does, so runs repeat exactly and
//! waiting takes no time.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::sync::{LazyLock, OnceLock};
use std::time::{Duration, Instant};

/// The time that a program takes to read the virtual clock, so that a loop which waits for a time comes to an end.
const READING_TIME: Duration = Duration::from_micros(10);
/// The time between two frames of a virtual display, and of a real one that does not tell.
pub const USUAL_FRAME: Duration = Duration::from_micros(16_667);

static ORIGIN: LazyLock<Instant> = LazyLock::new(Instant::now);
static IS_VIRTUAL: AtomicBool = AtomicBool::new(false);
static BEFORE_SLEEPS: OnceLock<fn(Duration)> = OnceLock::new();
static VIRTUAL_NANOSECONDS: AtomicU64 = AtomicU64::new(0);
static PROGRAM_HAS_READ: AtomicBool = AtomicBool::new(false);
static PAUSED_NANOSECONDS: AtomicU64 = AtomicU64::new(0);

pub fn is_virtual() -> bool {
    IS_VIRTUAL.load(Relaxed)
}

/// Chooses the virtual or the real clock. This has to come before the clock is first read.
pub fn set_virtual(is_virtual: bool) {
    IS_VIRTUAL.store(is_virtual, Relaxed);
}

/// The time since the clock was first read.
pub fn elapsed() -> Duration {
    match is_virtual() {
        true => Duration::from_nanos(VIRTUAL_NANOSECONDS.load(Relaxed)),
        false => ORIGIN.elapsed().saturating_sub(Duration::from_nanos(PAUSED_NANOSECONDS.load(Relaxed))),
    }
}

pub fn now() -> Instant {
    *ORIGIN + elapsed()
}

/// Works like [`now`] when the program asks. On the virtual clock, that takes a little time.
pub fn now_for_program() -> Instant {
    PROGRAM_HAS_READ.store(true, Relaxed);
    if is_virtual() {
        sleep(READING_TIME);
    }
    now()
}

/// Whether the program has asked for the time since this was last called.
pub fn take_program_has_read() -> bool {
    PROGRAM_HAS_READ.swap(false, Relaxed)
}

pub fn sleep(duration: Duration) {
    if is_virtual() { add(&VIRTUAL_NANOSECONDS, duration) } else { std::thread::sleep(duration) }
}

/// Works like [`sleep`] when the program asks, and first calls the hook of [`call_before_sleeps`].
pub fn sleep_for_program(duration: Duration) {
    BEFORE_SLEEPS.get().into_iter().for_each(|call| call(duration));
    sleep(duration);
}

pub fn call_before_sleeps(call: fn(Duration)) {
    BEFORE_SLEEPS.get_or_init(|| call);
}

/// The time that `wait` takes does not count, so that an animation goes on from where it stopped.
pub fn pause(wait: impl FnOnce()) {
    let start = Instant::now();
    wait();
    add(&PAUSED_NANOSECONDS, start.elapsed());
}

fn add(total: &AtomicU64, duration: Duration) {
    let nanoseconds = duration.as_nanos().try_into().unwrap_or(u64::MAX);
    total.update(Relaxed, Relaxed, |sum| sum.saturating_add(nanoseconds));
}
