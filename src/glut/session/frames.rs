//! Counts frames, and holds them to their rate.

use std::time::Duration;

use super::patience::Activity;
use super::{Session, WindowId};
use crate::Context;
use crate::batch::ObservedEvent;
use crate::platform::clock;

/// What a frame that nothing holds back takes on the virtual clock.
const FASTEST_VIRTUAL_FRAME: Duration = Duration::from_micros(500);

impl<T> Session<T> {
    /// The least time between two frames. A picture that is built up bit by bit is no animation, and would
    /// take minutes at the display's rate.
    pub(super) fn frame_interval(&self, is_adding: bool) -> Duration {
        let (options, refresh) = (self.options, self.screen.refresh_interval());
        // In such a run, the number of a frame tells its time.
        let counts_frames = options.frames.is_some() || options.input.is_some() || options.record.is_some();
        options.frame_interval.unwrap_or(match if is_adding { 0 } else { self.swap_interval } {
            0 if clock::is_virtual() && counts_frames => refresh,
            0 if clock::is_virtual() => FASTEST_VIRTUAL_FRAME,
            _ if self.screen.is_headless() && !clock::is_virtual() => Duration::ZERO,
            refreshes => refresh * refreshes,
        })
    }

    pub fn swap_interval(&self) -> u32 {
        self.swap_interval
    }

    /// It holds for all windows. A rate that the user has chosen comes first.
    pub fn set_swap_interval(&mut self, refreshes: u32) {
        if std::mem::replace(&mut self.swap_interval, refreshes) != refreshes {
            self.screen.set_has_chosen_rate(refreshes != 1 || self.options.frame_interval.is_some());
        }
    }

    /// `None` if the run has no limit.
    pub(super) fn frames_left(&self) -> Option<u64> {
        Some(self.options.frames?.get().saturating_sub(self.frames + self.frames_in_loops))
    }

    /// Shows the window's finished picture. Where the driver does not wait for the display, this does.
    pub fn swap_buffers(&mut self, id: WindowId) {
        let is_double_buffered =
            self.window(id).is_some_and(|window| window.canvas.format.is_double_buffered);
        if is_double_buffered && !self.screen.paces_swaps() {
            self.keep_pace(id, false);
        }
        self.copy_core_picture(id);
        self.context(id).into_iter().for_each(Context::swap_buffers);
        if is_double_buffered {
            self.has_swapped = true;
            self.close_frame(&[id], true);
        }
    }

    fn keep_pace(&mut self, id: WindowId, is_adding: bool) {
        let interval = self.frame_interval(is_adding);
        self.window_mut(id).into_iter().for_each(|window| window.pace.wait_for_beat(interval));
    }

    /// A redraw is a frame, and so is any other reaction that showed a new picture.
    pub(super) fn account_for_reaction(&mut self) {
        let (redrawn, has_swapped) = (self.redrawing.take(), std::mem::take(&mut self.has_swapped));
        self.frames_in_loops += std::mem::take(&mut self.own_loop).frames();
        redrawn.into_iter().for_each(|id| self.flush_core_window(id));
        if let Some(id) = redrawn
            && let Some(context) = self.context(id)
        {
            context.end_frame();
            context.tell(ObservedEvent::DisplayEnds);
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
        let clears = self.contexts.values().map(|context| context.color_clears()).sum();
        // The clears of a core context go straight to the driver.
        let has_cleared = std::mem::replace(&mut self.clears_at_last_frame, clears) != clears
            || !self.core_contexts.is_empty();
        self.is_adding = has_new_picture && !has_swapped && !has_cleared;
        if !has_swapped {
            let ids = redrawn.map_or_else(|| self.windows.keys().copied().collect(), |id| vec![id]);
            self.close_frame(&ids, false);
            // There was no swap to keep a chosen rate, or to let virtual time pass.
            let keeps_rate = self.options.frame_interval.is_some() || clock::is_virtual();
            redrawn.filter(|_| keeps_rate).into_iter().for_each(|id| self.keep_pace(id, self.is_adding));
        }
        self.frames += 1;
        self.last_activity = Activity::now();
        self.is_animating = true;
        self.look_for_creep();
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
