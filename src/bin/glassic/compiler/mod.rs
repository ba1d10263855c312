//! Runs the C and C++ compilers of a target, with the options that make them as lenient as old ones.
//!
//! A compiler whose messages we read speaks English, and never reads the program's standard input.

pub mod dependencies;
pub mod emscripten;
pub mod target;
pub mod workspace;

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fmt};

use self::target::Target;
use crate::base::failure::Failure;
use crate::base::programs;
use crate::syntax::Language;

/// A `char` is unsigned on aarch64 Linux, and signed wherever course code was written.
const FOR_ALL: &[&str] = &["-Wno-unknown-pragmas", "-Wno-multichar", "-fsigned-char"];
const FOR_C: &[&str] = &["-Wno-implicit-int", "-Wimplicit-function-declaration"];
const FOR_GCC_CPP: &[&str] = &["-fpermissive", "-Wno-write-strings", "-Wno-narrowing", "-Wno-register"];
const FOR_CLANG: &[&str] = &[
    "-Qunused-arguments",
    "-Wno-unknown-warning-option",
    "-Wno-error=return-type",
    "-Wno-error=return-mismatch",
    "-ferror-limit=200",
];
const FOR_CLANG_C: &[&str] = &[
    "-Wno-error=implicit-function-declaration",
    "-Wno-error=int-conversion",
    "-Wno-error=incompatible-pointer-types",
    "-Wno-error=incompatible-function-pointer-types",
    "-Wno-deprecated-non-prototype",
];
const FOR_CLANG_CPP: &[&str] = &[
    // Otherwise a function that forgets its `return` ends in a trap.
    "-fno-strict-return",
    "-Wno-writable-strings",
    "-Wno-c++11-narrowing",
    "-Wno-register",
    "-Wno-reserved-user-defined-literal",
    "-Wno-dynamic-exception-spec",
    "-Wno-static-float-init",
    "-Wno-error=address-of-temporary",
];

#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Usual,
    /// The standard before `std::size`, `std::data` and `std::byte`, with Microsoft's extensions.
    Cpp14,
    Cpp98,
    Cpp20,
}

impl Dialect {
    pub fn name(self) -> &'static str {
        match self {
            Self::Usual => "C++17",
            Self::Cpp14 => "C++14",
            Self::Cpp98 => "C++98",
            Self::Cpp20 => "C++20",
        }
    }
}

pub struct Outcome {
    pub is_success: bool,
    pub output: Vec<u8>,
    pub messages: String,
}

/// The command that compiles a language for a target.
#[derive(Hash)]
pub struct CompilerChoice {
    language: Language,
    words: Vec<OsString>,
    variables: Vec<(&'static str, OsString)>,
    /// What to do if it cannot be started.
    help: String,
}

impl CompilerChoice {
    /// The one that the environment names. A variable holds a path, or else words such as `ccache gcc -std=c99`.
    pub fn native(language: Language) -> Self {
        let (variable, default, package) = match language {
            Language::C => ("CC", "cc", "gcc"),
            Language::Cpp => ("CXX", "c++", "g++"),
        };
        let words = |setting: OsString| match Path::new(&setting).is_file() {
            true => vec![setting],
            false => setting.to_string_lossy().split_whitespace().map(OsString::from).collect(),
        };
        // `make CC='glassic cc'` passes that variable on to us, and CMake the path alone.
        let is_usable = |words: &Vec<OsString>| {
            let is_us =
                |word: &OsString| word.to_string_lossy().trim_end_matches(['"', '\'']).ends_with("glassic");
            words.first().is_some_and(|first| !is_us(first))
                && !words.windows(2).any(|pair| is_us(&pair[0]) && pair[1] == "cc")
        };
        let settings = [format!("GLASSIC_{variable}"), variable.into()].into_iter().filter_map(env::var_os);
        let words = settings.map(words).find(is_usable).unwrap_or_else(|| vec![default.into()]);
        let help = format!(
            "install one (on Debian: sudo apt install {package}), or set {variable} to one that exists"
        );
        Self { language, words, variables: Vec::new(), help }
    }

    /// The files that the words may stand for, so that a change of compiler can be noticed.
    pub fn files(&self) -> Vec<PathBuf> {
        let find = |word: &OsString| programs::on_path(word).or(Some(word.into())).filter(|it| it.is_file());
        self.words.iter().filter_map(find).collect()
    }

