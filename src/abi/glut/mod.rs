//! The `glut*` exports, by topic.

mod callbacks;
mod colormap;
mod constants;
mod devices;
mod dispatch;
mod display_mode;
mod flushes;
mod fonts;
mod game_mode;
mod loops;
mod main_loop;
mod menus;
mod queries;
mod shapes;
mod startup;
mod toolkit;
mod windows;

pub use flushes::after_flush;
pub use loops::before_clear;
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
