//! `--screenshot` and `--record`.
//!
//! Invariant: each picture is copied as it goes on show. So the last one can be saved by any thread, when the
//! window is gone or the program has crashed.

mod animation;
mod picture;
mod recorder;

use std::ops::{Deref, DerefMut};
use std::path::Path;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError, TryLockError, Weak};
use std::{env, io};

use glam::UVec2;
pub use picture::{Picture, UNNOTICEABLE, save_png};

use self::recorder::Recorder;
use crate::base::{memory, message, poll};
use crate::platform::clock;
use crate::platform::process::{BlockedSignals, CHECKED_BY_COMMAND, ExpectedFile};
use crate::queue::CanvasId;
use crate::render::{Device, Renderer};
use crate::tools::{finding, options};

struct Pictures {
    /// The one of our own windows that the pictures are taken of.
    window: Option<(CanvasId, Weak<Device>)>,
    last: Option<Picture>,
    /// Whether there has been a picture since, which there was no memory to read.
    is_last_outdated: bool,
    /// Whether the screenshot of `last` was written, once that has been tried.
    is_saved: Option<bool>,
    recorder: Recorder,
}

static PICTURES: Mutex<Pictures> = Mutex::new(Pictures::NONE);

static SCREENSHOT: LazyLock<Option<ExpectedFile>> =
    LazyLock::new(|| options::get().screenshot().map(ExpectedFile::new));
static RECORDING: LazyLock<Option<ExpectedFile>> =
    LazyLock::new(|| options::get().record().map(ExpectedFile::new));
static IS_CHECKED_BY_COMMAND: LazyLock<bool> = LazyLock::new(|| env::var_os(CHECKED_BY_COMMAND).is_some());

/// A signal handler that ended the program while this was held would find a picture half written.
struct Locked {
    pictures: MutexGuard<'static, Pictures>,
    _signals: BlockedSignals,
}

impl Deref for Locked {
    type Target = Pictures;

    fn deref(&self) -> &Pictures {
        &self.pictures
    }
}

impl DerefMut for Locked {
    fn deref_mut(&mut self) -> &mut Pictures {
        &mut self.pictures
    }
}

fn lock() -> Locked {
    Locked {
        _signals: BlockedSignals::begin(),
        pictures: PICTURES.lock().unwrap_or_else(PoisonError::into_inner),
    }
}

/// This runs at the start, so that the files of an earlier run cannot pass for those of this one.
pub fn note_earlier_files() {
    LazyLock::force(&SCREENSHOT);
    LazyLock::force(&RECORDING);
    LazyLock::force(&IS_CHECKED_BY_COMMAND);
}

pub fn is_wanted() -> bool {
    options::get().screenshot().is_some() || is_recording()
}

pub fn is_recording() -> bool {
    options::get().record().is_some()
}

/// Forgets the pictures so far, because both files are to show the windows of another session.
pub fn start_again() {
    *lock() = Pictures::NONE;
}

/// Chooses the window that the screenshot and the recording show.
pub fn choose_window(canvas: CanvasId, device: &Arc<Device>) {
    lock().window = Some((canvas, Arc::downgrade(device)));
}

/// The screen's hook. It keeps the picture that is about to go on show, if that is the chosen window's.
pub fn keep_presented(renderer: &mut Renderer, canvas: CanvasId) {
    let is_chosen = lock().window.as_ref().is_some_and(|(window, _)| *window == canvas);
    if is_chosen && let Some(picture) = read_back(renderer.size_of(canvas), renderer.picture(canvas)) {
        keep(picture);
    }
}

/// The picture that was read from the driver. If there was no memory for it, an earlier one must not pass for it.
pub fn read_back(size: UVec2, pixels: crate::Result<Vec<[u8; 4]>>) -> Option<Picture> {
    if pixels.is_err() {
        message::warn_once("picture", "there is not enough memory to read the window's picture");
        let mut pictures = lock();
        (pictures.is_last_outdated, pictures.is_saved) = (true, None);
    }
    Some(Picture { size, pixels: pixels.ok()? })
}

