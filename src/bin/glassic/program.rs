//! Builds an executable from the sources that the user names.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::ffi::OsString;
use std::path::{self, Path, PathBuf};
use std::{env, fs};

use encoding_rs::Encoding;

use crate::compiler::{Choice, Compiler};
use crate::failure::Failure;
use crate::library::Library;
use crate::link::Link;
use crate::project::Project;
use crate::sources::{Language, Reader, Source};
use crate::translate::search::SearchPath;
use crate::translate::unit::Unit;
use crate::translate::{Translation, encoding};
use crate::workspace::{self, Workspace};
use crate::{companions, dependencies, inputs};

/// The variables by which gcc and clang find headers and libraries.
const SEARCH_VARIABLES: [&str; 5] =
    ["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH", "LD_RUN_PATH"];

#[derive(clap::Args)]
pub struct Description {
    /// C or C++ files, or folders of them, that make up one program
    #[arg(value_name = "SOURCE", required = true)]
    sources: Vec<PathBuf>,

    /// The encoding of the sources that are not Unicode, such as cp1251 [default: guessed]
    #[arg(long, value_name = "NAME", value_parser = encoding::named)]
    encoding: Option<&'static Encoding>,
}

pub struct Program {
    pub reader: Reader,
    /// The one with `main` comes first.
    pub sources: Vec<Source>,
    library: Library,
}

impl Program {
    pub fn new(description: &Description) -> Result<Self, Failure> {
        let reader = Reader::new(description.encoding)?;
        Ok(Self { sources: reader.program(&description.sources)?, reader, library: Library::find()? })
    }

    /// Digests what decides the executable, apart from the files that building it reads.
    pub fn key(&self) -> u64 {
        let choices = [Language::C, Language::Cpp].map(Choice::of);
        let tools = choices.iter().flat_map(Choice::files).chain(env::current_exe());
        let stamps: Vec<_> = tools.map(|tool| inputs::stamp(&tool)).collect();
        let paths: Vec<_> = self.sources.iter().map(|source| &source.file.path).collect();
        let places = (paths, self.data_folders(), env::current_dir().ok(), &self.library);
        let code_page = self.reader.code_page.map(Encoding::name);
        inputs::digest(&(choices, stamps, places, code_page, SEARCH_VARIABLES.map(env::var_os)))
    }

    /// Returns the executable, which is in `workspace`.
    pub fn build(&self, workspace: &Workspace) -> Result<PathBuf, Failure> {
        let executable = workspace.path().join("program");
        let mut link = Link {
            workspace,
            library: &self.library,
            language: Language::C,
            arguments: vec!["-o".into(), executable.clone().into()],
            origins: Vec::new(),
            exports_symbols: false,
        };
        let project = Project::around(self.sources[0].file.folder());
        let mut build =
            Build { reader: &self.reader, project: &project, compilers: HashMap::new(), units: Vec::new() };
        for source in &self.sources {
            build.compile(source, &mut link)?;
        }
        link.run(&self.data_folders(), |link, symbols, is_last_resort| {
            let found =
                companions::defining(symbols, &build.units, is_last_resort.then_some(&project), &self.reader);
            for (source, symbol) in &found {
                eprintln!("glassic: note: adding {}, which defines {symbol}", source.file.path.display());
                build.compile(source, link)?;
            }
            Ok(!found.is_empty())
        })?;
        Ok(executable)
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

struct Build<'a> {
    reader: &'a Reader,
    project: &'a Project,
    compilers: HashMap<Language, Compiler>,
    units: Vec<Unit>,
}

impl Build<'_> {
    fn compile(&mut self, source: &Source, link: &mut Link) -> Result<(), Failure> {
        let compiler = match self.compilers.entry(source.language) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => entry.insert(Compiler::probe(source.language)?),
        };
        let path = SearchPath {
            system: compiler.system_folders.clone(),
            project: Some(self.project),
            ..SearchPath::default()
        };
        let translation = Translation::new(self.reader.unit(&source.file.path, &path)?, link.workspace)?;
        let object = link.workspace.new_folder()?.join("object.o");
        // Debug information lets the linker's errors name a file and a line too. There is no -O:
        // optimisers turn the undefined behaviour that old programs get away with into crashes.
        let options = ["-g", "-MD", "-c", "-o"].map(OsString::from);
        translation.compile(compiler, &[&options[..], &[object.clone().into()]].concat())?;

        let rule = fs::read(object.with_extension("d")).map_err(workspace::unusable)?;
        let read = dependencies::files(&rule);
        for (copy, header) in translation.copies() {
            let is_new = !self.units.iter().any(|unit| unit.distant.iter().any(|it| it == header));
            if is_new && read.contains(&copy) && translation.unit.distant.iter().any(|it| it == header) {
                eprintln!("glassic: note: using {}, from elsewhere in the project", header.display());
            }
        }
        for header in read.iter().filter(|it| !it.starts_with(link.workspace.path())) {
            self.reader.inputs.watch(header);
        }
        link.add_object(object, &source.file.path, source.language);
        self.units.push(translation.unit);
        Ok(())
    }
}
