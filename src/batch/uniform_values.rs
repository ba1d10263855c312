//! Queues the values of the uniforms of the program that is in use.

use super::Batcher;
use crate::model::state::State;
use crate::queue::Step;

impl Batcher {
    /// The part of [`Batcher::take_changes`] that only programs need. It reads dirty flags that the rest takes, so it runs first.
    #[inline(never)]
    pub(super) fn take_program_changes(&mut self, state: &mut State) {
        if state.programs.has_new_values || state.is_dirty() || state.has_uniforms_following_color() {
            (self.are_values_queued, state.programs.has_new_values) = (false, false);
        }
        let has_new_planes =
            state.matrices.projection.is_dirty() && state.pipeline.enabled_clip_planes().next().is_some();
        if state.programs.in_use.take_dirty() || has_new_planes {
            self.setups.note_new_state();
        }
    }

    /// Gives the draws that follow the values of the program's uniforms, unless they have them.
    #[inline(never)]
    pub(super) fn queue_values(&mut self, state: &State) {
        self.are_values_queued = true;
        let Some(executable) = state.programs.executable() else { return };
        let (words, last_start) = (&mut self.queue.words, self.queue.last_values);
        let start = words.len();
        state.append_uniform_values(executable, words);
        if words[last_start..start] == words[start..] {
            return words.truncate(start);
        }
        let step = Step::Values(start..words.len());
        self.queue.last_values = start;
        self.queue.push_step(step, self.optimizations);
    }
}
