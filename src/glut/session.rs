//! The main loop, turned inside out: the caller asks what happens next and reacts to it while
//! nothing here is borrowed, so a callback may call anything, or never return.
//!
//! Each round takes input, timers, redraws and the idle call, in that order.

use std::collections::{BTreeMap, VecDeque};
use std::time::{Duration, Instant};

use crate::options::{self, Options};
use crate::render::CanvasId;
use crate::window::{self, Event, Notice, Screen, WindowError, WindowRequest};
use crate::{Context, report};

/// In a run that ends by itself, callbacks that have drawn nothing for this long are not waited for.
const PATIENCE: Duration = Duration::from_secs(3);

/// GLUT's number for a window. The first is 1.
pub type WindowId = usize;

/// What the caller has to react to. `T` is what it attached to a timer.
#[derive(Debug)]
pub enum Occurrence<T> {
    Window(WindowId, Event),
    Timer(T),
    Idle,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Input,
    Timers,
    Redraws,
    Idle,
}

struct Window {
    /// Boxed, because the C exports keep its address.
    context: Box<Context>,
    needs_redraw: bool,
}

pub struct Session<T> {
    windows: Vec<Window>,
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
            windows: Vec::new(),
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

    pub fn create_window(&mut self, request: &WindowRequest) -> Result<WindowId, WindowError> {
        let canvas = self.screen.create_window(request)?;
        let context = Box::new(Context::new(self.screen.device().clone(), canvas));
        self.windows.push(Window { context, needs_redraw: true });
        self.ready.push_back(Occurrence::Window(self.windows.len(), Event::Resized(canvas.size)));
        Ok(self.windows.len())
    }

    fn window(&mut self, id: WindowId) -> Option<&mut Window> {
        self.windows.get_mut(id.checked_sub(1)?)
    }

    pub fn context(&mut self, id: WindowId) -> Option<&mut Context> {
        self.window(id).map(|window| &mut *window.context)
    }

    pub fn request_redraw(&mut self, id: WindowId) {
        if let Some(window) = self.window(id) {
            window.needs_redraw = true;
        }
    }

    pub fn set_title(&mut self, id: WindowId, title: &str) {
        if let Some(canvas) = self.context(id).map(|context| context.canvas()) {
            self.screen.set_title(canvas.id, title);
        }
    }

    pub fn set_timer(&mut self, delay: Duration, attachment: T) {
        self.timers_set += 1;
        self.timers.insert((Instant::now() + delay, self.timers_set), attachment);
    }

    /// Waits for the next thing to react to. `None` ends the run: its frames are drawn, or nothing
    /// more can happen.
    pub fn next(&mut self) -> Option<Occurrence<T>> {
        self.account_for_reaction();
        while self.options.frames.is_none_or(|limit| self.frames < limit.get()) {
            if let Some(occurrence) = self.ready.pop_front() {
                if let Occurrence::Window(id, Event::Redraw) = occurrence {
                    self.redrawing = Some(id);
                    self.window(id)?.needs_redraw = false;
                }
                return Some(occurrence);
            }
            match self.notices.pop_front() {
                Some((canvas, notice)) => self.take_notice(canvas, notice),
                None => self.advance()?,
            }
        }
        None
    }

    fn advance(&mut self) -> Option<()> {
        let now = Instant::now();
        self.phase = match self.phase {
            Phase::Input => {
                let timeout = self.next_deadline(now).map(|deadline| deadline.saturating_duration_since(now));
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
                let due = (1..).zip(&self.windows).filter(|(_, window)| window.needs_redraw);
                self.ready.extend(due.map(|(id, _)| Occurrence::Window(id, Event::Redraw)));
                Phase::Idle
            }
            Phase::Idle => {
                if self.wants_idle && now >= self.next_idle {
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

    fn next_deadline(&self, now: Instant) -> Option<Instant> {
        if self.windows.iter().any(|window| window.needs_redraw) {
            return Some(now);
        }
        if self.options.frames.is_some() && now > self.last_frame + PATIENCE {
            return None;
        }
        let timer = self.timers.first_key_value().map(|(&(due, _), _)| due);
        timer.into_iter().chain(self.wants_idle.then_some(self.next_idle)).min()
    }

    fn take_notice(&mut self, canvas: CanvasId, notice: Notice) {
        let Some(index) = self.windows.iter().position(|window| window.context.canvas().id == canvas) else {
            return;
        };
        let window = &mut self.windows[index];
        let event = match notice {
            // The canvas still has the picture, so the program need not be troubled.
            Notice::Exposed if window.needs_redraw => return,
            Notice::Exposed => return self.screen.device().show(canvas),
            Notice::Event(Event::Resized(size)) if size == window.context.size() => return,
            Notice::Event(event @ Event::Resized(size)) => {
                if let Err(cause) = window.context.resize(size) {
                    return report::warn_once(
                        "resize",
                        format_args!("the picture cannot follow the window's size: {cause}"),
                    );
                }
                window.needs_redraw = true;
                event
            }
            Notice::Event(event) => event,
        };
        self.ready.push_back(Occurrence::Window(index + 1, event));
    }

    /// A redraw is a frame, and so is any other reaction that showed a new picture.
    fn account_for_reaction(&mut self) {
        let redrawn = self.redrawing.take();
        if let Some(context) = redrawn.and_then(|id| self.context(id)) {
            context.end_frame();
        }
        let pictures = self.windows.iter().map(|window| window.context.pictures()).sum();
        let has_new_picture = std::mem::replace(&mut self.pictures_at_last_frame, pictures) != pictures;
        // What a program shows while it sets up is part of its first frame.
        if redrawn.is_none() && !(has_new_picture && self.frames > 0) {
            return;
        }
        self.frames += 1;
        self.last_frame = Instant::now();
        if !self.screen.is_headless() {
            // Counted from the last deadline, so that the time spent drawing does not slow the rate.
            let (interval, now) = (self.screen.refresh_interval(), self.last_frame);
            self.next_idle =
                if self.next_idle > now { self.next_idle } else { (self.next_idle + interval).max(now) };
        }
        if self.options.stats {
            self.windows.iter_mut().for_each(|window| window.context.end_frame());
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
        let (Some(path), Some(window)) = (&self.options.screenshot, self.windows.first_mut()) else {
            return true;
        };
        let Some(pixels) = window.context.shown_pixels() else { return false };
        window::save_png(path, window.context.size(), &pixels)
            .inspect_err(|cause| {
                report::say(format_args!("error: the screenshot {path:?} could not be written: {cause}"))
            })
            .is_ok()
    }
}
