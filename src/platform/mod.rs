//! Windows, processes and clocks: everything that depends on the operating system.
//!
//! `window`, `process` and `clock` are shared code, and the rest of the library uses those. They reach the
//! folder of the present system under the name `system`. A port adds one such folder, with the items that
//! `fallback` has.
//!
//! Invariant: nothing here reads an option or takes a screenshot. Callers pass in a configuration and hooks.

pub mod clock;
#[cfg(not(any(target_os = "linux", target_os = "emscripten")))]
mod fallback;
pub mod function_slot;
#[cfg(target_os = "linux")]
pub mod linux;
pub mod process;
#[cfg(target_os = "emscripten")]
mod web;
pub mod whole_file;
pub mod window;

#[cfg(not(any(target_os = "linux", target_os = "emscripten")))]
use fallback as system;
#[cfg(target_os = "linux")]
use linux as system;
#[cfg(target_os = "emscripten")]
use web as system;
