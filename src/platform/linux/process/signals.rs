//! Signal handlers. Each only takes notes and wakes the watchdog, whose thread may allocate and take locks.

use std::ffi::{c_int, c_void};
use std::ops::Range;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicI32, AtomicPtr, AtomicU64, AtomicUsize};
use std::thread::{self, Thread};
use std::time::{Duration, Instant};
use std::{mem, process, ptr};

use super::exits::end_process;
use super::walk_stack;
use crate::platform::process::Stack;

const CRASHES: [c_int; 5] = [libc::SIGSEGV, libc::SIGBUS, libc::SIGFPE, libc::SIGILL, libc::SIGABRT];
/// The other signals that commonly end a program: from a user, a runner, a closed pipe, `alarm` or `ulimit -t`.
pub(super) const TERMINATING_SIGNALS: [c_int; 9] = [
    libc::SIGINT,
    libc::SIGTERM,
    libc::SIGHUP,
    libc::SIGQUIT,
    libc::SIGUSR1,
    libc::SIGUSR2,
    libc::SIGPIPE,
    libc::SIGALRM,
    libc::SIGXCPU,
];
/// A handler needs a stack of its own to report that the program's is full.
const HANDLER_STACK_BYTES: usize = 256 << 10;
/// The kernel leaves at least this much unmapped below a stack.
const STACK_GAP: usize = 120 << 20;
/// The watchdog may need a lock that the crashed thread holds, and then the finding is given up.
const TIME_TO_PUBLISH: Duration = Duration::from_secs(5);
const TIME_TO_END: Duration = Duration::from_secs(2);
const TIME_FOR_SAMPLE: Duration = Duration::from_millis(500);
/// A crash inside the driver lies far from the program's call.
const DEPTH: usize = 96;

struct Installation {
    process: u32,
    program_thread: libc::pthread_t,
    below_stack: Range<usize>,
    watchdog: Thread,
    start: Instant,
}

/// The pointer is null or leaked. A forked child that draws replaces its parent's.
static INSTALLATION: AtomicPtr<Installation> = AtomicPtr::new(ptr::null_mut());
static CRASH: AtomicI32 = AtomicI32::new(0);
static CRASHED_THREAD: AtomicUsize = AtomicUsize::new(0);
static FAULT_ADDRESS: AtomicUsize = AtomicUsize::new(0);
static TERMINATION: AtomicI32 = AtomicI32::new(0);
static TERMINATION_MILLISECONDS: AtomicU64 = AtomicU64::new(0);
static MAY_GO_ON: AtomicBool = AtomicBool::new(true);
static TRACE: [AtomicUsize; DEPTH] = [const { AtomicUsize::new(0) }; DEPTH];
static TRACE_LEN: AtomicUsize = AtomicUsize::new(0);
static IS_TRACED: AtomicBool = AtomicBool::new(false);
static IS_CRASH_PUBLISHED: AtomicBool = AtomicBool::new(false);

pub struct Crash {
    pub signal: c_int,
    /// The address that was read or written, if the crash is a memory fault.
    pub address: Option<usize>,
    pub is_stack_full: bool,
    pub stack: Stack,
}

type Handler = extern "C" fn(c_int, &libc::siginfo_t, *mut c_void);

/// Installs the handlers. The program's thread has to call this.
pub fn catch(watchdog: Thread, catches_terminations: bool) {
    // SAFETY: it has no preconditions.
    let program_thread = unsafe { libc::pthread_self() };
    let bottom = bottom_of_stack(program_thread);
    let below_stack = bottom.saturating_sub(STACK_GAP)..bottom + HANDLER_STACK_BYTES;
    let installation =
        Installation { process: process::id(), program_thread, below_stack, watchdog, start: Instant::now() };
    INSTALLATION.store(Box::leak(Box::new(installation)), SeqCst);
    provide_handler_stack();
    // The unwinder sets itself up when it is first used.
    Stack::here();
    CRASHES.iter().for_each(|&signal| _ = install(signal, on_crash, libc::SA_NODEFER));
    for &signal in TERMINATING_SIGNALS.iter().filter(|_| catches_terminations) {
        install(signal, on_termination, 0);
    }
}

fn handler_of(signal: c_int) -> usize {
    // SAFETY: zeros are a valid record, which this only fills in.
    unsafe {
        let mut action: libc::sigaction = mem::zeroed();
        libc::sigaction(signal, ptr::null(), &mut action);
        action.sa_sigaction
    }
}

