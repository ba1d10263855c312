//! Checks that a new window can draw with the context of another.

use super::{Session, WindowNumber};
use crate::platform::window::WindowError;
use crate::queue::CanvasFormat;

const HELP: &str = "give both windows the same mode, or let each have its own context";

impl<T> Session<T> {
    fn format_of(&self, id: Option<WindowNumber>) -> Option<CanvasFormat> {
        Some(self.window(id?)?.canvas.format)
    }

    /// A context draws either colours or indices, for all its life.
    pub(super) fn require_same_color_mode(
        &self,
        format: CanvasFormat,
        sharing: Option<WindowNumber>,
    ) -> Result<(), WindowError> {
        match self.format_of(sharing) {
            Some(other) if other.is_indexed != format.is_indexed => {
                Err(WindowError::new("a colour-index window and an RGB window cannot share a context", HELP))
            }
            _ => Ok(()),
        }
    }

    /// The draw buffer is part of the context's state, and no choice of it suits both kinds of window. A C program
    /// may call `glDrawBuffer` for each window, so it gets this only as a warning.
    pub fn require_same_buffering(
        &self,
        format: CanvasFormat,
        sharing: Option<WindowNumber>,
    ) -> Result<(), WindowError> {
        match self.format_of(sharing) {
            Some(other) if other.is_double_buffered != format.is_double_buffered => Err(WindowError::new(
                "a single-buffered and a double-buffered window that share a context also share its draw \
                 buffer, so one of them would show nothing",
                HELP,
            )),
            _ => Ok(()),
        }
    }
}
