//! `glassic cc`: stands in for the compiler in a makefile that was written for another system.
//!
//! Each source is compiled alone and cannot be compiled again, so only the link can check that all of them agree.

mod invocation;
mod relatives;
mod response_files;

use std::ffi::{OsStr, OsString};
use std::io::{self, Write};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::{env, fs};

use invocation::{Goal, Input, Invocation};

use crate::base::failure::Failure;
use crate::base::log::Log;
use crate::build;
use crate::compiler::dependencies;
use crate::compiler::target::Target;
use crate::compiler::workspace::Workspace;
use crate::compiler::{Compiler, CompilerChoice};
use crate::link::library::Library;
use crate::link::{Link, Product, Search};
use crate::sources::Reader;
use crate::sources::search::SearchPath;
use crate::sources::unit::Unit;
use crate::syntax::Language;
use crate::translate::{self, Job, Platform, Translation};
use crate::written_for::{self, System};

pub const AFTER_HELP: &str = "\
Examples:
  make CC='glassic cc' CXX='glassic cc'
  glassic cc lab.cpp -o lab -lopengl32 -lglut32

Environment:
  GLASSIC_CC, GLASSIC_CXX   the real compilers, by default cc and c++
  GLASSIC_WRITTEN_FOR       windows, macos or linux, if the sources do not show it
  GLASSIC_ENCODING          the encoding of the sources that are not Unicode";

#[derive(clap::Args)]
#[command(disable_help_flag = true)]
pub struct Request {
    /// What gcc or clang would be given
    #[arg(value_name = "COMPILER-ARGS", trailing_var_arg = true, allow_hyphen_values = true)]
    arguments: Vec<OsString>,
}

pub fn cc(request: &Request) -> Result<(), Failure> {
    let invocation = Invocation::parse(&response_files::expand(&request.arguments));
    let is_ours = |input: &Input| match input {
        Input::Source(..) => true,
        Input::File(_) => invocation.goal == Goal::Program,
        Input::LinkerOption(_) => false,
    };
    // The real compiler gets the commands that have no input of ours, such as `--version` or an assembler file.
    if invocation.is_foreign || !invocation.inputs.iter().any(is_ours) {
        let choice = CompilerChoice::native(Language::C);
        return Err(choice.unavailable(&choice.command().args(&request.arguments).exec()));
    }
    check_output(&invocation)?;
    let log = Log::default();
    let result = compile_and_link(&invocation, &log);
    log.print();
    result
}

fn compile_and_link(invocation: &Invocation, log: &Log) -> Result<(), Failure> {
    let (workspace, library) = (Workspace::new()?, Library::find()?);
    let step = Step { invocation, reader: Reader::new(None)?, workspace: &workspace, log };
    let output = invocation.output.clone().unwrap_or("a.out".into());
    let mut link = Link {
        workspace: &workspace,
        target: &Target::Native,
        library: &library,
        log,
        language: Language::C,
        arguments: [&invocation.options[..], &["-o".into(), output.clone().into()]].concat(),
        origins: Vec::new(),
        objects: Vec::new(),
        product: match [invocation.has(&["-shared"]), invocation.has(&["-rdynamic"])] {
            [true, _] => Product::SharedLibrary,
            [_, true] => Product::ProgramThatExports,
            _ => Product::Program,
        },
    };
    for input in &invocation.inputs {
        match input {
            Input::Source(path, language) => step.compile(path, *language, &mut link)?,
            Input::File(file) if invocation.goal != Goal::Program => {
                pass_to_compiler(file, &invocation.options)?
            }
            Input::File(word) | Input::LinkerOption(word) => link.add_argument(word.clone()),
        }
    }
    if invocation.goal != Goal::Program {
        return Ok(());
    }
    // Objects do not say where their sources were, but a makefile is usually near them.
    let sources = link.origins.iter().map(|origin| origin.source.as_path());
    let folders = build::data_folders(sources.chain([Path::new("Makefile"), &output]));
    link.run(&folders, |_, _, _| Ok(Search::NotFound(None)))
}

/// Compiles a file in another language, such as assembly, that stands among sources that are not linked.
fn pass_to_compiler(file: &OsStr, options: &[OsString]) -> Result<(), Failure> {
    let choice = CompilerChoice::native(Language::C);
    let status =
        choice.command().args(options).arg(file).status().map_err(|error| choice.unavailable(&error))?;
    let failure =
        || Failure::new(format!("{} did not compile", file.display()), "mend the first error above");
    status.success().then_some(()).ok_or_else(failure)
}

/// The compiler sees only copies, so its own check that no source is overwritten cannot work.
fn check_output(invocation: &Invocation) -> Result<(), Failure> {
    let Some(output) = &invocation.output else { return Ok(()) };
    let is_source = |input: &&Input| matches!(input, Input::Source(..));
    let is_output = |input: &Input| match (input, output.canonicalize()) {
        (Input::Source(path, _), Ok(output)) => path.canonicalize().is_ok_and(|path| path == output),
        _ => false,
    };
    if invocation.inputs.iter().any(is_output)
        || (output.exists() && Language::of(output).is_some() && invocation.goal != Goal::Text)
    {
        return Err(Failure::new(
            format!("-o would overwrite the source {}", output.display()),
            "give -o another name",
        ));
    }
    if invocation.goal != Goal::Program && invocation.inputs.iter().filter(is_source).count() > 1 {
        return Err(Failure::new(
            "-o names one file, but there are several sources",
            "compile them one by one",
        ));
    }
    Ok(())
}

