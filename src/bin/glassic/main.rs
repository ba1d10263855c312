//! The `glassic` command.

mod arguments;
mod compiler;
mod failure;
mod headers;
mod library;
mod options;
mod run;
mod sources;
mod workspace;

use std::process::ExitCode;

use arguments::Action;

/// As with `env` and `timeout`: a status that the program itself is unlikely to end with.
const PROGRAM_NOT_STARTED: u8 = 125;

fn main() -> ExitCode {
    let Err(failure) = match arguments::parse() {
        Action::Run(request) => run::run(&request),
    };
    eprintln!("{failure}");
    ExitCode::from(PROGRAM_NOT_STARTED)
}
