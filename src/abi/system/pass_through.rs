//! What becomes of a GL call that no context of ours takes.

use std::cell::Cell;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use super::platform::NO_CONTEXT_HELP;
use super::{Function, Slot};
use crate::abi::current;
use crate::abi::guard::contain_panic;
use crate::base::message;
use crate::platform::process;
use crate::platform::window::Loader;
use crate::tools::{explain, observer};

/// The number of the thread that last made such a context current, while it still has it, or 0. It spares
/// that thread's calls the thread-local.
pub(super) static PASSING_THREAD: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    /// The loader is set while this thread's context is one that passes through.
    static LOADER: Cell<Option<Loader>> = const { Cell::new(None) };
}

pub fn set_loader(loader: Option<Loader>) {
    LOADER.set(loader);
    match process::thread_number() {
        Some(own) if loader.is_some() => PASSING_THREAD.store(own, Relaxed),
        Some(own) => _ = PASSING_THREAD.compare_exchange(own, 0, Relaxed, Relaxed),
        None => {}
    }
}

#[inline]
pub fn loader() -> Option<Loader> {
    LOADER.get()
}

/// The driver's function of this name, if the call is to go there. Otherwise this says why it is ignored.
#[cold]
#[inline(never)]
pub fn passed_on(name: &str, slot: &Slot) -> Option<Function> {
    let is_passing = process::thread_number() == Some(PASSING_THREAD.load(Relaxed));
    slot.get().filter(|_| is_passing).or_else(|| look_up(name, slot))
}

#[inline(never)]
fn look_up(name: &str, slot: &Slot) -> Option<Function> {
    contain_panic("a forwarded call", || {
        // The driver makes up a function for any name that starts with `gl`.
        let function =
            loader().filter(|_| !name.starts_with("glu")).and_then(|load| slot.get_or_find(name, load));
        match function {
            Some(_) => {}
            None if current::get().or(current::watched()).is_some() => message::not_implemented(name),
            None => warn_of_no_legacy_context(name),
        }
        function
    })
}

#[cold]
pub fn warn_of_no_legacy_context(name: &str) {
    match loader() {
        Some(_) => message::warn_once(
            name,
            format_args!(
                "{name} is ignored: the context is the driver's own\n  \
                 help: ask for a legacy context, such as OpenGL 2.1"
            ),
        ),
        None if observer::explains() => explain::no_context(name),
        None => message::warn_once(
            "no-context",
            format_args!("{name} was called with no GL context, and is ignored\n  help: {NO_CONTEXT_HELP}"),
        ),
    }
}
