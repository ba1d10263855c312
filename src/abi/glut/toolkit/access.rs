//! How calls, other threads and the program's exit take turns at GLUT's state.

use std::cell::Cell;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, Once, OnceLock, PoisonError, TryLockError};

use super::{Timer, Toolkit};
use crate::abi::exit;
use crate::abi::guard::{self, Refusal};
use crate::base::message;
use crate::glut::Session;
use crate::platform::process;
use crate::platform::window::interrupt_wait;
use crate::render::Device;
use crate::tools::calls::call;
use crate::tools::explain::blank_windows::{self, Moment};
use crate::tools::{observer, screenshot};

static TOOLKIT: LazyLock<Mutex<Toolkit>> = LazyLock::new(|| Mutex::new(Toolkit::new(None)));
/// How many threads wait for the lock, which the main loop holds while it sleeps.
static WAITING_THREADS: AtomicUsize = AtomicUsize::new(0);
/// An exit that cannot take the lock reaches the device here.
static DEVICE: OnceLock<Arc<Device>> = OnceLock::new();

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

/// The lock is not fair: a loop that takes it again at once would starve the threads that wait.
pub fn let_other_threads_in() {
    while WAITING_THREADS.load(Ordering::SeqCst) > 0 && !IS_INSIDE.get() {
        std::thread::yield_now();
    }
}

/// Runs when the screen has just been opened, and the driver loaded.
pub fn note_screen(device: &Arc<Device>) {
    DEVICE.get_or_init(|| Arc::clone(device));
    // The first window may yet be made on another thread.
    device.release();
    exit::register(close_driver);
}

/// Gives the screen to the first thread that asks. Returns whether that is this one.
pub fn claim_screen() -> bool {
    static CLAIMED: Once = Once::new();
    CLAIMED.call_once(|| {
        OWNS_SCREEN.set(true);
        // Touching it registers its destructor; that fails only if the exit is already under way.
        let _ = FINISH_AT_EXIT.try_with(|_| ());
    });
    owns_screen()
}

/// `exit` drops thread-locals before it runs any `atexit` handler, so the driver is still whole here.
struct FinishAtExit;

impl Drop for FinishAtExit {
    fn drop(&mut self) {
        at_exit(|session| {
            session.finish();
            session.screen().device().wait_for_driver();
        });
    }
}

/// This is registered just after the driver's own handlers, so that it runs just before them. The program's
/// earlier handlers and its C++ destructors come later still, and must not reach the driver.
extern "C" fn close_driver() {
    at_exit(|session| {
        // There is no thread-local if the screen was opened during the exit.
        session.finish();
        session.screen().device().close();
    });
}

fn at_exit(work: impl FnOnce(&mut Session<Timer>)) {
    exit::guarded(|| {
        if !owns_screen() || process::is_in_signal_handler() {
            static FINISHED: Once = Once::new();
            return FINISHED.call_once(finish_without_contexts);
        }
        // GLUT has given up inside one of its calls.
        if IS_INSIDE.get() {
            return;
        }
        let mut toolkit = lock();
        toolkit.session.as_mut().map(work);
        toolkit.publish_context();
    });
}

/// A context may be in the middle of a call, so the pictures are those that were kept as they went on show.
fn finish_without_contexts() {
    let Some(device) = DEVICE.get() else { return };
    if !owns_screen() {
        device.close();
        blank_windows::publish(Moment::End);
    } else if !screenshot::becomes_unlocked() {
        return message::say("error: a signal handler ended the program while a picture was being saved");
    } else if device.wait_until_shown() {
        // Otherwise the call that the signal has interrupted holds its lock.
        device.close();
    }
    screenshot::finish();
}

thread_local! {
    static FINISH_AT_EXIT: FinishAtExit = const { FinishAtExit };
    /// Only the thread that made the first window gets a context.
    static OWNS_SCREEN: Cell<bool> = const { Cell::new(false) };
    /// Whether this thread holds the lock. An exit from there runs handlers, which may call GLUT.
    static IS_INSIDE: Cell<bool> = const { Cell::new(false) };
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
        if observer::is_on() {
            call::enter(name, "", None);
        }
        body(&mut toolkit)
    });
    toolkit.publish_context();
    let (on_warning, warnings) = (toolkit.on_warning, std::mem::take(&mut toolkit.warnings));
    drop(toolkit);
    IS_INSIDE.set(false);
    on_warning
        .into_iter()
        .for_each(|callback| warnings.iter().for_each(|warning| callback.call_with_message(warning)));
    result
}
