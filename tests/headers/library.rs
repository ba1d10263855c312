//! Inspects the built `libglassic.so`.

use std::collections::BTreeSet;
use std::process::Command;

use crate::{is_entry_point, output_of};

/// The exported GL, GLU and GLUT functions and variables.
pub fn exports() -> BTreeSet<String> {
    let symbols = inspect("nm", &["--dynamic", "--defined-only", "--format=just-symbols"]);
    symbols.lines().filter(|name| is_entry_point(name)).map(str::to_owned).collect()
}

/// The shared libraries that the loader must find for it.
pub fn needed_libraries() -> Vec<String> {
    inspect("readelf", &["--dynamic"])
        .lines()
        .filter(|line| line.contains("(NEEDED)"))
        .map(|line| line.split(['[', ']']).nth(1).unwrap().to_owned())
        .collect()
}

fn inspect(tool: &str, options: &[&str]) -> String {
    let library = std::env::current_exe().unwrap().with_file_name("libglassic.so");
    output_of(Command::new(tool).args(options).arg(library))
}
