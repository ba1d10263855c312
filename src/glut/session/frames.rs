//! Counts frames, and holds them to their rate.

use std::time::Duration;

use super::patience::Activity;
use super::{Session, WindowId};
use crate::batch::Happening;
use crate::{Context, clock};

impl<T> Session<T> {
    /// The least time between two frames of an animation.
    pub(super) fn frame_interval(&self) -> Duration {
        let of_display =
            || (!self.screen.is_headless() || clock::is_virtual()).then(|| self.screen.refresh_interval());
        self.options.frame_interval.or_else(of_display).unwrap_or_default()
    }

    /// Shows the window's finished picture. Where the driver does not wait for the display, this does.
    pub fn swap_buffers(&mut self, id: WindowId) {
        let is_double_buffered =
            self.window(id).is_some_and(|window| window.canvas.format.is_double_buffered);
        if is_double_buffered && !self.screen.paces_swaps() {
            self.keep_pace(id);
        }
        self.copy_core_picture(id);
        self.context(id).into_iter().for_each(Context::swap_buffers);
        if is_double_buffered {
            self.has_swapped = true;
            self.close_frame(&[id], true);
        }
    }

    fn keep_pace(&mut self, id: WindowId) {
        let interval = self.frame_interval();
        self.window_mut(id).into_iter().for_each(|window| window.pace.wait_for_beat(interval));
    }

    /// A redraw is a frame, and so is any other reaction that showed a new picture.
    pub(super) fn account_for_reaction(&mut self) {
        let (redrawn, has_swapped) = (self.redrawing.take(), std::mem::take(&mut self.has_swapped));
        redrawn.into_iter().for_each(|id| self.flush_core_window(id));
        if let Some(id) = redrawn
            && let Some(context) = self.context(id)
        {
            context.end_frame();
            context.tell(Happening::DisplayEnds);
        }
        let pictures = self.contexts.values().map(|context| context.pictures()).sum();
        let has_new_picture = std::mem::replace(&mut self.pictures_at_last_frame, pictures) < pictures;
        // A program that clears only once may have drawn nothing.
        if let Some(id) = redrawn
            && let Some(window) = self.windows.get_mut(&id)
            && std::mem::take(&mut window.needs_showing)
            && !has_new_picture
        {
            self.show_again(id);
        }
        // What a program shows while it sets up is part of its first frame.
        if redrawn.is_none() && !(has_new_picture && self.frames > 0) {
            return;
        }
        if !has_swapped {
            let ids = redrawn.map_or_else(|| self.windows.keys().copied().collect(), |id| vec![id]);
            self.close_frame(&ids, false);
            // There was no swap to keep a chosen rate, or to let virtual time pass.
            let keeps_rate = self.options.frame_interval.is_some() || clock::is_virtual();
            redrawn.filter(|_| keeps_rate).into_iter().for_each(|id| self.keep_pace(id));
        }
        self.frames += 1;
        self.last_activity = Activity::now();
        self.is_animating = true;
        if self.options.stats {
            self.contexts.values_mut().for_each(|context| context.end_frame());
            let stats = self
                .screen
                .device()
                .with_renderer(|renderer| std::mem::take(&mut renderer.stats))
                .unwrap_or_default();
            stats.print(self.frames);
        }
    }
}
