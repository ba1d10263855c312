//! A web page, through Emscripten and WebGL 2. The page's own half is in `web/page/`.
//!
//! Invariant: the page never calls the program while that waits. It only queues events, so a wait may come at any point.

#![allow(unsafe_code)]

mod libc_calls;
mod page;
pub mod process;
mod turns;
pub(super) mod window;
