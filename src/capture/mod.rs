//! `--screenshot` and `--record`.
//!
//! Each picture is copied as it goes on show. So the last one can be saved by any thread, when the
//! window is gone or the program has crashed.

mod animation;
mod picture;
mod recorder;

use std::io;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, TryLockError, Weak};

use glam::UVec2;
pub use picture::{Picture, UNNOTICEABLE, save_png};

use self::picture::claim_pixels;
use self::recorder::Recorder;
use crate::render::{CanvasId, Device};
use crate::{clock, finding, memory, options, poll, report};

struct Capture {
    /// Which of our own windows is captured.
    subject: Option<(CanvasId, Weak<Device>)>,
    last: Option<Picture>,
    /// Whether there has been a picture since, which there was no memory to read.
    is_last_outdated: bool,
    /// Whether the screenshot of `last` was written, once that has been tried.
    is_saved: Option<bool>,
    recorder: Recorder,
}

static CAPTURE: Mutex<Capture> = Mutex::new(Capture {
    subject: None,
    last: None,
    is_last_outdated: false,
    is_saved: None,
    recorder: Recorder::Waiting,
});

fn lock() -> MutexGuard<'static, Capture> {
    CAPTURE.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn is_wanted() -> bool {
    options::get().screenshot.is_some() || is_recording()
}

pub fn is_recording() -> bool {
    options::get().record.is_some()
}

pub fn follow(canvas: CanvasId, device: &Arc<Device>) {
    lock().subject = Some((canvas, Arc::downgrade(device)));
}

pub fn follows(canvas: CanvasId) -> bool {
    is_wanted() && lock().subject.as_ref().is_some_and(|(subject, _)| *subject == canvas)
}

/// Before a picture is read back. If there is no room, an earlier one must not pass for it.
pub fn has_room_for(size: UVec2) -> bool {
    let has_room = claim_pixels(size, 8).is_ok();
    if !has_room {
        report::warn_once("picture", "there is not enough memory to read the window's picture");
        let mut capture = lock();
        (capture.is_last_outdated, capture.is_saved) = (true, None);
    }
    has_room
}

/// Takes note of what the window shows now.
pub fn keep(picture: Picture) {
    // When flushed drawing is presented depends on the real clock, which a virtual run must not.
    take(picture, !clock::is_virtual());
}

/// As [`keep`], at a moment that every run of the program has, so that recordings repeat.
pub fn record(picture: Picture) {
    take(picture, true);
}

fn take(picture: Picture, is_recorded: bool) {
    let mut capture = lock();
    if is_recorded && let Some(path) = &options::get().record {
        capture.recorder.add(path, &picture);
    }
    (capture.last, capture.is_last_outdated, capture.is_saved) = (Some(picture), false, None);
}

/// Returns whether all went well.
pub fn save_screenshot() -> bool {
    lock().save_screenshot()
}

/// Writes both files. Returns whether they, and the report, are as the options ask.
pub fn finish() -> bool {
    lock().finish() && !finding::is_report_stale()
}

/// Whether [`finish`] would not wait for ever, as it would for a call that a signal has interrupted.
pub fn comes_to_rest() -> bool {
    poll::comes_true(|| !matches!(CAPTURE.try_lock(), Err(TryLockError::WouldBlock)))
}

/// As [`finish`], from another thread than the program's, which is about to be ended. No more is captured.
pub fn rescue() {
    let device = lock().subject.as_ref().and_then(|(_, device)| device.upgrade());
    device.iter().for_each(|device| _ = device.wait_until_shown());
    let mut capture = lock();
    capture.finish();
    std::mem::forget(capture);
}

impl Capture {
    fn save_screenshot(&mut self) -> bool {
        let Some(path) = &options::get().screenshot else { return true };
        *self.is_saved.get_or_insert_with(|| {
            let saved = match &self.last {
                _ if self.is_last_outdated => Err(io::Error::other(memory::EXHAUSTED)),
                Some(picture) => picture.save_png(path),
                None => Err(io::Error::other("the program showed no frame")),
            };
            saved.inspect_err(|cause| report::unwritten("screenshot", path, cause)).is_ok()
        })
    }

    fn finish(&mut self) -> bool {
        let is_recorded = options::get().record.as_ref().is_none_or(|path| {
            self.last.iter().for_each(|picture| self.recorder.add(path, picture));
            self.recorder.finish(path)
        });
        self.save_screenshot() && is_recorded
    }
}
