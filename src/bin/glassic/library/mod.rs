//! Finds `libglassic.so`.

use std::env;
use std::path::PathBuf;

use crate::failure::Failure;

const FILE_NAME: &str = "libglassic.so";

/// Relative to the executable. `cargo test` renews only the copy in `deps`, so that comes first.
const FOLDERS: [&str; 3] = ["deps", ".", "../lib"];

/// The library's absolute path.
pub fn find() -> Result<PathBuf, Failure> {
    let mut home = env::current_exe().map_err(|error| {
        Failure::new(
            format!("cannot tell where glassic is installed: {error}"),
            "check that /proc is mounted",
        )
    })?;
    home.pop();
    FOLDERS.iter().find_map(|folder| home.join(folder).join(FILE_NAME).canonicalize().ok()).ok_or_else(|| {
        Failure::new(
            format!("{FILE_NAME} is not in {}, nor in deps or ../lib there", home.display()),
            format!("`cargo build --release` makes both glassic and {FILE_NAME}: keep them together"),
        )
    })
}
