//! Windows' drivers give a window a depth buffer unasked, and programs that were written there count on it.

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::system;
use crate::queue::{CanvasFormat, CanvasId};

fn canvases() -> MutexGuard<'static, Vec<CanvasId>> {
    static CANVASES: Mutex<Vec<CanvasId>> = Mutex::new(Vec::new());
    CANVASES.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The buffers that a window gets when the program asks for `format`.
pub(super) fn granted(format: CanvasFormat) -> CanvasFormat {
    CanvasFormat { depth_bits: format.depth_bits.max(system::is_written_for_windows().into()), ..format }
}

pub(super) fn note(canvas: CanvasId) {
    canvases().push(canvas);
}

/// Whether the window has a depth buffer only because its program was written for Windows.
pub fn has_unasked_depth(canvas: CanvasId) -> bool {
    canvases().contains(&canvas)
}
