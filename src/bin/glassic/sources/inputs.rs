//! Records what a build learnt from the file system, so that a later run can tell whether it still holds.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::{fs, io};

use super::project;
use crate::sources;
use crate::syntax::Language;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Question {
    Content,
    /// The size, times and inode. They are enough for the system's files, which are too many to read.
    Stamp,
    IsFile,
    /// The entries that have the name in some letter case.
    Spellings,
    Files(Listing),
}

/// Which of a folder's entries a guess depends on. Others, such as a new screenshot, cause no new build.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Listing {
    /// Sources without `main`.
    Parts,
    /// Sources, headers and folders.
    Code,
    /// The files of editors and of build tools.
    ProjectFiles,
}

impl Listing {
    /// The folder's entries of this kind, in the order of their names and without hidden ones.
    fn of(self, folder: &Path) -> Vec<PathBuf> {
        let has_extension = |path: &Path, extensions: &str| {
            path.extension()
                .is_some_and(|it| extensions.split(' ').any(|known| it.eq_ignore_ascii_case(known)))
        };
        let is_source = |path: &Path| Language::of(path).is_some() && path.is_file();
        let mut paths = sources::entries_of(folder).unwrap_or_default();
        paths.retain(|path| match self {
            Self::Parts => is_source(path) && !sources::is_program(path),
            Self::Code => is_source(path) || has_extension(path, "h hh hpp hxx inc inl") || path.is_dir(),
            Self::ProjectFiles => {
                has_extension(path, "cbp dev dsp dsw sln vcproj vcxproj xcodeproj")
                    || project::is_build_file(path)
            }
        });
        paths
    }

    /// Only a source's content decides whether it is taken, and the others count by their names.
    fn digest(paths: &[PathBuf]) -> u64 {
        digest(&Vec::from_iter(paths.iter().map(|path| (path, Language::of(path).map(|_| stamp(path))))))
    }
}

impl Question {
    const ALL: [Self; 7] = [
        Self::Content,
        Self::Stamp,
        Self::IsFile,
        Self::Spellings,
        Self::Files(Listing::Parts),
        Self::Files(Listing::Code),
        Self::Files(Listing::ProjectFiles),
    ];

    fn answer(self, path: &Path) -> u64 {
        match self {
            Self::Content => digest(&fs::read(path).ok()),
            Self::Stamp => stamp(path),
            Self::IsFile => path.is_file().into(),
            Self::Spellings => digest(&spellings(path)),
            Self::Files(listing) => Listing::digest(&listing.of(path)),
        }
    }
}

#[derive(Default)]
pub struct Inputs {
    /// The first answer is kept, so a file that is saved during the build counts as changed afterwards.
    answers: RefCell<BTreeMap<(Question, PathBuf), u64>>,
}

impl Inputs {
    pub fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let bytes = fs::read(path);
        self.note(Question::Content, path, digest(&bytes.as_ref().ok()));
        bytes
    }

    pub fn is_file(&self, path: &Path) -> bool {
        let is_file = path.is_file();
        self.note(Question::IsFile, path, is_file.into());
        is_file
    }

    pub fn spellings(&self, path: &Path) -> Vec<PathBuf> {
        let paths = spellings(path);
        self.note(Question::Spellings, path, digest(&paths));
        paths
    }

    pub fn list(&self, folder: &Path, listing: Listing) -> Vec<PathBuf> {
        let paths = listing.of(folder);
        self.note(Question::Files(listing), folder, Listing::digest(&paths));
        paths
    }

    /// Records a file that the compiler has read by itself.
    pub fn watch(&self, path: &Path) {
        self.note(Question::Stamp, path, stamp(path));
    }

    /// Writes each answer as the question's number, the answer in 16 digits, the path and a zero.
    pub fn to_record(&self) -> Vec<u8> {
        let mut record = Vec::new();
        for ((question, path), answer) in self.answers.borrow().iter() {
            let number = Question::ALL.iter().take_while(|it| *it != question).count();
            record.extend(format!("{number}{answer:016x}").bytes());
            record.extend(path.as_os_str().as_bytes().iter().chain(&[0]));
        }
        record
    }

    fn note(&self, question: Question, path: &Path, answer: u64) {
        self.answers.borrow_mut().entry((question, path.into())).or_insert(answer);
    }
}

/// Whether every answer in `record` would be given again.
pub fn are_unchanged(record: &[u8]) -> bool {
    let holds = |entry: &[u8]| {
        let (head, path) = entry.split_at_checked(17)?;
        let question = Question::ALL.get(usize::from(head[0].wrapping_sub(b'0')))?;
        let answer = question.answer(Path::new(OsStr::from_bytes(path)));
        Some(format!("{answer:016x}").as_bytes() == &head[1..])
    };
    record.split(|&byte| byte == 0).filter(|entry| !entry.is_empty()).all(|entry| holds(entry) == Some(true))
}

/// What exists under the last name of `path`, in any letter case.
pub fn spellings(path: &Path) -> Vec<PathBuf> {
    let folder = path.parent().unwrap_or(path);
    let wanted = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let entries = fs::read_dir(Path::new(".").join(folder)).into_iter().flatten().flatten();
    let mut paths = Vec::from_iter(
        entries
            .map(|it| it.file_name())
            .filter(|it| it.to_string_lossy().to_lowercase() == wanted)
            .map(|it| folder.join(it)),
    );
    paths.sort();
    paths
}

pub fn stamp(path: &Path) -> u64 {
    digest(
        &fs::metadata(path)
            .ok()
            .map(|it| (it.ino(), it.len(), it.modified().ok(), it.ctime(), it.ctime_nsec())),
    )
}

/// A hash that is the same in every run of one build of glassic.
pub fn digest(value: &impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
