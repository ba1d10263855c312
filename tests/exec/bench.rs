//! One test's folder and X server, and the comparison of a program's two runs.

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;
use std::{env, fs, thread};

use crate::picture::{Picture, Rule};
use crate::process::{Finished, Running};
use crate::screen::Screen;

pub const GLASSIC: &str = env!("CARGO_BIN_EXE_glassic");
const ROOT: &str = env!("CARGO_MANIFEST_DIR");
pub const SCREENSHOT: &str = "screenshot.png";

pub fn source(name: &str) -> String {
    format!("{ROOT}/tests/exec/programs/{name}")
}

fn folder() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("exec")
}

/// `programs/NAME.c`, built against the system's headers and libraries, as Debian builds its own.
pub fn built(name: &str) -> String {
    static BUILT: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    let libraries = match name {
        "egl" => "-lEGL -lOpenGL -lGLU -lX11",
        "loaded" => "-lX11",
        "sdl" => "-lSDL2 -lGL -lGLU",
        "glfw" | "glfw_glew" => "-lglfw -lGLEW -lGL -lGLU",
        "glut" => "-lglut -lGLEW -lGL -lGLU",
        "glut_system" => "-lglut -lGL -lGLU -lX11",
        _ => "-lGL -lGLU -lX11",
    };
    let program = folder().join(name).display().to_string();
    let mut built = BUILT.lock().unwrap();
    if built.insert(name.to_owned()) {
        compile(&source(&format!("{name}.c")), &program, libraries.split(' '));
    }
    program
}

pub fn compile<'a>(source: &str, program: &str, options: impl IntoIterator<Item = &'a str>) {
    // By a rename, since another process of these tests may be running the old one.
    let partial = format!("{program}.{}", std::process::id());
    fs::create_dir_all(folder()).unwrap();
    let mut cc = Command::new("cc");
    cc.args(["-Wall", "-Werror", "-Wl,-z,now,--as-needed", source, "-o", &partial]).args(options);
    let output = cc.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    fs::rename(partial, program).unwrap();
}

/// What a run printed, and the `picture.ppm` that it saved.
pub struct Outcome {
    pub text: String,
    pub picture: Option<Picture>,
}

pub struct Bench {
    folder: PathBuf,
    screen: OnceCell<Screen>,
}

impl Bench {
    pub fn new() -> Self {
        let folder = folder().join("runs").join(thread::current().name().unwrap().replace("::", "/"));
        fs::remove_dir_all(&folder).ok();
        fs::create_dir_all(&folder).unwrap();
        Self { folder, screen: OnceCell::new() }
    }

    pub fn path(&self, name: &str) -> String {
        self.folder.join(name).display().to_string()
    }

    pub fn screen(&self) -> &Screen {
        self.screen.get_or_init(|| Screen::start(&self.folder))
    }

    fn command(&self, words: &[impl AsRef<OsStr>]) -> Command {
        let mut command = Command::new(&words[0]);
        command.args(&words[1..]).current_dir(&self.folder).env_clear();
        command.envs(["PATH", "HOME"].iter().filter_map(|name| Some((name, env::var_os(name)?))));
        // Mesa keeps its compiled shaders here too, so all tests share it.
        command.env("XDG_CACHE_HOME", folder().join("cache")).env("XDG_RUNTIME_DIR", &self.folder);
        command
    }

    /// On a core-only driver, with no display.
    pub fn without_display(&self, words: &[impl AsRef<OsStr>]) -> Command {
        let mut command = self.command(words);
        command.env("MESA_GL_VERSION_OVERRIDE", "3.3FC");
        command
    }

    /// On a core-only driver.
    pub fn on_display(&self, words: &[&str]) -> Command {
        let mut command = self.without_display(words);
        command.env("DISPLAY", &self.screen().name);
        command
    }

    pub fn exec(&self, options: &[&str], program: &[&str]) -> Command {
        self.on_display(&[&[GLASSIC, "exec"], options, &["--"], program].concat())
    }

    pub fn start(&self, command: &mut Command) -> Running {
        for name in ["picture.ppm", SCREENSHOT] {
            fs::remove_file(self.path(name)).ok();
        }
        Running::start(command, &self.folder.join("log"))
    }

    pub fn finish(&self, command: &mut Command) -> Finished {
        self.start(command).wait()
    }

    #[track_caller]
    fn outcome(&self, command: &mut Command) -> Outcome {
        println!("{command:?}");
        let text = self.finish(command).clean_output();
        Outcome { text, picture: Picture::read_ppm(self.path("picture.ppm").as_ref()) }
    }

    #[track_caller]
    pub fn on_mesa(&self, program: &[&str]) -> Outcome {
        let outcome = self.outcome(self.command(program).env("DISPLAY", &self.screen().name));
        assert!(!outcome.text.is_empty() && !outcome.picture.as_ref().is_some_and(Picture::is_blank));
        outcome
    }

    /// Also holds a screenshot, if the command asks for one, to the picture that the program itself read.
    #[track_caller]
    pub fn assert_gives(&self, command: &mut Command, expected: &Outcome) {
        let actual = self.outcome(command);
        assert_eq!(actual.text, expected.text);
        let Some(wanted) = &expected.picture else { return };
        let picture = actual.picture.expect("the program saves a picture");
        if let Some(fault) = wanted.fault(&picture, Rule::Tolerant) {
            wanted.write_png(self.path("expected.png").as_ref());
            picture.write_png(self.path("actual.png").as_ref());
            panic!("{fault}; the pictures are in {}", self.folder.display());
        }
        if command.get_args().any(|word| word == SCREENSHOT) {
            assert_eq!(picture.fault(&Picture::read_png(self.path(SCREENSHOT).as_ref()), Rule::Exact), None);
        }
    }

    #[track_caller]
    pub fn assert_like_mesa(&self, program: &[&str]) {
        let expected = self.on_mesa(program);
        let options: &[&str] = if expected.picture.is_some() { &["--screenshot", SCREENSHOT] } else { &[] };
        self.assert_gives(&mut self.exec(options, program), &expected);
    }
}
