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

    let mut build = desk.build_for_web("curves.html", &[&example("curves/main.rs")]);
    let said = stderr(&succeed(build.env("CARGO_TERM_VERBOSE", "true")));
    assert!(said.contains("Fresh glow") && !said.contains("--crate-name glassic "), "{said}");
    assert_eq!(manifest_of(&desk.path("curves.html"))["name"], "curves");
}

#[test]
fn crate_is_named_by_its_folder_its_manifest_or_a_main_file() {
    let main = r#"fn main() {
        let name = format!("levels/{}.txt", std::env::args().count());
        println!("{} {}", std::fs::read_to_string(name).unwrap(), std::panic::Location::caller().file());
    }"#;
    let desk = Desk::with(&[
        ("lab/Cargo.toml", "[package]\nname = 'my-lab'\nedition = '2024'"),
        ("lab/src/main.rs", main),
        ("lab/examples/broken.rs", "fn main() { typo }"),
        ("lab/examples/common/mod.rs", ""),
        ("lab/levels/1.txt", "first"),
        ("lone.rs", ""),
    ]);
    let build = |arguments: &[&str]| {
        let mut command = desk.build_for_web("lab.html", arguments);
        command.env_remove("CARGO_TARGET_DIR");
        command
    };
    for source in ["lab", "lab/Cargo.toml", "lab/src/main.rs"] {
        assert!(stderr(&succeed(&mut build(&[source]))).ends_with("5 B  levels/1.txt\n"));
    }
    succeed(&mut build(&["--explain", "lab"]));
    let page = desk.path("lab.html");
    assert_eq!(console_of(&page), "first src/main.rs\n");
    assert_eq!(manifest_of(&page)["sourceFiles"], serde_json::json!(["", "src/main.rs"]));
    assert_tells_no_path(&page);

    assert_refuses(
        &mut build(&["lab/examples/broken.rs"]),
        1,
        &["cannot find value `typo`", "did not build"],
    );
    assert_refuses(
        &mut build(&["lab/examples/common/mod.rs"]),
        1,
        &["does not name one program", "src/main.rs"],
    );
    assert_refuses(&mut build(&["lone.rs"]), 1, &["is in no crate"]);
    assert_refuses(&mut build(&["lab", "lone.rs"]), 1, &["takes no other source"]);
}
