//! When a run that ends by itself stops waiting for more frames.

use std::time::{Duration, Instant};

use crate::base::message;
use crate::platform::clock;
use crate::tools::options;

/// In a run that ends by itself, callbacks that have drawn nothing for this long are not waited for.
pub const PATIENCE: Duration = Duration::from_secs(3);
/// The same on the virtual clock, by which a chain of timers runs that long in a moment.
const VIRTUAL_PATIENCE: Duration = Duration::from_secs(600);

/// The real time that callbacks get while they are so slow that little virtual time passes. They may be working
/// out the next frame.
const PATIENCE_WITH_WORK: Duration = Duration::from_secs(30);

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
        let (passed, real) = (clock::now() - self.of_program, self.real.elapsed());
        if !clock::is_virtual() || passed > PATIENCE {
            return passed > VIRTUAL_PATIENCE || passed.min(real) > PATIENCE;
        }
        // A run that draws no more is to end by itself, and not by the time limit.
        let limit = options::get()
            .timeout
            .map_or(PATIENCE_WITH_WORK, |it| (it / 2).clamp(PATIENCE, PATIENCE_WITH_WORK));
        if real > limit {
            let seconds = limit.as_secs();
            message::warn_once(
                "patience",
                format_args!(
                    "the callbacks have worked for {seconds} s without drawing, and are not waited for"
                ),
            );
        }
        real > limit
    }
}
