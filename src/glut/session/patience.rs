//! When a run that ends by itself stops waiting for more frames.

use std::time::{Duration, Instant};

use crate::clock;

/// In a run that ends by itself, callbacks that have drawn nothing for this long are not waited for.
pub const PATIENCE: Duration = Duration::from_secs(3);
/// The same on the virtual clock, by which a chain of timers runs that long in a moment.
const VIRTUAL_PATIENCE: Duration = Duration::from_secs(600);

/// A moment, by both clocks. A program may be computing, or be watching a clock that is not ours.
pub struct Activity {
    real: Instant,
    of_program: Instant,
}

impl Activity {
    pub fn now() -> Self {
        Self { real: Instant::now(), of_program: clock::now() }
    }

    pub fn is_long_past(&self) -> bool {
        match clock::now() - self.of_program {
            passed if clock::is_virtual() => passed > VIRTUAL_PATIENCE || self.real.elapsed() > PATIENCE,
            passed => passed > PATIENCE,
        }
    }
}
