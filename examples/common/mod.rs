//! What the examples share: the event loop, the layout, the palette and a few things to draw.

#![allow(dead_code, unused_imports, reason = "each example uses a part of this module")]

mod camera;
pub mod figures;
mod house;
mod lesson;
pub mod lighting;
pub mod palette;
mod panel;
pub mod text;

pub use camera::{Orbit, Stage};
pub use house::{draw_house, house_corners, outline_house};
pub use lesson::{Lesson, draw_bars, exit_code, run};
pub use panel::Panel;
