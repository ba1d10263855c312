//! The clocks and sleeps of libc, libstdc++ and SDL, on the virtual clock.
//!
//! Only the first thread has that clock. Libraries, such as OpenMP's, may call the program on others.

use std::cell::Cell;
use std::ffi::{c_int, c_uint, c_void};
use std::ptr;
use std::time::Duration;

use libc::{clockid_t, time_t, timespec, timeval};

use crate::base::message;
use crate::platform::clock;
use crate::platform::linux::linker::imports::{Imports, Replacement};

/// 2020-01-01 10:09:00 UTC, where the hands of a drawn clock are apart.
const FIRST_DATE: Duration = Duration::from_secs(1_577_873_340);
/// The uptime does not start at 0, which programs take for "never".
const FIRST_UPTIME: Duration = Duration::from_secs(1000);

thread_local! {
    static HAS_VIRTUAL_TIME: Cell<bool> = const { Cell::new(false) };
}

/// Puts the program's own clocks and sleeps on the virtual clock, for the calling thread.
pub fn give_program_the_clock() {
    // An interpreter loads us midway, and must not see its clocks jump.
    let Some(imports) = Imports::of_program().filter(Imports::has_gl) else { return };
    if imports.starts_threads() {
        // The first thread would not wait for the others, and timed waits would expire at once.
        clock::set_virtual(false);
        message::say("note: the program starts threads, so it keeps the real clock, and two runs may differ");
    } else {
        HAS_VIRTUAL_TIME.set(true);
        imports.redirect(&replacements());
    }
}

fn replacements() -> [Replacement; 18] {
    [
        ("time", time as _),
        ("clock", processor_clock as _),
        ("clock_gettime", clock_gettime as _),
        ("gettimeofday", gettimeofday as _),
        ("timespec_get", timespec_get as _),
        ("ftime", ftime as _),
        ("select", select as _),
        ("poll", poll as _),
        ("sleep", sleep as _),
        ("usleep", usleep as _),
        ("nanosleep", nanosleep as _),
        ("clock_nanosleep", clock_nanosleep as _),
        ("_ZNSt6chrono3_V212system_clock3nowEv", system_clock as _),
        ("_ZNSt6chrono3_V212steady_clock3nowEv", steady_clock as _),
        ("SDL_GetTicks", sdl_ticks as _),
        ("SDL_GetTicks64", sdl_ticks as _),
        ("SDL_GetPerformanceCounter", steady_clock as _),
        ("SDL_Delay", sdl_delay as _),
    ]
}

fn read(id: clockid_t) -> Duration {
    if !HAS_VIRTUAL_TIME.get() {
        let mut now = timespec { tv_sec: 0, tv_nsec: 0 };
        // SAFETY: the record is writable.
        unsafe { libc::clock_gettime(id, &mut now) };
        return duration(Some(&now)).unwrap_or_default();
    }
    clock::now_for_program();
    clock::elapsed()
        + match id {
            libc::CLOCK_REALTIME | libc::CLOCK_REALTIME_COARSE | libc::CLOCK_TAI => FIRST_DATE,
            libc::CLOCK_PROCESS_CPUTIME_ID | libc::CLOCK_THREAD_CPUTIME_ID => Duration::ZERO,
            _ => FIRST_UPTIME,
        }
}

fn wait(duration: Duration) -> c_int {
    if HAS_VIRTUAL_TIME.get() {
        clock::sleep_for_program(duration)
    } else {
        std::thread::sleep(duration)
    }
    0
}

fn duration(time: Option<&timespec>) -> Option<Duration> {
    let nanoseconds = u32::try_from(time?.tv_nsec).ok().filter(|&it| it < 1_000_000_000)?;
    Some(Duration::new(time?.tv_sec.try_into().ok()?, nanoseconds))
}

fn store<T>(place: Option<&mut T>, value: T) -> c_int {
    place.into_iter().zip([value]).for_each(|(place, value)| *place = value);
    0
}

extern "C" fn time(result: Option<&mut time_t>) -> time_t {
    let now = read(libc::CLOCK_REALTIME).as_secs() as time_t;
    store(result, now);
    now
}

extern "C" fn processor_clock() -> libc::clock_t {
    read(libc::CLOCK_PROCESS_CPUTIME_ID).as_micros() as _
}

extern "C" fn clock_gettime(id: clockid_t, result: Option<&mut timespec>) -> c_int {
    let now = read(id);
    store(result, timespec { tv_sec: now.as_secs() as _, tv_nsec: now.subsec_nanos() as _ })
}

