//! What the symbols of the running program tell about it.

use std::ffi::CStr;

fn has_symbol(name: &CStr) -> bool {
    // SAFETY: the name is a C string.
    !unsafe { libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr()) }.is_null()
}

pub fn is_under_renderdoc() -> bool {
    has_symbol(c"RENDERDOC_GetAPI")
}

/// The `glassic` command links this symbol into such a program.
pub fn is_written_for_windows() -> bool {
    has_symbol(c"_glassic_written_for_windows")
}
