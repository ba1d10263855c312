//! One test's folder and X server, and the programs that it builds there.

use std::cell::OnceCell;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use std::{env, fs, thread};

use super::process::QUICK_DRIVER;
use super::screen::Screen;
use super::{DRIVERS, Driver, Finished, Running, Window};

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The folder of the Rust examples. `cargo test --test suite` does not build them, and would find stale ones.
static EXAMPLES: LazyLock<PathBuf> = LazyLock::new(|| {
    let profile = env::current_exe().unwrap().ancestors().nth(2).unwrap().to_owned();
    let name = profile.file_name().unwrap().to_str().unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--examples", "--profile", if name == "debug" { "dev" } else { name }]);
    let built = cargo.arg("--target-dir").arg(profile.parent().unwrap()).current_dir(ROOT).output().unwrap();
    assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
    profile.join("examples")
});

/// What a program is linked with.
#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    /// The oracle: freeglut, GLU and Mesa's compatibility profile.
    Mesa,
    Glassic,
    GlassicStatic,
}

impl Side {
    fn name(self) -> &'static str {
        match self {
            Self::Mesa => "mesa",
            Self::Glassic => "glassic",
            Self::GlassicStatic => "static",
        }
    }

    fn flags(self) -> Vec<String> {
        // `cargo test` leaves our libraries beside the test executable.
        let deps = env::current_exe().unwrap().parent().unwrap().display().to_string();
        let include = format!("-I{ROOT}/include");
        match self {
            Self::Mesa => ["-DON_MESA", "-lglut", "-lGLU", "-lGL"].map(String::from).into(),
            // The old kind of run path outranks LD_LIBRARY_PATH, on which cargo puts older copies.
            Self::Glassic => vec![
                include,
                format!("-L{deps}"),
                format!("-Wl,--disable-new-dtags,-rpath,{deps}"),
                "-lglassic".into(),
            ],
            Self::GlassicStatic => {
                vec![include, format!("{deps}/libglassic.a"), "-ldl".into(), "-lpthread".into()]
            }
        }
    }
}

/// The folder is named for the test, and stays under `target/` until that test runs again.
pub struct Lab {
    folder: PathBuf,
    screen: OnceCell<Screen>,
}

impl Lab {
    pub fn new() -> Self {
        let test = thread::current().name().expect("a test's thread has its name").replace("::", "/");
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("suite").join(test);
        fs::remove_dir_all(&folder).ok();
        fs::create_dir_all(&folder).unwrap();
        Self { folder, screen: OnceCell::new() }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.join(name)
    }

    pub fn screen(&self) -> &Screen {
        self.screen.get_or_init(|| Screen::start(&self.folder))
    }

    pub fn window(&self, title: &str) -> Window<'_> {
        self.screen().window(title)
    }

    /// Builds `tests/c/programs/NAME.c`.
    pub fn program(&self, name: &str, side: Side) -> Program<'_> {
        self.build(&format!("tests/c/programs/{name}.c"), side)
    }

    /// Builds a Rust example, and links it into the folder, where its output will go.
    pub fn example(&self, name: &str) -> Program<'_> {
        let binary = self.path(name);
        std::os::unix::fs::symlink(EXAMPLES.join(name), &binary).unwrap();
        Program {
            lab: self,
            binary,
            side: Side::Glassic,
            driver: &DRIVERS[0],
            settings: Vec::new(),
            wrapper: Vec::new(),
            has_display: true,
        }
    }

    /// Builds a C or C++ file, given its path in the repository. It can include files in the lab's folder.
    pub fn build(&self, source: &str, side: Side) -> Program<'_> {
        let source = Path::new(ROOT).join(source);
        let binary = self.path(&format!("{}-{}", source.file_stem().unwrap().display(), side.name()));
        let mut cc =
            Command::new(if source.extension().is_some_and(|kind| kind == "cpp") { "c++" } else { "cc" });
        cc.args(["-Wall", "-Werror"])
            .arg("-iquote")
            .arg(&self.folder)
            .arg(&source)
            .arg("-o")
            .arg(&binary)
            .args(side.flags())
            .arg("-lm");
        if let Some(failure) = Running::start(&mut cc, &self.path("cc")).wait().failure() {
            panic!("{} does not build for {}: {failure}", source.display(), side.name());
        }
        Program {
            lab: self,
            binary,
            side,
            driver: &DRIVERS[0],
            settings: Vec::new(),
            wrapper: Vec::new(),
            has_display: true,
        }
    }
}

/// A built program and the environment to run it in.
#[derive(Clone)]
pub struct Program<'a> {
    lab: &'a Lab,
    binary: PathBuf,
    side: Side,
    driver: &'static Driver,
    settings: Vec<(&'static str, String)>,
    /// The command that runs it, if any.
    wrapper: Vec<String>,
    has_display: bool,
}

impl Program<'_> {
    pub fn with(&self, variable: &'static str, value: impl ToString) -> Self {
        let mut program = self.clone();
        program.settings.push((variable, value.to_string()));
        program
    }

    pub fn on(&self, driver: &'static Driver) -> Self {
        Self { driver, ..self.clone() }
    }

    pub fn under(&self, wrapper: &[&str]) -> Self {
        Self { wrapper: wrapper.iter().map(|&word| word.to_owned()).collect(), ..self.clone() }
    }

    pub fn without_display(&self) -> Self {
        Self { has_display: false, ..self.clone() }
    }

    pub fn headless(&self) -> Self {
        self.without_display().with("GLASSIC_HEADLESS", 1)
    }

    /// Starts the program in the lab's folder.
    pub fn start(&self, arguments: &[&str]) -> Running {
        let mut words = self.wrapper.iter().map(Path::new).chain([&*self.binary]);
        let mut command = Command::new(words.next().unwrap());
        command.args(words).args(arguments).current_dir(&self.lab.folder);
        let ours = env::vars_os()
            .map(|(name, _)| name)
            .filter(|name| name.to_string_lossy().starts_with("GLASSIC_"));
        for name in ours {
            command.env_remove(name);
        }
        for name in ["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET", "MESA_GL_VERSION_OVERRIDE"] {
            command.env_remove(name);
        }
        // Both sides need the same rasteriser, even where a headless run could find a GPU.
        command.env("LIBGL_ALWAYS_SOFTWARE", "1");
        command.envs(QUICK_DRIVER);
        let of_driver =
            if self.side == Side::Mesa { &self.driver.oracle_variables } else { &self.driver.variables };
        if self.has_display {
            command.env("DISPLAY", &self.lab.screen().name);
        }
        command.envs(of_driver.iter().chain(&self.settings).cloned());
        // What the driver hides stays hidden, whatever else a test switches off.
        let lists = [of_driver, &self.settings].map(|variables| {
            variables
                .iter()
                .rfind(|(name, _)| *name == "GLASSIC_DISABLE")
                .filter(|(_, list)| !list.is_empty())
        });
        if let [Some((name, hidden)), Some((_, more))] = lists {
            command.env(name, format!("{hidden},{more}"));
        }
        Running::start(&mut command, &self.binary)
    }

    pub fn run(&self, arguments: &[&str]) -> Finished {
        self.start(arguments).wait()
    }
}
