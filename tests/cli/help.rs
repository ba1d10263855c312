//! The help after a failed build is true.

use crate::desk::*;

#[track_caller]
fn assert_help(files: &[(&str, &str)], expected: &str) {
    for compilers in COMPILERS {
        let output = Desk::with(files).run(&["."]).envs(compilers).output().unwrap();
        let said = stderr(&output);
        assert_eq!(output.status.code(), Some(125), "{said}");
        assert!(said.rsplit_once("  help: ").unwrap().1.starts_with(expected), "{said}");
    }
}

#[test]
fn function_that_glassic_has_is_never_called_missing() {
    let call = "#include <GL/glut.h>\nint main(void) { gluPerspective(60, 1, 9); }";
    let after_an_error =
        "#include <GL/glut.h>\nint main(void) { glDrawHouse(); typo; }\nvoid glDrawHouse(void);";
    for (name, source) in [("lab.c", call), ("lab.cpp", call), ("lab.c", after_an_error)] {
        assert_help(&[(name, source)], "mend the first error");
    }
}

#[test]
fn link_failure_names_its_own_cause() {
    let main = "void print(void) {}\nint main(void) {}";
    assert_help(&[("main.c", main), ("print.c", "void print(void) {}")], "`print` is defined more than once");
    let mixed = [("main.cpp", "void print();\nint main() { print(); }"), ("print.c", "void print(void) {}")];
    assert_help(&mixed, "print.c defines `print` in C");
    assert_help(&[("lab.c", "int part;")], "no source defines `main`");
    assert_help(&[("lab.cpp", "void draw(int);\nint main() { draw(1); }")], "no source defines `draw(int)`");
}

#[test]
fn function_that_is_only_named_like_a_librarys_does_not_call_for_that_library() {
    let desk = Desk::with(&[("lab.c", "void aiMove(void);\nint main(void) { aiMove(); }")]);
    desk.write("cc", "case \"$*\" in *-lassimp*) exec ld -nostdlib -lassimp;; esac\nexec cc \"$@\"");
    assert_refuses(desk.run(&["lab.c"]).env("CC", "sh cc"), 125, &["help: no source defines `aiMove`"]);
}

#[test]
fn installed_library_is_not_called_absent() {
    assert_help(
        &[("lab.cpp", "#include <glm/gtx/absent.hpp>")],
        "the installed glm has no glm/gtx/absent.hpp",
    );
}
