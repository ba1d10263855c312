//! Throw-away copies of this repository, and of the dependencies that are already compiled.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use tempfile::TempDir;

use crate::desk::succeed;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// A git repository with the files as they are now, and a target folder. Dropping it deletes both.
pub struct Sources {
    folder: TempDir,
}

impl Sources {
    pub fn new() -> Self {
        let folder = tempfile::Builder::new().prefix("glassic_test_").tempdir().unwrap();
        let sources = Self { folder };
        let repository = sources.repository();
        fs::create_dir(&repository).unwrap();
        let entries = fs::read_dir(ROOT).unwrap().map(|entry| entry.unwrap().path());
        let wanted = entries.filter(|path| !path.ends_with("target") && !path.ends_with(".git"));
        succeed(Command::new("cp").arg("--recursive").args(wanted).arg(&repository));
        for arguments in [&["init"][..], &["add", "."], &["commit", "--message", "Copy"]] {
            let mut git = Command::new("git");
            git.args(["-c", "user.name=test", "-c", "user.email=test@localhost"]).args(arguments);
            succeed(git.env("GIT_CONFIG_GLOBAL", "/dev/null").current_dir(&repository));
        }
        sources.borrow_dependencies();
        sources
    }

    /// Its name is unique, as cargo's copies of it are named for it.
    pub fn repository(&self) -> PathBuf {
        self.folder.path().join(self.folder.path().file_name().unwrap())
    }

    pub fn url(&self) -> String {
        format!("file://{}", self.repository().display())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// It builds without optimisation, in a fraction of the time.
    pub fn cargo(&self, arguments: &[&str]) -> Command {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments).current_dir(&self.folder).env("CARGO_TARGET_DIR", self.path("target"));
        cargo.envs([("CARGO_PROFILE_DEV_OPT_LEVEL", "0"), ("CARGO_PROFILE_DEV_DEBUG", "false")]);
        cargo.env("CARGO_INCREMENTAL", "0");
        cargo
    }

    /// Nothing of glassic's own is taken, so all of that is built from the copy.
    fn borrow_dependencies(&self) {
        let built = env::current_exe().unwrap().ancestors().nth(2).unwrap().to_owned();
        for part in [".fingerprint", "build", "deps"] {
            let copy = self.path("target/debug").join(part);
            fs::create_dir_all(&copy).unwrap();
            let is_dependency = |path: &PathBuf| {
                let is_executable = path.is_file() && path.extension().is_none();
                !is_executable && !path.file_name().unwrap().to_string_lossy().contains("glassic")
            };
            let files = entries(&built.join(part)).filter(is_dependency);
            succeed(Command::new("cp").arg("--archive").args(files).arg(copy));
        }
    }
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path())
}

/// Cargo keeps a checkout of each git URL in its home.
impl Drop for Sources {
    fn drop(&mut self) {
        let home =
            env::var_os("CARGO_HOME").map_or_else(|| env::home_dir().unwrap().join(".cargo"), PathBuf::from);
        let ours = format!("{}-", self.folder.path().file_name().unwrap().display());
        for copy in ["git/db", "git/checkouts"].iter().flat_map(|part| entries(&home.join(part))) {
            if copy.file_name().unwrap().to_string_lossy().starts_with(&ours) {
                fs::remove_dir_all(copy).unwrap();
            }
        }
    }
}
