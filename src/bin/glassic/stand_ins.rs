//! A folder in which the name of each GL library is a link to `libglassic.so`.
//!
//! It outlives the run, because the program replaces this process and may load a library at any time.

use std::fs;
use std::io::{self, ErrorKind};
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};

use crate::failure::Failure;
use crate::{inputs, user_folders};

const NAMES: &str = include_str!("../../abi/system/stand_ins.txt");
/// One more link, whose name no folder of a program can hide. `LD_PRELOAD` cannot hold every path.
pub const OWN_NAME: &str = "libglassic-stand-in.so";

/// In the cache if that can be used, and else among the temporary files.
pub fn folder(library: &Path) -> Result<PathBuf, Failure> {
    user_folders::first_usable(user_folders::cache(), |parent| fill(parent, library)).map_err(
        |(parent, error)| {
            Failure::new(
                format!("cannot keep the stand-in libraries in {}: {error}", parent.display()),
                "set XDG_CACHE_HOME to a folder of your own",
            )
        },
    )
}

/// Runs that start together make the same links, so none needs a lock.
fn fill(parent: &Path, library: &Path) -> io::Result<PathBuf> {
    if !user_folders::fits_search_path(parent) {
        return Err(io::Error::other("LD_LIBRARY_PATH cannot hold a name with `:`, `;` or `$`"));
    }
    let folder = parent.join(format!("stand-ins-{:016x}", inputs::digest(&library)));
    user_folders::make_private(&folder)?;
    for link in NAMES.lines().chain([OWN_NAME]).map(|name| folder.join(name)) {
        match symlink(library, &link) {
            Err(error) if error.kind() != ErrorKind::AlreadyExists => return Err(error),
            _ if fs::read_link(&link)? != library => return Err(io::Error::other("a link leads elsewhere")),
            _ => {}
        }
    }
    Ok(folder)
}

pub fn are_hidden_by(folder: &Path) -> bool {
    NAMES.lines().any(|name| folder.join(name).exists())
}
