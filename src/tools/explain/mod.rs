//! `--explain`: finds the mistakes that course programs make.
//!
//! Invariant: a finding needs evidence of harm, because a false alarm costs more than a miss. Habits that merely look
//! odd, such as a projection on the modelview stack, are left alone while they work.

mod blank_causes;
pub mod blank_windows;
mod cameras;
mod depth;
mod lighting;
mod matrices;
mod obstacles;
mod placement;
mod progress;
mod refusals;
mod textures;

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use rustc_hash::FxHashMap;

use self::depth::DepthCheck;
use self::lighting::LightingCheck;
use self::matrices::MatrixCheck;
use self::progress::Progress;
use self::refusals::Refusals;
pub use self::refusals::no_context;
use self::textures::TextureCheck;
use super::calls::Situation;
use crate::batch::ObservedEvent;
use crate::queue::CanvasId;

static HAS_WINDOW: AtomicBool = AtomicBool::new(false);
static HAS_DRAWN: AtomicBool = AtomicBool::new(false);

/// What depends on a window's buffers. Several windows can share a context.
struct WindowChecks {
    depth: DepthCheck,
    lighting: LightingCheck,
    progress: Progress,
}

impl WindowChecks {
    fn new(canvas: CanvasId) -> Self {
        Self {
            depth: DepthCheck::new(canvas),
            lighting: LightingCheck::default(),
            progress: Progress::default(),
        }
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

    pub fn observe(&mut self, event: ObservedEvent, situation: Situation) {
        match event {
            ObservedEvent::Refusal(error) => self.refusals.observe(error, situation),
            ObservedEvent::Draw(_)
            | ObservedEvent::DirectDraw
            | ObservedEvent::Bitmap
            | ObservedEvent::Image { .. } => HAS_DRAWN.store(true, Relaxed),
            _ => {}
        }
        self.matrices.observe(event, situation);
        self.textures.observe(event, situation);
        let window = self.windows.entry(situation.canvas.id).or_insert_with_key(|&id| WindowChecks::new(id));
        if situation.draws_in_window() || matches!(event, ObservedEvent::FrameEnds { .. }) {
            window.depth.observe(event, situation);
            window.lighting.observe(event, situation);
            window.progress.observe(event, situation);
        }
        if let ObservedEvent::FrameEnds { flat_color, .. } = event {
            match flat_color.map(|color| blank_causes::reasons(&window.progress, color, situation)) {
                Some(None) => blank_windows::dismiss(situation.canvas.id),
                reasons => blank_windows::note(situation.canvas.id, reasons.flatten()),
            }
        }
    }
}

/// Whether the program has a window, and has drawn nothing so far.
#[cfg_attr(not(target_os = "linux"), allow(dead_code, reason = "only the watchdog asks"))]
pub fn awaits_first_draw() -> bool {
    HAS_WINDOW.load(Relaxed) && !HAS_DRAWN.load(Relaxed)
}
