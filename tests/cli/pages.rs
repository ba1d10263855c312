//! `glassic build --target web` and `glassic setup web`, as far as they go without Emscripten. `tests/web` has the rest.

use std::fs::{self, File};
use std::process::{Command, Stdio};

use crate::desk::*;

/// It logs its call, and fails halfway while the file `interrupt` exists.
const INSTALLER: &str = r#"#!/bin/sh
PATH=/usr/bin:/bin
while [ "$1" != --prefix ]; do shift; done
echo "$3" >> installed
mkdir "$2" "$2/bin" || exit 1
echo 4.0.9 > "$2/bin/emscripten-version.txt"
touch "$2/bin/emcc"
sleep 1
[ ! -e interrupt ]
"#;

const RUSTC: &str = "#!/bin/sh\n[ \"$1\" = --version ] && echo rustc 1.95.0 || echo \"$PWD/rust\"\n";
/// The library that it builds is a copy of a source.
const CARGO: &str = r#"#!/bin/sh
PATH=/usr/bin:/bin
mkdir -p "$CARGO_TARGET_DIR/wasm32-unknown-emscripten/web"
cp src/lib.rs "$CARGO_TARGET_DIR/wasm32-unknown-emscripten/web/libglassic.a"
"#;

/// The only programs on its PATH are those in the desk's folder `bin`.
fn glassic(desk: &Desk, arguments: &str) -> Command {
    let mut command = desk.command(GLASSIC, &Vec::from_iter(arguments.split(' ')));
    command.env("PATH", desk.path("bin")).env("GLASSIC_WEB_TOOLS", desk.path("tools"));
    command
}

fn add_program(desk: &Desk, name: &str, script: &str) {
    desk.write("script", script);
    desk.install(desk.path("script"), name);
}

fn add_emscripten(desk: &Desk, version: &str) {
    desk.write("bin/emscripten-version.txt", version);
    add_program(desk, "bin/emcc", "#!/bin/sh\nexit 1\n");
}

#[test]
fn build_without_the_tools_names_the_command_that_installs_them() {
    let desk = Desk::with(&[("lab.c", HELLO), ("rust/Cargo.toml", "")]);
    let refuses = |source: &str, missing: &str| {
        let mut build = glassic(&desk, &format!("build --target web -o lab.html {source}"));
        assert_refuses(&mut build, 1, &[missing, "help: run `glassic setup web`"]);
    };
    refuses("lab.c", "Emscripten is missing");
    refuses("rust", "Rust's library for WebAssembly is missing");
    add_emscripten(&desk, "3.1.6");
    refuses("lab.c", "Emscripten is missing");
    add_emscripten(&desk, "\"4.0.9\"\n");
    refuses("lab.c", "glassic's library for the web is missing");
    assert!(!desk.path("lab.html").exists() && !desk.path("tools").exists());

    let mut build = glassic(&desk, "build --target web -o lab.html lab.c");
    assert_refuses(
        build.env("GLASSIC_WEB_LIBRARY", "absent.a"),
        1,
        &["GLASSIC_WEB_LIBRARY names", "absent.a"],
    );
}

#[test]
fn option_that_the_target_cannot_have_is_refused_by_name() {
    let desk = Desk::with(&[("lab.c", HELLO)]);
    for option in [
        "--headless",
        "--real-time",
        "--screenshot a.png",
        "--record a.gif",
        "--input a",
        "--timeout 1",
        "--report a.json",
        "--inspect",
    ] {
        let refusal = format!("a web page cannot have {}\n", option.split(' ').next().unwrap());
        assert_refuses(
            &mut glassic(&desk, &format!("build --target web -o lab.html {option} lab.c")),
            1,
            &[&refusal],
        );
    }
    for (option, name) in [
        ("--explain", "--explain"),
        ("--pack lab.c", "--pack"),
        ("--leave-out lab.c", "--leave-out"),
        ("-- a", "arguments"),
    ] {
        let refusal = format!("an executable cannot be built with {name}\n");
        assert_refuses(
            &mut glassic(&desk, &format!("build -o lab lab.c {option}")),
            1,
            &[&refusal, "--target web"],
        );
    }
    let help = String::from_utf8(succeed(&mut glassic(&desk, "build --help")).stdout).unwrap();
    assert!(
        help.contains("--explain") && help.contains("--written-for") && !help.contains("--headless"),
        "{help}"
    );
}

