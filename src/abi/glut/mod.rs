//! The `glut*` exports, by topic.

mod callbacks;
mod fonts;
mod main_loop;
mod shapes;
mod toolkit;
mod windows;

pub use toolkit::with_toolkit;

use super::declare::Entries;

pub const ENTRY_POINTS: Entries = Entries::Group(&[
    callbacks::ENTRY_POINTS,
    fonts::ENTRY_POINTS,
    main_loop::ENTRY_POINTS,
    shapes::ENTRY_POINTS,
    windows::ENTRY_POINTS,
]);
