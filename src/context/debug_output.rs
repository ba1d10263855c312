//! Tells a program's callback of each error as it happens (GL 4.3 §20). Errors are our only messages.

use rustc_hash::FxHashSet;

use crate::Error;
use crate::base::gl_enum::GlEnum;

#[derive(Default)]
pub struct DebugOutput {
    pub is_enabled: bool,
    /// It is only remembered: the callback always runs inside the call that failed.
    pub is_synchronous: bool,
    pub callback: Option<Box<dyn Fn(Error)>>,
    /// Those of the callback and of its data, for `glGetPointerv`.
    pub addresses: [usize; 2],
    is_muted: bool,
    /// The messages for which the opposite of `is_muted` holds. A message's number is its error's code.
    exceptions: FxHashSet<u32>,
}

impl DebugOutput {
    pub fn set_all_wanted(&mut self, are_wanted: bool) {
        self.is_muted = !are_wanted;
        self.exceptions.clear();
    }

    pub fn set_wanted(&mut self, message: u32, is_wanted: bool) {
        match is_wanted == self.is_muted {
            true => self.exceptions.insert(message),
            false => self.exceptions.remove(&message),
        };
    }

    pub(super) fn report(&self, error: Error) {
        if self.is_enabled && self.exceptions.contains(&error.kind().to_gl()) == self.is_muted {
            self.callback.iter().for_each(|callback| callback(error));
        }
    }
}
