//! Finds and reads the files of a program: its sources, their headers, and the files that the user did not name.
//!
//! No file is changed, and a guess never takes a file from another program's folder. [`Inputs`] records what a
//! build has read, so that the cache can tell when the build is out of date.

pub mod companions;
pub mod file;
pub mod inputs;
pub mod neighbours;
pub mod project;
pub mod search;
pub mod unit;

use std::collections::HashSet;
use std::fs;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;
use glassic::for_command;

use self::file::SourceFile;
use self::inputs::Inputs;
use self::search::SearchPath;
use self::unit::Unit;
use crate::base::failure::Failure;
use crate::syntax::Language;
use crate::syntax::tokens::is_word_character;

const KNOWN_TYPES: &str = "C (.c) or C++ (.cpp, .cc, .cxx)";

pub struct Source {
    pub file: SourceFile,
    pub language: Language,
    /// `.C` means C++ to gcc and clang, but C to Windows and DOS. This one's text does not say which it is.
    pub may_be_c: bool,
}

impl Source {
    pub fn is_program(&self) -> bool {
        self.file.is_program()
    }
}

/// Whether the source at `path` has a `main`.
pub fn is_program(path: &Path) -> bool {
    let bytes = fs::read(path).unwrap_or_default();
    // Most files can be ruled out without being read as C. In UTF-16, the letters of a word are apart.
    let may_have_main = bytes.contains(&0) || bytes.windows(4).any(|it| it.eq_ignore_ascii_case(b"main"));
    may_have_main && SourceFile::new(path, &bytes, None).is_program()
}

/// Reads the user's files for one build.
pub struct Reader {
    pub code_page: Option<&'static Encoding>,
    pub inputs: Inputs,
}

impl Reader {
    pub fn new(code_page: Option<&'static Encoding>) -> Result<Self, Failure> {
        let variable =
            || for_command::code_page_from_environment().map_err(|(cause, help)| Failure::new(cause, help));
        Ok(Self {
            code_page: if code_page.is_some() { code_page } else { variable()? },
            inputs: Inputs::default(),
        })
    }

    pub fn source(&self, path: &Path) -> Result<Source, Failure> {
        let by_name = Language::of(path).ok_or_else(|| unknown_type(path))?;
        let file = SourceFile::read(&safe_as_argument(path), self.code_page, &self.inputs)?;
        let is_plainly_cpp = (by_name == Language::Cpp && path.extension() != Some("C".as_ref()))
            || looks_like_cpp(&file)
            || self.includes_cpp(&file);
        let language = if is_plainly_cpp { Language::Cpp } else { by_name };
        Ok(Source { file, language, may_be_c: language == Language::Cpp && !is_plainly_cpp })
    }

    fn includes_cpp(&self, file: &SourceFile) -> bool {
        let headers_are_cpp = |unit: Unit| {
            unit.files.iter().any(looks_like_cpp) && !unit.files.iter().any(serves_both_languages)
        };
        file.includes.iter().any(|name| name.starts_with('"'))
            && self.unit(&file.path, &SearchPath::default()).is_ok_and(headers_are_cpp)
    }

    pub fn unit(&self, source: &Path, path: &SearchPath) -> Result<Unit, Failure> {
        Unit::read(source, path, self.code_page, &self.inputs)
    }

    /// The sources of one program: at least one, none twice, and the one with `main` first.
    pub fn program(&self, paths: &[PathBuf]) -> Result<Vec<Source>, Failure> {
        let mut files = Vec::new();
        for path in paths {
            if fs::metadata(path).map_err(|error| Failure::unreadable(path, &error))?.is_dir() {
                files.extend(in_folder(path)?);
            } else {
                files.push(path.clone());
            }
        }
        let mut seen = HashSet::new();
        files.retain(|path| seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())));
        let mut sources = files.iter().map(|path| self.source(path)).collect::<Result<Vec<_>, _>>()?;

        let is_included = |source: &Source| {
            let mut others = sources.iter().filter(|other| other.file.path != source.file.path);
            !source.is_program() && others.any(|other| other.file.includes_name_of(&source.file.path))
        };
        let included: Vec<_> =
            sources.iter().filter(|it| is_included(it)).map(|it| it.file.path.clone()).collect();
        if included.len() < sources.len() {
            sources.retain(|source| !included.contains(&source.file.path));
        }

        sources.sort_by_key(|source| !source.is_program());
        match sources.iter().filter(|source| source.is_program()).count() {
            0 | 1 => Ok(sources),
            count => Ok(vec![sources.swap_remove(choose(&sources[..count])?)]),
        }
    }
}

