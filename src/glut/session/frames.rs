//! Finds where the frames of our own windows end, and takes them through the frame cycle.
//!
//! A *reaction* is all that the caller does about one event. A redraw is a frame, and so is any other reaction
//! that shows a new picture.

use std::time::Duration;

use super::player::Player;
use super::tree::{WindowTree, shown_picture};
use super::{Session, WindowNumber};
use crate::Context;
use crate::batch::ObservedEvent;
use crate::model::state::Capability;
use crate::platform::clock;
use crate::platform::window::Screen;
use crate::tools::frames::{
    self, AnimationFacts, Candidate, FrameCycle, LastActivity, OwnLoop, Rate, ShownBy, SlowAnimationHint,
    flushes,
};
use crate::tools::options;

/// What the caller has done since it was last told of an event.
#[derive(Default)]
struct Reaction {
    /// The window that it was told to redraw.
    redrawn: Option<WindowNumber>,
    has_swapped: bool,
    own_loop: OwnLoop,
}

pub struct FrameTracker {
    pub cycle: FrameCycle,
    /// The time of the last frame, or of the script's last step.
    pub last_activity: LastActivity,
    /// Whether the last frame only added to a picture that was on show.
    pub is_adding: bool,
    /// How many refreshes of the display the program wants a frame to last.
    swap_interval: u32,
    reaction: Reaction,
    pictures_at_last_frame: u64,
    clears_at_last_frame: u64,
    slow_animation: SlowAnimationHint,
}

impl FrameTracker {
    pub fn new() -> Self {
        Self {
            cycle: FrameCycle::new(),
            last_activity: LastActivity::now(),
            is_adding: false,
            swap_interval: 1,
            reaction: Reaction::default(),
            pictures_at_last_frame: 0,
            clears_at_last_frame: 0,
            slow_animation: SlowAnimationHint::default(),
        }
    }

    /// The least time between two frames. A picture that is built up bit by bit is no animation, and would
    /// take minutes at the display's rate.
    pub fn interval(&self, screen: &Screen, is_adding: bool) -> Duration {
        let swap_interval = if is_adding { 0 } else { self.swap_interval };
        Rate { refresh: screen.refresh_interval(), swap_interval, waits_in_real_time: !screen.is_headless() }
            .interval()
    }
}

/// Hands the frame that these windows have put on show to the recording and to the observers.
fn publish_frame(windows: &mut WindowTree, candidate: &Candidate, ids: &[WindowNumber], is_swap: bool) {
    frames::keep_picture(ShownBy::Screen, || candidate.is_subject().then(|| windows.screenshot_picture())?);
    for &id in ids.iter().filter(|_| frames::is_observed()) {
        // Nothing is known of what a core context draws.
        let is_legacy = windows.get(id).is_some_and(|window| window.core_context.is_none());
        if let Some(context) = windows.context(id).filter(|_| is_legacy) {
            frames::observe(context, is_swap, shown_picture);
        }
    }
    frames::wait_while_paused();
}

fn save_screenshot(cycle: &mut FrameCycle, own_loop: &mut OwnLoop, windows: &mut WindowTree) {
    cycle.save_screenshot(|| own_loop.take_last_picture().or_else(|| windows.screenshot_picture()));
}

impl<T> Session<T> {
    pub fn swap_interval(&self) -> u32 {
        self.frames.swap_interval
    }

    /// The interval holds for all windows. A rate that the user has chosen comes first.
    pub fn set_swap_interval(&mut self, refreshes: u32) {
        if std::mem::replace(&mut self.frames.swap_interval, refreshes) != refreshes {
            self.screen.set_has_chosen_rate(refreshes != 1 || options::get().frame_interval.is_some());
        }
    }

    /// Shows the window's finished picture. Where the driver does not wait for the display, this does.
    pub fn swap_buffers(&mut self, id: WindowNumber) {
        let is_double_buffered =
            self.window(id).is_some_and(|window| window.canvas.format.is_double_buffered);
        if is_double_buffered && !self.screen.paces_swaps() {
            self.keep_pace(id, false);
        }
        self.copy_core_picture(id);
        self.context(id).into_iter().for_each(Context::swap_buffers);
        if is_double_buffered {
            self.frames.reaction.has_swapped = true;
            publish_frame(&mut self.windows, &self.candidate, &[id], true);
        }
    }

    fn keep_pace(&mut self, id: WindowNumber, is_adding: bool) {
        let interval = self.frames.interval(&self.screen, is_adding);
        self.windows.change(id, |window| window.pace.wait_for_beat(interval));
    }

    pub(super) fn begin_redraw(&mut self, id: WindowNumber) {
        self.frames.reaction.redrawn = Some(id);
        self.windows
            .change(id, |window| window.needs_redraw = std::mem::take(&mut window.needs_second_redraw));
        self.context(id).into_iter().for_each(|context| context.notify(ObservedEvent::DisplayBegins));
    }

