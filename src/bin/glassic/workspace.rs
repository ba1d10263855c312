//! A private folder to build in, which is removed even if the build is interrupted.

use std::fs::Permissions;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::{env, io};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};
use tempfile::TempDir;

use crate::failure::Failure;

pub struct Workspace {
    // Fields drop in this order: the folder goes before a postponed signal ends the process.
    folder: TempDir,
    _signals: PostponedSignals,
}

impl Workspace {
    pub fn new() -> Result<Self, Failure> {
        let signals = PostponedSignals::new();
        let private = Permissions::from_mode(0o700);
        let folder = tempfile::Builder::new().prefix("glassic-").permissions(private).tempdir();
        Ok(Self { folder: folder.map_err(unusable)?, _signals: signals })
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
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
