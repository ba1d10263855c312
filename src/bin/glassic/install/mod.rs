//! `glassic install`: copies what the command carries into a prefix, with man pages and shell completions.
//!
//! Every file has `glassic` in its name or is in a folder of that name, so none can hide one of the system's.

pub mod manual;

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{self, Path, PathBuf};

use clap_complete::Shell;

use crate::base::failure::Failure;
use crate::base::files::{replace, replace_link};
use crate::catalog::headers;
use crate::link::carried::{self, SHARED, SONAME, STATIC};

pub const AFTER_HELP: &str = "\
Examples:
  glassic install --prefix ~/.local
  glassic install --prefix /usr --destdir stage   for a package";

const TEMPLATES: [(&str, &str); 4] = [
    ("lib/pkgconfig/glassic.pc", include_str!("files/glassic.pc")),
    ("lib/cmake/glassic/glassic-config.cmake", include_str!("files/glassic-config.cmake")),
    ("lib/cmake/glassic/glassic-config-version.cmake", include_str!("files/glassic-config-version.cmake")),
    ("lib/cmake/glassic/toolchain.cmake", include_str!("files/toolchain.cmake")),
];
const LICENCES: [(&str, &str); 5] = [
    ("LICENSE-MIT", include_str!("../../../../LICENSE-MIT")),
    ("LICENSE-APACHE", include_str!("../../../../LICENSE-APACHE")),
    ("LICENSE-FONTS", include_str!("../../../../data/fonts/LICENSE")),
    ("LICENSE-INSPECTOR-FONTS", include_str!("../../../../data/fonts/LICENSE-INSPECTOR")),
    ("LICENSE-TEASET", include_str!("../../../../data/teaset/README.md")),
];
const COMPLETIONS: [(&str, Shell); 3] = [
    ("share/bash-completion/completions/glassic", Shell::Bash),
    ("share/zsh/site-functions/_glassic", Shell::Zsh),
    ("share/fish/vendor_completions.d/glassic.fish", Shell::Fish),
];
const PLAIN: u32 = 0o644;
const EXECUTABLE: u32 = 0o755;

#[derive(clap::Args)]
pub struct Request {
    /// The folder that gets bin, lib, include and share
    #[arg(long, value_name = "DIR")]
    prefix: PathBuf,

    /// Put the prefix under this folder, as packaging tools want it
    #[arg(long, value_name = "DIR")]
    destdir: Option<PathBuf>,
}

/// `command` describes the command line, for the man pages and the completions.
pub fn install(request: &Request, command: clap::Command) -> Result<(), Failure> {
    let prefix = absolute(&request.prefix)?;
    let root = Root(match &request.destdir {
        Some(stage) => absolute(stage)?.join(prefix.strip_prefix("/").unwrap_or(&prefix)),
        None => prefix.clone(),
    });

    root.put(&format!("lib/{SONAME}"), PLAIN, &carried::with_soname()?[..])?;
    root.at(&format!("lib/{SHARED}"), |path| replace_link(path, Path::new(SONAME)))?;
    root.put(&format!("lib/{STATIC}"), PLAIN, carried::open(STATIC)?)?;
    root.at("bin/glassic", |path| replace(path, EXECUTABLE, File::open(carried::OWN_FILE)?))?;
    for (name, text) in headers::STANDARD {
        root.put(&format!("include/glassic/{name}"), PLAIN, text.as_bytes())?;
    }
    for (name, template) in TEMPLATES {
        root.put(name, PLAIN, fill_in(template, &prefix).as_bytes())?;
    }
    for (name, text) in LICENCES {
        root.put(&format!("share/doc/glassic/{name}"), PLAIN, text.as_bytes())?;
    }
    for (name, shell) in COMPLETIONS {
        root.put(name, PLAIN, &manual::completions(shell, command.clone())[..])?;
    }
    for (name, text) in manual::pages(command) {
        root.put(&format!("share/man/man1/{name}"), PLAIN, &text[..])?;
    }
    eprintln!("glassic: installed in {}", root.0.display());
    Ok(())
}

fn absolute(folder: &Path) -> Result<PathBuf, Failure> {
    // A shell leaves the `~` of `--prefix=~/.local` as it is.
    let in_home = folder.strip_prefix("~").ok().and_then(|rest| Some(std::env::home_dir()?.join(rest)));
    path::absolute(in_home.as_deref().unwrap_or(folder)).map_err(|error| Failure::unwritable(folder, &error))
}

fn fill_in(template: &str, prefix: &Path) -> String {
    let run_path = if prefix == Path::new("/usr") { "" } else { "-Wl,-rpath,${libdir} " };
    template
        .replace("@VERSION@", env!("CARGO_PKG_VERSION"))
        .replace("@DESCRIPTION@", env!("CARGO_PKG_DESCRIPTION"))
        .replace("@SONAME@", SONAME)
        .replace("@RUN_PATH@", run_path)
}

struct Root(PathBuf);

impl Root {
    fn put(&self, name: &str, mode: u32, content: impl Read) -> Result<(), Failure> {
        self.at(name, |path| replace(path, mode, content))
    }

    fn at(&self, name: &str, write: impl FnOnce(&Path) -> io::Result<()>) -> Result<(), Failure> {
        let path = self.0.join(name);
        fs::create_dir_all(path.parent().unwrap_or(&path)).and_then(|()| write(&path)).map_err(|error| {
            Failure::new(
                format!("cannot install {}: {error}", path.display()),
                "give --prefix a folder that you may write to and that has room, such as ~/.local",
            )
        })
    }
}
