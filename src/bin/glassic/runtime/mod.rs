//! The C that is compiled into a program to stand in for Windows, and to find its data files.
//!
//! The functions that stand in for Windows are weak symbols, so the program's own functions of the same names win.

use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::base::failure::Failure;
use crate::compiler::CompilerChoice;
use crate::compiler::workspace::{self, Workspace};
use crate::syntax::Language;
use crate::syntax::literals;
use crate::syntax::outline::Outline;
use crate::syntax::tokens;

#[derive(Clone, Copy, PartialEq)]
pub struct Part(&'static str);

/// Each part is linked only into a program that leaves one of its functions undefined.
pub const OPTIONAL: [Part; 5] = [
    WINDOWS_VALUES,
    Part(include_str!("windows.c")),
    Part(include_str!("console.c")),
    Part(include_str!("aux_images.c")),
    Part(include_str!("aux_toolkit.c")),
];

pub const WINDOWS_VALUES: Part = Part(include_str!("windows_values.c"));

/// The standard headers that define something of `library_values.h`, by themselves or by an
/// `#include_next` that would pass ours by.
const AMENDED_HEADERS: [&str; 4] = ["stdlib.h", "cstdlib", "cmath", "time.h"];

impl Part {
    pub fn defines_any(self, symbols: &[String]) -> bool {
        let outline = Outline::of(&tokens::split(self.0));
        outline.declarations.iter().any(|it| it.is_exported && symbols.contains(&it.name))
    }

    pub fn compile(self, workspace: &Workspace) -> Result<PathBuf, Failure> {
        compile(self.0, workspace)
    }
}

/// The object that looks for data files in `folders`.
pub fn data_files(workspace: &Workspace, folders: &[PathBuf]) -> Result<PathBuf, Failure> {
    let list: String = folders.iter().map(|it| literals::quoted(it.as_os_str().as_bytes()) + ", ").collect();
    compile(&format!("#define DATA_FOLDERS {list}\n{}", include_str!("data_files.c")), workspace)
}

/// The object for a program or a library that was written for Windows. Only a program opens streams its own way.
pub fn windows_values(workspace: &Workspace, is_program: bool) -> Result<PathBuf, Failure> {
    let streams = if is_program { include_str!("text_streams.c") } else { "" };
    compile(&[streams, WINDOWS_VALUES.0].concat(), workspace)
}

/// Fills `folder` with standard headers that include the system's, and then amend them.
pub fn write_amended_headers(folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    AMENDED_HEADERS.iter().try_for_each(|name| {
        fs::write(folder.join(name), format!("#include_next <{name}>\n{}", include_str!("library_values.h")))
    })
}

fn compile(text: &str, workspace: &Workspace) -> Result<PathBuf, Failure> {
    let source = workspace.new_folder()?.join("glassic-runtime.c");
    let object = source.with_extension("o");
    fs::write(&source, text).map_err(workspace::unusable)?;
    fs::write(source.with_file_name("wide_text.h"), include_str!("wide_text.h"))
        .map_err(workspace::unusable)?;
    let choice = CompilerChoice::of(Language::C);
    let mut command = choice.command();
    // The warnings that the user has asked for are not meant for this code.
    // Weak symbols give way to the program's own functions of the same names.
    command.args(["-std=gnu11", "-w", "-fPIC", "-c", "-DWEAK=__attribute__((weak))", "-I"]);
    command.arg(workspace.path().join("include")).arg(&source).arg("-o").arg(&object);
    let outcome = choice.run(command)?;
    if !outcome.is_success {
        let cause = format!("glassic's own C did not compile:\n{}", outcome.messages.trim_end());
        return Err(Failure::new(cause, "check that CC names gcc or clang"));
    }
    Ok(object)
}
