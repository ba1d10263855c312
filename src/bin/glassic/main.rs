//! The `glassic` command.

mod arguments;
mod build;
mod c_text;
mod cache;
mod cc;
mod companions;
mod compare;
mod compiler;
mod dependencies;
mod elf;
mod exec;
mod executable;
mod failure;
mod headers;
mod inputs;
#[cfg(feature = "inspect")]
mod inspector;
mod library;
mod link;
mod options;
mod packages;
mod program;
mod project;
mod run;
mod runtime;
mod sources;
mod stand_ins;
mod translate;
mod workspace;

use std::process::ExitCode;

use arguments::Action;

/// As with `env` and `timeout`: a status that the program itself is unlikely to end with.
const PROGRAM_NOT_STARTED: u8 = 125;
/// As with a compiler.
const NOT_BUILT: u8 = 1;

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
    let (result, status) = match arguments::parse() {
        Action::Run(request) => (run::run(&request).map(drop), PROGRAM_NOT_STARTED),
        Action::Exec(request) => (exec::exec(&request).map(drop), PROGRAM_NOT_STARTED),
        Action::Build(request) => (build::build(&request), NOT_BUILT),
        Action::Cc(request) => (cc::cc(&request), NOT_BUILT),
        Action::Compare(request) => return compare::compare(&request),
        Action::Inspector { beside } => (inspect(&beside), PROGRAM_NOT_STARTED),
    };
    let Err(failure) = result else { return ExitCode::SUCCESS };
    eprintln!("{failure}");
    ExitCode::from(status)
}
