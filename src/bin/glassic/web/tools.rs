//! The folder that `glassic setup web` fills, and the Emscripten that a build uses.
//!
//! Whatever takes long to put there is complete only once it has its name or its mark, so any step can be interrupted.

use std::ffi::OsString;
use std::fs::{self, File, TryLockError};
use std::path::{self, Path, PathBuf};
use std::process::Command;
use std::{env, io};

use super::page;
use crate::base::failure::Failure;
use crate::base::files::{replace, replace_link};
use crate::base::{programs, user_folders};
use crate::catalog::pages;
use crate::compiler::Compiler;
use crate::compiler::emscripten::{Emscripten, SETUP_HELP};
use crate::compiler::target::{Target, Web};
use crate::runtime;
use crate::sources::inputs;
use crate::syntax::Language;

pub const FOLDER_VARIABLE: &str = "GLASSIC_WEB_TOOLS";
const INSTALLERS: [&str; 3] = ["micromamba", "mamba", "conda"];
/// A file in a conda environment that has been installed to the end.
const COMPLETE: &str = "glassic-complete";

pub struct Tools {
    /// The path is absolute. The folder need not exist.
    pub folder: PathBuf,
}

/// The right to change the folder.
pub struct Lock(File);

impl Lock {
    /// Runs a program that takes long, and lets the user see its messages. Its standard input is the empty lock file,
    /// so the folder stays locked while it works, even if we are killed.
    pub fn run(&self, command: &mut Command, on_failure: &str) -> Result<(), Failure> {
        let help = "mend what the messages above complain of, and run this again";
        match self.0.try_clone().and_then(|lock| command.stdin(lock).stdout(io::stderr()).status()) {
            Ok(status) if status.success() => Ok(()),
            Ok(_) => Err(Failure::new(on_failure, help)),
            Err(error) => Err(Failure::new(
                format!("cannot start {}: {error}", command.get_program().display()),
                SETUP_HELP,
            )),
        }
    }
}

impl Tools {
    pub fn locate() -> Result<Self, Failure> {
        let named = env::var_os(FOLDER_VARIABLE).and_then(|folder| path::absolute(folder).ok());
        let folder = named.or_else(|| Some(user_folders::data()?.join("web")));
        let help = format!("set {FOLDER_VARIABLE} to a folder of your own");
        Ok(Self { folder: folder.ok_or(Failure::new("neither XDG_DATA_HOME nor HOME is set", help))? })
    }

    /// The folder is this process's until the result is dropped.
    pub fn lock(&self) -> Result<Lock, Failure> {
        let take = || {
            // Other commands take `glassic` in the user's data folder only if it is private.
            user_folders::create(&self.folder)?;
            let lock = File::options().read(true).append(true).create(true).open(self.folder.join("lock"))?;
            if let Err(TryLockError::WouldBlock) = lock.try_lock() {
                eprintln!(
                    "glassic: waiting for another glassic, which is working in {}",
                    self.folder.display()
                );
                lock.lock()?;
            }
            Ok(Lock(lock))
        };
        take().map_err(|error| self.unusable(&error))
    }

    pub fn unusable(&self, error: &io::Error) -> Failure {
        Failure::new(
            format!("cannot keep the tools for the web in {}: {error}", self.folder.display()),
            format!("set {FOLDER_VARIABLE} to a folder of your own that has room"),
        )
    }

    /// The programs of a conda environment that [`Tools::install`] has completed.
    pub fn installed(&self, name: &str) -> Option<PathBuf> {
        let environment = self.folder.join(name);
        environment.join(COMPLETE).is_file().then(|| environment.join("bin"))
    }