extern "C" fn gettimeofday(result: Option<&mut timeval>, _zone: *mut c_void) -> c_int {
    let now = read(libc::CLOCK_REALTIME);
    store(result, timeval { tv_sec: now.as_secs() as _, tv_usec: now.subsec_micros() as _ })
}

extern "C" fn timespec_get(result: Option<&mut timespec>, base: c_int) -> c_int {
    clock_gettime(libc::CLOCK_REALTIME, result);
    base
}

/// `struct timeb`.
#[repr(C)]
struct OldTime {
    seconds: time_t,
    milliseconds: u16,
    zone_and_summer_time: [i16; 2],
}

extern "C" fn ftime(result: Option<&mut OldTime>) -> c_int {
    let now = read(libc::CLOCK_REALTIME);
    let (seconds, milliseconds) = (now.as_secs() as _, now.subsec_millis() as _);
    store(result, OldTime { seconds, milliseconds, zone_and_summer_time: [0; 2] })
}

/// A wait for no descriptor is a sleep. Any other is real, and takes virtual time too if nothing comes:
/// a loop that waits so until a time of the virtual clock would otherwise never end.
fn wait_for_descriptors(has_none: bool, limit: Option<Duration>, real: impl FnOnce() -> c_int) -> c_int {
    let Some(limit) = limit.filter(|limit| HAS_VIRTUAL_TIME.get() && !limit.is_zero()) else { return real() };
    let ready = if has_none { 0 } else { real() };
    if ready == 0 { wait(limit) } else { ready }
}

extern "C" fn select(
    count: c_int,
    reads: *mut libc::fd_set,
    writes: *mut libc::fd_set,
    errors: *mut libc::fd_set,
    limit: Option<&mut timeval>,
) -> c_int {
    let time = limit.as_ref().and_then(|it| {
        Duration::from_secs(it.tv_sec.try_into().ok()?)
            .checked_add(Duration::from_micros(it.tv_usec.try_into().ok()?))
    });
    let has_none = count == 0 || [reads, writes, errors].iter().all(|set| set.is_null());
    let place = limit.map_or(ptr::null_mut(), ptr::from_mut);
    // SAFETY: the program vouches for the arguments, as it would to libc.
    let ready =
        wait_for_descriptors(has_none, time, || unsafe { libc::select(count, reads, writes, errors, place) });
    if ready == 0 {
        // SAFETY: it is null or came from a reference. Linux leaves there the time that remains.
        store(unsafe { place.as_mut() }, timeval { tv_sec: 0, tv_usec: 0 });
    }
    ready
}

extern "C" fn poll(descriptors: *mut libc::pollfd, count: libc::nfds_t, milliseconds: c_int) -> c_int {
    let time = u64::try_from(milliseconds).ok().map(Duration::from_millis);
    // SAFETY: the program vouches for the arguments, as it would to libc.
    wait_for_descriptors(count == 0, time, || unsafe { libc::poll(descriptors, count, milliseconds) })
}

extern "C" fn sleep(seconds: c_uint) -> c_int {
    wait(Duration::from_secs(seconds.into()))
}

extern "C" fn usleep(microseconds: c_uint) -> c_int {
    wait(Duration::from_micros(microseconds.into()))
}

extern "C" fn nanosleep(time: Option<&timespec>, _rest: *mut timespec) -> c_int {
    // SAFETY: errno is this thread's own.
    let refuse = || unsafe { *libc::__errno_location() = libc::EINVAL };
    duration(time).ok_or_else(refuse).map_or(-1, wait)
}

extern "C" fn clock_nanosleep(
    id: clockid_t,
    flags: c_int,
    time: Option<&timespec>,
    _rest: *mut timespec,
) -> c_int {
    let from = if flags & libc::TIMER_ABSTIME == 0 { Duration::ZERO } else { read(id) };
    duration(time).map_or(libc::EINVAL, |time| wait(time.saturating_sub(from)))
}

extern "C" fn system_clock() -> i64 {
    read(libc::CLOCK_REALTIME).as_nanos() as _
}

extern "C" fn steady_clock() -> i64 {
    read(libc::CLOCK_MONOTONIC).as_nanos() as _
}

/// `SDL_GetTicks` takes the lower half of the register.
extern "C" fn sdl_ticks() -> u64 {
    read(libc::CLOCK_MONOTONIC).saturating_sub(FIRST_UPTIME).as_millis() as _
}

extern "C" fn sdl_delay(milliseconds: u32) {
    wait(Duration::from_millis(milliseconds.into()));
}
