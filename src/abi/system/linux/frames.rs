//! The options that concern frames, for a program that has a window of its own.
//!
//! A frame is one swap. In a single-buffered context that has never swapped, it is one flush.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use std::{process, thread};

use super::contexts::{self, State};
use super::window_system::Binding;
use crate::abi::system;
use crate::base::message;
use crate::glut::{PATIENCE, Pace};
use crate::platform::clock;
use crate::platform::window::read_default_framebuffer;
use crate::render::Stats;
use crate::tools::options;
use crate::tools::screenshot::{self, Picture};
use crate::tools::watch::{self, Moment};

/// A program that has used less of the processor than this during [`PATIENCE`] is not working on a frame.
const RESTING: Duration = Duration::from_millis(300);

/// How a context ends its frames.
#[derive(Default)]
pub struct Swaps {
    has_swapped: bool,
    has_ended_picture: bool,
    is_single_buffered: Option<bool>,
}

impl Swaps {
    fn flushes_instead(&mut self, binding: Binding) -> bool {
        let is_single_buffered = || !(binding.system.format)(binding).is_double_buffered;
        !self.has_swapped
            && binding.drawable != 0
            && *self.is_single_buffered.get_or_insert_with(is_single_buffered)
    }
}

struct Run {
    frames: u64,
    pace: Option<Pace>,
    is_over: bool,
}

static RUN: Mutex<Run> = Mutex::new(Run { frames: 0, pace: None, is_over: false });

fn run() -> MutexGuard<'static, Run> {
    RUN.lock().unwrap_or_else(PoisonError::into_inner)
}

fn is_watched() -> bool {
    let options = options::get();
    options.frames.is_some()
        || options.stats
        || frame_interval().is_some()
        || screenshot::is_wanted()
        || watch::wants_frames()
}

/// Virtual time would not pass without one.
fn frame_interval() -> Option<Duration> {
    options::get().frame_interval.or(clock::is_virtual().then_some(clock::USUAL_FRAME))
}

pub fn warn_of_script() {
    if options::get().input.is_some() {
        message::warn_once(
            "input",
            "the input script is ignored, as the program does not take its input from GLUT\n  \
             help: run it under xvfb-run, and send input with xdotool",
        );
    }
}

pub fn after_flush() {
    if is_watched() {
        let take = |binding, state: &mut State| {
            state.swaps.flushes_instead(binding).then(|| take_frame(binding, state, false))?
        };
        contexts::with_current(take).flatten().into_iter().for_each(count);
    }
}

/// Surrounds `wait`, by which the driver finishes the drawing.
pub fn wait<T>(wait: impl FnOnce() -> T) -> T {
    let answer = contexts::after_submitting(wait);
    system::after_flush();
    answer
}

/// Surrounds `swap`, by which the driver shows `drawable`.
pub fn swap<T>(drawable: usize, swap: impl FnOnce() -> T) -> T {
    contexts::submit();
    let frame = is_watched().then(|| frame_of_swap(drawable)).flatten();
    let answer = swap();
    contexts::with_current(|_, state| state.legacy.iter_mut().for_each(|context| context.refresh_size()));
    frame.into_iter().for_each(count);
    answer
}

fn frame_of_swap(drawable: usize) -> Option<Stats> {
    let of_current = contexts::with_current(|binding, state| {
        if binding.drawable != drawable {
            return Some(Stats::default());
        }
        let follows_flush =
            !std::mem::replace(&mut state.swaps.has_swapped, true) && state.swaps.has_ended_picture;
        // Such a swap shows what has been counted already.
        take_frame(binding, state, true).filter(|stats| !(follows_flush && stats.draws == 0))
    });
    of_current.unwrap_or(Some(Stats::default()))
}

/// What a single-buffered context has drawn since its last flush shows too.
pub fn before_release() {
    if screenshot::is_wanted() {
        contexts::with_current(|binding, state| {
            state.swaps.flushes_instead(binding).then(|| keep_picture(binding))
        });
    }
}

fn picture(binding: Binding) -> Option<Picture> {
    let size = binding.size();
    Some(Picture { size, pixels: read_default_framebuffer(binding.system.load, size)? })
}

/// At each frame, because the window is gone by the time that most programs end.
fn keep_picture(binding: Binding) {
    if screenshot::is_wanted() && !run().is_over {
        picture(binding).into_iter().for_each(screenshot::record);
    }
}

/// `None` for a first picture that is black and empty: GLFW clears and swaps each window that it opens.
fn take_frame(binding: Binding, state: &mut State, is_swap: bool) -> Option<Stats> {
    keep_picture(binding);
    if let Some(context) = state.legacy.as_mut().filter(|_| watch::wants_frames()) {
        watch::end_frame(context, is_swap, |_| picture(binding));
    }
    let device = state.legacy.as_ref().map(|context| context.device());
    let stats = device
        .and_then(|it| it.with_renderer(|renderer| std::mem::take(&mut renderer.stats)))
        .unwrap_or_default();
    let is_first = !std::mem::replace(&mut state.swaps.has_ended_picture, true);
    let is_black = |picture: Picture| picture.pixels.iter().all(|pixel| pixel[..3] == [0; 3]);
    (!(is_first && stats.draws == 0 && picture(binding).is_some_and(is_black))).then_some(stats)
}

fn count(stats: Stats) {
    let (options, mut run) = (options::get(), run());
    if run.is_over {
        return;
    }
    run.frames += 1;
    if options.stats {
        stats.print(run.frames);
    }
    match options.frames {
        Some(limit) if run.frames >= limit.get() => {
            let status = run.finish();
            drop(run);
            // Reading waits for the driver's threads, which must be idle when its exit handlers run.
            contexts::binding().and_then(picture);
            process::exit(status);
        }
        // Without the thread, the program only ends as it would by itself.
        Some(_) if run.frames == 1 => {
            _ = thread::Builder::new().name("glassic-frames".into()).spawn(end_when_resting)
        }
        _ => {}
    }
    if let Some(interval) = frame_interval() {
        run.pace.get_or_insert_with(Pace::new).wait_for_beat(interval);
    }
    watch::inspect::wait_while_paused();
}

impl Run {
    /// Saves the pictures, and returns the status to end with.
    fn finish(&mut self) -> i32 {
        if std::mem::replace(&mut self.is_over, true) {
            return 0;
        }
        watch::settle(Moment::End);
        (!screenshot::finish()).into()
    }
}

pub fn at_exit() {
    run().finish();
}

/// A program that waits for input will never draw its remaining frames.
fn end_when_resting() {
    loop {
        let (frames, used) = (run().frames, processor_time());
        thread::sleep(PATIENCE);
        let mut run = run();
        if !run.is_over && run.frames == frames && processor_time() - used < RESTING {
            crate::platform::process::exit_at_once(run.finish());
        }
    }
}

fn processor_time() -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the record is writable.
    unsafe { libc::clock_gettime(libc::CLOCK_PROCESS_CPUTIME_ID, &mut time) };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}
