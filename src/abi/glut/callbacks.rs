//! Registering the program's callbacks. They may throw, so they are `C-unwind`.

use std::ffi::{c_int, c_uchar, c_uint};
use std::time::Duration;

use super::toolkit::Toolkit;
use crate::abi::prelude::*;
use crate::report;

pub type Plain = unsafe extern "C-unwind" fn();
pub type OneInt = unsafe extern "C-unwind" fn(c_int);
pub type TwoInts = unsafe extern "C-unwind" fn(c_int, c_int);
pub type ThreeInts = unsafe extern "C-unwind" fn(c_int, c_int, c_int);
pub type FourInts = unsafe extern "C-unwind" fn(c_int, c_int, c_int, c_int);
pub type Keyboard = unsafe extern "C-unwind" fn(c_uchar, c_int, c_int);

/// Those of one window.
#[derive(Clone, Copy, Default)]
pub struct Callbacks {
    pub display: Option<Plain>,
    pub reshape: Option<TwoInts>,
    pub keyboard: Option<Keyboard>,
    pub keyboard_up: Option<Keyboard>,
    pub special: Option<ThreeInts>,
    pub special_up: Option<ThreeInts>,
    pub mouse: Option<FourInts>,
    pub motion: Option<TwoInts>,
    pub passive_motion: Option<TwoInts>,
}

pub struct Timer {
    pub callback: OneInt,
    pub value: c_int,
}

entry_points! {
    toolkit glutDisplayFunc(callback: Option<Plain>) => |glut| register(glut, |all| all.display = callback);
    toolkit glutReshapeFunc(callback: Option<TwoInts>) => |glut| register(glut, |all| all.reshape = callback);
    toolkit glutKeyboardFunc(callback: Option<Keyboard>) => |glut| register(glut, |all| all.keyboard = callback);
    toolkit glutKeyboardUpFunc(callback: Option<Keyboard>) => |glut| register(glut, |all| all.keyboard_up = callback);
    toolkit glutSpecialFunc(callback: Option<ThreeInts>) => |glut| register(glut, |all| all.special = callback);
    toolkit glutSpecialUpFunc(callback: Option<ThreeInts>) => |glut| register(glut, |all| all.special_up = callback);
    toolkit glutMouseFunc(callback: Option<FourInts>) => |glut| register(glut, |all| all.mouse = callback);
    toolkit glutMotionFunc(callback: Option<TwoInts>) => |glut| register(glut, |all| all.motion = callback);
    toolkit glutPassiveMotionFunc(callback: Option<TwoInts>) => |glut| register(glut, |all| all.passive_motion = callback);
    toolkit glutIdleFunc(callback: Option<Plain>) => |glut| glut.idle = callback;
    toolkit glutTimerFunc(milliseconds: c_uint, callback: Option<OneInt>, value: c_int) => |glut| {
        if let Some(callback) = callback {
            glut.session().set_timer(Duration::from_millis(milliseconds.into()), Timer { callback, value });
        }
    };
    toolkit glutGetModifiers() -> c_int => |glut| c_int::from(glut.modifiers.bits());
}

fn register(glut: &mut Toolkit, change: impl FnOnce(&mut Callbacks)) {
    match glut.window_callbacks() {
        Some(callbacks) => change(callbacks),
        None => report::warn_once(
            "callback-without-window",
            "a callback was registered with no window, and is ignored\n  help: call glutCreateWindow first",
        ),
    }
}
