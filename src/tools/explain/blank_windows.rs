//! Holds back what could be said of a blank window, until it is clear that the window stays blank.
//!
//! An animation may start empty, and a user may look away from a scene. Neither is a mistake.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::message;
use crate::platform::clock;
use crate::queue::CanvasId;
use crate::tools::finding::{Code, Finding};
use crate::tools::options::{self, Explain};

/// A running program whose window is blank for this long is not merely starting.
const LEAST_BLANK_TIME: Duration = Duration::from_secs(2);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Moment {
    Running,
    /// Nothing more is due to be drawn until the user does something.
    WaitingForUser,
    /// The watchdog asks. It cannot tell whether the program waits for the user.
    Stalled,
    End,
}

struct BlankWindow {
    /// When the window became blank, by the program's clock.
    blank_since: Instant,
    last_frame: Instant,
    findings: Vec<Finding>,
}

/// Whether a window has shown something, or has been called blank.
static IS_DECIDED: AtomicBool = AtomicBool::new(false);

#[derive(Default)]
struct Windows {
    blank: FxHashMap<CanvasId, BlankWindow>,
    have_shown: FxHashSet<CanvasId>,
}

fn windows() -> MutexGuard<'static, Windows> {
    static WINDOWS: LazyLock<Mutex<Windows>> = LazyLock::new(Mutex::default);
    WINDOWS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Whether an option asks about blank windows, and no window has shown anything or been called blank yet.
pub fn is_undecided() -> bool {
    options::get().explain != Explain::Off && !IS_DECIDED.load(Relaxed)
}

pub fn note_not_blank(window: CanvasId) {
    note(window, None);
}

pub fn has_shown(window: CanvasId) -> bool {
    windows().have_shown.contains(&window)
}

/// Takes note of a frame. `reasons` is `None` if it shows something, and otherwise says why it does not.
pub fn note(window: CanvasId, reasons: Option<Vec<Finding>>) {
    let mut windows = windows();
    let blank_since = windows.blank.remove(&window).map_or_else(clock::now, |earlier| earlier.blank_since);
    match reasons {
        Some(findings) => {
            _ = windows
                .blank
                .insert(window, BlankWindow { blank_since, last_frame: Instant::now(), findings })
        }
        None => {
            windows.have_shown.insert(window);
            IS_DECIDED.store(true, Relaxed);
        }
    }
}

/// Forgets a blank frame whose cause has been named already.
pub fn dismiss(window: CanvasId) {
    windows().blank.remove(&window);
}

/// Publishes the findings about windows that are now certain to stay blank.
pub fn publish(moment: Moment) {
    let explain = options::get().explain;
    if explain == Explain::Off {
        return;
    }
    let Windows { blank, have_shown } = &mut *windows();
    let is_certain = |window: &CanvasId, blank: &mut BlankWindow| match moment {
        Moment::WaitingForUser => true,
        _ if have_shown.contains(window) => false,
        Moment::Running => clock::now() >= blank.blank_since + LEAST_BLANK_TIME,
        Moment::Stalled => blank.last_frame.elapsed() >= LEAST_BLANK_TIME,
        Moment::End => true,
    };
    let is_worth_saying = |window: CanvasId, code: Code| match code {
        // An empty window beside others, or one that the user has emptied, needs no explaining.
        Code::NothingDrawn | Code::WaitingForInput | Code::ClearedAfterDrawing | Code::Hidden => {
            have_shown.is_empty()
        }
        // What has been seen may well leave the view.
        Code::BehindCamera | Code::BeyondFarPlane | Code::OutsideView => !have_shown.contains(&window),
        _ => true,
    };
    for (window, BlankWindow { findings, .. }) in blank.extract_if(is_certain) {
        let is_first = !IS_DECIDED.swap(true, Relaxed);
        if is_first && explain == Explain::Hint {
            message::say("hint: the window is blank; run again with --explain to learn why");
        } else if is_first && findings.is_empty() {
            message::say("note: the window is blank, and --explain finds no cause");
        }
        findings
            .into_iter()
            .filter(|finding| is_worth_saying(window, finding.code))
            .for_each(Finding::publish);
    }
}
