//! A place to use the command in, and assertions about what it does there.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use tempfile::TempDir;

pub const GLASSIC: &str = env!("CARGO_BIN_EXE_glassic");
pub const COMPILERS: [[(&str, &str); 2]; 2] =
    [[("CC", "gcc"), ("CXX", "g++")], [("CC", "clang-19"), ("CXX", "clang++-19")]];
pub const HELLO: &str = "#include <stdio.h>\nint main(void) { puts(\"hello\"); return 0; }\n";
pub const HINT: &str = "glassic: hint: the window is blank; run again with --explain to learn why\n";
pub const VARIABLES: [&str; 12] = [
    "GLASSIC_HEADLESS",
    "GLASSIC_FRAMES",
    "GLASSIC_SCREENSHOT",
    "GLASSIC_STATS",
    "GLASSIC_FPS",
    "GLASSIC_REAL_TIME",
    "GLASSIC_RECORD",
    "GLASSIC_INPUT",
    "GLASSIC_TIMEOUT",
    "GLASSIC_EXPLAIN",
    "GLASSIC_REPORT",
    "GLASSIC_INSPECT",
];

/// A user's working folder, and temporary, cache and data folders of their own.
pub struct Desk {
    pub work: TempDir,
    pub temporary: TempDir,
    pub cache: TempDir,
    pub data: TempDir,
}

impl Desk {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let desk = Self {
            work: TempDir::new().unwrap(),
            temporary: TempDir::new().unwrap(),
            cache: TempDir::new().unwrap(),
            data: TempDir::new().unwrap(),
        };
        for (name, text) in files {
            desk.write(name, text);
        }
        desk
    }

    /// A place for a file, whose folder exists.
    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        let path = self.work.path().canonicalize().unwrap().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        path
    }

    pub fn run(&self, arguments: &[&str]) -> Command {
        self.run_with(Path::new(GLASSIC), arguments)
    }

    pub fn run_with(&self, glassic: &Path, arguments: &[&str]) -> Command {
        let mut command = self.command(glassic, &["run"]);
        command.args(arguments);
        command
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    /// Runs `glassic run` with these arguments on a terminal, and types `keys`.
    pub fn run_on_terminal(&self, arguments: &str, keys: &str) -> String {
        self.write(".keys", keys);
        let mut command =
            self.command("script", &["-qec", &format!("'{GLASSIC}' run {arguments}"), "/dev/null"]);
        let output = succeed(command.stdin(fs::File::open(self.path(".keys")).unwrap()));
        String::from_utf8_lossy(&output.stdout).into()
    }

    /// Checks the program's output under each of the compilers.
    #[track_caller]
    pub fn assert_program_prints(&self, source: &str, expected: &str) {
        for compilers in COMPILERS {
            assert_prints(self.run(&["--headless", source]).envs(compilers), expected);
        }
    }

    pub fn command(&self, program: impl AsRef<OsStr>, arguments: &[&str]) -> Command {
        let mut command = Command::new(program);
        command.args(arguments).current_dir(&self.work).env("XDG_CACHE_HOME", self.cache.path());
        command.env("TMPDIR", self.temporary.path()).env("MESA_GL_VERSION_OVERRIDE", "3.3FC");
        command.env("XDG_DATA_HOME", self.data.path()).env("GALLIVM_PERF", "nopt");
        for name in VARIABLES.iter().chain(&[
            "CC",
            "CXX",
            "GLASSIC_CC",
            "GLASSIC_CXX",
            "GLASSIC_ENCODING",
            "GLASSIC_WRITTEN_FOR",
            "GLASSIC_WEB_TOOLS",
            "GLASSIC_WEB_LIBRARY",
            "DISPLAY",
            "WAYLAND_DISPLAY",
            "LD_LIBRARY_PATH",
        ]) {
            command.env_remove(name);
        }
        command
    }

    /// Copies in a process of its own: a file that this one is writing could be inherited by another
    /// test's child, and would be too busy to execute.
    pub fn install(&self, file: impl AsRef<OsStr>, name: &str) -> PathBuf {
        let copy = self.path(name);
        assert!(Command::new("install").arg(file).arg(&copy).status().unwrap().success());
        copy
    }

    #[track_caller]
    pub fn assert_nothing_is_left_beside(&self, own_files: usize) {
        assert_eq!(fs::read_dir(&self.temporary).unwrap().count(), 0);
        assert_eq!(fs::read_dir(&self.work).unwrap().count(), own_files);
    }
}

pub fn stderr(output: &Output) -> String {
    String::from_utf8_lossy(&output.stderr).into_owned()
}

/// The messages, without the one line that names the system which the program was written for.
#[track_caller]
pub fn stderr_after_system(output: &Output) -> String {
    let said = stderr(output);
    let (first, rest) = said.split_once('\n').unwrap_or_default();
    assert!(first.starts_with("glassic: note: ") && first.contains("written for"), "{said}");
    rest.into()
}

#[track_caller]
pub fn succeed(command: &mut Command) -> Output {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {}\n{}", output.status, stderr(&output));
    output
}

#[track_caller]
pub fn assert_prints(command: &mut Command, expected: &str) {
    assert_eq!(String::from_utf8_lossy(&succeed(command).stdout), expected);
}

#[track_caller]
pub fn assert_refuses(command: &mut Command, status: i32, phrases: &[&str]) {
    let output = command.output().unwrap();
    let message = stderr(&output);
    assert_eq!(output.status.code(), Some(status), "{message}");
    assert!(output.stdout.is_empty());
    for phrase in phrases {
        assert!(message.contains(phrase), "no {phrase:?} in:\n{message}");
    }
}

/// Checks the output of a program of one file.
#[track_caller]
pub fn assert_source_prints(name: &str, source: &str, expected: &str) {
    Desk::with(&[(name, source)]).assert_program_prints(name, expected);
}
