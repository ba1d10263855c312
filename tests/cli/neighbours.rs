//! A program is never completed from another one, and every guess is shown.

use std::fs;

use serde_json::Value;

use crate::desk::*;

const MANUAL: &str = include_str!("../../docs/grading.md");
const MAIN: &str = "#include <stdio.h>\n#include \"shapes.h\"\nint main(void) { printf(\"%d\", sides()); }";
const HEADER: &str = "int sides(void);";
const SHAPES: &str = "#include \"shapes.h\"\nint sides(void) { return 4; }";

fn class(files: &[(&str, &str)]) -> Desk {
    Desk::with(&[&[(".git/HEAD", ""), ("class/ada/main.c", MAIN)], files].concat())
}

#[test]
fn source_is_not_taken_from_another_program() {
    let layouts: [&[_]; 9] = [
        &[("solution/main.c", MAIN), ("solution/shapes.c", SHAPES)],
        &[("solution/app/main.c", MAIN), ("solution/lib/shapes.c", SHAPES)],
        &[("main.c", MAIN), ("shapes.c", SHAPES)],
        &[("class/ada/old/main.c", MAIN), ("class/ada/old/shapes.c", SHAPES)],
        &[("main.c", MAIN), ("src/shapes.c", SHAPES)],
        &[("class/libby/src/main.c", MAIN), ("class/libby/shapes/shapes.c", SHAPES)],
        &[("class/ada/Solution/shapes.c", SHAPES)],
        &[("teacher/main.c", MAIN), ("teacher/lib/shapes.c", SHAPES)],
        // A classmate has handed in only that file.
        &[("class/bob/shapes.c", SHAPES)],
    ];
    for files in layouts {
        let desk = class(&[files, &[("class/ada/shapes.h", HEADER)]].concat());
        assert_refuses(
            &mut desk.run(&["class/ada"]),
            125,
            &["define `sides`", "shapes.c does", "another program"],
        );
    }
}

#[test]
fn classmate_is_no_source_when_the_instructor_supplies_main() {
    let desk = Desk::with(&[
        (".git/HEAD", ""),
        ("driver/main.c", MAIN),
        ("common/shapes.h", HEADER),
        ("class/ada/colours.c", "int red;"),
        ("class/bob/colours.c", "int red;"),
        ("class/bob/shapes.c", SHAPES),
    ]);
    assert_refuses(&mut desk.run(&["driver", "class/ada"]), 125, &["bob/shapes.c does", "another program"]);
}

#[test]
fn header_is_not_taken_from_another_program() {
    let inline = "static int sides(void) { return 4; }";
    for [main, header] in [
        ["solution/main.c", "solution/shapes.h"],
        ["solution/src/main.c", "solution/include/shapes.h"],
        ["class/solution.c", "class/shapes.h"],
        ["class/include/demo.c", "class/include/shapes.h"],
    ] {
        let desk = class(&[(main, MAIN), (header, inline)]);
        assert_refuses(
            &mut desk.run(&["class/ada"]),
            125,
            &["put shapes.h beside", "belongs to another program"],
        );
    }
}

#[test]
fn include_that_spells_the_way_opens_another_programs_folder() {
    for spelling in ["../lab1/shapes.h", "..\\Lab1\\shapes.h", "lab1/shapes.h"] {
        let desk = class(&[
            ("class/lab1/main.c", MAIN),
            ("class/lab1/shapes.h", HEADER),
            ("class/lab1/shapes.c", SHAPES),
        ]);
        desk.write("class/ada/main.c", MAIN.replace("shapes.h", spelling));
        assert_prints(&mut desk.run(&["class/ada"]), "4");
    }
}

#[test]
fn shared_folder_serves_and_each_guess_is_shown_and_reported_on_every_run() {
    let desk = class(&[
        ("class/common/shapes.h", HEADER),
        ("class/common/shapes.c", SHAPES),
        ("class/common/test.c", MAIN),
        ("class/bob/main.c", MAIN),
        ("class/bob/shapes.c", &SHAPES.replace('4', "5")),
    ]);
    // The second run is from the cache, and in it the library writes the report again.
    desk.write(
        "class/ada/main.c",
        format!("#include <GL/glut.h>\n{}", MAIN.replace("printf", "glEnd(); printf")),
    );
    for variable in [false, true] {
        let mut command = desk.run(&["class/ada"]);
        match variable {
            true => command.env("GLASSIC_REPORT", "report.json"),
            false => command.args(["--report", "report.json"]),
        };
        let output = succeed(&mut command);
        let guesses = "glassic: note: using class/ada/../common/shapes.h for \"shapes.h\"\n\
            glassic: note: adding class/ada/../common/shapes.c, which defines sides\n";
        assert!(output.stdout == b"4" && stderr(&output).starts_with(guesses), "{}", stderr(&output));

        let report: Value = serde_json::from_slice(&fs::read(desk.path("report.json")).unwrap()).unwrap();
        fs::remove_file(desk.path("report.json")).unwrap();
        assert_eq!(report["findings"][0]["code"], "no-context");
        let notes = report["build"]
            .as_array()
            .unwrap()
            .iter()
            .map(|it| ["code", "file"].map(|key| it[key].as_str().unwrap()));
        let expected = [
            ["guessed-header", "class/ada/../common/shapes.h"],
            ["guessed-source", "class/ada/../common/shapes.c"],
        ];
        assert_eq!(Vec::from_iter(notes), expected);
    }

    fs::rename(desk.path("class/common"), desk.path("class/cy")).unwrap();
    desk.write("report.json", "stale");
    assert_refuses(&mut desk.run(&["--report", "report.json", "class/ada"]), 125, &["another program"]);
    assert!(fs::read_to_string(desk.path("report.json")).unwrap().contains("glassic-report"));
}

