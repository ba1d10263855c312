//! A private X server, and its windows as a user meets them.
//!
//! Each test has its own: without a window manager, windows of parallel tests would cover each other
//! and take each other's input, and Mesa reads single-buffered pictures back from the screen.

use std::path::Path;
use std::process::Command;

use x11rb::connection::Connection;
use x11rb::protocol::xfixes::ConnectionExt;
use x11rb::protocol::xproto::{AtomEnum, PropMode};
use x11rb::wrapper::ConnectionExt as _;

use super::{Picture, Running, eventually};

pub struct Screen {
    server: Running,
    /// The value for `DISPLAY`.
    pub name: String,
}

impl Screen {
    pub fn start(folder: &Path) -> Self {
        Self::of_size(folder, [800, 600])
    }

    pub fn of_size(folder: &Path, [width, height]: [u32; 2]) -> Self {
        // Without -noreset the server refuses clients for a moment whenever its last one leaves.
        let arguments =
            format!("-displayfd 1 -screen 0 {width}x{height}x24 -noreset -nolisten tcp -nocursor");
        let server = Running::start(Command::new("Xvfb").args(arguments.split(' ')), &folder.join("Xvfb"));
        let number = server.await_output("a display number", |output| output.ends_with('\n'));
        Self { server, name: format!(":{}", number.trim()) }
    }

    /// Runs an X client, and returns its output if it succeeds.
    fn client<'a>(&self, tool: &str, arguments: impl IntoIterator<Item = &'a str>) -> Option<Vec<u8>> {
        let output = Command::new(tool).args(arguments).env("DISPLAY", &self.name).output();
        let output = output.unwrap_or_else(|error| panic!("cannot start {tool}: {error}"));
        output.status.success().then_some(output.stdout)
    }

    /// Runs a chain of xdotool commands.
    pub fn xdotool(&self, commands: &str) {
        assert!(self.client("xdotool", commands.split_whitespace()).is_some(), "xdotool {commands} failed");
    }

    /// What the whole screen shows now.
    pub fn grab(&self) -> Picture {
        Picture::from_xwd(&self.client("xwd", ["-silent", "-root"]).expect("xwd cannot read the screen"))
    }

    /// The pixels of the pointer's shape that are not transparent.
    pub fn cursor(&self) -> Vec<u32> {
        let (connection, _) = x11rb::connect(Some(&self.name)).unwrap();
        connection.xfixes_query_version(2, 0).unwrap().reply().unwrap();
        let image = connection.xfixes_get_cursor_image().unwrap().reply().unwrap().cursor_image;
        image.into_iter().filter(|pixel| pixel >> 24 != 0).collect()
    }

    /// As `xrdb` would.
    pub fn set_resources(&self, text: &str) {
        let (connection, _) = x11rb::connect(Some(&self.name)).unwrap();
        let (root, name) = (connection.setup().roots[0].root, AtomEnum::RESOURCE_MANAGER);
        let changed =
            connection.change_property8(PropMode::REPLACE, root, name, AtomEnum::STRING, text.as_bytes());
        changed.unwrap().check().unwrap();
    }

    /// Starts a window manager with its default settings, in which alt-F4 closes a window.
    pub fn start_openbox(&self, folder: &Path) -> Running {
        let mut openbox = Command::new("openbox");
        openbox.args(["--sm-disable", "--startup", "echo ready"]).env("DISPLAY", &self.name);
        openbox.env("XDG_CONFIG_HOME", folder).env("XDG_CACHE_HOME", folder);
        let running = Running::start(&mut openbox, &folder.join("openbox"));
        running.await_line("ready");
        running
    }

    /// Waits for a visible window with this title.
    pub fn window(&self, title: &str) -> Window<'_> {
        let pattern = format!("^{title}$");
        let found = eventually(|| self.client("xdotool", ["search", "--onlyvisible", "--name", &pattern]));
        let id = found.unwrap_or_else(|| panic!("no window titled {title:?} appeared"));
        Window { screen: self, id: String::from_utf8(id).unwrap().trim().to_owned() }
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        // SIGTERM lets the server remove its socket, and the standard library sends only SIGKILL.
        if Command::new("sh").arg("-c").arg(format!("kill {}", self.server.id())).status().is_ok() {
            self.server.wait();
        }
    }
}

pub struct Window<'a> {
    screen: &'a Screen,
    id: String,
}

impl Window<'_> {
    /// Runs a chain of xdotool commands, in which `WINDOW` stands for this window.
    pub fn xdotool(&self, commands: &str) {
        self.screen.xdotool(&commands.replace("WINDOW", &self.id));
    }

    /// What the screen shows in this window now.
    pub fn grab(&self) -> Picture {
        let dump = self.screen.client("xwd", ["-silent", "-nobdrs", "-id", &self.id]);
        Picture::from_xwd(&dump.expect("xwd cannot read the window"))
    }
}
