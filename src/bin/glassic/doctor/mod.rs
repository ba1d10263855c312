//! `glassic doctor`: tries each thing that glassic needs, and says how to mend what fails.
//!
//! A check that builds or draws runs in a child process without the user's options, so it overwrites none of their files.

mod probe;

use std::ffi::OsStr;
use std::io::{self, Write};
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use std::{env, fs};

pub use probe::probe;

use crate::base::failure::Failure;
use crate::base::user_folders;
use crate::compiler::CompilerChoice;
use crate::compiler::workspace::{self, Workspace};
use crate::link::carried;
use crate::link::library::Library;
use crate::link::stand_ins;
use crate::syntax::Language;
use crate::web;

pub const AFTER_HELP: &str = "\
Exit status:
  0   C programs can be built, and can draw at least without a display
  1   they cannot";

/// This ends a check whose driver hangs.
const TIMEOUT_SECONDS: &str = "30";
const PROGRAM: &str = "#include <GL/glut.h>\nint main(void) { return gluErrorString(GL_NO_ERROR) == 0; }\n";

struct Check {
    name: &'static str,
    /// What cannot be done if the check fails. `None` means that nearly nothing can.
    needed_for: Option<&'static str>,
    run: fn() -> Result<String, Failure>,
}

const CHECKS: [Check; 8] = [
    Check { name: "library", needed_for: None, run: || Ok(Library::find()?.path.display().to_string()) },
    Check { name: "C compiler", needed_for: None, run: || compiler(Language::C, "probe.c") },
    Check { name: "C++ compiler", needed_for: Some("C++"), run: || compiler(Language::Cpp, "probe.cpp") },
    Check { name: "driver", needed_for: None, run: || draw("1") },
    Check { name: "window", needed_for: Some("runs without --headless"), run: || draw("0") },
    Check { name: "exec", needed_for: Some("glassic exec"), run: stand_ins },
    Check { name: "cache", needed_for: Some("starting a program again without compiling it"), run: cache },
    Check { name: "web", needed_for: Some("glassic build --target web"), run: web::setup::examine },
];

pub fn doctor() -> ExitCode {
    // A closed pipe is no reason to change the verdict.
    let say = |mark: &str, name: &str, text: &str| {
        let text = text.replace("\n  ", "\n").replace('\n', &format!("\n{:23}", ""));
        _ = writeln!(io::stdout(), "{mark:8} {name:13} {text}");
    };
    let mut status = ExitCode::SUCCESS;
    for check in &CHECKS {
        match ((check.run)(), check.needed_for) {
            (Ok(found), _) => say("ok", check.name, &found),
            (Err(failure), Some(purpose)) => {
                say("warning", check.name, &format!("{}\nonly needed for {purpose}", failure.text()));
            }
            (Err(failure), None) => {
                say("error", check.name, &failure.text());
                status = ExitCode::FAILURE;
            }
        }
    }
    for (name, value) in env::vars_os().filter(|(name, _)| is_ours(name)) {
        say("note", "environment", &format!("{}={value:?} applies to every run", name.display()));
    }
    status
}

fn is_ours(variable: &OsStr) -> bool {
    variable.as_encoded_bytes().starts_with(b"GLASSIC_")
}

/// Builds and runs a program as `glassic run` does, but never from the cache.
fn compiler(language: Language, name: &str) -> Result<String, Failure> {
    let workspace = Workspace::new()?;
    let (source, program) = (workspace.path().join(name), workspace.path().join("probe"));
    fs::write(&source, PROGRAM).map_err(workspace::unusable)?;
    output_of(Command::new(carried::OWN_FILE).args(["build", "-o"]).args([&program, &source]))?;
    output_of(without_options(&mut Command::new(&program)))?;
    let version = output_of(CompilerChoice::native(language).command().arg("--version"))?;
    Ok(version.lines().next().unwrap_or_default().into())
}

fn draw(headless: &str) -> Result<String, Failure> {
    let mut command = Command::new(carried::OWN_FILE);
    without_options(&mut command)
        .envs([("GLASSIC_HEADLESS", headless), ("GLASSIC_TIMEOUT", TIMEOUT_SECONDS)]);
    output_of(command.arg("probe"))
}

fn stand_ins() -> Result<String, Failure> {
    stand_ins::folder().map(|_| "built programs can be given glassic".into())
}

fn cache() -> Result<String, Failure> {
    let help = "set XDG_CACHE_HOME to a folder of your own";
    let folder = user_folders::cache().ok_or(Failure::new("neither XDG_CACHE_HOME nor HOME is set", help))?;
    user_folders::make_private(&folder)
        .and_then(|()| tempfile::tempfile_in(&folder))
        .map_err(|error| Failure::new(format!("cannot use {}: {error}", folder.display()), help))?;
    Ok(folder.display().to_string())
}

/// Removes the user's `GLASSIC_*` variables, which could make a probe overwrite the user's screenshot.
fn without_options(command: &mut Command) -> &mut Command {
    env::vars_os().filter(|(name, _)| is_ours(name)).for_each(|(name, _)| _ = command.env_remove(name));
    command
}

/// A failure has the child's own cause and help, if it gave them.
fn output_of(command: &mut Command) -> Result<String, Failure> {
    let output = command.stdin(Stdio::null()).output().map_err(workspace::unusable)?;
    if output.status.success() {
        return Ok(String::from_utf8_lossy(&output.stdout).trim().into());
    }
    let messages = String::from_utf8_lossy(&output.stderr).replace("glassic: error: ", "");
    Err(match messages.trim().rsplit_once("\n  help: ") {
        Some((cause, help)) => Failure::new(cause, help),
        None => {
            let name = Path::new(command.get_program()).display();
            Failure::new(
                format!("{name} ended with {}\n{}", output.status, messages.trim()),
                "please report this",
            )
        }
    })
}
