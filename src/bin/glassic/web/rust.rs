//! A Rust toolchain that can build for the web.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use super::tools::{self, Lock, Tools};
use crate::base::failure::Failure;
use crate::base::programs::{self, version_numbers};

pub const TRIPLE: &str = "wasm32-unknown-emscripten";
const OLDEST: &str = env!("CARGO_PKG_RUST_VERSION");
const ENVIRONMENT: &str = "rust";

pub struct Rust {
    /// The folder with its `bin` and `lib`.
    root: PathBuf,
    /// Whether it has only the sources of the standard library, and none that is built for the web.
    builds_std: bool,
}

impl Rust {
    /// The user's if it is suitable, or else the one that setup has installed.
    pub fn find(tools: &Tools) -> Option<Self> {
        let own = tools.installed(ENVIRONMENT).map(|programs| programs.join("rustc"));
        programs::on_path("rustc").into_iter().chain(own).find_map(|rustc| Self::of(&rustc))
    }

    /// Adds the target to the user's Rust, or else installs another Rust.
    pub fn install(tools: &Tools, lock: &Lock) -> Result<Self, Failure> {
        let is_recent = programs::on_path("rustc").and_then(|rustc| root_if_recent(&rustc)).is_some();
        if let Some(rustup) = programs::on_path("rustup").filter(|_| is_recent) {
            eprintln!("glassic: adding {TRIPLE} to Rust");
            _ = lock.run(Command::new(rustup).args(["target", "add", TRIPLE]), "");
        }
        if let Some(rust) = Self::find(tools) {
            return Ok(rust);
        }
        // The sources have to be those of the very compiler, so both come from one place.
        let packages = ["rust", "rust-src"].map(|name| format!("{name}={OLDEST}.0"));
        tools.install(lock, ENVIRONMENT, &packages, &format!("get Rust {OLDEST} or later through rustup"))?;
        Self::find(tools).ok_or_else(|| tools::not_set_up("Rust"))
    }

    fn of(rustc: &Path) -> Option<Self> {
        let root = root_if_recent(rustc).filter(|root| root.join("bin/cargo").is_file())?;
        let libraries =
            fs::read_dir(root.join("lib/rustlib").join(TRIPLE).join("lib")).into_iter().flatten().flatten();
        let has_std =
            libraries.into_iter().any(|it| it.file_name().as_encoded_bytes().starts_with(b"libstd-"));
        let has_sources = root.join("lib/rustlib/src/rust/library/Cargo.lock").is_file();
        (has_std || has_sources).then_some(Self { root, builds_std: !has_std })
    }

    pub fn cargo(&self) -> Command {
        let mut cargo = Command::new(self.root.join("bin/cargo"));
        cargo.env("RUSTC", self.root.join("bin/rustc"));
        cargo
    }

    /// `cargo rustc` for the web, with `flags` for every crate. The messages of panics then have no path to any of
    /// the `private` folders.
    pub fn compile(&self, private: &[&Path], flags: &[&str]) -> Command {
        let mut cargo = self.cargo();
        cargo.args(["rustc", "--target", TRIPLE]);
        if self.builds_std {
            cargo.env("RUSTC_BOOTSTRAP", "1").arg("-Zbuild-std=std,panic_unwind");
        }
        let home = env::home_dir();
        let crates =
            env::var_os("CARGO_HOME").map(PathBuf::from).or(home.as_ref().map(|it| it.join(".cargo")));
        // Of several prefixes that match, the last one counts.
        let folders = home.iter().chain(&crates).chain([&self.root]).map(PathBuf::as_path);
        let remap = |folder: &Path| {
            OsString::from_iter(["--remap-path-prefix=".as_ref(), folder.as_os_str(), "=".as_ref()])
        };
        let all = Vec::from_iter(
            flags.iter().map(OsString::from).chain(folders.chain(private.iter().copied()).map(remap)),
        );
        cargo.env("CARGO_ENCODED_RUSTFLAGS", all.join(OsStr::new("\x1F")));
        cargo
    }
}

fn root_if_recent(rustc: &Path) -> Option<PathBuf> {
    let version = programs::answer(Command::new(rustc).arg("--version"))?;
    (version_numbers(version.split(' ').nth(1)?) >= version_numbers(OLDEST)).then_some(())?;
    programs::answer(Command::new(rustc).args(["--print", "sysroot"])).map(PathBuf::from)
}