#[test]
fn page_replaces_no_other_kind_of_file() {
    let desk = Desk::with(&[("lab.c", HELLO), ("index.html", "<!doctype html>my course")]);
    for output in ["lab.c", "index.html", "."] {
        assert_refuses(
            &mut glassic(&desk, &format!("build --target web -o {output} lab.c")),
            1,
            &["it exists, and is not a page"],
        );
    }
    assert_refuses(
        &mut glassic(&desk, "build --target web -o absent/lab.html lab.c"),
        1,
        &["there is no folder absent"],
    );
    assert_eq!(fs::read_to_string(desk.path("lab.c")).unwrap(), HELLO);
}

#[test]
fn too_much_data_is_refused_before_any_tool_is_needed() {
    let desk = Desk::with(&[("lab.c", "char *name = \"scan.raw\"; int main(void) {}")]);
    File::create(desk.path("scan.raw")).unwrap().set_len(20_000_000_000).unwrap();
    let phrases = ["at most 50.0 MB", "20000.0 MB  scan.raw", "--leave-out"];
    assert_refuses(&mut glassic(&desk, "build --target web -o lab.html lab.c"), 1, &phrases);
    assert_refuses(
        &mut glassic(&desk, "build --target web -o lab.html --pack absent lab.c"),
        1,
        &["absent does not exist"],
    );
}

#[test]
fn setup_without_an_installer_says_how_to_get_one() {
    let phrases =
        ["there is no micromamba, mamba or conda", "install micromamba", "put Emscripten 4.0.9 on the PATH"];
    assert_refuses(&mut glassic(&Desk::with(&[]), "setup web"), 1, &phrases);
}

#[test]
fn setup_repeats_only_an_installation_that_was_interrupted_even_if_two_run_at_once() {
    let desk = Desk::with(&[("interrupt", "")]);
    add_program(&desk, "bin/conda", INSTALLER);
    let installations =
        || fs::read_to_string(desk.path("installed")).unwrap().matches("emscripten=4.0.9").count();
    assert_refuses(&mut glassic(&desk, "setup web"), 1, &["emscripten=4.0.9 could not be installed"]);
    assert_eq!(installations(), 1);

    fs::remove_file(desk.path("interrupt")).unwrap();
    let both = [(); 2].map(|()| glassic(&desk, "setup web").stderr(Stdio::piped()).spawn().unwrap());
    let said = both.map(|setup| stderr(&setup.wait_with_output().unwrap())).concat();
    assert_eq!(installations(), 2, "{said}");
    assert!(said.contains("installing rust=1.95.0 and rust-src=1.95.0"), "{said}");
}

#[test]
fn library_from_other_sources_is_built_again_from_those_that_the_command_carries() {
    let desk = Desk::with(&[
        ("lab.c", HELLO),
        ("tools/libglassic-0123456789abcdef.a", "old"),
        ("rust/lib/rustlib/wasm32-unknown-emscripten/lib/libstd-1.rlib", ""),
    ]);
    add_emscripten(&desk, "4.0.9");
    add_program(&desk, "bin/rustc", RUSTC);
    add_program(&desk, "rust/bin/cargo", CARGO);
    let web_row = || {
        let report = String::from_utf8(glassic(&desk, "doctor").output().unwrap().stdout).unwrap();
        report.lines().find(|row| row.split_whitespace().nth(1) == Some("web")).unwrap().to_owned()
    };
    assert!(web_row().starts_with("warning"));

    let build = || stderr(&glassic(&desk, "build --target web -o lab.html lab.c").output().unwrap());
    assert!(build().contains("building the library for the web again, since this glassic has other sources"));
    assert!(!build().contains("building the library"));
    let row = web_row();
    let library = row.strip_prefix("ok").unwrap().split_once("Emscripten 4.0.9, ").unwrap().1;
    assert_eq!(fs::read_to_string(library).unwrap(), include_str!("../../src/lib.rs"));
}
