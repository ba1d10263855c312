//! Connects a context to `--explain`, `--inspect` and the hint about a blank window.
//!
//! An observer follows one context. It only reads, so the program draws what it would have drawn.

use std::sync::OnceLock;

use glam::Vec3;

use super::calls::matrix_history::MatrixHistory;
use super::calls::{Situation, call};
use super::explain::Explainer;
use super::explain::blank_windows::{self, Moment};
use super::inspect::SceneRecorder;
use super::options::{self, Explain};
use super::screenshot::Picture;
use super::{finding, watchdog};
use crate::Context;
use crate::batch::ObservedEvent;
use crate::model::state::Buffers;
use crate::platform::process;

pub fn explains() -> bool {
    options::get().explain == Explain::On
}

/// Whether contexts have an observer.
pub fn is_on() -> bool {
    explains() || options::get().inspect()
}

/// Whether [`end_frame`] has anything to do.
pub fn wants_frames() -> bool {
    is_on() || wants_hint()
}

fn wants_hint() -> bool {
    options::get().explain == Explain::Hint && blank_windows::is_undecided()
}

/// Each context that a program draws with has to pass through here.
pub fn attach(context: &mut Context) {
    // A child that was forked after the first context must leave its parent's pictures alone.
    static DRAWING_PROCESS: OnceLock<u32> = OnceLock::new();
    if *DRAWING_PROCESS.get_or_init(std::process::id) == std::process::id() {
        watchdog::start();
    }
    finding::update_report();
    if is_on() {
        #[cfg(not(target_os = "emscripten"))]
        observe(context);
        #[cfg(target_os = "emscripten")]
        in_page::OBSERVE.get().into_iter().for_each(|observe| observe(context));
    }
}

/// Only a page that is built with `--explain` exports this function and calls it. The others leave the checks out.
#[cfg(target_os = "emscripten")]
#[allow(unsafe_code)]
mod in_page {
    pub static OBSERVE: super::OnceLock<fn(&mut crate::Context)> = super::OnceLock::new();

    // SAFETY: the name is defined here alone.
    #[unsafe(no_mangle)]
    extern "C" fn glassic_keep_explain() {
        OBSERVE.get_or_init(|| super::observe);
    }
}

fn observe(context: &mut Context) {
    let mut history = MatrixHistory::default();
    let mut explainer = explains().then(Explainer::new);
    let mut recorder = options::get().inspect().then(SceneRecorder::new);
    context.replace_observer(Some(Box::new(move |event, state, canvas| {
        match event {
            ObservedEvent::DisplayBegins | ObservedEvent::FrameEnds { .. } => call::reset_stack_count(),
            ObservedEvent::Clear(buffers) if buffers.contains(Buffers::COLOR) => call::reset_stack_count(),
            _ => {}
        }
        history.follow(event, &state.matrices);
        let situation = Situation { state, canvas, history: &history };
        explainer.iter_mut().for_each(|explainer| explainer.observe(event, situation));
        recorder.iter_mut().for_each(|recorder| recorder.observe(event, situation));
    })));
}

/// The colour of a picture that counts as blank.
pub fn blank_color(picture: &Picture) -> Option<Vec3> {
    /// A figure whose numbers were never read shrinks to a dot, which may be a thick one.
    const DOT_PIXELS: usize = 64;
    let lacks_input = process::has_input_ended() && process::is_input_empty();
    picture.flat_color(if lacks_input { DOT_PIXELS } else { 0 })
}

/// `picture` gives what the window shows, and is called only if that matters.
pub fn end_frame(
    context: &mut Context,
    is_swap: bool,
    picture: impl FnOnce(&mut Context) -> Option<Picture>,
) {
    let flat_color = (explains() || wants_hint()).then(|| blank_color(&picture(context)?)).flatten();
    context.notify(ObservedEvent::FrameEnds { is_swap, flat_color });
    if wants_hint() {
        blank_windows::note(context.canvas().id, flat_color.map(|_| Vec::new()));
    }
    blank_windows::publish(Moment::Running);
}
