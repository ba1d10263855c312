//! The main loop, turned inside out: the caller asks what happens next and reacts to it while
//! nothing here is borrowed, so a callback may call anything, or never return.
//!
//! Each round takes input, timers, redraws and the idle call, in that order.

mod core_windows;
mod creep;
mod frames;
mod input;
mod loops;
mod menus;
mod pace;
mod patience;
mod pictures;
mod player;
mod windows;

use std::collections::{BTreeMap, VecDeque};
use std::time::{Duration, Instant};

use glam::IVec2;
pub use pace::Pace;
pub use patience::PATIENCE;
use rustc_hash::FxHashSet;
pub use windows::WindowId;

use self::creep::Creep;
use self::input::Pointer;
use self::loops::Loop;
use self::menus::OpenMenu;
use self::patience::Activity;
use self::player::Player;
use self::windows::Window;
use super::menu::{MenuId, Menus};
use crate::Context;
use crate::base::message;
use crate::batch::ObservedEvent;
use crate::platform::clock;
use crate::platform::window::{CoreContext, Event, Key, Notice, Screen, Visibility, WindowError};
use crate::queue::CanvasId;
use crate::tools::options::{self, Options};
use crate::tools::screenshot;
use crate::tools::watch::{self, Moment};

/// What the caller has to react to. `T` is what it attached to a timer.
#[derive(Debug)]
pub enum Occurrence<T> {
    Window(WindowId, Event),
    Change(WindowId, Change),
    Timer(T),
    Idle,
    EndOfRound,
}

/// What happens to a window besides its [`Event`]s.
#[derive(Clone, Copy, Debug)]
pub enum Change {
    Created,
    Moved(IVec2),
    Visibility(Visibility),
    /// The pointer came in, or left.
    Crossed(bool),
    CloseRequested,
    /// This menu opened or closed, with the pointer here.
    MenuInUse(MenuId, bool, IVec2),
    MenuChosen(MenuId, i32),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Input,
    Timers,
    Redraws,
    Idle,
}

pub struct Session<T> {
    windows: BTreeMap<WindowId, Window>,
    windows_made: usize,
    /// By the window that each was made for. Boxed, because the C exports keep an address.
    contexts: BTreeMap<WindowId, Box<Context>>,
    core_contexts: BTreeMap<WindowId, CoreContext>,
    menus: Menus,
    open_menu: Option<OpenMenu>,
    /// Keys whose press a menu took, so that the program is not told of their release.
    keys_of_menu: FxHashSet<Key>,
    pointer: Pointer,
    /// Until the input script has ended.
    player: Option<Player>,
    screen: Screen,
    options: &'static Options,
    /// By the time they are due, and then by the order in which they were set.
    timers: BTreeMap<(Instant, u64), T>,
    timers_set: u64,
    pub wants_idle: bool,
    /// Whether there has been a frame since the last idle call. Only then is the next held back.
    is_animating: bool,
    /// Whether that frame only added to a picture that was on show.
    is_adding: bool,
    /// How many refreshes of the display the program wants a frame to last.
    swap_interval: u32,
    idle_pace: Pace,
    creep: Creep,
    phase: Phase,
    ready: VecDeque<Occurrence<T>>,
    notices: VecDeque<(CanvasId, Notice)>,
    /// The window whose redraw the caller is busy with.
    redrawing: Option<WindowId>,
    /// Whether the caller has swapped since it was last told of something.
    has_swapped: bool,
    frames: u64,
    /// What the present reaction has shown, in case it never returns.
    own_loop: Loop,
    /// The frames of earlier such loops. They count only towards the limit.
    frames_in_loops: u64,
    pictures_at_last_frame: u64,
    clears_at_last_frame: u64,
    /// The last frame, or the script's last step.
    last_activity: Activity,
    is_finished: bool,
    /// Whether a file could not be written, or a line of the script not be played.
    has_failed: bool,
}

impl<T> Session<T> {
    pub fn open(is_headless: bool) -> Result<Self, WindowError> {
        Ok(Self {
            player: Player::load()?,
            windows: BTreeMap::new(),
            windows_made: 0,
            contexts: BTreeMap::new(),
            core_contexts: BTreeMap::new(),
            menus: Menus::new(),
            open_menu: None,
            keys_of_menu: FxHashSet::default(),
            pointer: Pointer::default(),
            screen: Screen::open(is_headless)?,
            options: options::get(),
            timers: BTreeMap::new(),
            timers_set: 0,
            wants_idle: false,
            is_animating: false,
            is_adding: false,
            swap_interval: 1,
            idle_pace: Pace::new(),
            creep: Creep::default(),
            phase: Phase::Input,
            ready: VecDeque::new(),
            notices: VecDeque::new(),
            redrawing: None,
            has_swapped: false,
            frames: 0,
            own_loop: Loop::default(),
            frames_in_loops: 0,
            pictures_at_last_frame: 0,
            clears_at_last_frame: 0,
            last_activity: Activity::now(),
            is_finished: false,
            has_failed: false,
        })
    }

    pub fn screen(&self) -> &Screen {
        &self.screen
    }

    pub fn set_timer(&mut self, delay: Duration, attachment: T) {
        self.timers_set += 1;
        self.timers.insert((clock::now() + delay, self.timers_set), attachment);
    }

    /// Forgets timers and menus, and numbers windows from 1 again. None may be left.
    pub fn reset(&mut self) {
        self.timers.clear();
        self.menus.clear();
        self.ready.clear();
        self.set_swap_interval(1);
        (self.windows_made, self.pointer, self.phase) = (0, Pointer::default(), Phase::Input);
    }

    /// Waits for the next thing to react to. `None` ends the run: its frames are drawn, or nothing
    /// more can happen.
    pub fn next(&mut self) -> Option<Occurrence<T>> {
        self.step(true)
    }

