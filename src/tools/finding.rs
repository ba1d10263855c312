//! What glassic has found out about a program, as text on standard error and as the JSON of `--report`.
//!
//! Users keep reports, so a field never changes its meaning within a version. `docs/diagnostics.md` has the format.

use std::fmt::{self, Display};
use std::io::{self, Write};
use std::path::Path;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};
use std::{env, fs};

use serde::Serialize;
use serde_json::Value;

use crate::base::message;
use crate::platform::process::Stack;
use crate::platform::whole_file;
use crate::tools::options;

const REPORT_VERSION: u32 = 1;
/// After so many of one code, the rest most likely follow from those.
const MOST_OF_A_CODE: usize = 10;

macro_rules! codes {
    ($($variant:ident $name:literal)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
        pub enum Code {
            $(#[serde(rename = $name)] $variant,)*
        }

        impl Code {
            fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

codes! {
    BehindCamera "behind-camera"
    BeyondFarPlane "beyond-far-plane"
    OutsideView "outside-view"
    NearNotPositive "near-not-positive"
    DegenerateCamera "degenerate-camera"
    NeverPresented "never-presented"
    DepthNotCleared "depth-not-cleared"
    NoDepthBuffer "no-depth-buffer"
    SameAsBackground "same-as-background"
    NoLight "no-light"
    AllCulled "all-culled"
    Hidden "hidden"
    NothingDrawn "nothing-drawn"
    ClearedAfterDrawing "cleared-after-drawing"
    UnbalancedStack "unbalanced-stack"
    MatrixAccumulates "matrix-accumulates"
    WrongMatrixMode "wrong-matrix-mode"
    ColorIgnored "color-ignored"
    ScaledNormals "scaled-normals"
    IncompleteTexture "incomplete-texture"
    GlError "gl-error"
    NoContext "no-context"
    WaitingForInput "waiting-for-input"
    Crash "crash"
    Timeout "timeout"
}

#[derive(Clone, Debug, Serialize)]
pub struct Finding {
    pub code: Code,
    severity: &'static str,
    message: String,
    file: Option<String>,
    line: Option<u32>,
    call: Option<String>,
    notes: Vec<String>,
    help: String,
}

static PUBLISHED: Mutex<Vec<Finding>> = Mutex::new(Vec::new());

fn published() -> MutexGuard<'static, Vec<Finding>> {
    PUBLISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Code {
    /// Whether no finding has had this code yet.
    pub fn is_new(self) -> bool {
        published().iter().all(|finding| finding.code != self)
    }
}

impl Finding {
    pub fn new(code: Code, message: impl Into<String>, help: impl Into<String>) -> Self {
        let severity = if matches!(code, Code::Crash | Code::Timeout) { "error" } else { "warning" };
        let (message, help) = (message.into(), help.into());
        Self { code, severity, message, file: None, line: None, call: None, notes: Vec::new(), help }
    }

    pub fn at_stack(self, stack: &Stack) -> Self {
        let (file, line) = stack.source_line().map(|place| (place.file, place.line)).unzip();
        Self { file, line, ..self }
    }

    pub fn in_call(self, call: impl Display) -> Self {
        Self { call: Some(call.to_string()), ..self }
    }

    pub fn note(mut self, note: impl Into<Option<String>>) -> Self {
        self.notes.extend(note.into());
        self
    }

    /// Each code is said once, as one mistake shows in many places. Only refused calls are each a mistake.
    fn repeats(&self, earlier: &Self) -> bool {
        let is_same_call =
            (&self.file, self.line, &self.message) == (&earlier.file, earlier.line, &earlier.message);
        self.code == earlier.code && (self.code != Code::GlError || is_same_call)
    }

    /// Prints it and adds it to the report, unless it has been said.
    pub fn publish(self) {
        let mut published = published();
        if published.iter().any(|earlier| self.repeats(earlier))
            || published.iter().filter(|earlier| earlier.code == self.code).count() == MOST_OF_A_CODE
        {
            return;
        }
        self.print();
        published.push(self);
        drop(published);
        update_report();
    }

    pub fn print(&self) {
        _ = io::stderr().write_all(self.to_string().as_bytes());
    }
}

impl Display for Finding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = self.file.as_ref().zip(self.line).map(|(file, line)| format!("{file}:{line}"));
        let whereabouts = [place, self.call.clone()].into_iter().flatten().reduce(|a, b| format!("{a}  {b}"));
        let head = format!("{}[{}]: {}", self.severity, self.code.name(), self.message);
        write_message(formatter, head, whereabouts, &self.notes, Some(&self.help))
    }
}

/// Lays out a finding, or one of the command's notes on the build.
pub fn write_message(
    formatter: &mut fmt::Formatter<'_>,
    head: String,
    place: Option<String>,
    notes: &[String],
    help: Option<&str>,
) -> fmt::Result {
    let mut lines = vec![head];
    lines.extend(place.map(|it| format!("  --> {it}")));
    lines.extend(notes.iter().map(|note| format!("  note: {note}")));
    lines.extend(help.map(|help| format!("  help: {help}")));
    // A file's name or a literal must not be able to steer the terminal, or to pass for another line.
    lines.iter().try_for_each(|line| writeln!(formatter, "{}", line.replace(char::is_control, "\u{fffd}")))
}

/// The command calls this when it had to end a program, because the library did not.
#[cfg(feature = "cli")]
pub fn print_unanswered_timeout(limit: std::time::Duration) {
    let message = format!("the program was ended after {} s", limit.as_secs_f64());
    Finding::new(Code::Timeout, message, "check that it gets as far as using GL").print();
}

/// Whether the file lacks some of the findings, or is that of an earlier run.
static IS_REPORT_STALE: AtomicBool = AtomicBool::new(false);

/// The whole file is written each time, so that it is complete however the program ends.
pub fn update_report() {
    let Some(path) = options::get().report() else { return };
    let outcome = write_report(path);
    let was_stale = IS_REPORT_STALE.swap(outcome.is_err(), Relaxed);
    outcome
        .err()
        .filter(|_| !was_stale)
        .into_iter()
        .for_each(|cause| message::unwritten("report", path, cause));
}

pub fn is_report_stale() -> bool {
    IS_REPORT_STALE.load(Relaxed)
}

/// The command sets this variable when it has put its notes on the build into the report. They can be too
/// many for a variable of their own.
pub const BUILD_IS_REPORTED: &str = "GLASSIC_BUILD_IS_REPORTED";

/// What the command has guessed and corrected. The library only carries it over.
static BUILD_NOTES: OnceLock<Vec<Value>> = OnceLock::new();

/// Comes before the first [`write_report`].
#[cfg(feature = "cli")]
pub fn set_build_notes(notes: Vec<Value>) {
    _ = BUILD_NOTES.set(notes);
}

fn build_notes_in(report: &Path) -> Option<Vec<Value>> {
    env::var_os(BUILD_IS_REPORTED).filter(|_| report.is_file())?;
    let report: Value = serde_json::from_slice(&fs::read(report).ok()?).ok()?;
    report.get("build")?.as_array().cloned()
}

/// Writes what this process has found so far.
pub fn write_report(path: &Path) -> io::Result<()> {
    #[derive(Serialize)]
    struct Report<'a> {
        format: &'static str,
        version: u32,
        #[serde(skip_serializing_if = "<[_]>::is_empty")]
        build: &'a [Value],
        findings: &'a [Finding],
    }
    let build = BUILD_NOTES.get_or_init(|| build_notes_in(path).unwrap_or_default());
    let findings = published();
    let report = Report { format: "glassic-report", version: REPORT_VERSION, build, findings: &findings };
    whole_file::write(path, (serde_json::to_string_pretty(&report)? + "\n").as_bytes())
}
