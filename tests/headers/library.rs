//! Inspects the built `libglassic.so`.

use std::collections::BTreeSet;
use std::process::Command;

use crate::{is_entry_point, output_of};

const LIST_EXPORTS: [&str; 3] = ["--dynamic", "--defined-only", "--format=just-symbols"];

/// The exported GL, GLU and GLUT functions and variables.
pub fn exports() -> BTreeSet<String> {
    symbols(is_entry_point)
}

/// The exported functions of `glassic/view.h`.
pub fn view_exports() -> BTreeSet<String> {
    symbols(|name| name.starts_with("glassic_view_"))
}

/// The exported GL, GLU and GLUT functions and variables of one of the system's libraries.
pub fn system_exports(file: &str) -> BTreeSet<String> {
    let path = output_of(Command::new("cc").arg(format!("-print-file-name={file}")));
    matching(&output_of(Command::new("nm").args(LIST_EXPORTS).arg(path.trim())), is_entry_point)
}

pub fn symbols_with_forwarders() -> BTreeSet<String> {
    matching(&inspect("nm", &LIST_EXPORTS), |_| true)
}

/// The weak symbols are left out: they only forward to the driver.
pub fn symbols(is_wanted: fn(&str) -> bool) -> BTreeSet<String> {
    matching(&inspect("nm", &[&LIST_EXPORTS[..], &["--no-weak"]].concat()), is_wanted)
}

fn matching(symbols: &str, is_wanted: fn(&str) -> bool) -> BTreeSet<String> {
    symbols.lines().filter(|name| is_wanted(name)).map(str::to_owned).collect()
}

/// The shared libraries that the loader must find for it.
pub fn needed_libraries() -> Vec<String> {
    inspect("readelf", &["--dynamic"])
        .lines()
        .filter(|line| line.contains("(NEEDED)"))
        .map(|line| line.split(['[', ']']).nth(1).unwrap().to_owned())
        .collect()
}

pub fn path(file: &str) -> String {
    std::env::current_exe().unwrap().with_file_name(file).display().to_string()
}

fn inspect(tool: &str, options: &[&str]) -> String {
    output_of(Command::new(tool).args(options).arg(path("libglassic.so")))
}
