//! Builds pages on a desk, with the tools that `scripts/setup web` has installed.

use std::env;
use std::path::PathBuf;
use std::process::Command;

use crate::desk::{Desk, GLASSIC, succeed};

/// The variables by which the command finds the user's tools. A desk would hide them.
const TOOLS: [&str; 3] = ["XDG_DATA_HOME", "GLASSIC_WEB_TOOLS", "GLASSIC_WEB_LIBRARY"];

impl Desk {
    /// `glassic build --target web -o OUTPUT`, followed by `arguments`.
    pub fn build_for_web(&self, output: &str, arguments: &[&str]) -> Command {
        let mut command = self.command(GLASSIC, &["build", "--target", "web", "-o", output]);
        for name in TOOLS {
            match env::var_os(name) {
                Some(value) => command.env(name, value),
                None => command.env_remove(name),
            };
        }
        // The tests share a cache, since Emscripten's own depends on a path in it.
        command
            .env("XDG_CACHE_HOME", PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("web-cache"))
            .args(arguments);
        command
    }

    /// Builds a page from the sources and options in `arguments`, and returns its path.
    #[track_caller]
    pub fn page(&self, output: &str, arguments: &[&str]) -> PathBuf {
        succeed(&mut self.build_for_web(output, arguments));
        self.path(output)
    }
}
