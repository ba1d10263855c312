//! Samples what a single-buffered program shows in the midst of a callback: for a recording, and to learn
//! that its window is not blank.
//!
//! Programs flush after each pixel. So a sample follows only the first flush in a while, or comes before a sleep
//! that would leave a later flush unseen.

use std::sync::OnceLock;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::time::Duration;

use crate::platform::clock;
use crate::queue::CanvasId;
use crate::tools::explain::blank_windows;
use crate::tools::observer;
use crate::tools::screenshot::{self, Picture};

/// A GIF shows no picture for a shorter time.
const SAMPLE_INTERVAL: Duration = Duration::from_millis(20);

static TAKE_SAMPLE: OnceLock<fn()> = OnceLock::new();
/// The earliest time for the next sample, by the program's clock.
static NEXT_SAMPLE_MICROSECONDS: AtomicU64 = AtomicU64::new(0);
static HAS_UNSEEN_FLUSH: AtomicBool = AtomicBool::new(false);

pub fn wants_samples() -> bool {
    screenshot::is_recording() || blank_windows::is_undecided()
}

/// Calls `take_sample` now, or before the program next sleeps, unless the last sample is too recent.
pub fn note_flush(take_sample: fn()) {
    TAKE_SAMPLE.get_or_init(|| take_sample);
    HAS_UNSEEN_FLUSH.store(true, Relaxed);
    clock::call_before_sleeps(sample_unless_early);
    sample_unless_early(Duration::ZERO);
}

fn sample_unless_early(coming_sleep: Duration) {
    let microseconds = |after: Duration| clock::elapsed().saturating_add(after).as_micros() as u64;
    if microseconds(coming_sleep) >= NEXT_SAMPLE_MICROSECONDS.load(Relaxed)
        && HAS_UNSEEN_FLUSH.swap(false, Relaxed)
    {
        TAKE_SAMPLE.get().into_iter().for_each(|take_sample| take_sample());
        NEXT_SAMPLE_MICROSECONDS.store(microseconds(SAMPLE_INTERVAL), Relaxed);
    }
}

/// Takes note if the window shows something. `read` is called only while that matters.
pub fn check_for_blank(window: CanvasId, read: impl FnOnce() -> Option<Picture>) {
    if blank_windows::is_undecided()
        && read().is_some_and(|picture| observer::blank_color(&picture).is_none())
    {
        blank_windows::note_not_blank(window);
    }
}