#[test]
fn code_for_all_is_found_with_its_own_tests_beside_it() {
    let layouts: [&[_]; 2] = [
        &[("class/ada/shapes.h", HEADER), ("class/common/shapes.c", SHAPES)],
        &[("engine/shapes.h", HEADER), ("engine/shapes.c", SHAPES), ("engine/test/main.c", MAIN)],
    ];
    for files in layouts {
        assert_prints(&mut class(files).run(&["class/ada"]), "4");
    }
}

#[test]
fn cache_notices_a_header_in_another_case() {
    let desk = class(&[("class/common/shapes.h", "#define sides() 3")]);
    assert_prints(&mut desk.run(&["class/ada"]), "3");
    desk.write("class/ada/Shapes.H", "#define sides() 4");
    assert_prints(&mut desk.run(&["class/ada"]), "4");
}

#[test]
fn cache_notices_a_source_that_would_now_be_preferred() {
    let desk = Desk::with(&[("main.c", MAIN), ("shapes.h", HEADER), ("old.c", &SHAPES.replace('4', "3"))]);
    desk.write("shapes.c", "");
    assert_prints(&mut desk.run(&["main.c"]), "3");
    desk.write("shapes.c", SHAPES);
    assert_prints(&mut desk.run(&["main.c"]), "4");

    let desk = class(&[("kit/api/shapes.h", HEADER), ("kit/code/old.c", &SHAPES.replace('4', "3"))]);
    assert_prints(&mut desk.run(&["class/ada"]), "3");
    desk.write("kit/new/shapes.c", SHAPES);
    assert_prints(&mut desk.run(&["class/ada"]), "4");
}

#[test]
fn manuals_recipe_keeps_submissions_apart() {
    let main = "#include <GL/glut.h>\n#include \"shapes.h\"\n\
        static void display(void) { glClear(GL_COLOR_BUFFER_BIT); draw(); glFlush(); }\n\
        int main(void) { glutCreateWindow(\"\"); glutDisplayFunc(display); glutMainLoop(); }";
    let reading = "#include <GL/glut.h>\n#include <stdio.h>\nvoid draw(void) { float s;\n\
        fscanf(fopen(\"size.txt\", \"r\"), \"%f\", &s); glRectf(-s, -s, s, s); fputs(\"1\", fopen(\"size.txt\", \"w\")); }";
    let writer = "#include <stdio.h>\nint main(void) { fputs(\"0.1\", fopen(\"size.txt\", \"w\")); fputs(\"0.1\", fopen(\"../size.txt\", \"w\")); }";
    let script = MANUAL.split_once("#!/bin/sh").unwrap().1.split_once("```").unwrap().0;
    let desk = Desk::with(&[
        (".git/HEAD", ""),
        ("grade", script),
        ("common/shapes.h", "void draw(void);"),
        ("solution/main.c", main),
        (
            "solution/shapes.c",
            "#include <GL/glut.h>\n#include \"shapes.h\"\nvoid draw(void) { glRectf(-.5, -.5, .5, .5); }",
        ),
        ("submissions/unfinished/main.c", main),
        ("submissions/writer/main.c", writer),
        ("submissions/right one/main.c", main),
        ("submissions/right one/shapes.c", reading),
        ("submissions/right one/size.txt", "0.5"),
    ]);
    succeed(&mut desk.run(&["--headless", "--frames", "60", "--screenshot", "expected.png", "solution"]));
    let folder = std::path::Path::new(GLASSIC).parent().unwrap().display();
    let path = format!("{folder}:{}", std::env::var("PATH").unwrap());
    for (name, passes) in [("unfinished", false), ("right one", true), ("writer", false), ("right one", true)]
    {
        let output = desk
            .command("sh", &["grade", &format!("submissions/{name}")])
            .env("PATH", &path)
            .output()
            .unwrap();
        let log = fs::read_to_string(desk.path(format!("results/{name}/log"))).unwrap();
        assert_eq!(output.status.success(), passes, "{name}: {log}");
    }
    assert!(!desk.path("size.txt").exists());
    assert_eq!(fs::read_dir(&desk.temporary).unwrap().count(), 0);
}
