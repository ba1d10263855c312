//! The time that programs see.
//!
//! In a headless run it is virtual: it passes only by what the program does, so runs repeat exactly and
//! waiting takes no time.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::sync::{LazyLock, OnceLock};
use std::time::{Duration, Instant};

use crate::tools::options;

/// What it costs a program to look at a virtual clock, so that a loop which waits for it comes to an end.
const GLANCE: Duration = Duration::from_micros(10);
/// The time between two frames of a virtual display, and of a real one that does not tell.
pub const USUAL_FRAME: Duration = Duration::from_micros(16_667);

static ORIGIN: LazyLock<Instant> = LazyLock::new(Instant::now);
static KEEPS_REAL_TIME: AtomicBool = AtomicBool::new(false);
static BEFORE_SLEEPS: OnceLock<fn(Duration)> = OnceLock::new();
static VIRTUAL_NANOSECONDS: AtomicU64 = AtomicU64::new(0);
static HAS_GLANCED: AtomicBool = AtomicBool::new(false);
static PAUSED_NANOSECONDS: AtomicU64 = AtomicU64::new(0);

pub fn is_virtual() -> bool {
    options::get().headless && !options::get().real_time && !KEEPS_REAL_TIME.load(Relaxed)
}

/// Before the clock is first read.
pub fn keep_real_time() {
    KEEPS_REAL_TIME.store(true, Relaxed);
}

/// Since the clock was first read.
pub fn elapsed() -> Duration {
    match is_virtual() {
        true => Duration::from_nanos(VIRTUAL_NANOSECONDS.load(Relaxed)),
        false => ORIGIN.elapsed().saturating_sub(Duration::from_nanos(PAUSED_NANOSECONDS.load(Relaxed))),
    }
}

pub fn now() -> Instant {
    *ORIGIN + elapsed()
}

/// As [`now`], when it is the program that asks.
pub fn glance() -> Instant {
    HAS_GLANCED.store(true, Relaxed);
    if is_virtual() {
        sleep(GLANCE);
    }
    now()
}

/// Whether the program has asked for the time since this was last called.
pub fn take_has_glanced() -> bool {
    HAS_GLANCED.swap(false, Relaxed)
}

pub fn sleep(duration: Duration) {
    if is_virtual() { add(&VIRTUAL_NANOSECONDS, duration) } else { std::thread::sleep(duration) }
}

/// As [`sleep`], when it is the program that asks.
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
