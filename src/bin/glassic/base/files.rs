//! The files that the command writes. Each appears whole or not at all, and a running program keeps its old one.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, Read};
use std::os::unix::fs::{OpenOptionsExt, symlink};
use std::path::{self, Path};

use glassic::for_command::replace_whole;

use super::failure::Failure;

/// The user's umask applies to `mode`.
pub fn replace(path: &Path, mode: u32, mut content: impl Read) -> io::Result<()> {
    let create = |draft: &Path| File::options().write(true).create_new(true).mode(mode).open(draft);
    // The closure closes the file before it gets its name, because a file that is open for writing cannot be run.
    replace_whole(path, create, |mut file| io::copy(&mut content, &mut file).map(drop))
}

/// Leaves a link that is already right as it is.
pub fn replace_link(path: &Path, target: &Path) -> io::Result<()> {
    if fs::read_link(path).is_ok_and(|found| found == target) {
        return Ok(());
    }
    replace_whole(path, |draft| symlink(target, draft), Ok)
}

/// Checks the path of an output file. The result is absolute, because the program may change its working folder.
pub fn output_path(given: &Path, what: &str, format: &str) -> Result<OsString, Failure> {
    let refuse = |reason: &str, help: &str| {
        Failure::new(format!("cannot save the {what} as {}: {reason}", given.display()), help)
    };
    let path = path::absolute(given).map_err(|error| refuse(&error.to_string(), "give an absolute path"))?;
    // This also keeps `--screenshot main.c shapes.c` from overwriting a source.
    if path.is_dir() || !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(format)) {
        return Err(refuse(
            &format!("that is not the name of a {format} file"),
            &format!("give a name such as {what}.{}", format.to_lowercase()),
        ));
    }
    if let Some(folder) = path.parent().filter(|folder| !folder.is_dir()) {
        let reason = format!("there is no folder {}", folder.display());
        return Err(refuse(&reason, "create the folder, or choose another"));
    }
    Ok(path.into())
}
