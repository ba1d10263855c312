//! Holds the signature of every GL export to the Khronos registry's.

use std::collections::HashMap;

use roxmltree::Node;

/// The Rust type that a `<proto>` or `<param>` stands for, without module paths.
fn rust_type(node: Node) -> String {
    let is_name = |text: &Node| text.parent().is_some_and(|parent| parent.has_tag_name("name"));
    let declaration: String = node
        .descendants()
        .filter(|text| text.is_text() && !is_name(text))
        .filter_map(|text| text.text())
        .collect();
    let base = match declaration.replace("const", "").replace('*', "").trim() {
        "void" | "GLvoid" => "c_void",
        "GLDEBUGPROC" => return "In<c_void>".to_owned(),
        "GLenum" | "GLbitfield" | "GLuint" | "GLhandleARB" => "u32",
        "GLboolean" | "GLubyte" => "u8",
        "GLbyte" => "i8",
        "GLchar" | "GLcharARB" => std::any::type_name::<std::ffi::c_char>(),
        "GLshort" => "i16",
        "GLushort" => "u16",
        "GLint" | "GLsizei" => "i32",
        "GLfloat" | "GLclampf" => "f32",
        "GLdouble" | "GLclampd" => "f64",
        "GLintptr" | "GLsizeiptr" | "GLintptrARB" | "GLsizeiptrARB" => "isize",
        other => panic!("no Rust type is known for {other}"),
    };
    match (declaration.matches('*').count(), declaration.trim_start().starts_with("const")) {
        (0, _) => base.to_owned(),
        (1, true) if node.has_tag_name("proto") => "Text".to_owned(),
        (1, true) => format!("In<{base}>"),
        (1, false) => format!("Out<{base}>"),
        (_, true) => format!("In<In<{base}>>"),
        (_, false) => "Out<usize>".to_owned(),
    }
}

fn without_paths(signature: &str) -> String {
    let pieces = signature.split_inclusive(|character: char| "(<, ".contains(character));
    pieces.map(|piece| piece.rsplit("::").next().unwrap_or(piece)).collect()
}

#[test]
fn every_gl_export_has_the_signature_that_the_registry_gives() {
    let registry = roxmltree::Document::parse(std::str::from_utf8(khronos_api::GL_XML).unwrap()).unwrap();
    let mut expected = HashMap::new();
    for proto in registry.descendants().filter(|node| node.has_tag_name("proto")) {
        let name =
            proto.children().find(|node| node.has_tag_name("name")).and_then(|node| node.text()).unwrap();
        expected.insert(name, proto);
    }
    let exports = super::gl::ENTRY_POINTS;
    assert!(exports.all().len() > 200);
    for entry in exports.all() {
        let proto =
            *expected.get(entry.name).unwrap_or_else(|| panic!("{} is not in the registry", entry.name));
        let parameters: Vec<_> =
            proto.next_siblings().filter(|node| node.has_tag_name("param")).map(rust_type).collect();
        let result = Some(rust_type(proto))
            .filter(|result| result != "c_void")
            .map_or(String::new(), |result| format!(" -> {result}"));
        assert_eq!(
            without_paths((entry.signature)()).replace("Location", "i32"),
            format!("fn({}){result}", parameters.join(", ")),
            "{}",
            entry.name
        );
    }
}
