//! Gathers the differences of many named cases, so that one failure reports them all.

use std::env;
use std::ops::Range;

use super::{Lab, Picture, Rule, text_fault};

const FILTER: &str = "ONLY";

/// Whether the `ONLY` variable, if set, is part of this name.
pub fn is_selected(name: &str) -> bool {
    env::var(FILTER).map_or(true, |part| name.contains(&part))
}

/// The seeds to run: `SEEDS=first..end`, or the usual ones.
pub fn seeds_or(usual: Range<usize>) -> Range<usize> {
    let Ok(range) = env::var("SEEDS") else { return usual };
    let (first, end) = range.split_once("..").expect("SEEDS should look like 0..500");
    first.parse().unwrap()..end.parse().unwrap()
}

/// What one case printed and drew.
pub struct Outcome {
    pub text: String,
    pub picture: Picture,
}

#[must_use = "call assert_none"]
pub struct Faults<'a> {
    lab: &'a Lab,
    found: Vec<String>,
}

impl<'a> Faults<'a> {
    pub fn new(lab: &'a Lab) -> Self {
        Self { lab, found: Vec::new() }
    }

    pub fn add(&mut self, name: &str, fault: &str) {
        self.found.push(format!("{name}: {fault}"));
    }

    pub fn compare(&mut self, name: &str, expected: &Outcome, actual: &Outcome, rule: Rule) {
        if let Some(fault) = text_fault(&expected.text, &actual.text) {
            self.add(name, &fault);
        }
        self.compare_pictures(name, &expected.picture, &actual.picture, rule);
    }

    /// Saves both pictures if they differ, or if the case was asked for by name.
    pub fn compare_pictures(&mut self, name: &str, expected: &Picture, actual: &Picture, rule: Rule) {
        let fault = expected.fault(actual, rule);
        if fault.is_some() || env::var_os(FILTER).is_some() {
            expected.write_png(&self.lab.path(&format!("{name}.expected.png")));
            actual.write_png(&self.lab.path(&format!("{name}.actual.png")));
        }
        if let Some(fault) = fault {
            self.add(name, &fault);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.found.is_empty()
    }

    pub fn append(&mut self, other: Self) {
        self.found.extend(other.found);
    }

    #[track_caller]
    pub fn assert_none(self) {
        let folder = self.lab.path("");
        assert!(self.found.is_empty(), "{}\npictures are in {}", self.found.join("\n"), folder.display());
    }
}
