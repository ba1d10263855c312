//! Finds the source files that the user's paths stand for.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::failure::Failure;

const KNOWN_TYPES: &str = "C (.c) or C++ (.cpp, .cc, .cxx)";

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    C,
    Cpp,
}

impl Language {
    pub fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()? {
            "c" => Some(Self::C),
            "cpp" | "cc" | "cxx" => Some(Self::Cpp),
            _ => None,
        }
    }
}

pub struct Source {
    /// As the user spelled it, so that the compiler's messages do too.
    pub path: PathBuf,
    pub language: Language,
}

impl Source {
    fn at(path: &Path) -> Option<Self> {
        Some(Self { path: unlike_an_option(path), language: Language::of(path)? })
    }
}

/// At least one source for each of `paths`, and none twice.
pub fn collect(paths: &[PathBuf]) -> Result<Vec<Source>, Failure> {
    let mut sources = Vec::new();
    for path in paths {
        if fs::metadata(path).map_err(|error| unreadable(path, &error))?.is_dir() {
            sources.extend(in_folder(path)?);
        } else {
            sources.push(Source::at(path).ok_or_else(|| unknown_type(path))?);
        }
    }
    let mut seen = HashSet::new();
    sources.retain(|source| seen.insert(source.path.canonicalize().unwrap_or_else(|_| source.path.clone())));
    Ok(sources)
}

/// The same path, spelled so that no command takes it for an option or a response file.
pub fn unlike_an_option(path: &Path) -> PathBuf {
    match path.as_os_str().as_encoded_bytes() {
        [b'-' | b'@', ..] => Path::new(".").join(path),
        _ => path.to_owned(),
    }
}

fn in_folder(folder: &Path) -> Result<Vec<Source>, Failure> {
    let mut paths: Vec<PathBuf> = fs::read_dir(folder)
        .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect())
        .map_err(|error| unreadable(folder, &error))?;
    paths.retain(|path| path.is_file() && !is_hidden(path));
    paths.sort();
    let sources: Vec<_> = paths.iter().filter_map(|path| Source::at(path)).collect();
    if sources.is_empty() {
        return Err(Failure::new(
            format!("the folder {} holds no source files", folder.display()),
            format!("name the folder that has the {KNOWN_TYPES} files; subfolders are not searched"),
        ));
    }
    Ok(sources)
}

/// macOS leaves a binary `._lab.c` beside each `lab.c` that it copies.
fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

fn unreadable(path: &Path, error: &io::Error) -> Failure {
    match error.kind() {
        io::ErrorKind::NotFound => Failure::new(
            format!("{} does not exist", path.display()),
            "check the spelling; arguments for the program go after `--`",
        ),
        _ => Failure::new(
            format!("cannot read {}: {error}", path.display()),
            "check the path and its permissions",
        ),
    }
}

fn unknown_type(path: &Path) -> Failure {
    Failure::new(
        format!("{} is not a source file", path.display()),
        format!("name {KNOWN_TYPES} files, or their folder; arguments for the program go after `--`"),
    )
}
