//! Decides when timers and the idle call are due.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use crate::platform::clock;
use crate::tools::frames::Pace;

/// This is the most that GLUT's argument can hold. A far longer delay would overflow the clock.
const LONGEST_DELAY: Duration = Duration::from_millis(u32::MAX as u64);

pub struct Timers<T> {
    /// The key is the time at which a timer is due, and then the order in which it was set.
    pending: BTreeMap<(Instant, u64), T>,
    /// How many have ever been set.
    pub count: u64,
}

impl<T> Timers<T> {
    pub fn new() -> Self {
        Self { pending: BTreeMap::new(), count: 0 }
    }

    pub fn set(&mut self, delay: Duration, attachment: T) {
        self.count += 1;
        self.pending.insert((clock::now() + delay.min(LONGEST_DELAY), self.count), attachment);
    }

    pub fn clear(&mut self) {
        self.pending.clear();
    }

    pub fn next_due(&self) -> Option<Instant> {
        self.pending.first_key_value().map(|(&(due, _), _)| due)
    }

    pub fn take_due(&mut self, now: Instant) -> impl Iterator<Item = T> {
        let later = self.pending.split_off(&(now, u64::MAX));
        std::mem::replace(&mut self.pending, later).into_values()
    }
}

/// An idle call that follows a frame waits for the next refresh. Any other does not, as it may be computing.
pub struct IdleCall {
    pub is_wanted: bool,
    /// Whether there has been a frame since the last idle call.
    pub follows_frame: bool,
    pace: Pace,
}

impl IdleCall {
    pub fn new() -> Self {
        Self { is_wanted: false, follows_frame: false, pace: Pace::new() }
    }

    pub fn next_due(&self, now: Instant) -> Option<Instant> {
        self.is_wanted.then_some(if self.follows_frame { self.pace.next } else { now })
    }

    /// Returns whether the call is to be made now. `interval` gives the least time between two frames.
    pub fn take_if_due(&mut self, now: Instant, interval: impl FnOnce() -> Duration) -> bool {
        let is_due = self.next_due(now).is_some_and(|due| due <= now);
        if is_due && std::mem::take(&mut self.follows_frame) {
            self.pace.beat(now, interval());
        }
        is_due
    }
}
