//! An installation of Emscripten, which has the compilers for the web.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use crate::base::programs::version_numbers;
use crate::syntax::Language;

pub const SETUP_HELP: &str = "run `glassic setup web`";

/// The version that setup installs. A page uses the inside of Emscripten's JavaScript, so of other versions
/// only this one's later patches are accepted.
pub const VERSION: &str = "4.0.9";

#[derive(Clone, Hash)]
pub struct Emscripten {
    /// The folder with `emcc.py`.
    pub root: PathBuf,
    pub version: String,
    /// The interpreter that came with it, if any did.
    python: Option<PathBuf>,
    /// The folder for its compiled system libraries, if its own cannot be written to.
    cache: Option<PathBuf>,
}

impl Emscripten {
    /// The installation that `emcc` belongs to, if its version is suitable.
    pub fn of(emcc: &Path, spare_cache: &Path) -> Option<Self> {
        let root = emcc.canonicalize().ok()?.parent()?.to_owned();
        let version = fs::read_to_string(root.join("emscripten-version.txt")).ok()?.trim().replace('"', "");
        let (found, wanted) = (version_numbers(&version), version_numbers(VERSION));
        (found >= wanted && found.starts_with(&wanted[..2])).then(|| Self {
            python: Some(emcc.with_file_name("python3")).filter(|path| path.is_file()),
            cache: tempfile::tempfile_in(&root).is_err().then(|| spare_cache.join(&version)),
            root,
            version,
        })
    }

    pub fn driver(&self, language: Language) -> PathBuf {
        self.root.join(if language == Language::C { "emcc" } else { "em++" })
    }

    /// What its programs need in their environment.
    pub fn variables(&self) -> Vec<(&'static str, OsString)> {
        let python = self.python.iter().map(|path| ("PYTHON", path.into()));
        let cache =
            self.cache.iter().flat_map(|path| [("EM_CACHE", path.into()), ("EM_FROZEN_CACHE", "0".into())]);
        python.chain(cache).collect()
    }
}

/// The messages of a compiler, without the lines in which Emscripten tells of its cache or repeats a failed command.
pub fn without_own_lines(messages: &str) -> String {
    let is_own = |line: &str| {
        ["cache:INFO:", "system_libs:INFO:", "shared:INFO:"].iter().any(|start| line.starts_with(start))
            || (["emcc: error: '", "em++: error: '"].iter().any(|start| line.starts_with(start))
                && line.contains("' failed (returned"))
    };
    messages.split_inclusive('\n').filter(|line| !is_own(line)).collect()
}
