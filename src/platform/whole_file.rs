//! Files that appear whole or not at all, so that a kill or a full disk never spoils an earlier one.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use crate::platform::process;

/// Written beside its destination, which it replaces only in [`WholeFile::finish`].
pub struct WholeFile {
    file: File,
    /// `None` for a device or a pipe, which is written directly.
    draft: Option<Draft>,
}

/// The file is removed with this, unless it has been put in place.
struct Draft {
    /// Its passing name. Where the system allows, it has none until the last moment.
    path: Option<PathBuf>,
    destination: PathBuf,
    /// How many more bytes it may have. The system would end the program for one too many.
    room: u64,
    is_in_place: bool,
}

impl WholeFile {
    pub fn create(path: &Path) -> io::Result<Self> {
        let earlier = match path.metadata() {
            Ok(found) if !found.is_file() => return Ok(Self { file: File::create(path)?, draft: None }),
            // Renaming would pass over the file's own permissions.
            Ok(found) => File::options().write(true).open(path).map(|_| Some(found))?,
            Err(cause) if cause.kind() == ErrorKind::NotFound => None,
            Err(cause) => return Err(cause),
        };
        let destination = behind_links(path);
        let (file, path) =
            match process::create_nameless(&Path::new(".").join(&destination).with_file_name("")) {
                Some(file) => (file, None),
                None => make_beside(&destination, |path| File::create_new(path))
                    .map(|(file, path)| (file, Some(path)))?,
            };
        // Some file systems have no permissions to set.
        earlier.into_iter().for_each(|earlier| _ = file.set_permissions(earlier.permissions()));
        let draft = Draft { path, destination, room: process::file_size_limit(), is_in_place: false };
        Ok(Self { file, draft: Some(draft) })
    }

    /// Whether [`WholeFile::amend`] is possible.
    pub fn is_amendable(&self) -> bool {
        self.draft.is_some()
    }

    /// Overwrites bytes that have been written.
    pub fn amend(&mut self, offset: u64, bytes: &[u8]) -> io::Result<()> {
        self.file.seek(SeekFrom::Start(offset))?;
        self.file.write_all(bytes)?;
        self.file.seek(SeekFrom::End(0)).map(drop)
    }

    pub fn finish(&mut self) -> io::Result<()> {
        let Self { file, draft: Some(draft) } = self else { return Ok(()) };
        // A network disk or a quota may refuse the bytes only now, and closing a file reports nothing.
        file.sync_data().or_else(|cause| match cause.kind() {
            ErrorKind::InvalidInput | ErrorKind::Unsupported => Ok(()),
            _ => Err(cause),
        })?;
        let path = match draft.path.take() {
            Some(path) => path,
            None => make_beside(&draft.destination, |path| process::give_name(file, path))?.1,
        };
        fs::rename(draft.path.insert(path), &draft.destination)?;
        draft.is_in_place = true;
        Ok(())
    }
}

/// So that a link keeps pointing at the file, even at one that is yet to be made.
fn behind_links(path: &Path) -> PathBuf {
    const MOST_LINKS: usize = 40;
    let target = |link: &PathBuf| Some(link.parent()?.join(link.read_link().ok()?));
    std::iter::successors(Some(path.to_owned()), target).take(MOST_LINKS + 1).last().unwrap_or_default()
}

/// The name leaves out the destination's, which may be as long as a name can be.
fn make_beside<T>(destination: &Path, make: impl Fn(&Path) -> io::Result<T>) -> io::Result<(T, PathBuf)> {
    let mut number = 0_u64;
    loop {
        let path = destination.with_file_name(format!("glassic-{}-{number}.partial", std::process::id()));
        match make(&path) {
            // Another file of this run has it, or of a run in another container.
            Err(cause) if cause.kind() == ErrorKind::AlreadyExists => number += 1,
            made => return Ok((made?, path)),
        }
    }
}

impl Write for WholeFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let Some(draft) = &mut self.draft else { return self.file.write(bytes) };
        if bytes.len() as u64 > draft.room {
            return Err(io::Error::new(ErrorKind::FileTooLarge, "it is larger than `ulimit -f` allows"));
        }
        self.file.write(bytes).inspect(|&written| draft.room -= written as u64)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        self.path.iter().filter(|_| !self.is_in_place).for_each(|path| _ = fs::remove_file(path));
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
