//! `glassic cc`.

use std::fs::{self, File};
use std::process::Command;
use std::time::{Duration, SystemTime};

use crate::desk::*;

const MAKEFILE: &str = "\
lab: main.o shape.o
\t$(CC) -o $@ $^ -L/opt/lib -lglut -lGLU -lGL -lopengl32 -lglut32 -lwinmm -mwindows -static -z now -framework GLUT glut32.lib -lm
main.o: main.cpp
\t$(CXX) -O2 -MMD -MP -I inc -DSIDES=4 -c $<
%.o: %.c
\t$(CC) -Wall -Werror -c $< -o $@
-include main.d
";

const MAIN: &str = r#"#include <iostream>
    #include <fstream>
    #include <Windows.h>
    #include <gl\glut.h>
    #include "my shape.h"
    void main() { glutCreateWindow(""); Sleep(1); std::cout << area(SIDES) * SCALE << std::ifstream("DATA.txt").rdbuf(); }"#;

fn cc(desk: &Desk, arguments: &[&str]) -> Command {
    desk.command(GLASSIC, &[&["cc"], arguments].concat())
}

#[test]
fn makefile_from_another_system_builds_and_rebuilds() {
    for [(_, c), (_, cpp)] in COMPILERS {
        let desk = Desk::with(&[
            ("Makefile", MAKEFILE),
            ("main.cpp", MAIN),
            ("inc/My Shape.h", "extern \"C\" int area(int);\n#define SCALE 1"),
            ("shape.c", "#include <GLUT/glut.h>\nint area(int side) { return side * side; }"),
            ("data.txt", "!"),
        ]);
        let mut make = desk.command("make", &[&format!("CC={GLASSIC} cc"), &format!("CXX={GLASSIC} cc")]);
        make.env("GLASSIC_CC", c).env("GLASSIC_CXX", cpp);
        let mut lab = desk.command(desk.path("lab"), &[]);
        lab.env("GLASSIC_HEADLESS", "1").current_dir("/");

        assert_eq!(stderr_after_system(&succeed(&mut make)), "");
        assert_prints(&mut lab, "16!");
        assert!(String::from_utf8_lossy(&succeed(&mut make).stdout).contains("up to date"));

        desk.write("inc/My Shape.h", "extern \"C\" int area(int);\n#define SCALE 2");
        let later = SystemTime::now() + Duration::from_secs(2);
        File::open(desk.path("inc/My Shape.h")).unwrap().set_modified(later).unwrap();
        succeed(&mut make);
        assert_prints(&mut lab, "32!");
        assert_eq!(fs::read_dir(&desk.temporary).unwrap().count(), 0);
    }
}

#[test]
fn one_command_compiles_and_links() {
    let desk = Desk::with(&[("lab.c", HELLO), ("lab.txt", HELLO)]);
    succeed(&mut cc(&desk, &["lab.c", "-lglut"]));
    succeed(&mut cc(&desk, &["-x", "c++", "lab.txt", "-olab"]));
    for program in ["a.out", "lab"] {
        assert_prints(&mut desk.command(desk.path(program), &[]), "hello\n");
    }
    desk.assert_nothing_is_left_beside(4);
}

#[test]
fn response_files_and_assembly_reach_the_compiler() {
    let source = "#include <stdio.h>\nextern char mark;\nint main(void) { printf(\"%s%c\", TEXT, mark); }";
    let desk = Desk::with(&[
        ("lab.c", source),
        ("mark.s", ".data\n.globl mark\nmark: .byte 33\n.section .note.GNU-stack,\"\",%progbits\n"),
        ("flags", "'-DTEXT=\"a #b\"'\r\n@more"),
        ("more", "-c lab.c mark.s"),
        ("objects", "lab.o mark.o -o my\\ lab -lopengl32"),
        ("circle", "@circle"),
    ]);
    succeed(&mut cc(&desk, &["@flags"]));
    succeed(&mut cc(&desk, &["@objects"]));
    assert_prints(&mut desk.command(desk.path("my lab"), &[]), "a #b!");
    assert_refuses(&mut cc(&desk, &["@circle"]), 1, &["@"]);
}

#[test]
fn other_requests_are_answered_as_by_the_compiler() {
    let desk = Desk::with(&[("lab.c", "#include \"PART.h\"\n"), ("part.h", "int part;")]);
    assert_eq!(
        succeed(&mut cc(&desk, &["--version"])).stdout,
        succeed(Command::new("cc").arg("--version")).stdout
    );
    let rule = String::from_utf8(succeed(&mut cc(&desk, &["-MM", "lab.c"])).stdout).unwrap();
    assert_eq!(
        rule.split_whitespace().filter(|word| *word != "\\").collect::<Vec<_>>(),
        ["lab.o:", "lab.c", "part.h"]
    );
    succeed(&mut cc(&desk, &["-S", "lab.c"]));
    assert!(fs::read_to_string(desk.path("lab.s")).unwrap().contains("part"));
}

#[test]
fn shared_library_keeps_its_symbols() {
    let main = "int part(void);\nint main(void) { return part(); }";
    let desk = Desk::with(&[("part.c", "int part(void) { return 0; }"), ("main.c", main)]);
    succeed(&mut cc(&desk, &["-shared", "-fPIC", "part.c", "-o", "libpart.so"]));
    succeed(&mut cc(&desk, &["main.c", "-L.", "-lpart", "-Wl,-rpath,$ORIGIN"]));
    succeed(&mut desk.command(desk.path("a.out"), &[]));
}

#[test]
fn mistakes_fail_as_with_a_compiler_and_spare_the_sources() {
    let desk = Desk::with(&[("lab.c", HELLO), ("typo.c", "\nint x = typo;")]);
    assert_refuses(&mut cc(&desk, &["-c", "typo.c"]), 1, &["typo.c:2:"]);
    assert_refuses(&mut cc(&desk, &["absent.c"]), 1, &["absent.c does not exist"]);
    assert_refuses(&mut cc(&desk, &["-c", "lab.c", "typo.c", "-o", "both.o"]), 1, &["several sources"]);
    assert_refuses(&mut cc(&desk, &["lab.c", "-o", "./lab.c"]), 1, &["overwrite"]);
    assert_refuses(&mut cc(&desk, &["lab.c", "-o", "typo.c"]), 1, &["overwrite"]);
    desk.assert_nothing_is_left_beside(2);
}
