//! One pass over a program's sources, in which all are compiled for the same platform.

use std::cell::LazyCell;
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::ffi::OsString;
use std::fs;

use super::{Executable, Program};
use crate::base::failure::Failure;
use crate::base::log::{Log, Note, Place};
use crate::compiler::Compiler;
use crate::compiler::dependencies;
use crate::compiler::workspace::{self, Workspace};
use crate::link::{Link, Product, Search};
use crate::sources::Source;
use crate::sources::companions;
use crate::sources::neighbours::OwnFolders;
use crate::sources::project::Project;
use crate::sources::search::SearchPath;
use crate::sources::unit::Unit;
use crate::syntax::Language;
use crate::translate::{Job, Platform, Translation};
use crate::written_for::{Evidence, System};

/// What earlier rounds have found out.
#[derive(Clone, Default)]
pub struct Plan {
    pub evidence: Option<Evidence>,
    pub plain_long_for: Option<Place>,
    pub takes_capital_c_for_c: bool,
}

pub struct Round<'a> {
    program: &'a Program,
    workspace: &'a Workspace,
    log: &'a Log,
    project: Project,
    /// The folders of the sources that the user has named.
    home: OwnFolders,
    compilers: HashMap<Language, Compiler>,
    units: Vec<Unit>,
    plan: Plan,
    /// Whether the plan has changed since some source was compiled.
    is_outdated: bool,
}

impl<'a> Round<'a> {
    pub fn new(program: &'a Program, plan: Plan, workspace: &'a Workspace, log: &'a Log) -> Self {
        let project = Project::around(program.sources[0].file.folder());
        let mut home = OwnFolders::default();
        program.sources.iter().for_each(|source| home.add_source(&source.file.path));
        Self {
            home,
            program,
            workspace,
            log,
            project,
            compilers: HashMap::new(),
            units: Vec::new(),
            plan,
            is_outdated: false,
        }
    }

    /// `None` if the result of this round stands.
    pub fn next_plan(self) -> Option<Plan> {
        self.is_outdated.then_some(self.plan)
    }

    pub fn run(&mut self) -> Result<Executable, Failure> {
        let Program { sources, reader, target, library, .. } = self.program;
        let units = sources.iter().map(|source| self.read(source)).collect::<Result<Vec<_>, _>>()?;
        if self.program.written_for.is_none() {
            let files = units.iter().flat_map(Unit::certain_files);
            self.weigh(Evidence::in_program(&sources[0].file.path, files, &reader.inputs));
            self.plan
                .evidence
                .iter()
                .filter_map(|it| it.note("--written-for"))
                .for_each(|note| self.log.note(note));
        }
        self.platform().warning().into_iter().for_each(|note| self.log.note(note));

        let executable = self.workspace.path().join(target.output_name());
        let mut link = Link {
            workspace: self.workspace,
            target,
            library,
            log: self.log,
            language: Language::C,
            arguments: vec!["-o".into(), executable.clone().into()],
            origins: Vec::new(),
            objects: Vec::new(),
            product: Product::Program,
        };
        for (source, unit) in sources.iter().zip(units) {
            self.compile(source, unit, &mut link)?;
        }
        link.run(&self.program.data_folders(), |link, symbols, is_last_resort| {
            let found = companions::defining(
                symbols,
                &self.units,
                &self.home,
                is_last_resort.then_some(&self.project),
                reader,
            );
            for (source, symbol) in &found.sources {
                let path = &source.file.path;
                let message = format!("adding {}, which defines {symbol}", path.display());
                self.log.note(Note::guess("guessed-source", path, None, message));
                let unit = self.read(source)?;
                self.weigh(Evidence::in_files(unit.certain_files()));
                self.compile(source, unit, link)?;
            }
            Ok(if found.sources.is_empty() { Search::NotFound(found.refusal) } else { Search::Added })
        })?;
        let own_files =
            |unit: &Unit| Vec::from_iter(unit.own_files().into_iter().map(|it| unit.files[it].path.clone()));
        let files = self.units.iter().flat_map(own_files).collect();
        Ok(Executable { path: executable, files, written_for: self.platform().system })
    }

    fn platform(&self) -> Platform {
        let system = self.program.written_for.or(self.plan.evidence.as_ref().map(|it| it.system));
        Platform {
            system: system.unwrap_or(System::Linux),
            is_web: self.program.target.is_web(),
            plain_long_for: self.plan.plain_long_for.clone(),
        }
    }

    fn weigh(&mut self, evidence: Option<Evidence>) {
        if evidence.as_ref().is_some_and(|it| it.outweighs(self.plan.evidence.as_ref())) {
            let before = self.platform().system;
            self.plan.evidence = evidence;
            self.is_outdated |= !self.units.is_empty() && self.platform().system != before;
        }
    }

    fn language(&self, source: &Source) -> Language {
        if source.may_be_c && self.plan.takes_capital_c_for_c { Language::C } else { source.language }
    }

    fn read(&mut self, source: &Source) -> Result<Unit, Failure> {
        let language = self.language(source);
        if let Entry::Vacant(entry) = self.compilers.entry(language) {
            entry.insert(Compiler::probe(language, &self.program.target)?);
        }
        let path = SearchPath {
            system: self.compilers[&language].system_folders.clone(),
            project: Some(&self.project),
            own_folders: self.home.clone(),
            ..SearchPath::default()
        };
        self.program.reader.unit(&source.file.path, &path)
    }

    fn compile(&mut self, source: &Source, unit: Unit, link: &mut Link) -> Result<(), Failure> {
        self.stop_if_outdated()?;
        let language = self.language(source);
        if language != source.language {
            let message = format!(
                "compiling {} as C, since the program does not build with it as C++",
                source.file.path.display()
            );
            self.log.note(Note::guess("guessed-language", &source.file.path, None, message));
        }
        let translation = Translation::new(unit, self.workspace)?;
        let object = self.workspace.new_folder()?.join("object.o");
        // There is no -O: optimisers turn the undefined behaviour that old programs get away with into crashes.
        let options = [self.program.target.debug_option(), "-MD", "-c", "-o"].map(OsString::from);
        let arguments = &[&options[..], &[object.clone().into()]].concat();
        let compiled = translation.compile(
            &Job { compiler: &self.compilers[&language], arguments, platform: &self.platform() },
            self.log,
        );

        let read = fs::read(object.with_extension("d")).map(|rule| dependencies::files(&rule));
        let copies = Vec::from_iter(translation.copies());
        // A compiler that stops at a missing header leaves no list.
        let possible = LazyCell::new(|| translation.unit.possible_files());
        let is_read = |number: usize| match &read {
            Ok(read) => read.contains(&copies[number].0),
            Err(_) => possible.contains(&number),
        };
        translation.log_guesses(is_read, self.log);
        if let Some(place) = compiled?.needs_plain_long {
            (self.plan.plain_long_for, self.is_outdated) = (Some(place), true);
        }
        self.stop_if_outdated()?;

        for header in
            read.map_err(workspace::unusable)?.iter().filter(|it| !it.starts_with(self.workspace.path()))
        {
            self.program.reader.inputs.watch(header);
        }
        link.add_object(object, &source.file.path, language);
        self.units.push(translation.unit);
        Ok(())
    }

    /// Ends the round early if there has to be another. Nobody sees this failure.
    fn stop_if_outdated(&self) -> Result<(), Failure> {
        if self.is_outdated { Err(Failure::new("the build starts over", "")) } else { Ok(()) }
    }
}
