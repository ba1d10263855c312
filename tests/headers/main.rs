//! Holds the headers, the library's exports, the Khronos registry and the system's headers together.
//! With `GLASSIC_BLESS=1`, it first rewrites the generated headers.

mod compiler;
mod exports;
mod generate;
mod glew;
mod library;
mod registry;
mod whole_registry;

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;
use std::sync::Once;
use std::{env, fs};

use compiler::{EVERYTHING, Headers};

const INCLUDE_FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/include");
const HEADERS: [&str; 9] = [
    "GL/gl.h",
    "GL/glext.h",
    "GL/glu.h",
    "GL/glut.h",
    "GL/freeglut.h",
    "GL/freeglut_std.h",
    "GL/freeglut_ext.h",
    "GL/freeglut_ucall.h",
    "glassic/view.h",
];
const VIEW: &str = "#include <glassic/view.h>\n";

/// Our headers. Tests run side by side, so all of them wait here until any rewriting is done.
fn ours() -> Headers {
    static BLESS: Once = Once::new();
    if env::var_os("GLASSIC_BLESS").is_some_and(|value| value == "1") {
        BLESS.call_once(|| {
            for (name, text) in generate::headers(&library::exports()) {
                fs::write(Path::new(INCLUDE_FOLDER).join(name), text).unwrap();
            }
        });
    }
    Headers::Ours
}

