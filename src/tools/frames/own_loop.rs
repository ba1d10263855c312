//! Decides when to end a program that loops inside a callback, or before the main loop.
//!
//! Programs also flush or swap many times for one picture, and `--frames` must not cut that short. So a frame of
//! such a loop reaches from one clear to the next, and shows something in between.

use std::time::{Duration, Instant};

use rustc_hash::FxHashMap;

use crate::Context;
use crate::base::message;
use crate::platform::clock;
use crate::queue::CanvasId;
use crate::tools::screenshot::{self, Picture};

/// A callback that shows fewer pictures is no animation, and only its last picture counts.
const LEAST_FRAMES: u64 = 3;
/// A loop that never clears counts as endless when it has gone on for this long by the program's clock.
const LONGEST_DRAWING: Duration = Duration::from_secs(120);
/// A loop also counts as endless when it has flushed this often for each pixel of its window.
const MOST_FLUSHES_PER_PIXEL: u64 = 4;

/// What the program has shown since it was last called, in case it never returns.
#[derive(Default)]
pub struct OwnLoop {
    windows: FxHashMap<CanvasId, Counts>,
    /// When the picture that is being drawn first went on show, and its context's count of pictures then.
    shown: Option<(Instant, u64)>,
    /// What the screenshot will be, if this turns out to be an animation.
    last_picture: Option<Picture>,
    is_over: bool,
    was_running: bool,
}

struct Counts {
    frames: u64,
    /// The context's count of pictures at the last clear.
    pictures: u64,
}

impl OwnLoop {
    /// How many frames a clear has ended.
    pub(super) fn frames(&self) -> u64 {
        self.windows.values().map(|counts| counts.frames).filter(|&frames| frames >= LEAST_FRAMES).sum()
    }

    pub fn take_last_picture(&mut self) -> Option<Picture> {
        self.last_picture.take_if(|_| self.is_over)
    }

    /// Runs before the colours of a window are cleared, whose context has shown `pictures`. Returns whether the
    /// run has had its frames. `read` gives the picture for the screenshot.
    pub fn is_over_at_clear(
        &mut self,
        window: CanvasId,
        pictures: u64,
        frames_left: u64,
        read: impl FnOnce() -> Option<Picture>,
    ) -> bool {
        let frames_left = frames_left.max(1);
        let counts = self.windows.entry(window).or_insert(Counts { frames: 0, pictures });
        if std::mem::replace(&mut counts.pictures, pictures) == pictures {
            return false;
        }
        counts.frames += 1;
        if counts.frames == frames_left && screenshot::is_wanted() {
            self.last_picture = read();
        }
        self.shown = None;
        self.is_over = self.frames() >= frames_left;
        self.is_over
    }

    /// Runs after a flush or a swap. Returns whether the program seems to add to one picture for ever.
    pub fn is_over_at_flush(&mut self, context: &Context, frames_left: u64) -> bool {
        let (size, pictures) = (context.size(), context.pictures());
        let (start, pictures_at_start) = *self.shown.get_or_insert_with(|| (clock::now(), pictures));
        let flushes = pictures.saturating_sub(pictures_at_start);
        let is_endless = flushes > frames_left.max(LEAST_FRAMES)
            && (flushes > MOST_FLUSHES_PER_PIXEL * u64::from(size.x) * u64::from(size.y)
                || clock::now() - start > LONGEST_DRAWING);
        if is_endless {
            message::say(
                "note: the program keeps adding to one picture in a loop of its own, so --frames ends it here",
            );
        }
        is_endless
    }

    /// Whether the same loop was already running at the last call of this method.
    pub fn is_still_running(&mut self) -> bool {
        std::mem::replace(&mut self.was_running, true)
    }
}
