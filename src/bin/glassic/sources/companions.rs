//! Finds the files that belong to a program when the user named only the one with `main`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::inputs::{Inputs, Listing};
use super::neighbours::OwnFolders;
use super::project::Project;
use super::search::have_one_owner;
use super::unit::Unit;
use super::{Reader, Source};
use crate::syntax::Language;
use crate::syntax::outline::Declaration;
use crate::syntax::tokens::is_word_character;

#[derive(Default)]
pub struct Found<'a> {
    /// Each source, with a symbol that it defines.
    pub sources: Vec<(Source, &'a str)>,
    /// Why a file that defines a symbol was not taken.
    pub refusal: Option<String>,
}

/// The sources near `units`, or else anywhere in `project`, that define some of `symbols`.
/// `home` has the sources that the user has named.
pub fn defining<'a>(
    symbols: &'a [String],
    units: &[Unit],
    home: &OwnFolders,
    project: Option<&Project>,
    reader: &Reader,
) -> Found<'a> {
    let files = || units.iter().flat_map(|unit| &unit.files);
    let main = &units[0].files[0];
    let candidates = candidates(units, project, reader);
    let mut own = home.clone();
    files().for_each(|file| own.add(file.folder()));
    let is_related = |source: &Source| {
        let mut headers = files().filter(|file| source.file.includes_name_of(&file.path));
        project.is_none() || headers.any(|file| home.may_belong_together(source.file.folder(), file.folder()))
    };
    let has_header = |source: &Source| {
        let stem = source.file.path.file_stem().unwrap_or_default();
        files().any(|file| file.path.file_stem().is_some_and(|it| it.eq_ignore_ascii_case(stem)))
    };
    let likelihood = |source: &Source| (has_header(source), source.file.folder() == main.folder());

    let (mut reasons, mut refusal) = (vec![None; candidates.len()], None);
    for symbol in symbols {
        let defines =
            |index: &usize| candidates[*index].file.outline.declarations.iter().any(|it| is(it, symbol));
        let (mut matches, foreign): (Vec<_>, Vec<_>) =
            (0..candidates.len()).filter(defines).partition(|&index| {
                is_related(&candidates[index])
                    && own.may_take_from(candidates[index].file.folder(), &reader.inputs)
            });
        let best = matches.iter().map(|&index| likelihood(&candidates[index])).max();
        matches.retain(|&index| Some(likelihood(&candidates[index])) == best);
        let path = |index: usize| candidates[index].file.path.display();
        match (&matches[..], &foreign[..]) {
            (&[index], _) => drop(reasons[index].get_or_insert(symbol.as_str())),
            // If nothing tells the matches apart, the user has to choose.
            (&[a, b, ..], _) => drop(refusal.get_or_insert(format!(
                "both {} and {} define `{symbol}`: name all of the program's source files",
                path(a),
                path(b)
            ))),
            ([], &[index, ..]) => drop(refusal.get_or_insert(format!(
                "define `{symbol}`; {} does, but it may belong to another program, so it is used only if you name it",
                path(index)
            ))),
            ([], []) => {}
        }
    }
    let chosen = candidates.into_iter().zip(reasons).filter_map(|(source, reason)| Some((source, reason?)));
    // Only a C++ symbol has parameters. A makefile that runs g++ compiles `.c` as C++ too.
    let for_caller = |(source, symbol): (Source, &'a str)| match symbol.contains('(') {
        true => (Source { language: Language::Cpp, may_be_c: false, ..source }, symbol),
        false if source.may_be_c && Language::of(&main.path) == Some(Language::C) => {
            (Source { language: Language::C, may_be_c: false, ..source }, symbol)
        }
        false => (source, symbol),
    };
    Found { sources: chosen.map(for_caller).collect(), refusal }
}

/// The sources without `main` that the program does not have yet.
fn candidates(units: &[Unit], project: Option<&Project>, reader: &Reader) -> Vec<Source> {
    let files = || units.iter().flat_map(|unit| &unit.files);
    let paths: Vec<PathBuf> = match project {
        Some(project) => {
            project.watch(&reader.inputs);
            project.files().to_vec()
        }
        None => {
            let folders = BTreeSet::from_iter(
                files().flat_map(|it| [it.folder().into(), source_folder_for(it.folder())]),
            );
            folders.iter().flat_map(|folder| reader.inputs.list(folder, Listing::Parts)).collect()
        }
    };
    // The listings stand for these files among the build's inputs.
    let reader = Reader { code_page: reader.code_page, inputs: Inputs::default() };
    let mut seen: BTreeSet<_> = files().filter_map(|file| file.path.canonicalize().ok()).collect();
    paths
        .iter()
        .filter(|path| Language::of(path).is_some() && have_one_owner(path, &units[0].files[0].path))
        .filter(|path| path.canonicalize().is_ok_and(|path| seen.insert(path)))
        .filter_map(|path| reader.source(path).ok())
        .filter(|source| !source.is_program())
        .collect()
}

/// Returns `lab/src` for `lab/include`.
fn source_folder_for(folder: &Path) -> PathBuf {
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
