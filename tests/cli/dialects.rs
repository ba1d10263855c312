//! C and C++ that older or other compilers accepted.

use crate::desk::*;

#[test]
fn main_may_be_void_or_have_no_type() {
    for main in ["void main(GLvoid)", "void\nmain(int argc, char **argv)", "main()"] {
        let body = "{ if (puts(\"in\") > 0) return; puts(\"past\"); }";
        for name in ["lab.c", "lab.cpp"] {
            assert_source_prints(
                name,
                &format!("#include <stdio.h>\n#include <GL/gl.h>\n{main} {body}"),
                "in\n",
            );
        }
    }
}

#[test]
fn only_the_returns_of_main_itself_change() {
    let source = "#include <cstdio>\nstruct Game { void main() { return; } };\n\
        void main() { auto say = [](int n) { if (n) return; puts(\"said\"); }; say(0); Game().main(); return; }";
    assert_source_prints("lab.cpp", source, "said\n");
}

#[test]
fn c_may_be_from_before_the_standard() {
    let source = r#"static count = 2;
        inline int square(int n) { return n * n; }
        twice(n) { return 2 * n; }
        nothing() { return; }
        main(argc, argv) char **argv; {
            int *wrong = "text", address = wrong;
            bool is_fine = true;
            printf("%d %d %g %d", twice(count), later(square(3)), atof("1.5"), is_fine);
            exit(0);
        }
        later(n) { return n + 1; }"#;
    assert_source_prints("lab.c", source, "4 10 1.5 1");
}

#[test]
fn cpp_may_be_as_visual_cpp_6_took_it() {
    let source = r#"#include <iostream.h>
        const SIDES = 4;
        struct Shape { int Shape::sides() { return SIDES; } };
        int forgets_to_return() {}
        void main() {
            register int sum = 0;
            char *name = "sum";
            float parts[] = {sum, 0.1};
            for (int i = 0; i < 3; i++) sum += i;
            for (i = i; i < 5; i++) sum += 10;
            forgets_to_return();
            cout << name << sum + Shape().sides() << strlen(name) << max(1, 2.5) << endl;
            exit(0);
        }"#;
    assert_source_prints("lab.cpp", source, "sum2732.5\n");
}

#[test]
fn a_stream_with_nocreate_opens_only_what_exists() {
    let source = r#"#include <fstream.h>
        void main() {
            ifstream own("lab.cpp", ios::in | ios::nocreate);
            ofstream absent("absent.txt", ios::out | ios::nocreate);
            cout << own.is_open() << absent.is_open();
        }"#;
    assert_source_prints("lab.cpp", source, "10");
}

#[test]
fn a_c_file_is_cpp_if_its_header_is_unless_that_serves_both() {
    let cpp_only = "class Shape { public: int sides; };\n";
    let source = "#include <stdio.h>\n#include \"shape.h\"\nint main() { printf(\"%d\", (int)sizeof 'a'); }";
    Desk::with(&[("lab.c", source), ("shape.h", cpp_only)]).assert_program_prints("lab.c", "1");
    let for_both = format!("#ifdef __cplusplus\n{cpp_only}#endif\n");
    Desk::with(&[("lab.c", source), ("shape.h", &for_both)]).assert_program_prints("lab.c", "4");
}

#[test]
fn references_take_temporaries_as_in_msvc() {
    let source = r#"#include <cstdio>
        static enum Axis { X, Y };
        struct Point {
            int x;
            Point(int x) : x(x) {}
            Point(Point &other) : x(other.x) {}
            Point operator+(Point &other) { return Point(x + other.x); }
        };
        int take(Point &point, int &count) { return count += point.x++; }
        int main() {
            Point a(1), b(20);
            int count = Y;
            take(Point(300), count);
            Point c = a + (a + b);
            printf("%d", count + c.x);
        }"#;
    assert_source_prints("lab.cpp", source, "323");
}

