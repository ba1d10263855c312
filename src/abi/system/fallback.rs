//! On a system that has no port yet, nothing stands in for WGL or CGL. So only GLUT can make a context current.

use std::ffi::{CStr, c_void};
use std::ptr;

use crate::abi::declare::Entries;
use crate::base::message;

pub const ENTRY_POINTS: Entries = Entries::Group(&[]);
pub const NO_CONTEXT_HELP: &str =
    "call glutCreateWindow before any GL function; a program can make its own contexts only on Linux";

pub fn has_current() -> bool {
    false
}

pub fn after_flush() {}

pub fn warn_if_behind_renderdoc() {}

pub fn forwarder(_: &CStr) -> *const c_void {
    ptr::null()
}

pub fn load(_: &CStr) -> *const c_void {
    message::only_on_linux("a core context in a window of GLUT's");
    ptr::null()
}
