//! `glassic cc`: stands in for the compiler in a makefile that was written for another system.

mod invocation;
mod response_files;

use std::ffi::{OsStr, OsString};
use std::io::{self, Write};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::{env, fs};

use invocation::{Goal, Input, Invocation};

use crate::compiler::{Choice, Compiler};
use crate::failure::Failure;
use crate::library::Library;
use crate::link::Link;
use crate::sources::{Language, Reader};
use crate::translate::Translation;
use crate::translate::search::SearchPath;
use crate::workspace::Workspace;
use crate::{dependencies, program};

pub const AFTER_HELP: &str = "\
Examples:
  make CC='glassic cc' CXX='glassic cc'
  glassic cc lab.cpp -o lab -lopengl32 -lglut32

Environment:
  GLASSIC_CC, GLASSIC_CXX   the real compilers, by default cc and c++";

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
    // Such as `--version`, or an assembler file.
    if invocation.is_foreign || !invocation.inputs.iter().any(is_ours) {
        let choice = Choice::of(Language::C);
        return Err(choice.unavailable(&choice.command().args(&request.arguments).exec()));
    }
    check_output(&invocation)?;

    let (workspace, library) = (Workspace::new()?, Library::find()?);
    let job = Job { invocation: &invocation, reader: Reader::new(None)?, workspace: &workspace };
    let output = invocation.output.clone().unwrap_or("a.out".into());
    let mut link = Link {
        workspace: &workspace,
        library: &library,
        language: Language::C,
        arguments: [&invocation.options[..], &["-o".into(), output.clone().into()]].concat(),
        origins: Vec::new(),
        exports_symbols: invocation.has(&["-shared", "-rdynamic"]),
    };
    for input in &invocation.inputs {
        match input {
            Input::Source(path, language) => job.compile(path, *language, &mut link)?,
            Input::File(file) if invocation.goal != Goal::Program => hand_over(file, &invocation.options)?,
            Input::File(word) | Input::LinkerOption(word) => link.arguments.push(word.clone()),
        }
    }
    if invocation.goal != Goal::Program {
        return Ok(());
    }
    // Objects do not say where their sources were, but a makefile is usually near them.
    let sources = link.origins.iter().map(|(_, source)| source.as_path());
    let folders = program::data_folders(sources.chain([Path::new("Makefile"), &output]));
    link.run(&folders, |_, _, _| Ok(false))
}

/// For a file in another language, such as assembly, among sources that are not linked.
fn hand_over(file: &OsStr, options: &[OsString]) -> Result<(), Failure> {
    let choice = Choice::of(Language::C);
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

struct Job<'a> {
    invocation: &'a Invocation,
    reader: Reader,
    workspace: &'a Workspace,
}

impl Job<'_> {
    fn compile(&self, source: &Path, language: Option<Language>, link: &mut Link) -> Result<(), Failure> {
        let Invocation { goal, output, options, search_path: given, .. } = self.invocation;
        let language = language.map_or_else(|| self.reader.source(source).map(|it| it.language), Ok)?;
        let compiler = Compiler::probe(language)?;
        let system = [&given.system[..], &compiler.system_folders].concat();
        let path =
            SearchPath { quoted: given.quoted.clone(), users: given.users.clone(), system, project: None };
        let translation = Translation::new(self.reader.unit(source, &path)?, self.workspace)?;

        let default = |extension| Path::new(source.file_name().unwrap_or_default()).with_extension(extension);
        let target =
            output.clone().unwrap_or_else(|| default(if *goal == Goal::Assembly { "s" } else { "o" }));
        let mut arguments = options.clone();
        match goal {
            Goal::Text if output.is_none() => {}
            Goal::Program => {
                let object = self.workspace.new_folder()?.join("object.o");
                arguments.extend(["-c".into(), "-o".into(), object.clone().into()]);
                link.add_object(object, source, language);
            }
            _ => arguments.extend(["-o".into(), target.clone().into()]),
        }

        let lists_only = self.invocation.has(&["-M", "-MM"]);
        let mut rules_file = self.invocation.dependency_file.clone();
        if self.invocation.has(&["-MD", "-MMD"]) {
            let file = rules_file.get_or_insert_with(|| target.with_extension("d"));
            arguments.extend(["-MF".into(), file.clone().into()]);
            if !options.iter().any(|word| matches!(word.as_encoded_bytes(), [b'-', b'M', b'T' | b'Q', ..])) {
                arguments.extend(["-MQ".into(), target.into()]);
            }
        } else if lists_only && rules_file.is_none() {
            rules_file = output.clone();
        }

        let result = translation.compile(&compiler, &arguments);
        // A compilation that fails writes its rules too.
        if let Some((file, Ok(rules))) = rules_file.map(|file| (file.clone(), fs::read(file))) {
            fs::write(&file, self.with_originals(&rules, &translation))
                .map_err(|error| Failure::unwritable(&file, &error))?;
        }
        let text = if lists_only { self.with_originals(&result?, &translation) } else { result? };
        io::stdout().write_all(&text).map_err(|error| Failure::unwritable("standard output", &error))
    }

    /// The copies will be gone when make reads the rules. Our own headers are inside this executable.
    fn with_originals(&self, rules: &[u8], translation: &Translation) -> Vec<u8> {
        dependencies::respell(rules, |file| -> Option<PathBuf> {
            let original = translation.copies().find(|(copy, _)| copy == file).map(|(_, it)| it.to_owned());
            original.or_else(|| env::current_exe().ok().filter(|_| file.starts_with(self.workspace.path())))
        })
    }
}
