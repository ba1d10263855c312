//! What a program is built for. Every step of a build is shared, and asks the target where the targets differ.

use std::ffi::OsString;
use std::path::PathBuf;

use super::CompilerChoice;
use super::emscripten::{Emscripten, SETUP_HELP};
use crate::syntax::Language;

const FOR_WEB: [&str; 3] = [
    "-fwasm-exceptions",
    // A page is published, so it must not tell where its sources and their headers were.
    "-D__FILE__=__FILE_NAME__",
    "-Wno-builtin-macro-redefined",
];

/// C++17 has removed these, but libstdc++ still has them.
const KEPT_IN_LIBRARY: [&str; 4] = ["AUTO_PTR", "BINDERS", "RANDOM_SHUFFLE", "UNARY_BINARY_FUNCTION"];

#[derive(Hash)]
pub enum Target {
    /// The machine that the command runs on.
    Native,
    Web(Web),
}

#[derive(Hash)]
pub struct Web {
    pub emscripten: Emscripten,
    /// The headers that a native compiler would find, and Emscripten lacks.
    pub headers: PathBuf,
    /// What the page asks of the link.
    pub link_arguments: Vec<OsString>,
    /// Whether the WebAssembly has the lines of the program's sources.
    pub keeps_lines: bool,
}

impl Target {
    pub fn is_web(&self) -> bool {
        matches!(self, Self::Web(_))
    }

    pub fn compiler(&self, language: Language) -> CompilerChoice {
        let Self::Web(web) = self else { return CompilerChoice::native(language) };
        let mut words =
            vec![web.emscripten.driver(language).into(), "-isystem".into(), web.headers.clone().into()];
        words.extend(FOR_WEB.map(OsString::from));
        words.extend(KEPT_IN_LIBRARY.map(|name| format!("-D_LIBCPP_ENABLE_CXX17_REMOVED_{name}").into()));
        CompilerChoice { language, words, variables: web.emscripten.variables(), help: SETUP_HELP.into() }
    }

    pub fn debug_option(&self) -> &'static str {
        match self {
            // Debug information lets the linker's errors name a file and a line too.
            Self::Native => "-g",
            Self::Web(web) if web.keeps_lines => "-gline-tables-only",
            Self::Web(_) => "-g0",
        }
    }

    /// The name of the file that the linker writes.
    pub fn output_name(&self) -> &'static str {
        if self.is_web() { "program.js" } else { "program" }
    }
}
