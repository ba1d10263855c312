//! The repository or Visual Studio solution around a source. Its settings may have named any of its
//! folders, so they are the last place to look for a header or a definition.

use std::cell::OnceCell;
use std::collections::{BTreeSet, VecDeque};
use std::fs::{self, DirEntry};
use std::path::{Path, PathBuf};

use super::inputs::{Inputs, Listing};

/// Bounds the search, since a whole home folder can be a repository.
const MAX_FILES: usize = 20_000;
const MAX_LEVELS_UP: usize = 6;

pub struct Project {
    /// The folder of the source with `main`.
    pub source_folder: PathBuf,
    files: OnceCell<Vec<PathBuf>>,
}

impl Project {
    pub fn around(source_folder: &Path) -> Self {
        Self { source_folder: source_folder.into(), files: OnceCell::new() }
    }

    /// The project's files that are not hidden, nearest to the root first. There are none if nothing marks a root.
    pub fn files(&self) -> &[PathBuf] {
        self.files.get_or_init(|| {
            let (mut files, mut folders) = (Vec::new(), VecDeque::from_iter(self.root()));
            while let Some(folder) = folders.pop_front().filter(|_| files.len() + folders.len() < MAX_FILES) {
                for entry in
                    entries(&folder).iter().filter(|it| !it.file_name().as_encoded_bytes().starts_with(b"."))
                {
                    match entry.file_type() {
                        Ok(kind) if kind.is_dir() => folders.push_back(folder.join(entry.file_name())),
                        Ok(kind) if kind.is_file() => files.push(folder.join(entry.file_name())),
                        _ => {}
                    }
                }
            }
            files
        })
    }

    /// The files whose paths end in `name`, in any letter case.
    pub fn find(&self, name: &str) -> impl Iterator<Item = &PathBuf> {
        let ending = format!("/{}", name.to_lowercase());
        self.files().iter().filter(move |it| format!("/{}", it.display()).to_lowercase().ends_with(&ending))
    }

    /// Records the project's folders, because any new file in them could change a guess.
    pub fn watch(&self, inputs: &Inputs) {
        let folders = BTreeSet::from_iter(self.files().iter().flat_map(|file| file.parent()));
        folders.into_iter().chain(self.root().as_deref()).for_each(|it| drop(inputs.list(it, Listing::Code)));
    }

    fn root(&self) -> Option<PathBuf> {
        let is_mark =
            |it: &DirEntry| it.file_name() == ".git" || it.path().extension().is_some_and(|it| it == "sln");
        let mut folders = (0..=MAX_LEVELS_UP).map(|levels| self.source_folder.join("../".repeat(levels)));
        folders.find(|folder| entries(folder).iter().any(is_mark))
    }
}

pub fn is_build_file(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default();
    ["Makefile", "GNUmakefile", "CMakeLists.txt"].iter().any(|known| name.eq_ignore_ascii_case(known))
}

fn entries(folder: &Path) -> Vec<DirEntry> {
    let mut entries: Vec<_> =
        fs::read_dir(Path::new(".").join(folder)).into_iter().flatten().flatten().collect();
    entries.sort_by_key(DirEntry::file_name);
    entries
}
