//! Sorts the words of a compiler's command line.

use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use crate::sources::search::SearchPath;
use crate::syntax::Language;

/// Each of these options takes a value, either attached or as the next word.
const WITH_VALUE: [&str; 27] = [
    "-o",
    "-x",
    "-l",
    "-L",
    "-T",
    "-u",
    "-z",
    "-I",
    "-D",
    "-U",
    "-MF",
    "-MT",
    "-MQ",
    "-iquote",
    "-isystem",
    "-idirafter",
    "-include",
    "-imacros",
    "-isysroot",
    "-framework",
    "-arch",
    "-Xlinker",
    "-Xassembler",
    "-Xpreprocessor",
    "-Xclang",
    "-target",
    "--param",
];

/// The libraries that glassic replaces, and those of Windows that have no file here, in lower case.
const DROPPED_LIBRARIES: &str = "gl glu glut opengl freeglut glew glassic opengl32 glu32 glut32 glut32cu glut64 \
    freeglut_static freeglutd glew32 glew32s glaux gdi32 user32 kernel32 winmm comdlg32 shell32 mingw32";

const DROPPED_OPTIONS: [&str; 5] =
    ["-static", "-mwindows", "-mconsole", "-mno-cygwin", "-Wl,--subsystem,windows"];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Goal {
    /// `-E`, `-M`, `-MM` or `-fsyntax-only`: no file unless one is named.
    Text,
    Assembly,
    Object,
    Program,
}

pub enum Input {
    /// A source, with the language that `-x` gave it.
    Source(PathBuf, Option<Language>),
    /// An object, a library, or a file in a language that is the compiler's business.
    File(OsString),
    LinkerOption(OsString),
}

pub struct Invocation {
    pub goal: Goal,
    pub output: Option<PathBuf>,
    pub inputs: Vec<Input>,
    /// The options that both the compiler and the linker get.
    pub options: Vec<OsString>,
    pub search_path: SearchPath<'static>,
    pub dependency_file: Option<PathBuf>,
    /// Whether some input is not a file that could be copied, or has a language other than C and C++.
    pub is_foreign: bool,
}

impl Invocation {
    pub fn parse(words: &[OsString]) -> Self {
        let mut it = Self {
            goal: Goal::Program,
            output: None,
            inputs: Vec::new(),
            options: Vec::new(),
            search_path: SearchPath::default(),
            dependency_file: None,
            is_foreign: false,
        };
        let (mut words, mut language) = (words.iter(), None);
        while let Some(word) = words.next() {
            let bytes = word.as_bytes();
            let Some(option) = WITH_VALUE.into_iter().find(|option| bytes.starts_with(option.as_bytes()))
            else {
                it.add_word(word, language);
                continue;
            };
            let attached = OsStr::from_bytes(&bytes[option.len()..]);
            let value = if attached.is_empty() { words.next().map_or(attached, |it| it) } else { attached };
            match (option, value.to_str()) {
                ("-x", Some("c")) => language = Some(Language::C),
                ("-x", Some("c++")) => language = Some(Language::Cpp),
                ("-x", Some("none")) => language = None,
                ("-x", _) => it.is_foreign = true,
                ("-o", _) => it.output = Some(value.into()),
                ("-framework" | "-arch", _) => {}
                ("-l", Some(name)) if is_dropped_library(name) => {}
                ("-l" | "-L" | "-Xlinker", _) => {
                    it.inputs.extend([option.into(), value.into()].map(Input::LinkerOption));
                }
                _ => {
                    it.note(option, Path::new(value));
                    it.options.push(word.clone());
                    it.options.extend(attached.is_empty().then(|| value.into()));
                }
            }
        }
        it
    }

    pub fn has(&self, options: &[&str]) -> bool {
        self.options.iter().any(|word| options.iter().any(|option| word == option))
    }

    fn add_word(&mut self, word: &OsString, language: Option<Language>) {
        let (text, path) = (word.to_string_lossy(), Path::new(word));
        self.goal = self.goal.min(match &*text {
            "-E" | "-M" | "-MM" | "-fsyntax-only" => Goal::Text,
            "-S" => Goal::Assembly,
            "-c" => Goal::Object,
            _ => Goal::Program,
        });
        if text == "-" {
            self.is_foreign = true;
        } else if text.starts_with("-Wl,") && !DROPPED_OPTIONS.contains(&&*text) {
            self.inputs.push(Input::LinkerOption(word.clone()));
        } else if text.starts_with('-') {
            self.options.extend((!DROPPED_OPTIONS.contains(&&*text)).then(|| word.clone()));
        } else if language.is_some() || Language::of(path).is_some() {
            self.inputs.push(Input::Source(path.into(), language));
        } else if !is_dropped_file(path) {
            self.inputs.push(Input::File(word.clone()));
        }
    }

    fn note(&mut self, option: &str, value: &Path) {
        let folders = match option {
            "-MF" => return self.dependency_file = Some(value.into()),
            "-iquote" => &mut self.search_path.quoted,
            // An installed library's headers need no correcting.
            "-I" if !value.starts_with("/usr/include") => &mut self.search_path.users,
            "-I" | "-isystem" | "-idirafter" => &mut self.search_path.system,
            _ => return,
        };
        folders.push(value.into());
    }
}

fn is_dropped_library(name: &str) -> bool {
    DROPPED_LIBRARIES.split_whitespace().any(|dropped| name.eq_ignore_ascii_case(dropped))
}

/// Whether the file is a dropped library, such as `glut32.lib`, or `/usr/lib/libGL.so` as CMake spells it.
fn is_dropped_file(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    name.split_once('.').is_some_and(|(stem, ending)| {
        let is_library = matches!(ending.split('.').next(), Some("so" | "a" | "lib" | "dll" | "dylib"));
        is_library && is_dropped_library(stem.strip_prefix("lib").unwrap_or(stem))
    })
}
