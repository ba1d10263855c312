//! A correction keeps the meaning that the program had, and one that could hide a mistake is always shown.

use crate::desk::*;

/// Runs it under each compiler. Returns what is said on a run from the cache.
#[track_caller]
fn assert_prints_and_say(source: &str, expected: &str) -> String {
    let desk = Desk::with(&[("lab.cpp", &format!("#include <stdio.h>\n{source}"))]);
    desk.assert_program_prints("lab.cpp", expected);
    stderr(&succeed(desk.run(&["lab.cpp"]).envs(COMPILERS[0])))
}

#[test]
fn counter_after_its_loop_is_that_of_the_last_loop_in_scope() {
    let source = r#"int n = 100, k = 50;
        #define CURRENT values[m]
        int main() {
            int values[] = {0, 10, 20, 30};
            for (int i = 0, n = 3; i < n; i++) {}
            printf("%d %d %d|", i, n, ::n);
            for (int i = 0; i < 4; i++) if (values[i] == 20) break; else continue;
            { for (int i = 7; i < 9; i++); printf("%d ", i); }
            printf("%d|", i);
            for (unsigned char *p = (unsigned char *)"ab"; *p; p++); printf("%c|", p[-1]);
            for (int m = 0; m < 1; m++);
            printf("%d|", CURRENT);
            if (i) for (int k = 0; k < 2; k++);
            switch (k) {
            case 50: for (int j(0); j < 5; j++); printf("%d %d", j, k); break;
            default: puts("none");
            }
        }"#;
    let said = assert_prints_and_say(source, "3 3 100|9 2|b|10|5 50");
    for (name, loop_line, use_line) in [("i", 6, 7), ("n", 6, 7), ("i", 8, 10), ("p", 11, 11), ("m", 12, 13)]
    {
        let start =
            format!("warning[counter-after-loop]: `{name}` is used after the loop at line {loop_line} ");
        let place = said.split(&start).nth(1).and_then(|rest| rest.lines().nth(1));
        assert_eq!(place, Some(&*format!("  --> lab.cpp:{use_line}")), "{said}");
    }
}

#[test]
fn loop_in_a_branch_that_is_left_out_spoils_nothing() {
    let source = "int main() {\n for (int i = 0; i < 2; i++);\n#ifdef DEBUG\n for (int j = 0; j < 2; j++);\n printf(\"%d\", j);\n\
        #endif\n printf(\"%d\", i);\n}";
    assert_prints_and_say(source, "2");
}

#[test]
fn counter_is_not_taken_for_a_function_of_the_library_and_a_goto_may_pass_its_loop() {
    let source = "#include <math.h>\nint main(int count, char **) {\n if (count > 1) goto end;\n for (int y0 = 0; y0 < 3; y0++);\n\
        printf(\"%d\", y0);\n end: puts(\"\");\n}";
    assert!(assert_prints_and_say(source, "3\n").contains("warning[counter-after-loop]: `y0`"));
}

#[test]
fn counter_in_a_header_is_the_same_in_a_source_that_has_a_global_of_its_name() {
    let desk = Desk::with(&[
        ("last.h", "static int last() { for (int i = 0; i < 3; i++); return i; }\nextern int i;"),
        (
            "main.cpp",
            "#include <stdio.h>\nint i = 100, other();\n#include \"last.h\"\nint main() { printf(\"%d %d\", last(), other()); }",
        ),
        ("other.cpp", "#include \"last.h\"\nint other() { return last(); }"),
    ]);
    assert_prints(&mut desk.run(&["."]), "3 3");
}

#[test]
fn temporary_changes_no_other_call_on_its_line() {
    let source = "int take(int &it) { return it; }\nint kind(int &) { return 1; }\nint kind(const int &) { return 2; }\n\
        int main(int count, char **) { printf(\"%d %d\", take(count + 2), kind(count + 1)); }";
    assert_prints_and_say(source, "3 2");
}

#[test]
fn valid_program_keeps_the_standards_scopes_and_gets_no_warning() {
    let source = "int i = 7;\nint main() { for (int i = 0; i < 2; i++); printf(\"%d\", i); }";
    assert_eq!(assert_prints_and_say(source, "7"), "");
}

#[test]
fn name_that_std_has_too_is_the_global_only_where_nothing_nearer_has_it() {
    let source = "#include <algorithm>\nusing namespace std;\n\
        int count = 1; int next(int step) { return count += step; }\n\
        int main() { ::next(count); { int count = 40; printf(\"%d \", count); } printf(\"%d\", count); }";
    let said = assert_prints_and_say(source, "40 2");
    assert!(
        said.starts_with("warning[ambiguous-name]: `count`") && said.contains("line 5)\n  --> lab.cpp:4"),
        "{said}"
    );
}

