//! Files that appear whole or not at all, so that a kill or a full disk never spoils an earlier one.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::platform::process;

const DRAFT_PREFIX: &str = "glassic-partial-";
/// Writing takes a moment, so a draft that is older than this was left by a killed run.
const ABANDONED_AFTER: Duration = Duration::from_secs(600);

/// A file under a temporary name beside its destination. Dropping it removes the file, unless it was put in place.
struct Draft {
    path: PathBuf,
    is_in_place: bool,
}

impl Draft {
    /// `create` has to fail if the name is taken.
    fn beside<T>(destination: &Path, create: impl Fn(&Path) -> io::Result<T>) -> io::Result<(Self, T)> {
        let mut number = 0_u64;
        loop {
            // The name leaves out the destination's, which may be as long as a name can be.
            let path = destination.with_file_name(format!("{DRAFT_PREFIX}{}-{number}", std::process::id()));
            match create(&path) {
                // Another file of this run has the name, or a file of a run in another container.
                Err(cause) if cause.kind() == ErrorKind::AlreadyExists => number += 1,
                created => return created.map(|created| (Self { path, is_in_place: false }, created)),
            }
        }
    }

    fn put_in_place(mut self, destination: &Path) -> io::Result<()> {
        fs::rename(&self.path, destination).inspect(|()| self.is_in_place = true)
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        if !self.is_in_place {
            _ = fs::remove_file(&self.path);
        }
    }
}

/// Puts a new file or link in the place of whatever has the name `path`, even a link or a running program.
///
/// `create` makes it under a temporary name, and has to fail if that name is taken. `fill` then completes it.
pub fn replace<T>(
    path: &Path,
    create: impl Fn(&Path) -> io::Result<T>,
    fill: impl FnOnce(T) -> io::Result<()>,
) -> io::Result<()> {
    let (draft, created) = Draft::beside(path, create)?;
    fill(created)?;
    draft.put_in_place(path)
}

/// Removes the drafts that killed runs have left in `folder`, which has to be glassic's own.
pub fn remove_abandoned_drafts(folder: &Path) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let age = || entry.metadata().ok()?.modified().ok()?.elapsed().ok();
        let is_draft = entry.file_name().as_encoded_bytes().starts_with(DRAFT_PREFIX.as_bytes());
        if is_draft && age() > Some(ABANDONED_AFTER) {
            _ = fs::remove_file(entry.path());
        }
    }
}

/// An output file of the user's, which [`WholeFile::finish`] replaces. It keeps its permissions and the links to it.
pub struct WholeFile {
    file: File,
    /// `None` for a device or a pipe, which is written directly.
    replacement: Option<Replacement>,
}

struct Replacement {
    /// Where the system allows it, the file has no name until the last moment, so that a kill leaves nothing behind.
    draft: Option<Draft>,
    destination: PathBuf,
    /// How many more bytes the file may have. The system would end the program for one too many.
    room: u64,
}

impl WholeFile {
    pub fn create(path: &Path) -> io::Result<Self> {
        let earlier = match path.metadata() {
            Ok(found) if !found.is_file() => {
                return Ok(Self { file: File::create(path)?, replacement: None });
            }
            // Renaming would pass over the file's own permissions.
            Ok(found) => File::options().write(true).open(path).map(|_| Some(found))?,
            Err(cause) if cause.kind() == ErrorKind::NotFound => None,
            Err(cause) => return Err(cause),
        };
        let destination = behind_links(path);
        let folder = Path::new(".").join(&destination).with_file_name("");
        let (draft, file) = match process::create_nameless(&folder) {
            Some(file) => (None, file),
            None => Draft::beside(&destination, |path| File::create_new(path))
                .map(|(draft, file)| (Some(draft), file))?,
        };
        // Some file systems have no permissions to set.
        earlier.into_iter().for_each(|earlier| _ = file.set_permissions(earlier.permissions()));
        let replacement = Replacement { draft, destination, room: process::file_size_limit() };
        Ok(Self { file, replacement: Some(replacement) })
    }

    /// Whether [`WholeFile::amend`] is possible.
    pub fn is_amendable(&self) -> bool {
        self.replacement.is_some()
    }

    /// Overwrites bytes that have been written.
    pub fn amend(&mut self, offset: u64, bytes: &[u8]) -> io::Result<()> {
        self.file.seek(SeekFrom::Start(offset))?;
        self.file.write_all(bytes)?;
        self.file.seek(SeekFrom::End(0)).map(drop)
    }

    pub fn finish(&mut self) -> io::Result<()> {
        let Self { file, replacement: Some(Replacement { draft, destination, .. }) } = self else {
            return Ok(());
        };
        // A network disk or a quota may refuse the bytes only now, and closing a file reports nothing.
        file.sync_data().or_else(|cause| match cause.kind() {
            ErrorKind::InvalidInput | ErrorKind::Unsupported => Ok(()),
            _ => Err(cause),
        })?;
        let draft = match draft.take() {
            Some(draft) => draft,
            None => Draft::beside(destination, |path| process::give_name(file, path))?.0,
        };
        draft.put_in_place(destination)
    }
}

/// Follows links, so that they keep pointing at the file, even at one that is yet to be made.
fn behind_links(path: &Path) -> PathBuf {
    const MAX_LINKS: usize = 40;
    let target = |link: &PathBuf| Some(link.parent()?.join(link.read_link().ok()?));
    std::iter::successors(Some(path.to_owned()), target).take(MAX_LINKS + 1).last().unwrap_or_default()
}

impl Write for WholeFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let Some(Replacement { room, .. }) = &mut self.replacement else { return self.file.write(bytes) };
        if bytes.len() as u64 > *room {
            return Err(io::Error::new(ErrorKind::FileTooLarge, "it is larger than `ulimit -f` allows"));
        }
        self.file.write(bytes).inspect(|&written| *room -= written as u64)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

pub fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = WholeFile::create(path)?;
    file.write_all(bytes)?;
    file.finish()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn earlier_file_stays_until_the_new_one_is_finished_and_nothing_is_left_beside_it() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("picture.png");
        write(&path, b"old").unwrap();

        let mut abandoned = WholeFile::create(&path).unwrap();
        abandoned.write_all(b"half").unwrap();
        drop(abandoned);
        assert_eq!(fs::read(&path).unwrap(), b"old");

        write(&path, b"new").unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"new");
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }

    #[test]
    fn replacement_that_fails_leaves_the_earlier_file_and_no_draft() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("program");
        let create = |draft: &Path| File::create_new(draft);
        replace(&path, create, |mut file| file.write_all(b"old")).unwrap();
        replace(&path, create, |_| Err(ErrorKind::StorageFull.into())).unwrap_err();
        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }

    #[test]
    fn of_two_writers_with_one_process_number_the_later_to_finish_wins_whole() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("picture.png");
        let mut slow = WholeFile::create(&path).unwrap();
        slow.write_all(b"sl").unwrap();
        write(&path, b"a quick one").unwrap();
        slow.write_all(b"ow").unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"a quick one");

        slow.finish().unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"slow");
    }
}
