//! The folders in which glassic keeps things between runs. Each is private to its user.

use std::env;
use std::fs::{self, DirBuilder, Metadata};
use std::io;
use std::os::unix::fs::{DirBuilderExt, MetadataExt};
use std::path::{self, Path, PathBuf};

pub fn cache() -> Option<PathBuf> {
    standard("XDG_CACHE_HOME", ".cache")
}

pub fn data() -> Option<PathBuf> {
    standard("XDG_DATA_HOME", ".local/share")
}

fn standard(variable: &str, in_home: &str) -> Option<PathBuf> {
    let absolute = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    Some(absolute(variable).or_else(|| Some(absolute("HOME")?.join(in_home)))?.join("glassic"))
}

/// Fills `preferred`, or else a folder among the temporary files. A failure is that of the last one tried.
pub fn first_usable<T>(
    preferred: Option<PathBuf>,
    mut fill: impl FnMut(&Path) -> io::Result<T>,
) -> Result<T, (PathBuf, io::Error)> {
    let mut attempt = |folder: &Path| make_private(folder).and_then(|()| fill(folder));
    if let Some(Ok(filled)) = preferred.as_deref().map(&mut attempt) {
        return Ok(filled);
    }
    let [user, _] = own_identity().unwrap_or_default();
    let temporary = env::temp_dir().join(format!("glassic-{user}"));
    let attempt_absolute = |folder: PathBuf| match fs::symlink_metadata(&folder) {
        // Whoever made it could change where it leads.
        Ok(found) if found.is_symlink() => Err(io::Error::other("it is a link")),
        _ => attempt(&folder),
    };
    path::absolute(&temporary).and_then(attempt_absolute).map_err(|error| (temporary, error))
}

/// Makes the folders on the path that are missing, for this user alone.
pub fn create(folder: &Path) -> io::Result<()> {
    DirBuilder::new().recursive(true).mode(0o700).create(folder)
}

pub fn make_private(folder: &Path) -> io::Result<()> {
    create(folder)?;
    match is_private(&fs::metadata(folder)?) {
        true => Ok(()),
        false => Err(io::Error::other("it is not yours alone")),
    }
}

/// Whether the file belongs to this user, and nobody else may use it.
pub fn is_private(metadata: &Metadata) -> bool {
    own_identity().is_some_and(|[user, _]| user == metadata.uid()) && metadata.mode() & 0o077 == 0
}

/// The numbers of this process's user and group.
pub fn own_identity() -> Option<[u32; 2]> {
    fs::metadata("/proc/self").ok().map(|us| [us.uid(), us.gid()])
}

/// Whether the path has none of the characters that the loader's lists of folders cannot quote.
pub fn fits_search_path(path: &Path) -> bool {
    !path.as_os_str().as_encoded_bytes().iter().any(|byte| b":;$".contains(byte))
}
