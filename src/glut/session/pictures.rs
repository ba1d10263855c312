//! Hands what the windows show to the screenshot, the recording and the watch.

use super::{Session, WindowId};
use crate::Context;
use crate::tools::screenshot::{self, Picture};
use crate::tools::watch;

fn picture_of(context: &mut Context) -> Option<Picture> {
    let size = Some(context.size()).filter(|&size| screenshot::has_room_for(size))?;
    context.shown_pixels().map(|pixels| Picture { size, pixels })
}

impl<T> Session<T> {
    /// With all that its subwindows have drawn.
    pub(super) fn picture(&mut self, id: WindowId) -> Option<Picture> {
        self.contexts.values_mut().for_each(|context| context.end_frame());
        picture_of(self.context(id)?)
    }

    pub(super) fn choose_captured_window(&self) {
        if let Some(id) = self.foremost_window().filter(|_| screenshot::is_wanted()) {
            screenshot::follow(self.windows[&id].canvas.id, self.screen.device());
        }
    }

    fn record_picture(&mut self) {
        self.foremost_window().and_then(|id| self.picture(id)).into_iter().for_each(screenshot::record);
    }

    pub fn look_at_flush(&mut self, id: WindowId) {
        if self.window(id).is_none_or(|window| window.canvas.format.is_double_buffered) {
            return;
        }
        if screenshot::is_recording() {
            self.record_picture();
        }
        if watch::awaits_first_sight()
            && self.picture(id).is_some_and(|picture| watch::blank_color(&picture).is_none())
        {
            watch::note_sight(self.windows[&id].canvas.id);
        }
    }

    /// When these windows have put a frame on show.
    pub(super) fn close_frame(&mut self, ids: &[WindowId], is_swap: bool) {
        if screenshot::is_recording() {
            self.record_picture();
        }
        for &id in ids.iter().filter(|_| watch::wants_frames()) {
            // Nothing is known of what a core context draws.
            let is_legacy = !self.core_contexts.contains_key(&id);
            self.context(id)
                .filter(|_| is_legacy)
                .into_iter()
                .for_each(|context| watch::end_frame(context, is_swap, picture_of));
        }
        watch::inspect::wait_while_paused();
    }

    /// For a window that is about to close, after which the run may end with nothing to show.
    pub fn save_screenshot_of(&mut self, id: WindowId) {
        if screenshot::is_wanted() && !self.is_finished && self.foremost_window() == Some(id) {
            let picture = self.own_loop.take_last_picture().or_else(|| self.picture(id));
            picture.into_iter().for_each(screenshot::keep);
            self.has_failed |= !screenshot::save_screenshot();
        }
    }
}
