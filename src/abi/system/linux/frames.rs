//! Passes the swaps and flushes of GLX and EGL to the frame cycle.

use glam::UVec2;

use super::contexts;
use super::window_system::Binding;
use crate::abi::system;
use crate::platform::window::Loader;
use crate::render::Stats;
use crate::tools::frames::own_window::{self, Drawable};

impl Drawable for Binding {
    fn exists(self) -> bool {
        self.drawable != 0
    }

    fn is_double_buffered(self) -> bool {
        (self.system.format)(self).is_double_buffered
    }

    fn size(self) -> UVec2 {
        if self.exists() { (self.system.size)(self) } else { UVec2::ZERO }
    }

    fn loader(self) -> Loader {
        self.system.load
    }
}

pub fn after_flush() {
    if own_window::wants_frames() {
        let frame = contexts::with_current(|binding, state| {
            state.frames.after_flush(binding, state.legacy.as_deref_mut())
        });
        count(frame.flatten());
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
    let frame = own_window::wants_frames().then(|| frame_of_swap(drawable)).flatten();
    let answer = swap();
    contexts::with_current(|_, state| state.legacy.iter_mut().for_each(|context| context.refresh_size()));
    count(frame);
    answer
}

/// The swap of a drawable that is not current is a frame too, of which nothing is known.
fn frame_of_swap(drawable: usize) -> Option<Stats> {
    let of_current = contexts::with_current(|binding, state| {
        (binding.drawable == drawable).then(|| state.frames.before_swap(binding, state.legacy.as_deref_mut()))
    });
    of_current.flatten().unwrap_or(Some(Stats::default()))
}

pub fn before_release() {
    contexts::with_current(|binding, state| state.frames.before_release(binding));
}

fn count(frame: Option<Stats>) {
    frame.into_iter().for_each(|stats| own_window::count(stats, contexts::binding()));
}
