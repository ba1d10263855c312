//! Finds the frames of a program that makes its own window, and takes them through the frame cycle.
//!
//! A frame is one swap. In a single-buffered context that has never swapped, it is one flush.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

use glam::UVec2;

use super::inactivity::INACTIVITY_LIMIT;
use super::{FrameCycle, Pace, Rate, ShownBy};
use crate::Context;
use crate::base::message;
use crate::platform::window::{Loader, read_default_framebuffer};
use crate::platform::{clock, process};
use crate::render::Stats;
use crate::tools::options;
use crate::tools::screenshot::{self, Picture};

/// A program that has used less of the processor than this during [`INACTIVITY_LIMIT`] is not working on a frame.
const IDLE_PROCESSOR_TIME: Duration = Duration::from_millis(300);
/// The driver paces real frames. Virtual time would not pass without a rate.
const RATE: Rate = Rate { refresh: clock::USUAL_FRAME, swap_interval: 1, waits_in_real_time: false };

/// What the current context draws into, as a window system such as GLX knows it.
pub trait Drawable: Copy {
    /// A context can be current with nothing to draw into.
    fn exists(self) -> bool;
    fn is_double_buffered(self) -> bool;
    fn size(self) -> UVec2;
    fn loader(self) -> Loader;
}

/// Reading also waits for the driver's threads.
fn picture(drawable: impl Drawable) -> Option<Picture> {
    let size = drawable.size();
    screenshot::read_back(size, read_default_framebuffer(drawable.loader(), size)?)
}

fn keep_picture(drawable: impl Drawable) {
    let is_running = || !run().cycle.is_finished();
    super::keep_picture(ShownBy::Driver, || is_running().then(|| picture(drawable))?);
}

/// Tells which swaps and flushes of one context end a frame. The caller passes each frame to [`count`].
#[derive(Default)]
pub struct FrameFinder {
    has_swapped: bool,
    has_ended_picture: bool,
    is_single_buffered: Option<bool>,
}

impl FrameFinder {
    fn flushes_instead(&mut self, drawable: impl Drawable) -> bool {
        !self.has_swapped
            && drawable.exists()
            && *self.is_single_buffered.get_or_insert_with(|| !drawable.is_double_buffered())
    }

    /// Returns the frame's statistics, if the flush has ended one. `context` is `None` for the driver's own.
    pub fn after_flush(&mut self, drawable: impl Drawable, context: Option<&mut Context>) -> Option<Stats> {
        self.flushes_instead(drawable).then(|| self.end_picture(drawable, context, false))?
    }

    /// Returns the frame's statistics, if the swap is about to end one.
    pub fn before_swap(&mut self, drawable: impl Drawable, context: Option<&mut Context>) -> Option<Stats> {
        let follows_flush = !std::mem::replace(&mut self.has_swapped, true) && self.has_ended_picture;
        // Such a swap shows what has been counted already.
        self.end_picture(drawable, context, true).filter(|stats| !(follows_flush && stats.draws == 0))
    }

    /// Keeps what a single-buffered context has drawn since its last flush, because that shows too.
    pub fn before_release(&mut self, drawable: impl Drawable) {
        if screenshot::is_wanted() && self.flushes_instead(drawable) {
            keep_picture(drawable);
        }
    }

    /// A first picture that is black and empty is no frame: GLFW clears and swaps each window that it opens.
    fn end_picture(
        &mut self,
        drawable: impl Drawable,
        context: Option<&mut Context>,
        is_swap: bool,
    ) -> Option<Stats> {
        keep_picture(drawable);
        let stats = context.map_or_else(Stats::default, |context| {
            super::observe(context, is_swap, |_| picture(drawable));
            super::take_stats(context.device())
        });
        let is_first = !std::mem::replace(&mut self.has_ended_picture, true);
        let is_black = |picture: Picture| picture.pixels.iter().all(|pixel| pixel[..3] == [0; 3]);
        (!(is_first && stats.draws == 0 && picture(drawable).is_some_and(is_black))).then_some(stats)
    }
}

/// All contexts and threads of the program share one run.
struct Run {
    cycle: FrameCycle,
    pace: Option<Pace>,
}

fn run() -> MutexGuard<'static, Run> {
    static RUN: Mutex<Run> = Mutex::new(Run { cycle: FrameCycle::new(), pace: None });
    RUN.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Run {
    /// Saves the pictures, and returns the status to end with.
    fn finish(&mut self) -> i32 {
        self.cycle.finish(|_| {});
        self.cycle.has_failed().into()
    }
}

/// Whether any option needs the frames. If none does, a swap costs nothing more.
pub fn wants_frames() -> bool {
    let options = options::get();
    options.frames.is_some()
        || options.stats
        || options.frame_interval.is_some()
        || clock::is_virtual()
        || screenshot::is_wanted()
        || super::is_observed()
}

/// Counts and paces a frame that has gone on show, and ends the program after the last one. `current` is what
/// this thread draws into.
pub fn count(stats: Stats, current: Option<impl Drawable>) {
    let mut run = run();
    if run.cycle.is_finished() {
        return;
    }
    run.cycle.count(|| stats);
    match run.cycle.frames_left() {
        Some(0) => {
            let status = run.finish();
            drop(run);
            // The driver's threads must be idle when its exit handlers run.
            current.and_then(picture);
            std::process::exit(status);
        }
        // If the thread cannot start, the program ends only as it would by itself.
        Some(_) if run.cycle.frames() == 1 => {
            _ = thread::Builder::new().name("glassic-frames".into()).spawn(end_when_inactive)
        }
        _ => {}
    }
    run.pace.get_or_insert_with(Pace::new).wait_for_beat(RATE.interval());
    super::wait_while_paused();
}

/// Ends the run, for a program that exits by itself.
pub fn finish() {
    run().finish();
}

/// A program that waits for input will never draw its remaining frames.
fn end_when_inactive() {
    loop {
        let (frames, used) = (run().cycle.frames(), process::processor_time());
        thread::sleep(INACTIVITY_LIMIT);
        let mut run = run();
        let is_inactive =
            run.cycle.frames() == frames && process::processor_time() - used < IDLE_PROCESSOR_TIME;
        if is_inactive && !run.cycle.is_finished() {
            process::exit_at_once(run.finish());
        }
    }
}

pub fn warn_of_script() {
    if options::get().input().is_some() {
        message::warn_once(
            "input",
            "the input script is ignored, as the program does not take its input from GLUT\n  \
             help: run it under xvfb-run, and send input with xdotool",
        );
    }
}
