//! `glassic build`: saves the executable that `glassic run` would start.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::failure::Failure;
use crate::program::{Description, Program};
use crate::workspace::Workspace;

#[derive(clap::Args)]
pub struct Request {
    /// Where to save the executable
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,

    #[command(flatten)]
    program: Description,
}

pub fn build(request: &Request) -> Result<(), Failure> {
    let output = &request.output;
    let refuse = |reason: &dyn ToString| {
        let cause = format!("cannot save the program as {}: {}", output.display(), reason.to_string());
        Failure::new(cause, "give -o another name, in a folder that exists")
    };
    if output.exists() && !is_executable_format(output) {
        return Err(refuse(&"it exists, and is not a program"));
    }
    let program = Program::new(&request.program)?;
    let workspace = Workspace::new()?;
    save(&program.build(&workspace)?, output).map_err(|error| refuse(&error))
}

/// By a rename, which also replaces a program that is running.
fn save(executable: &Path, output: &Path) -> io::Result<()> {
    let folder = Path::new(".").join(output.parent().unwrap_or(output));
    let partial = tempfile::NamedTempFile::new_in(folder)?.into_temp_path();
    fs::copy(executable, &partial)?;
    Ok(partial.persist(output)?)
}

fn is_executable_format(path: &Path) -> bool {
    let mut magic = [0; 4];
    path.is_file()
        && File::open(path).and_then(|mut it| it.read_exact(&mut magic)).is_ok()
        && magic == *b"\x7FELF"
}
