//! A private Wayland compositor.

use std::process::Command;

use tempfile::TempDir;

use super::{Lab, Picture, Program, Running, eventually};

pub struct Weston {
    _server: Running,
    /// It holds the socket, whose path has to be short.
    folder: TempDir,
}

impl Weston {
    /// With no input devices. Its screen has 400 by 300 logical pixels.
    pub fn headless(lab: &Lab, scale: u32) -> Self {
        Self::start(lab, Command::new("weston").args(["--backend=headless-backend.so", "--use-gl"]), scale)
    }

    /// In the top left corner of the lab's X screen, where xdotool can reach it.
    pub fn nested(lab: &Lab, scale: u32) -> Self {
        let mut weston = Command::new("weston");
        Self::start(lab, weston.arg("--backend=x11-backend.so").env("DISPLAY", &lab.screen().name), scale)
    }

    fn start(lab: &Lab, weston: &mut Command, scale: u32) -> Self {
        let folder = TempDir::new().unwrap();
        let settings = folder.path().join("weston.ini");
        std::fs::write(
            &settings,
            "[shell]\npanel-position=none\nstartup-animation=none\nclose-animation=none\n",
        )
        .unwrap();
        // Screenshots need --debug. The other renderer, pixman, can crash when a window's frame grows.
        weston.args("--debug --socket=display --idle-time=0 --width=400 --height=300".split(' '));
        weston.arg(format!("--scale={scale}")).arg(format!("--config={}", settings.display()));
        let server = Running::start(
            weston.env("LIBGL_ALWAYS_SOFTWARE", "1").env("XDG_RUNTIME_DIR", folder.path()),
            &lab.path("weston"),
        );
        eventually(|| folder.path().join("display").exists().then_some(())).expect("weston does not start");
        Self { _server: server, folder }
    }

    pub fn client<'a>(&self, program: &Program<'a>) -> Program<'a> {
        program
            .without_display()
            .with("XDG_RUNTIME_DIR", self.folder.path().display())
            .with("WAYLAND_DISPLAY", "display")
    }

    /// What its screen shows, once the desktop has its background.
    pub fn grab(&self) -> Picture {
        eventually(|| self.shoot()).expect("the screen stays transparent")
    }

    fn shoot(&self) -> Option<Picture> {
        let pictures = TempDir::new().unwrap();
        let mut shooter = Command::new("weston-screenshooter");
        shooter.env("XDG_RUNTIME_DIR", self.folder.path()).env("WAYLAND_DISPLAY", "display");
        shooter.env("XDG_PICTURES_DIR", pictures.path());
        Running::start(&mut shooter, &self.folder.path().join("shooter")).wait().succeeded();
        Picture::read_png_if_opaque(
            &pictures.path().read_dir().unwrap().next().expect("no screenshot").unwrap().path(),
        )
    }
}
