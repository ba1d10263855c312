//! Entering and leaving selection and feedback (GL 1.5 §5.2, §5.3).

use crate::base::memory;
use crate::context::Context;
use crate::model::state::{FeedbackType, RenderMode, ResultBuffer};
use crate::{Error, Result};

/// What a mode has gathered by the time that it ends.
#[derive(Debug, Default)]
pub(crate) struct ModeResults {
    /// Where a C program wants the words.
    pub address: usize,
    /// The words are integers from selection, or the bits of floats from feedback.
    pub words: Vec<u32>,
    /// The number of hit records or of feedback values, or `None` if the buffer was too small.
    pub count: Option<u32>,
}

impl Context {
    /// Ends the present mode, and returns its results.
    pub(crate) fn set_render_mode(&mut self, mode: RenderMode) -> Result<ModeResults> {
        let has_buffer = mode == RenderMode::Render || self.result_buffer(mode).is_some();
        Error::operation("the mode has no buffer yet").unless(has_buffer)?;
        let ended = std::mem::replace(&mut self.state.pipeline.render_mode, mode);
        let (count, (words, is_complete)) = match ended {
            RenderMode::Render => return Ok(ModeResults { count: Some(0), ..ModeResults::default() }),
            RenderMode::Select => (self.state.selection.finish(), self.state.selection.records.take()),
            RenderMode::Feedback => {
                let (values, is_complete) = self.state.feedback.records.take();
                (values.len() as u32, (values.into_iter().map(f32::to_bits).collect(), is_complete))
            }
        };
        let address = self.result_buffer(ended).map_or(0, |buffer| buffer.address);
        Ok(ModeResults { address, words, count: is_complete.then_some(count) })
    }

    /// Whether `mode` may be given `buffer` now.
    pub(crate) fn check_result_buffer(&self, mode: RenderMode, buffer: ResultBuffer) -> Result {
        Error::operation("the mode's buffer is in use").unless(self.state.pipeline.render_mode != mode)?;
        Error::value("the buffer is null").unless(buffer.address != 0 || buffer.capacity == 0)
    }

    /// `buffer` has passed [`Context::check_result_buffer`].
    pub(crate) fn set_selection_buffer(&mut self, buffer: ResultBuffer) {
        self.state.selection.records.buffer = Some(buffer);
    }

    /// `buffer` has passed [`Context::check_result_buffer`].
    pub(crate) fn set_feedback_buffer(&mut self, buffer: ResultBuffer, kind: FeedbackType) {
        (self.state.feedback.records.buffer, self.state.feedback.kind) = (Some(buffer), kind);
    }

    /// `mode` is selection or feedback.
    fn result_buffer(&mut self, mode: RenderMode) -> &mut Option<ResultBuffer> {
        match mode {
            RenderMode::Select => &mut self.state.selection.records.buffer,
            _ => &mut self.state.feedback.records.buffer,
        }
    }

    /// Runs `draw` in selection or feedback, with a buffer that grows as needed, and returns that buffer's words.
    /// Feedback is always of the fullest type.
    pub(super) fn gather(
        &mut self,
        mode: RenderMode,
        draw: impl FnOnce(&mut Self) -> Result,
    ) -> Result<Vec<u32>> {
        const GROWING: ResultBuffer =
            ResultBuffer { address: 0, capacity: memory::MAX_BYTES / size_of::<u32>() };
        Error::operation("selection and feedback cannot be nested")
            .unless(self.state.pipeline.render_mode == RenderMode::Render)?;
        Error::operation("a list cannot hold selection or feedback").unless(self.recording.is_none())?;
        let buffer = self.result_buffer(mode).replace(GROWING);
        let kind = std::mem::replace(&mut self.state.feedback.kind, FeedbackType::XyzwColorTexture);
        let end = |gl: &mut Self| {
            let results = gl.set_render_mode(RenderMode::Render);
            (*gl.result_buffer(mode), gl.state.feedback.kind) = (buffer, kind);
            results
        };
        self.set_render_mode(mode)?;
        let drawn = self.undoing_on_panic(draw, |gl| _ = end(gl));
        let ModeResults { words, count, .. } = drawn.and(end(self))?;
        count.map(|_| words).ok_or(memory::EXHAUSTED)
    }
}
