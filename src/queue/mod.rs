//! The plain data that the batcher writes and the renderer reads.
//!
//! Nothing here reads a context's state or calls a driver.

mod canvas;

pub(crate) use canvas::{Canvas, CanvasFormat, CanvasId, ObjectTarget, Side, Slots};
