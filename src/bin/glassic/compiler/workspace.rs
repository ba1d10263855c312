//! A private folder to build in, which is removed even if the build is interrupted.

use std::cell::Cell;
use std::fs::{self, File, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::Duration;
use std::{env, io};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};
use tempfile::TempDir;

use crate::base::failure::Failure;
use crate::base::user_folders;
use crate::catalog::headers;

const PREFIX: &str = "glassic-build-";
/// A file in each workspace, which is locked for as long as its process lives.
const LOCK: &str = "glassic.lock";

pub struct Workspace {
    // Fields drop in this order: the folder goes before a postponed signal ends the process.
    folder: TempDir,
    _lock: File,
    _signals: PostponedSignals,
    subfolders: Cell<usize>,
}

impl Workspace {
    /// A new workspace has our headers in `include`.
    pub fn new() -> Result<Self, Failure> {
        remove_abandoned();
        let signals = PostponedSignals::new();
        let private = Permissions::from_mode(0o700);
        let folder = tempfile::Builder::new().prefix(PREFIX).permissions(private).tempdir();
        let folder = folder.map_err(unusable)?;
        let lock = File::create(folder.path().join(LOCK)).map_err(unusable)?;
        // Where files cannot be locked, `remove_abandoned` cannot lock them either.
        let _ = lock.lock();
        headers::unpack(&folder.path().join("include")).map_err(unusable)?;
        Ok(Self { folder, _lock: lock, _signals: signals, subfolders: Cell::new(0) })
    }

    pub fn new_folder(&self) -> Result<PathBuf, Failure> {
        let folder = self.path().join(self.subfolders.replace(self.subfolders.get() + 1).to_string());
        fs::create_dir(&folder).map_err(unusable)?;
        Ok(folder)
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }
}

/// `SIGKILL` leaves a workspace behind. A young one may belong to a run that has yet to lock it.
fn remove_abandoned() {
    let is_old = |lock: &File| {
        let age = lock.metadata().and_then(|it| it.modified()).ok().and_then(|time| time.elapsed().ok());
        age > Some(Duration::from_secs(60))
    };
    for entry in fs::read_dir(env::temp_dir()).into_iter().flatten().flatten() {
        let is_ours = entry.file_name().as_encoded_bytes().starts_with(PREFIX.as_bytes())
            && entry.metadata().is_ok_and(|it| it.is_dir() && user_folders::is_private(&it));
        if is_ours && File::open(entry.path().join(LOCK)).is_ok_and(|it| is_old(&it) && it.try_lock().is_ok())
        {
            let _ = fs::remove_dir_all(entry.path());
        }
    }
}

pub fn unusable(error: io::Error) -> Failure {
    Failure::new(
        format!("cannot build and run in {}: {error}", env::temp_dir().display()),
        "set TMPDIR to a folder that has room and allows programs to run",
    )
}

/// Keeps Ctrl-C and `kill` from ending this process until it is dropped. They still end a compiler.
struct PostponedSignals {
    received: Arc<AtomicUsize>,
    is_over: Arc<AtomicBool>,
}

impl PostponedSignals {
    fn new() -> Self {
        let postponed = Self { received: Arc::default(), is_over: Arc::default() };
        for signal in [SIGINT, SIGTERM] {
            flag::register_conditional_default(signal, postponed.is_over.clone())
                .and_then(|_| flag::register_usize(signal, postponed.received.clone(), signal as usize))
                .expect("these signals can be caught");
        }
        postponed
    }
}

impl Drop for PostponedSignals {
    fn drop(&mut self) {
        self.is_over.store(true, Ordering::SeqCst);
        let signal = self.received.load(Ordering::SeqCst);
        if signal != 0 {
            low_level::raise(signal as i32).expect("a signal that arrived can be raised");
        }
    }
}
