//! The C that is compiled into a program to stand in for Windows, and to find its data files. `web/` stands in
//! for what a page lacks of Linux and its libraries.
//!
//! The functions that stand in for Windows are weak symbols, so the program's own functions of the same names win.

use std::ffi::OsString;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::base::failure::Failure;
use crate::compiler::emscripten::SETUP_HELP;
use crate::compiler::target::Target;
use crate::compiler::workspace::{self, Workspace};
use crate::syntax::Language;
use crate::syntax::literals;
use crate::syntax::outline::Outline;
use crate::syntax::tokens;

#[derive(Clone, Copy, PartialEq)]
pub struct Part(&'static str);

const OPTIONAL: [Part; 5] = [
    WINDOWS_VALUES,
    Part(include_str!("windows.c")),
    Part(include_str!("console.c")),
    Part(include_str!("aux_images.c")),
    Part(include_str!("aux_toolkit.c")),
];

/// These stand in for libraries that a native program gets from the system.
const OPTIONAL_IN_PAGES: [Part; 3] =
    [STB_IMAGE, Part(include_str!("web/soil.c")), Part(include_str!("web/devil.c"))];

const STB_IMAGE: Part = Part("#define STB_IMAGE_IMPLEMENTATION\n#include <glassic_stb_image.h>\n");

/// A page's `<bits/stdc++.h>`.
pub const ALL_OF_STD: &str = include_str!("web/stdc++.h");

const HEADERS: [(&str, &str); 3] = [
    ("line_ends.h", include_str!("line_ends.h")),
    ("stb_decoder.h", include_str!("web/stb_decoder.h")),
    ("wide_text.h", include_str!("wide_text.h")),
];

/// The functions of libc that `data_files.c` stands before in a page.
const WRAPPED_IN_PAGES: [&str; 7] = ["fopen", "freopen", "open", "remove", "rename", "access", "system"];

pub const WINDOWS_VALUES: Part = Part(include_str!("windows_values.c"));

/// The standard headers that define something of `library_values.h`, by themselves or by an
/// `#include_next` that would pass ours by.
const AMENDED_HEADERS: [&str; 4] = ["stdlib.h", "cstdlib", "cmath", "time.h"];

impl Part {
    pub fn defines_any(self, symbols: &[String]) -> bool {
        if self == STB_IMAGE {
            return symbols.iter().any(|it| it.starts_with("stbi_"));
        }
        let outline = Outline::of(&tokens::split(self.0));
        outline.declarations.iter().any(|it| it.is_exported && symbols.contains(&it.name))
    }
}

/// Each part is linked only into a program that leaves one of its functions undefined.
pub fn optional_parts(target: &Target) -> Vec<Part> {
    [&OPTIONAL[..], if target.is_web() { &OPTIONAL_IN_PAGES } else { &[] }].concat()
}

/// Fills `folder` with standard headers that include the system's, and then amend them.
pub fn write_amended_headers(folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    AMENDED_HEADERS.iter().try_for_each(|name| {
        fs::write(folder.join(name), format!("#include_next <{name}>\n{}", include_str!("library_values.h")))
    })
}

/// Compiles our C into objects in the workspace.
pub struct Builder<'a> {
    pub workspace: &'a Workspace,
    pub target: &'a Target,
}

impl Builder<'_> {
    pub fn part(&self, part: Part) -> Result<PathBuf, Failure> {
        self.compile(part.0)
    }

    /// The object that looks for data files in `folders`.
    pub fn data_files(&self, folders: &[PathBuf]) -> Result<PathBuf, Failure> {
        self.compile(&data_files(folders))
    }

    /// The linker's arguments for finding data files in a page, and for the random numbers of Linux.
    pub fn for_every_page(&self) -> Result<Vec<OsString>, Failure> {
        // The files of all of the program's folders are packed into the working folder.
        let object = self.compile(&(data_files(&["..".into()]) + include_str!("web/random.c")))?;
        let wraps = WRAPPED_IN_PAGES.map(|name| format!("-Wl,--wrap={name}").into());
        Ok([object.into()].into_iter().chain(wraps).collect())
    }

    /// The object for a program or a library that was written for Windows. Only a program opens streams its own way.
    pub fn windows_values(&self, is_program: bool) -> Result<PathBuf, Failure> {
        let streams = match self.target {
            _ if !is_program => "",
            Target::Native => include_str!("text_streams.c"),
            Target::Web(_) => include_str!("web/text_streams.c"),
        };
        self.compile(&[streams, WINDOWS_VALUES.0].concat())
    }

    pub fn compile(&self, text: &str) -> Result<PathBuf, Failure> {
        let source = self.workspace.new_folder()?.join("glassic-runtime.c");
        let object = source.with_extension("o");
        fs::write(&source, text).map_err(workspace::unusable)?;
        for (name, text) in HEADERS {
            fs::write(source.with_file_name(name), text).map_err(workspace::unusable)?;
        }
        let choice = self.target.compiler(Language::C);
        let mut command = choice.command();
        // The warnings that the user has asked for are not meant for this code.
        // Weak symbols give way to the program's own functions of the same names.
        command.args(["-std=gnu11", "-w", "-c", "-DWEAK=__attribute__((weak))", "-I"]);
        command.arg(self.workspace.path().join("include")).arg(&source).arg("-o").arg(&object);
        command.args((!self.target.is_web()).then_some("-fPIC"));
        let outcome = choice.run(command)?;
        if !outcome.is_success {
            let cause = format!("glassic's own C did not compile:\n{}", outcome.messages.trim_end());
            let help = if self.target.is_web() { SETUP_HELP } else { "check that CC names gcc or clang" };
            return Err(Failure::new(cause, help));
        }
        Ok(object)
    }
}

fn data_files(folders: &[PathBuf]) -> String {
    let list: String = folders.iter().map(|it| literals::quoted(it.as_os_str().as_bytes()) + ", ").collect();
    format!("#define DATA_FOLDERS {list}\n{}", include_str!("data_files.c"))
}
