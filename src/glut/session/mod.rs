//! The main loop, turned inside out: the caller asks what happens next, and reacts to it.
//!
//! Each round takes input, timers, redraws and the idle call, in that order. [`Session`] runs the rounds, and
//! connects parts that each keep their own state: the windows, the menus, the pointer, the timers, the input
//! script and the frames.
//!
//! Invariant: nothing here is borrowed while the caller reacts, so a callback may call anything, or never return.

mod core_windows;
mod events;
mod frames;
mod input;
mod menus;
mod player;
mod sharing;
mod timers;
mod tree;
mod windows;

use std::time::{Duration, Instant};

use self::events::EventQueue;
pub use self::events::SessionEvent;
use self::frames::FrameTracker;
use self::input::Pointer;
use self::menus::MenuState;
use self::player::Player;
use self::timers::{IdleCall, Timers};
use self::tree::WindowTree;
pub use self::tree::{WindowNumber, WindowState};
use crate::base::message;
use crate::platform::clock;
use crate::platform::window::{Event, Screen, ScreenConfig, WindowError};
use crate::tools::explain::blank_windows::{self, Moment};
use crate::tools::frames::{Candidate, Role};
use crate::tools::{options, screenshot};

/// The part of a round that comes next.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Input,
    Timers,
    Redraws,
    Idle,
}

/// A program's windows, and the loop that serves them. `T` is what the caller attaches to a timer.
pub struct Session<T> {
    // These two have contexts, which have to be dropped before the screen.
    windows: WindowTree,
    menus: MenuState,
    screen: Screen,
    pointer: Pointer,
    /// `None` without an input script, and after its end.
    player: Option<Player>,
    timers: Timers<T>,
    idle: IdleCall,
    events: EventQueue<T>,
    phase: Phase,
    frames: FrameTracker,
    candidate: Candidate,
}

impl<T> Session<T> {
    pub fn open(role: Role) -> Result<Self, WindowError> {
        let options = options::get();
        let config = ScreenConfig {
            is_headless: role == Role::Offscreen || options.headless,
            has_chosen_rate: options.frame_interval.is_some(),
            device: options.config,
            before_present: screenshot::is_wanted().then_some(screenshot::keep_presented),
        };
        Ok(Self {
            player: Player::load()?,
            screen: Screen::open(&config)?,
            windows: WindowTree::default(),
            menus: MenuState::default(),
            pointer: Pointer::default(),
            timers: Timers::new(),
            idle: IdleCall::new(),
            events: EventQueue::new(),
            phase: Phase::Input,
            frames: FrameTracker::new(),
            candidate: Candidate::new(role),
        })
    }

    pub fn screen(&self) -> &Screen {
        &self.screen
    }

    pub fn set_timer(&mut self, delay: Duration, attachment: T) {
        self.timers.set(delay, attachment);
    }

    /// Chooses whether each round ends with [`SessionEvent::Idle`].
    pub fn set_wants_idle(&mut self, is_wanted: bool) {
        self.idle.is_wanted = is_wanted;
    }

    /// Forgets timers and menus, and numbers windows and menus from 1 again. No window may be left.
    pub fn reset(&mut self) {
        self.timers.clear();
        self.menus.clear();
        self.events.ready.clear();
        self.set_swap_interval(1);
        (self.windows, self.pointer, self.phase) = (WindowTree::default(), Pointer::default(), Phase::Input);
    }

    /// Waits for the next thing to react to. `None` ends the run: its frames are drawn, or nothing
    /// more can happen.
    pub fn next(&mut self) -> Option<SessionEvent<T>> {
        self.step(true)
    }

    /// Works like [`Session::next`], for a program with a loop of its own: it never waits, and is never idle.
    pub fn poll(&mut self) -> Option<SessionEvent<T>> {
        self.step(false)
    }

    fn step(&mut self, may_wait: bool) -> Option<SessionEvent<T>> {
        self.player.take_if(|_| self.candidate.is_beside_main());
        self.end_reaction();
        self.follow_menu_edits();
        // The last frame includes the other windows that were due with it.
        while self.frames.cycle.frames_left() != Some(0) || self.events.is_redraw_next() {
            if let Some(event) = self.events.ready.pop_front() {
                if let SessionEvent::Window(id, Event::Redraw) = event {
                    self.begin_redraw(id);
                }
                return Some(event);
            }
            match self.events.from_screen.pop_front() {
                Some((canvas, event)) => self.take_screen_event(canvas, event),
                None => self.advance(may_wait)?,
            }
        }
        None
    }

    fn advance(&mut self, may_wait: bool) -> Option<()> {
        let now = clock::now();
        self.phase = match self.phase {
            Phase::Input => {
                self.wait_for_input(now, may_wait)?;
                Phase::Timers
            }
            Phase::Timers => {
                self.scroll_menu(now);
                self.events.ready.extend(self.timers.take_due(now).map(SessionEvent::Timer));
                Phase::Redraws
            }
            Phase::Redraws => {
                self.windows.due().into_iter().for_each(|id| self.events.push(id, Event::Redraw));
                Phase::Idle
            }
            Phase::Idle => {
                let interval = || self.frames.interval(&self.screen, self.frames.is_adding);
                if may_wait && self.idle.take_if_due(now, interval) {
                    self.events.ready.push_back(SessionEvent::Idle);
                }
                self.events.ready.push_back(SessionEvent::EndOfRound);
                Phase::Input
            }
        };
        Some(())
    }

    /// `None` ends the run.
    fn wait_for_input(&mut self, now: Instant, may_wait: bool) -> Option<()> {
        let (is_headless, has_frame_limit) = (self.screen.is_headless(), options::get().frames.is_some());
        if !is_headless && !self.windows.is_any_due() {
            self.windows.flush_all();
        }
        if self.play(now) && is_headless && !has_frame_limit {
            return None;
        }
        let timeout =
            self.next_deadline(now, may_wait).map(|deadline| deadline.saturating_duration_since(now));
        blank_windows::publish(if timeout.is_some() { Moment::Running } else { Moment::WaitingForUser });
        // No input can come to a headless run, and a run of so many frames does not wait for any.
        let is_last_check = timeout.is_none() && (has_frame_limit || is_headless);
        self.screen
            .wait(if is_last_check { Some(Duration::ZERO) } else { timeout }, &mut self.events.from_screen);
        if is_last_check && self.events.from_screen.is_empty() {
            return None;
        }
        if self.screen.is_lost() {
            message::say("error: the connection to the display was lost");
            return None;
        }
        Some(())
    }

    fn next_deadline(&mut self, now: Instant, may_wait: bool) -> Option<Instant> {
        let of_program = self.program_deadline(now, may_wait);
        let Some(player) = &mut self.player else { return of_program };
        if of_program.is_none() || self.frames.last_activity.is_long_past() {
            player.stop_waiting_for_frames();
        }
        of_program.into_iter().chain(player.deadline(self.frames.cycle.frames())).min()
    }

    fn program_deadline(&self, now: Instant, may_wait: bool) -> Option<Instant> {
        if self.windows.is_any_due() || !self.events.is_empty() {
            return Some(now);
        }
        if options::get().frames.is_some()
            && self.player.is_none()
            && self.frames.last_activity.is_long_past()
        {
            return None;
        }
        let deadlines = [
            self.timers.next_due(),
            self.idle.next_due(now),
            self.next_menu_scroll(),
            (!may_wait).then_some(now),
        ];
        deadlines.into_iter().flatten().min()
    }
}
