//! GLU's callbacks, which are registered without a type, in a plain form and a `_DATA` form.

use crate::abi::prelude::*;

/// A pointer of the program's, which is handed back and never followed.
pub type Data = *mut GLvoid;
/// `_GLUfuncptr`
pub type Untyped = unsafe extern "C-unwind" fn();

/// Calls the second of `[plain, with data]` if it is set, and else the first. The types have to be those
/// that GLU gives the callback.
macro_rules! call {
    ($forms:expr, $data:expr $(, $argument:expr => $type:ty)*) => {
        match $forms {
            // SAFETY: GLU 1.3 §5.3 and §7.2 give the callback of this name this signature.
            [_, Some(function)] => unsafe { call_untyped!(function $(, $argument => $type)*, $data => Data) },
            // SAFETY: likewise.
            [Some(function), None] => unsafe { call_untyped!(function $(, $argument => $type)*) },
            [None, None] => {}
        }
    };
}

pub(super) use call;
