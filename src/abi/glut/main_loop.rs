//! The calls that run the program's callbacks.
//!
//! A callback may call `exit`, throw, or call GLUT again. So it runs with no lock held, no borrow
//! alive and no `catch_unwind` above it.

use std::ffi::c_int;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;

use super::callbacks::Arguments;
use super::constants::{GLUT_ACTION_EXIT, GLUT_ACTION_ON_WINDOW_CLOSE};
use super::dispatch::{Call, Step, Timer};
use super::menus::{choose_for_destruction, destroy_menu};
use super::toolkit::{Toolkit, let_other_threads_in, with_toolkit};
use super::windows::schedule_destruction;
use crate::abi::declare::EntryPoint;
use crate::abi::exit;
use crate::abi::prelude::*;
use crate::base::message;
use crate::glut::SessionEvent;
use crate::platform::window::interrupt_wait;

/// The flag is outside the lock, which a signal handler would nearly always find taken by the loop that it
/// interrupts.
static IS_LEAVING: AtomicBool = AtomicBool::new(false);

pub fn leave() {
    IS_LEAVING.store(true, SeqCst);
    interrupt_wait();
}

macro_rules! unwinding_entry_points {
    ($($name:ident($($argument:ident: $type:ty),*) => $body:expr;)*) => {
        pub const ENTRY_POINTS: Entries = Entries::Group(&[$({
            // SAFETY: the symbol is GLUT's own name for this function, and is defined here alone.
            #[unsafe(export_name = stringify!($name))]
            extern "C-unwind" fn entry($($argument: $type),*) {
                $body
            }
            Entries::One(EntryPoint {
                name: stringify!($name),
                address: entry as *const (),
                #[cfg(test)]
                signature: std::any::type_name::<fn($($type),*)>,
                #[cfg(test)]
                class: "toolkit",
            })
        },)*]);
    };
}

unwinding_entry_points! {
    glutMainLoop() => main_loop();
    glutMainLoopEvent() => run("glutMainLoopEvent", poll);
    glutExit() => shut_down();
    glutDestroyMenu(menu: c_int) => {
        let (callback, current) = with_toolkit("glutDestroyMenu", |glut| Ok(choose_for_destruction(glut, menu))).unzip();
        // SAFETY: a menu's destroy callback takes no arguments.
        callback.into_iter().for_each(|callback| unsafe { callback.call(&Arguments::Integers(Vec::new())) });
        with_toolkit("glutDestroyMenu", |glut| { destroy_menu(glut, menu, current); Ok(()) })
    };
}

enum Turn {
    Call(Call),
    Again,
    Return,
    Exit(c_int),
}

/// Takes turns until one says otherwise. Queued calls go first.
fn run(name: &'static str, next: fn(&mut Toolkit) -> Turn) {
    loop {
        let_other_threads_in();
        #[cfg(target_os = "emscripten")]
        if name == "glutMainLoop" {
            crate::platform::process::leave_loop_if_due(run_to_end);
        }
        let turn = with_toolkit(name, |glut| {
            Ok(Some(glut.next_queued_call().map_or_else(|| next(glut), Turn::Call)))
        });
        // A fault of ours would otherwise be met again in every round, for ever.
        match turn.unwrap_or(Turn::Exit(1)) {
            // SAFETY: whoever queued the call chose the arguments for its kind of callback.
            Turn::Call(Call { callback, arguments }) => unsafe { callback.call(&arguments) },
            Turn::Again => {}
            Turn::Return => return,
            Turn::Exit(status) => exit::end_program(status),
        }
    }
}

fn main_loop() {
    if with_toolkit("glutMainLoop", |glut| Ok(glut.windows.is_empty())) {
        message::say("error: glutMainLoop was called with no window\n  help: call glutCreateWindow first");
        exit::end_program(1);
    }
    IS_LEAVING.store(false, SeqCst);
    run_to_end();
}

/// A browser that cannot suspend the program calls this again after each wait.
extern "C-unwind" fn run_to_end() {
    run("glutMainLoop", wait);
    let exits = with_toolkit("glutMainLoop", |glut| Ok(exits_on_close(glut)));
    shut_down();
    let has_failed = with_toolkit("glutMainLoop", |glut| Ok(glut.session().has_failed()));
    if exits || has_failed {
        exit::end_program(has_failed.into());
    }
}

fn exits_on_close(glut: &Toolkit) -> bool {
    glut.settings.option(GLUT_ACTION_ON_WINDOW_CLOSE) == Some(GLUT_ACTION_EXIT as c_int)
}

fn wait(glut: &mut Toolkit) -> Turn {
    if IS_LEAVING.load(SeqCst) || glut.is_closed_by_user || glut.windows.is_empty() {
        return Turn::Return;
    }
    let wants_idle = glut.idle.is_some();
    glut.session().set_wants_idle(wants_idle);
    let event = glut.session().next();
    react(glut, event)
}

fn poll(glut: &mut Toolkit) -> Turn {
    // The program's own loop cannot know that the user has closed its window.
    if glut.is_closed_by_user && glut.windows.is_empty() && exits_on_close(glut) {
        return react(glut, None);
    }
    match glut.session().poll() {
        Some(SessionEvent::EndOfRound) => Turn::Return,
        event => react(glut, event),
    }
}

fn react(glut: &mut Toolkit, event: Option<SessionEvent<Timer>>) -> Turn {
    match event {
        Some(event) => {
            glut.queue_reaction(event);
            Turn::Again
        }
        // The caller is one of the program's exit handlers.
        None if glut.session().is_finished() => Turn::Return,
        None => Turn::Exit(c_int::from(!glut.session().finish())),
    }
}

/// Destroys every menu and window, with their callbacks, and leaves GLUT as it was before `glutInit`.
fn shut_down() {
    let is_reachable = with_toolkit("glutExit", |glut| {
        for (id, on_destroy) in
            glut.menus.iter_mut().map(|(&id, menu)| (id, menu.on_destroy.take())).collect::<Vec<_>>()
        {
            glut.steps.push_back(Step::ChooseMenu(id));
            glut.queue_call(on_destroy, &[]);
        }
        Ok(true)
    });
    if !is_reachable {
        return;
    }
    run("glutExit", |glut| {
        if glut.windows.is_empty() {
            glut.reset();
            return Turn::Return;
        }
        glut.windows
            .keys()
            .copied()
            .collect::<Vec<_>>()
            .into_iter()
            .for_each(|id| schedule_destruction(glut, id));
        Turn::Again
    });
}
