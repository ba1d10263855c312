//! Asks the C and C++ compilers what a set of headers contains.

use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

use crate::{INCLUDE_FOLDER, output_of};

/// The start of a source file that sees all that glassic implements.
pub const EVERYTHING: &str = "#define GL_GLEXT_PROTOTYPES\n#include <GL/freeglut.h>\n";

#[derive(Clone, Copy)]
pub enum Headers {
    Ours,
    System,
}

impl Headers {
    /// Compiles `source` with `options`, which name the language, and returns what is printed.
    pub fn compile(self, source: &str, options: &[&str]) -> String {
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, source).unwrap();
        let mut compiler = Command::new(if options.contains(&"-xc++") { "c++" } else { "cc" });
        if let Self::Ours = self {
            compiler.args(["-I", INCLUDE_FOLDER]);
        }
        output_of(compiler.args(options).arg(file.path()))
    }

    /// Builds and runs a C++ program, and returns what it prints.
    pub fn run(self, source: &str) -> String {
        let folder = tempfile::tempdir().unwrap();
        let program = folder.path().join("program");
        self.compile(source, &["-xc++", "-o", program.to_str().unwrap()]);
        output_of(&mut Command::new(program))
    }

    /// The names of the GL, GLU and GLUT constants that `source` sees.
    pub fn constants(self, source: &str) -> BTreeSet<String> {
        self.compile(source, &["-xc", "-E", "-dM"])
            .lines()
            .filter_map(|line| line.split(' ').nth(1))
            .filter(|name| ["GL_", "GLU_", "GLUT_", "FREEGLUT"].iter().any(|prefix| name.starts_with(prefix)))
            .filter(|&name| name != "GL_GLEXT_PROTOTYPES")
            .map(str::to_owned)
            .collect()
    }

    /// The words that are left of `source` after preprocessing, if `is_wanted`.
    pub fn identifiers(self, source: &str, is_wanted: fn(&str) -> bool) -> BTreeSet<String> {
        self.compile(source, &["-xc", "-E", "-P"])
            .split(|character: char| !character.is_alphanumeric() && character != '_')
            .filter(|word| is_wanted(word))
            .map(str::to_owned)
            .collect()
    }
}
