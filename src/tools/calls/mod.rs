//! What is known of the program's calls: their arguments, their lines of source, and which of them made each
//! matrix. `explain` and `inspect` both build on it.
//!
//! Invariant: a line of source is looked up only when a message or the inspector shows it.

pub mod call;
pub mod matrix_history;
pub mod numbers;
mod spelling;

use self::matrix_history::MatrixHistory;
use crate::model::state::{RenderMode, State};
use crate::queue::Canvas;

/// All that is known when something happens.
#[derive(Clone, Copy)]
pub struct Situation<'a> {
    pub state: &'a State,
    pub canvas: &'a Canvas,
    pub history: &'a MatrixHistory,
}

impl Situation<'_> {
    /// Whether drawing goes to the window, and not to a framebuffer object, to selection or to feedback.
    pub fn draws_in_window(&self) -> bool {
        self.canvas.object.is_none() && self.state.pipeline.render_mode == RenderMode::Render
    }
}
