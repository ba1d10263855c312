//! Entering and leaving selection and feedback.

use super::Context;
use crate::base::registry::GL_PASS_THROUGH_TOKEN;
use crate::model::state::{NameChange, RenderMode};
use crate::{Error, Result};

/// What a mode that has ended leaves for the program's buffer.
#[derive(Debug, Default)]
pub(crate) struct Reported {
    pub address: usize,
    /// Integers, or the bits of floats.
    pub words: Vec<u32>,
    /// Of hit records or of feedback values; −1 if the buffer was too small.
    pub count: i32,
}

impl Context {
    pub(crate) fn set_render_mode(&mut self, mode: RenderMode) -> Result<Reported> {
        let (selection, feedback) = (&mut self.state.selection, &mut self.state.feedback.report);
        let has_buffer = [true, selection.report.buffer.is_some(), feedback.buffer.is_some()][mode as usize];
        Error::operation("the mode has no buffer yet").unless(has_buffer)?;
        Ok(match std::mem::replace(&mut self.state.pipeline.render_mode, mode) {
            RenderMode::Render => Reported::default(),
            RenderMode::Select => {
                let (records, (words, is_whole)) = (selection.finish(), selection.report.take());
                Reported {
                    address: selection.report.address(),
                    words,
                    count: if is_whole { records as i32 } else { -1 },
                }
            }
            RenderMode::Feedback => {
                let (values, is_whole) = feedback.take();
                let count = if is_whole { values.len() as i32 } else { -1 };
                Reported {
                    address: feedback.address(),
                    words: values.into_iter().map(f32::to_bits).collect(),
                    count,
                }
            }
        })
    }

    pub(super) fn change_names(&mut self, change: NameChange) -> Result {
        if self.state.pipeline.render_mode == RenderMode::Select {
            self.state.selection.change_names(change)
        } else {
            Ok(())
        }
    }

    pub(super) fn pass_through(&mut self, marker: f32) {
        if self.state.pipeline.render_mode == RenderMode::Feedback {
            self.state.feedback.report.extend([GL_PASS_THROUGH_TOKEN as f32, marker]);
        }
    }
}
