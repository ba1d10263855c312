//! Finds the files that belong to a program when the user named only the one with `main`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crate::inputs::Inputs;
use crate::project::Project;
use crate::sources::{self, Language, Reader, Source};
use crate::translate::outline::Declaration;
use crate::translate::search::have_one_owner;
use crate::translate::tokens::is_word_character;
use crate::translate::unit::Unit;

/// The sources near `units`, or else anywhere in `project`, that define some of `symbols`, each with one
/// that it defines.
pub fn defining<'a>(
    symbols: &'a [String],
    units: &[Unit],
    project: Option<&Project>,
    reader: &Reader,
) -> Vec<(Source, &'a str)> {
    let files = || units.iter().flat_map(|unit| &unit.files);
    let folders: BTreeSet<_> =
        files().flat_map(|file| [file.folder().into(), source_twin(file.folder())]).collect();
    let nearby = || folders.iter().flat_map(|folder| sources::paths_in(folder).unwrap_or_default()).collect();
    let paths: Vec<PathBuf> = project.map_or_else(nearby, |project| project.files().to_vec());

    // What is merely looked at is no input of the build.
    let reader = Reader { code_page: reader.code_page, inputs: Inputs::default() };
    let mut seen: BTreeSet<_> = files().filter_map(|file| file.path.canonicalize().ok()).collect();
    let shares_a_header = |source: &Source| files().any(|file| source.file.includes_name_of(&file.path));
    let candidates: Vec<Source> = paths
        .iter()
        .filter(|path| Language::of(path).is_some() && have_one_owner(path, &units[0].files[0].path))
        .filter(|path| path.canonicalize().is_ok_and(|path| seen.insert(path)))
        .filter_map(|path| reader.source(path).ok())
        .filter(|source| !source.is_program() && (project.is_none() || shares_a_header(source)))
        .collect();

    let has_header = |source: &Source| {
        let stem = source.file.path.file_stem().unwrap_or_default();
        files().any(|file| file.path.file_stem().is_some_and(|it| it.eq_ignore_ascii_case(stem)))
    };
    let likelihood =
        |source: &Source| (has_header(source), source.file.folder() == units[0].files[0].folder());
    let mut reasons = vec![None; candidates.len()];
    for symbol in symbols {
        let defines =
            |index: &usize| candidates[*index].file.outline.declarations.iter().any(|it| is(it, symbol));
        let rivals: Vec<_> = (0..candidates.len()).filter(defines).collect();
        let best = rivals.iter().map(|&index| likelihood(&candidates[index])).max();
        let is_best = |index: &&usize| Some(likelihood(&candidates[**index])) == best;
        // Between rivals of which nothing tells one from another, the user has to choose.
        if let [&index] = rivals.iter().filter(is_best).collect::<Vec<_>>()[..] {
            reasons[index].get_or_insert(symbol.as_str());
        }
    }
    let chosen = candidates.into_iter().zip(reasons).filter_map(|(source, reason)| Some((source, reason?)));
    // Only a C++ symbol has parameters. A makefile that runs g++ compiles `.c` as C++ too.
    let for_caller = |(source, symbol): (Source, &'a str)| match symbol.contains('(') {
        true => (Source { language: Language::Cpp, ..source }, symbol),
        false => (source, symbol),
    };
    chosen.map(for_caller).collect()
}

/// `lab/src` for `lab/include`.
fn source_twin(folder: &Path) -> PathBuf {
    let is_for_headers =
        |name: &str| ["include", "includes", "inc", "headers"].contains(&name.to_lowercase().as_str());
    folder
        .iter()
        .map(|name| if name.to_str().is_some_and(is_for_headers) { "src".as_ref() } else { name })
        .collect()
}

/// `symbol` is as the linker shows it: `draw`, `Shape::draw(float) const`, `vtable for Shape`.
fn is(declaration: &Declaration, symbol: &str) -> bool {
    let path = symbol.split(['(', '[', '<']).next().unwrap_or(symbol);
    let mut names = path.rsplit(|it| !is_word_character(it)).filter(|name| !name.is_empty());
    let (name, qualifier) = (names.next(), names.next());
    let class = declaration.class.as_deref();
    let is_same = match qualifier {
        Some("for") => class == name,
        _ => name == Some(&declaration.name) && (class.is_none() || class == qualifier),
    };
    declaration.is_exported && is_same
}