struct Step<'a> {
    invocation: &'a Invocation,
    reader: Reader,
    workspace: &'a Workspace,
    log: &'a Log,
}

impl Step<'_> {
    fn compile(&self, path: &Path, language: Option<Language>, link: &mut Link) -> Result<(), Failure> {
        let source = language.is_none().then(|| self.reader.source(path)).transpose()?;
        let language = language.or(source.as_ref().map(|it| it.language)).unwrap_or(Language::C);
        let log = Log::default();
        let result = self.compile_as(path, language, link, &log);
        if result.is_err() && source.is_some_and(|it| it.may_be_c) {
            let log_as_c = Log::default();
            if self.compile_as(path, Language::C, link, &log_as_c).is_ok() {
                self.log.append(log_as_c);
                return Ok(());
            }
        }
        self.log.append(log);
        result
    }

    fn compile_as(
        &self,
        source: &Path,
        language: Language,
        link: &mut Link,
        log: &Log,
    ) -> Result<(), Failure> {
        let Invocation { goal, output, options, search_path: given, .. } = self.invocation;
        let compiler = Compiler::probe(language, &Target::Native)?;
        let mut path = SearchPath {
            quoted: given.quoted.clone(),
            users: given.users.clone(),
            system: [&given.system[..], &compiler.system_folders].concat(),
            ..SearchPath::default()
        };
        // The makefile is in the working folder.
        path.own_folders.add(Path::new(""));
        let translation = Translation::new(self.reader.unit(source, &path)?, self.workspace)?;
        let platform = self.platform(&translation.unit, &path, log)?;
        if *goal != Goal::Text {
            let files = translation.unit.possible_files();
            translation.log_guesses(|number| files.contains(&number), log);
        }

        let default = |extension| Path::new(source.file_name().unwrap_or_default()).with_extension(extension);
        let target =
            output.clone().unwrap_or_else(|| default(if *goal == Goal::Assembly { "s" } else { "o" }));
        let (mut arguments, object) = (options.clone(), self.workspace.new_folder()?.join("object.o"));
        match goal {
            Goal::Text if output.is_none() => {}
            Goal::Program => arguments.extend(["-c".into(), "-o".into(), object.clone().into()]),
            _ => arguments.extend(["-o".into(), target.clone().into()]),
        }

        let lists_only = self.invocation.has(&["-M", "-MM"]);
        let mut rules_file = self.invocation.dependency_file.clone();
        if self.invocation.has(&["-MD", "-MMD"]) {
            let file = rules_file.get_or_insert_with(|| target.with_extension("d"));
            arguments.extend(["-MF".into(), file.clone().into()]);
            if !options.iter().any(|word| matches!(word.as_encoded_bytes(), [b'-', b'M', b'T' | b'Q', ..])) {
                arguments.extend(["-MQ".into(), target.clone().into()]);
            }
        } else if lists_only && rules_file.is_none() {
            rules_file = output.clone();
        }

        let result = translation
            .compile(&Job { compiler: &compiler, arguments: &arguments, platform: &platform }, log);
        // A compilation that fails writes its rules too.
        if let Some((file, Ok(rules))) = rules_file.map(|file| (file.clone(), fs::read(file))) {
            fs::write(&file, self.with_originals(&rules, &translation))
                .map_err(|error| Failure::unwritable(&file, &error))?;
        }
        let accepted = result.and_then(|it| {
            it.needs_plain_long
                .iter()
                .try_for_each(|place| translate::allow_wide_long_alone(&translation.unit, place, log))?;
            Ok(it.output)
        });
        // An object that we have refused must not pass for up to date.
        let text = accepted.inspect_err(|_| {
            if matches!(goal, Goal::Object | Goal::Assembly) && target.is_file() {
                _ = fs::remove_file(&target);
            }
        })?;
        if *goal == Goal::Program {
            link.add_object(object, source, language);
        }
        let text = if lists_only { self.with_originals(&text, &translation) } else { text };
        io::stdout().write_all(&text).map_err(|error| Failure::unwritable("standard output", &error))
    }

    /// The note about the system is shown once for a program, when its `main` is compiled.
    fn platform(&self, unit: &Unit, path: &SearchPath, log: &Log) -> Result<Platform, Failure> {
        if let Some(system) = System::named_by_user(None)? {
            return Ok(Platform::native(system));
        }
        let evidence = relatives::evidence(unit, self.invocation, path, &self.reader);
        if unit.files[0].is_program() && self.invocation.goal != Goal::Text {
            evidence.iter().filter_map(|it| it.note(written_for::VARIABLE)).for_each(|note| log.note(note));
        }
        Ok(Platform::native(evidence.map_or(System::Linux, |it| it.system)))
    }

    /// The copies will be gone when make reads the rules. Our own headers are inside this executable.
    fn with_originals(&self, rules: &[u8], translation: &Translation) -> Vec<u8> {
        dependencies::respell(rules, |file| -> Option<PathBuf> {
            let original = translation.copies().find(|(copy, _)| copy == file).map(|(_, it)| it.to_owned());
            original.or_else(|| env::current_exe().ok().filter(|_| file.starts_with(self.workspace.path())))
        })
    }
}
