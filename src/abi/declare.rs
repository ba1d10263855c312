//! Declares each entry point, or family of them, once.
//!
//! ```text
//! CLASS NAME [ALIAS SUFFIXES] {FAMILY} (ARGUMENTS) -> RESULT => |gl| BODY;
//! ```
//!
//! The class names the function in `guard` that the body runs under. The family is one of:
//!
//! | Family | Exports | The body has |
//! |---|---|---|
//! | none | the name | |
//! | `{f d}` | the name + each type letter | the type `T` |
//! | `{[f d] v}` | the name + each type letter + `v` | the type `T` |
//! | `{[2 3] [f d]}` | the name + each size + each type letter, with and without `v` | `T`, and a second closure argument `[T; N]` |
//!
//! A declaration may start with `#[before(EXPRESSION)]`, `#[after(EXPRESSION)]` or both. These hooks run
//! outside the guard, even when the call goes to the driver, so each has to contain its own panics. The frame
//! cycle learns of clears, flushes and swaps through them. An entry point without a hook pays nothing.

pub struct EntryPoint {
    pub name: &'static str,
    pub address: *const (),
    #[cfg(test)]
    pub signature: fn() -> &'static str,
    #[cfg(test)]
    pub class: &'static str,
}

pub enum Entries {
    One(EntryPoint),
    Group(&'static [Entries]),
}

impl Entries {
    pub fn all(&self) -> Vec<&EntryPoint> {
        match self {
            Self::One(entry) => vec![entry],
            Self::Group(members) => members.iter().flat_map(Self::all).collect(),
        }
    }
}

macro_rules! entry_points {
    ($(
        $(#[before($before:expr)])? $(#[after($after:expr)])?
        $class:ident $name:ident $([$($alias:ident)*])? $({$($family:tt)*})? ($($arguments:tt)*) $(-> $result:ty)?
            => |$($variable:tt),*| $body:expr;
    )*) => {
        pub(in crate::abi) const ENTRY_POINTS: Entries = Entries::Group(&[$(
            family!({$($($family)*)?} $name ($($arguments)*) [$($variable)*]
                ($class [$($($alias)*)?] ($($result)?) $body, ([$($before)?] [$($after)?]))),
        )*]);
    };
}

macro_rules! family {
    ({} $name:ident $arguments:tt [$gl:tt] $rest:tt) => {
        spellings!((stringify!($name)) $arguments $gl () $rest)
    };
    ({$($letter:ident)+} $name:ident $arguments:tt [$gl:tt] $rest:tt) => {
        Entries::Group(&[$({
            type T = letter_type!($letter);
            spellings!((stringify!($name), stringify!($letter)) $arguments $gl () $rest)
        },)+])
    };
    ({[$($letter:ident)+] v} $name:ident $arguments:tt [$gl:tt] $rest:tt) => {
        Entries::Group(&[$({
            type T = letter_type!($letter);
            spellings!((stringify!($name), stringify!($letter), "v") $arguments $gl () $rest)
        },)+])
    };
    ({[$($size:tt)+] $letters:tt} $name:ident $arguments:tt $variables:tt $rest:tt) => {
        Entries::Group(&[$(family!(@size $size $letters $name $arguments $variables $rest),)+])
    };
    (@size 1 $($more:tt)*) => { family!(@components 1 [x] $($more)*) };
    (@size 2 $($more:tt)*) => { family!(@components 2 [x y] $($more)*) };
    (@size 3 $($more:tt)*) => { family!(@components 3 [x y z] $($more)*) };
    (@size 4 $($more:tt)*) => { family!(@components 4 [x y z w] $($more)*) };
    (@components $size:tt $components:tt [$($letter:ident)+] $name:ident $arguments:tt $variables:tt $rest:tt) => {
        Entries::Group(&[$(family!(@pair $size $components $letter $name $arguments $variables $rest),)+])
    };
    (@pair $size:tt [$($component:ident)+] $letter:ident $name:ident
        ($($argument:ident: $type:ty),*) [$gl:tt $values:ident] $rest:tt) => {{
        type T = letter_type!($letter);
        Entries::Group(&[
            spellings!((stringify!($name), $size, stringify!($letter))
                ($($argument: $type,)* $($component: T),+) $gl (let $values = [$($component),+];) $rest),
            spellings!((stringify!($name), $size, stringify!($letter), "v")
                ($($argument: $type,)* pointer: In<T>) $gl (let $values = pointer.components::<$size>()?;) $rest),
        ])
    }};
}

macro_rules! spellings {
    ($name:tt $arguments:tt $gl:tt $preamble:tt ($class:ident [$($alias:ident)*] $result:tt $body:expr, $hooks:tt)) => {
        Entries::Group(&[
            export!($class $name "" $arguments $result $gl $preamble $body, $hooks),
            $(export!($class $name (stringify!($alias)) $arguments $result $gl $preamble $body, $hooks),)*
        ])
    };
}

macro_rules! export {
    ($class:ident $name:tt ($($suffix:tt)*) $($more:tt)*) => { export!(@abi $class $name ($($suffix)*) $($more)*) };
    ($class:ident $name:tt "" $($more:tt)*) => { export!(@abi $class $name ("") $($more)*) };
    (@abi calling $($more:tt)*) => { export!(@suffixed "C-unwind" calling $($more)*) };
    (@abi $($more:tt)*) => { export!(@suffixed "C" $($more)*) };
    (@suffixed $abi:tt $class:ident ($($piece:expr),+) ($suffix:expr) ($($argument:tt: $type:ty),* $(,)?) ($($result:ty)?)
        $gl:tt ($($preamble:tt)*) $body:expr $(, ([$($before:expr)?] [$($after:expr)?]))?) => {{
        // SAFETY: the symbol is GL's own name for this function, and is defined here alone.
        #[cfg_attr(not(test), unsafe(export_name = concat!($($piece,)+ $suffix)))]
        extern $abi fn entry($($argument: $type),*) $(-> $result)? {
            const NAME: &str = concat!($($piece,)+ $suffix);
            $($($before;)?)?
            let result = guarded!($class NAME ($($argument: $type),*) ($($result)?) |$gl| {
                $($preamble)*
                $crate::abi::guard::Outcome::into_result($body)
            });
            $($($after;)?)?
            result
        }
        Entries::One($crate::abi::declare::EntryPoint {
            name: concat!($($piece,)+ $suffix),
            // Unit tests read the table and call no export, and compiling those would double their build.
            address: if cfg!(test) { std::ptr::null() } else { entry as *const () },
            #[cfg(test)]
            signature: std::any::type_name::<fn($($type),*) $(-> $result)?>,
            #[cfg(test)]
            class: stringify!($class),
        })
    }};
}

/// Runs the body under its guard. Where it needs a context and none of ours is current, the call is
/// the driver's, if the program has a context of the driver's.
macro_rules! guarded {
    (free $name:ident $arguments:tt $result:tt $body:expr) => {
        $crate::abi::guard::free($name, $body)
    };
    (calling $name:ident $arguments:tt $result:tt $body:expr) => {
        $crate::abi::guard::calling($name, $body)
    };
    (toolkit $name:ident $arguments:tt $result:tt $body:expr) => {
        $crate::abi::guard::toolkit($name, $body)
    };
    ($class:ident $name:ident ($($argument:tt: $type:ty),*) ($($result:ty)?) $body:expr) => {{
        static FUNCTION: $crate::abi::system::Slot = $crate::abi::system::Slot::new();
        let context = match $crate::abi::current::get() {
            None if $crate::abi::watched::is_possible() => $crate::abi::watched::enter(
                $name,
                concat!($(stringify!($type), ","),*),
                Some(&[$($crate::abi::watched::Shown::number(&$argument)),*]),
            ),
            unwatched => unwatched,
        };
        match context {
            Some(context) => $crate::abi::guard::on::$class(context, $name, $body),
            None => match $crate::abi::system::passed_on($name, &FUNCTION) {
                // SAFETY: the driver's function of the same name has the same type, and the same contract.
                Some(function) => unsafe {
                    std::mem::transmute::<$crate::abi::system::Function, extern "C" fn($($type),*) $(-> $result)?>(
                        function,
                    )($($argument),*)
                },
                None => Default::default(),
            },
        }
    }};
}

macro_rules! letter_type {
    (b) => {
        GLbyte
    };
    (ub) => {
        GLubyte
    };
    (s) => {
        GLshort
    };
    (us) => {
        GLushort
    };
    (i) => {
        GLint
    };
    (ui) => {
        GLuint
    };
    (f) => {
        GLfloat
    };
    (d) => {
        GLdouble
    };
}
