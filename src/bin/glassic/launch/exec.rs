//! `glassic exec`: becomes a built program, whose GL libraries are then glassic.

use std::convert::Infallible;
use std::ffi::OsString;
use std::io::ErrorKind;
use std::os::unix::process::CommandExt;
use std::process::Command;

use super::options::Options;
use crate::base::failure::Failure;
use crate::link::executable::Executable;
use crate::link::stand_ins;

pub const AFTER_HELP: &str = concat!(
    "\
Examples:
  glassic exec -- glxgears
  glassic exec --frames 100 --screenshot gears.png -- glxgears",
    exit_status_help!()
);

#[derive(clap::Args)]
pub struct Request {
    #[command(flatten)]
    options: Options,

    /// The program, by its path or its name on PATH, and its arguments
    #[arg(value_name = "PROGRAM", required = true, trailing_var_arg = true)]
    command: Vec<OsString>,
}

pub fn exec(request: &Request) -> Result<Infallible, Failure> {
    let environment = request.options.environment(None)?;
    let folder = stand_ins::folder()?;
    let program = Executable::find(&request.command[0])?;

    let mut command = Command::new(&program.path);
    command.arg0(&request.command[0]).args(&request.command[1..]).envs(environment);
    stand_ins::give_to(&mut command, &program, &folder);

    let error = request.options.start(&program.linkage, &mut command);
    let cause = format!("cannot run {}", program.path.display());
    Err(match error.kind() {
        ErrorKind::NotFound => {
            Failure::new(format!("{cause}: its interpreter is missing"), "check its `#!` line")
        }
        _ => Failure::new(
            format!("{cause}: {error}"),
            "check its permissions, and that its file system allows programs",
        ),
    })
}
