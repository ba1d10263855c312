//! `glassic run`: builds a program, then becomes it.

use std::convert::Infallible;
use std::ffi::OsString;
use std::fs::File;
use std::os::fd::AsRawFd;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::failure::Failure;
use crate::options::Options;
use crate::sources::{self, Source};
use crate::workspace::{self, Workspace};
use crate::{compiler, library};

#[derive(clap::Args)]
pub struct Request {
    #[command(flatten)]
    options: Options,

    /// C or C++ files, or folders of them, that make up one program
    #[arg(value_name = "SOURCE", required = true)]
    sources: Vec<PathBuf>,

    /// Arguments for the program
    #[arg(value_name = "ARGS", last = true)]
    arguments: Vec<OsString>,
}

/// Replaces this process, so the program's streams, signals and exit status need no forwarding.
pub fn run(request: &Request) -> Result<Infallible, Failure> {
    let environment = request.options.environment()?;
    let sources = sources::collect(&request.sources)?;
    let executable = build_without_trace(&sources, &library::find()?)?;

    let error = Command::new(format!("/proc/self/fd/{}", executable.as_raw_fd()))
        .arg0(sources[0].path.with_extension(""))
        .args(&request.arguments)
        .envs(environment)
        .exec();
    Err(workspace::unusable(error))
}

/// Returns an open file that no longer has a name, so nobody has to stay behind to remove it.
fn build_without_trace(sources: &[Source], library: &Path) -> Result<File, Failure> {
    let workspace = Workspace::new()?;
    File::open(compiler::build(sources, library, &workspace)?).map_err(workspace::unusable)
}
