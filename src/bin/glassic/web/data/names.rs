//! Finds the file that a name leads to, and tells whether a program could put a name together.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet, VecDeque};
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use super::clues;

/// Bounds a listing, since a program may lie directly in a home folder.
const MAX_ENTRIES: usize = 20_000;
const MAX_PIECES: u8 = 6;

/// A file or a folder that exists.
#[derive(Clone)]
pub struct Found {
    /// Its path in the page, from the working folder.
    pub name: String,
    pub path: PathBuf,
}

impl Found {
    pub fn root(path: &Path) -> Self {
        Self { name: String::new(), path: path.into() }
    }

    pub fn parent(&self) -> Self {
        let name = self.name.rfind('/').map_or("", |slash| &self.name[..slash.max(1)]);
        Self { name: name.into(), path: self.path.parent().unwrap_or(&self.path).into() }
    }

    fn join(&self, entry: impl AsRef<Path>) -> Self {
        let path = Path::new(&self.name).join(&entry);
        Self { name: path.to_string_lossy().into(), path: self.path.join(entry) }
    }

    pub fn up(&self) -> Self {
        match self.name.rsplit('/').next() {
            Some("" | "..") | None => self.join(".."),
            _ => Self { name: self.parent().name, path: self.path.join("..") },
        }
    }

    /// The files below this folder, nearest first, outside hidden folders, links to folders and those that `is_skipped`.
    pub fn files(&self, is_skipped: impl Fn(&Path) -> bool) -> Vec<Self> {
        let (mut files, mut folders) = (Vec::new(), VecDeque::from([self.clone()]));
        while let Some(folder) = folders.pop_front().filter(|_| files.len() + folders.len() < MAX_ENTRIES) {
            for path in crate::sources::entries_of(&folder.path).unwrap_or_default() {
                let entry = folder.join(path.file_name().unwrap_or_default());
                if path.is_file() {
                    files.push(entry);
                // Cargo and other tools mark the folders that they build in.
                } else if path.is_dir()
                    && !path.is_symlink()
                    && !path.join("CACHEDIR.TAG").exists()
                    && !is_skipped(&path)
                {
                    folders.push_back(entry);
                }
            }
        }
        files
    }
}

/// Follows names by the rules of `runtime/data_files.c`, which finds them again in the page.
#[derive(Default)]
pub struct Finder {
    /// The entries of each folder, by their names in small letters.
    listings: RefCell<HashMap<PathBuf, HashMap<String, OsString>>>,
}

impl Finder {
    pub fn find<'a>(&self, name: &str, bases: impl Iterator<Item = &'a Found> + Clone) -> Option<Found> {
        let is_on_authors_disk = name.as_bytes().get(1) == Some(&b':') || name.starts_with("/Users/");
        if name.starts_with('/') && (!is_on_authors_disk || Path::new(name).exists()) {
            return self.walk(&Found { name: "/".into(), path: "/".into() }, name);
        }
        let endings =
            name.match_indices(['/', '\\']).map(|(at, _)| &name[at..]).filter(|_| is_on_authors_disk);
        [name]
            .into_iter()
            .chain(endings)
            .find_map(|name| bases.clone().find_map(|base| self.walk(base, name)))
    }

    fn walk(&self, base: &Found, name: &str) -> Option<Found> {
        let mut parts = name.trim_end_matches('\r').split(['/', '\\']).filter(|it| !matches!(*it, "" | "."));
        parts.try_fold(base.clone(), |folder, part| match part {
            ".." => Some(folder.up()),
            _ if folder.path.join(part).exists() => Some(folder.join(part)),
            _ => Some(folder.join(self.in_any_case(&folder.path, part)?)),
        })
    }

    fn in_any_case(&self, folder: &Path, name: &str) -> Option<OsString> {
        let list = || {
            let entries = fs::read_dir(folder).into_iter().flatten().flatten().map(|it| it.file_name());
            entries.map(|it| (it.to_string_lossy().to_ascii_lowercase(), it)).collect()
        };
        self.listings
            .borrow_mut()
            .entry(folder.into())
            .or_insert_with(list)
            .get(&name.to_ascii_lowercase())
            .cloned()
    }
}

/// The texts from which a program may make a name, by a format or by joining them.
#[derive(Default)]
pub struct Pieces(HashSet<String>);

impl Pieces {
    /// Returns whether that has added any.
    pub fn add(&mut self, text: &str) -> bool {
        let before = self.0.len();
        let text = text.replace('\\', "/").to_ascii_lowercase();
        for piece in clues::pieces(&text) {
            // The folders before a piece may be ones that the program is run from.
            let piece = piece.trim_start_matches("./").trim_start_matches("../");
            // Any name can be spelled with the keys that a program's help lists.
            let is_key = piece.len() == 1 && piece.len() == text.len();
            self.0.extend((!piece.is_empty() && !is_key).then(|| piece.to_owned()));
        }
        self.0.len() > before
    }

    /// Whether a few pieces make up `name`, with numbers and single separators between them.
    pub fn spell(&self, name: &str) -> bool {
        let name = name.to_ascii_lowercase();
        let bytes = name.as_bytes();
        // The fewest pieces that lead to each offset.
        let mut counts = vec![u8::MAX; name.len() + 1];
        counts[0] = 0;
        for start in 0..name.len() {
            let count = counts[start];
            if count > MAX_PIECES {
                continue;
            }
            let mut reach = |end: usize, more: u8| counts[end] = counts[end].min(count + more);
            (start + 1..=name.len())
                .filter(|&end| name.get(start..end).is_some_and(|it| self.0.contains(it)))
                .for_each(|end| reach(end, 1));
            let is_first = start == 0 || bytes[start - 1] == b'/';
            if !is_first && b"/_-.".contains(&bytes[start]) {
                reach(start + 1, 0);
            }
            // A folder whose name is a number, or a file whose name is a long one, is more likely a classmate's.
            let end = start + bytes[start..].iter().take_while(|it| it.is_ascii_digit()).count();
            if end > start && (!is_first || end - start <= 4 && matches!(bytes.get(end), Some(b'.' | b'_'))) {
                reach(end, 1);
            }
        }
        counts[name.len()] <= MAX_PIECES
    }
}
