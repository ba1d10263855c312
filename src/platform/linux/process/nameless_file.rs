//! Files that have no name while they are written, so that a kill leaves nothing behind.

use std::ffi::CString;
use std::fs::File;
use std::io;
use std::os::fd::AsRawFd;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;

/// `None` where the file system has no such files.
pub fn create_nameless(folder: &Path) -> Option<File> {
    let file = File::options().write(true).custom_flags(libc::O_TMPFILE).open(folder).ok()?;
    Path::new(&link_to(&file)).exists().then_some(file)
}

/// Fails if the name is taken.
pub fn give_name(file: &File, path: &Path) -> io::Result<()> {
    let (link, path) = (CString::new(link_to(file))?, CString::new(path.as_os_str().as_bytes())?);
    // SAFETY: both paths are C strings.
    let result = unsafe {
        libc::linkat(libc::AT_FDCWD, link.as_ptr(), libc::AT_FDCWD, path.as_ptr(), libc::AT_SYMLINK_FOLLOW)
    };
    if result == 0 { Ok(()) } else { Err(io::Error::last_os_error()) }
}

fn link_to(file: &File) -> String {
    format!("/proc/self/fd/{}", file.as_raw_fd())
}
