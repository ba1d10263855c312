//! A second private Wayland compositor. Unlike weston, it has fractional scales and insists on a window's size.

use std::fs;
use std::os::unix::fs::{MetadataExt, chown};
use std::os::unix::process::CommandExt;
use std::process::Command;

use tempfile::TempDir;

use crate::support::{Lab, Program, Running, eventually};

const NOBODY: u32 = 65534;

pub struct Sway {
    _server: Running,
    folder: TempDir,
}

impl Sway {
    /// With floating windows, on a screen of 1200 by 900 pixels. `output` has further settings for that.
    pub fn headless(lab: &Lab, output: &str) -> Self {
        let folder = TempDir::new().unwrap();
        let settings = folder.path().join("settings");
        let text = "xwayland disable\nswaybg_command -\nfor_window [title=\".*\"] floating enable\n";
        fs::write(&settings, format!("{text}output HEADLESS-1 mode 1200x900 {output}\nexec echo ready\n"))
            .unwrap();
        let mut sway = Command::new("sway");
        sway.arg("--config").arg(&settings).env("XDG_RUNTIME_DIR", folder.path());
        sway.envs([("WLR_BACKENDS", "headless"), ("WLR_RENDERER", "pixman")]);
        // It does not run as root.
        if fs::metadata(&settings).unwrap().uid() == 0 {
            chown(folder.path(), Some(NOBODY), None).unwrap();
            sway.uid(NOBODY).gid(NOBODY);
        }
        let server = Running::start(&mut sway, &lab.path("sway"));
        server.await_line("ready");
        eventually(|| folder.path().join("wayland-1").exists().then_some(())).expect("sway has no socket");
        Self { _server: server, folder }
    }

    pub fn client<'a>(&self, program: &Program<'a>) -> Program<'a> {
        program
            .without_display()
            .with("XDG_RUNTIME_DIR", self.folder.path().display())
            .with("WAYLAND_DISPLAY", "wayland-1")
    }
}