/// Takes note of what the window shows now.
pub fn keep(picture: Picture) {
    // The moment at which flushed drawing is presented depends on the real clock, and a virtual run must not.
    take(picture, !clock::is_virtual());
}

/// Works like [`keep`], at a moment that every run of the program has, so that recordings repeat.
pub fn record(picture: Picture) {
    take(picture, true);
}

fn take(picture: Picture, is_recorded: bool) {
    let mut pictures = lock();
    if is_recorded && let Some(path) = options::get().record() {
        pictures.recorder.add(path, &picture);
    }
    let earlier = pictures.last.replace(picture);
    (pictures.is_last_outdated, pictures.is_saved) = (false, None);
    // Freeing it can block, if a signal has stopped the program's thread inside malloc.
    drop((pictures, earlier));
}

/// Returns whether all went well.
pub fn save_screenshot() -> bool {
    lock().save_screenshot()
}

/// Writes both files. Returns whether they, and the report, are as the options ask.
pub fn finish() -> bool {
    (!is_wanted() || lock().finish()) && !finding::is_report_stale()
}

/// Whether [`finish`] would not wait for ever, as it would for a call that a signal has interrupted.
pub fn becomes_unlocked() -> bool {
    poll::wait_until(|| !matches!(PICTURES.try_lock(), Err(TryLockError::WouldBlock)))
}

/// The watchdog calls this to give what was flushed so many seconds to go on show. Returns whether there is a
/// picture.
pub fn await_last_picture(seconds: u32) -> bool {
    let device = lock().window.as_ref().and_then(|(_, device)| device.upgrade());
    device.iter().for_each(|device| _ = (0..seconds).any(|_| device.wait_until_shown()));
    lock().last.is_some()
}

/// Works like [`finish`], for a program that is about to be ended. No later picture is kept.
pub fn finish_from_watchdog() {
    await_last_picture(1);
    let mut pictures = lock();
    pictures.finish();
    std::mem::forget(pictures);
}

impl Pictures {
    const NONE: Self = Self {
        window: None,
        last: None,
        is_last_outdated: false,
        is_saved: None,
        recorder: Recorder::Waiting,
    };

    /// `None` if there is a picture. Having none is no fault if another process of the run answers for the file.
    fn lack_of_picture(&self, file: &ExpectedFile) -> Option<io::Result<()>> {
        match &self.last {
            Some(_) => None,
            None if self.is_last_outdated => Some(Err(io::Error::other(memory::EXHAUSTED))),
            None if *IS_CHECKED_BY_COMMAND || file.is_saved() => Some(Ok(())),
            None => Some(Err(io::Error::other(format!("the program showed no frame{}", file.remark())))),
        }
    }

    fn write_last(&self, path: &Path) -> io::Result<()> {
        let picture = self.last.as_ref().filter(|_| !self.is_last_outdated);
        picture.ok_or(io::Error::other(memory::EXHAUSTED))?.save_png(path)
    }

    fn save_screenshot(&mut self) -> bool {
        let Some(file) = &*SCREENSHOT else { return true };
        let is_saved = self.is_saved.unwrap_or_else(|| {
            let outcome = self.lack_of_picture(file).unwrap_or_else(|| self.write_last(&file.path));
            outcome.inspect_err(|cause| message::unwritten("screenshot", &file.path, cause)).is_ok()
        });
        *self.is_saved.insert(is_saved)
    }

    fn save_recording(&mut self) -> bool {
        let Some(file) = &*RECORDING else { return true };
        self.last.iter().for_each(|picture| self.recorder.add(&file.path, picture));
        if matches!(self.recorder, Recorder::Waiting) {
            match self.lack_of_picture(file) {
                Some(Err(cause)) => self.recorder.fail(&file.path, cause),
                _ => return true,
            }
        }
        self.recorder.finish(&file.path)
    }

    fn finish(&mut self) -> bool {
        self.save_screenshot() & self.save_recording()
    }
}
