//! Replaces a file by a rename, so that it is whole at all times, and a running program keeps its old one.

use std::fs::{self, Permissions};
use std::io::{self, Read};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::time::Duration;

const PARTIAL: &str = "glassic-partial-";
/// Writing takes a moment, so an older partial file was left by a killed run.
const ABANDONED_AFTER: Duration = Duration::from_secs(600);

/// The user's umask applies to `mode`.
pub fn replace(path: &Path, mode: u32, mut content: impl Read) -> io::Result<()> {
    let folder = Path::new(".").join(path.parent().unwrap_or(path));
    let permissions = Permissions::from_mode(mode);
    let mut file = tempfile::Builder::new().prefix(PARTIAL).permissions(permissions).tempfile_in(folder)?;
    io::copy(&mut content, file.as_file_mut())?;
    // Closed first: a file that is open for writing cannot be executed.
    Ok(file.into_temp_path().persist(path)?)
}

/// For a folder that is glassic's own.
pub fn remove_abandoned(folder: &Path) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let age = || entry.metadata().ok()?.modified().ok()?.elapsed().ok();
        if entry.file_name().as_encoded_bytes().starts_with(PARTIAL.as_bytes())
            && age() > Some(ABANDONED_AFTER)
        {
            let _ = fs::remove_file(entry.path());
        }
    }
}

/// Leaves a link that is already right as it is.
pub fn replace_link(path: &Path, target: &Path) -> io::Result<()> {
    if fs::read_link(path).is_ok_and(|found| found == target) {
        return Ok(());
    }
    let link = |partial: &Path| std::os::unix::fs::symlink(target, partial);
    let partial = tempfile::Builder::new().prefix(PARTIAL).make_in(path.parent().unwrap_or(path), link)?;
    Ok(partial.into_temp_path().persist(path)?)
}
