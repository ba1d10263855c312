//! The main loop, turned inside out: the caller asks what happens next and reacts to it while
//! nothing here is borrowed, so a callback may call anything, or never return.
//!
//! Each round takes input, timers, redraws and the idle call, in that order.

mod input;
mod menus;
mod windows;

use std::collections::{BTreeMap, VecDeque};
use std::time::{Duration, Instant};

use glam::IVec2;
pub use windows::{Visibility, WindowId};

use self::input::Pointer;
use self::menus::OpenMenu;
use self::windows::Window;
use super::menu::{MenuId, Menus};
use crate::options::{self, Options};
use crate::render::CanvasId;
use crate::window::{self, Event, Notice, Screen, WindowError};
use crate::{Context, report};

/// In a run that ends by itself, callbacks that have drawn nothing for this long are not waited for.
const PATIENCE: Duration = Duration::from_secs(3);

/// What the caller has to react to. `T` is what it attached to a timer.
#[derive(Debug)]
pub enum Occurrence<T> {
    Window(WindowId, Event),
    Change(WindowId, Change),
    Timer(T),
    Idle,
    /// Only [`Session::poll`] reports this.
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
    /// A menu opened or closed, with the pointer here.
    MenuInUse(bool, IVec2),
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
    pub menus: Menus,
    open_menu: Option<OpenMenu>,
    pointer: Pointer,
    screen: Screen,
    options: &'static Options,
    /// By the time they are due, and then by the order in which they were set.
    timers: BTreeMap<(Instant, u64), T>,
    timers_set: u64,
    pub wants_idle: bool,
    /// An idle call that animates is held back until then.
    next_idle: Instant,
    phase: Phase,
    ready: VecDeque<Occurrence<T>>,
    notices: VecDeque<(CanvasId, Notice)>,
    /// The window whose redraw the caller is busy with.
    redrawing: Option<WindowId>,
    frames: u64,
    pictures_at_last_frame: u64,
    last_frame: Instant,
    is_finished: bool,
}

impl<T> Session<T> {
    pub fn open(is_headless: bool) -> Result<Self, WindowError> {
        let now = Instant::now();
        Ok(Self {
            windows: BTreeMap::new(),
            windows_made: 0,
            contexts: BTreeMap::new(),
            menus: Menus::new(),
            open_menu: None,
            pointer: Pointer::default(),
            screen: Screen::open(is_headless)?,
            options: options::get(),
            timers: BTreeMap::new(),
            timers_set: 0,
            wants_idle: false,
            next_idle: now,
            phase: Phase::Input,
            ready: VecDeque::new(),
            notices: VecDeque::new(),
            redrawing: None,
            frames: 0,
            pictures_at_last_frame: 0,
            last_frame: now,
            is_finished: false,
        })
    }

    pub fn screen(&self) -> &Screen {
        &self.screen
    }

    pub fn set_timer(&mut self, delay: Duration, attachment: T) {
        self.timers_set += 1;
        self.timers.insert((Instant::now() + delay, self.timers_set), attachment);
    }

