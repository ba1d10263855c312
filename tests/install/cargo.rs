//! `cargo install`, and Rust projects that depend on the crate.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use crate::desk::*;
use crate::sources::Sources;
use crate::{FROM_LINUX, FROM_MACOS, assert_draws_the_square, assert_runs_course_code};

/// What is left of a checkout after `cargo install --git` and `scripts/make-deb`.
pub struct Installed {
    pub command: PathBuf,
    pub package: PathBuf,
}

pub static FROM_GIT: LazyLock<Installed> = LazyLock::new(|| {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("install");
    fs::remove_dir_all(&root).ok();
    let sources = Sources::new();
    succeed(sources.cargo(&["install", "--debug", "--locked", "--git", &sources.url(), "--root"]).arg(&root));
    let command = root.join("bin/glassic");
    let mut make_deb = Command::new(sources.repository().join("scripts/make-deb"));
    let printed = succeed(make_deb.args([&command, &root]).env("DPKG_DEB_COMPRESSOR_TYPE", "none")).stdout;
    Installed { command, package: String::from_utf8(printed).unwrap().trim().into() }
});

#[test]
fn command_from_a_git_url_runs_course_code() {
    assert_runs_course_code(&FROM_GIT.command);
}

#[test]
fn built_program_outlives_the_cache_and_the_command_can_stand_in_for_gl() {
    let desk = Desk::with(&[("lab.c", FROM_MACOS), ("plain.c", FROM_LINUX)]);
    succeed(&mut desk.command(&FROM_GIT.command, &["build", "-o", "lab", "lab.c"]));
    succeed(&mut desk.command("cc", &["plain.c", "-o", "plain", "-lglut", "-lGL", "-lGLU"]));
    assert_draws_the_square(&desk, &mut desk.command(&FROM_GIT.command, &["exec", "./plain"]));
    fs::remove_dir_all(desk.cache.path().join("glassic")).unwrap();
    assert_draws_the_square(&desk, &mut desk.command(desk.path("lab"), &[]));
}

#[test]
fn command_from_the_unpacked_package_runs_course_code() {
    let (sources, root) = (Sources::new(), tempfile::tempdir().unwrap());
    succeed(sources.cargo(&["package", "--locked", "--no-verify"]).current_dir(sources.repository()));
    fs::remove_dir_all(sources.repository()).unwrap();
    let name = concat!("glassic-", env!("CARGO_PKG_VERSION"));
    let archive = sources.path(&format!("target/package/{name}.crate"));
    succeed(Command::new("tar").arg("-xf").arg(archive).current_dir(sources.path("")));
    succeed(sources.cargo(&["install", "--debug", "--locked", "--path", name, "--root"]).arg(root.path()));
    drop(sources);
    assert_runs_course_code(&root.path().join("bin/glassic"));
}

/// Builds a project with the versions and the profile of our own dependencies, so that those are reused.
fn build_dependent(options: &str, main: &str) -> Desk {
    let sources = Sources::new();
    let ours = include_str!("../../Cargo.toml");
    let manifest = format!(
        "[package]\nname = \"lab\"\nedition = \"2024\"\n[dependencies]\nglassic = {{ git = \"{}\"{options} }}\n{}",
        sources.url(),
        &ours[ours.find("[profile.").unwrap()..]
    );
    let lock = include_str!("../../Cargo.lock");
    let desk = Desk::with(&[("Cargo.toml", &manifest), ("Cargo.lock", lock), ("src/main.rs", main)]);
    succeed(sources.cargo(&["build"]).current_dir(&desk.work));
    desk.install(sources.path("target/debug/lab"), "lab");
    desk
}

#[test]
fn rust_project_with_the_default_features_draws() {
    let desk = build_dependent("", include_str!("projects/square.rs"));
    assert_draws_the_square(&desk, &mut desk.command(desk.path("lab"), &[]));
}

#[test]
fn rust_project_without_features_has_the_mathematics_and_no_window_crates() {
    let desk = build_dependent(", default-features = false", include_str!("projects/camera.rs"));
    // The origin is five units in front of a camera at z = 5.
    assert_prints(&mut desk.command(desk.path("lab"), &[]), "[0, 0, -5]\n");
    let lock = fs::read_to_string(desk.path("Cargo.lock")).unwrap();
    for heavy in ["winit", "glutin", "clap", "egui"] {
        assert!(!lock.contains(&format!("name = \"{heavy}\"")), "{heavy}");
    }
}
