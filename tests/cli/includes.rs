//! The ways in which other systems spell an `#include`.

use crate::desk::*;

const PRINT_VALUE: &str = "\n#include <stdio.h>\nint main(void) { printf(\"%d\", (int)(VALUE)); return 0; }";

#[test]
fn each_spelling_of_a_gl_header_is_ours() {
    let spellings = [
        (
            r#"<gl\glut.h> <GL\\GLUT.H> "GL\glut.h" <Gl/glut.h> <glut.h> "glut.h" <GLUT/GLUT.h>"#,
            "GLUT_DOUBLE",
        ),
        (r#""C:\libs\GL\glut.h" "../include/GL/glut.h""#, "GLUT_DOUBLE"),
        (r"<GL\freeglut.h> <GLUT/freeglut.h> <freeglut_ext.h>", "GLUT_ACTION_CONTINUE_EXECUTION"),
        (r"<OpenGL/gl.h> <OpenGL/OpenGL.h> <gl.h> <gl\GL.h>", "GL_LINE_LOOP"),
        (r"<OpenGL/glu.h> <gl\GLU.h> <glu.h>", "GLU_TRUE + 1"),
        (r#"<OpenGL/glext.h> "glext.h""#, "GL_VERSION_1_4 + 1"),
        (r"<GL\glew.h> <gl/glew/glew.h>", "GLEW_VERSION + 1"),
        (r"<gl\glaux.h>", "AUX_DOUBLE"),
        (r#"<Windows.h> "windows.h" <MMSystem.h>"#, "SND_NODEFAULT"),
    ];
    let desk = Desk::with(&[]);
    for (names, value) in spellings {
        for name in names.split(' ') {
            desk.write("lab.c", format!("#  include{name} // note\nvalue = {value}"));
            let output = succeed(&mut desk.command(GLASSIC, &["cc", "-E", "lab.c"]));
            let text = String::from_utf8(output.stdout).unwrap();
            let (_, expanded) = text.rsplit_once("value =").unwrap();
            assert!(
                !expanded.contains(&value[..4]) && !text.contains("/usr/include/GL"),
                "{name}: {expanded}"
            );
        }
    }
}

#[test]
fn local_headers_are_found_in_any_case_and_read_once() {
    let main = r#"#include "Shapes\Cube.H"
        #include "shapes/cube.h"
        #include <colours.h>
        #include "D:\lab 3\extra.h"
        #include <Math.h>
        #include <sys\Time.h>
        #define VALUE cube + colour + extra + M_PI"#;
    let desk = Desk::with(&[
        ("my lab/src/lab.c", &format!("{main}{PRINT_VALUE}")),
        ("my lab/src/shapes/cube.h", "#pragma once\n#include \"..\\BASE.h\"\nint cube = BASE;"),
        ("my lab/src/base.h", "#include \"shapes/CUBE.h\"\n#define BASE 1000"),
        ("my lab/include/Colours.h", "int colour = 200;"),
        ("my lab/src/extra.h", "int extra = 30;"),
    ]);
    desk.assert_program_prints("my lab/src/lab.c", "1233");
}

#[test]
fn header_that_exists_as_written_comes_before_a_guess() {
    let main = "#include \"math.h\"\n#include \"a.h\"\n#include \"error.h\"\n#include \"gl.h\"\n\
        #include \"StdAfx.h\"\n#define VALUE M_PI + A + ERROR + OWN + KEPT";
    let desk = Desk::with(&[
        ("lab.c", &format!("{main}{PRINT_VALUE}")),
        ("Math.h", "#error not the system's"),
        ("A.h", "#error not as written"),
        ("a.h", "#define A 10"),
        ("Error.h", "#define ERROR 100"),
        ("gl.h", "#define OWN 1000"),
        ("stdafx.h", "#define KEPT 10000"),
    ]);
    desk.assert_program_prints("lab.c", "11113");
}

#[test]
fn projects_copy_of_glut_h_gives_way_to_ours() {
    let constants: String = (0..30).map(|number| format!("#define GLUT_K{number} 0\n")).collect();
    let desk = Desk::with(&[
        ("lab.c", &format!("#include \"GL/glut.h\"\n#define VALUE GLUT_DOUBLE{PRINT_VALUE}")),
        ("GL/glut.h", &format!("#error for Windows only\n{constants}")),
    ]);
    desk.assert_program_prints("lab.c", "2");
}

#[test]
fn includes_in_comments_texts_and_macros_are_left_alone() {
    let source = r##"/*
        #include "broken.h" */
        #include <cstdio>
        #define NAME "computed.h"
        #include NAME
        int main() { std::printf("%d%s", computed, R"x(
#include <gl\glut.h> void main(GLvoid))x"); }"##;
    let desk = Desk::with(&[
        ("lab/lab.cpp", source),
        ("lab/broken.h", "#error"),
        ("lab/computed.h", "int computed = 4;"),
    ]);
    desk.assert_program_prints("lab/lab.cpp", "4\n#include <gl\\glut.h> void main(GLvoid)");
}

#[test]
fn errors_name_the_users_header_and_line() {
    let desk = Desk::with(&[
        (
            "my lab/lab.cpp",
            "#include <gl\\glut.h>\r\n\r\n#include \"PART.h\"\r\nvoid main() { strlen(\"\"); }",
        ),
        ("my lab/part.h", "#include <math.h>\nint y1;\nint wrong = y1 + typo;"),
    ]);
    for compilers in COMPILERS {
        let output = desk.run(&["my lab"]).envs(compilers).output().unwrap();
        let message = stderr(&output);
        assert!(
            message.contains("from my lab/lab.cpp:3") && message.contains("my lab/part.h:3:"),
            "{message}"
        );
        assert_eq!(message.matches("error:").count(), 2, "the typo, and our summary: {message}");
        assert!(!message.contains("glassic-") && !message.contains("_glassic"), "{message}");
    }
}

#[test]
fn installed_libraries_are_found_and_linked() {
    let source = r#"#include <cstdio>
        #include <glm.hpp>
        #include <GL/glut.h>
        #include "lib\soil.h"
        int main() {
            unsigned char pixels[4 * 4 * 3] = {0};
            glutCreateWindow("soil");
            SOIL_save_image("Wall.bmp", SOIL_SAVE_TYPE_BMP, 4, 4, 3, pixels);
            GLuint texture = SOIL_load_OGL_texture("wall.BMP", SOIL_LOAD_AUTO, SOIL_CREATE_NEW_ID, 0);
            std::printf("%g %d", glm::length(glm::vec2(3, 4)), glIsTexture(texture));
        }"#;
    assert_source_prints("lab.cpp", source, "5 1");
}

#[test]
fn absent_library_is_named_with_its_package() {
    let desk = Desk::with(&[
        ("devil.c", "#include <IL\\il.h>"),
        ("glm.c", "#include <glm/gtc/type_ptr.hpp>"),
        ("other.c", "#include \"lost.h\""),
        ("soil.c", "char *SOIL_last_result(void);\nint main(void) { SOIL_last_result(); }"),
    ]);
    desk.write("cc", "case \"$*\" in *-lSOIL*) exec ld -nostdlib -lSOIL;; esac\nexec cc \"$@\"");
    for compiler in ["gcc -nostdinc", "clang-19 -nostdinc"] {
        for (source, help) in
            [("devil.c", "libdevil-dev"), ("glm.c", "libglm-dev"), ("other.c", "put lost.h")]
        {
            assert_refuses(desk.run(&[source]).env("CC", compiler), 125, &[&format!("{source}:1"), help]);
        }
    }
    assert_refuses(desk.run(&["soil.c"]).env("CC", "sh cc"), 125, &["needs SOIL", "apt install libsoil-dev"]);
}

#[test]
fn projects_header_in_a_nearby_folder_comes_before_a_stand_in_of_its_name() {
    let main = format!("#include \"pch.h\"\n#include \"io.h\"\n#include \"process.h\"{PRINT_VALUE}");
    let headers =
        [("include/pch.h", "#define SIDES 6"), ("include/io.h", "#define VALUE SIDES + (_getpid() > 0)")];
    Desk::with(&[("src/main.c", &main), headers[0], headers[1]]).assert_program_prints("src/main.c", "7");
}

#[test]
fn prototypes_that_are_asked_for_after_glut_h_are_declared_with_any_glext_h() {
    let own = "#ifndef GL_VERSION_1_5\n#define GL_VERSION_1_5 1\n#ifdef GL_GLEXT_PROTOTYPES\n\
        extern \"C\" void glGenBuffers(GLsizei, GLuint *);\n#endif\n#endif\n";
    for header in ["\"glext.h\"", "<GL/glext.h>"] {
        let source = format!(
            "#include <GL/glut.h>\n#define GL_GLEXT_PROTOTYPES\n#include {header}\n\
             #define VALUE sizeof(glGenBuffers(0, 0), 'a'){PRINT_VALUE}"
        );
        Desk::with(&[("lab.cpp", &source), ("glext.h", own)]).assert_program_prints("lab.cpp", "1");
    }
}

#[test]
fn extensions_that_glassic_lacks_need_no_glext_h() {
    for value in [
        "(PFNGLBINDPROGRAMARBPROC)0 ? 0 : GL_FRAGMENT_PROGRAM_ARB",
        "sizeof(glBindProgramARB(0, 0), 0) ? GL_FRAGMENT_PROGRAM_ARB : 0",
    ] {
        let source = format!("#include <GL/glut.h>\n#define VALUE {value}{PRINT_VALUE}");
        assert_source_prints("lab.cpp", &source, "34820");
    }
}
