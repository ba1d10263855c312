//! Files that appear whole or not at all, so that a kill or a full disk never spoils an earlier one.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process;

/// Written beside its destination, which it replaces only in [`WholeFile::finish`].
pub struct WholeFile {
    file: File,
    /// Where it is written, and where it belongs. A device or a pipe is written directly.
    paths: Option<(PathBuf, PathBuf)>,
}

impl WholeFile {
    pub fn create(path: &Path) -> io::Result<Self> {
        if path.metadata().is_ok_and(|found| !found.is_file()) {
            return Ok(Self { file: File::create(path)?, paths: None });
        }
        // A link keeps pointing at the file.
        let destination = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        let partial = destination.with_added_extension(format!("{}.partial", process::id()));
        Ok(Self { file: File::create(&partial)?, paths: Some((partial, destination)) })
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.paths.iter().try_for_each(|(partial, destination)| fs::rename(partial, destination))?;
        self.paths = None;
        Ok(())
    }
}

impl Write for WholeFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

impl Drop for WholeFile {
    fn drop(&mut self) {
        self.paths.iter().for_each(|(partial, _)| _ = fs::remove_file(partial));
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
}
