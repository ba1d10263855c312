//! The `glut*` exports, by topic. They keep what only C has: callbacks, the current window and menu, and GLUT's
//! constants. Everything else is the session's.
//!
//! Invariant: a callback of the program's runs with no lock held and nothing borrowed.

mod callbacks;
mod colormap;
mod constants;
mod devices;
mod dispatch;
mod display_mode;
mod fonts;
mod frame_hooks;
mod game_mode;
mod main_loop;
mod menus;
mod queries;
mod shapes;
mod startup;
mod toolkit;
mod windows;

pub use frame_hooks::{after_flush, before_clear};
pub use toolkit::with_toolkit;
pub use windows::{flush_core_window, set_swap_interval, swap_buffers, swap_interval, x_window};

use super::declare::Entries;

pub const ENTRY_POINTS: Entries = Entries::Group(&[
    callbacks::ENTRY_POINTS,
    colormap::ENTRY_POINTS,
    devices::ENTRY_POINTS,
    fonts::ENTRY_POINTS,
    game_mode::ENTRY_POINTS,
    main_loop::ENTRY_POINTS,
    menus::ENTRY_POINTS,
    queries::ENTRY_POINTS,
    shapes::ENTRY_POINTS,
    startup::ENTRY_POINTS,
    windows::ENTRY_POINTS,
    callbacks::REGISTRATIONS,
]);
