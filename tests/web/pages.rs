//! Builds pages on a desk, with the tools that `scripts/setup web` has installed.

use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::read::GzDecoder;

use crate::desk::{Desk, GLASSIC, stderr, succeed};

/// The variables by which the command finds the user's tools. A desk would hide them.
const TOOLS: [&str; 3] = ["XDG_DATA_HOME", "GLASSIC_WEB_TOOLS", "GLASSIC_WEB_LIBRARY"];

pub const CACHE: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/web-cache");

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
        command.env("XDG_CACHE_HOME", CACHE).args(arguments);
        command
    }

    /// Builds a page from the sources and options in `arguments`, and returns its path.
    #[track_caller]
    pub fn page(&self, output: &str, arguments: &[&str]) -> PathBuf {
        succeed(&mut self.build_for_web(output, arguments));
        self.path(output)
    }

    /// Checks that the page prints what `glassic run` does, which is not nothing. Returns the build's messages.
    #[track_caller]
    pub fn assert_page_prints_as_native(&self, source: &str) -> String {
        let native = String::from_utf8(succeed(&mut self.run(&["--headless", source])).stdout).unwrap();
        assert!(!native.is_empty());
        let said = stderr(&succeed(&mut self.build_for_web("page.html", &[source])));
        assert_eq!(console_of(&self.path("page.html")), native, "{said}");
        said
    }
}

/// Runs the page's program in Chromium. It has to end with status 0.
#[track_caller]
pub fn console_of(page: &Path) -> String {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/web/output.mjs");
    String::from_utf8(succeed(Command::new("node").arg(script).arg(page)).stdout).unwrap()
}

/// All that a page gives its readers: its text, and the code and the files that are packed in it.
pub fn published_bytes(page: &Path) -> Vec<u8> {
    let html = fs::read_to_string(page).unwrap();
    let mut bytes = Vec::new();
    let packed = BASE64_STANDARD.decode(element(&html, "contents")).unwrap();
    GzDecoder::new(&packed[..]).read_to_end(&mut bytes).unwrap();
    [html.into_bytes(), bytes].concat()
}

/// Checks that the page has no path of this machine.
#[track_caller]
pub fn assert_tells_no_path(page: &Path) {
    let published = String::from_utf8_lossy(&published_bytes(page)).into_owned();
    let folders = [env::home_dir().unwrap(), env::temp_dir(), env!("CARGO_MANIFEST_DIR").into()];
    for folder in folders.map(|it| it.join("").display().to_string()) {
        // A page has a `/tmp` of its own, in which libc makes files.
        let mut found = published
            .match_indices(&folder)
            .map(|(at, _)| String::from_iter(published[at..].chars().take(80)));
        assert_eq!(found.find(|it| !it.starts_with("/tmp/tmp")), None);
    }
}

/// The arguments, variables, files and source lines that the page gives its program.
pub fn manifest_of(page: &Path) -> serde_json::Value {
    serde_json::from_str(element(&fs::read_to_string(page).unwrap(), "manifest")).unwrap()
}

fn element<'a>(html: &'a str, id: &str) -> &'a str {
    html.split_once(&format!("<script id=\"{id}\""))
        .unwrap()
        .1
        .split('<')
        .next()
        .unwrap()
        .split_once('>')
        .unwrap()
        .1
}