    /// As [`Session::next`], for a program with a loop of its own: it never waits, and is never idle.
    pub fn poll(&mut self) -> Option<Occurrence<T>> {
        self.step(false)
    }

    fn step(&mut self, may_wait: bool) -> Option<Occurrence<T>> {
        self.account_for_reaction();
        self.follow_menu_edits();
        // The last frame includes the other windows that were due with it.
        let is_redrawing = |ready: &VecDeque<Occurrence<T>>| {
            matches!(ready.front(), Some(Occurrence::Window(_, Event::Redraw)))
        };
        while self.frames_left() != Some(0) || is_redrawing(&self.ready) {
            if let Some(occurrence) = self.ready.pop_front() {
                if let Occurrence::Window(id, Event::Redraw) = occurrence {
                    self.redrawing = Some(id);
                    self.windows.entry(id).and_modify(|window| {
                        window.needs_redraw = std::mem::take(&mut window.needs_second_redraw)
                    });
                    self.context(id)
                        .into_iter()
                        .for_each(|context| context.tell(ObservedEvent::DisplayBegins));
                }
                return Some(occurrence);
            }
            match self.notices.pop_front() {
                Some((canvas, notice)) => self.take_notice(canvas, notice),
                None => self.advance(may_wait)?,
            }
        }
        None
    }

    fn advance(&mut self, may_wait: bool) -> Option<()> {
        let now = clock::now();
        self.phase = match self.phase {
            Phase::Input => {
                self.flush_stray_drawing();
                if self.play(now) && self.screen.is_headless() && self.options.frames.is_none() {
                    return None;
                }
                let timeout =
                    self.next_deadline(now, may_wait).map(|deadline| deadline.saturating_duration_since(now));
                watch::settle(if timeout.is_some() { Moment::Running } else { Moment::Resting });
                let is_last_look = timeout.is_none() && self.ends_by_itself();
                self.screen
                    .wait(if is_last_look { Some(Duration::ZERO) } else { timeout }, &mut self.notices);
                if is_last_look && self.notices.is_empty() {
                    return None;
                }
                if self.screen.is_lost() {
                    message::say("error: the connection to the display was lost");
                    return None;
                }
                Phase::Timers
            }
            Phase::Timers => {
                self.scroll_menu(now);
                let later = self.timers.split_off(&(now, u64::MAX));
                self.ready
                    .extend(std::mem::replace(&mut self.timers, later).into_values().map(Occurrence::Timer));
                Phase::Redraws
            }
            Phase::Redraws => {
                let roots = self.windows.iter().filter(|(_, window)| window.parent.is_none());
                let due: Vec<_> = roots
                    .flat_map(|(&root, _)| self.family(root))
                    .filter(|id| self.windows[id].is_due())
                    .collect();
                self.ready.extend(due.into_iter().map(|id| Occurrence::Window(id, Event::Redraw)));
                Phase::Idle
            }
            Phase::Idle => {
                if may_wait && self.next_idle(now).is_some_and(|due| due <= now) {
                    if std::mem::take(&mut self.is_animating) {
                        self.idle_pace.beat(now, self.frame_interval(self.is_adding));
                    }
                    self.ready.push_back(Occurrence::Idle);
                }
                self.ready.push_back(Occurrence::EndOfRound);
                Phase::Input
            }
        };
        Some(())
    }

    /// Many drivers show single-buffered drawing that was never flushed, and programs count on that.
    fn flush_stray_drawing(&mut self) {
        if !self.screen.is_headless() && !self.windows.values().any(Window::is_due) {
            let contexts =
                self.contexts.values_mut().filter(|context| context.require_outside_primitive().is_ok());
            contexts.for_each(|context| context.flush());
        }
    }

    fn next_idle(&self, now: Instant) -> Option<Instant> {
        self.wants_idle.then_some(if self.is_animating { self.idle_pace.next } else { now })
    }

    /// No input can come to a headless run, and a run of so many frames does not wait for any.
    fn ends_by_itself(&self) -> bool {
        self.options.frames.is_some() || self.screen.is_headless()
    }

    fn next_deadline(&mut self, now: Instant, may_wait: bool) -> Option<Instant> {
        let of_program = self.program_deadline(now, may_wait);
        let Some(player) = &mut self.player else { return of_program };
        if of_program.is_none() || self.last_activity.is_long_past() {
            player.stop_waiting_for_frames();
        }
        of_program.into_iter().chain(player.deadline(self.frames)).min()
    }

    fn program_deadline(&self, now: Instant, may_wait: bool) -> Option<Instant> {
        if self.windows.values().any(Window::is_due) || !(self.notices.is_empty() && self.ready.is_empty()) {
            return Some(now);
        }
        if self.options.frames.is_some() && self.player.is_none() && self.last_activity.is_long_past() {
            return None;
        }
        let timer = self.timers.first_key_value().map(|(&(due, _), _)| due);
        timer
            .into_iter()
            .chain(self.next_idle(now))
            .chain(self.next_menu_scroll())
            .chain((!may_wait).then_some(now))
            .min()
    }

    /// Ends the run: shows what is due and saves the pictures. Returns whether all went well.
    pub fn finish(&mut self) -> bool {
        if !self.is_finished {
            self.screen.device().stop_presenter();
            watch::settle(Moment::End);
            self.player.iter().for_each(Player::warn_of_rest);
            self.foremost_window().into_iter().for_each(|id| self.save_screenshot_of(id));
            self.has_failed |= !screenshot::finish();
            self.is_finished = true;
        }
        !self.has_failed && !self.screen.is_lost()
    }

    pub fn is_finished(&self) -> bool {
        self.is_finished
    }

    pub fn has_failed(&self) -> bool {
        self.has_failed
    }
}
