//! Builds glassic for the web, from the sources that `build/sources.rs` has put inside the command.
//!
//! A library's name has the digest of its sources, so a command never takes one that was built from others.

use std::cmp::Reverse;
use std::fs::{self, File};
use std::path::{self, Path, PathBuf};
use std::{env, io};

use flate2::read::GzDecoder;
use glassic::for_command::remove_abandoned_drafts;

use super::rust::{Rust, TRIPLE};
use super::tools::{self, Lock, Tools};
use crate::base::failure::Failure;
use crate::base::files::replace;
use crate::link::library::Library;
use crate::sources::inputs;

pub const VARIABLE: &str = "GLASSIC_WEB_LIBRARY";
const SOURCES: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/sources.tar.gz"));
const PREFIX: &str = "libglassic-";
/// Several versions of the command may share the folder.
const MAX_KEPT: usize = 3;

/// The library that the user has named, or else this command's own if it has been built.
pub fn ready(tools: &Tools) -> Result<Option<Library>, Failure> {
    let Some(named) = env::var_os(VARIABLE).and_then(|path| path::absolute(path).ok()) else {
        return Ok(Some(own_path(tools)).filter(|path| path.is_file()).map(|path| Library { path }));
    };
    match named.is_file() {
        true => Ok(Some(Library { path: named })),
        false => Err(Failure::new(
            format!("{VARIABLE} names {}, which is not a file", named.display()),
            format!("name a libglassic.a that was built for {TRIPLE}, or unset the variable"),
        )),
    }
}

/// Builds the library if it is not ready, but installs nothing.
pub fn find(tools: &Tools) -> Result<Library, Failure> {
    if let Some(library) = ready(tools)? {
        return Ok(library);
    }
    let rust = Rust::find(tools).filter(|_| tools.folder.is_dir());
    let rust = rust.ok_or_else(|| tools::not_set_up("glassic's library for the web"))?;
    build_unless_ready(tools, &tools.lock()?, &rust)
}

pub fn build_unless_ready(tools: &Tools, lock: &Lock, rust: &Rust) -> Result<Library, Failure> {
    if let Some(library) = ready(tools)? {
        return Ok(library);
    }
    let unusable = |error| tools.unusable(&error);
    let earlier = libraries_in(&tools.folder);
    let again = if earlier.is_empty() { "" } else { " again, since this glassic has other sources" };
    eprintln!("glassic: building the library for the web{again}; that takes a few minutes");

    // The folders keep their names, so that cargo reuses the dependencies that it has compiled.
    let (sources, built) = (tools.folder.join("sources"), tools.folder.join("target"));
    unpack(&sources).map_err(unusable)?;
    let mut cargo = rust.compile(&[&tools.folder], &[]);
    cargo.args(["--quiet", "--locked", "--lib", "--crate-type=staticlib", "--profile=web"]);
    cargo.args(["--no-default-features", "--features=c-abi"]).current_dir(&sources);
    cargo.env("CARGO_TARGET_DIR", &built).env("CARGO_BUILD_BUILD_DIR", &built);
    lock.run(&mut cargo, "the library did not build for the web")?;

    let path = own_path(tools);
    let library = File::open(built.join(TRIPLE).join("web/libglassic.a"));
    library.and_then(|file| replace(&path, 0o644, file)).map_err(unusable)?;
    earlier.iter().skip(MAX_KEPT - 1).for_each(|old| _ = fs::remove_file(old));
    remove_abandoned_drafts(&tools.folder);
    Ok(Library { path })
}

fn own_path(tools: &Tools) -> PathBuf {
    tools.folder.join(format!("{PREFIX}{:016x}.a", inputs::digest(&SOURCES)))
}

/// The newest comes first.
fn libraries_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut entries =
        Vec::from_iter(entries.filter(|it| it.file_name().as_encoded_bytes().starts_with(PREFIX.as_bytes())));
    entries.sort_by_key(|it| Reverse(it.metadata().and_then(|it| it.modified()).ok()));
    entries.iter().map(|it| it.path()).collect()
}

fn unpack(folder: &Path) -> io::Result<()> {
    tools::remove(folder)?;
    let mut archive = tar::Archive::new(GzDecoder::new(SOURCES));
    // Cargo goes by the files' times, and has to see all of them as new.
    archive.set_preserve_mtime(false);
    archive.unpack(folder)
}
