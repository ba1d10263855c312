//! `GL/glext.h` and `GL/glew.h` have all of the registry, so that code which checks at run time builds.

use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

use crate::compiler::Headers;
use crate::registry::{self, Feature};
use crate::{library, ours};

const GLEXT: &str = "#define GL_GLEXT_PROTOTYPES\n#include <GL/gl.h>\n#include <GL/glext.h>\n";
const GLEW: &str = "#include <compat/GL/glew.h>\n";
const LATE: &str = "#include <GL/glut.h>\n#define GL_GLEXT_PROTOTYPES\n#include <GL/glext.h>\n";
const STRICT: [&str; 4] = ["-Wall", "-Wextra", "-Werror", "-fsyntax-only"];

fn desktop_features() -> Vec<Feature> {
    registry::features().into_iter().filter(|it| it.is_for_desktop && it.version != Some((1, 0))).collect()
}

/// One line of C for each function of GL 1.4 and later, and of the extensions that `gl.h` lacks.
fn for_each_later_function(line: fn(&str, &str) -> String) -> String {
    let in_gl_h = ours().identifiers("#include <GL/gl.h>\n", crate::is_entry_point);
    let functions = desktop_features().into_iter().flat_map(|it| it.functions);
    let lines: BTreeSet<_> = functions
        .filter(|it| !in_gl_h.contains(&it.name))
        .map(|it| line(&it.name, &it.pointer_type()))
        .collect();
    assert!(lines.len() > 2400, "{}", lines.len());
    lines.into_iter().collect()
}

#[test]
fn every_feature_constant_and_function_is_declared_even_after_glut_h() {
    let features = desktop_features();
    let names = features.iter().flat_map(|it| it.constants.iter().map(|it| &it.name).chain([&it.name]));
    let constants: String = names.map(|name| format!("(double){name},\n")).collect();
    let functions = for_each_later_function(|name, pointer| format!("{pointer} use_{name} = {name};\n"));
    for start in [GLEXT, GLEW, LATE, &format!("#include <GL/glut.h>\n{GLEW}")] {
        for language in ["-xc", "-xc++"] {
            let source = format!("{start}double constants[] = {{\n{constants}}};\n{functions}");
            ours().compile(&source, &[&[language][..], &STRICT].concat());
        }
    }
}

#[test]
fn without_prototypes_a_program_may_have_a_variable_for_each_function() {
    let variables = for_each_later_function(|name, pointer| format!("{pointer} {name};\n"));
    let source = format!("#include <GL/glut.h>\n#include <GL/glext.h>\n{variables}");
    ours().compile(&source, &[&["-xc++"][..], &STRICT].concat());
}

/// Debian's registry is later than ours. It has dropped a few names, which are left out here.
#[test]
fn constants_have_the_values_of_the_system() {
    let (all, systems) = (ours().constants(GLEXT), Headers::System.constants(GLEXT));
    assert!(all.difference(&systems).count() < 10, "{:?}", &all - &systems);
    let lines: String =
        (&all & &systems).iter().map(|name| format!("{{\"{name}\", (double){name}}},\n")).collect();
    let program = format!(
        "{GLEXT}#include <stdio.h>\nstruct {{ const char *name; double value; }} all[] = {{\n{lines}}};\n\
         int main() {{ for (auto it : all) printf(\"%s %.0f\\n\", it.name, it.value); }}\n"
    );
    crate::assert_same_as_system(|headers| headers.run(&program).lines().map(str::to_owned).collect());
}

#[test]
fn glut_h_leaves_out_what_glassic_lacks() {
    let constants = ours().constants("#include <GL/freeglut.h>\n");
    assert!(constants.contains("GL_ARRAY_BUFFER") && !constants.contains("GL_FRAGMENT_PROGRAM_ARB"));
}

#[test]
fn glext_h_gives_way_to_the_systems_glew() {
    ours().compile(&format!("#include <GL/glew.h>\n{LATE}"), &[&["-xc++"][..], &STRICT].concat());
}

#[test]
fn guarded_calls_link_with_either_library_and_each_flag_is_the_contexts_answer() {
    let folder = tempfile::tempdir().unwrap();
    let extensions = registry::features().into_iter().filter(|it| it.version.is_none()).map(|it| it.name);
    let extensions = extensions.chain(crate::glew::UNREGISTERED.map(str::to_owned));
    let flags: String = extensions.map(|it| format!("FLAG({})\n", &it["GL_".len()..])).collect();
    fs::write(folder.path().join("flags.h"), flags).unwrap();
    let [source, program] = ["guarded.c", "guarded"].map(|name| folder.path().join(name));
    fs::write(&source, include_str!("programs/guarded.c")).unwrap();

    for file in ["libglassic.so", "libglassic.a"] {
        let mut compiler = Command::new("cc");
        compiler.args(["-Wall", "-Werror", "-I", crate::INCLUDE_FOLDER, "-o"]).args([&program, &source]);
        crate::output_of(compiler.args([&library::path(file), "-lm"]));
        let mut run = Command::new(&program);
        let output =
            run.envs([("GLASSIC_HEADLESS", "1"), ("MESA_GL_VERSION_OVERRIDE", "3.3FC")]).output().unwrap();
        let [printed, said] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());

        let lines: Vec<_> = printed.lines().collect();
        assert_eq!(lines[..5], ["1 0", "1 1 0", "1 0 0", "0", "1"], "{file}: {said}");
        let words = |line: &str| line.split_whitespace().map(str::to_owned).collect();
        crate::assert_same(("in the context", words(lines[5])), ("flagged", words(lines[6])));
        assert!(
            said.contains("glIsProgramARB is not implemented") && !said.contains("glGenProgramsARB"),
            "{said}"
        );
    }
}
