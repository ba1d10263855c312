//! Decides which system a program was written for.
//!
//! All sources of one program get the same system's values, and the user's choice overrules any evidence.

mod project_files;
mod signs;

use std::env;
use std::path::{Path, PathBuf};

use clap::ValueEnum;

use crate::base::failure::Failure;
use crate::base::log::Note;
use crate::sources::file::SourceFile;
use crate::sources::inputs::Inputs;

pub const VARIABLE: &str = "GLASSIC_WRITTEN_FOR";

#[derive(Clone, Copy, PartialEq, Eq, Hash, ValueEnum)]
pub enum System {
    Windows,
    Macos,
    Linux,
}

impl System {
    /// Returns the option's system if it is given, and else the variable's.
    pub fn named_by_user(option: Option<Self>) -> Result<Option<Self>, Failure> {
        let variable = env::var(VARIABLE).ok().filter(|name| option.is_none() && !name.is_empty());
        let parse = |name: String| {
            Self::from_str(name.trim(), true)
                .map_err(|_| Failure::new(format!("{VARIABLE} is `{name}`"), "give windows, macos or linux"))
        };
        Ok(option.or(variable.map(parse).transpose()?))
    }
}

/// A later variant overrules an earlier one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Weight {
    /// Its editor's project file, or a habit that does no harm elsewhere.
    Hint,
    /// The program provides for Linux.
    Portable,
    /// It compiles only on macOS.
    OnlyMacos,
    /// It compiles only on Windows.
    OnlyWindows,
}

#[derive(Clone)]
pub struct Evidence {
    pub system: System,
    weight: Weight,
    file: PathBuf,
    line: Option<usize>,
    /// It continues the file's name, as in "includes <windows.h>".
    what: String,
}

impl Evidence {
    /// The strongest evidence in these files, which must all be compiled as part of the program.
    pub fn in_files<'a>(files: impl IntoIterator<Item = &'a SourceFile>) -> Option<Self> {
        Self::strongest(files.into_iter().flat_map(signs::in_file))
    }

    /// As [`Self::in_files`], and also in what lies around the source with `main`.
    pub fn in_program<'a>(
        main: &Path,
        files: impl IntoIterator<Item = &'a SourceFile>,
        inputs: &Inputs,
    ) -> Option<Self> {
        let in_files = Self::in_files(files);
        if in_files.as_ref().is_some_and(|it| it.weight > Weight::Hint) {
            return in_files;
        }
        Self::strongest(project_files::around(main, inputs).into_iter().chain(in_files))
    }

    pub fn outweighs(&self, other: Option<&Self>) -> bool {
        Some(self.weight) > other.map(|it| it.weight)
    }

    /// Linux's values need no mention. `option` is how the user names another system.
    pub fn note(&self, option: &str) -> Option<Note> {
        let (name, values) = match self.system {
            System::Windows => ("Windows", "rand, clock, long, text files and the depth buffer are as there"),
            System::Macos => ("macOS", "abs takes a float as there"),
            System::Linux => return None,
        };
        let subject = if self.line.is_some() { "it".into() } else { self.file.display().to_string() };
        let message =
            format!("written for {name} ({subject} {}), so {values}; {option} overrides this", self.what);
        Some(Note::guess("written-for", &self.file, self.line, message))
    }

    fn strongest(all: impl Iterator<Item = Self>) -> Option<Self> {
        all.reduce(|best, next| if next.outweighs(Some(&best)) { next } else { best })
    }
}
