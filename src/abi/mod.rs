//! The C exports. Each converts its arguments and calls the safe API.
//!
//! No GL logic lives here: an export may read a context's state, but only the context's methods change it.
//! No panic crosses into C.

#![allow(unsafe_code)]

#[macro_use]
mod callback;
#[macro_use]
mod declare;

#[cfg(test)]
mod coverage;
mod current;
mod exit;
mod gl;
mod glu;
mod glut;
mod guard;
mod numbers;
#[cfg(test)]
mod parity;
mod pointers;
#[cfg(test)]
mod signatures;
mod system;
mod types;
mod view;
mod watched;

use self::declare::Entries;

const ENTRY_POINTS: Entries =
    Entries::Group(&[gl::ENTRY_POINTS, glu::ENTRY_POINTS, glut::ENTRY_POINTS, view::ENTRY_POINTS]);

/// What every file of entry points uses.
mod prelude {
    pub(super) use super::declare::Entries;
    pub(super) use super::guard::{Argument, UNKNOWN_PROPERTY, count, item_count, typed};
    pub(super) use super::numbers::{Number, Parameters, Scalar, floats, normalized};
    pub(super) use super::pointers::{In, Out, Text};
    pub(super) use super::types::*;
    pub(super) use crate::base::error::BadArgument;
    pub(super) use crate::base::gl_enum::GlEnum;
    pub(super) use crate::base::registry::*;
    pub(super) use crate::model::command::Command;
    pub(super) use crate::{Components, Context, Error};
}
