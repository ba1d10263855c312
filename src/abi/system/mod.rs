//! Stands in for the system's GL libraries: GLX and EGL, and the way to the driver's own functions.
//!
//! A program that asks for a legacy context gets a core context with a [`Context`](crate::Context) on
//! top. Any other context *passes through*: while it is current, each export calls the driver's.
//! Displays, configurations, drawables and contexts are all the driver's own, held here as numbers.

#[macro_use]
mod functions;

mod addresses;
mod contexts;
mod egl;
mod frames;
pub mod glut_windows;
mod glx;
mod libraries;
mod pass_through;
mod request;
#[cfg(has_forwarders)]
mod trampolines;
mod x_font;

pub use self::addresses::address_for_glut;
pub use self::contexts::has_current;
pub use self::frames::{after_flush, is_flush};
pub use self::functions::{Function, Slot};
pub use self::libraries::warn_if_behind_renderdoc;
pub use self::pass_through::{passed_on, warn_of_no_legacy_context};
use super::declare::Entries;

const ENTRY_POINTS: Entries = Entries::Group(&[glx::ENTRY_POINTS, egl::ENTRY_POINTS]);
