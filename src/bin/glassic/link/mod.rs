//! Links a program with glassic, and with whatever else its undefined symbols turn out to need.
//!
//! Only this folder reads object files, and knows the linkers and the dynamic loader. A program always gets the
//! library that this command was built with.

pub mod carried;
pub mod elf;
pub mod executable;
pub mod library;
mod messages;
pub mod stand_ins;
mod symbols;
pub mod wasm;

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use self::library::Library;
use self::symbols::Object;
use crate::base::failure::Failure;
use crate::base::log::{Log, Note};
use crate::catalog::{packages, pages};
use crate::compiler::Outcome;
use crate::compiler::target::Target;
use crate::compiler::workspace::{self, Workspace};
use crate::runtime;
use crate::syntax::Language;
use crate::translate::{self, MARK_OF_SHARED_LONG, MARK_OF_WINDOWS};
use crate::written_for;

/// A program's own `time` or `write` must not replace libc's inside glassic and the driver. What stays
/// visible is C++, a replaced allocator, and the functions of `runtime/data_files.c`.
const VISIBLE: &str = "{ global: _*; malloc; calloc; realloc; free; fopen; fopen64; local: *; };\n";
/// What shared libraries have to find in the program: see `runtime/`.
const INTERPOSED: &str = "{ fopen; fopen64; _glassic_written_for_windows; _ZNSt12__basic_fileIcE*; };\n";

pub struct Link<'a> {
    pub workspace: &'a Workspace,
    pub target: &'a Target,
    pub library: &'a Library,
    pub log: &'a Log,
    pub language: Language,
    /// Objects, libraries and options, in order.
    pub arguments: Vec<OsString>,
    pub origins: Vec<Origin>,
    /// The object files among the arguments.
    pub objects: Vec<Object>,
    pub product: Product,
}

/// An object file that this build has compiled.
pub struct Origin {
    object: PathBuf,
    pub source: PathBuf,
    language: Language,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Product {
    Program,
    /// A program that is linked with `-rdynamic`.
    ProgramThatExports,
    SharedLibrary,
}

/// The result of looking for more of the program's own sources.
pub enum Search {
    Added,
    /// Nothing was added. It holds advice for the user, if the search has found any.
    NotFound(Option<String>),
}

impl Link<'_> {
    /// Adds an object that has just been compiled from `source`.
    pub fn add_object(&mut self, object: PathBuf, source: &Path, language: Language) {
        self.add_argument(object.clone().into());
        // A WebAssembly object does not record its source.
        if let Some(added) = self.objects.last_mut().filter(|_| self.target.is_web()) {
            added.source = Some(source.display().to_string());
        }
        self.origins.push(Origin { object, source: source.into(), language });
        self.language = self.language.max(language);
    }

    pub fn add_argument(&mut self, word: OsString) {
        // The system's own libraries are not looked at, since only a `-L` leads to the program's.
        let path = match self.arguments.last() {
            Some(option) if option == "-l" => {
                let name = OsString::from_iter(["lib".as_ref(), &*word, ".a".as_ref()]);
                let folders = self
                    .arguments
                    .windows(2)
                    .filter(|it| it[0] == "-L" && !Path::new(&it[1]).starts_with("/usr"));
                folders.map(|it| Path::new(&it[1]).join(&name)).find(|it| it.is_file())
            }
            _ => Some(PathBuf::from(&word))
                .filter(|it| it.extension().is_some_and(|it| it == "o" || it == "obj" || it == "a")),
        };
        self.objects.extend(path.iter().flat_map(|path| Object::read(path)));
        self.arguments.push(word);
    }

