//! Registering the program's callbacks, and calling them. They may throw, so they are `C-unwind`.

use std::ffi::{CString, c_char, c_int, c_uchar, c_uint, c_void};
use std::time::Duration;

use super::dispatch::Timer;
use super::toolkit::Toolkit;
use crate::abi::prelude::*;
use crate::platform::window::WindowRequest;
use crate::tools::calls::call;
use crate::tools::observer;

/// Any of the program's functions. What it was registered for says what it takes.
pub type Function = Option<unsafe extern "C-unwind" fn()>;

#[derive(Clone, Copy)]
pub struct Callback {
    function: unsafe extern "C-unwind" fn(),
    /// The last argument, for a function that a call ending in `Ucall` registered.
    data: Option<usize>,
}

#[derive(Clone, Debug)]
pub enum Arguments {
    /// A callback takes up to five.
    Integers(Vec<c_int>),
    Character(c_uchar, [c_int; 2]),
}

/// Calls `$callback` as a function of these arguments, and of its data if it has any.
macro_rules! call_as {
    ($callback:expr $(, $argument:expr => $type:ty)*) => {
        match $callback.data {
            None => call_untyped!($callback.function $(, $argument => $type)*),
            Some(data) => call_untyped!($callback.function $(, $argument => $type)*, data => usize),
        }
    };
}

impl Callback {
    pub fn new(function: Function, data: Option<Out<c_void>>) -> Option<Self> {
        Some(Self { function: function?, data: data.map(|data| data.address()) })
    }

    /// # Safety
    /// The arguments have to be those that GLUT defines for what the function was registered for.
    pub unsafe fn call(self, arguments: &Arguments) {
        // SAFETY: the caller vouches for the signature.
        unsafe {
            match *arguments {
                Arguments::Character(key, [x, y]) => call_as!(self, key => c_uchar, x => c_int, y => c_int),
                Arguments::Integers(ref integers) => match integers[..] {
                    [] => call_as!(self),
                    [a] => call_as!(self, a => c_int),
                    [a, b] => call_as!(self, a => c_int, b => c_int),
                    [a, b, c] => call_as!(self, a => c_int, b => c_int, c => c_int),
                    [a, b, c, d] => call_as!(self, a => c_int, b => c_int, c => c_int, d => c_int),
                    [a, b, c, d, e, ..] => {
                        call_as!(self, a => c_int, b => c_int, c => c_int, d => c_int, e => c_int)
                    }
                },
            }
        }
    }

    /// Calls the error or the warning callback, which take a `printf` format and its `va_list`.
    pub(super) fn call_with_message(self, message: &str) {
        let format = CString::new(message.replace('%', "%%").replace('\0', " ")).unwrap_or_default();
        let mut no_arguments = [0_usize; 4];
        // SAFETY: the format asks for no argument, so the list is at most copied. On Linux it is
        // passed as a pointer, to no more than four words.
        unsafe { call_as!(self, format.as_ptr() => *const c_char, no_arguments.as_mut_ptr() => *mut usize) }
    }
}

/// What a window's callback is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CallbackKind {
    Display,
    Reshape,
    Position,
    Keyboard,
    KeyboardUp,
    Special,
    SpecialUp,
    Mouse,
    MouseWheel,
    Motion,
    PassiveMotion,
    Entry,
    Visibility,
    WindowStatus,
    Close,
    InitContext,
    MultiEntry,
    MultiButton,
    MultiMotion,
    MultiPassive,
    /// Hardware that is reported absent, and events that only phones have. It is never called.
    Absent,
}

pub type Callbacks = [Option<Callback>; CallbackKind::Absent as usize + 1];

/// Exports each name, and the same with `Ucall` and an argument for the data.
macro_rules! registrations {
    ($($name:ident => |$glut:ident, $callback:ident| $body:expr;)*) => {
        pub const REGISTRATIONS: Entries = Entries::Group(&[$(
            export!(toolkit (stringify!($name)) "" (function: Function) () $glut (let $callback = Callback::new(function, None);) $body),
            export!(toolkit (stringify!($name)) ("Ucall") (function: Function, data: Out<c_void>) () $glut
                (let $callback = Callback::new(function, Some(data));) $body),
        )*]);
    };
}

