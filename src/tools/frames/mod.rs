//! The frame cycle, which GLUT, `Window`, GLX and EGL all go through.
//!
//! | Step | Function |
//! |---|---|
//! | hold the frame to its rate | [`Rate::interval`] and [`Pace`] |
//! | keep its picture for the screenshot and the recording | [`keep_picture`] |
//! | show it to `--explain` and `--inspect` | [`observe`] and [`wait_while_paused`] |
//! | count it, and print its statistics | [`FrameCycle::count`] |
//! | end the run, and save the files | [`FrameCycle::finish`] |
//!
//! Callers decide only where a frame ends: `glut::session` for our windows, and `own_window` for a window that
//! the program has made itself.
//!
//! Invariant: on the virtual clock, every run of a program has the same frames at the same times.

pub mod flushes;
mod inactivity;
mod own_loop;
#[cfg_attr(not(target_os = "linux"), allow(dead_code, reason = "only GLX and EGL use it so far"))]
pub mod own_window;
mod pace;
mod slow_animation;
mod subject;

pub use self::inactivity::LastActivity;
pub use self::own_loop::OwnLoop;
pub use self::pace::{Pace, Rate};
pub use self::slow_animation::{AnimationFacts, SlowAnimationHint};
pub use self::subject::{Candidate, Role};
use super::explain::blank_windows::{self, Moment};
pub use super::inspect::wait_while_paused;
use super::screenshot::{self, Picture};
use super::{observer, options};
use crate::Context;
use crate::platform::process;
use crate::render::{Device, Stats};

/// Who puts a window's pictures on the screen.
#[derive(Clone, Copy)]
pub enum ShownBy {
    /// Our screen does, and its hook keeps each picture for the screenshot.
    Screen,
    /// The driver does, for the program. The window is gone by the time that most programs end.
    Driver,
}

/// Keeps a finished frame's picture. `read` is called only if an option needs it.
pub fn keep_picture(shown_by: ShownBy, read: impl FnOnce() -> Option<Picture>) {
    let is_needed = match shown_by {
        ShownBy::Screen => screenshot::is_recording(),
        ShownBy::Driver => screenshot::is_wanted(),
    };
    is_needed.then(read).flatten().into_iter().for_each(screenshot::record);
}

/// Whether [`observe`] has anything to do.
pub fn is_observed() -> bool {
    observer::wants_frames()
}

/// Tells the context's observer that a frame has ended. `read` is called only if the picture matters.
pub fn observe(context: &mut Context, is_swap: bool, read: impl FnOnce(&mut Context) -> Option<Picture>) {
    if is_observed() {
        observer::end_frame(context, is_swap, read);
    }
}

/// What the device has been asked to do since the last call.
pub fn take_stats(device: &Device) -> Stats {
    device.with_renderer(|renderer| std::mem::take(&mut renderer.stats)).unwrap_or_default()
}

/// How far a run has come.
pub struct FrameCycle {
    frames: u64,
    /// The frames of the program's own loops count towards `--frames`, but get no numbers.
    frames_in_own_loops: u64,
    is_finished: bool,
    has_failed: bool,
}

impl FrameCycle {
    pub const fn new() -> Self {
        Self { frames: 0, frames_in_own_loops: 0, is_finished: false, has_failed: false }
    }

    pub fn frames(&self) -> u64 {
        self.frames
    }

    /// `None` if the run has no limit.
    pub fn frames_left(&self) -> Option<u64> {
        Some(options::get().frames?.get().saturating_sub(self.frames + self.frames_in_own_loops))
    }

    /// Counts one frame. `stats` is called only under `--stats`.
    pub fn count(&mut self, stats: impl FnOnce() -> Stats) {
        self.frames += 1;
        if options::get().stats {
            stats().print(self.frames);
        }
    }

    /// Counts the frames of a loop that the program has left.
    pub fn count_own_loop(&mut self, ended: OwnLoop) {
        self.frames_in_own_loops += ended.frames();
    }

    /// Saves the screenshot now, for a window that may not last until the end of the run.
    pub fn save_screenshot(&mut self, read: impl FnOnce() -> Option<Picture>) {
        if screenshot::is_wanted() && !self.is_finished {
            read().into_iter().for_each(screenshot::keep);
            self.has_failed |= !screenshot::save_screenshot();
        }
    }

    /// Ends the run, unless it has ended: says what has been found, calls `last_step`, and saves the files.
    pub fn finish(&mut self, last_step: impl FnOnce(&mut Self)) {
        if !self.is_finished {
            blank_windows::publish(Moment::End);
            last_step(self);
            self.has_failed |= !screenshot::finish();
            self.is_finished = true;
        }
    }

    pub fn is_finished(&self) -> bool {
        self.is_finished
    }

    /// Ends a run that is not the subject of the options, and so has nothing to say or to save.
    pub fn finish_without_files(&mut self) {
        self.is_finished = true;
    }

    /// The program then fails, even if it chooses its own moment to end.
    pub fn note_failure(&mut self) {
        self.has_failed = true;
        process::fail_at_exit();
    }

    /// Whether a file could not be written, or a line of the script could not be played.
    pub fn has_failed(&self) -> bool {
        self.has_failed
    }
}