fn output_of(command: &mut Command) -> String {
    let output = command.env("LC_ALL", "C").output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}:\n{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn is_entry_point(name: &str) -> bool {
    let rest = |prefix| name.strip_prefix(prefix);
    !name.starts_with("glX")
        && ["gl", "glu", "glut"].into_iter().filter_map(rest).any(|rest| rest.starts_with(char::is_uppercase))
}

#[track_caller]
fn assert_same(left: (&str, BTreeSet<String>), right: (&str, BTreeSet<String>)) {
    assert!(!left.1.is_empty(), "nothing is {}", left.0);
    let only_left: Vec<_> = left.1.difference(&right.1).collect();
    let only_right: Vec<_> = right.1.difference(&left.1).collect();
    assert!(left.1 == right.1, "only {}: {only_left:#?}\nonly {}: {only_right:#?}", left.0, right.0);
}

#[track_caller]
fn assert_same_as_system(inspect: impl Fn(Headers) -> BTreeSet<String>) {
    assert_same(("in our headers", inspect(ours())), ("in the system's", inspect(Headers::System)));
}

/// Applies the C++ macro `SHOW(x)`, whose body is `shown`, to each name under both sets of headers.
#[track_caller]
fn assert_shown_as_by_system(names: &BTreeSet<String>, shown: &str) {
    let calls: String = names.iter().map(|name| format!("SHOW({name})\n")).collect();
    let program = format!(
        "{EVERYTHING}#include <iostream>\n#include <typeinfo>\n\
         #define SHOW(x) std::cout << #x \" \" << {shown} << '\\n';\n\
         int main() {{ std::cout.precision(17);\n{calls}}}\n"
    );
    assert_same_as_system(|headers| headers.run(&program).lines().map(str::to_owned).collect());
}

fn is_font(constant: &str) -> bool {
    constant.starts_with("GLUT_BITMAP_")
        || (constant.starts_with("GLUT_STROKE_") && constant.ends_with("ROMAN"))
}

#[test]
fn generated_headers_are_up_to_date() {
    ours();
    for (name, text) in generate::headers(&library::exports()) {
        let checked_in = fs::read_to_string(Path::new(INCLUDE_FOLDER).join(name)).unwrap();
        assert!(checked_in == text, "{name} is stale: run GLASSIC_BLESS=1 cargo test --test headers");
    }
}

#[test]
fn the_header_for_core_contexts_agrees_with_the_others_in_either_order() {
    for [first, second] in [["compat/core_gl.h", "GL/glext.h"], ["GL/glext.h", "compat/core_gl.h"]] {
        let source = format!(
            "#include <GL/glut.h>\n#include <{first}>\n#include <{second}>\n\
             PFNGLFENCESYNCPROC fence = glFenceSync;\nPFNGLGENBUFFERSPROC generate = glGenBuffers;\n"
        );
        for language in ["-xc", "-xc++"] {
            ours().compile(&source, &[language, "-pedantic", "-Wall", "-Werror", "-fsyntax-only"]);
        }
    }
}

#[test]
fn freeglut_h_declares_exactly_the_exported_symbols() {
    assert_same(
        ("exported", library::exports()),
        ("declared", ours().identifiers(EVERYTHING, is_entry_point)),
    );
}

#[test]
fn all_59_functions_of_the_systems_glu_are_exported() {
    let wanted = library::system_exports("libGLU.so");
    assert_eq!(wanted.len(), 59, "{wanted:?}");
    assert_same(("exported by both", &library::exports() & &wanted), ("in the system's GLU", wanted));
}

#[test]
fn all_222_names_of_the_systems_glut_are_exported() {
    let wanted = library::system_exports("libglut.so");
    assert_eq!(wanted.len(), 222, "{wanted:?}");
    assert_same(("exported by both", &library::exports() & &wanted), ("in the system's GLUT", wanted));
}

#[test]
fn view_h_declares_exactly_the_exported_functions() {
    let text = ours().compile(VIEW, &["-xc", "-E", "-P"]);
    let before_parentheses = text.split_inclusive('(').filter_map(|piece| piece.strip_suffix('('));
    let declared = before_parentheses.filter_map(|piece| piece.rsplit([' ', '*']).next()).map(str::to_owned);
    assert_same(("exported", library::view_exports()), ("declared", declared.collect()));
}

#[test]
fn constants_have_the_values_and_types_of_the_system() {
    let mut numbers = ours().constants(EVERYTHING);
    numbers.retain(|name| !is_font(name));
    assert_shown_as_by_system(&numbers, "x << ' ' << typeid(x).name()");
}

#[test]
fn fonts_are_the_handles_of_the_system() {
    let fonts = ours().constants(EVERYTHING).into_iter().filter(|name| is_font(name));
    let source = fonts.fold(EVERYTHING.to_owned(), |source, name| source + &format!("@\"{name}\" {name}\n"));
    assert_same_as_system(|headers| {
        let expanded = headers.compile(&source, &["-xc", "-E", "-P"]);
        expanded.split('@').skip(1).map(|font| font.replace(char::is_whitespace, "")).collect()
    });
}

#[test]
fn prototypes_are_those_of_the_system() {
    assert_shown_as_by_system(&ours().identifiers(EVERYTHING, is_entry_point), "typeid(&x).name()");
}

#[test]
fn types_are_those_of_the_system() {
    let types = ours().identifiers(EVERYTHING, |word| word.starts_with("GL") || word.starts_with("_GL"));
    assert_shown_as_by_system(&types, "typeid(x *).name()");
}

#[test]
fn each_header_has_the_glu_and_glut_constants_of_the_system() {
    for header in ["GL/glu.h", "GL/glut.h", "GL/freeglut.h"] {
        assert_same_as_system(|headers| {
            let constants = headers.constants(&format!("#include <{header}>\n"));
            constants.into_iter().filter(|name| !name.starts_with("GL_")).collect()
        });
    }
}

/// A program that loads later functions by hand has variables of their names.
#[test]
fn each_header_declares_the_exports_that_the_system_declares_in_it() {
    let exports = library::exports();
    for header in ["GL/gl.h", "GL/glu.h", "GL/glut.h", "GL/freeglut.h"] {
        assert_same_as_system(|headers| {
            &headers.identifiers(&format!("#include <{header}>\n"), is_entry_point) & &exports
        });
    }
}

#[test]
fn include_guards_are_those_that_loaders_test() {
    let guards = ["__gl_h_", "__gl_glext_h_", "__glu_h__", "__GLUT_H__", "__FREEGLUT_H__"];
    let checks = guards.map(|guard| format!("#ifndef {guard}\n#error {guard}\n#endif\n")).concat();
    for headers in [ours(), Headers::System] {
        headers.compile(&format!("{EVERYTHING}#include <GL/glut.h>\n{checks}"), &["-xc", "-fsyntax-only"]);
    }
}

#[test]
fn glut_h_declares_exit_and_leaves_other_names_of_libc_free() {
    let source = "#include <GL/glut.h>\nint time, y1, index, read, printf;\nvoid quit(void) { exit(0); }\n";
    ours().compile(source, &["-xc++", "-fsyntax-only", "-fno-builtin"]);
}

#[test]
fn each_header_is_valid_alone_and_twice_in_c89_and_cpp() {
    let languages =
        [["-xc", "-std=c89"], ["-xc", "-std=c17"], ["-xc++", "-std=c++98"], ["-xc++", "-std=c++20"]];
    let strict = ["-pedantic", "-Wall", "-Wextra", "-Werror", "-fsyntax-only", "-DGL_GLEXT_PROTOTYPES"];
    for header in HEADERS {
        for language in languages {
            ours().compile(&format!("#include <{header}>\n").repeat(2), &[&language[..], &strict].concat());
        }
    }
}

#[test]
fn cpp_sees_every_symbol_with_c_linkage() {
    let exports = &library::exports() | &library::view_exports();
    let uses: String = exports.iter().map(|name| format!("auto *use_{name} = &{name};\n")).collect();
    let assembly = ours().compile(&format!("{EVERYTHING}{VIEW}{uses}"), &["-xc++", "-S", "-o", "-"]);
    let mangled: Vec<_> = assembly.split_whitespace().filter(|word| word.starts_with("_Z")).collect();
    assert!(mangled.is_empty(), "{mangled:?}");
}

#[test]
fn library_needs_no_system_gl() {
    let needed = library::needed_libraries();
    assert!(needed.iter().any(|name| name.starts_with("libc.so")), "{needed:?}");
    for stem in ["libGL", "libOpenGL", "libEGL", "libglut"] {
        assert!(!needed.iter().any(|name| name.starts_with(stem)), "{needed:?}");
    }
}
