//! Holds back what could be said of a blank window, until it is clear that the window stays blank.
//!
//! An animation may start empty, and a user may look away from a scene. Neither is a mistake.

use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::finding::{Code, Finding};
use crate::options::{self, Explain};
use crate::render::CanvasId;
use crate::{clock, report};

const PATIENCE: Duration = Duration::from_secs(2);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Moment {
    Running,
    /// Nothing more is due to be drawn until the user does something.
    Resting,
    /// Seen from another thread, which cannot tell whether the program rests.
    Stalled,
    End,
}

struct Suspicion {
    /// By the program's clock.
    blank_since: Instant,
    last_frame: Instant,
    findings: Vec<Finding>,
}

#[derive(Default)]
struct Windows {
    blank: FxHashMap<CanvasId, Suspicion>,
    have_shown: FxHashSet<CanvasId>,
    has_spoken: bool,
}

fn windows() -> MutexGuard<'static, Windows> {
    static WINDOWS: LazyLock<Mutex<Windows>> = LazyLock::new(Mutex::default);
    WINDOWS.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn is_hint_possible() -> bool {
    let windows = windows();
    windows.have_shown.is_empty() && !windows.has_spoken
}

pub fn has_shown(window: CanvasId) -> bool {
    windows().have_shown.contains(&window)
}

/// After each frame. `None` if it shows something, and otherwise the reasons why it does not.
pub fn note(window: CanvasId, reasons: Option<Vec<Finding>>) {
    let mut windows = windows();
    let blank_since = windows.blank.remove(&window).map_or_else(clock::now, |earlier| earlier.blank_since);
    match reasons {
        Some(findings) => {
            _ = windows.blank.insert(window, Suspicion { blank_since, last_frame: Instant::now(), findings })
        }
        None => _ = windows.have_shown.insert(window),
    }
}

/// After a blank frame whose cause has been named.
pub fn dismiss(window: CanvasId) {
    windows().blank.remove(&window);
}

/// Says what has become certain.
pub fn settle(moment: Moment) {
    let explain = options::get().explain;
    if explain == Explain::Off {
        return;
    }
    let Windows { blank, have_shown, has_spoken } = &mut *windows();
    let is_certain = |window: &CanvasId, suspicion: &mut Suspicion| match moment {
        Moment::Resting => true,
        _ if have_shown.contains(window) => false,
        Moment::Running => clock::now() >= suspicion.blank_since + PATIENCE,
        Moment::Stalled => suspicion.last_frame.elapsed() >= PATIENCE,
        Moment::End => true,
    };
    // An empty window beside others, or one that the user has emptied, needs no explaining.
    let is_worth_saying = |finding: &Finding| {
        have_shown.is_empty()
            || !matches!(
                finding.code,
                Code::NothingDrawn | Code::WaitingForInput | Code::ClearedAfterDrawing | Code::Hidden
            )
    };
    for (_, Suspicion { findings, .. }) in blank.extract_if(is_certain) {
        let is_first = have_shown.is_empty() && !std::mem::replace(has_spoken, true);
        if is_first && explain == Explain::Hint {
            report::say("hint: the window is blank; run again with --explain to learn why");
        } else if is_first && findings.is_empty() {
            report::say("note: the window is blank, and --explain finds no cause");
        }
        findings.into_iter().filter(is_worth_saying).for_each(Finding::publish);
    }
}
