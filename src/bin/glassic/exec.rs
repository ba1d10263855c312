//! `glassic exec`: becomes a built program, whose GL libraries are then glassic.

use std::convert::Infallible;
use std::env;
use std::ffi::{OsStr, OsString};
use std::io::ErrorKind;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::executable::Executable;
use crate::failure::Failure;
use crate::library::Library;
use crate::options::Options;
use crate::stand_ins;

pub const AFTER_HELP: &str = "\
Examples:
  glassic exec -- glxgears
  glassic exec --frames 100 --screenshot gears.png -- glxgears

Exit status:
  1       a screenshot or a recording was asked for, and not saved
  124     --timeout ended the program
  125     the program was not started
  other   the program's own";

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
    let folder = stand_in_folder()?;
    let program = Executable::find(&request.command[0])?;

    let mut command = Command::new(&program.path);
    command.arg0(&request.command[0]).args(&request.command[1..]).envs(environment);
    command.env("LD_LIBRARY_PATH", put_first("LD_LIBRARY_PATH", folder.as_os_str()));
    if brings_own_libraries(&program) {
        // Not for every program: a sanitizer's library insists on being the first.
        command.env("LD_PRELOAD", put_first("LD_PRELOAD", stand_ins::OWN_NAME.as_ref()));
    }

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

pub fn stand_in_folder() -> Result<PathBuf, Failure> {
    if !cfg!(has_forwarders) {
        return Err(Failure::new(
            "this build of glassic cannot stand in for the system's GL libraries",
            "build it on x86-64 Linux, with lld, mold or gold installed",
        ));
    }
    stand_ins::folder(&Library::find()?.path)
}

fn put_first(variable: &str, entry: &OsStr) -> OsString {
    let rest = env::var_os(variable).filter(|rest| !rest.is_empty());
    Vec::from_iter([entry].into_iter().chain(rest.as_deref())).join(OsStr::new(":"))
}

/// Whether the loader would find a GL library before it looks in `LD_LIBRARY_PATH`.
fn brings_own_libraries(program: &Executable) -> bool {
    let file = program.path.canonicalize().unwrap_or_default();
    let origin = file.parent().unwrap_or(&file);
    program.linkage.early_search_path.iter().flat_map(env::split_paths).any(|folder| {
        let from_origin = ["$ORIGIN", "${ORIGIN}"].iter().find_map(|start| folder.strip_prefix(start).ok());
        stand_ins::are_hidden_by(
            &from_origin.map_or_else(|| Path::new(".").join(&folder), |rest| origin.join(rest)),
        )
    })
}
