//! What surrounds every export: finding the context, turning refusals into GL errors, and keeping
//! panics out of C.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::NonNull;

pub use super::glut::with_toolkit as toolkit;
use super::{current, system, watched};
use crate::base::error::BadArgument;
use crate::base::gl_enum::GlEnum;
use crate::base::message;
pub(crate) use crate::context::Refusal;
use crate::{Context, Error};

const MAX_ITEMS: i32 = 1 << 24;

/// The result of converting an argument.
pub type Argument<T> = Result<T, BadArgument>;

/// Lets the body of an entry point be a value or a result.
pub trait Outcome<T> {
    fn into_result(self) -> Result<T, Refusal>;
}

impl<T> Outcome<T> for T {
    #[inline(always)]
    fn into_result(self) -> Result<T, Refusal> {
        Ok(self)
    }
}

impl<T, E: Into<Refusal>> Outcome<T> for Result<T, E> {
    #[inline(always)]
    fn into_result(self) -> Result<T, Refusal> {
        self.map_err(Into::into)
    }
}

#[inline]
pub fn typed<E: GlEnum>(value: u32) -> Argument<E> {
    E::from_gl(value)
}

pub fn count(value: i32) -> Argument<u32> {
    value.try_into().or(Err(BadArgument(Error::value("a count is negative"))))
}

/// A count of names, lists, strings or draws that one call takes or gives.
pub fn item_count(value: i32) -> Argument<u32> {
    const TOO_MANY: BadArgument = BadArgument(Error::memory("a call takes at most 16,777,216 items"));
    if value > MAX_ITEMS { Err(TOO_MANY) } else { count(value) }
}

pub const UNKNOWN_PROPERTY: BadArgument = BadArgument(Error::enumeration("the call has no such parameter"));

/// Runs `body`. If it panics, the call is abandoned and returns zero.
#[inline(always)]
pub fn contain_panic<T: Default>(name: &'static str, body: impl FnOnce() -> T) -> T {
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|_| {
        warn_of_panic(name);
        T::default()
    })
}

#[cold]
#[inline(never)]
fn warn_of_panic(name: &str) {
    message::warn_once(
        name,
        format_args!("{name} met a fault in glassic and was skipped; please report this"),
    );
}

/// The guards of the calls that need a context, once it is found.
pub mod on {
    use std::ptr::NonNull;

    use super::{Refusal, contain_panic};
    use crate::Context;
    use crate::base::memory::EXHAUSTED;
    use crate::model::command::Command;

    #[inline(always)]
    fn with_context<T: Default>(
        mut context: NonNull<Context>,
        name: &'static str,
        body: impl FnOnce(&mut Context) -> Result<T, Refusal>,
        refuse: impl FnOnce(&mut Context, Refusal),
    ) -> T {
        contain_panic(name, || {
            // SAFETY: `current::set` vouches for the pointer. No body calls back into the program, so
            // this is the only borrow.
            let context = unsafe { context.as_mut() };
            body(context).unwrap_or_else(|refusal| {
                refuse(context, refusal);
                T::default()
            })
        })
    }

    #[cold]
    fn refuse_compiled(context: &mut Context, refusal: Refusal, is_legal_in_primitive: bool) {
        match refusal {
            Refusal::Argument(EXHAUSTED) | Refusal::Call(EXHAUSTED) => {
                context.abandon_recording();
                context.note_error(EXHAUSTED)
            }
            // In a list, an error belongs to the time of execution (GL 1.5 §5.4).
            Refusal::Argument(error) => {
                context.run_infallible(&Command::Refused { error, is_legal_in_primitive })
            }
            Refusal::Call(error) => context.note_error(error),
        }
    }

    /// Guards a call that a display list records.
    #[inline(always)]
    pub fn compiled(
        context: NonNull<Context>,
        name: &'static str,
        body: impl FnOnce(&mut Context) -> Result<(), Refusal>,
    ) {
        with_context(context, name, body, |context, refusal| refuse_compiled(context, refusal, false));
    }

    /// Guards a call that a display list records, and that may stand between begin and end.
    #[inline(always)]
    pub fn vertex(
        context: NonNull<Context>,
        name: &'static str,
        body: impl FnOnce(&mut Context) -> Result<(), Refusal>,
    ) {
        with_context(context, name, body, |context, refusal| refuse_compiled(context, refusal, true));
    }

    /// Guards a call that acts at once, even while a list is open.
    #[inline(always)]
    pub fn immediate<T: Default>(
        context: NonNull<Context>,
        name: &'static str,
        body: impl FnOnce(&mut Context) -> Result<T, Refusal>,
    ) -> T {
        let checked = |context: &mut Context| {
            context.require_outside_primitive()?;
            body(context)
        };
        with_context(context, name, checked, |context, refusal| context.note_error(refusal.into_error()))
    }
}

fn context_for(name: &'static str) -> Option<NonNull<Context>> {
    let context = current::get().or_else(|| watched::enter(name, "", None));
    if context.is_none() {
        system::warn_of_no_legacy_context(name);
    }
    context
}

/// As [`on::compiled`], for a part of a call that the driver has no function for.
pub fn compiled(name: &'static str, body: impl FnOnce(&mut Context) -> Result<(), Refusal>) {
    if let Some(context) = context_for(name) {
        on::compiled(context, name, body);
    }
}

/// As [`on::immediate`], for a part of a call that the driver has no function for.
pub fn immediate<T: Default>(name: &'static str, body: impl FnOnce(&mut Context) -> Result<T, Refusal>) -> T {
    context_for(name).map_or_else(T::default, |context| on::immediate(context, name, body))
}

/// Guards a call that needs no context. A refusal makes it return zero.
#[inline(always)]
pub fn free<T: Default>(name: &'static str, body: impl FnOnce(()) -> Result<T, Refusal>) -> T {
    contain_panic(name, || body(()).unwrap_or_default())
}

/// Guards a call that needs no context and runs the program's callbacks. Those may throw, and a C++ exception
/// cannot pass `catch_unwind`. So the body itself has to put its work in [`contain_panic`].
#[inline(always)]
pub fn calling<T: Default>(name: &'static str, body: impl FnOnce(()) -> Result<T, Refusal>) -> T {
    /// Tells a panic that the body missed from an exception, which is no panic to `std`.
    struct KeepsPanicsFromC(&'static str);
    impl Drop for KeepsPanicsFromC {
        fn drop(&mut self) {
            if std::thread::panicking() {
                message::warn_once(
                    self.0,
                    format_args!("{} met a fault in glassic; please report this", self.0),
                );
                std::process::abort();
            }
        }
    }
    let _guard = KeepsPanicsFromC(name);
    body(()).unwrap_or_default()
}
