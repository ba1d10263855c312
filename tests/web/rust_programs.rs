//! Rust programs as pages.

use std::path::Path;

use crate::desk::*;
use crate::pages::{assert_tells_no_path, console_of, manifest_of};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

#[test]
fn examples_share_one_build_of_the_library() {
    let desk = Desk::with(&[]);
    let example = |name: &str| Path::new(ROOT).join("examples").join(name).display().to_string();
    let camera = desk.page("camera.html", &["--frames", "2", &example("camera.rs")]);
    assert_eq!(console_of(&camera), "");
    assert_tells_no_path(&camera);

    let mut build = desk.build_for_web("curves.html", &["--explain", &example("curves/main.rs")]);
    let said = stderr(&succeed(build.env("CARGO_TERM_VERBOSE", "true")));
    assert!(said.contains("Fresh glow") && !said.contains("--crate-name glassic "), "{said}");
    let manifest = manifest_of(&desk.path("curves.html"));
    assert_eq!(manifest["name"], "curves");
    assert!(
        manifest["sourceFiles"].as_array().unwrap().contains(&"examples/curves/surface.rs".into()),
        "{}",
        manifest["sourceFiles"]
    );
    assert_tells_no_path(&desk.path("curves.html"));
}

/// Each program only fails with its own name, which spares another build of the library.
#[test]
fn crate_is_named_by_its_folder_its_manifest_or_a_main_file() {
    let desk = Desk::with(&[
        ("lab/Cargo.toml", "[package]\nname = 'my-lab'\nedition = '2024'"),
        ("lab/src/main.rs", "compile_error!(\"the binary\");"),
        ("lab/examples/first.rs", "compile_error!(\"the example\");"),
        ("lab/examples/common/mod.rs", ""),
        ("lone.rs", ""),
    ]);
    let refuses = |arguments: &[&str], phrases: &[&str]| {
        assert_refuses(&mut desk.build_for_web("lab.html", arguments), 1, phrases)
    };
    for source in ["lab", "lab/Cargo.toml", "lab/src/main.rs"] {
        refuses(&[source], &["error: the binary", "did not build"]);
    }
    refuses(&["lab/examples/first.rs"], &["error: the example"]);
    refuses(
        &["lab/examples/common/mod.rs"],
        &["does not name one program", "src/main.rs", "examples/first.rs"],
    );
    refuses(&["lone.rs"], &["is in no crate"]);
    refuses(&["lab", "lone.rs"], &["takes no other source"]);
}
