//! Shares the page's one thread between the program and the browser.
//!
//! The browser draws and takes input only while the program is suspended. So each wait suspends it, and a program that
//! never waits is suspended at the calls that such loops make: flushing, printing, and reading pixels or the clock.
//!
//! An older browser cannot suspend a program. There, GLUT's loop returns to the browser between its rounds.

use std::cell::{Cell, RefCell};
use std::sync::{Arc, Weak};
use std::time::Duration;

use super::page::{self, Waker};
use crate::render::Device;

/// How many milliseconds the program may run at a time. The rest of a frame is the browser's.
const TURN: f64 = 12.0;
/// The first read of pixels after a paint can take a whole turn, and a flood fill would get one pixel for each frame.
const TURN_WITH_READS: f64 = 150.0;

thread_local! {
    static TURN_START: Cell<f64> = const { Cell::new(0.0) };
    static TURN_LENGTH: Cell<f64> = const { Cell::new(TURN) };
    static DEVICE: RefCell<Weak<Device>> = const { RefCell::new(Weak::new()) };
    /// Whether GLUT's loop returns to the browser.
    static IS_RETURNING: Cell<bool> = const { Cell::new(false) };
    /// The wait for events that the loop then owes, in milliseconds.
    static OWED_WAIT: Cell<Option<f64>> = const { Cell::new(None) };
}

/// What this device has flushed is shown before each wait.
pub fn show_before_waits(device: &Arc<Device>) {
    DEVICE.set(Arc::downgrade(device));
}

pub fn is_over() -> bool {
    page::emscripten_get_now() - TURN_START.get() > TURN_LENGTH.get()
}

pub fn lengthen() {
    TURN_LENGTH.set(TURN_WITH_READS);
}

/// Lets the browser work, if the program has had its turn.
pub fn end_if_over() {
    if is_over() {
        wait(None, Waker::Paint);
    }
}

/// `None` waits without a limit.
pub fn wait(limit: Option<Duration>, waker: Waker) {
    show_flushed();
    page::glassic_wait(milliseconds(limit), waker);
    TURN_LENGTH.set(TURN);
    TURN_START.set(page::emscripten_get_now());
}

pub fn wait_for_events(limit: Option<Duration>) {
    match limit {
        _ if IS_RETURNING.get() => OWED_WAIT.set(Some(milliseconds(limit))),
        Some(Duration::ZERO) => end_if_over(),
        _ => wait(limit, Waker::Event),
    }
}

fn milliseconds(limit: Option<Duration>) -> f64 {
    limit.map_or(f64::INFINITY, |limit| limit.as_secs_f64() * 1000.0)
}

pub fn show_flushed() {
    // Presenting reads the clock, which must not start a second wait.
    TURN_START.set(f64::INFINITY);
    DEVICE.with_borrow(Weak::upgrade).into_iter().for_each(|device| device.show_due());
    TURN_START.set(page::emscripten_get_now());
}

/// A main loop calls this between its steps, where it holds no lock. If the browser cannot suspend the program and
/// a wait is due, the call never returns, and the browser calls `resume` later.
pub fn leave_loop_if_due(resume: extern "C-unwind" fn()) {
    IS_RETURNING.set(!page::glassic_can_suspend());
    if let Some(limit) = OWED_WAIT.take() {
        show_flushed();
        page::glassic_call_after(limit, Waker::Event, resume);
        abandon_stack();
    }
}

/// Returns to the page. An exception would do that too, but would run the destructors of what `main` still needs.
pub fn abandon_stack() -> ! {
    page::glassic_expect_trap();
    std::arch::wasm32::unreachable()
}
