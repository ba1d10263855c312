//! The `GLASSIC_*` environment variables, read once.

use std::env;
use std::ffi::OsStr;
use std::num::NonZeroU64;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::time::Duration;

use crate::base::message;
use crate::platform::clock;
use crate::queue::{Api, Config};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Explain {
    Off,
    /// Only one line is printed, if the first frames are blank.
    Hint,
    On,
}

#[derive(Debug)]
pub struct Options {
    pub headless: bool,
    /// Whether a headless run keeps the machine's clock.
    pub real_time: bool,
    pub frames: Option<NonZeroU64>,
    /// The least time between two frames, if not the display's.
    pub frame_interval: Option<Duration>,
    screenshot: Option<PathBuf>,
    record: Option<PathBuf>,
    input: Option<PathBuf>,
    pub timeout: Option<Duration>,
    pub explain: Explain,
    report: Option<PathBuf>,
    inspect: bool,
    pub stats: bool,
    pub config: Config,
}

/// A page has no files that last, and no second process. As this is a constant, their code stays out of the download.
const IS_PAGE: bool = cfg!(target_os = "emscripten");

impl Options {
    pub fn screenshot(&self) -> Option<&Path> {
        self.screenshot.as_deref().filter(|_| !IS_PAGE)
    }

    pub fn record(&self) -> Option<&Path> {
        self.record.as_deref().filter(|_| !IS_PAGE)
    }

    pub fn input(&self) -> Option<&Path> {
        self.input.as_deref().filter(|_| !IS_PAGE)
    }

    pub fn report(&self) -> Option<&Path> {
        self.report.as_deref().filter(|_| !IS_PAGE)
    }

    pub fn inspect(&self) -> bool {
        self.inspect && !IS_PAGE
    }
}

/// The first call also chooses the clock, so it has to come before the clock is read.
pub fn get() -> &'static Options {
    static OPTIONS: OnceLock<Options> = OnceLock::new();
    OPTIONS.get_or_init(|| {
        let options = read();
        clock::set_virtual(options.headless && !options.real_time);
        options
    })
}

/// Chooses the clock, for a caller that may be the first to read it.
pub fn choose_clock() {
    get();
}

fn read() -> Options {
    Options {
        headless: parsed("GLASSIC_HEADLESS", "1 or 0", switch).unwrap_or(false),
        real_time: parsed("GLASSIC_REAL_TIME", "1 or 0", switch).unwrap_or(false),
        frames: parsed("GLASSIC_FRAMES", "a whole number above 0", |text| text.parse().ok()),
        frame_interval: parsed("GLASSIC_FPS", "a whole number, or 0 for no limit", |text| {
            Some(Duration::from_secs(1).checked_div(text.parse().ok()?).unwrap_or_default())
        }),
        screenshot: path("GLASSIC_SCREENSHOT"),
        record: path("GLASSIC_RECORD"),
        input: path("GLASSIC_INPUT"),
        timeout: parsed("GLASSIC_TIMEOUT", "a number of seconds above 0", seconds),
        explain: parsed("GLASSIC_EXPLAIN", "1, 0 or hint", explain)
            .unwrap_or(if path("GLASSIC_REPORT").is_some() { Explain::On } else { Explain::Off }),
        report: path("GLASSIC_REPORT"),
        inspect: parsed("GLASSIC_INSPECT", "1 or 0", switch).unwrap_or(false),
        stats: parsed("GLASSIC_STATS", "1 or 0", switch).unwrap_or(false),
        config: Config {
            api: parsed("GLASSIC_API", "gl or es", api),
            ..parsed("GLASSIC_DISABLE", "names of optimisations or capabilities, or all", Config::without)
                .unwrap_or_default()
        },
    }
}

pub fn is_variable(name: &OsStr) -> bool {
    name.as_encoded_bytes().starts_with(b"GLASSIC_")
}

/// The path is made absolute now, because the program may change its directory before it ends.
fn path(name: &str) -> Option<PathBuf> {
    std::path::absolute(env::var_os(name)?).ok()
}

/// The variable's value. An empty one counts as unset; a malformed one too, with a warning.
fn parsed<T>(name: &str, expected: &str, parse: impl Fn(&str) -> Option<T>) -> Option<T> {
    let value = env::var_os(name).filter(|value| !value.is_empty())?;
    let result = value.to_str().and_then(|text| parse(text.trim()));
    if result.is_none() {
        message::warn_once(name, format_args!("{name} is {value:?} and is ignored: it takes {expected}"));
    }
    result
}

fn switch(text: &str) -> Option<bool> {
    match text.to_ascii_lowercase().as_str() {
        "1" | "true" | "yes" | "on" => Some(true),
        "0" | "false" | "no" | "off" => Some(false),
        _ => None,
    }
}

fn api(text: &str) -> Option<Api> {
    match text.to_ascii_lowercase().as_str() {
        "gl" => Some(Api::Gl),
        "es" => Some(Api::Es),
        _ => None,
    }
}

fn explain(text: &str) -> Option<Explain> {
    match switch(text) {
        Some(is_on) => Some(if is_on { Explain::On } else { Explain::Off }),
        None => text.eq_ignore_ascii_case("hint").then_some(Explain::Hint),
    }
}

/// A time above 0.
pub fn seconds(text: &str) -> Option<Duration> {
    Duration::try_from_secs_f64(text.parse().ok()?).ok().filter(|time| !time.is_zero())
}
