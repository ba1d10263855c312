//! A source file with all of the user's headers that it reaches, and the names that their corrected copies get.

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::file::SourceFile;
use super::inputs::Inputs;
use super::search::{self, Header, Search, SearchPath};
use crate::base::failure::Failure;
use crate::syntax::conditions::{self, Branch};
use crate::syntax::outline::Declaration;
use crate::syntax::tokens::Kind;

pub struct Unit {
    /// The source comes first.
    pub files: Vec<SourceFile>,
    /// For each file, the target of each `#include`, looked up by its spelling.
    includes: Vec<HashMap<String, Target>>,
    /// The number of each header that was guessed, with what the `#include` says.
    pub guesses: Vec<(usize, String)>,
    /// The headers that were left to another program.
    pub refused: Vec<PathBuf>,
}

enum Target {
    File(usize),
    Ours(&'static str),
    System(String),
}

impl Unit {
    pub fn read(
        source: &Path,
        path: &SearchPath,
        code_page: Option<&'static Encoding>,
        inputs: &Inputs,
    ) -> Result<Self, Failure> {
        let search = Search { path, source_folder: source.parent().unwrap_or(source), inputs };
        let files = vec![SourceFile::read(source, code_page, inputs)?];
        let mut unit = Self { files, includes: Vec::new(), guesses: Vec::new(), refused: Vec::new() };
        // One copy for each file, however it is spelled, keeps `#pragma once` working and ends cycles.
        let mut numbers = HashMap::from([(source.canonicalize().unwrap_or_default(), 0)]);
        while let Some(file) = unit.files.get(unit.includes.len()) {
            let (includer, mut targets) = (file.path.clone(), HashMap::new());
            for written in file.includes.clone() {
                let header = search.find(&written, &includer);
                let is_guessed = matches!(header, Some(Header::Guessed(_)));
                let target = match header {
                    None => continue,
                    Some(Header::Refused(path)) => {
                        unit.refused.push(path);
                        continue;
                    }
                    Some(Header::System(name)) => Target::System(name),
                    Some(Header::Ours(name)) => Target::Ours(name),
                    Some(Header::Users(path) | Header::Guessed(path)) => {
                        let next = unit.files.len();
                        let number = *numbers.entry(path.canonicalize().unwrap_or_default()).or_insert(next);
                        if number == next {
                            unit.files.push(SourceFile::read(&path, code_page, inputs)?);
                        }
                        unit.guesses.extend(is_guessed.then(|| (number, written.clone())));
                        Target::File(number)
                    }
                };
                targets.insert(written, target);
            }
            unit.includes.push(targets);
        }
        Ok(unit)
    }

    /// The numbers of the files that are reached from `starts` through the `#include`s that `follows` accepts.
    fn reached(&self, starts: Vec<usize>, follows: impl Fn(&str, Branch) -> bool) -> BTreeSet<usize> {
        let (mut reached, mut waiting) = (BTreeSet::new(), starts);
        while let Some(number) = waiting.pop() {
            if reached.insert(number) {
                let tokens = self.files[number].tokens();
                for (token, branch) in tokens.iter().zip(conditions::branches(&tokens)) {
                    if token.kind == Kind::HeaderName
                        && let Some(&Target::File(next)) = self.includes[number].get(token.text)
                        && follows(token.text, branch)
                    {
                        waiting.push(next);
                    }
                }
            }
        }
        reached
    }

    /// The program's own files that the compiler reads whatever macros are defined.
    pub fn certain_files(&self) -> Vec<&SourceFile> {
        let follows = |written: &str, branch: Branch| {
            branch.is_taken == Some(true) && !search::is_library_header(written)
        };
        self.reached(vec![0], follows).into_iter().map(|number| &self.files[number]).collect()
    }

    /// The numbers of the files that the compiler may read.
    pub fn possible_files(&self) -> BTreeSet<usize> {
        self.reached(vec![0], |_, branch| branch.is_taken != Some(false))
    }

    /// The numbers of the files that are not a copy of some library's.
    pub fn own_files(&self) -> BTreeSet<usize> {
        let includes =
            self.includes.iter().flatten().filter(|(written, _)| search::is_library_header(written));
        let headers =
            includes.filter_map(|(_, target)| if let Target::File(it) = target { Some(*it) } else { None });
        let of_libraries = self.reached(headers.collect(), |_, _| true);
        let stem = |number: usize| self.files[number].path.file_stem();
        let is_library_source =
            !self.files[0].is_program() && of_libraries.iter().any(|&it| stem(it) == stem(0));
        (0..self.files.len()).filter(|number| !is_library_source && !of_libraries.contains(number)).collect()
    }

    pub fn includes_ours(&self, header: &str) -> bool {
        self.includes
            .iter()
            .flat_map(HashMap::values)
            .any(|it| matches!(it, Target::Ours(name) if *name == header))
    }

    /// How the copy of the file with this number spells an `#include`, if not as it is written.
    pub fn respelled(&self, number: usize, written: &str) -> Option<String> {
        Some(match self.includes[number].get(written)? {
            Target::File(number) => format!("\"{}\"", self.copy_name(*number).display()),
            Target::Ours(name) => our_include(name),
            Target::System(name) => format!("<{name}>"),
        })
    }

    pub fn declarations(&self) -> impl Iterator<Item = &Declaration> {
        self.files.iter().flat_map(|file| &file.outline.declarations)
    }

    pub fn declares(&self, name: &str) -> bool {
        self.files.iter().any(|file| file.outline.declares(name))
    }

    /// The source's copy has its name, which the object file records.
    pub fn copy_name(&self, number: usize) -> PathBuf {
        match number {
            0 => self.files[0].path.file_name().unwrap_or_default().into(),
            _ => format!("glassic-{number}.h").into(),
        }
    }
}

/// How a copy names one of our headers, so that no `-I` can put another in its place.
pub fn our_include(name: &str) -> String {
    format!("\"../include/{name}\"")
}
