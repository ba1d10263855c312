//! Holds something that repeats to a steady rate.

use std::time::{Duration, Instant};

use crate::platform::clock;
use crate::tools::options;

/// The time that a frame takes on the virtual clock when nothing holds it back.
const FASTEST_VIRTUAL_FRAME: Duration = Duration::from_micros(500);

/// The frame rate that a program would have if no option spoke of it.
#[derive(Clone, Copy)]
pub struct Rate {
    /// The time between two refreshes of the display.
    pub refresh: Duration,
    /// How many refreshes a frame lasts. 0 lifts the limit.
    pub swap_interval: u32,
    /// Whether frames wait on the real clock too. They do not without a display, or if the driver paces them.
    pub waits_in_real_time: bool,
}

impl Rate {
    /// The least time between two frames.
    pub fn interval(self) -> Duration {
        let options = options::get();
        // In such a run, the number of a frame tells its time.
        let counts_frames =
            options.frames.is_some() || options.input().is_some() || options.record().is_some();
        options.frame_interval.unwrap_or(match self.swap_interval {
            0 if clock::is_virtual() && counts_frames => self.refresh,
            0 if clock::is_virtual() => FASTEST_VIRTUAL_FRAME,
            _ if !self.waits_in_real_time && !clock::is_virtual() => Duration::ZERO,
            refreshes => self.refresh * refreshes,
        })
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Pace {
    /// When the next beat is due.
    pub next: Instant,
}

impl Pace {
    pub fn new() -> Self {
        Self { next: clock::now() }
    }

    /// The next beat counts from when this one was due, so that the work between two does not slow
    /// the rate. Beats that were missed are not made up for.
    pub fn beat(&mut self, now: Instant, interval: Duration) {
        self.next = if now < self.next + interval { self.next } else { now } + interval;
    }

    pub fn wait_for_beat(&mut self, interval: Duration) {
        clock::sleep(self.next.saturating_duration_since(clock::now()));
        self.beat(clock::now(), interval);
    }
}
