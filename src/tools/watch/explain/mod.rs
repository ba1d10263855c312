//! `--explain`: finds the mistakes that course programs make.
//!
//! A false alarm costs more than a miss. So a finding needs evidence of harm, and habits that merely look
//! odd, such as a projection on the modelview stack, are left alone while they work.

mod blank;
mod cameras;
mod depth;
mod lighting;
mod matrices;
mod obstacles;
mod placement;
mod refusals;
mod sight;
mod textures;

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use rustc_hash::FxHashMap;

use self::depth::DepthCheck;
use self::lighting::LightingCheck;
use self::matrices::MatrixCheck;
use self::refusals::Refusals;
pub use self::refusals::no_context;
use self::sight::Sight;
use self::textures::TextureCheck;
use super::{Situation, suspicions};
use crate::batch::ObservedEvent;
use crate::queue::CanvasId;

static HAS_WINDOW: AtomicBool = AtomicBool::new(false);
static HAS_DRAWN: AtomicBool = AtomicBool::new(false);

/// What depends on a window's buffers. Several windows can share a context.
struct WindowChecks {
    depth: DepthCheck,
    lighting: LightingCheck,
    sight: Sight,
}

impl WindowChecks {
    fn new(canvas: CanvasId) -> Self {
        Self { depth: DepthCheck::new(canvas), lighting: LightingCheck::default(), sight: Sight::default() }
    }
}

#[derive(Default)]
pub struct Explainer {
    matrices: MatrixCheck,
    refusals: Refusals,
    textures: TextureCheck,
    windows: FxHashMap<CanvasId, WindowChecks>,
}

impl Explainer {
    pub fn new() -> Self {
        HAS_WINDOW.store(true, Relaxed);
        Self::default()
    }

    pub(super) fn notice(&mut self, event: ObservedEvent, situation: Situation) {
        match event {
            ObservedEvent::Refusal(error) => self.refusals.notice(error, situation),
            ObservedEvent::Draw(_)
            | ObservedEvent::DirectDraw
            | ObservedEvent::Bitmap
            | ObservedEvent::Image { .. } => HAS_DRAWN.store(true, Relaxed),
            _ => {}
        }
        self.matrices.notice(event, situation);
        self.textures.notice(event, situation);
        let window = self.windows.entry(situation.canvas.id).or_insert_with_key(|&id| WindowChecks::new(id));
        if situation.draws_in_window() || matches!(event, ObservedEvent::FrameEnds { .. }) {
            window.depth.notice(event, situation);
            window.lighting.notice(event, situation);
            window.sight.notice(event, situation);
        }
        if let ObservedEvent::FrameEnds { flat_color, .. } = event {
            match flat_color.map(|color| blank::reasons(&window.sight, color, situation)) {
                Some(None) => suspicions::dismiss(situation.canvas.id),
                reasons => suspicions::note(situation.canvas.id, reasons.flatten()),
            }
        }
    }
}

/// Whether the program has a window, and has drawn nothing so far.
#[cfg_attr(not(target_os = "linux"), allow(dead_code, reason = "only the guardian asks"))]
pub fn awaits_first_draw() -> bool {
    HAS_WINDOW.load(Relaxed) && !HAS_DRAWN.load(Relaxed)
}