    /// `add_own` may add more of the program's own objects for undefined symbols.
    /// It is asked first, and once more, with `true`, when nothing else has helped.
    pub fn run(
        mut self,
        data_folders: &[PathBuf],
        mut add_own: impl FnMut(&mut Self, &[String], bool) -> Result<Search, Failure>,
    ) -> Result<(), Failure> {
        let mut extras = self.runtime(data_folders)?;
        let mut parts = runtime::optional_parts(self.target);
        if self.is_for_windows()? {
            extras.push(self.builder().windows_values(self.product != Product::SharedLibrary)?.into());
            parts.retain(|part| *part != runtime::WINDOWS_VALUES);
        }
        // The libraries that a symbol's prefix has called for, and that are not installed.
        let mut absent: Vec<OsString> = Vec::new();
        loop {
            let outcome = self.attempt(&extras)?;
            let missing = Vec::from_iter(messages::missing_libraries(&outcome.messages).map(link_option));
            if extras.iter().any(|it| missing.contains(it)) {
                absent.extend(extras.extract_if(.., |it| missing.contains(it)));
                continue;
            }
            let symbols = messages::undefined_symbols(&outcome.messages);
            if outcome.is_success || symbols.is_empty() {
                return self.finish(&outcome, None, &absent);
            }
            let Search::NotFound(near_help) = add_own(&mut self, &symbols, false)? else { continue };

            let before = (extras.len(), self.language);
            for part in parts.extract_if(.., |part| part.defines_any(&symbols)) {
                extras.push(self.builder().part(part)?.into());
            }
            // The system's libraries are of no use to a page.
            let packages =
                symbols.iter().filter(|_| !self.target.is_web()).filter_map(|it| packages::with_symbol(it));
            let libraries = packages.flat_map(|it| it.libraries);
            for option in libraries.map(|library| link_option(library)) {
                if !extras.contains(&option) && !absent.contains(&option) {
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
            if before == (extras.len(), self.language)
                && let Search::NotFound(far_help) = add_own(&mut self, &symbols, true)?
            {
                return self.finish(&outcome, near_help.or(far_help), &absent);
            }
        }
    }

    fn builder(&self) -> runtime::Builder<'_> {
        runtime::Builder { workspace: self.workspace, target: self.target }
    }

    /// The arguments that every program gets.
    fn runtime(&self, data_folders: &[PathBuf]) -> Result<Vec<OsString>, Failure> {
        if self.target.is_web() {
            return self.builder().for_every_page();
        }
        let scripts: &[_] = match self.product {
            Product::Program => &[("--version-script", VISIBLE), ("--dynamic-list", INTERPOSED)],
            Product::ProgramThatExports => &[],
            Product::SharedLibrary => return Ok(Vec::new()),
        };
        let mut arguments = vec![self.builder().data_files(data_folders)?.into()];
        for (option, script) in scripts {
            let file = self.workspace.path().join(option);
            fs::write(&file, script).map_err(workspace::unusable)?;
            arguments.extend(["-Xlinker".into(), option.into(), "-Xlinker".into(), file.into()]);
        }
        Ok(arguments)
    }

    /// Whether the objects have Windows' values. It also checks that all of them agree.
    fn is_for_windows(&self) -> Result<bool, Failure> {
        let marked = |mark: &str| self.objects.iter().find(|it| it.defined.contains(mark));
        let Some(for_windows) = marked(MARK_OF_WINDOWS) else { return Ok(false) };
        let is_from_c =
            |object: &&Object| object.source.as_ref().is_some_and(|it| Language::of(it.as_ref()).is_some());
        if let Some(other) =
            self.objects.iter().filter(is_from_c).find(|it| !it.defined.contains(MARK_OF_WINDOWS))
        {
            // An archive may be a library that shares no header with the program.
            let is_fatal = marked(MARK_OF_SHARED_LONG).is_some() && !other.is_in_archive;
            let [one, other] = [for_windows, other].map(|it| it.source.clone().unwrap_or_default());
            let cause = format!("{one} was compiled with Windows' values, and {other} with Linux's");
            let help = format!("compile all sources again with {}=windows, or =linux", written_for::VARIABLE);
            if is_fatal {
                return Err(Failure::new(cause + ", so a `long` in their headers has two sizes", help));
            }
            self.log.note(Note::warning("mixed-systems", None, cause, &help));
        }
        Ok(true)
    }

    fn attempt(&self, extras: &[OsString]) -> Result<Outcome, Failure> {
        if let Target::Web(web) = self.target {
            return wasm::attempt(self, web, extras);
        }
        let choice = self.target.compiler(self.language);
        let mut command = choice.command();
        // Our library comes first, so that SOIL and its like call glassic rather than the libGL that they bring along.
        command.args(self.library.link_arguments());
        command.args(&self.arguments).args(extras).args(["-lm", "-ldl"]);
        for (wanted, defined) in symbols::aliases(&self.objects) {
            command.args(["-Xlinker", &format!("--defsym={wanted}={defined}")]);
        }
        choice.run(command)
    }

    fn finish(&self, outcome: &Outcome, help: Option<String>, absent: &[OsString]) -> Result<(), Failure> {
        let mut wanted = symbols::wanted(&self.objects).into_iter().filter(|_| self.target.is_web());
        if let Some(refusal) = wanted.find_map(|symbol| pages::refusal_of_symbol(symbol, outcome.is_success))
        {
            return Err(refusal);
        }
        let mut text = translate::unrenamed(&outcome.messages);
        for Origin { object, source, .. } in &self.origins {
            text = text.replace(&*object.to_string_lossy(), &source.to_string_lossy());
        }
        self.log.add_messages(&(String::from_utf8_lossy(&outcome.output) + &*text));
        if outcome.is_success {
            return Ok(());
        }
        let in_c = messages::undefined_symbols(&text).into_iter().find_map(|symbol| {
            let (name, _) = symbol.split_once('(')?;
            let source = self.objects.iter().find(|it| it.defined.contains(name))?.source.as_ref()?;
            Some(format!("{source} defines `{name}` in C: declare it as `extern \"C\"` for C++, or rename that file to .cpp"))
        });
        let mut missing = messages::undefined_symbols(&text).into_iter().filter(|_| self.target.is_web());
        let help = in_c.or(help).or_else(|| missing.find_map(|symbol| pages::help_for_missing(&symbol)));
        let is_absent = |library: &str| absent.contains(&link_option(library));
        Err(Failure::new(
            "the program did not link",
            help.unwrap_or_else(|| messages::help(&text, &is_absent)),
        ))
    }
}

fn link_option(library: &str) -> OsString {
    format!("-l{library}").into()
}
