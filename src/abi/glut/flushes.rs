//! Looks at what a single-buffered program shows in the midst of a callback: for a recording, and to learn
//! that its window is not blank.
//!
//! Programs flush after each pixel, so a look follows only the first flush in a while, or comes before a sleep
//! that would leave a later one unseen.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::time::Duration;

use super::toolkit::{owns_screen, with_toolkit};
use crate::platform::clock;
use crate::tools::{screenshot, watch};

/// A GIF shows no picture for less.
const BETWEEN_LOOKS: Duration = Duration::from_millis(20);

/// By the program's clock.
static NEXT_LOOK_MICROSECONDS: AtomicU64 = AtomicU64::new(0);
static HAS_UNSEEN: AtomicBool = AtomicBool::new(false);

pub fn after_flush() {
    if (screenshot::is_recording() || watch::awaits_first_sight()) && owns_screen() {
        HAS_UNSEEN.store(true, Relaxed);
        clock::call_before_sleeps(look_unless_early);
        look_unless_early(Duration::ZERO);
    }
    super::loops::after_flush();
}

fn look_unless_early(coming_sleep: Duration) {
    let microseconds = |after: Duration| clock::elapsed().saturating_add(after).as_micros() as u64;
    if microseconds(coming_sleep) >= NEXT_LOOK_MICROSECONDS.load(Relaxed) && HAS_UNSEEN.swap(false, Relaxed) {
        with_toolkit("glFlush", |glut| {
            let id = glut.current_window;
            glut.session.iter_mut().for_each(|session| session.look_at_flush(id));
            Ok(())
        });
        NEXT_LOOK_MICROSECONDS.store(microseconds(BETWEEN_LOOKS), Relaxed);
    }
}
