//! Holds the library to `exports.txt`, so that no symbol that a program may use is ever lost.

use std::collections::BTreeSet;
use std::{env, fs};

use crate::library;

const LIST: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/headers/exports.txt");
const FORWARDER: &str = " forwards";

/// Blessing only adds to the list. A forwarder may become an implementation, but not the reverse.
#[test]
fn every_listed_symbol_is_exported_and_every_export_is_listed() {
    let own = library::symbols(|_| true);
    let line = |name: String| if own.contains(&name) { name } else { name + FORWARDER };
    let found: BTreeSet<String> = library::symbols_with_forwarders().into_iter().map(line).collect();

    let text = fs::read_to_string(LIST).unwrap();
    let is_kept = |line: &str| found.contains(line) || found.contains(line.trim_end_matches(FORWARDER));
    let lost: Vec<_> = text.lines().filter(|line| !is_kept(line)).collect();
    assert!(lost.is_empty(), "programs may be using these: {lost:#?}");

    if env::var_os("GLASSIC_BLESS").is_some_and(|value| value == "1") {
        return fs::write(LIST, found.iter().map(|line| format!("{line}\n")).collect::<String>()).unwrap();
    }
    let listed: BTreeSet<String> = text.lines().map(String::from).collect();
    let new: Vec<_> = found.difference(&listed).collect();
    assert!(new.is_empty(), "to promise these, run GLASSIC_BLESS=1 cargo test --test headers: {new:#?}");
}