/// Leaves a signal that is handled or ignored already, as by a sanitizer. Returns whether it is ours now.
fn install(signal: c_int, handler: Handler, flags: c_int) -> bool {
    let handler = handler as usize;
    if handler_of(signal) != libc::SIG_DFL {
        return handler_of(signal) == handler;
    }
    // SAFETY: zeros are a valid record, and the handler has the type that SA_SIGINFO calls for.
    unsafe {
        let mut action: libc::sigaction = mem::zeroed();
        action.sa_sigaction = handler;
        action.sa_flags = flags | libc::SA_SIGINFO | libc::SA_ONSTACK | libc::SA_RESTART;
        libc::sigaction(signal, &action, ptr::null_mut()) == 0
    }
}

fn bottom_of_stack(thread: libc::pthread_t) -> usize {
    let (mut bottom, mut size) = (ptr::null_mut(), 0);
    // SAFETY: the thread is alive, and the record is used only if it was filled in.
    unsafe {
        let mut attributes = mem::zeroed();
        if libc::pthread_getattr_np(thread, &mut attributes) == 0 {
            libc::pthread_attr_getstack(&attributes, &mut bottom, &mut size);
            libc::pthread_attr_destroy(&mut attributes);
        }
    }
    bottom.addr()
}

fn provide_handler_stack() {
    static mut MEMORY: [u8; HANDLER_STACK_BYTES] = [0; HANDLER_STACK_BYTES];
    let ours = libc::stack_t { ss_sp: (&raw mut MEMORY).cast(), ss_flags: 0, ss_size: HANDLER_STACK_BYTES };
    // SAFETY: this runs once in a process, so the memory serves one thread. Zeros are a valid record.
    unsafe {
        let mut present: libc::stack_t = mem::zeroed();
        if libc::sigaltstack(ptr::null(), &mut present) == 0 && present.ss_flags & libc::SS_DISABLE != 0 {
            libc::sigaltstack(&ours, ptr::null_mut());
        }
    }
}

/// `None` in a child that the program has forked, which has no watchdog.
fn installation() -> Option<&'static Installation> {
    // SAFETY: an installation is never changed or freed.
    unsafe { INSTALLATION.load(SeqCst).as_ref() }.filter(|installation| installation.process == process::id())
}

pub(super) fn watchdog() -> Option<&'static Thread> {
    installation().map(|installation| &installation.watchdog)
}

fn trace() {
    TRACE_LEN.store(0, SeqCst);
    walk_stack(&mut |address| {
        TRACE[TRACE_LEN.load(SeqCst) % DEPTH].store(address, SeqCst);
        TRACE_LEN.fetch_add(1, SeqCst) + 1 < DEPTH
    });
}

fn traced() -> Stack {
    Stack(TRACE.iter().take(TRACE_LEN.load(SeqCst)).map(|address| address.load(SeqCst)).collect())
}

/// Returns whether the condition came true in time. A signal handler may call this.
pub(super) fn await_condition(condition: impl Fn() -> bool, limit: Duration) -> bool {
    let mut checks = 0..limit.as_millis();
    while !condition() && checks.next().is_some() {
        thread::sleep(Duration::from_millis(1));
    }
    condition()
}

fn await_flag(flag: &AtomicBool, limit: Duration) -> bool {
    await_condition(|| flag.load(SeqCst), limit)
}

extern "C" fn on_crash(signal: c_int, info: &libc::siginfo_t, _: *mut c_void) {
    let Some(installation) = installation() else { die_of(signal) };
    // SAFETY: neither has preconditions. The address means something only if the kernel sent the signal.
    let (thread, address) = unsafe { (libc::pthread_self() as usize, info.si_addr().addr()) };
    if CRASHED_THREAD.compare_exchange(0, thread, SeqCst, SeqCst).is_ok() {
        IS_TRACED.store(false, SeqCst);
        FAULT_ADDRESS.store(
            if info.si_code > 0 && info.si_code != libc::SI_KERNEL { address } else { usize::MAX },
            SeqCst,
        );
        CRASH.store(signal, SeqCst);
        // A ruined stack makes this fault too. That leads here again, with the frames found so far.
        trace();
    }
    if CRASHED_THREAD.load(SeqCst) == thread {
        IS_TRACED.store(true, SeqCst);
        installation.watchdog.unpark();
    }
    await_flag(&IS_CRASH_PUBLISHED, TIME_TO_PUBLISH);
    die_of(CRASH.load(SeqCst));
}

extern "C" fn on_termination(signal: c_int, _: &libc::siginfo_t, _: *mut c_void) {
    let Some(installation) = installation() else { die_of(signal) };
    // A signal to the process group comes twice, if the command passes it on. A user who insists takes longer.
    let now = installation.start.elapsed().as_millis() as u64;
    if TERMINATION.swap(signal, SeqCst) == 0 {
        TERMINATION_MILLISECONDS.store(now, SeqCst);
    } else if now > TERMINATION_MILLISECONDS.load(SeqCst) + TIME_TO_END.as_millis() as u64 {
        die_of(signal);
    }
    installation.watchdog.unpark();
}