    /// Counts the caller's last reaction, if that was a frame.
    pub(super) fn end_reaction(&mut self) {
        let Reaction { redrawn, has_swapped, own_loop } = std::mem::take(&mut self.frames.reaction);
        self.frames.cycle.count_own_loop(own_loop);
        redrawn.into_iter().for_each(|id| self.flush_core_window(id));
        if let Some(context) = redrawn.and_then(|id| self.windows.context(id)) {
            context.end_frame();
            context.notify(ObservedEvent::DisplayEnds);
        }
        let pictures = self.windows.contexts().map(|context| context.pictures()).sum();
        let has_new_picture = std::mem::replace(&mut self.frames.pictures_at_last_frame, pictures) < pictures;
        // A program that clears only once may have drawn nothing.
        if let Some(id) = redrawn
            && let Some(window) = self.windows.get_mut(id)
            && std::mem::take(&mut window.needs_showing)
            && !has_new_picture
        {
            self.show_again(id);
        }
        // What a program shows while it sets up is part of its first frame.
        if redrawn.is_none() && !(has_new_picture && self.frames.cycle.frames() > 0) {
            return;
        }
        let clears = self.windows.contexts().map(|context| context.color_clears()).sum();
        // The clears of a core context go straight to the driver.
        let has_cleared = std::mem::replace(&mut self.frames.clears_at_last_frame, clears) != clears
            || self.windows.iter().any(|(_, window)| window.core_context.is_some());
        self.frames.is_adding = has_new_picture && !has_swapped && !has_cleared;
        if !has_swapped {
            let ids = redrawn.map_or_else(|| self.window_numbers(), |id| vec![id]);
            publish_frame(&mut self.windows, &self.candidate, &ids, false);
            // There was no swap to keep a chosen rate, or to let virtual time pass.
            let keeps_rate = options::get().frame_interval.is_some() || clock::is_virtual();
            redrawn
                .filter(|_| keeps_rate)
                .into_iter()
                .for_each(|id| self.keep_pace(id, self.frames.is_adding));
        }
        self.count_frame();
    }

    fn count_frame(&mut self) {
        let Self { frames: tracker, windows, screen, .. } = self;
        tracker.last_activity = LastActivity::now();
        self.idle.follows_frame = true;
        tracker.cycle.count(|| {
            windows.contexts().for_each(Context::end_frame);
            frames::take_stats(screen.device())
        });
        if tracker.slow_animation.is_wanted() {
            let progress = AnimationFacts {
                frames: tracker.cycle.frames(),
                timers_set: self.timers.count,
                contexts: windows.contexts().len(),
                is_paced: tracker.swap_interval > 0 && !tracker.is_adding,
                refresh: screen.refresh_interval(),
            };
            tracker.slow_animation.after_frame(windows.contexts().next(), progress);
        }
    }

    /// Runs before a window's colours are cleared. Returns whether the run has had its frames.
    pub fn is_over_at_clear(&mut self, id: WindowNumber) -> bool {
        let Some(left) = self.frames.cycle.frames_left() else { return false };
        // Programs with several viewports clear each under the scissor.
        let context = self.context(id).filter(|context| !context.is_enabled(Capability::ScissorTest));
        let Some((canvas, pictures)) = context.map(|it| (it.canvas().id, it.pictures())) else {
            return false;
        };
        self.frames
            .reaction
            .own_loop
            .is_over_at_clear(canvas, pictures, left, || self.windows.screenshot_picture())
    }

    /// Runs after a flush or a swap. Returns whether the program seems to add to one picture for ever.
    pub fn is_over_at_flush(&mut self, id: WindowNumber) -> bool {
        let running = self.frames.cycle.frames_left().zip(self.windows.context(id));
        running.is_some_and(|(left, context)| self.frames.reaction.own_loop.is_over_at_flush(context, left))
    }

    /// Whether a loop that was already running at the last call draws into a window that is gone.
    pub fn is_looping_in_lost_window(&mut self) -> bool {
        self.frames.reaction.own_loop.is_still_running() && self.screen.has_lost_window()
    }

    /// Looks at what a single-buffered window shows in the midst of a reaction.
    pub fn sample_flushed_picture(&mut self, id: WindowNumber) {
        let Some(canvas) = self.window(id).map(|window| window.canvas) else { return };
        if !canvas.format.is_double_buffered {
            frames::keep_picture(ShownBy::Screen, || self.windows.screenshot_picture());
            flushes::check_for_blank(canvas.id, || self.windows.picture(id));
        }
    }

    /// Saves the screenshot if it shows this window. The window is about to close, and the run may then end
    /// with nothing to show.
    pub fn save_screenshot_of(&mut self, id: WindowNumber) {
        if self.windows.screenshot_window() == Some(id) {
            save_screenshot(&mut self.frames.cycle, &mut self.frames.reaction.own_loop, &mut self.windows);
        }
    }

    /// Ends the run: shows what is due and saves the pictures. Returns whether all went well.
    pub fn finish(&mut self) -> bool {
        if !self.is_finished() {
            self.screen.device().stop_presenter();
            if !self.candidate.is_subject() {
                self.frames.cycle.finish_without_files();
            }
        }
        self.frames.cycle.finish(|cycle| {
            self.player.iter().for_each(Player::warn_of_rest);
            if self.windows.screenshot_window().is_some() {
                save_screenshot(cycle, &mut self.frames.reaction.own_loop, &mut self.windows);
            }
        });
        !self.has_failed() && !self.screen.is_lost()
    }

    pub fn is_finished(&self) -> bool {
        self.frames.cycle.is_finished()
    }

    pub fn has_failed(&self) -> bool {
        self.frames.cycle.has_failed()
    }
}
