//! The calls that set up the fixed-function pipeline, one file for each of its stages.
//!
//! Each method only builds a command. The checks and the change of state come when that command is executed,
//! which for a display list is much later.

mod fragments;
mod framebuffer;
mod lighting;
mod matrices;
mod rasterization;
mod switches;