    /// Makes the environment `name` anew, with these packages of conda-forge.
    /// `otherwise` says how to do without conda.
    pub fn install(
        &self,
        lock: &Lock,
        name: &str,
        packages: &[String],
        otherwise: &str,
    ) -> Result<(), Failure> {
        let list = packages.join(" and ");
        let Some(installer) = INSTALLERS.iter().find_map(programs::on_path) else {
            return Err(Failure::new(
                format!("cannot install {list}: there is no micromamba, mamba or conda"),
                format!(
                    "install micromamba as the Mamba manual says (it is one file, and needs no root), or {otherwise}; \
                     then run this again"
                ),
            ));
        };
        let environment = self.folder.join(name);
        eprintln!("glassic: installing {list} from conda-forge in {}", environment.display());
        // An environment has its own path in its files, so it cannot be made under another name.
        remove(&environment).map_err(|error| self.unusable(&error))?;
        let mut command = Command::new(&installer);
        command.args([
            "create",
            "--yes",
            "--quiet",
            "--override-channels",
            "--channel",
            "conda-forge",
            "--prefix",
        ]);
        lock.run(command.arg(&environment).args(packages), &format!("{list} could not be installed"))?;
        fs::write(environment.join(COMPLETE), "").map_err(|error| self.unusable(&error))
    }

    /// The one that setup has installed, or else a suitable one on the PATH.
    pub fn emscripten(&self) -> Option<Emscripten> {
        let own = self.installed("emscripten").map(|programs| programs.join("emcc"));
        let spare_cache = self.folder.join("emscripten-cache");
        own.into_iter().chain(programs::on_path("emcc")).find_map(|emcc| Emscripten::of(&emcc, &spare_cache))
    }

    pub fn target(&self, keeps_lines: bool) -> Result<Web, Failure> {
        let emscripten = self.emscripten().ok_or_else(|| not_set_up("Emscripten"))?;
        let support =
            user_folders::first_usable(user_folders::cache(), |parent| write_support(parent, &emscripten));
        let support = support.map_err(|(folder, error)| Failure::unwritable(folder, &error))?;
        let mut link_arguments = Vec::from_iter(page::link_options().map(OsString::from));
        link_arguments.extend(["--js-library".into(), support.join("library.js").into()]);
        // Shorter relocations make the code a sixth smaller, but the linker cannot then tell its lines.
        let for_explain = ["-g", "-Wl,--export=glassic_keep_explain"];
        link_arguments.extend(
            if keeps_lines { for_explain } else { ["-Wl,--compress-relocations", "-Wl,--strip-all"] }
                .map(OsString::from),
        );
        Ok(Web { emscripten, headers: support.join("include"), link_arguments, keeps_lines })
    }
}

pub fn not_set_up(missing: &str) -> Failure {
    Failure::new(format!("the tools for web pages are not set up: {missing} is missing"), SETUP_HELP)
}

pub fn remove(folder: &Path) -> io::Result<()> {
    if folder.exists() { fs::remove_dir_all(folder) } else { Ok(()) }
}

/// Fills a folder with the JavaScript library and the headers that a build needs beside Emscripten's. Its name
/// follows from its content, so that it is the same from build to build, which Emscripten's own cache relies on.
fn write_support(parent: &Path, emscripten: &Emscripten) -> io::Result<PathBuf> {
    let files =
        [("library.js", page::javascript_library()), ("include/bits/stdc++.h", runtime::ALL_OF_STD.into())];
    let system_folders =
        Compiler::probe(Language::Cpp, &Target::Native).map(|it| it.system_folders).unwrap_or_default();
    let installed = pages::portable_packages().filter_map(|package| {
        Some((
            package.folder,
            system_folders.iter().map(|it| it.join(package.folder)).find(|it| it.is_dir())?,
        ))
    });
    let decoder = ("glassic_stb_image.h", emscripten.root.join("third_party/stb_image.h"));
    let links = Vec::from_iter(installed.chain([decoder]));

    let folder = parent.join(format!("web-{:016x}", inputs::digest(&(&files, &links))));
    user_folders::create(&folder.join("include/bits"))?;
    for (name, text) in files.iter().filter(|(name, _)| !folder.join(name).is_file()) {
        replace(&folder.join(name), 0o600, text.as_bytes())?;
    }
    links.iter().try_for_each(|(name, target)| replace_link(&folder.join("include").join(name), target))?;
    Ok(folder)
}
