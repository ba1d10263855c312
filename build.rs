//! Writes the enum values of the Khronos registry and the constants of our GLUT headers as Rust constants.
//! What the linker needs on each system is in that system's folder under `build/`.

#[path = "build/linux/mod.rs"]
mod linux;
#[cfg(feature = "cli")]
#[path = "build/sources.rs"]
mod sources;

use std::path::PathBuf;
use std::{env, fs};

use roxmltree::{Document, Node};

fn main() {
    println!("cargo::rerun-if-changed=build");
    println!("cargo::rustc-env=OPT_LEVEL={}", env::var("OPT_LEVEL").expect("cargo sets OPT_LEVEL"));
    println!("cargo::rustc-check-cfg=cfg(has_forwarders)");
    let xml = str::from_utf8(khronos_api::GL_XML).expect("the registry is UTF-8");
    let registry = Document::parse(xml).expect("the registry is XML");

    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("registry.rs"), gl_constants(&registry)).expect("OUT_DIR is writable");
    fs::write(out.join("glut_constants.rs"), glut_constants()).expect("OUT_DIR is writable");
    fs::write(out.join("constant_names.txt"), constant_names()).expect("OUT_DIR is writable");
    #[cfg(feature = "cli")]
    sources::pack(&out.join("sources.tar.gz")).expect("the sources are readable, and OUT_DIR is writable");

    let has_exports = env::var_os("CARGO_FEATURE_C_ABI").is_some();
    if has_exports && env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux") {
        linux::configure_linker(&registry, &out);
    }
}

fn gl_constants(registry: &Document) -> String {
    let constant = |node: Node| {
        let (name, value) = (node.attribute("name")?, node.attribute("value")?);
        let is_for_desktop_gl = node.attribute("api").is_none_or(|api| api == "gl");
        let is_32_bit_unsigned = node.attribute("type") != Some("ull") && !value.starts_with('-');
        (is_for_desktop_gl && is_32_bit_unsigned).then(|| format!("pub const {name}: u32 = {value};\n"))
    };
    registry.descendants().filter(|node| node.has_tag_name("enum")).filter_map(constant).collect()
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

/// The constants of our GL headers that are written in hexadecimal, for messages: a name and a value on each line.
fn constant_names() -> String {
    let entry = |line: &str| {
        let (name, value) = line.strip_prefix("#define ")?.split_once(' ')?;
        Some(format!("{name} {:x}\n", u32::from_str_radix(value.trim().strip_prefix("0x")?, 16).ok()?))
    };
    let headers = [include_str!("include/GL/gl.h"), include_str!("include/GL/glext.h")];
    headers.iter().flat_map(|header| header.lines()).filter_map(entry).collect()
}
