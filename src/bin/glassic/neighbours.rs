//! Which folders a guess may take a file from.
//!
//! A folder that holds another program is that program's: it may be the solution, or a classmate's work.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use crate::inputs::{Inputs, Listing};
use crate::sources::{self, Language};

/// How the names of folders for shared code start. Such a folder may have its own tests and examples below it.
const SHARED: [&str; 11] =
    ["common", "shared", "lib", "util", "include", "extern", "third", "3rd", "dep", "vendor", "framework"];
/// A folder with more than this below it is not searched to the end, and counts as holding a program.
const MOST_FOLDERS: usize = 2000;

/// The folders that the program's files are in.
#[derive(Clone, Default)]
pub struct OwnFolders {
    folders: Vec<PathBuf>,
    source_names: Vec<OsString>,
}

impl OwnFolders {
    pub fn add(&mut self, folder: &Path) {
        self.folders.extend(canonical(folder).filter(|folder| !self.folders.contains(folder)));
    }

    pub fn add_source(&mut self, source: &Path) {
        self.source_names.extend(source.file_name().map(OsString::from));
        source.parent().into_iter().for_each(|folder| self.add(folder));
    }

    /// Whether `folder` is one of them, or lies below one.
    pub fn have(&self, folder: &Path) -> bool {
        canonical(folder).is_some_and(|folder| self.folders.iter().any(|own| folder.starts_with(own)))
    }

    pub fn are_below(&self, folder: &Path) -> bool {
        canonical(folder).is_some_and(|folder| self.folders.iter().any(|own| own.starts_with(&folder)))
    }

    /// Whether `folder`, and those on the way to it, hold no other program.
    pub fn may_take_from(&self, folder: &Path, inputs: &Inputs) -> bool {
        let Some(folder) = canonical(folder) else { return false };
        let is_foreign = |folder: &&Path| !self.folders.iter().any(|own| own.starts_with(folder));
        let way = Vec::from_iter(folder.ancestors().take_while(is_foreign));
        let is_shared = |folder: &Path| {
            let name = folder.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
            SHARED.iter().any(|start| name.starts_with(start))
        };
        match way.last() {
            None => self.folders.contains(&folder) || !holds_program(&folder, inputs),
            Some(branch) if is_shared(branch) => !way.iter().any(|folder| holds_program(folder, inputs)),
            Some(branch) => !holds_program_below(branch, inputs) && !self.has_namesake_in(&folder, inputs),
        }
    }

    /// Where the instructor supplies `main`, a classmate's folder has none, but it has files of the same names.
    fn has_namesake_in(&self, folder: &Path, inputs: &Inputs) -> bool {
        let is_ours = |name: &OsStr| self.source_names.iter().any(|own| own.eq_ignore_ascii_case(name));
        inputs.list(folder, Listing::Code).iter().any(|path| path.file_name().is_some_and(is_ours))
    }
}

fn canonical(folder: &Path) -> Option<PathBuf> {
    Path::new(".").join(folder).canonicalize().ok()
}

fn holds_program(folder: &Path, inputs: &Inputs) -> bool {
    inputs
        .list(folder, Listing::Code)
        .iter()
        .any(|path| Language::of(path).is_some() && sources::is_program(path))
}

fn holds_program_below(top: &Path, inputs: &Inputs) -> bool {
    let mut waiting = vec![top.to_owned()];
    for _ in 0..MOST_FOLDERS {
        let Some(folder) = waiting.pop() else { return false };
        if holds_program(&folder, inputs) {
            return true;
        }
        waiting.extend(
            inputs.list(&folder, Listing::Code).into_iter().filter(|it| it.is_dir() && !it.is_symlink()),
        );
    }
    true
}
