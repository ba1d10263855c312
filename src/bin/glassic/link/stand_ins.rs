//! A folder in which the name of each GL library is a link to `libglassic.so`.
//!
//! It outlives the run, because the program replaces this process and may load a library at any time.

use std::ffi::{OsStr, OsString};
use std::io::{self, ErrorKind};
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use super::executable::Executable;
use super::library::Library;
use crate::base::failure::Failure;
use crate::base::user_folders;
use crate::sources::inputs;

const NAMES: &str = include_str!("../../../abi/system/stand_ins.txt");
/// One more link, whose name no folder of a program can hide. `LD_PRELOAD` cannot hold every path.
const OWN_NAME: &str = "libglassic-stand-in.so";

/// Makes the folder in the cache if that can be used, and else among the temporary files.
pub fn folder() -> Result<PathBuf, Failure> {
    if !cfg!(has_forwarders) {
        return Err(Failure::new(
            "this build of glassic cannot stand in for the system's GL libraries",
            "build it on x86-64 Linux, with lld, mold or gold installed",
        ));
    }
    let library = &Library::find()?.path;
    user_folders::first_usable(user_folders::cache(), |parent| fill(parent, library)).map_err(
        |(parent, error)| {
            Failure::new(
                format!("cannot keep the stand-in libraries in {}: {error}", parent.display()),
                "set XDG_CACHE_HOME to a folder of your own",
            )
        },
    )
}

/// Makes the loader take the program's GL libraries from `folder`.
pub fn give_to(command: &mut Command, program: &Executable, folder: &Path) {
    command.env("LD_LIBRARY_PATH", put_first("LD_LIBRARY_PATH", folder.as_os_str()));
    // Only these programs get a preloaded library, because a sanitizer's library insists on being the first.
    if brings_own_libraries(program) {
        command.env("LD_PRELOAD", put_first("LD_PRELOAD", OWN_NAME.as_ref()));
    }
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

fn put_first(variable: &str, entry: &OsStr) -> OsString {
    let rest = env::var_os(variable).filter(|rest| !rest.is_empty());
    Vec::from_iter([entry].into_iter().chain(rest.as_deref())).join(OsStr::new(":"))
}

/// Whether the loader would find a GL library before it looks in `LD_LIBRARY_PATH`.
fn brings_own_libraries(program: &Executable) -> bool {
    let file = program.path.canonicalize().unwrap_or_default();
    let origin = file.parent().unwrap_or(&file);
    program.linkage.early_search_path.iter().flat_map(env::split_paths).any(|folder| {
        let from_origin = ["$ORIGIN", "${ORIGIN}"].iter().find_map(|start| folder.strip_prefix(start).ok());
        let folder = from_origin.map_or_else(|| Path::new(".").join(&folder), |rest| origin.join(rest));
        NAMES.lines().any(|name| folder.join(name).exists())
    })
}
