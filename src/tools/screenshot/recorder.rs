//! `--record`: feeds the animation, and tells how far it has come.

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::time::{Duration, Instant};

use super::Picture;
use super::animation::Animation;
use crate::base::message;
use crate::platform::clock;

/// The time between two lines of progress: on a terminal, where each replaces the last, and in a log.
const PROGRESS_INTERVALS: [Duration; 2] = [Duration::from_millis(200), Duration::from_secs(5)];

#[allow(clippy::large_enum_variant, reason = "there is only one, and finishing it must free no box")]
pub enum Recorder {
    Waiting,
    Recording { animation: Animation, last_progress: Option<Instant> },
    Ended { is_saved: bool },
}

impl Recorder {
    pub fn add(&mut self, path: &Path, picture: &Picture) {
        let now = clock::elapsed();
        let outcome = match self {
            Self::Waiting => Animation::new(path, picture, now)
                .map(|animation| *self = Self::Recording { animation, last_progress: None }),
            Self::Recording { animation, last_progress } => {
                animation.add(picture, now).map(|()| show_progress(animation, last_progress))
            }
            Self::Ended { .. } => Ok(()),
        };
        outcome.unwrap_or_else(|cause| self.fail(path, cause));
    }

    /// Returns whether the file is there.
    pub fn finish(&mut self, path: &Path) -> bool {
        let outcome = match std::mem::replace(self, Self::Ended { is_saved: true }) {
            Self::Recording { animation, .. } => animation.finish(clock::elapsed()),
            earlier => {
                *self = earlier;
                return matches!(self, Self::Ended { is_saved: true });
            }
        };
        match outcome {
            Ok((frames, length)) => {
                erase_progress();
                message::say(format_args!("recorded {} in {path:?}", extent(frames, length)))
            }
            Err(cause) => self.fail(path, cause),
        }
        matches!(self, Self::Ended { is_saved: true })
    }

    pub fn fail(&mut self, path: &Path, cause: io::Error) {
        erase_progress();
        message::unwritten("recording", path, cause);
        *self = Self::Ended { is_saved: false };
    }
}

fn extent(frames: u64, length: Duration) -> String {
    format!("{frames} {}, {:.1} s", if frames == 1 { "picture" } else { "pictures" }, length.as_secs_f32())
}

fn show_progress(animation: &Animation, last_progress: &mut Option<Instant>) {
    let is_terminal = io::stderr().is_terminal();
    let is_due = |last: Instant| last.elapsed() >= PROGRESS_INTERVALS[usize::from(!is_terminal)];
    if animation.frames > 0 && last_progress.is_none_or(is_due) {
        *last_progress = Some(Instant::now());
        let end = if is_terminal { '\r' } else { '\n' };
        let line = format!("glassic: recording: {}{end}", extent(animation.frames, animation.length()));
        _ = io::stderr().write_all(line.as_bytes());
    }
}

fn erase_progress() {
    if io::stderr().is_terminal() {
        _ = io::stderr().write_all(b"\x1b[K");
    }
}
