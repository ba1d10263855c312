//! Declares functions of the system's libraries, each looked up when it is first called.

/// Declares functions that `$find` looks up by name. One that is missing returns zero.
macro_rules! system_functions {
    ($find:expr; $(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {$(
        /// # Safety
        /// The arguments have to be as the function's specification demands.
        #[allow(non_snake_case, reason = "it is the function's name in C")]
        pub unsafe fn $name($($argument: $type),*) $(-> $result)? {
            use $crate::abi::system::{Function, Slot};
            static SLOT: Slot = Slot::new();
            let Some(function) = SLOT.get_or_find(stringify!($name), $find) else { return Default::default() };
            // SAFETY: the declaration is that of the function of this name; the caller vouches for the rest.
            unsafe { std::mem::transmute::<Function, extern "C" fn($($type),*) $(-> $result)?>(function)($($argument),*) }
        }
    )*};
}
