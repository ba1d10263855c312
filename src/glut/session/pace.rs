//! Holds something that repeats to a steady rate.

use std::time::{Duration, Instant};

use crate::platform::clock;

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
