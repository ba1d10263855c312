//! Messages to the person running the program. They go to standard error.

use std::collections::BTreeSet;
use std::fmt::Display;
use std::io::Write;
use std::path::Path;
use std::sync::{Mutex, PoisonError};

/// Prints one line. A closed standard error is no reason to stop the program.
pub fn say(message: impl Display) {
    let _ = std::io::stderr().write_all(format!("glassic: {message}\n").as_bytes());
}

/// Prints a warning, unless one with the same `topic` was printed before.
#[cold]
pub fn warn_once(topic: &str, message: impl Display) {
    static TOPICS: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    let mut topics = TOPICS.lock().unwrap_or_else(PoisonError::into_inner);
    if !topics.contains(topic) {
        topics.insert(topic.to_owned());
        say(format_args!("warning: {message}"));
    }
}

/// Says once that a feature, named as the program spells it, has no effect.
pub fn not_implemented(feature: &str) {
    warn_once(feature, format_args!("{feature} is not implemented and has no effect"));
}

/// Says once that the driver cannot do a thing, and what the program gets instead.
pub fn driver_lacks(feature: &str, outcome: &str) {
    warn_once(feature, format_args!("{feature} is not possible on this driver, so {outcome}"));
}

/// Says once that a feature has no port to this system.
#[cfg_attr(target_os = "linux", allow(dead_code))]
pub fn only_on_linux(feature: &str) {
    warn_once(feature, format_args!("{feature} is available only on Linux"));
}

pub fn unwritten(what: &str, path: &Path, cause: impl Display) {
    say(format_args!("error: the {what} {path:?} could not be written: {cause}"));
}
