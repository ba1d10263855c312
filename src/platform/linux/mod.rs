//! Linux with glibc, X11, Wayland and EGL.
//!
//! Invariant: code that all systems share uses only the items that `fallback` has too. The other items are for
//! the `linux` folders of `tools` and `abi`.

#![allow(unsafe_code)]

pub mod linker;
pub mod process;
pub(super) mod window;
