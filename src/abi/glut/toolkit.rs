//! GLUT's global state. It is never dropped, so that `atexit` handlers can still draw.

use std::cell::Cell;
use std::sync::{LazyLock, Mutex, PoisonError, TryLockError};
use std::time::Instant;

use glam::{IVec2, UVec2};

use super::callbacks::{Callbacks, Timer};
use crate::abi::guard::{self, Refusal};
use crate::glut::{Session, WindowId};
use crate::window::{Modifiers, WindowError};
use crate::{Context, options, report};

const DEFAULT_WINDOW_SIZE: UVec2 = UVec2::splat(300);

pub struct Toolkit {
    /// Opened by the first call that needs the screen.
    session: Option<Session<Timer>>,
    pub started: Instant,
    pub initial_size: UVec2,
    pub initial_position: Option<IVec2>,
    pub initial_mode: u32,
    /// 0 for none.
    pub current_window: WindowId,
    /// Of each window, in the order of their numbers.
    pub callbacks: Vec<Callbacks>,
    pub idle: Option<unsafe extern "C-unwind" fn()>,
    /// Those of the last key or button event.
    pub modifiers: Modifiers,
}

// SAFETY: GLUT is a single-threaded interface: by its contract, the calls that reach a window or the
// event loop come from one thread. The lock orders the rest, which only store values.
unsafe impl Send for Toolkit {}

static TOOLKIT: LazyLock<Mutex<Toolkit>> = LazyLock::new(|| {
    Mutex::new(Toolkit {
        session: None,
        started: Instant::now(),
        initial_size: DEFAULT_WINDOW_SIZE,
        initial_position: None,
        initial_mode: super::windows::DEFAULT_MODE,
        current_window: 0,
        callbacks: Vec::new(),
        idle: None,
        modifiers: Modifiers::empty(),
    })
});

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
    guard::contain_panic("exit", || {
        let mut toolkit = match TOOLKIT.try_lock() {
            Ok(toolkit) => toolkit,
            Err(TryLockError::Poisoned(poisoned)) => poisoned.into_inner(),
            // The exit comes from inside one of our calls.
            Err(TryLockError::WouldBlock) => return,
        };
        toolkit.session.as_mut().map(work);
        toolkit.publish_context();
    });
}

thread_local! {
    static FINISH_AT_EXIT: FinishAtExit = const { FinishAtExit };
    /// Only the thread that opened the screen gets a context.
    static OWNS_SCREEN: Cell<bool> = const { Cell::new(false) };
}

impl Toolkit {
    /// Ends the program if there is no screen, as GLUT has no way to report that.
    pub fn session(&mut self) -> &mut Session<Timer> {
        self.session.get_or_insert_with(|| {
            let session = Session::open(options::get().headless).unwrap_or_else(|error| give_up(&error));
            OWNS_SCREEN.set(true);
            // Touching it registers its destructor; that fails only if the exit is already under way.
            let _ = FINISH_AT_EXIT.try_with(|_| ());
            // SAFETY: the handler takes no arguments and lets no panic out.
            unsafe { libc::atexit(close_driver) };
            session
        })
    }

    pub fn context(&mut self) -> Option<&mut Context> {
        self.session.as_mut()?.context(self.current_window)
    }

    /// The callbacks of the current window.
    pub fn window_callbacks(&mut self) -> Option<&mut Callbacks> {
        self.callbacks.get_mut(self.current_window.checked_sub(1)?)
    }

    fn publish_context(&mut self) {
        if OWNS_SCREEN.get() {
            // SAFETY: contexts are boxed and never dropped, and this follows every use of the toolkit.
            unsafe { guard::make_current(self.context()) };
        }
    }
}

pub fn give_up(error: &WindowError) -> ! {
    report::say(format_args!("error: {error}"));
    std::process::exit(1)
}

/// The guard of a call that uses GLUT's state. The body must not call the program back.
pub fn with_toolkit<T: Default>(
    name: &'static str,
    body: impl FnOnce(&mut Toolkit) -> Result<T, Refusal>,
) -> T {
    let mut toolkit = TOOLKIT.lock().unwrap_or_else(PoisonError::into_inner);
    let result = guard::free(name, |()| body(&mut toolkit));
    toolkit.publish_context();
    result
}
