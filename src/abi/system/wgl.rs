//! The extensions of WGL that a GLUT program can have. As on Windows, no library exports them: they come
//! from `wglGetProcAddress`, which asks `glutGetProcAddress`.

use std::ffi::{c_char, c_int};

use crate::abi::glut;

/// Returns 0 for a function that we lack.
pub fn address(name: &[u8]) -> usize {
    let function = match name {
        b"wglSwapIntervalEXT" => set_swap_interval as *const (),
        b"wglGetSwapIntervalEXT" => swap_interval as *const (),
        b"wglGetExtensionsStringEXT" => extensions as *const (),
        b"wglGetExtensionsStringARB" => extensions_of_device as *const (),
        _ => return 0,
    };
    function.expose_provenance()
}

extern "C" fn set_swap_interval(interval: c_int) -> c_int {
    glut::set_swap_interval(interval);
    1
}

extern "C" fn swap_interval() -> c_int {
    glut::swap_interval()
}

extern "C" fn extensions() -> *const c_char {
    c"WGL_ARB_extensions_string WGL_EXT_extensions_string WGL_EXT_swap_control".as_ptr()
}

extern "C" fn extensions_of_device(_device: usize) -> *const c_char {
    extensions()
}
