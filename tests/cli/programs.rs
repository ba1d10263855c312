//! Which files make up a program.

use crate::desk::*;

const ONE: &str = "#include <stdio.h>\nint shared(void);\nint main(void) { printf(\"one %d\", shared()); }";

fn labs() -> Desk {
    Desk::with(&[
        ("labs/lab1.c", ONE),
        ("labs/lab2.c", HELLO),
        ("labs/shared.c", "int shared(void) { return 7; }\n#ifdef TEST\nint main(void) {}\n#endif"),
        ("labs/sketch.c", "// int main(void) {}\n#if 0\nint main(void) {}\n#endif\nnot C"),
    ])
}

#[test]
fn several_mains_are_listed() {
    let phrases = ["2 programs", "1  labs/lab1.c", "2  labs/lab2.c", "name the one"];
    assert_refuses(&mut labs().run(&["labs"]), 125, &phrases);
}

#[test]
fn terminal_asks_which_program_to_run() {
    let shown = labs().run_on_terminal("labs", "9\n1\n");
    assert!(shown.matches("Which one (1 to 2)?").count() == 2 && shown.ends_with("one 7"), "{shown}");
}

#[test]
fn file_with_main_brings_only_the_files_that_it_needs() {
    let output = succeed(&mut labs().run(&["labs/lab1.c"]));
    assert_eq!(output.stdout, b"one 7");
    assert_eq!(stderr(&output), "glassic: note: adding labs/shared.c, which defines shared\n");
}

#[test]
fn classes_are_found_beside_their_headers_and_in_turn() {
    let main = "#include <cstdio>\n#include \"include/Shape.h\"\n\
        int main() { Shape shape; printf(\"%d\", shape.sides() + Shape::count); }";
    let header = "struct Shape { Shape(); virtual ~Shape(); virtual int sides(); static int count; int n; };";
    let shape = "#include \"../include/shape.h\"\nnamespace maths { extern int four; }\nint Shape::count = 10;\n\
        Shape::Shape() : n(maths::four) {}\nShape::~Shape() {}\nint Shape::sides() { return n; }";
    let desk = Desk::with(&[
        ("main.cpp", main),
        ("include/Shape.h", header),
        ("src/Shape.cpp", shape),
        ("src/Old shape.cpp", "#error a rival\nShape::Shape() {}"),
        ("src/numbers.cpp", "namespace maths { int four = 4; }"),
    ]);
    desk.assert_program_prints("main.cpp", "14");
}

#[test]
fn c_file_that_cpp_calls_without_extern_c_is_cpp() {
    let desk = Desk::with(&[("lab.cpp", ONE), ("shared.c", "int shared(void) { return 2; }")]);
    assert_prints(&mut desk.run(&["lab.cpp"]), "one 2");
}

#[test]
fn shared_code_is_found_anywhere_in_a_repository_unless_it_is_ambiguous() {
    let desk = Desk::with(&[
        ("course/week 3/lab/lab.c", &format!("#include <Tools.h>\n{ONE}")),
        ("course/kit/api/tools.h", "int shared(void);"),
        ("course/kit/code/any.c", "#include \"tools.h\"\nint shared(void) { return 5; }"),
        ("course/week 1/unrelated.c", "int shared(void) { return 6; }"),
    ]);
    let mut command = desk.run(&["course/week 3/lab"]);
    assert_refuses(&mut command, 125, &["put Tools.h beside"]);

    desk.write("course/.git/HEAD", "");
    let output = succeed(&mut command);
    assert_eq!(output.stdout, b"one 5");
    assert!(
        stderr(&output).contains("kit/api/tools.h for <Tools.h>") && stderr(&output).contains("code/any.c")
    );

    desk.write("course/old/tools.h", "long shared(void);");
    assert_refuses(&mut desk.run(&["./course/week 3/lab"]), 125, &["put Tools.h beside"]);
}

#[test]
fn nearest_definition_wins_and_equal_rivals_are_left_to_the_user() {
    let desk = labs();
    desk.write("labs/lab1.c", format!("#include \"../kit/kit.h\"\n{ONE}"));
    desk.write("kit/kit.h", "");
    desk.write("kit/farther.c", "int shared(void) { return 9; }");
    assert_prints(&mut desk.run(&["labs/lab1.c"]), "one 7");

    desk.write("labs/rival.c", "int shared(void) { return 8; }");
    assert_refuses(&mut desk.run(&["./labs/lab1.c"]), 125, &["shared", "name all of"]);
    assert_prints(&mut desk.run(&["labs/lab1.c", "labs/rival.c"]), "one 8");
}

#[test]
fn included_source_is_not_compiled_again() {
    let desk = Desk::with(&[
        ("main.c", &format!("#include \"Part.c\"\n{ONE}")),
        ("part.c", "int shared(void) { return 1; }"),
    ]);
    assert_prints(&mut desk.run(&["."]), "one 1");
}

#[test]
fn build_saves_the_program_but_never_over_another_kind_of_file() {
    let desk = labs();
    for (source, printed) in [("labs/lab1.c", "one 7"), ("labs/lab2.c", "hello\n")] {
        succeed(&mut desk.command(GLASSIC, &["build", source, "-o", "lab"]));
        assert_prints(&mut desk.command(desk.path("lab"), &[]), printed);
    }
    assert_refuses(
        &mut desk.command(GLASSIC, &["build", "-o", "labs/lab1.c", "labs/lab2.c"]),
        1,
        &["not a program"],
    );
    desk.assert_nothing_is_left_beside(2);
}
