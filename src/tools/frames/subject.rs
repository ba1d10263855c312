//! Chooses the session that the screenshot and the recording show.
//!
//! A Rust program may have several sessions, one for each `Window`, but the options name only one file of each kind.

use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::base::shared::unique_number;
use crate::tools::screenshot;

/// What a session is to its program. A later role comes before an earlier one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// The program has asked for no display, so it may only be making a picture on the side.
    Offscreen,
    /// It is what a user would see.
    Main,
}

struct Subject {
    serial: u64,
    role: Role,
    is_running: bool,
}

fn subject() -> MutexGuard<'static, Option<Subject>> {
    static SUBJECT: Mutex<Option<Subject>> = Mutex::new(None);
    SUBJECT.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A session that may become the subject.
pub struct Candidate {
    serial: u64,
    role: Role,
}

impl Candidate {
    pub fn new(role: Role) -> Self {
        Self { serial: unique_number(), role }
    }

    /// Becomes the subject in place of one with a lesser role, or of an equal one that has ended.
    pub fn claim(&self) {
        let mut subject = subject();
        if let Some(other) = &*subject {
            if other.role > self.role || (other.role == self.role && other.is_running) {
                return;
            }
            screenshot::start_again();
        }
        *subject = Some(Subject { serial: self.serial, role: self.role, is_running: true });
    }

    /// Whether the session only works on the side of a main one. The input script is then not meant for it.
    pub fn is_beside_main(&self) -> bool {
        subject().as_ref().is_some_and(|subject| subject.role > self.role)
    }

    pub fn is_subject(&self) -> bool {
        subject().as_ref().is_some_and(|subject| subject.serial == self.serial)
    }
}

impl Drop for Candidate {
    fn drop(&mut self) {
        if let Some(subject) = subject().as_mut().filter(|subject| subject.serial == self.serial) {
            subject.is_running = false;
        }
    }
}
