//! Small parts that every other folder needs: errors, enums, names, caches and messages.
//!
//! Nothing here knows about a context, a driver or a window.

#[macro_use]
pub mod gl_enum;

pub mod cache;
pub mod components;
pub mod error;
pub mod memory;
pub mod message;
pub mod names;
pub mod optimizations;
pub mod poll;
pub mod registry;
pub mod shared;
pub mod sweep;