    pub fn command(&self) -> Command {
        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..]).envs(self.variables.clone());
        command
    }

    /// Standard input belongs to the user's program. The messages are in English, as we read them.
    pub fn run(&self, mut command: Command) -> Result<Outcome, Failure> {
        let result = command.env("LC_ALL", "C").stdin(Stdio::null()).output();
        let output = result.map_err(|error| self.unavailable(&error))?;
        let messages = emscripten::without_own_lines(&String::from_utf8_lossy(&output.stderr));
        Ok(Outcome { is_success: output.status.success(), output: output.stdout, messages })
    }

    pub fn unavailable(&self, error: &dyn fmt::Display) -> Failure {
        let name = if self.language == Language::C { "C" } else { "C++" };
        Failure::new(
            format!("cannot start the {name} compiler `{}`: {error}", self.words[0].display()),
            &self.help,
        )
    }
}

/// A compiler that has been asked what it is.
pub struct Compiler {
    pub language: Language,
    pub system_folders: Vec<PathBuf>,
    choice: CompilerChoice,
    /// The compiler's predefined macros, as `#define` lines.
    macros: String,
}

impl Compiler {
    pub fn probe(language: Language, target: &Target) -> Result<Self, Failure> {
        let choice = target.compiler(language);
        let mut command = choice.command();
        command.args(["-E", "-dM", "-v", "-x", language.option(), "/dev/null"]);
        let outcome = choice.run(command)?;
        if !outcome.is_success {
            let last_error = outcome.messages.lines().rfind(|line| line.contains("error"));
            return Err(choice.unavailable(&last_error.unwrap_or("it failed on an empty file")));
        }
        let lines = outcome.messages.lines().skip_while(|line| !line.starts_with("#include <...>")).skip(1);
        let system_folders = lines.map_while(|line| line.strip_prefix(' ')).map(PathBuf::from).collect();
        Ok(Self { language, system_folders, choice, macros: String::from_utf8_lossy(&outcome.output).into() })
    }

    pub fn is_clang(&self) -> bool {
        self.number("__clang__") != 0
    }

    /// The dialects to try when a source does not compile in the usual one.
    pub fn other_dialects(&self) -> &'static [Dialect] {
        match self.language {
            Language::Cpp if !self.has_chosen_standard() => &[Dialect::Cpp14, Dialect::Cpp98, Dialect::Cpp20],
            _ => &[],
        }
    }

    /// Options that are added later take precedence.
    pub fn lenient_command(&self, dialect: Dialect) -> Command {
        let mut command = self.choice.command();
        command.args(FOR_ALL);
        // WebAssembly has no common symbols, so the link merges such variables by itself.
        command.args((self.language == Language::C && self.number("__wasm__") == 0).then_some("-fcommon"));
        let gcc_version = self.number("__GNUC__");
        match (self.language, self.is_clang()) {
            (Language::C, true) => command.args(FOR_C).args(FOR_CLANG).args(FOR_CLANG_C),
            (Language::C, false) => command.args(FOR_C).args((gcc_version >= 14).then_some("-fpermissive")),
            (Language::Cpp, true) => command.args(FOR_CLANG).args(FOR_CLANG_CPP),
            (Language::Cpp, false) => {
                command.args(FOR_GCC_CPP).args((gcc_version >= 13).then_some("-fno-unreachable-traps"))
            }
        };
        let is_c23 = self.number("__STDC_VERSION__") > 201710 && !self.has_chosen_standard();
        let is_cpp20 = self.number("__cplusplus") > 201703 && !self.has_chosen_standard();
        command.args(match dialect {
            // C23 reserves `bool`, and takes `f()` to have no parameters.
            Dialect::Usual if is_c23 => &["-std=gnu17"][..],
            // C++20 cannot read a word into a `char *`.
            Dialect::Usual if is_cpp20 => &["-std=gnu++17"],
            Dialect::Usual => &[],
            Dialect::Cpp14 => &["-std=gnu++14", "-fms-extensions"],
            Dialect::Cpp98 => &["-std=gnu++98"],
            Dialect::Cpp20 => &["-std=gnu++2a"],
        });
        if io::stderr().is_terminal() && env::var_os("NO_COLOR").is_none() {
            command.arg("-fdiagnostics-color=always");
        }
        command
    }

    pub fn run(&self, command: Command) -> Result<Outcome, Failure> {
        self.choice.run(command)
    }

    fn has_chosen_standard(&self) -> bool {
        self.choice.words.iter().any(|word| word.as_encoded_bytes().starts_with(b"-std="))
    }

    /// The value of a predefined macro, or 0.
    fn number(&self, name: &str) -> u64 {
        let prefix = format!("#define {name} ");
        let value = self.macros.lines().find_map(|line| line.strip_prefix(&prefix));
        value.and_then(|value| value.trim_end_matches('L').parse().ok()).unwrap_or(0)
    }
}
