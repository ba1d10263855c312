//! Puts `libglassic.so` and `libglassic.a` inside the command, because `cargo install` keeps only executables.
//!
//! Each becomes a section that is never loaded. The assembler reads it when the command is linked, by which
//! time cargo has built the libraries. `src/bin/glassic/link/carried.rs` reads the sections.

use std::fmt::Write as _;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const LIBRARIES: [&str; 2] = ["libglassic.so", "libglassic.a"];
/// Room for the soname that `glassic install` gives its copy: a run path in which nothing can be found.
///
/// The built library cannot have a soname of its own. With `libglassic.so.1` it would need a link beside it, which
/// cargo does not make. With any soname, programs would need a run path, which cannot hold a folder with a `:`.
/// Linking the installed copy separately would change the build ID, by which the command knows its library.
const SPARE_SONAME: &str = include_str!("spare_soname.txt");

pub fn add(out: &Path) {
    // The command knows a copy of its library by the build ID.
    println!("cargo::rustc-cdylib-link-arg=-Wl,--build-id,--enable-new-dtags,-rpath,{SPARE_SONAME}");
    if env::var_os("CARGO_FEATURE_CLI").is_none() {
        return;
    }
    // Cargo does not build the command of a dependency.
    let build_if_needed = || option_env!("CARGO_PRIMARY_PACKAGE").map(|_| build_again(out));
    let Some(folder) = cargos_own_folder(out).or_else(build_if_needed) else { return };

    let mut assembly = String::from(".section .note.GNU-stack, \"\", %progbits\n");
    for name in LIBRARIES {
        let path = folder.join(name).into_os_string().into_encoded_bytes();
        let path: String = path.iter().map(|byte| format!("\\{byte:03o}")).collect();
        writeln!(assembly, ".section .carried.{name}, \"\", %progbits\n.incbin \"{path}\"")
            .expect("strings take any text");
    }
    let source = out.join("carried.s");
    fs::write(&source, assembly).expect("OUT_DIR is writable");
    println!("cargo::rustc-link-arg-bins={}", source.display());
}

/// Where cargo is about to put the libraries under their plain names, if that can be told.
fn cargos_own_folder(out: &Path) -> Option<PathBuf> {
    // The names get a hash if the package is from a registry.
    let has = |name: &str| Path::new(name).exists();
    let is_from_registry = has(".cargo-checksum.json") || (has(".cargo-ok") && has("Cargo.toml.orig"));
    let build = out.ancestors().nth(2).filter(|folder| folder.ends_with("build"))?;
    Some(build.with_file_name("deps")).filter(|deps| deps.is_dir() && !is_from_registry)
}

/// Builds the libraries a second time. That takes as long as the build itself, but assumes nothing about cargo's private folders.
fn build_again(out: &Path) -> PathBuf {
    for input in ["src", "data", "include", "Cargo.toml", "Cargo.lock"] {
        println!("cargo::rerun-if-changed={input}");
    }
    let variable = |name| env::var(name).expect("cargo sets it for build scripts");
    let (target, profile, folder) = (variable("TARGET"), variable("PROFILE"), out.join("libraries"));
    let mut cargo = Command::new(variable("CARGO"));
    cargo.args(["build", "--lib", "--locked", "--no-default-features", "--features=c-abi"]);
    cargo.args(["--target", &target]).args((profile == "release").then_some("--release"));
    // The outer build holds the lock of its own folders, and has set these for this script alone.
    cargo.env("CARGO_TARGET_DIR", &folder).env("CARGO_BUILD_BUILD_DIR", &folder);
    for name in ["CARGO_FEATURE_CLI", "RUSTC_WORKSPACE_WRAPPER"] {
        cargo.env_remove(name);
    }
    assert!(cargo.status().expect("cargo starts").success(), "the libraries did not build");
    folder.join(target).join(profile)
}