    pub fn cancel_timers(&mut self) {
        self.timers.clear();
        self.ready.retain(|occurrence| !matches!(occurrence, Occurrence::Timer(_)));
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
        // The last frame includes the other windows that were due with it.
        let is_redrawing = |ready: &VecDeque<Occurrence<T>>| {
            matches!(ready.front(), Some(Occurrence::Window(_, Event::Redraw)))
        };
        while self.options.frames.is_none_or(|limit| self.frames < limit.get()) || is_redrawing(&self.ready) {
            if let Some(occurrence) = self.ready.pop_front() {
                if let Occurrence::Window(id, Event::Redraw) = occurrence {
                    self.redrawing = Some(id);
                    self.windows.entry(id).and_modify(|window| window.needs_redraw = false);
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
        let now = Instant::now();
        self.phase = match self.phase {
            Phase::Input => {
                let timeout =
                    self.next_deadline(now, may_wait).map(|deadline| deadline.saturating_duration_since(now));
                if timeout.is_none() && self.ends_by_itself() {
                    return None;
                }
                self.screen.wait(timeout, &mut self.notices);
                Phase::Timers
            }
            Phase::Timers => {
                let later = self.timers.split_off(&(now, u64::MAX));
                self.ready
                    .extend(std::mem::replace(&mut self.timers, later).into_values().map(Occurrence::Timer));
                Phase::Redraws
            }
            Phase::Redraws => {
                let due = self.windows.iter().filter(|(_, window)| window.is_due());
                self.ready.extend(due.map(|(&id, _)| Occurrence::Window(id, Event::Redraw)));
                Phase::Idle
            }
            Phase::Idle => {
                if !may_wait {
                    self.ready.push_back(Occurrence::EndOfRound);
                } else if self.wants_idle && now >= self.next_idle {
                    self.ready.push_back(Occurrence::Idle);
                }
                Phase::Input
            }
        };
        Some(())
    }

    /// No input can come to a headless run, and a run of so many frames does not wait for any.
    fn ends_by_itself(&self) -> bool {
        self.options.frames.is_some() || self.screen.is_headless()
    }

    fn next_deadline(&self, now: Instant, may_wait: bool) -> Option<Instant> {
        if self.windows.values().any(Window::is_due) {
            return Some(now);
        }
        if self.options.frames.is_some() && now > self.last_frame + PATIENCE {
            return None;
        }
        let timer = self.timers.first_key_value().map(|(&(due, _), _)| due);
        timer
            .into_iter()
            .chain(self.wants_idle.then_some(self.next_idle))
            .chain((!may_wait).then_some(now))
            .min()
    }

    /// A redraw is a frame, and so is any other reaction that showed a new picture.
    fn account_for_reaction(&mut self) {
        let redrawn = self.redrawing.take();
        if let Some(context) = redrawn.and_then(|id| self.context(id)) {
            context.end_frame();
        }
        let pictures = self.contexts.values().map(|context| context.pictures()).sum();
        let has_new_picture = std::mem::replace(&mut self.pictures_at_last_frame, pictures) < pictures;
        // What a program shows while it sets up is part of its first frame.
        if redrawn.is_none() && !(has_new_picture && self.frames > 0) {
            return;
        }
        self.frames += 1;
        self.last_frame = Instant::now();
        let display_interval = (!self.screen.is_headless()).then(|| self.screen.refresh_interval());
        if let Some(interval) =
            self.options.frame_interval.or(display_interval).filter(|_| self.next_idle <= self.last_frame)
        {
            // Counted from the last deadline, so that the time spent drawing does not slow the rate.
            self.next_idle = (self.next_idle + interval).max(self.last_frame);
        }
        if self.options.stats {
            self.contexts.values_mut().for_each(|context| context.end_frame());
            let stats = self
                .screen
                .device()
                .with_renderer(|renderer| std::mem::take(&mut renderer.stats))
                .unwrap_or_default();
            report::say(format_args!(
                "frame {}: draws={} uploads={} vertices={}",
                self.frames, stats.draws, stats.uploads, stats.vertices
            ));
        }
    }

    /// Ends the run: shows what is due and saves the screenshot. Returns whether all went well.
    pub fn finish(&mut self) -> bool {
        if std::mem::replace(&mut self.is_finished, true) {
            return true;
        }
        self.screen.device().stop_presenter();
        let Some(path) = &self.options.screenshot else { return true };
        self.contexts.values_mut().for_each(|context| context.end_frame());
        let Some(context) = self.foremost_window().and_then(|id| self.context(id)) else { return true };
        let Some(pixels) = context.shown_pixels() else { return false };
        window::save_png(path, context.size(), &pixels)
            .inspect_err(|cause| {
                report::say(format_args!("error: the screenshot {path:?} could not be written: {cause}"))
            })
            .is_ok()
    }
}
