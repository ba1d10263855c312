//! The repository or Visual Studio solution around a source. Its settings may have named any of its
//! folders, so they are the last place to look for a header or a definition.

use std::cell::OnceCell;
use std::collections::VecDeque;
use std::fs::{self, DirEntry};
use std::path::{Path, PathBuf};

/// Bounds the search, since a whole home folder can be a repository.
const MOST_FILES: usize = 20_000;
const MOST_LEVELS_UP: usize = 6;

pub struct Project {
    /// That of the source with `main`.
    pub source_folder: PathBuf,
    files: OnceCell<Vec<PathBuf>>,
}

impl Project {
    pub fn around(source_folder: &Path) -> Self {
        Self { source_folder: source_folder.into(), files: OnceCell::new() }
    }

    /// Those that are not hidden, nearest to the root first. None if nothing marks a root.
    pub fn files(&self) -> &[PathBuf] {
        self.files.get_or_init(|| {
            let (mut files, mut folders) = (Vec::new(), VecDeque::from_iter(self.root()));
            while let Some(folder) = folders.pop_front().filter(|_| files.len() + folders.len() < MOST_FILES)
            {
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

    /// The file whose path ends in `name`, in any letter case. Several count as one if they are equal.
    pub fn find(&self, name: &str) -> Option<PathBuf> {
        let ending = format!("/{}", name.to_lowercase());
        let mut found =
            self.files().iter().filter(|it| format!("/{}", it.display()).to_lowercase().ends_with(&ending));
        let first = found.next()?;
        let content = fs::read(first).ok()?;
        found.all(|other| fs::read(other).is_ok_and(|it| it == content)).then(|| first.clone())
    }

    fn root(&self) -> Option<PathBuf> {
        let is_mark =
            |it: &DirEntry| it.file_name() == ".git" || it.path().extension().is_some_and(|it| it == "sln");
        let mut folders = (0..=MOST_LEVELS_UP).map(|levels| self.source_folder.join("../".repeat(levels)));
        folders.find(|folder| entries(folder).iter().any(is_mark))
    }
}

fn entries(folder: &Path) -> Vec<DirEntry> {
    let mut entries: Vec<_> =
        fs::read_dir(Path::new(".").join(folder)).into_iter().flatten().flatten().collect();
    entries.sort_by_key(DirEntry::file_name);
    entries
}
