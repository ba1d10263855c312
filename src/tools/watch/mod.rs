//! `--explain`, `--inspect`, the hint about a blank window, and the guardian.
//!
//! A witness observes one context. It only reads, so the program draws what it would have drawn.

pub mod call;
#[cfg(target_os = "linux")]
mod crashes;
mod explain;
#[cfg(target_os = "linux")]
pub mod guardian;
#[cfg(not(target_os = "linux"))]
#[path = "no_guardian.rs"]
pub mod guardian;
pub mod inspect;
mod lineage;
mod numbers;
mod spelling;
mod suspicions;

pub use explain::no_context;
pub use suspicions::{Moment, awaits_first_sight, note_sight, settle};

use std::sync::OnceLock;

use glam::Vec3;

use self::explain::Explainer;
use self::inspect::SceneRecorder;
use self::lineage::Lineage;
use crate::Context;
use crate::batch::ObservedEvent;
use crate::model::state::{Buffers, RenderMode, State};
use crate::platform::process;
use crate::queue::Canvas;
use crate::tools::finding;
use crate::tools::options::{self, Explain};
use crate::tools::screenshot::Picture;

/// All that is known when something happens.
#[derive(Clone, Copy)]
struct Situation<'a> {
    state: &'a State,
    canvas: &'a Canvas,
    lineage: &'a Lineage,
}

impl Situation<'_> {
    /// Whether drawing goes to the window, and not to a framebuffer object, to selection or to feedback.
    fn draws_in_window(&self) -> bool {
        self.canvas.object.is_none() && self.state.pipeline.render_mode == RenderMode::Render
    }
}

pub fn explains() -> bool {
    options::get().explain == Explain::On
}

/// Whether contexts have a witness.
pub fn is_on() -> bool {
    explains() || options::get().inspect
}

/// Whether [`end_frame`] has anything to do.
pub fn wants_frames() -> bool {
    is_on() || wants_hint()
}

fn wants_hint() -> bool {
    options::get().explain == Explain::Hint && awaits_first_sight()
}

/// For each context that a program draws with.
pub fn attach(context: &mut Context) {
    // A child that was forked after the first context must leave its parent's pictures alone.
    static DRAWING_PROCESS: OnceLock<u32> = OnceLock::new();
    if *DRAWING_PROCESS.get_or_init(std::process::id) == std::process::id() {
        guardian::start();
    }
    finding::update_report();
    if !is_on() {
        return;
    }
    let mut lineage = Lineage::default();
    let mut explainer = explains().then(Explainer::new);
    let mut recorder = options::get().inspect.then(SceneRecorder::new);
    context.replace_observer(Some(Box::new(move |event, state, canvas| {
        match event {
            ObservedEvent::DisplayBegins | ObservedEvent::FrameEnds { .. } => call::renew_allowance(),
            ObservedEvent::Clear(buffers) if buffers.contains(Buffers::COLOR) => call::renew_allowance(),
            _ => {}
        }
        lineage.follow(event, &state.matrices);
        let situation = Situation { state, canvas, lineage: &lineage };
        explainer.iter_mut().for_each(|explainer| explainer.notice(event, situation));
        recorder.iter_mut().for_each(|recorder| recorder.notice(event, situation));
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
    context.tell(ObservedEvent::FrameEnds { is_swap, flat_color });
    if wants_hint() {
        suspicions::note(context.canvas().id, flat_color.map(|_| Vec::new()));
    }
    settle(Moment::Running);
}