registrations! {
    glutDisplayFunc => |glut, callback| register(glut, CallbackKind::Display, callback);
    glutReshapeFunc => |glut, callback| register(glut, CallbackKind::Reshape, callback);
    glutPositionFunc => |glut, callback| register(glut, CallbackKind::Position, callback);
    glutKeyboardFunc => |glut, callback| register(glut, CallbackKind::Keyboard, callback);
    glutKeyboardUpFunc => |glut, callback| register(glut, CallbackKind::KeyboardUp, callback);
    glutSpecialFunc => |glut, callback| register(glut, CallbackKind::Special, callback);
    glutSpecialUpFunc => |glut, callback| register(glut, CallbackKind::SpecialUp, callback);
    glutMouseFunc => |glut, callback| register(glut, CallbackKind::Mouse, callback);
    glutMouseWheelFunc => |glut, callback| register(glut, CallbackKind::MouseWheel, callback);
    glutMotionFunc => |glut, callback| register(glut, CallbackKind::Motion, callback);
    glutPassiveMotionFunc => |glut, callback| register(glut, CallbackKind::PassiveMotion, callback);
    glutEntryFunc => |glut, callback| register(glut, CallbackKind::Entry, callback);
    glutVisibilityFunc => |glut, callback| register(glut, CallbackKind::Visibility, callback);
    glutWindowStatusFunc => |glut, callback| register(glut, CallbackKind::WindowStatus, callback);
    glutCloseFunc => |glut, callback| register(glut, CallbackKind::Close, callback);
    glutInitContextFunc => |glut, callback| register(glut, CallbackKind::InitContext, callback);
    glutMultiEntryFunc => |glut, callback| register(glut, CallbackKind::MultiEntry, callback);
    glutMultiButtonFunc => |glut, callback| register(glut, CallbackKind::MultiButton, callback);
    glutMultiMotionFunc => |glut, callback| register(glut, CallbackKind::MultiMotion, callback);
    glutMultiPassiveFunc => |glut, callback| register(glut, CallbackKind::MultiPassive, callback);
    glutWMCloseFunc => |glut, callback| register(glut, CallbackKind::Close, callback);
    glutOverlayDisplayFunc => |glut, callback| register(glut, CallbackKind::Absent, callback);
    glutSpaceballMotionFunc => |glut, callback| register(glut, CallbackKind::Absent, callback);
    glutSpaceballRotateFunc => |glut, callback| register(glut, CallbackKind::Absent, callback);
    glutSpaceballButtonFunc => |glut, callback| register(glut, CallbackKind::Absent, callback);
    glutButtonBoxFunc => |glut, callback| register(glut, CallbackKind::Absent, callback);
    glutDialsFunc => |glut, callback| register(glut, CallbackKind::Absent, callback);
    glutTabletMotionFunc => |glut, callback| register(glut, CallbackKind::Absent, callback);
    glutTabletButtonFunc => |glut, callback| register(glut, CallbackKind::Absent, callback);
    glutAppStatusFunc => |glut, callback| register(glut, CallbackKind::Absent, callback);
    glutIdleFunc => |glut, callback| glut.idle = callback;
    glutMenuStatusFunc => |glut, callback| glut.menu_status = callback;
    glutMenuDestroyFunc => |glut, callback| glut.menus.get_mut(&glut.current_menu).map_or((), |menu| menu.on_destroy = callback);
    glutInitErrorFunc => |glut, callback| glut.on_error = callback;
    glutInitWarningFunc => |glut, callback| glut.on_warning = callback;
}

entry_points! {
    toolkit glutMenuStateFunc(function: Function) => |glut| glut.menu_state = Callback::new(function, None);
    toolkit glutTimerFunc(milliseconds: c_uint, function: Function, value: c_int) => |glut| set_timer(glut, milliseconds, Callback::new(function, None), value);
    toolkit glutTimerFuncUcall(milliseconds: c_uint, function: Function, value: c_int, data: Out<c_void>)
        => |glut| set_timer(glut, milliseconds, Callback::new(function, Some(data)), value);
    toolkit glutJoystickFunc(_function: Function, interval: c_int) => |glut| glut.window().map_or((), |window| window.joystick_interval = interval);
    toolkit glutJoystickFuncUcall(_function: Function, interval: c_int, _data: Out<c_void>) => |glut| glut.window().map_or((), |window| window.joystick_interval = interval);
}

fn register(glut: &mut Toolkit, kind: CallbackKind, callback: Option<Callback>) {
    let Some(window) = glut.window() else { return };
    if callback.is_none() {
        call::forget_current();
    }
    // These two are forms of one callback.
    let is_visibility = matches!(kind, CallbackKind::Visibility | CallbackKind::WindowStatus);
    if is_visibility {
        window.callbacks[CallbackKind::Visibility as usize..=CallbackKind::WindowStatus as usize].fill(None);
    }
    window.callbacks[kind as usize] = callback;
    if is_visibility && callback.is_some() {
        glut.with_window(|session, id| session.ask(id, WindowRequest::WatchCovering));
    }
    if kind == CallbackKind::Display && observer::explains() {
        glut.context().into_iter().for_each(|gl| call::note_display_callback(gl.canvas().id));
    }
}

fn set_timer(glut: &mut Toolkit, milliseconds: c_uint, callback: Option<Callback>, value: c_int) {
    if let Some(callback) = callback {
        glut.session().set_timer(Duration::from_millis(milliseconds.into()), Timer { callback, value });
    }
}
