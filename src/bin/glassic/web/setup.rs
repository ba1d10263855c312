//! `glassic setup web`, and the row of `glassic doctor` for it.

use std::fs;

use super::library;
use super::rust::Rust;
use super::tools::{self, Tools};
use crate::base::failure::Failure;
use crate::build::{Description, Program};
use crate::compiler::emscripten::VERSION;
use crate::compiler::target::Target;
use crate::compiler::workspace::{self, Workspace};

pub const AFTER_HELP: &str = "\
Examples:
  glassic setup web

Environment:
  GLASSIC_WEB_TOOLS     the folder for the tools, by default ~/.local/share/glassic/web
  GLASSIC_WEB_LIBRARY   a libglassic.a for the web, to use in place of building one

It installs only what is missing, and may be interrupted and run again.";

const PROBE: &str = "#include <GL/glut.h>\nint main() { return gluErrorString(GL_NO_ERROR) == 0; }\n";

pub fn setup() -> Result<(), Failure> {
    let tools = Tools::locate()?;
    let lock = tools.lock()?;
    if tools.emscripten().is_none() {
        let otherwise = format!("put Emscripten {VERSION} on the PATH");
        tools.install(&lock, "emscripten", &[format!("emscripten={VERSION}")], &otherwise)?;
    }
    let target = tools.target(false)?;
    // Rust programs need the toolchain even if the library is ready.
    let rust = Rust::find(&tools).map_or_else(|| Rust::install(&tools, &lock), Ok)?;
    let library = library::build_unless_ready(&tools, &lock, &rust)?;

    eprintln!(
        "glassic: building a small program; the first time, Emscripten compiles its C and C++ libraries for it"
    );
    let workspace = Workspace::new()?;
    let sources = [workspace.new_folder()?.join("probe.cpp")];
    fs::write(&sources[0], PROBE).map_err(workspace::unusable)?;
    let program = Program::new(&Description::default(), &sources, Target::Web(target), || Ok(library))?;
    program.build(&workspace).executable?;
    eprintln!("glassic: ready for `glassic build --target web`");
    Ok(())
}

/// Says what a build for the web would use, and installs nothing.
pub fn examine() -> Result<String, Failure> {
    let tools = Tools::locate()?;
    let emscripten = tools.emscripten().ok_or_else(|| tools::not_set_up("Emscripten"))?;
    let library =
        library::ready(&tools)?.ok_or_else(|| tools::not_set_up("this version's library for the web"))?;
    Ok(format!("Emscripten {}, {}", emscripten.version, library.path.display()))
}
