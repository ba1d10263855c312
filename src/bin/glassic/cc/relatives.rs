//! Finds the other sources of a program that a makefile compiles one by one, so that all get the same values.
//!
//! If this guess is wrong, the link notices.

use std::path::{Path, PathBuf};

use super::invocation::{Goal, Input, Invocation};
use crate::sources::project;
use crate::sources::search::SearchPath;
use crate::sources::unit::Unit;
use crate::sources::{self, Reader};
use crate::syntax::Language;
use crate::written_for::{Evidence, System};

const MAX_LEVELS_UP: usize = 3;
const MAX_ENTRIES: usize = 2000;
/// The other sources are read again for each source that is compiled, so their number is limited.
const MAX_PARTS: usize = 40;
/// A portable project keeps the sources that only Windows compiles under such names.
const FOR_WINDOWS_ONLY: [&str; 7] = ["win32", "windows", "wgl", "msw", "_win.", "/win/", "/win_"];

/// The evidence of the system that the program of `unit` was written for.
pub fn evidence(
    unit: &Unit,
    invocation: &Invocation,
    path: &SearchPath,
    reader: &Reader,
) -> Option<Evidence> {
    let source = &unit.files[0];
    let is_whole =
        invocation.goal == Goal::Program && !invocation.inputs.iter().any(|it| matches!(it, Input::File(_)));
    let named = invocation
        .inputs
        .iter()
        .filter_map(|it| if let Input::Source(path, _) = it { Some(path.clone()) } else { None });
    let paths = if is_whole { named.collect() } else { in_build_tree(source.folder()) };
    let (mains, parts): (Vec<_>, Vec<_>) = paths.into_iter().partition(|it| sources::is_program(it));

    let of_program = |main: &Path, parts: &[PathBuf]| {
        let units = Vec::from_iter(
            [main]
                .into_iter()
                .chain(parts.iter().take(MAX_PARTS).map(PathBuf::as_path))
                .filter_map(|it| reader.unit(it, path).ok()),
        );
        Evidence::in_program(main, units.iter().chain([unit]).flat_map(Unit::certain_files), &reader.inputs)
    };
    match &mains[..] {
        [main] => of_program(main, &parts),
        _ if source.is_program() || mains.is_empty() => of_program(&source.path, &[]),
        // The source most likely belongs to the programs that share a header with it.
        _ => {
            let shares_a_header = |main: &&PathBuf| {
                let headers = reader.unit(main, path).map(|it| it.files).unwrap_or_default();
                headers.iter().skip(1).any(|header| source.includes_name_of(&header.path))
            };
            let sharing = Vec::from_iter(mains.iter().take(MAX_PARTS).filter(shares_a_header));
            let likely = if sharing.is_empty() { mains.iter().collect() } else { sharing };
            let is_for_windows =
                |main: &&PathBuf| of_program(main, &[]).is_some_and(|it| it.system == System::Windows);
            of_program(if likely.iter().all(is_for_windows) { likely[0] } else { &source.path }, &[])
        }
    }
}

/// The sources in and below the nearest folder that has a makefile, or else those in `folder`.
fn in_build_tree(folder: &Path) -> Vec<PathBuf> {
    let entries = |folder: &Path| sources::entries_of(folder).unwrap_or_default();
    let mut above = (0..=MAX_LEVELS_UP).map(|levels| folder.join("../".repeat(levels)));
    let root = above.find(|folder| entries(folder).iter().any(|it| project::is_build_file(it)));
    let top = root.as_deref().unwrap_or(folder);
    let (mut found, mut next) = (entries(top), 0);
    while root.is_some() && next < found.len() && found.len() < MAX_ENTRIES {
        // CMake tries the compiler on programs of its own.
        if found[next].is_dir() && !found[next].is_symlink() && !found[next].ends_with("CMakeFiles") {
            found.extend(entries(&found[next]));
        }
        next += 1;
    }
    found.retain(|path| {
        let way = format!("/{}", path.strip_prefix(top).unwrap_or(path).display()).to_lowercase();
        Language::of(path).is_some()
            && (!FOR_WINDOWS_ONLY.iter().any(|it| way.contains(it)) || sources::is_program(path))
    });
    found
}
