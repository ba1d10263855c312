//! What we keep for each context that the program has made, and which one is current on each thread.
//!
//! A thread takes a context's state out of the table while the context is current there, so no two
//! threads can ever reach it at once.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ffi::c_int;
use std::mem::ManuallyDrop;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError};

use glam::UVec2;

use super::frames;
use super::request::Kind;
use super::window_system::Binding;
use crate::Context;
use crate::abi::system::pass_through;
use crate::abi::{current, exit};
use crate::base::message;
use crate::context::ShareGroup;
use crate::render::LogicOpFunction;
use crate::tools::frames::own_window::{self, Drawable, FrameFinder};
use crate::tools::{observer, options};

pub struct State {
    kind: Kind,
    group: ShareGroup,
    /// This is made when a legacy context first becomes current. It is boxed, because the exports keep its
    /// address.
    pub legacy: Option<Box<Context>>,
    pub frames: FrameFinder,
}

// SAFETY: a `Context` is tied only to the driver's context, and goes to whichever thread that is current on.
unsafe impl Send for State {}

impl Drop for State {
    fn drop(&mut self) {
        self.legacy.iter().for_each(|context| context.leave(&self.group));
    }
}

struct Record {
    display: usize,
    group: ShareGroup,
    /// `None` while a thread has it.
    state: Option<State>,
}

static RECORDS: Mutex<BTreeMap<usize, Record>> = Mutex::new(BTreeMap::new());
/// Whether the driver's exit handlers may have run.
static IS_EXITING: AtomicBool = AtomicBool::new(false);

thread_local! {
    // Neither has a destructor, so `atexit` handlers and C++ destructors can still call GL.
    static BINDING: Cell<Option<Binding>> = const { Cell::new(None) };
    static STATE: RefCell<ManuallyDrop<Option<State>>> = const { RefCell::new(ManuallyDrop::new(None)) };
    static SUBMIT_AT_EXIT: SubmitAtExit = const { SubmitAtExit };
}

/// Submits what a thread leaves queued. `exit` drops this before it runs any handler, and so before
/// those that the driver has registered since ours, after which it can no longer draw.
struct SubmitAtExit;

impl Drop for SubmitAtExit {
    fn drop(&mut self) {
        exit::guarded(submit);
    }
}

fn records() -> MutexGuard<'static, BTreeMap<usize, Record>> {
    RECORDS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Takes note of what the driver answered to a request for a context, and returns it.
pub fn created(display: usize, context: usize, kind: Kind, sharing: usize) -> usize {
    if context != 0 {
        let mut records = records();
        let group = records.get(&sharing).map(|other| other.group.clone()).unwrap_or_default();
        let state = State { kind, group: group.clone(), legacy: None, frames: FrameFinder::default() };
        records.insert(context, Record { display, group, state: Some(state) });
    }
    context
}

/// A context that is current somewhere lives on until it is released.
pub fn destroyed(context: usize) {
    records().remove(&context);
}

pub fn display_closed(display: usize) {
    records().retain(|_, record| record.display != display);
}

pub fn is_legacy(context: usize) -> bool {
    let is_legacy = |state: &State| state.kind == Kind::Legacy;
    match binding() {
        Some(binding) if binding.context == context => {
            with_current(|_, state| is_legacy(state)) == Some(true)
        }
        _ => records().get(&context).is_some_and(|record| record.state.as_ref().is_some_and(is_legacy)),
    }
}

pub fn binding() -> Option<Binding> {
    BINDING.get()
}

/// Whether the program has made a context current on this thread through GLX or EGL.
pub fn has_current() -> bool {
    binding().is_some()
}

/// `None` without a current context, and in the program's exit handlers if `work` led to them.
pub fn with_current<T>(work: impl FnOnce(Binding, &mut State) -> T) -> Option<T> {
    let binding = binding()?;
    STATE.with(|state| {
        let mut state = state.try_borrow_mut().ok()?;
        let state = state.as_mut()?;
        let result = work(binding, state);
        publish(state);
        Some(result)
    })
}

/// Hands the driver all that this thread has drawn.
pub fn submit() {
    with_current(|_, state| state.legacy.iter_mut().for_each(|context| context.submit()));
}

/// Makes a call of the driver's that has to come after all drawing so far.
pub fn after_submitting<T>(call: impl FnOnce() -> T) -> T {
    submit();
    call()
}

