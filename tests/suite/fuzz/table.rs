//! Writes the table of functions that `tests/c/fuzz/function.h` describes.

use std::collections::BTreeSet;
use std::fmt::Write;

use super::declarations::{Function, Parameter};
use super::hints;

/// Its `enum element`, and the member of `union argument` that holds it.
fn representation(parameter: &Parameter) -> (&'static str, &'static str) {
    let element = match parameter.base.as_str() {
        "callback" => "CALLBACK",
        "void" | "GLvoid" => "UNTYPED",
        "char" | "GLchar" | "GLcharARB" => "CHARACTER",
        "GLbyte" | "GLubyte" | "GLboolean" | "unsigned char" => "BYTE",
        "GLshort" | "GLushort" => "SHORT",
        "GLintptr" | "GLsizeiptr" | "GLintptrARB" | "GLsizeiptrARB" => "LONG",
        "GLenum" => "ENUM",
        "GLbitfield" => "BITS",
        "GLuint" | "GLhandleARB" => "UNSIGNED",
        "int" | "unsigned int" | "GLint" | "GLsizei" | "glassic_view_status" | "glassic_view_viewport" => {
            "INT"
        }
        "double" | "GLdouble" | "GLclampd" => "DOUBLE",
        "float" | "GLfloat" | "GLclampf" => "FLOAT",
        "GLUquadric" | "GLUtesselator" | "GLUnurbs" => "OBJECT",
        structure if structure.starts_with("glassic_view_") => "FLOAT",
        other => panic!("the fuzzer does not know the type {other}"),
    };
    let is_real = matches!(element, "FLOAT" | "DOUBLE");
    (
        element,
        if parameter.stars > 0 {
            "pointer"
        } else if is_real {
            "real"
        } else {
            "integer"
        },
    )
}

fn caller(Function { name, result, parameters }: &Function) -> String {
    let argument = |(position, parameter)| format!("a[{position}].{}", representation(parameter).1);
    let call =
        format!("{name}({})", parameters.iter().enumerate().map(argument).collect::<Vec<_>>().join(", "));
    let body = if result == "void" { format!("{call}; return 0;") } else { format!("return (long){call};") };
    format!("static long call_{name}(const union argument *a) {{ {body} }}\n")
}

fn list<'a>(name: &str, values: impl Iterator<Item = &'a String>) -> String {
    format!("static const long {name}[] = {{{}}};\n", values.cloned().collect::<Vec<_>>().join(", "))
}

pub fn table(functions: &[Function], constants: &BTreeSet<String>) -> String {
    let (examples, groups) = (hints::examples(functions, constants), hints::groups(constants));
    let mut text = String::new();
    for prefix in ["GL_", "GLU_", "GLUT_"] {
        text +=
            &list(&format!("{prefix}constants"), constants.iter().filter(|name| name.starts_with(prefix)));
    }
    for ((family, len), rows) in &examples {
        text += &list(&format!("{family}_{len}_examples"), rows.iter().flatten());
    }
    text.extend(groups.members.iter().map(|(name, members)| list(&format!("{name}_group"), members.iter())));
    text.extend(functions.iter().map(caller));

    text += "static const struct function functions[] = {\n";
    for function @ Function { name, parameters, .. } in functions {
        let (family, len) = (function.family(), parameters.len());
        write!(text, "{{\"{name}\", \"{family}\", call_{name}, {len}, {{").unwrap();
        for (position, parameter @ Parameter { stars, is_const, .. }) in parameters.iter().enumerate() {
            let (element, is_const) = (representation(parameter).0, u8::from(*is_const));
            let group = groups.of_parameter.get(&(name.clone(), position));
            let group = group.map_or(String::new(), |group| format!("CHOICES({group}_group)"));
            write!(text, "{{\"{}\", {element}, {stars}, {is_const}, {group}}}, ", parameter.name).unwrap();
        }
        let has_examples = examples.contains_key(&(family, len));
        text +=
            &if has_examples { format!("}}, CHOICES({family}_{len}_examples)}},\n") } else { "}},\n".into() };
    }
    text + "};\n"
}
