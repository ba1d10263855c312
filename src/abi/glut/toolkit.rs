//! GLUT's global state. It is never dropped, so that `atexit` handlers can still draw.

use std::cell::Cell;
use std::collections::{BTreeMap, VecDeque};
use std::ffi::c_int;
use std::fmt::Display;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError, TryLockError};
use std::time::Instant;

use super::callbacks::{Callback, Callbacks};
use super::constants::{GLUT_CURSOR_INHERIT, GLUT_KEY_REPEAT_ON};
use super::dispatch::{Step, Timer};
use super::game_mode::GameMode;
use super::menus::MenuRecord;
use super::startup::Settings;
use crate::abi::guard::{self, Refusal};
use crate::abi::system::{self, glut_windows};
use crate::abi::{current, exit};
use crate::glut::{MenuId, Session, WindowId};
use crate::render::Palette;
use crate::window::{Modifiers, WindowError, interrupt_wait};
use crate::{Context, clock, options, report, watch};

/// What only a C program has of a window.
pub struct WindowRecord {
    pub callbacks: Callbacks,
    pub data: usize,
    pub cursor: u32,
    pub ignores_key_repeat: bool,
    pub joystick_interval: c_int,
    pub palette: Option<Box<Palette>>,
    /// Whether the program has destroyed it, which the loop has yet to complete.
    pub is_doomed: bool,
}

impl Default for WindowRecord {
    fn default() -> Self {
        Self {
            callbacks: [None; _],
            data: 0,
            cursor: GLUT_CURSOR_INHERIT,
            ignores_key_repeat: false,
            joystick_interval: 0,
            palette: None,
            is_doomed: false,
        }
    }
}

pub struct Toolkit {
    /// Opened by the first call that needs the screen.
    pub session: Option<Session<Timer>>,
    pub started: Instant,
    pub is_initialized: bool,
    pub settings: Settings,
    pub game_mode: GameMode,
    pub windows: BTreeMap<WindowId, WindowRecord>,
    /// 0 for none.
    pub current_window: WindowId,
    pub menus: BTreeMap<MenuId, MenuRecord>,
    pub menus_made: usize,
    /// 0 for none.
    pub current_menu: MenuId,
    pub idle: Option<Callback>,
    pub menu_state: Option<Callback>,
    pub menu_status: Option<Callback>,
    pub on_error: Option<Callback>,
    pub on_warning: Option<Callback>,
    /// For `on_warning`, once the lock is free.
    warnings: Vec<String>,
    pub key_repeat: u32,
    /// Those of the last key or button event.
    pub modifiers: Modifiers,
    /// What the loop has to do before it asks the session again.
    pub steps: VecDeque<Step>,
    pub is_leaving_loop: bool,
}

// SAFETY: GLUT is a single-threaded interface: by its contract, the calls that reach a window or the
// event loop come from one thread. The lock orders the rest, which only store values.
unsafe impl Send for Toolkit {}

static TOOLKIT: LazyLock<Mutex<Toolkit>> = LazyLock::new(|| Mutex::new(Toolkit::new(None)));
/// How many threads wait for the lock, which the main loop holds while it sleeps.
static WAITING_THREADS: AtomicUsize = AtomicUsize::new(0);

fn try_lock() -> Option<MutexGuard<'static, Toolkit>> {
    match TOOLKIT.try_lock() {
        Ok(toolkit) => Some(toolkit),
        Err(TryLockError::Poisoned(poisoned)) => Some(poisoned.into_inner()),
        Err(TryLockError::WouldBlock) => None,
    }
}

/// Programs read their console on a second thread, and post a redisplay from there.
fn lock() -> MutexGuard<'static, Toolkit> {
    try_lock().unwrap_or_else(|| {
        WAITING_THREADS.fetch_add(1, Ordering::SeqCst);
        interrupt_wait();
        let toolkit = TOOLKIT.lock().unwrap_or_else(PoisonError::into_inner);
        WAITING_THREADS.fetch_sub(1, Ordering::SeqCst);
        toolkit
    })
}

pub fn owns_screen() -> bool {
    OWNS_SCREEN.get()
}

/// The lock is not fair: a loop that takes it again at once would starve them.
pub fn let_other_threads_in() {
    while WAITING_THREADS.load(Ordering::SeqCst) > 0 && !IS_INSIDE.get() {
        std::thread::yield_now();
    }
}

/// `exit` drops thread-locals before it runs any `atexit` handler, so the driver is still whole here.
struct FinishAtExit;

impl Drop for FinishAtExit {
    fn drop(&mut self) {
        at_exit(|session| _ = session.finish());
    }
}