/// Follows `switch`, by which the driver makes `next` current. A null context releases the current one.
pub fn make_current(next: Binding, switch: impl FnOnce() -> c_int) -> c_int {
    // Releasing in GLX leaves a context of EGL current, and the reverse.
    if next.context == 0 && binding().is_none_or(|now| !std::ptr::eq(now.system, next.system)) {
        return switch();
    }
    submit();
    frames::before_release();
    // The state goes back into the table first, as another thread may take it as soon as the driver lets go.
    let previous = leave();
    let answer = switch();
    match previous {
        // Any call of EGL would now clear the error that the program is about to ask for.
        Some((binding, destroyed)) if answer == 0 => enter(binding, destroyed),
        _ if answer != 0 && next.context != 0 => {
            enter(next, None);
            with_current(prepare);
        }
        _ => {}
    }
    answer
}

/// Returns what was current, with its state if the table no longer has a place for that.
fn leave() -> Option<(Binding, Option<State>)> {
    let binding = BINDING.take()?;
    // SAFETY: no context is chosen.
    unsafe { current::set(None) };
    pass_through::set_loader(None);
    let mut state = STATE.with(|state| state.try_borrow_mut().ok()?.take());
    if let Some(record) = records().get_mut(&binding.context) {
        record.state = state.take();
    }
    Some((binding, state))
}

fn enter(binding: Binding, state: Option<State>) {
    let state = state.or_else(|| match records().get_mut(&binding.context) {
        Some(record) => record.state.take(),
        // The program made this context in a way that we do not follow.
        None => Some(State {
            kind: Kind::PassedThrough,
            group: ShareGroup::default(),
            legacy: None,
            frames: FrameFinder::default(),
        }),
    });
    let Some(state) = state else {
        return message::warn_once(
            "two-threads",
            "a context is made current while another thread has it, so this thread's GL calls are ignored\n  \
             help: release it in the other thread first",
        );
    };
    STATE.with(|slot| {
        let Ok(mut slot) = slot.try_borrow_mut() else { return };
        BINDING.set(Some(binding));
        pass_through::set_loader((state.kind != Kind::Legacy).then_some(binding.system.load));
        publish(slot.insert(state));
    });
}

fn publish(state: &mut State) {
    // SAFETY: the context is boxed, and is withdrawn in `leave` before it can move or be dropped.
    unsafe { current::set(state.legacy.as_deref_mut()) };
}

fn prepare(binding: Binding, state: &mut State) {
    static EXIT_HANDLER: Once = Once::new();
    EXIT_HANDLER.call_once(|| exit::register(leave_driver));
    own_window::warn_of_script();
    _ = SUBMIT_AT_EXIT.try_with(|_| ());
    let is_exiting = IS_EXITING.load(Ordering::Relaxed);
    if state.kind == Kind::Legacy && state.legacy.is_none() && !is_exiting {
        let made = legacy_context(binding, &state.group).map(Box::new);
        state.legacy = made.inspect_err(|cause| message::say(format_args!("error: {cause}"))).ok();
        state.legacy.iter_mut().for_each(|context| observer::attach(context));
    }
    if let Some(context) = &mut state.legacy {
        if is_exiting {
            return context.device().close();
        }
        context.refresh_size();
        context.free_orphans(&state.group);
    }
}

fn legacy_context(binding: Binding, group: &ShareGroup) -> Result<Context, String> {
    let load = binding.system.load;
    // SAFETY: the context is current. The loader gives the driver's functions, never our exports.
    let gl = unsafe { glow::Context::from_loader_function_cstr(load) };
    // SAFETY: the loader gives null, or the function of that name, which has this type.
    let logic_op: Option<LogicOpFunction> = unsafe { std::mem::transmute(load(c"glLogicOp")) };
    let size = Box::new(|| self::binding().map_or(UVec2::ZERO, Binding::size));
    Context::on_system_framebuffer(
        Arc::new(gl),
        logic_op,
        (binding.system.format)(binding),
        size,
        group,
        options::get().config,
    )
}

/// This is registered after the driver's own handlers, so that it runs before them. The program's earlier
/// handlers and its C++ destructors come later still, and their drawing must not reach the driver.
extern "C" fn leave_driver() {
    exit::guarded(|| {
        IS_EXITING.store(true, Ordering::Relaxed);
        with_current(|_, state| state.legacy.iter().for_each(|context| context.device().close()));
        own_window::finish();
    });
}
