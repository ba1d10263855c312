//! Writes the enum values of the Khronos registry, and the constants of our GLUT headers, as Rust constants,
//! and tells the linker what the libraries and the command need.

#[path = "build/carried.rs"]
mod carried;
#[path = "build/forwarders.rs"]
mod forwarders;

use std::fmt::Write as _;
use std::{env, fs, path::PathBuf};

fn main() {
    println!("cargo::rerun-if-changed=build");
    let xml = std::str::from_utf8(khronos_api::GL_XML).expect("the registry is UTF-8");
    let registry = roxmltree::Document::parse(xml).expect("the registry is XML");

    let mut constants = String::new();
    for node in registry.descendants().filter(|node| node.has_tag_name("enum")) {
        let (Some(name), Some(value)) = (node.attribute("name"), node.attribute("value")) else {
            continue;
        };
        let is_for_desktop_gl = node.attribute("api").is_none_or(|api| api == "gl");
        let is_32_bit_unsigned = node.attribute("type") != Some("ull") && !value.starts_with('-');
        if is_for_desktop_gl && is_32_bit_unsigned {
            writeln!(constants, "pub const {name}: u32 = {value};").expect("strings take any text");
        }
    }

    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(folder.join("registry.rs"), constants).expect("OUT_DIR is writable");
    fs::write(folder.join("glut_constants.rs"), glut_constants()).expect("OUT_DIR is writable");
    println!("cargo::rustc-check-cfg=cfg(has_forwarders)");
    if env::var_os("CARGO_FEATURE_C_ABI").is_some()
        && env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux")
    {
        forwarders::add(&registry, &folder);
        carried::add(&folder);
    }
}

fn glut_constants() -> String {
    let constant = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["#define", name, value, ..]
            if name.starts_with("GLUT_") && value.starts_with(|first: char| first.is_ascii_digit()) =>
        {
            Some(format!("pub const {name}: u32 = {value};\n"))
        }
        _ => None,
    };
    let headers = [include_str!("include/GL/glut.h"), include_str!("include/GL/freeglut.h")];
    headers.iter().flat_map(|header| header.lines()).filter_map(constant).collect()
}