extern "C" fn on_sample(_: c_int, _: &libc::siginfo_t, _: *mut c_void) {
    if CRASH.load(SeqCst) == 0 {
        trace();
        IS_TRACED.store(true, SeqCst);
        await_flag(&MAY_GO_ON, TIME_TO_END);
    }
}

/// The program's thread waits until [`let_crash_go_on`].
pub fn crash() -> Option<Crash> {
    let signal = Some(CRASH.load(SeqCst)).filter(|&signal| signal != 0 && IS_TRACED.load(SeqCst))?;
    let is_of_memory = matches!(signal, libc::SIGSEGV | libc::SIGBUS);
    let address = Some(FAULT_ADDRESS.load(SeqCst)).filter(|&address| is_of_memory && address != usize::MAX);
    let is_stack_full =
        address.zip(installation()).is_some_and(|(address, it)| it.below_stack.contains(&address));
    Some(Crash { signal, address, is_stack_full, stack: traced() })
}

pub fn let_crash_go_on() {
    IS_CRASH_PUBLISHED.store(true, SeqCst);
}

/// The signal by which someone has asked the program to end.
pub fn termination() -> Option<c_int> {
    Some(TERMINATION.load(SeqCst)).filter(|&signal| signal != 0)
}

/// The stack of the program's thread now. It is empty if that thread does not answer.
pub fn sample() -> Stack {
    // Programs count theirs from the lowest, and valgrind takes the highest.
    let signal = libc::SIGRTMAX() - 2;
    let Some(installation) = installation().filter(|_| install(signal, on_sample, 0)) else {
        return Stack::default();
    };
    IS_TRACED.store(false, SeqCst);
    // SAFETY: the process ends with that thread, unless it calls `pthread_exit`, which leaves its record.
    unsafe { libc::pthread_kill(installation.program_thread, signal) };
    if await_flag(&IS_TRACED, TIME_FOR_SAMPLE) { traced() } else { Stack::default() }
}

/// Works like [`sample`], and the thread stays there, so that it cannot end the process with a status of its
/// own. It goes on after a while, as it may hold a lock that the watchdog needs.
pub fn halt() -> Stack {
    MAY_GO_ON.store(false, SeqCst);
    sample()
}

pub(super) fn set_of(signals: impl IntoIterator<Item = c_int>) -> libc::sigset_t {
    // SAFETY: zeros are an empty set, and a number that is no signal is refused.
    unsafe {
        let mut set = mem::zeroed();
        signals.into_iter().for_each(|signal| _ = libc::sigaddset(&mut set, signal));
        set
    }
}

/// Blocks these signals on the calling thread.
pub(super) fn block(signals: &libc::sigset_t) {
    // SAFETY: the set is readable.
    unsafe { libc::pthread_sigmask(libc::SIG_BLOCK, signals, ptr::null_mut()) };
}

/// A thread of ours calls this, because the program's signals are meant for its own threads.
pub fn block_all() {
    block(&set_of(1..libc::SIGRTMAX()));
}

/// While this value lives, the program's handlers do not interrupt this thread. One of them may end the program.
pub struct BlockedSignals(libc::sigset_t);

impl BlockedSignals {
    pub fn begin() -> Self {
        // Other signals go on working, so that Ctrl-C still ends a write that is stuck.
        let is_programs = |&signal: &c_int| {
            ![libc::SIG_DFL, libc::SIG_IGN, on_termination as Handler as usize].contains(&handler_of(signal))
        };
        let (postponed, mut earlier) =
            (set_of(TERMINATING_SIGNALS.into_iter().filter(is_programs)), set_of([]));
        // SAFETY: one set is readable, and the other writable.
        unsafe { libc::pthread_sigmask(libc::SIG_BLOCK, &postponed, &mut earlier) };
        Self(earlier)
    }
}

impl Drop for BlockedSignals {
    fn drop(&mut self) {
        // A thread of ours keeps them blocked, or it would be handed those that the program's thread postpones.
        if !thread::current().name().is_some_and(|name| name.starts_with("glassic-")) {
            // SAFETY: the set is readable.
            unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, &self.0, ptr::null_mut()) };
        }
    }
}

/// Ends the process as the signal would have without us.
pub fn die_of(signal: c_int) -> ! {
    // SAFETY: each of these may be called anywhere, even in a handler.
    unsafe {
        libc::signal(signal, libc::SIG_DFL);
        libc::pthread_sigmask(libc::SIG_UNBLOCK, &set_of([signal]), ptr::null_mut());
        libc::raise(signal);
    }
    end_process(128 + signal)
}
