//! `glassic run`: builds a program unless it is cached, then becomes it.

use std::convert::Infallible;
use std::env;
use std::ffi::OsString;
use std::fs::{self, File};
use std::os::fd::AsRawFd;
use std::os::unix::process::CommandExt;
use std::process::Command;

use glassic::for_command;

use super::options::Options;
use crate::base::failure::Failure;
use crate::base::log::{self, Note};
use crate::build::cache::{CacheEntry, Kept};
use crate::build::{Built, Description, Program};
use crate::compiler::workspace::{self, Workspace};
use crate::link::elf::Linkage;

pub const AFTER_HELP: &str = concat!(
    "\
Examples:
  glassic run lab.cpp
  glassic run main.cpp shapes.c -- level2.txt
  glassic run --headless --frames 3 --screenshot lab4.png lab4/

Environment:
  CC, CXX             the compilers, by default cc and c++
  GLASSIC_FRAMES=3    as --frames 3, and so on for each option",
    exit_status_help!()
);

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
    let mut environment = request.options.environment(request.program.encoding)?;
    let given = environment.iter().find(|(name, _)| *name == "GLASSIC_REPORT").map(|(_, path)| path.clone());
    let report = given.or(env::var_os("GLASSIC_REPORT")).filter(|path| !path.is_empty());
    environment.extend(report.is_some().then(|| (for_command::BUILD_IS_REPORTED, "1".into())));
    // Even if nothing is built, an earlier run's report must not pass for this one's.
    let put_in_report = |notes: &[Note]| {
        for_command::set_build_notes(notes.iter().filter_map(|it| serde_json::to_value(it).ok()).collect());
        report.iter().for_each(|path| _ = for_command::write_report(path.as_ref()));
    };
    let program = Program::native(&request.program).inspect_err(|_| put_in_report(&[]))?;
    let start = |executable: File| {
        let mut command = Command::new(format!("/proc/self/fd/{}", executable.as_raw_fd()));
        command
            .arg0(program.sources[0].file.path.with_extension(""))
            .args(&request.arguments)
            .envs(hint)
            .envs(environment.clone());
        request.options.start(&Linkage::of(&executable).unwrap_or_default(), &mut command)
    };

    let entry = CacheEntry::new(program.key());
    if let Some(Kept { file, notes, .. }) = entry.as_ref().and_then(CacheEntry::fetch) {
        log::print(&notes);
        put_in_report(&notes);
        // This returns where the cache's file system forbids programs.
        let _ = start(file);
    }
    Err(workspace::unusable(start(build_unnamed(&program, entry, put_in_report)?)))
}

/// Returns an open file that no longer has a name, so nobody has to stay behind to remove it.
fn build_unnamed(
    program: &Program,
    entry: Option<CacheEntry>,
    report: impl Fn(&[Note]),
) -> Result<File, Failure> {
    let workspace = Workspace::new()?;
    let Built { notes, executable } = program.build(&workspace);
    report(&notes);
    let executable = executable?.path;
    if let Some(entry) = entry {
        entry.store(fs::read(&executable), &notes, &program.reader.inputs);
    }
    File::open(executable).map_err(workspace::unusable)
}
