//! Ends a run in the midst of a loop of the program's, which would never return to ours.

use std::cell::Cell;
use std::time::{Duration, Instant};

use super::dispatch::Timer;
use super::toolkit::{owns_screen, with_toolkit};
use crate::abi::{exit, system};
use crate::base::registry::GL_COLOR_BUFFER_BIT;
use crate::glut::{Session, WindowId};
use crate::tools::options;

/// Between two looks at whether the windows still exist.
const BETWEEN_LOOKS: Duration = Duration::from_millis(250);

thread_local! {
    static LAST_LOOK: Cell<Option<Instant>> = const { Cell::new(None) };
}

/// The hook of `glClear`.
pub fn before_clear(mask: u32) {
    if mask & GL_COLOR_BUFFER_BIT != 0 && options::get().frames.is_some() {
        end_if("glClear", Session::is_over_at_clear);
    }
}

pub fn after_flush() {
    if options::get().frames.is_some() {
        end_if("glFlush", Session::is_over_at_flush);
    }
    if !options::get().headless && LAST_LOOK.get().is_none_or(|last| last.elapsed() > BETWEEN_LOOKS) {
        LAST_LOOK.set(Some(Instant::now()));
        end_if("glFlush", |session, _| session.is_drawing_in_vain());
    }
}

fn end_if(call: &'static str, is_over: fn(&mut Session<Timer>, WindowId) -> bool) {
    if !owns_screen() || system::has_current() {
        return;
    }
    let has_failed = with_toolkit(call, |glut| {
        let session = glut.session.as_mut().filter(|session| !session.is_finished());
        Ok(session.and_then(|session| is_over(session, glut.current_window).then(|| !session.finish())))
    });
    if let Some(has_failed) = has_failed {
        exit::end_program(has_failed.into());
    }
}
