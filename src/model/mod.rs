//! What a context remembers: state, programs, images, geometry, commands and display lists.
//!
//! All of it lives in our own memory. Nothing here calls a driver, so each part can be tested alone.

mod attribute;
pub mod command;
pub mod geometry;
pub mod glsl;
pub mod handles;
pub mod list;
pub mod pixel;
pub mod program;
pub mod shapes;
pub mod state;
mod texture_target;
