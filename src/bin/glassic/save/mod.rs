//! `glassic build`: saves the executable that `glassic run` would start, or the same program for another target.
//!
//! The output appears whole or not at all, and never replaces a file that is not of its kind.

use std::fs::File;
use std::path::{Path, PathBuf};

use crate::base::failure::Failure;
use crate::base::files::replace;
use crate::build::{Description, Program};
use crate::compiler::workspace::Workspace;
use crate::link::elf;
use crate::web;

pub const AFTER_HELP: &str = "\
Examples:
  glassic build -o lab lab.cpp
  glassic build --target web -o lab.html lab.cpp
  glassic build --target web -o lab.html --pack models lab4/ -- models/cow.obj
  glassic build --target web -o camera.html examples/camera.rs

Environment:
  CC, CXX   the native compilers, by default cc and c++

A web page needs `glassic setup web` first. Its SOURCE may also be a Rust crate's
folder, its Cargo.toml, or the main file of one of its binaries or examples.";

#[derive(Clone, Copy, clap::ValueEnum)]
enum TargetName {
    /// An executable for this machine
    Native,
    /// One HTML file that needs no server
    Web,
}

#[derive(clap::Args)]
pub struct Request {
    /// Where to save the program
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,

    /// What to build
    #[arg(long, default_value = "native", ignore_case = true)]
    target: TargetName,

    #[command(flatten)]
    program: Description,

    #[command(flatten, next_help_heading = "Options of a web page")]
    page: web::options::PageOptions,
}

pub fn save(request: &Request) -> Result<(), Failure> {
    let output = &request.output;
    match request.target {
        TargetName::Native => {
            request.page.refuse_all()?;
            check(output, elf::is_elf_file, "a program")?;
            let program = Program::native(&request.program)?;
            let workspace = Workspace::new()?;
            let executable = File::open(program.build(&workspace).executable?.path);
            executable.and_then(|file| replace(output, 0o777, file)).map_err(|error| refusal(output, &error))
        }
        TargetName::Web => {
            check(output, web::is_page, "a page that glassic has built")?;
            let html = web::build(&request.program, &request.page)?.html();
            html.and_then(|html| replace(output, 0o666, html.as_bytes()))
                .map_err(|error| refusal(output, &error))
        }
    }
}

fn check(output: &Path, is_of_kind: fn(&Path) -> bool, kind: &str) -> Result<(), Failure> {
    if output.exists() && !is_of_kind(output) {
        return Err(refusal(output, &format!("it exists, and is not {kind}")));
    }
    match output.parent().filter(|folder| !Path::new(".").join(folder).is_dir()) {
        Some(folder) => Err(refusal(output, &format!("there is no folder {}", folder.display()))),
        None => Ok(()),
    }
}

fn refusal(output: &Path, reason: &dyn ToString) -> Failure {
    let cause = format!("cannot save the program as {}: {}", output.display(), reason.to_string());
    Failure::new(cause, "give -o another name, in a folder that exists")
}
