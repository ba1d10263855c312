//! Calls a function of the program's, which it has registered without a type.

/// Calls `$function` with these arguments, each of which has to be an integer or a pointer.
///
/// Programs register functions that take fewer arguments than they are given, or that return a value.
macro_rules! call_untyped {
    ($function:expr $(, $argument:expr => $type:ty)*) => {{
        const COUNT: usize = <[&str]>::len(&[$(stringify!($type)),*]);
        let function = $crate::platform::process::callable_with($function as *const (), COUNT);
        std::mem::transmute::<*const (), unsafe extern "C-unwind" fn($($type),*)>(function)($($argument),*)
    }};
}
