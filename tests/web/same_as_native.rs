//! A page computes what `glassic run` does, though its compiler, its C library and its sizes are others.

use crate::desk::*;
use crate::pages::console_of;

#[test]
fn old_c_may_disagree_with_its_definitions_and_share_variables() {
    let main = r#"
        #include <stdio.h>
        int count; int table[2]; float time;
        extern int usleep(), glutInitDisplayMode(), srand();
        int (*later)(); int sum();
        main() {
            greet(1, 2, 3); early(); glutInitDisplayMode(0); srand(7);
            later = sum;
            printf("%d %d %d %d %g\n", count, table[1], later(2, 3), rand(), time);
            write("mine"); gluLookAt(4);
            return 0;
        }
        void early() { puts("early"); }"#;
    let parts = r#"
        int count = 5; int table[100000]; float time; int printf(const char *, ...);
        void greet(a, b) { printf("%d %d\n", a, b); table[1] = table[99999] = 9; time = 2; }
        int sum(int a, int b) { return a + b; }
        void write(char *text) { printf("%s\n", text); }
        void gluLookAt(int one) { printf("%d\n", one); }"#;
    let said = Desk::with(&[("main.c", main), ("parts.c", parts)]).assert_page_prints_as_native("main.c");
    assert!(said.contains("adding parts.c") && !said.contains("wasm-ld"), "{said}");
}

#[test]
fn cpp_has_the_habits_of_gcc_and_of_linux() {
    let main = r#"
        #include <bits/stdc++.h>
        #include <glm/glm.hpp>
        using namespace std;
        int draw(int sides);
        int forgets() { cout << "no return\n"; }
        int main() {
        #if defined __linux__ && !defined __EMSCRIPTEN__
            cout << "Linux\n";
        #endif
            vector<int> one(1, 4);
            random_shuffle(one.begin(), one.end());
            forgets(); draw(one[0]);
            try { throw runtime_error("caught"); } catch (exception &error) { cout << error.what() << '\n'; }
            for (unsigned seed : {1u, 0u, 42u, 4000000000u}) { cout << rand() << ' ' << random() << '\n'; srand(seed); }
            cout << rand() << ' ' << RAND_MAX << ' ' << drand48() << ' ' << __gcd(12, 18) << ' ' << glm::mat4()[1][1] << endl;
        }"#;
    let parts = "#include <cstdio>\nvoid draw(int sides) { printf(\"%d\\n\", sides); }";
    Desk::with(&[("main.cpp", main), ("parts.cpp", parts)]).assert_page_prints_as_native("main.cpp");
}

#[test]
fn function_named_like_the_systems_is_the_programs_in_every_source() {
    let main = "#include <math.h>\n#include <stdio.h>\nint round(float);\nint main(void) { printf(\"%d\\n\", round(2)); }";
    let desk = Desk::with(&[("main.c", main), ("parts.c", "int round(float it) { return it + 10; }")]);
    desk.assert_page_prints_as_native("main.c");
}

#[test]
fn long_has_the_8_bytes_of_linux() {
    let source = r#"
        #include <limits.h>
        #include <stdio.h>
        #include <stdlib.h>
        int main(void) {
            unsigned long seed = 12345; long int read; size_t size[2] = {0, 7};
            for (int i = 0; i < 3; i++) seed = seed * 16807 % 2147483647;
            sscanf("5000000000 3", "%ld %lu", &read, &size[0]);
            printf("%lu %ld %lu %lu %d\n", seed, read, size[0], size[1], 8);
            printf("%ld %ld %lu %ld\n", 1L << 40, LONG_MAX, sizeof(long), labs(atol("-6000000000")));
        }"#;
    assert_eq!(Desk::with(&[("lab.c", source)]).assert_page_prints_as_native("lab.c"), "");
}

#[test]
fn long_that_is_read_from_a_file_or_given_to_the_system_has_4_bytes_and_a_warning() {
    let reads = "#include <stdio.h>\nint main(void) { long width = -1;\nfread(&width, 4, 1, fopen(\"a.raw\", \"rb\")); printf(\"%lx\\n\", width); }";
    let compares = "#include <algorithm>\n#include <cstdio>\nint main() { printf(\"%lx\\n\", std::max(sizeof(int), 0x34333231UL)); }";
    let desk = Desk::with(&[("reads.c", reads), ("compares.cpp", compares), ("a.raw", "1234")]);
    for source in ["reads.c", "compares.cpp"] {
        let said = stderr(&succeed(&mut desk.build_for_web("lab.html", &[source])));
        assert!(said.contains("warning[narrow-long]") && said.contains(&format!("--> {source}:3")), "{said}");
        assert_eq!(console_of(&desk.path("lab.html")), "34333231\n");
    }
}

#[test]
fn program_for_windows_has_its_values_its_text_files_and_its_names() {
    let source = r#"
        #include <windows.h>
        #include <gl\glut.h>
        #include <fstream>
        #include <string>
        #include <time.h>
        void main() {
            char line[20]; long now; time(&now);
            std::string first;
            std::ifstream levels("Data\\LEVELS.txt");
            getline(levels, first);
            FILE *both = fopen("C:\\lab\\data\\levels.txt", "r+"), *binary = fopen("data/raw.bin", "rb");
            fgets(line, sizeof line, both);
            Sleep(1); system("color 0A");
            sprintf_s(line + 4, 10, "%d", (int)fread(line + 15, 1, 5, binary));
            for (int i = 0; i < 2; i++) printf("%d ", rand());
            printf("%d %d %d %s %s %d\n", RAND_MAX, (int)sizeof(long), (int)CLOCKS_PER_SEC, strupr(&first[0]), line, now > 0);
        }"#;
    let desk =
        Desk::with(&[("lab.cpp", source), ("data/levels.txt", "one\r\ntwo\r\n"), ("data/raw.bin", "a\r\n")]);
    desk.assert_page_prints_as_native("lab.cpp");
}

#[test]
fn stack_and_globals_are_as_large_as_on_linux() {
    let source = r#"
        #include <stdio.h>
        #include <string.h>
        char is_filled[300][300], huge[100000000];
        static int fill(int x, int y) {
            if (x < 0 || y < 0 || x >= 300 || y >= 300 || is_filled[x][y]) return 0;
            is_filled[x][y] = 1;
            return 1 + fill(x + 1, y) + fill(x - 1, y) + fill(x, y + 1) + fill(x, y - 1);
        }
        int is_odd(int);
        int is_even(int n) { return n == 0 || is_odd(n - 1); }
        int is_odd(int n) { return n != 0 && is_even(n - 1); }
        void fall(int levels, double speed) { if (levels) fall(levels - 1, speed + 0.5); else throw speed; }
        int on_stack() { char large[6000000]; memset(large, 1, sizeof large); return large[5999999] + huge[99999999]; }
        int main() {
            printf("%d %d %d\n", fill(0, 0), on_stack(), is_even(100000));
            try { fall(50000, 0); } catch (double speed) { printf("%g\n", speed); }
        }"#;
    Desk::with(&[("lab.cpp", source)]).assert_page_prints_as_native("lab.cpp");
}