#[test]
fn globals_may_be_named_like_libcs() {
    let main = r#"#include <math.h>
        #include <stdio.h>
        #include <stdlib.h>
        #include <string.h>
        #include <time.h>
        struct Line { int x1, y1; } line = {0, 5};
        float x1, y1 = 1, y0 = 2;
        int time = 3, index[1] = {4};
        const double M_PI = 3;
        int round(float value) { return 7; }
        void random(void) {}
        float other(void);
        int main(void) { printf("%g %d %d %g", y1 + y0 + time + *index + line.y1, round(1), (int)M_PI, other()); }"#;
    let other = "extern float y1;\nfloat other(void) { return y1; }";
    for extension in ["c", "cpp"] {
        let desk = Desk::with(&[(&format!("a.{extension}"), main), (&format!("b.{extension}"), other)]);
        desk.assert_program_prints(".", "15 7 3 1");
    }
}

#[test]
fn global_named_like_libcs_is_one_variable_even_where_a_member_has_its_name() {
    let main = r#"#include <cstdio>
        bool pause; float step[1] = {2};
        namespace game { int sync = 3; }
        float other();
        int main() { float sum = other(); printf("%g %d", sum, pause); }"#;
    let other = r#"extern bool pause; extern float step[];
        namespace game { extern int sync; }
        struct Music { float step; Music(float it) : step(it) {} void pause() { ::pause = true; } };
        float other() { Music music(step[0]); music.pause(); return music.step + game::sync; }"#;
    Desk::with(&[("a.cpp", main), ("b.cpp", other)]).assert_program_prints(".", "5 1");
}

#[test]
fn c_may_use_the_word_class_and_a_systems_member_that_is_named_like_its_global() {
    let source = r#"#include <stdio.h>
        #include <sys/timeb.h>
        float time;
        void show(int class) { printf("%d %g", class, time); }
        int main(void) { struct timeb moment = {7}; time = moment.time + sizeof 'a'; show(1); }"#;
    assert_source_prints("lab.c", source, "1 11");
}

#[test]
fn programs_functions_do_not_replace_libcs_inside_the_library() {
    let source = r#"#include <GL/glut.h>
        int puts(const char *);
        void write(void) { abort(); }
        void read(void) { abort(); }
        void close(void) { abort(); }
        void display(void) { puts("drawn"); }
        int main(void) { glutCreateWindow(""); glutDisplayFunc(display); glutMainLoop(); }"#;
    assert_source_prints("lab.c", source, "drawn\n");
}

#[test]
fn globals_may_be_named_like_those_of_std() {
    let source = r#"#include <algorithm>
        #include <iostream>
        #include <vector>
        using namespace std;
        typedef unsigned char byte;
        int size = 2, count = 3, left = 4;
        int main() {
            vector<byte> row(size, 1);
            cout << row.size() << count << std::count(row.begin(), row.end(), 1) << (true ? left :size);
        }"#;
    assert_source_prints("lab.cpp", source, "2324");
}

#[test]
fn gl_needs_no_header_that_this_systems_branch_lacks() {
    let source = r#"#ifdef _WIN32
        #include <GL/glut.h>
        #endif
        #include <stdio.h>
        int main(void) {
            GLfloat position[4];
            glutCreateWindow("");
            glWindowPos2f(3, 4);
            glGetFloatv(GL_CURRENT_RASTER_POSITION, position);
            printf("%g %d", position[1], glutBitmapHeight(GLUT_BITMAP_9_BY_15));
        }"#;
    assert_source_prints("lab.c", source, "4 16");
    assert_source_prints("lab.cpp", source, "4 16");
}

#[test]
fn fonts_may_be_kept_in_an_int() {
    let source = r#"#include <GL/glut.h>
        #include <stdio.h>
        int font = (int)GLUT_BITMAP_8_BY_13;
        int main(void) {
            glutCreateWindow("");
            switch (font) { case GLUT_BITMAP_8_BY_13: printf("%d ", glutBitmapWidth((void *)(long)font, 'a')); }
            printf("%d", glutBitmapWidth(GLUT_BITMAP_9_BY_15, 'a'));
        }"#;
    assert_source_prints("lab.c", source, "8 9");
    assert_source_prints("lab.cpp", source, "8 9");
}

