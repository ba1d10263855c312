//! `glutMainLoop`: takes what happens next from the session, and calls the program.
//!
//! A callback may call `exit`, throw, or call GLUT again. So it runs with no lock held, no borrow
//! alive and no `catch_unwind` above it.

use std::ffi::{c_int, c_uchar};

use super::callbacks::{FourInts, Keyboard, OneInt, Plain, ThreeInts, TwoInts};
use super::toolkit::{Toolkit, with_toolkit};
use crate::abi::declare::EntryPoint;
use crate::abi::prelude::*;
use crate::glut::{Occurrence, WindowId};
use crate::report;
use crate::window::{Event, Key};

const GLUT_DOWN: c_int = 0;
const GLUT_UP: c_int = 1;

pub const ENTRY_POINTS: Entries = Entries::One(EntryPoint {
    name: "glutMainLoop",
    address: main_loop as *const (),
    #[cfg(test)]
    signature: std::any::type_name::<fn()>,
});

/// One of the program's callbacks, with its arguments.
#[derive(Default)]
enum Call {
    #[default]
    Nothing,
    Exit(c_int),
    Plain(Plain),
    OneInt(OneInt, c_int),
    TwoInts(TwoInts, [c_int; 2]),
    ThreeInts(ThreeInts, c_int, [c_int; 2]),
    FourInts(FourInts, [c_int; 2], [c_int; 2]),
    Keyboard(Keyboard, c_uchar, [c_int; 2]),
}

// SAFETY: the symbol is GLUT's own name for this function, and is defined here alone.
#[unsafe(export_name = "glutMainLoop")]
extern "C-unwind" fn main_loop() {
    loop {
        // A fault of ours would otherwise be met again in every round, for ever.
        let call = with_toolkit("glutMainLoop", |glut| Ok(Some(next_call(glut)))).unwrap_or(Call::Exit(1));
        // SAFETY: the program registered each of these functions under this signature.
        unsafe {
            match call {
                Call::Nothing => {}
                Call::Exit(status) => std::process::exit(status),
                Call::Plain(callback) => callback(),
                Call::OneInt(callback, value) => callback(value),
                Call::TwoInts(callback, [a, b]) => callback(a, b),
                Call::ThreeInts(callback, key, [x, y]) => callback(key, x, y),
                Call::FourInts(callback, [button, state], [x, y]) => callback(button, state, x, y),
                Call::Keyboard(callback, key, [x, y]) => callback(key, x, y),
            }
        }
    }
}

fn next_call(glut: &mut Toolkit) -> Call {
    if glut.callbacks.is_empty() {
        report::say("error: glutMainLoop was called with no window\n  help: call glutCreateWindow first");
        return Call::Exit(1);
    }
    let idle = glut.idle;
    let session = glut.session();
    session.wants_idle = idle.is_some();
    match session.next() {
        None | Some(Occurrence::Window(_, Event::CloseRequested)) => {
            Call::Exit(if session.finish() { 0 } else { 1 })
        }
        Some(Occurrence::Idle) => idle.map(Call::Plain).unwrap_or_default(),
        Some(Occurrence::Timer(timer)) => Call::OneInt(timer.callback, timer.value),
        Some(Occurrence::Window(id, event)) => window_call(glut, id, event).unwrap_or_default(),
    }
}

fn window_call(glut: &mut Toolkit, id: WindowId, event: Event) -> Option<Call> {
    glut.current_window = id;
    let callbacks = *glut.window_callbacks()?;
    if let Event::Key { modifiers, .. } | Event::Button { modifiers, .. } = event {
        glut.modifiers = modifiers;
    }
    Some(match event {
        Event::Redraw => Call::Plain(callbacks.display?),
        Event::Resized(size) => {
            let [width, height] = size.as_ivec2().into();
            let Some(reshape) = callbacks.reshape else {
                glut.context()?.cover_with_viewport();
                return None;
            };
            Call::TwoInts(reshape, [width, height])
        }
        Event::Key { key: Key::Character(character), is_pressed, position, .. } => {
            let callback = if is_pressed { callbacks.keyboard } else { callbacks.keyboard_up };
            Call::Keyboard(callback?, character.try_into().ok()?, position.into())
        }
        Event::Key { key, is_pressed, position, .. } => {
            let callback = if is_pressed { callbacks.special } else { callbacks.special_up };
            Call::ThreeInts(callback?, special_code(key)?, position.into())
        }
        Event::Button { button, is_pressed, position, .. } => Call::FourInts(
            callbacks.mouse?,
            [button as c_int, if is_pressed { GLUT_DOWN } else { GLUT_UP }],
            position.into(),
        ),
        Event::Motion { position, is_dragging } => Call::TwoInts(
            if is_dragging { callbacks.motion } else { callbacks.passive_motion }?,
            position.into(),
        ),
        Event::CloseRequested => return None,
    })
}

/// The `GLUT_KEY_*` value.
fn special_code(key: Key) -> Option<c_int> {
    Some(match key {
        Key::Character(_) => return None,
        Key::Function(number) => number.into(),
        Key::Left => 100,
        Key::Up => 101,
        Key::Right => 102,
        Key::Down => 103,
        Key::PageUp => 104,
        Key::PageDown => 105,
        Key::Home => 106,
        Key::End => 107,
        Key::Insert => 108,
        Key::NumLock => 109,
        Key::LeftShift => 112,
        Key::RightShift => 113,
        Key::LeftControl => 114,
        Key::RightControl => 115,
        Key::LeftAlt => 116,
        Key::RightAlt => 117,
    })
}
