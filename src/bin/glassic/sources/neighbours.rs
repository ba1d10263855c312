//! Which folders a guess may take a file from.
//!
//! A folder that holds another program is that program's: it may be the solution, or a classmate's work.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use super::inputs::{Inputs, Listing};
use crate::sources;
use crate::syntax::Language;
use crate::syntax::tokens::lists;

/// A folder with one of these names is for every program, whatever else it holds.
const COMMON: &str = "common shared";
/// Folders with these names hold libraries, each of which may have programs of its own in further folders.
const LIBRARIES: &str = "lib libs library libraries util utils include includes extern external thirdparty third_party \
    3rdparty deps dependencies vendor framework";
/// The programs in folders with these names only try out the code beside them.
const TEST_FOLDERS: &str = "test tests example examples demo demos sample samples";
/// A folder with one of these in its name is someone's work, even without a `main`.
const WORK: [&str; 3] = ["solution", "answer", "submission"];
/// A folder with more folders than this below it is not searched to the end, and counts as holding a program.
const MAX_FOLDERS: usize = 2000;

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

    pub fn are_below(&self, folder: &Path) -> bool {
        canonical(folder).is_some_and(|folder| self.folders.iter().any(|own| own.starts_with(&folder)))
    }

    /// The first folder on the path to `folder` that neither is nor contains one of the program's own.
    fn branch(&self, folder: &Path) -> Option<PathBuf> {
        let is_foreign = |folder: &&Path| !self.folders.iter().any(|own| own.starts_with(folder));
        canonical(folder)?.ancestors().take_while(is_foreign).last().map(Path::to_owned)
    }

    /// Whether a source in `folder` may be the code for a header in `header_folder`. A classmate's source
    /// includes a header of the same name too.
    pub fn may_belong_together(&self, folder: &Path, header_folder: &Path) -> bool {
        let is_below_own =
            canonical(folder).is_some_and(|it| self.folders.iter().any(|own| it.starts_with(own)));
        let branch = self.branch(folder);
        let is_for_code = |it: &PathBuf| [COMMON, LIBRARIES, "src"].iter().any(|names| is_named(it, names));
        is_below_own
            || branch.as_ref().is_some_and(is_for_code)
            || (branch == self.branch(header_folder) && self.is_outside(header_folder))
    }

    fn is_outside(&self, folder: &Path) -> bool {
        canonical(folder).is_some_and(|folder| !self.folders.contains(&folder))
    }

    /// Whether `folder`, and those on the way to it, hold no other program.
    pub fn may_take_from(&self, folder: &Path, inputs: &Inputs) -> bool {
        let Some(folder) = canonical(folder) else { return false };
        let is_other_program = |folder: &Path| self.is_outside(folder) && holds_program(folder, inputs);
        let Some(branch) = self.branch(&folder) else { return !is_other_program(&folder) };
        let mut way = folder.ancestors().take_while(|it| it.starts_with(&branch));
        if way.clone().any(|folder| WORK.iter().any(|word| name_of(folder).contains(word))) {
            false
        } else if is_named(&branch, COMMON) {
            !way.any(|folder| folder != branch && is_other_program(folder))
        } else {
            // The folders beside a `main` are its program's.
            !way.chain(branch.parent()).any(is_other_program)
                && (is_named(&branch, LIBRARIES)
                    || !(holds_program_below(&branch, inputs) || self.has_same_file_name_in(&folder, inputs)))
        }
    }

    /// Where the instructor supplies `main`, a classmate's folder has none, but it has files of the same names.
    fn has_same_file_name_in(&self, folder: &Path, inputs: &Inputs) -> bool {
        let is_ours = |name: &OsStr| self.source_names.iter().any(|own| own.eq_ignore_ascii_case(name));
        inputs.list(folder, Listing::Code).iter().any(|path| path.file_name().is_some_and(is_ours))
    }
}

fn canonical(folder: &Path) -> Option<PathBuf> {
    Path::new(".").join(folder).canonicalize().ok()
}

fn name_of(folder: &Path) -> String {
    folder.file_name().unwrap_or_default().to_string_lossy().to_lowercase()
}

fn is_named(folder: &Path, names: &str) -> bool {
    lists(names, &name_of(folder))
}

fn holds_program(folder: &Path, inputs: &Inputs) -> bool {
    inputs
        .list(folder, Listing::Code)
        .iter()
        .any(|path| Language::of(path).is_some() && sources::is_program(path))
}

fn holds_program_below(top: &Path, inputs: &Inputs) -> bool {
    let mut waiting = vec![top.to_owned()];
    for _ in 0..MAX_FOLDERS {
        let Some(folder) = waiting.pop() else { return false };
        if holds_program(&folder, inputs) {
            return true;
        }
        waiting.extend(
            inputs
                .list(&folder, Listing::Code)
                .into_iter()
                .filter(|it| it.is_dir() && !it.is_symlink() && !is_named(it, TEST_FOLDERS)),
        );
    }
    true
}
