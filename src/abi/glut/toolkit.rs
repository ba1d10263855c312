//! GLUT's global state. It is never dropped, so that `atexit` handlers can still draw.

mod access;

use std::collections::{BTreeMap, VecDeque};
use std::ffi::c_int;
use std::fmt::Display;
use std::time::Instant;

pub use self::access::{claim_screen, let_other_threads_in, owns_screen, with_toolkit};
use super::callbacks::{Callback, Callbacks};
use super::constants::{GLUT_CURSOR_INHERIT, GLUT_KEY_REPEAT_ON};
use super::dispatch::{Step, Timer};
use super::game_mode::GameMode;
use super::menus::MenuRecord;
use super::startup::Settings;
use crate::Context;
use crate::abi::system::{self, glut_windows};
use crate::abi::{current, exit};
use crate::base::message;
use crate::glut::{MenuNumber, Session, WindowNumber};
use crate::platform::clock;
use crate::platform::window::{Modifiers, WindowError};
use crate::tools::frames::Role;
use crate::tools::options;

/// What only a C program has of a window.
pub struct WindowRecord {
    pub callbacks: Callbacks,
    pub data: usize,
    pub cursor: u32,
    pub ignores_key_repeat: bool,
    pub joystick_interval: c_int,
    /// Whether the program has destroyed it, which the loop has yet to complete.
    pub is_closing: bool,
}

impl Default for WindowRecord {
    fn default() -> Self {
        Self {
            callbacks: [None; _],
            data: 0,
            cursor: GLUT_CURSOR_INHERIT,
            ignores_key_repeat: false,
            joystick_interval: 0,
            is_closing: false,
        }
    }
}

pub struct Toolkit {
    /// The first call that needs the screen opens the session.
    pub session: Option<Session<Timer>>,
    pub started: Instant,
    pub is_initialized: bool,
    pub settings: Settings,
    pub game_mode: GameMode,
    pub windows: BTreeMap<WindowNumber, WindowRecord>,
    /// 0 stands for no window.
    pub current_window: WindowNumber,
    /// The last window that was current. GL calls reach it even after `glutDestroyWindow`, until the loop has
    /// removed it, because programs free their textures then.
    drawing_window: WindowNumber,
    pub menus: BTreeMap<MenuNumber, MenuRecord>,
    /// 0 stands for no menu.
    pub current_menu: MenuNumber,
    pub idle: Option<Callback>,
    pub menu_state: Option<Callback>,
    pub menu_status: Option<Callback>,
    pub on_error: Option<Callback>,
    pub on_warning: Option<Callback>,
    /// The messages that `on_warning` gets once the lock is free.
    warnings: Vec<String>,
    pub key_repeat: u32,
    /// The modifiers of the last key, button or motion event.
    pub modifiers: Modifiers,
    /// What the loop has to do before it asks the session again.
    pub steps: VecDeque<Step>,
    /// Whether the user has closed a window that the loop does not outlast.
    pub is_closed_by_user: bool,
}

// SAFETY: GLUT is a single-threaded interface: by its contract, the calls that reach a window or the
// event loop come from one thread. The lock orders the rest, which only store values.
unsafe impl Send for Toolkit {}

impl Toolkit {
    fn new(session: Option<Session<Timer>>) -> Self {
        options::choose_clock();
        Self {
            session,
            started: clock::now(),
            is_initialized: false,
            settings: Settings::default(),
            game_mode: GameMode::default(),
            windows: BTreeMap::new(),
            current_window: 0,
            drawing_window: 0,
            menus: BTreeMap::new(),
            current_menu: 0,
            idle: None,
            menu_state: None,
            menu_status: None,
            on_error: None,
            on_warning: None,
            warnings: Vec::new(),
            key_repeat: GLUT_KEY_REPEAT_ON,
            modifiers: Modifiers::empty(),
            steps: VecDeque::new(),
            is_closed_by_user: false,
        }
    }

    /// Returns to the state before `glutInit`, but keeps the screen, which can be opened only once. No window
    /// may be left.
    pub fn reset(&mut self) {
        self.session.iter_mut().for_each(Session::reset);
        *self = Self::new(self.session.take());
    }

    pub fn is_open(&self, id: WindowNumber) -> bool {
        self.windows.get(&id).is_some_and(|window| !window.is_closing)
    }

    /// Ends the program if there is no screen, as GLUT has no way to report that.
    pub fn session(&mut self) -> &mut Session<Timer> {
        self.session.get_or_insert_with(|| {
            let session = Session::open(Role::Main).unwrap_or_else(|error| fail(self.on_error, &error));
            access::note_screen(session.screen().device());
            system::warn_if_behind_renderdoc();
            session
        })
    }

    pub fn context(&mut self) -> Option<&mut Context> {
        self.session.as_mut()?.context(self.current_window)
    }

    /// The current window, for a call that is ignored without one.
    pub fn window(&mut self) -> Option<&mut WindowRecord> {
        if !self.windows.contains_key(&self.current_window) {
            self.warn("no-window", "a GLUT call that needs a window was made with none, and is ignored\n  help: call glutCreateWindow first");
        }
        self.windows.get_mut(&self.current_window)
    }

    /// Does something to the current window, if there is one.
    pub fn with_window(&mut self, work: impl FnOnce(&mut Session<Timer>, WindowNumber)) {
        if self.window().is_some() {
            let id = self.current_window;
            work(self.session(), id);
        }
    }

    /// The window of that number. If there is none, `call` is said to be ignored.
    pub fn known_window(&mut self, call: &str, number: c_int) -> Option<WindowNumber> {
        let id = usize::try_from(number).ok().filter(|&id| self.is_open(id));
        if id.is_none() {
            self.warn(call, format_args!("{call} is ignored: there is no window {number}"));
        }
        id
    }

    pub fn warn(&mut self, topic: &str, message: impl Display) {
        match self.on_warning {
            Some(_) => self.warnings.push(message.to_string()),
            None => message::warn_once(topic, message),
        }
    }

    fn publish_context(&mut self) {
        if owns_screen() && !system::has_current() {
            if self.current_window != 0 || !self.windows.contains_key(&self.drawing_window) {
                self.drawing_window = self.current_window;
            }
            let id = self.drawing_window;
            let is_core = self.session.as_mut().is_some_and(|session| session.activate_core_context(id));
            glut_windows::set_current(id, is_core);
            let context = self.session.as_mut().and_then(|session| session.context(id));
            // SAFETY: contexts are boxed, only the toolkit drops one, and this follows every use of it.
            unsafe { current::set(context.filter(|_| !is_core)) };
        }
    }
}

/// The program's error callback is expected to end it, and may not call GLUT.
pub fn fail(on_error: Option<Callback>, error: &WindowError) -> ! {
    match on_error {
        Some(callback) => callback.call_with_message(&error.to_string()),
        None => message::say(format_args!("error: {error}")),
    }
    exit::end_program(1)
}
