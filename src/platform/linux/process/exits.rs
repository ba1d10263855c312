//! The ways out of a program that run no exit handler, or that cannot be trusted to.
//!
//! `_exit`, `quick_exit` and `exec` run none. An `exit` from a signal handler may find malloc's lock taken
//! by its own thread. So the program's calls of these first wait for the watchdog, and allocate nothing.

use std::ffi::{CStr, c_int, c_void};
use std::sync::OnceLock;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicI32, AtomicU32};
use std::time::Duration;
use std::{mem, ptr};

use super::{is_in_signal_handler, malloc, signals, standard_streams};
use crate::platform::linux::linker::imports::{Imports, Replacement};
use crate::platform::linux::linker::modules::Module;
use crate::platform::linux::linker::symbols;

/// The watchdog may need a lock that the waiting thread holds, and then the pictures are given up.
const TIME_TO_SAVE: Duration = Duration::from_secs(15);

/// The functions of libc that their replacements go on to.
const ORIGINALS: [&CStr; 8] =
    [c"exit", c"quick_exit", c"execl", c"execle", c"execlp", c"execv", c"execve", c"execvp"];
const EXIT: usize = 0;
const QUICK_EXIT: usize = 1;
static ADDRESSES: OnceLock<[usize; ORIGINALS.len()]> = OnceLock::new();

static KIND: AtomicI32 = AtomicI32::new(0);
static REQUESTS: AtomicU32 = AtomicU32::new(0);
static ANSWERS: AtomicU32 = AtomicU32::new(0);
static IS_SAVED: AtomicBool = AtomicBool::new(false);

#[derive(Clone, Copy, PartialEq)]
pub enum ExitKind {
    AtOnce,
    AtOnceFromHandler,
    /// Another program takes over, and may yet draw.
    Exec,
    /// A signal handler has called `exit` with this status. The exit handlers run next.
    ExitFromHandler(u8),
}

impl ExitKind {
    fn at_once() -> Self {
        if is_in_handler() { Self::AtOnceFromHandler } else { Self::AtOnce }
    }

    fn to_number(self) -> i32 {
        match self {
            Self::AtOnce => -1,
            Self::AtOnceFromHandler => -2,
            Self::Exec => -3,
            Self::ExitFromHandler(status) => status.into(),
        }
    }

    fn from_number(number: i32) -> Self {
        let named = [Self::AtOnce, Self::AtOnceFromHandler, Self::Exec]
            .into_iter()
            .find(|kind| kind.to_number() == number);
        named.unwrap_or(Self::ExitFromHandler(number as u8))
    }
}

/// Redirects the executable's calls to us, and `with_libraries` those of the libraries that are loaded now.
/// An interpreter such as Python may be one of those.
pub fn intercept(with_libraries: bool) {
    let Some(addresses) = symbols::in_libc(ORIGINALS) else { return };
    if ADDRESSES.set(addresses).is_err() {
        return;
    }
    let mut replacements: Vec<Replacement> = vec![
        ("_exit", immediate_exit as _),
        ("_Exit", immediate_exit as _),
        ("quick_exit", quick_exit as _),
        ("exit", exit as _),
    ];
    #[cfg(target_arch = "x86_64")]
    replacements.extend(
        ORIGINALS[2..].iter().filter_map(|name| name.to_str().ok()).zip(
            [exec::<2>, exec::<3>, exec::<4>, exec::<5>, exec::<6>, exec::<7>].map(|it| it as *const ()),
        ),
    );
    let ours = Module::ours();
    let is_wanted = |module: &Module| {
        module.is_program() || (with_libraries && module.path.is_absolute() && Some(module) != ours.as_ref())
    };
    let modules = Module::all().into_iter().filter(is_wanted);
    modules.filter_map(|it| Imports::of(&it)).for_each(|imports| imports.redirect(&replacements));
}

fn original(index: usize) -> *const c_void {
    ptr::with_exposed_provenance(ADDRESSES.wait()[index])
}

/// A forked child does not ask, as the unwinder may take a lock that was held at the fork.
fn is_in_handler() -> bool {
    signals::watchdog().is_some() && is_in_signal_handler()
}

/// Returns whether the pictures are saved. A forked child has no watchdog, and none of its own to save.
fn await_watchdog(kind: ExitKind) -> bool {
    let Some(watchdog) = signals::watchdog() else { return true };
    KIND.store(kind.to_number(), SeqCst);
    let request = REQUESTS.fetch_add(1, SeqCst);
    watchdog.unpark();
    let is_answered = signals::await_condition(|| ANSWERS.load(SeqCst) > request, TIME_TO_SAVE);
    if let (ExitKind::ExitFromHandler(status), false) = (kind, is_answered) {
        // The exit handlers would get stuck where the watchdog has.
        standard_streams::flush_output();
        end_process(status_after(false, status.into()));
    }
    is_answered && IS_SAVED.load(SeqCst)
}

