//! A file that a run was asked for. Any of the run's processes may be the one that saves it.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// The command sets this variable when it stays to check the files, so that a process which draws nothing need
/// not.
pub const CHECKED_BY_COMMAND: &str = "GLASSIC_CHECKED_BY_COMMAND";

pub struct ExpectedFile {
    pub path: PathBuf,
    earlier: Option<Version>,
}

/// A saved file takes the place of the earlier one, so it has another number even where times are coarse.
#[derive(PartialEq)]
struct Version {
    #[cfg(unix)]
    number: u64,
    modified: Option<SystemTime>,
}

impl Version {
    fn of(path: &Path) -> Option<Self> {
        path.metadata().ok().filter(|found| found.is_file()).map(|found| Self {
            #[cfg(unix)]
            number: std::os::unix::fs::MetadataExt::ino(&found),
            modified: found.modified().ok(),
        })
    }
}

impl ExpectedFile {
    /// The caller has to do this at the start of the run.
    pub fn new(path: &Path) -> Self {
        Self { path: path.into(), earlier: Version::of(path) }
    }

    pub fn is_saved(&self) -> bool {
        Version::of(&self.path).is_some_and(|version| Some(version) != self.earlier)
    }

    /// The words that end a message about the file not being saved.
    pub fn remark(&self) -> &'static str {
        if self.earlier.is_some() { "; the file of that name is from an earlier run" } else { "" }
    }
}
