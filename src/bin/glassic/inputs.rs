//! Records what a build learnt from the file system, so that a later run can tell whether it still holds.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::{fs, io};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Question {
    Content,
    /// Size, times and inode: enough for the system's files, which are many.
    Stamp,
    IsFile,
}

impl Question {
    const ALL: [Self; 3] = [Self::Content, Self::Stamp, Self::IsFile];

    fn answer(self, path: &Path) -> u64 {
        match self {
            Self::Content => digest(&fs::read(path).ok()),
            Self::Stamp => stamp(path),
            Self::IsFile => path.is_file().into(),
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
        let bytes = fs::read(path)?;
        self.note(Question::Content, path, digest(&Some(&bytes)));
        Ok(bytes)
    }

    pub fn is_file(&self, path: &Path) -> bool {
        let is_file = path.is_file();
        self.note(Question::IsFile, path, is_file.into());
        is_file
    }

    /// For a file that the compiler has read by itself.
    pub fn watch(&self, path: &Path) {
        self.note(Question::Stamp, path, stamp(path));
    }

    /// Each answer as the question's number, the answer in 16 digits, the path and a zero.
    pub fn to_record(&self) -> Vec<u8> {
        let mut record = Vec::new();
        for ((question, path), answer) in self.answers.borrow().iter() {
            record.extend(format!("{}{answer:016x}", *question as u8).bytes());
            record.extend(path.as_os_str().as_bytes().iter().chain(&[0]));
        }
        record
    }

    fn note(&self, question: Question, path: &Path, answer: u64) {
        self.answers.borrow_mut().entry((question, path.into())).or_insert(answer);
    }
}

/// Whether every answer in `record` would be given again.
pub fn still_hold(record: &[u8]) -> bool {
    let holds = |entry: &[u8]| {
        let (head, path) = entry.split_at_checked(17)?;
        let question = Question::ALL.get(usize::from(head[0].wrapping_sub(b'0')))?;
        let answer = question.answer(Path::new(OsStr::from_bytes(path)));
        Some(format!("{answer:016x}").as_bytes() == &head[1..])
    };
    record.split(|&byte| byte == 0).filter(|entry| !entry.is_empty()).all(|entry| holds(entry) == Some(true))
}

pub fn stamp(path: &Path) -> u64 {
    digest(
        &fs::metadata(path)
            .ok()
            .map(|it| (it.ino(), it.len(), it.modified().ok(), it.ctime(), it.ctime_nsec())),
    )
}

/// The same in every run of one build of glassic.
pub fn digest(value: &impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