/// A program's own failure says more than ours.
fn status_after(is_saved: bool, status: c_int) -> c_int {
    if is_saved || status as u8 != 0 { status } else { 1 }
}

fn go_on_to(index: usize, status: c_int) -> ! {
    // SAFETY: callers name `exit` or `quick_exit`, which have this type.
    unsafe { mem::transmute::<*const c_void, extern "C" fn(c_int) -> !>(original(index))(status) }
}

extern "C" fn immediate_exit(status: c_int) -> ! {
    end_process(status_after(await_watchdog(ExitKind::at_once()), status))
}

extern "C" fn quick_exit(status: c_int) -> ! {
    go_on_to(QUICK_EXIT, status_after(await_watchdog(ExitKind::at_once()), status))
}

extern "C" fn exit(status: c_int) -> ! {
    let is_saved = !is_in_handler() || await_watchdog(ExitKind::ExitFromHandler(status as u8));
    go_on_to(EXIT, status_after(is_saved, status))
}

/// Some of these functions take any number of arguments, so this keeps the registers and ends in a jump.
#[cfg(target_arch = "x86_64")]
// SAFETY: it restores each register that can hold an argument. Seven pushes align the stack for the call.
#[unsafe(naked)]
extern "C" fn exec<const INDEX: usize>() {
    extern "C" fn before(index: usize) -> *const c_void {
        await_watchdog(ExitKind::Exec);
        original(index)
    }
    std::arch::naked_asm!(
        "push rdi; push rsi; push rdx; push rcx; push r8; push r9; push rax",
        "mov edi, {index}",
        "call {before}",
        "mov r11, rax",
        "pop rax; pop r9; pop r8; pop rcx; pop rdx; pop rsi; pop rdi",
        "jmp r11",
        index = const INDEX,
        before = sym before,
    )
}

/// Does the work of `_exit`, whose import may have been redirected to us.
pub fn end_process(status: c_int) -> ! {
    loop {
        // SAFETY: it only ends the process.
        unsafe { libc::syscall(libc::SYS_exit_group, status) };
    }
}

/// The watchdog calls this. If the program waits to exit, it goes on after `save`, which returns whether it
/// succeeded.
pub fn serve(save: impl FnOnce(ExitKind) -> bool) {
    let requests = REQUESTS.load(SeqCst);
    if requests == ANSWERS.load(SeqCst) {
        return;
    }
    let kind = ExitKind::from_number(KIND.load(SeqCst));
    let is_saved = save(kind);
    IS_SAVED.store(is_saved, SeqCst);
    ANSWERS.store(requests, SeqCst);
    // The exit handlers of the program and of the driver would wait for that lock for ever.
    if let ExitKind::ExitFromHandler(status) = kind
        && malloc::is_stuck()
    {
        standard_streams::exit_with_all_flushed(status_after(is_saved, status.into()));
    }
}

unsafe extern "C" {
    fn on_exit(handler: extern "C" fn(c_int, *const c_void), argument: *const c_void) -> c_int;
}

/// Makes the program end with status 1, if it would have ended with 0.
pub fn fail_at_exit() {
    /// A forked child inherits the handler, but not the failure.
    static FAILED_PROCESS: OnceLock<u32> = OnceLock::new();

    extern "C" fn handler(status: c_int, _: *const c_void) {
        let new_status = status_after(FAILED_PROCESS.get() != Some(&std::process::id()), status);
        if new_status != status {
            // SAFETY: glibc lets a handler call it again, and goes on with the handlers that are left.
            unsafe { libc::exit(new_status) }
        }
    }

    if FAILED_PROCESS.set(std::process::id()).is_ok() {
        // SAFETY: the handler has the type that this calls for.
        unsafe { on_exit(handler, ptr::null()) };
    }
}

/// Calls `save` after the exit handlers that are registered from now on. The program fails if it does.
pub fn save_at_exit(save: fn() -> bool) {
    static SAVE: OnceLock<fn() -> bool> = OnceLock::new();

    extern "C" fn handler(status: c_int, _: *const c_void) {
        let Some(&save) = SAVE.get().filter(|_| signals::watchdog().is_some()) else { return };
        let new_status = status_after(std::panic::catch_unwind(save).unwrap_or(false), status);
        // The signal would have ended the program before it got here.
        if let Some(signal) = signals::termination() {
            signals::die_of(signal);
        }
        if new_status != status {
            // SAFETY: glibc lets a handler call it again, and goes on with the handlers that are left.
            unsafe { libc::exit(new_status) }
        }
    }

    if SAVE.set(save).is_ok() {
        // SAFETY: the handler has the type that this calls for.
        unsafe { on_exit(handler, ptr::null()) };
    }
}
