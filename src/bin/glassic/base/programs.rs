//! The other programs that the command starts.

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub fn on_path(name: impl AsRef<Path>) -> Option<PathBuf> {
    env::split_paths(&env::var_os("PATH")?).map(|folder| folder.join(&name)).find(|path| path.is_file())
}

/// What the command prints on standard output, if it starts and succeeds.
pub fn answer(command: &mut Command) -> Option<String> {
    let output = command.stdin(Stdio::null()).output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().into())
}

/// The numbers of a version such as `4.0.9` or `1.95.0-nightly`, which compare as the versions do.
pub fn version_numbers(version: &str) -> Vec<u32> {
    version.trim().trim_matches('"').split(['.', '-']).map_while(|number| number.parse().ok()).collect()
}
