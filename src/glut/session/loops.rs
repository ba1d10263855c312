//! Decides when to end a program that loops inside a callback, or before the main loop.
//!
//! Programs also flush or swap many times for one picture, and `--frames` must not cut that short. So a frame of
//! such a loop reaches from one clear to the next, and shows something in between.

use std::time::{Duration, Instant};

use rustc_hash::FxHashMap;

use super::{Session, WindowId};
use crate::base::message;
use crate::model::state::Capability;
use crate::platform::clock;
use crate::tools::screenshot::{self, Picture};

/// A callback that shows fewer pictures is clumsy, but no animation: only its last one counts.
const LEAST_FRAMES: u64 = 3;
/// A loop that never clears is taken to be endless when it has gone on for this long by the program's clock,
const LONGEST_DRAWING: Duration = Duration::from_secs(120);
/// or has flushed this often for each pixel of its window.
const MOST_FLUSHES_PER_PIXEL: u64 = 4;

#[derive(Default)]
pub struct Loop {
    windows: FxHashMap<WindowId, Progress>,
    /// When the picture that is being drawn first went on show, and its context's count of pictures then.
    shown: Option<(Instant, u64)>,
    /// What the screenshot will be, if this turns out to be an animation.
    last_picture: Option<Picture>,
    is_over: bool,
    has_been_looked_at: bool,
}

struct Progress {
    frames: u64,
    /// The context's count at the last clear.
    pictures: u64,
}

impl Loop {
    /// Those that a clear has ended.
    pub fn frames(&self) -> u64 {
        self.windows.values().map(|progress| progress.frames).filter(|&frames| frames >= LEAST_FRAMES).sum()
    }

    pub fn take_last_picture(&mut self) -> Option<Picture> {
        self.last_picture.take_if(|_| self.is_over)
    }
}

impl<T> Session<T> {
    /// Before a window's colours are cleared. Returns whether the run has had its frames.
    pub fn is_over_at_clear(&mut self, id: WindowId) -> bool {
        let Some(left) = self.frames_left().map(|left| left.max(1)) else { return false };
        // Programs with several viewports clear each under the scissor.
        let context = self.context(id).filter(|context| !context.is_enabled(Capability::ScissorTest));
        let Some(pictures) = context.map(|context| context.pictures()) else { return false };
        let progress = self.own_loop.windows.entry(id).or_insert(Progress { frames: 0, pictures });
        if std::mem::replace(&mut progress.pictures, pictures) == pictures {
            return false;
        }
        progress.frames += 1;
        if progress.frames == left && screenshot::is_wanted() {
            self.own_loop.last_picture = self.foremost_window().and_then(|id| self.picture(id));
        }
        self.own_loop.shown = None;
        self.own_loop.is_over = self.own_loop.frames() >= left;
        self.own_loop.is_over
    }

    /// After a flush or a swap. Returns whether the program seems to add to one picture for ever.
    pub fn is_over_at_flush(&mut self, id: WindowId) -> bool {
        let (Some(left), Some(context)) = (self.frames_left(), self.context(id)) else { return false };
        let (size, pictures) = (context.size(), context.pictures());
        let (start, pictures_at_start) = *self.own_loop.shown.get_or_insert_with(|| (clock::now(), pictures));
        let flushes = pictures.saturating_sub(pictures_at_start);
        let is_endless = flushes > left.max(LEAST_FRAMES)
            && (flushes > MOST_FLUSHES_PER_PIXEL * u64::from(size.x) * u64::from(size.y)
                || clock::now() - start > LONGEST_DRAWING);
        if is_endless {
            message::say(
                "note: the program keeps adding to one picture in a loop of its own, so --frames ends it here",
            );
        }
        is_endless
    }

    /// Now and then. Returns whether a loop that was running at the last look draws into a window that is gone.
    pub fn is_drawing_in_vain(&mut self) -> bool {
        std::mem::replace(&mut self.own_loop.has_been_looked_at, true) && self.screen.has_lost_window()
    }
}
