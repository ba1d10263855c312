//! Decides when a run that ends by itself stops waiting for more frames.

use std::time::{Duration, Instant};

use crate::base::message;
use crate::platform::clock;
use crate::tools::options;

/// In a run that ends by itself, callbacks that have drawn nothing for this long are not waited for.
pub const INACTIVITY_LIMIT: Duration = Duration::from_secs(3);
/// The same limit on the virtual clock is longer, because a chain of timers passes that time in a moment.
const VIRTUAL_INACTIVITY_LIMIT: Duration = Duration::from_secs(600);

/// The real time that callbacks get while they are so slow that little virtual time passes. They may be working
/// out the next frame.
const WORK_LIMIT: Duration = Duration::from_secs(30);

/// When the program last showed progress, by both clocks. A program may be computing, or be watching a clock that is not ours.
pub struct LastActivity {
    real: Instant,
    of_program: Instant,
}

impl LastActivity {
    pub fn now() -> Self {
        Self { real: Instant::now(), of_program: clock::now() }
    }

    pub fn is_long_past(&self) -> bool {
        let (passed, real) = (clock::now() - self.of_program, self.real.elapsed());
        if !clock::is_virtual() || passed > INACTIVITY_LIMIT {
            return passed > VIRTUAL_INACTIVITY_LIMIT || passed.min(real) > INACTIVITY_LIMIT;
        }
        // A run that draws no more is to end by itself, and not by the time limit.
        let limit =
            options::get().timeout.map_or(WORK_LIMIT, |it| (it / 2).clamp(INACTIVITY_LIMIT, WORK_LIMIT));
        if real > limit {
            let seconds = limit.as_secs();
            message::warn_once(
                "inactivity",
                format_args!(
                    "the callbacks have worked for {seconds} s without drawing, and are not waited for"
                ),
            );
        }
        real > limit
    }
}
