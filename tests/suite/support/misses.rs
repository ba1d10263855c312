//! The cases that are known to differ from Mesa on a driver. `tests/misses/DRIVER.txt` lists them.
//!
//! A line that starts with `#` gives the reason for the lines below it, each of which is `FILE/CASE`.

use std::path::Path;
use std::{fs, io};

use super::ROOT;

pub struct Miss {
    pub case: String,
    pub reason: String,
}

/// A driver without a list has to match everywhere.
pub fn misses_of(driver: &str) -> Vec<Miss> {
    let text = match fs::read_to_string(Path::new(ROOT).join(format!("tests/misses/{driver}.txt"))) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => String::new(),
        text => text.unwrap(),
    };
    let (mut misses, mut reason) = (Vec::new(), None);
    for line in text.lines().filter(|line| !line.is_empty()) {
        match line.strip_prefix("# ") {
            Some(words) => reason = Some(words),
            None => {
                let reason = reason.unwrap_or_else(|| panic!("{line} has no reason on {driver}"));
                misses.push(Miss { case: line.to_owned(), reason: reason.to_owned() });
            }
        }
    }
    misses
}
