//! Tells a program's callback of each error as it happens (GL 4.3 §20). Errors are our only messages.

use rustc_hash::FxHashSet;

use super::Context;
use crate::base::gl_enum::GlEnum;
use crate::{Error, ErrorKind};

#[derive(Default)]
pub(crate) struct DebugOutput {
    pub is_enabled: bool,
    /// This switch is only remembered: the callback always runs inside the call that failed.
    pub is_synchronous: bool,
    callback: Option<Box<dyn Fn(Error)>>,
    /// The addresses of a C program's callback and of its data, for `glGetPointerv`.
    pub addresses: [usize; 2],
    is_muted: bool,
    /// The messages for which the opposite of `is_muted` holds. A message's number is its error's code.
    exceptions: FxHashSet<u32>,
}

impl DebugOutput {
    pub(super) fn send(&self, error: Error) {
        if self.is_enabled && self.exceptions.contains(&error.kind().to_gl()) == self.is_muted {
            self.callback.iter().for_each(|callback| callback(error));
        }
    }
}

impl Context {
    /// Calls `callback` at once with each error that no method can return, such as those that
    /// [`Context::take_error`] describes: `glDebugMessageCallback`. `None` ends that.
    #[doc(alias = "glDebugMessageCallback")]
    pub fn debug_callback(&mut self, callback: Option<Box<dyn Fn(Error)>>) {
        self.set_debug_output_enabled(callback.is_some());
        self.set_debug_callback(callback, [0; 2]);
    }

    /// Chooses whether the debug callback hears of one kind of error, or with `None` of every kind:
    /// `glDebugMessageControl`.
    #[doc(alias = "glDebugMessageControl")]
    pub fn debug_message_control(&mut self, kind: Option<ErrorKind>, is_wanted: bool) {
        match kind {
            Some(kind) => self.set_debug_message_wanted(kind.to_gl(), is_wanted),
            None => {
                (self.debug_output.is_muted, self.debug_output.exceptions) =
                    (!is_wanted, FxHashSet::default())
            }
        }
    }

    pub(crate) fn set_debug_message_wanted(&mut self, message: u32, is_wanted: bool) {
        match is_wanted == self.debug_output.is_muted {
            true => self.debug_output.exceptions.insert(message),
            false => self.debug_output.exceptions.remove(&message),
        };
    }

    pub(crate) fn set_debug_callback(&mut self, callback: Option<Box<dyn Fn(Error)>>, addresses: [usize; 2]) {
        (self.debug_output.callback, self.debug_output.addresses) = (callback, addresses);
    }

    pub(crate) fn set_debug_output_enabled(&mut self, is_on: bool) {
        self.debug_output.is_enabled = is_on;
    }

    pub(crate) fn set_debug_output_synchronous(&mut self, is_on: bool) {
        self.debug_output.is_synchronous = is_on;
    }

    pub(crate) fn debug_output(&self) -> &DebugOutput {
        &self.debug_output
    }
}
