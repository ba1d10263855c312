//! The hooks of `glClear`, `glFlush` and `glutSwapBuffers`. Through them, the session follows a program that
//! draws in a loop of its own, and never returns to ours.

use std::cell::Cell;
use std::time::{Duration, Instant};

use super::dispatch::Timer;
use super::toolkit::{owns_screen, with_toolkit};
use crate::abi::{exit, system};
use crate::base::registry::GL_COLOR_BUFFER_BIT;
use crate::glut::{Session, WindowNumber};
use crate::tools::frames::flushes;
use crate::tools::options;

/// The time between two checks of whether the windows still exist.
const CHECK_INTERVAL: Duration = Duration::from_millis(250);

thread_local! {
    static LAST_CHECK: Cell<Option<Instant>> = const { Cell::new(None) };
}

pub fn before_clear(mask: u32) {
    if mask & GL_COLOR_BUFFER_BIT != 0 && options::get().frames.is_some() {
        end_if("glClear", Session::is_over_at_clear);
    }
}

pub fn after_flush() {
    if flushes::wants_samples() && owns_screen() {
        flushes::note_flush(take_sample);
    }
    if options::get().frames.is_some() {
        end_if("glFlush", Session::is_over_at_flush);
    }
    if !options::get().headless && LAST_CHECK.get().is_none_or(|last| last.elapsed() > CHECK_INTERVAL) {
        LAST_CHECK.set(Some(Instant::now()));
        end_if("glFlush", |session, _| session.is_looping_in_lost_window());
    }
}

fn take_sample() {
    with_toolkit("glFlush", |glut| {
        glut.session.iter_mut().for_each(|session| session.sample_flushed_picture(glut.current_window));
        Ok(())
    });
}

fn end_if(call: &'static str, is_over: fn(&mut Session<Timer>, WindowNumber) -> bool) {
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