#[test]
fn standard_that_the_source_needs_is_found() {
    let old =
        "#include <cstdio>\nint main() { char *none = false; int constexpr = 1; printf(\"%d\", constexpr); }";
    assert_source_prints("old.cpp", old, "1");
    let new = "#include <cstdio>\n#include <numbers>\nint main() { printf(\"%.2f\", std::numbers::pi); }";
    assert_source_prints("new.cpp", new, "3.14");
}

#[test]
fn language_follows_the_extension_unless_the_text_is_cpp() {
    let body = "#include <stdio.h>\nint main(void) { printf(\"%d\", (int)sizeof 'a'); }";
    assert_source_prints("LAB.C", body, "1");
    assert_source_prints("LAB.CPP", body, "1");
    assert_source_prints("lab.c", &format!("#include <vector>\n{body}"), "1");
}

#[test]
fn capital_c_from_dos_is_c_if_it_does_not_build_as_cpp() {
    let main = "#include <stdio.h>\nint part(void);\nint main(void) { printf(\"%d\", part()); }";
    let desk =
        Desk::with(&[("LAB.C", main), ("part.c", "int part(void) { return 2; }"), ("old/OLD.C", "int new;")]);
    let output = succeed(&mut desk.run(&["."]));
    assert!(output.stdout == b"2" && stderr(&output).contains("LAB.C as C"), "{}", stderr(&output));
    succeed(&mut desk.command(GLASSIC, &["cc", "-c", "old/OLD.C"]));
}

#[test]
fn function_that_glassic_lacks_is_named() {
    let source = "#include <GL/gl.h>\nint main(void) { glDrawTeapot(); }";
    let desk = Desk::with(&[("lab.c", source), ("lab.cpp", source)]);
    for name in ["lab.c", "lab.cpp"] {
        assert_refuses(&mut desk.run(&[name]), 125, &[&format!("{name}:2"), "glassic has no `glDrawTeapot`"]);
    }
}

#[test]
fn clang_takes_the_conversions_and_declarations_that_gcc_forgives() {
    let source = r#"
        #include <GL/freeglut.h>
        #include <cmath>
        #include <cstdio>
        #include <cstdlib>
        #include <string>
        enum Colour { RED, BLUE };
        struct Label { static const float SIZE = 1.5f; char *text; Label(char *it) { text = it; } void set(char *it) { text = it; } };
        constexpr double ROOT = sqrt(4.0);
        void key(char, int, int) {}
        void paint(Colour colour = RED, const char *after = "\o\N");
        void paint(Colour colour = RED, const char *after = "\o\N") { printf("%d%s ", colour, after); }
        char *first(const char *text) { return text; }
        int main(int count, char **) {
            if (count > 1) glutKeyboardFunc(key), glutBitmapString(GLUT_BITMAP_8_BY_13, "text"), gluTessCallback(0, GLU_BEGIN, glBegin);
            std::string word = "word";
            int one = 1; float *values = malloc(4); values = realloc(values, 8); GLubyte *bytes = first("a");
            Label label(word.c_str()); label.set(word.c_str() + one);
            Colour colour = 0; paint(colour); colour = one; paint(one);
            int zeros[count + 1] = {0};
            printf("%c %s %g %g %d\n", *bytes, label.text, Label::SIZE, ROOT, zeros[count]);
        }"#;
    assert_source_prints("lab.cpp", source, "0oN 1oN a ord 1.5 2 0\n");

    let mistake = "void draw(float *);\nint main() { double point[3]; draw(point); }";
    for compilers in COMPILERS {
        assert_refuses(
            Desk::with(&[("lab.cpp", mistake)]).run(&["lab.cpp"]).envs(compilers),
            125,
            &["lab.cpp:2", "did not compile"],
        );
    }
}

#[test]
fn void_function_of_c_may_be_called_before_it_is_declared() {
    let source = "int main(void) { greet(); gluLookAt(); }\nvoid greet() { puts(\"hello\"); }\nint gluLookAt() { return 0; }";
    assert_source_prints("lab.c", source, "hello\n");
}
