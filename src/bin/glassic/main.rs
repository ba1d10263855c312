//! The `glassic` command. Each folder below has one job, and uses only the folders that are listed before it.

#[cfg(not(target_os = "linux"))]
compile_error!("the command needs Linux: turn off the features `cli` and `inspect`");

// Failures, the log, and files that are written whole.
mod base;

// Tokens and declarations of C and C++.
mod syntax;

// Our headers, known libraries and their names.
mod catalog;

// The user's files, and the guesses about them.
mod sources;

// Which system a program was written for.
mod written_for;

// The targets and their compilers.
mod compiler;

// The C that stands in for Windows.
mod runtime;

// Corrected copies of the sources.
mod translate;

// The linkers, the loader and object files.
mod link;

// All the steps from sources to an executable, and the cache of built programs.
mod build;

// `glassic run` and `glassic exec`.
mod launch;

// What only a web page needs, and `glassic setup web`.
mod web;

// `glassic build`.
mod save;

// `glassic cc`.
mod cc;

// `glassic compare`.
mod compare;

// `glassic install` and `glassic completions`.
mod install;

// `glassic doctor`.
mod doctor;

// The window of `--inspect`.
#[cfg(feature = "inspect")]
mod inspector;

// The command line.
mod arguments;

use std::fmt::Display;
use std::process::ExitCode;

use arguments::{Action, InternalAction, Task};
use clap::CommandFactory;

/// As with `env` and `timeout`, this is a status that the program itself is unlikely to end with.
const PROGRAM_NOT_STARTED: u8 = 125;
/// A compiler fails with this status too.
const FAILED: u8 = 1;

#[cfg(feature = "inspect")]
use inspector::inspect;

#[cfg(not(feature = "inspect"))]
fn inspect(_beside: &[i32]) -> Result<(), base::failure::Failure> {
    Err(base::failure::Failure::new(
        "this build of glassic has no inspector",
        "build it with the feature `inspect`",
    ))
}

fn main() -> ExitCode {
    match arguments::parse() {
        Task::Action(action) => act(*action),
        Task::InternalAction(InternalAction::Inspector { beside }) => {
            status_of(inspect(&beside), PROGRAM_NOT_STARTED)
        }
        Task::InternalAction(InternalAction::Probe) => status_of(doctor::probe(), FAILED),
    }
}

fn act(action: Action) -> ExitCode {
    match action {
        Action::Run(request) => status_of(launch::run::run(&request), PROGRAM_NOT_STARTED),
        Action::Exec(request) => status_of(launch::exec::exec(&request), PROGRAM_NOT_STARTED),
        Action::Build(request) => status_of(save::save(&request), FAILED),
        Action::Setup { target: arguments::CrossTarget::Web } => status_of(web::setup::setup(), FAILED),
        Action::Cc(request) => status_of(cc::cc(&request), FAILED),
        Action::Compare(request) => compare::compare(&request),
        Action::Install(request) => status_of(install::install(&request, Action::command()), FAILED),
        Action::Doctor => doctor::doctor(),
        Action::Completions { shell } => {
            status_of(install::manual::print_completions(shell, Action::command()), FAILED)
        }
    }
}

fn status_of<T>(result: Result<T, impl Display>, on_failure: u8) -> ExitCode {
    let Err(failure) = result else { return ExitCode::SUCCESS };
    eprintln!("{failure}");
    ExitCode::from(on_failure)
}
