//! `glassic run`: builds a program unless it is cached, then becomes it.

use std::convert::Infallible;
use std::env;
use std::ffi::OsString;
use std::fs::File;
use std::os::fd::AsRawFd;
use std::os::unix::process::CommandExt;
use std::process::Command;

use crate::cache::Slot;
use crate::elf::Linkage;
use crate::failure::Failure;
use crate::options::Options;
use crate::program::{Description, Program};
use crate::workspace::{self, Workspace};

pub const AFTER_HELP: &str = "\
Examples:
  glassic run lab.cpp
  glassic run main.cpp shapes.c -- level2.txt
  glassic run --headless --frames 3 --screenshot lab4.png lab4/

Environment:
  CC, CXX             the compilers, by default cc and c++
  GLASSIC_FRAMES=3    as --frames 3, and so on for each option

Exit status:
  124     --timeout ended the program
  125     the program was not started
  other   the program's own";

#[derive(clap::Args)]
pub struct Request {
    #[command(flatten)]
    options: Options,

    #[command(flatten)]
    program: Description,

    /// Arguments for the program
    #[arg(value_name = "ARGS", last = true)]
    arguments: Vec<OsString>,
}

pub fn run(request: &Request) -> Result<Infallible, Failure> {
    let is_unset = |name: &str| env::var_os(name).is_none_or(|value| value.is_empty());
    let hint =
        (is_unset("GLASSIC_EXPLAIN") && is_unset("GLASSIC_REPORT")).then_some(("GLASSIC_EXPLAIN", "hint"));
    let environment = request.options.environment()?;
    let program = Program::new(&request.program)?;
    let start = |executable: File| {
        let mut command = Command::new(format!("/proc/self/fd/{}", executable.as_raw_fd()));
        command
            .arg0(program.sources[0].file.path.with_extension(""))
            .args(&request.arguments)
            .envs(hint)
            .envs(environment.clone());
        request.options.start(&Linkage::of(&executable).unwrap_or_default(), &mut command)
    };

    let slot = Slot::new(program.key());
    if let Some(executable) = slot.as_ref().and_then(Slot::fetch) {
        // This returns where the cache's file system forbids programs.
        let _ = start(executable);
    }
    Err(workspace::unusable(start(build_without_trace(&program, slot)?)))
}

/// Returns an open file that no longer has a name, so nobody has to stay behind to remove it.
fn build_without_trace(program: &Program, slot: Option<Slot>) -> Result<File, Failure> {
    let workspace = Workspace::new()?;
    let executable = program.build(&workspace)?;
    if let Some(Err(error)) = slot.map(|slot| slot.store(&executable, &program.reader.inputs)) {
        eprintln!("glassic: warning: cannot keep the program for the next run: {error}");
    }
    File::open(executable).map_err(workspace::unusable)
}
