//! `glassic build`: saves the executable that `glassic run` would start.

use std::fs::File;
use std::path::PathBuf;

use super::{Description, Program};
use crate::base::failure::Failure;
use crate::base::files::replace;
use crate::compiler::workspace::Workspace;
use crate::link::elf;

pub const AFTER_HELP: &str = "\
Examples:
  glassic build -o lab lab.cpp";

#[derive(clap::Args)]
pub struct Request {
    /// Where to save the executable
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,

    #[command(flatten)]
    program: Description,
}

pub fn save(request: &Request) -> Result<(), Failure> {
    let output = &request.output;
    let refuse = |reason: &dyn ToString| {
        let cause = format!("cannot save the program as {}: {}", output.display(), reason.to_string());
        Failure::new(cause, "give -o another name, in a folder that exists")
    };
    if output.exists() && !elf::is_elf_file(output) {
        return Err(refuse(&"it exists, and is not a program"));
    }
    let program = Program::new(&request.program)?;
    let workspace = Workspace::new()?;
    let executable = File::open(program.build(&workspace).executable?);
    executable.and_then(|file| replace(output, 0o777, file)).map_err(|error| refuse(&error))
}
