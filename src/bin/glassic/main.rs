//! The `glassic` command.

#[cfg(not(target_os = "linux"))]
compile_error!("the command needs Linux: turn off the features `cli` and `inspect`");

mod arguments;
mod build;
mod c_text;
mod cache;
mod cc;
mod companions;
mod compare;
mod compiler;
mod dependencies;
mod doctor;
mod elf;
mod exec;
mod executable;
mod failure;
mod headers;
mod inputs;
#[cfg(feature = "inspect")]
mod inspector;
mod install;
mod library;
mod link;
mod log;
mod manual;
mod neighbours;
mod options;
mod packages;
mod program;
mod project;
mod replace;
mod run;
mod runtime;
mod sources;
mod stand_ins;
mod symbols;
mod translate;
mod user_folders;
mod workspace;
mod written_for;

use std::fmt::Display;
use std::process::ExitCode;

use arguments::{Action, Errand, Task};

/// As with `env` and `timeout`: a status that the program itself is unlikely to end with.
const PROGRAM_NOT_STARTED: u8 = 125;
/// As with a compiler.
const FAILED: u8 = 1;

#[cfg(feature = "inspect")]
use inspector::inspect;

#[cfg(not(feature = "inspect"))]
fn inspect(_beside: &[i32]) -> Result<(), failure::Failure> {
    Err(failure::Failure::new(
        "this build of glassic has no inspector",
        "build it with the feature `inspect`",
    ))
}

fn main() -> ExitCode {
    match arguments::parse() {
        Task::Action(action) => act(*action),
        Task::Errand(Errand::Inspector { beside }) => status_of(inspect(&beside), PROGRAM_NOT_STARTED),
        Task::Errand(Errand::Probe) => status_of(doctor::probe(), FAILED),
    }
}

fn act(action: Action) -> ExitCode {
    match action {
        Action::Run(request) => status_of(run::run(&request), PROGRAM_NOT_STARTED),
        Action::Exec(request) => status_of(exec::exec(&request), PROGRAM_NOT_STARTED),
        Action::Build(request) => status_of(build::build(&request), FAILED),
        Action::Cc(request) => status_of(cc::cc(&request), FAILED),
        Action::Compare(request) => compare::compare(&request),
        Action::Install(request) => status_of(install::install(&request), FAILED),
        Action::Doctor => doctor::doctor(),
        Action::Completions { shell } => status_of(manual::print_completions(shell), FAILED),
    }
}

fn status_of<T>(result: Result<T, impl Display>, on_failure: u8) -> ExitCode {
    let Err(failure) = result else { return ExitCode::SUCCESS };
    eprintln!("{failure}");
    ExitCode::from(on_failure)
}
