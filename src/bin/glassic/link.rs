//! Links a program with glassic, and with whatever else its undefined symbols turn out to need.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use crate::compiler::{Choice, Outcome};
use crate::failure::Failure;
use crate::library::Library;
use crate::sources::Language;
use crate::workspace::{self, Workspace};
use crate::{packages, runtime, translate};

/// A program's own `time` or `write` must not replace libc's inside glassic and the driver. What stays
/// visible is C++, a replaced allocator, and the functions of `runtime/data_files.c`.
const VISIBLE: &str = "{ global: _*; malloc; calloc; realloc; free; fopen; fopen64; local: *; };\n";
const INTERPOSED: &str = "{ fopen; fopen64; };\n";

pub struct Link<'a> {
    pub workspace: &'a Workspace,
    pub library: &'a Library,
    pub language: Language,
    /// Objects, libraries and options, in order.
    pub arguments: Vec<OsString>,
    /// Each object, with its source.
    pub origins: Vec<(PathBuf, PathBuf)>,
    /// Whether other programs are to see its symbols, as with `-shared`.
    pub exports_symbols: bool,
}

impl Link<'_> {
    pub fn add_object(&mut self, object: PathBuf, source: &Path, language: Language) {
        self.arguments.push(object.clone().into());
        self.origins.push((object, source.into()));
        self.language = self.language.max(language);
    }

    /// `add_own` may add more of the program's own objects for undefined symbols, and says whether it did.
    /// It is asked first, and once more, with `true`, when nothing else has helped.
    pub fn run(
        mut self,
        data_folders: &[PathBuf],
        mut add_own: impl FnMut(&mut Self, &[String], bool) -> Result<bool, Failure>,
    ) -> Result<(), Failure> {
        let mut extras: Vec<OsString> = Vec::new();
        if !self.exports_symbols {
            for (option, script) in [("--version-script", VISIBLE), ("--dynamic-list", INTERPOSED)] {
                let file = self.workspace.path().join(option);
                fs::write(&file, script).map_err(workspace::unusable)?;
                extras.extend(["-Xlinker".into(), option.into(), "-Xlinker".into(), file.into()]);
            }
            extras.push(runtime::data_files(self.workspace, data_folders)?.into());
        }
        let mut parts = runtime::OPTIONAL.to_vec();
        loop {
            let outcome = self.attempt(&extras)?;
            let symbols = undefined_symbols(&outcome.messages);
            if outcome.is_success || symbols.is_empty() {
                return self.finish(&outcome, &symbols);
            }
            if add_own(&mut self, &symbols, false)? {
                continue;
            }

            let before = (extras.len(), self.language);
            for part in parts.extract_if(.., |part| part.defines_any(&symbols)) {
                extras.push(part.compile(self.workspace)?.into());
            }
            let libraries =
                symbols.iter().filter_map(|it| packages::with_symbol(it)).flat_map(|it| it.libraries);
            for option in libraries.map(|library| OsString::from(format!("-l{library}"))) {
                if !extras.contains(&option) {
                    extras.push(option);
                }
            }
            // Object files do not say which language they came from.
            let is_cpp = |symbol: &String| {
                symbol.contains("::")
                    || symbol.starts_with("operator ")
                    || symbol.starts_with("__cxa_")
                    || symbol.starts_with("__gxx_")
            };
            if symbols.iter().any(is_cpp) {
                self.language = Language::Cpp;
            }
            if before == (extras.len(), self.language) && !add_own(&mut self, &symbols, true)? {
                return self.finish(&outcome, &symbols);
            }
        }
    }

    fn attempt(&self, extras: &[OsString]) -> Result<Outcome, Failure> {
        let choice = Choice::of(self.language);
        let mut command = choice.command();
        // First, so that SOIL and its like call glassic rather than the libGL that they bring along.
        command.args(self.library.link_arguments());
        command.args(&self.arguments).args(extras).args(["-lm", "-ldl"]);
        choice.run(command)
    }

    fn finish(&self, outcome: &Outcome, undefined: &[String]) -> Result<(), Failure> {
        let mut messages = translate::unrenamed(&outcome.messages);
        for (object, source) in &self.origins {
            messages = messages.replace(&*object.to_string_lossy(), &source.to_string_lossy());
        }
        eprint!("{}{messages}", String::from_utf8_lossy(&outcome.output));
        if outcome.is_success {
            return Ok(());
        }
        let absent = |line: &str| {
            let (_, rest) =
                line.split_once("cannot find -l").or_else(|| line.split_once("find library -l"))?;
            Some(packages::with_library(rest.split(':').next()?)?.cure())
        };
        let cure = messages
            .lines()
            .find_map(absent)
            .or_else(|| undefined.iter().find_map(|it| packages::cure_for_name(it)));
        let cure =
            cure.unwrap_or("name all of the program's source files, with one `main` among them".into());
        Err(Failure::new("the program did not link", cure))
    }
}

/// In the words of GNU ld, gold or lld.
fn undefined_symbols(messages: &str) -> Vec<String> {
    let symbol = |line: &str| {
        let by_gnu = line.split_once("undefined reference to ").map(|(_, it)| it.trim_matches(['`', '\'']));
        by_gnu.or_else(|| Some(line.split_once("undefined symbol: ")?.1)).map(translate::unrenamed)
    };
    messages.lines().filter_map(symbol).collect()
}
