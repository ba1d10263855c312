//! Drives the system's C and C++ compilers.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, io};

use crate::failure::Failure;
use crate::headers;
use crate::sources::{Language, Source};
use crate::workspace::{self, Workspace};

/// Compiles `sources` and links them with `library`. Returns the executable, which is in `workspace`.
pub fn build(sources: &[Source], library: &Path, workspace: &Workspace) -> Result<PathBuf, Failure> {
    let include_folder = workspace.path().join("include");
    headers::unpack(&include_folder).map_err(workspace::unusable)?;

    let mut objects = Vec::new();
    for source in sources {
        // Numbered, because sources in different folders may share a name.
        let object = workspace.path().join(format!("{}.o", objects.len()));
        Compiler::of(source.language).compile(&source.path, &include_folder, &object)?;
        objects.push(object);
    }

    let has_cpp = sources.iter().any(|source| source.language == Language::Cpp);
    let executable = workspace.path().join("program");
    Compiler::of(if has_cpp { Language::Cpp } else { Language::C }).link(&objects, library, &executable)?;
    Ok(executable)
}

struct Compiler {
    language_name: &'static str,
    variable: &'static str,
    default: &'static str,
    debian_package: &'static str,
}

impl Compiler {
    fn of(language: Language) -> Self {
        match language {
            Language::C => Self { language_name: "C", variable: "CC", default: "cc", debian_package: "gcc" },
            Language::Cpp => {
                Self { language_name: "C++", variable: "CXX", default: "c++", debian_package: "g++" }
            }
        }
    }

    fn compile(&self, source: &Path, include_folder: &Path, object: &Path) -> Result<(), Failure> {
        let mut command = self.command();
        // Debug information lets the linker's errors name a file and a line too. There is no -O:
        // optimisers turn the undefined behaviour that old programs get away with into crashes.
        command.args(["-g", "-c", "-I"]).arg(include_folder).arg(source).arg("-o").arg(object);
        let cause = format!("{} did not compile", source.display());
        self.run(command, Failure::new(cause, "mend the first error above; the others often follow from it"))
    }

    fn link(&self, objects: &[PathBuf], library: &Path, executable: &Path) -> Result<(), Failure> {
        let mut command = self.command();
        // The library has no soname, so the executable records this very path and needs no rpath.
        command.args(objects).arg(library).args(["-lm", "-o"]).arg(executable);
        let cure = "name all of the program's source files, with one `main` among them";
        self.run(command, Failure::new("the program did not link", cure))
    }

    /// The variable holds a path, or else words such as `ccache gcc -std=c99`.
    fn command(&self) -> Command {
        let setting = env::var_os(self.variable).unwrap_or_default();
        if Path::new(&setting).is_file() {
            return Command::new(setting);
        }
        let setting = setting.to_string_lossy();
        let mut words = setting.split_whitespace();
        let mut command = Command::new(words.next().unwrap_or(self.default));
        command.args(words);
        command
    }

    fn run(&self, mut command: Command, rejection: Failure) -> Result<(), Failure> {
        // Standard input and output belong to the user's program.
        match command.stdin(Stdio::null()).stdout(io::stderr()).status() {
            Ok(status) if status.success() => Ok(()),
            Ok(_) => Err(rejection),
            Err(error) => Err(self.unavailable(command.get_program(), &error)),
        }
    }

    fn unavailable(&self, program: &OsStr, error: &io::Error) -> Failure {
        let Self { language_name, variable, debian_package, .. } = self;
        Failure::new(
            format!("cannot start the {language_name} compiler `{}`: {error}", program.display()),
            format!(
                "install one (on Debian: sudo apt install {debian_package}), or set {variable} to one that exists"
            ),
        )
    }
}