/// The same path, spelled so that no command takes it for an option or a response file.
pub fn safe_as_argument(path: &Path) -> PathBuf {
    match path.as_os_str().as_encoded_bytes() {
        [b'-' | b'@', ..] => Path::new(".").join(path),
        _ => path.to_owned(),
    }
}

/// What is directly in `folder` and not hidden, in the order of the names.
pub fn entries_of(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let entries = fs::read_dir(Path::new(".").join(folder))?;
    let mut paths =
        entries.map(|entry| Ok(folder.join(entry?.file_name()))).collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| !is_hidden(path));
    paths.sort();
    Ok(paths)
}

/// A project may have all its `.c` compiled as C++.
fn looks_like_cpp(file: &SourceFile) -> bool {
    let tokens = file.tokens();
    let is_cpp = |words: [&str; 3]| match words {
        // In C, `class` can be a variable, as in `switch (class) {`.
        ["class", name, "{"] => name.chars().all(is_word_character),
        _ => matches!(words, ["using", "namespace", _] | ["std", "::", _] | ["public", ":", _]),
    };
    let has_cpp = tokens.windows(3).any(|it| is_cpp([it[0].text, it[1].text, it[2].text]));
    let has_cpp_header = file.includes.iter().any(|name| name.starts_with('<') && !name.contains('.'));
    (has_cpp || has_cpp_header) && !serves_both_languages(file)
}

fn serves_both_languages(file: &SourceFile) -> bool {
    file.content.text.contains("__cplusplus")
}

fn in_folder(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let mut paths = entries_of(folder).map_err(|error| Failure::unreadable(folder, &error))?;
    paths.retain(|path| Language::of(path).is_some() && path.is_file());
    if paths.is_empty() {
        return Err(Failure::new(
            format!("the folder {} holds no source files", folder.display()),
            format!("name the folder that has the {KNOWN_TYPES} files; subfolders are not searched"),
        ));
    }
    Ok(paths)
}

/// Asks the user only on a terminal. Elsewhere, standard input is meant for the program.
fn choose(programs: &[Source]) -> Result<usize, Failure> {
    let line = |(index, it): (usize, &Source)| format!("\n{:5}  {}", index + 1, it.file.path.display());
    let lines: String = programs.iter().enumerate().map(line).collect();
    let list = format!("there are {} programs here, each with its own `main`:{lines}", programs.len());
    let help = "name the one to run; the other files that it needs are found";
    if !(io::stdin().is_terminal() && io::stderr().is_terminal()) {
        return Err(Failure::new(list, help));
    }
    eprintln!("glassic: {list}");
    loop {
        eprint!("Which one (1 to {})? ", programs.len());
        let Some(Ok(answer)) = io::stdin().lines().next() else {
            return Err(Failure::new("no program was chosen", help));
        };
        if let Some(number) =
            answer.trim().parse().ok().filter(|it: &usize| (1..=programs.len()).contains(it))
        {
            return Ok(number - 1);
        }
    }
}

/// macOS leaves a binary `._lab.c` beside each `lab.c` that it copies.
fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

fn unknown_type(path: &Path) -> Failure {
    Failure::new(
        format!("{} is not a source file", path.display()),
        format!("name {KNOWN_TYPES} files, or their folder; arguments for the program go after `--`"),
    )
}