#[test]
fn missing_type_and_replaced_function_are_warned_of() {
    let source = "#include <math.h>\nconst PI = 3.14;\nint round(double) { return 7; }\nint main() { printf(\"%d %d\", PI, round(1.0)); }";
    let said = assert_prints_and_say(source, "3 7");
    for phrase in ["warning[missing-type]", "--> lab.cpp:3", "warning[replaced-function]", "--> lab.cpp:4"] {
        assert!(said.contains(phrase), "{said}");
    }
}

const VECTOR: [(&str, &str); 3] = [
    (
        "v.h",
        "struct V { float x; V(float x); V(V &other); virtual V operator+(V &o); V operator*(float k); float get();\n\
         friend V operator-(V &a, V &b); V &operator+=(V &o); bool operator==(V &o); bool operator==(const V &o); };\n\
         V operator/(V &a, V &b);",
    ),
    (
        "v.cpp",
        "#include \"v.h\"\nV::V(float x) : x(x) {}\nV::V(V &other) : x(other.get()) {}\nfloat V::get() { return x; }\n\
         V V::operator+(V &o) { return V(x + o.get()); }\nV V::operator*(float k) { return V(x * k); }\n\
         V operator-(V &a, V &b) { return V(a.x - b.x); }\nV operator/(V &a, V &b) { return V(a.x / b.x); }\n\
         V &V::operator+=(V &o) { x += o.x; return *this; }",
    ),
    (
        "main.cpp",
        "#include <stdio.h>\n#include \"v.h\"\n\
         int main() { V a(1); a += a + a * 2;\nV b = (a * 5 - a) / (a - V(2)); printf(\"%g %g\", a.x, b.x); }",
    ),
];

#[test]
fn operators_in_a_header_take_temporaries_however_their_own_source_was_compiled() {
    let desk = Desk::with(&VECTOR);
    desk.assert_program_prints(".", "4 8");
    assert!(stderr(&succeed(&mut desk.run(&["."]))).contains("warning[temporary-argument]"));
    for arguments in [["cc", "-c", "v.cpp"], ["cc", "-c", "main.cpp"], ["cc", "main.o", "v.o"]] {
        succeed(&mut desk.command(GLASSIC, &arguments));
    }
    assert_prints(&mut desk.command(desk.path("a.out"), &[]), "4 8");
}

#[test]
fn function_that_only_one_source_has_to_rename_is_the_same_in_the_others() {
    let (caller, callee) =
        ("int main(void) { printf(\"%d\", round(1)); }", "int round(double x) { return 7; }");
    for (extension, [in_caller, in_callee]) in
        [("c", ["", "#include <math.h>"]), ("cpp", ["#include <math.h>", ""])]
    {
        let desk = Desk::with(&[
            ("tools.h", "int round(double x);"),
            (
                &format!("main.{extension}"),
                &format!("{in_caller}\n#include <stdio.h>\n#include \"tools.h\"\n{caller}"),
            ),
            (&format!("tools.{extension}"), &format!("{in_callee}\n#include \"tools.h\"\n{callee}")),
        ]);
        desk.assert_program_prints(".", "7");
    }
}

#[test]
fn byte_and_boolean_are_those_of_windows_h() {
    let source = "#include <cstddef>\nusing namespace std;\n#include <windows.h>\n\
        int main() { unsigned char *row = (byte *)calloc(4, 1); boolean dirty = 258; printf(\"%d %d\", row[0], dirty); }";
    assert_prints_and_say(source, "0 2");
    let own = "#include <windows.h>\ntypedef int boolean;\nint main() { char byte = 1; printf(\"%zu\", sizeof(boolean) + byte); }";
    assert_prints_and_say(own, "5");
}

#[test]
fn glews_functions_can_be_assigned() {
    let source = "#include <GL/glew.h>\nstatic void own(GLenum it) { printf(\"%u\", it); }\n\
        int main() { if (!glBindFragDataLocation) glBindFragDataLocation = glBindFragDataLocationEXT;\n\
        glBlendEquation = own; glBlendEquation(7); }";
    assert_prints_and_say(source, "7");
}

#[test]
fn newer_compilers_and_other_processors_give_the_same_program() {
    let source = "#include <cstdio>\nint main() { std::uint16_t big = 65535; char step = -1; printf(\"%d %d %ld\", big, step, __cplusplus); }";
    // A compiler whose own standard is C++20, as that of gcc 16 is, and whose `char` is unsigned, as on aarch64.
    let desk =
        Desk::with(&[("lab.cpp", source), ("next-c++", "exec $REAL -std=gnu++20 -funsigned-char \"$@\"")]);
    for [_, (_, real)] in COMPILERS {
        let mut command = desk.run(&["lab.cpp"]);
        assert_prints(command.env("CXX", format!("env REAL={real} sh next-c++")), "65535 -1 201703");
    }
}