/// Registered just after the driver's own handlers, so that it runs just before them. The program's
/// earlier handlers and its C++ destructors come later still, and must not reach the driver.
extern "C" fn close_driver() {
    at_exit(|session| {
        // The thread-local is not dropped if another thread calls `exit`.
        session.finish();
        session.screen().device().close();
    });
}

fn at_exit(work: impl FnOnce(&mut Session<Timer>)) {
    exit::guarded(|| {
        // Otherwise the exit comes from inside one of our calls.
        if IS_INSIDE.get() {
            return;
        }
        let mut toolkit = lock();
        toolkit.session.as_mut().map(work);
        toolkit.publish_context();
    });
}

thread_local! {
    static FINISH_AT_EXIT: FinishAtExit = const { FinishAtExit };
    /// Only the thread that opened the screen gets a context.
    static OWNS_SCREEN: Cell<bool> = const { Cell::new(false) };
    /// Whether this thread holds the lock. An exit from there runs handlers, which may call GLUT.
    static IS_INSIDE: Cell<bool> = const { Cell::new(false) };
}

impl Toolkit {
    fn new(session: Option<Session<Timer>>) -> Self {
        Self {
            session,
            started: clock::now(),
            is_initialized: false,
            settings: Settings::default(),
            game_mode: GameMode::default(),
            windows: BTreeMap::new(),
            current_window: 0,
            menus: BTreeMap::new(),
            menus_made: 0,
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
            is_leaving_loop: false,
        }
    }

    /// As before `glutInit`, but for the screen, which can be opened only once. No window may be left.
    pub fn reset(&mut self) {
        self.session.iter_mut().for_each(Session::reset);
        *self = Self::new(self.session.take());
    }

    pub fn is_open(&self, id: WindowId) -> bool {
        self.windows.get(&id).is_some_and(|window| !window.is_doomed)
    }

    /// Ends the program if there is no screen, as GLUT has no way to report that.
    pub fn session(&mut self) -> &mut Session<Timer> {
        self.session.get_or_insert_with(|| {
            let session =
                Session::open(options::get().headless).unwrap_or_else(|error| give_up(self.on_error, &error));
            OWNS_SCREEN.set(true);
            system::warn_if_behind_renderdoc();
            // Touching it registers its destructor; that fails only if the exit is already under way.
            let _ = FINISH_AT_EXIT.try_with(|_| ());
            exit::register(close_driver);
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
    pub fn with_window(&mut self, work: impl FnOnce(&mut Session<Timer>, WindowId)) {
        if self.window().is_some() {
            let id = self.current_window;
            work(self.session(), id);
        }
    }

    /// The window of that number. If there is none, `call` is said to be ignored.
    pub fn known_window(&mut self, call: &str, number: c_int) -> Option<WindowId> {
        let id = usize::try_from(number).ok().filter(|&id| self.is_open(id));
        if id.is_none() {
            self.warn(call, format_args!("{call} is ignored: there is no window {number}"));
        }
        id
    }

    pub fn warn(&mut self, topic: &str, message: impl Display) {
        match self.on_warning {
            Some(_) => self.warnings.push(message.to_string()),
            None => report::warn_once(topic, message),
        }
    }

    fn publish_context(&mut self) {
        if OWNS_SCREEN.get() && !system::has_current() {
            let id = self.current_window;
            let is_core = self.session.as_mut().is_some_and(|session| session.activate_core_context(id));
            glut_windows::set_current(id, is_core);
            // SAFETY: contexts are boxed, only the toolkit drops one, and this follows every use of it.
            unsafe { current::set(self.context().filter(|_| !is_core)) };
        }
    }
}

/// The program's error callback is expected to end it, and may not call GLUT.
pub fn give_up(on_error: Option<Callback>, error: &WindowError) -> ! {
    match on_error {
        Some(callback) => callback.tell(&error.to_string()),
        None => report::say(format_args!("error: {error}")),
    }
    std::process::exit(1)
}

/// The guard of a call that uses GLUT's state. The body must not call the program back.
pub fn with_toolkit<T: Default>(
    name: &'static str,
    body: impl FnOnce(&mut Toolkit) -> Result<T, Refusal>,
) -> T {
    if IS_INSIDE.replace(true) {
        return T::default();
    }
    let mut toolkit = lock();
    let result = guard::free(name, |()| {
        if watch::is_on() {
            watch::call::enter(name, "", None);
        }
        body(&mut toolkit)
    });
    toolkit.publish_context();
    let (on_warning, warnings) = (toolkit.on_warning, std::mem::take(&mut toolkit.warnings));
    drop(toolkit);
    IS_INSIDE.set(false);
    on_warning.into_iter().for_each(|callback| warnings.iter().for_each(|warning| callback.tell(warning)));
    result
}
