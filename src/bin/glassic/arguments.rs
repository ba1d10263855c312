//! Turns the command line into an action.

use std::env;
use std::ffi::OsString;
use std::path::Path;

use clap::Parser;

use crate::cc;
use crate::compare;
use crate::doctor;
use crate::install;
use crate::install::manual;
use crate::launch::exec;
use crate::launch::run;
use crate::save;
use crate::sources;
use crate::syntax::Language;
use crate::web::setup;

const AFTER_HELP: &str = "\
Examples:
  glassic run lab.cpp             compile and run, even if written for Windows or macOS
  glassic run --explain lab.cpp   why is the window black?
  glassic doctor                  does this machine have all that is needed?

`glassic help COMMAND` has each command's options and examples.";

/// Runs old OpenGL, GLU and GLUT code unchanged on core-profile GL
#[derive(Parser)]
#[command(name = "glassic", version, after_help = AFTER_HELP)]
pub enum Action {
    /// Compile a C or C++ program and run it
    #[command(after_help = run::AFTER_HELP)]
    Run(run::Request),
    /// Run a built program, with glassic in place of the system's GL libraries
    #[command(after_help = exec::AFTER_HELP)]
    Exec(exec::Request),
    /// Compile a C or C++ program as `run` does, and save it as an executable or a web page
    #[command(after_help = save::AFTER_HELP)]
    Build(save::Request),
    /// Install what building for another target needs
    #[command(after_help = setup::AFTER_HELP)]
    Setup { target: CrossTarget },
    /// Stand in for the compiler in a makefile
    #[command(after_help = cc::AFTER_HELP)]
    Cc(cc::Request),
    /// Compare two pictures, within a tolerance
    #[command(after_help = compare::AFTER_HELP)]
    Compare(compare::Request),
    /// Install the command, the libraries, the headers, and files for pkg-config and CMake
    #[command(after_help = install::AFTER_HELP)]
    Install(install::Request),
    /// Check what works on this machine, and say how to mend the rest
    #[command(after_help = doctor::AFTER_HELP)]
    Doctor,
    /// Print the script that completes glassic's arguments in a shell
    #[command(after_help = manual::AFTER_COMPLETIONS_HELP)]
    Completions { shell: clap_complete::Shell },
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum CrossTarget {
    /// Emscripten, Rust's library for WebAssembly, and glassic built with them
    Web,
}

/// The actions for which glassic starts itself. Neither the help nor the completions offer it.
#[derive(Parser)]
#[command(name = "glassic internal")]
pub enum InternalAction {
    /// The window of `--inspect`. The library starts it, with a socket as its standard input
    Inspector {
        /// The left edge, the top and the width of the program's window
        #[arg(allow_negative_numbers = true)]
        beside: Vec<i32>,
    },
    /// Draws once, for `glassic doctor`
    Probe,
}

pub enum Task {
    Action(Box<Action>),
    InternalAction(InternalAction),
}

pub fn parse() -> Task {
    let mut words: Vec<OsString> = env::args_os().collect();
    match words.get(1).and_then(|word| word.to_str()) {
        Some("inspector" | "probe") => return Task::InternalAction(InternalAction::parse_from(words)),
        // The compiler gets every other `--help`.
        Some("cc") if words[2..] == ["--help"] => words[1..].clone_from_slice(&["help".into(), "cc".into()]),
        Some("run" | "build") => mark_sources(&mut words[2..]),
        _ => {}
    }
    Task::Action(Box::new(Action::parse_from(words)))
}

/// `--` starts the program's own arguments, so it cannot serve to mark `-lab.c` as a file.
fn mark_sources(words: &mut [OsString]) {
    for word in words.iter_mut().take_while(|word| *word != "--") {
        let path = Path::new(word);
        if path.is_dir() || (path.is_file() && Language::of(path).is_some()) {
            *word = sources::safe_as_argument(path).into();
        }
    }
}
