//! Builds an executable from the sources that the user names, for `glassic build` and `glassic run`.
//!
//! All sources are compiled with one system's values: the build starts over if a late source changes them.

pub mod cache;
mod round;

use std::env;
use std::path::{self, Path, PathBuf};

use encoding_rs::Encoding;
use glassic::for_command;

use self::round::{Plan, Round};
use crate::base::failure::Failure;
use crate::base::log::{Log, Note};
use crate::compiler::CompilerChoice;
use crate::compiler::target::Target;
use crate::compiler::workspace::Workspace;
use crate::link::library::Library;
use crate::sources::inputs;
use crate::sources::{Reader, Source};
use crate::syntax::Language;
use crate::written_for::System;

/// The variables by which gcc and clang find headers and libraries.
const SEARCH_VARIABLES: [&str; 5] =
    ["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH", "LD_RUN_PATH"];

#[derive(clap::Args, Default)]
pub struct Description {
    /// C or C++ files, or folders of them, that make up one program
    #[arg(value_name = "SOURCE", required = true)]
    pub sources: Vec<PathBuf>,

    /// The encoding of the files that are not Unicode, such as cp1251 [default: guessed]
    #[arg(long, value_name = "NAME", value_parser = for_command::encoding_named)]
    pub encoding: Option<&'static Encoding>,

    /// The system whose rand, clock, long and text files the program expects [default: as its sources show]
    #[arg(long, value_name = "SYSTEM", ignore_case = true)]
    written_for: Option<System>,
}

pub struct Program {
    pub reader: Reader,
    /// The one with `main` comes first.
    pub sources: Vec<Source>,
    target: Target,
    library: Library,
    /// The system that the user has named.
    written_for: Option<System>,
}

pub struct Built {
    /// What was guessed and corrected, whether or not the build succeeded. It has been printed.
    pub notes: Vec<Note>,
    pub executable: Result<Executable, Failure>,
}

pub struct Executable {
    /// For the web, this is the script, and the WebAssembly is beside it.
    pub path: PathBuf,
    /// The program's own sources and headers.
    pub files: Vec<PathBuf>,
    pub written_for: System,
}

impl Program {
    pub fn native(description: &Description) -> Result<Self, Failure> {
        Self::new(description, &description.sources, Target::Native, Library::find)
    }

    /// `sources` are the description's, or those of them that make up the program. `library` is asked last, as it may take long.
    pub fn new(
        description: &Description,
        sources: &[PathBuf],
        target: Target,
        library: impl FnOnce() -> Result<Library, Failure>,
    ) -> Result<Self, Failure> {
        let reader = Reader::new(description.encoding)?;
        let written_for = System::named_by_user(description.written_for)?;
        Ok(Self { sources: reader.program(sources)?, reader, target, library: library()?, written_for })
    }

    /// Digests what decides the executable, apart from the files that building it reads.
    pub fn key(&self) -> u64 {
        let choices = [Language::C, Language::Cpp].map(|language| self.target.compiler(language));
        let tools = choices.iter().flat_map(CompilerChoice::files).chain(env::current_exe());
        let tools = tools.chain(self.target.is_web().then(|| self.library.path.clone()));
        let stamps: Vec<_> = tools.map(|tool| inputs::stamp(&tool)).collect();
        let paths: Vec<_> = self.sources.iter().map(|source| &source.file.path).collect();
        let places = (paths, self.data_folders(), env::current_dir().ok(), &self.target, &self.library);
        let code_page = self.reader.code_page.map(Encoding::name);
        inputs::digest(&(
            choices,
            stamps,
            places,
            code_page,
            self.written_for,
            SEARCH_VARIABLES.map(env::var_os),
        ))
    }

    /// The executable is in `workspace`.
    pub fn build(&self, workspace: &Workspace) -> Built {
        let (mut log, mut executable) = self.build_by(Plan::default(), workspace);
        if executable.is_err() && self.sources.iter().any(|source| source.may_be_c) {
            let as_c = self.build_by(Plan { takes_capital_c_for_c: true, ..Plan::default() }, workspace);
            if as_c.1.is_ok() {
                (log, executable) = as_c;
            }
        }
        Built { notes: log.print(), executable }
    }

    /// Starts over whenever a source shows that the others were compiled with the wrong values.
    fn build_by(&self, mut plan: Plan, workspace: &Workspace) -> (Log, Result<Executable, Failure>) {
        loop {
            let log = Log::default();
            let mut round = Round::new(self, plan, workspace, &log);
            let executable = round.run();
            match round.next_plan() {
                Some(next) => plan = next,
                None => return (log, executable),
            }
        }
    }

    fn data_folders(&self) -> Vec<PathBuf> {
        data_folders(self.sources.iter().map(|source| source.file.path.as_path()))
    }
}

/// The absolute folders of `files`, and then the first one's parent, since `src` often has `data` beside it.
pub fn data_folders<'a>(files: impl Iterator<Item = &'a Path>) -> Vec<PathBuf> {
    let mut folders: Vec<_> =
        files.filter_map(|it| Some(path::absolute(it).ok()?.parent()?.to_owned())).collect();
    folders.dedup();
    folders.extend(folders.first().map(|folder| folder.join("..")));
    folders
}
