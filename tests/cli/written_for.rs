//! Which system a program is taken to be written for, and the values that it gets.
//!
//! The expected values are those that Microsoft documents for its C library.

use std::fs;
use std::io::Write;
use std::process::Stdio;

use crate::desk::*;

const SHOW_MAX: &str =
    "\n#include <stdio.h>\n#include <stdlib.h>\nint main(void) { printf(\"%d\", RAND_MAX); }\n";
const WINDOWS: &str = "32767";
const LINUX: &str = "2147483647";

/// What `glassic cc -E` makes of `RAND_MAX` in `lab.c`, which is quicker to learn than by running it.
fn is_for_windows(files: &[(&str, &str)]) -> bool {
    let desk = Desk::with(files);
    desk.write(
        "lab/lab.c",
        format!("{}{SHOW_MAX}", fs::read_to_string(desk.path("lab/lab.c")).unwrap_or_default()),
    );
    let text = succeed(&mut desk.command(GLASSIC, &["cc", "-E", "lab/lab.c"])).stdout;
    !String::from_utf8_lossy(&text).rsplit_once("main").unwrap().1.contains(LINUX)
}

#[test]
fn only_what_cannot_be_compiled_on_linux_counts_for_windows() {
    let cases = [
        ("#include <Windows.h>", true),
        ("#include <gl\\glut.h>", true),
        ("#include <conio.h>", true),
        ("#include \"guarded.h\"", true),
        ("#ifdef __APPLE__\n#else\n#include <windows.h>\n#endif", true),
        ("#pragma comment(lib, \"glut32.lib\")", true),
        ("", false),
        ("#ifdef _WIN32\n#include <windows.h>\n#endif\n#pragma comment(lib, \"glut32.lib\")", false),
        ("#ifdef _WIN32\n#include \"guarded.h\"\n#endif", false),
        ("// #include <windows.h>\n#if 0\n#include <conio.h>\n#endif", false),
        ("#include \"conio.h\"", false),
        ("#include <GLUT/glut.h>", false),
    ];
    let guarded = ("lab/guarded.h", "#ifndef GUARDED_H\n#define GUARDED_H\n#include <windows.h>\n#endif");
    for (head, expected) in cases {
        assert_eq!(is_for_windows(&[("lab/lab.c", head), guarded, ("lab/conio.h", "")]), expected, "{head}");
    }
}

#[test]
fn project_file_counts_if_it_is_this_programs_and_the_program_is_not_portable() {
    let project = ("lab/lab.vcxproj", r#"<ClCompile Include="Lab.c" />"#);
    let cases: [(&[_], _); 10] = [
        (&[("lab/Makefile", "lab: lab.c\n\tgcc lab.c -lfreeglut -lopengl32\n")], true),
        (&[project, ("lab/CMakeLists.txt", "find_package(OpenGL)\nlink_libraries(opengl32)")], true),
        (&[project], true),
        (&[("all.dsp", "SOURCE=.\\lab\\lab.c\r\n")], true),
        (&[("lab/lab.cbp", r#"<Add library="glut32" /><Unit filename="lab.c" />"#)], true),
        (&[("lab/lab.cbp", r#"<Add library="glut" /><Unit filename="lab.c" />"#)], false),
        (&[("lab/other.vcxproj", r#"<ClCompile Include="other.cpp" />"#)], false),
        (&[("all.vcxproj", r#"<ClCompile Include="lab.c" />"#)], false),
        (&[project, ("lab/Makefile", "lab: lab.c\n\tcc lab.c -lglut -lGL\n")], false),
        (&[project, ("lab/lab.c", "#ifdef _WIN32\n#include <windows.h>\n#endif")], false),
    ];
    for (files, expected) in cases {
        assert_eq!(is_for_windows(files), expected, "{files:?}");
    }
}

#[test]
fn decision_is_said_in_one_line_on_every_run_and_can_be_overridden() {
    let desk = Desk::with(&[("lab.c", &format!("#include <windows.h>{SHOW_MAX}")), ("plain.c", SHOW_MAX)]);
    for _ in 0..2 {
        let output = succeed(&mut desk.run(&["lab.c"]));
        let said = stderr(&output);
        assert_eq!(output.stdout, WINDOWS.as_bytes());
        assert!(
            said.starts_with("glassic: note: lab.c:1: written for Windows (it includes <windows.h>)"),
            "{said}"
        );
        assert!(said.lines().count() == 1 && said.contains("--written-for"), "{said}");
    }
    assert_prints(&mut desk.run(&["--written-for", "linux", "lab.c"]), LINUX);
    assert_prints(desk.run(&["plain.c"]).env("GLASSIC_WRITTEN_FOR", "Windows"), WINDOWS);
    assert_refuses(
        desk.run(&["plain.c"]).env("GLASSIC_WRITTEN_FOR", "dos"),
        125,
        &["windows, macos or linux"],
    );

    let output = succeed(&mut desk.run(&["plain.c"]));
    assert_eq!((&output.stdout[..], &*stderr(&output)), (LINUX.as_bytes(), ""));
    desk.write("plain.sln", "");
    assert_prints(&mut desk.run(&["plain.c"]), WINDOWS);
}

const DICE: [(&str, &str); 2] = [
    (
        "main.c",
        "#include <stdio.h>\n#include <stdlib.h>\nint roll(void);\nint main(void) { srand(42); printf(\"%d %d\", RAND_MAX, roll()); }",
    ),
    ("dice/dice.c", "#include <windows.h>\nint roll(void) { return rand(); }"),
];

#[test]
fn source_that_is_found_later_decides_for_all() {
    assert_prints(&mut Desk::with(&[DICE[0], ("dice.c", DICE[1].1)]).run(&["main.c"]), "32767 175");
}

#[test]
fn sources_that_a_makefile_compiles_one_by_one_agree_and_the_link_notices_if_they_do_not() {
    let desk = Desk::with(&[DICE[0], DICE[1], ("Makefile", "")]);
    let cc = |arguments: &[&str]| desk.command(GLASSIC, &[&["cc"], arguments].concat());
    assert!(stderr(&succeed(&mut cc(&["-c", "main.c"]))).contains("GLASSIC_WRITTEN_FOR overrides"));
    assert_eq!(stderr(&succeed(&mut cc(&["-c", "dice/dice.c"]))), "");
    assert_eq!(stderr(&succeed(&mut cc(&["main.o", "dice.o", "-rdynamic"]))), "");
    assert_prints(&mut desk.command(desk.path("a.out"), &[]), "32767 175");

    succeed(cc(&["-c", "main.c"]).env("GLASSIC_WRITTEN_FOR", "linux"));
    let mixed = "dice.c was compiled with Windows' values, and main.c with Linux's";
    assert!(stderr(&succeed(&mut cc(&["main.o", "dice.o"]))).contains(mixed));
    desk.write("dice/dice.h", "struct Roll { long pips; };");
    desk.write("dice/dice.c", format!("#include \"dice.h\"\n{}", DICE[1].1));
    succeed(&mut cc(&["-c", "dice/dice.c"]));
    assert_refuses(&mut cc(&["main.o", "dice.o"]), 1, &[mixed, "two sizes", "GLASSIC_WRITTEN_FOR=windows"]);
}

#[test]
fn rand_abs_and_the_virtual_clock_are_those_of_windows() {
    let source = r#"#include <cmath>
        #include <cstdio>
        #include <ctime>
        #include <GL/glut.h>
        #include "tools.h"
        clock_t at_start = clock();
        struct Hand { int clock; };
        int main() {
            glutInitWindowSize(1, 1);
            int first = std::rand(), second = rand();
            Hand hand = {RAND_MAX};
            pause_for(150000);
            printf("%d %d %d ", first, second, hand.clock);
            printf("%d %d %g", (int)(std::clock() - at_start), (int)CLOCKS_PER_SEC, abs(-0.5));
        }"#;
    let tools =
        "#define WIN32_LEAN_AND_MEAN\n#include <windows.h>\ninline void pause_for(int time) { Sleep(time); }";
    Desk::with(&[("lab.cpp", source), ("tools.h", tools)])
        .assert_program_prints("lab.cpp", "41 18467 32767 150000 1000 0.5");
}

#[test]
fn clock_goes_on_while_the_program_sleeps_on_the_real_clock() {
    let source = "#include <windows.h>\n#include <time.h>\nint main(void) { Sleep(200); return clock() < 200 || clock() > 100000; }";
    succeed(&mut Desk::with(&[("lab.c", source)]).run(&["lab.c"]));
}

#[test]
fn program_for_macos_gets_abs_for_floats_and_keeps_rand() {
    let source = "#include <OpenGL/gl.h>\n#include <cstdio>\n#include <cstdlib>\nint main() { printf(\"%g %d\", abs(-0.5), RAND_MAX); }";
    let output = succeed(&mut Desk::with(&[("lab.cpp", source)]).run(&["lab.cpp"]));
    assert_eq!(String::from_utf8_lossy(&output.stdout), format!("0.5 {LINUX}"));
    assert!(stderr(&output).contains("written for macOS"));
}

#[test]
fn window_has_a_depth_buffer_unasked() {
    let body = "#include <GL/glut.h>\n#include <stdio.h>\n\
        int main(void) { glutInitDisplayMode(GLUT_RGB); glutCreateWindow(\"\"); printf(\"%d\", glutGet(GLUT_WINDOW_DEPTH_SIZE) >= 24); }";
    let desk = Desk::with(&[("lab.c", &format!("#include <windows.h>\n{body}")), ("plain.c", body)]);
    assert_prints(&mut desk.run(&["--headless", "lab.c"]), "1");
    assert_prints(&mut desk.run(&["--headless", "plain.c"]), "0");
}

const STREAMS: &str = r#"#include <windows.h>
    #include <cstdio>
    #include <fstream>
    #include <iostream>
    #include <string>
    static void show(std::istream &in) { for (std::string line; getline(in, line);) printf("[%s]", line.c_str()); puts(""); }
    static void show(FILE *in) { for (int c; (c = fgetc(in)) != EOF;) putchar(c == '\r' ? 'R' : c == '\n' ? 'N' : c); puts(""); }
    int main() {
        show(fopen("map.txt", "r")), show(fopen("map.txt", "rb")), show(fopen("map.txt", "r+"));
        std::ifstream text("map.txt"), bytes("map.txt", std::ios::binary);
        std::fstream both("map.txt");
        show(text), show(bytes), show(both);
        std::string first;
        getline(std::cin, first);
        printf("[%s]", first.c_str()), show(stdin);
        freopen("map.txt", "r", stdin);
        show(std::cin);
    }"#;

#[test]
fn text_streams_read_crlf_as_lf_and_binary_ones_do_not() {
    let desk =
        Desk::with(&[("lab.cpp", STREAMS), ("map.txt", "ab\r\n\r\nc\rd\r\n"), ("keys.txt", "1\r\n2\r\n")]);
    let lines = "[ab][][c\rd]\n";
    let expected =
        format!("abNNcRdN\nabRNRNcRdRN\nabNNcRdN\n{lines}[ab\r][\r][c\rd\r]\n{lines}[1]2N\n{lines}");
    for compilers in COMPILERS {
        let mut command = desk.run(&["lab.cpp"]);
        assert_prints(
            command.envs(compilers).stdin(fs::File::open(desk.path("keys.txt")).unwrap()),
            &expected,
        );
        let mut child =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        child.stdin.take().unwrap().write_all(b"1\r\n2\r\n").unwrap();
        assert_eq!(String::from_utf8_lossy(&child.wait_with_output().unwrap().stdout), expected);
    }
}

#[test]
fn cin_reads_a_pipe_as_text_when_it_is_not_tied_to_stdio() {
    let source = "#include <windows.h>\n#include <iostream>\n#include <string>\n\
        int main() { std::ios::sync_with_stdio(false); for (std::string line; getline(std::cin, line);) std::cout << line << '|'; }";
    let desk = Desk::with(&[("lab.cpp", source)]);
    assert_prints(
        &mut desk.command("sh", &["-c", r#"printf 'a\r\nb\r\n' | "$0" run lab.cpp"#, GLASSIC]),
        "a|b|",
    );
}

#[test]
fn text_file_that_is_updated_keeps_its_positions_and_its_line_ends() {
    let source = r#"#include <windows.h>
        #include <cstdio>
        #include <fstream>
        #include <string>
        int main() {
            char line[16];
            FILE *file = fopen("scores.txt", "r+");
            for (int i = 0; i < 3000; i++) fgets(line, sizeof line, file);
            long place = ftell(file);
            fgets(line, sizeof line, file);
            fseek(file, place, SEEK_SET);
            fputs("ccc\n", file);
            fclose(file);

            std::fstream stream("scores.txt");
            std::string word;
            while (getline(stream, word) && word != "ccc") {}
            std::streampos next = stream.tellg();
            getline(stream, word);
            stream.seekp(next);
            stream << "c++\n";
            printf("%s%s", line, word.c_str());
        }"#;
    let lines = |change: fn(usize) -> Option<&'static str>| {
        String::from_iter(
            (0..4000).map(|it| change(it).map_or(format!("{:03}", it % 1000), String::from) + "\r\n"),
        )
    };
    let desk = Desk::with(&[("lab.cpp", source), ("scores.txt", &lines(|_| None))]);
    assert_prints(&mut desk.run(&["lab.cpp"]), "000\n001");
    let changed = lines(|it| ["ccc", "c++"].get(it.checked_sub(3000)?).copied());
    assert!(fs::read_to_string(desk.path("scores.txt")).unwrap() == changed);
}

#[test]
fn numbers_in_a_text_stream_come_back_whichever_system_wrote_them() {
    let source = "#include <windows.h>\n#include <stdio.h>\nint main(int count, char **words) { short it[3];\n\
        fread(it, 2, 3, fopen(words[1], \"r\")); printf(\"%d %d %d\", it[0], it[1], it[2]); }";
    let desk =
        Desk::with(&[("lab.c", source), ("windows", "\r\n\0\r\r\n\x07\0"), ("here", "\n\0\r\n\x07\0")]);
    for name in ["windows", "here"] {
        assert_prints(&mut desk.run(&["lab.c", "--", name]), "10 2573 7");
    }
}

#[test]
fn numbers_that_a_text_stream_has_written_or_appended_here_come_back() {
    let source = r#"#include <windows.h>
        #include <stdio.h>
        static void show(const char *name, const char *mode) {
            short it[4] = {2573, 7};
            FILE *file = fopen(name, mode);
            fwrite(it, 2, 2, file), fclose(file);
            for (int count = fread(it, 2, 4, fopen(name, "r")), i = 0; i < count; i++) printf("%d ", it[i]);
        }
        int main(void) { show("new", "w"), show("windows", "a"); }"#;
    assert_prints(
        &mut Desk::with(&[("lab.c", source), ("windows", "\r\n\0")]).run(&["lab.c"]),
        "2573 7 10 2573 7 ",
    );
}

#[test]
fn source_in_an_archive_gets_the_values_of_the_program_whose_header_it_shares() {
    let desk = Desk::with(&[
        ("size.h", "int size(void);"),
        ("size.c", "#include \"size.h\"\nint size(void) { return sizeof(long); }"),
        ("lab.c", "#include <windows.h>\n#include \"size.h\"\nint main(void) { return size() != 4; }"),
        ("tool.c", HELLO),
    ]);
    let link = |system: &str| {
        succeed(desk.command(GLASSIC, &["cc", "-c", "size.c"]).env("GLASSIC_WRITTEN_FOR", system));
        succeed(&mut desk.command("ar", &["rcs", "libsize.a", "size.o"]));
        stderr(&succeed(&mut desk.command(GLASSIC, &["cc", "lab.c", "-L.", "-lsize"])))
    };
    assert!(link("linux").contains("warning[mixed-systems]"));
    assert!(!link("").contains("warning"));
    succeed(&mut desk.command(desk.path("a.out"), &[]));
}

#[test]
fn portable_program_reads_the_bytes_as_they_are() {
    let source = "#include <stdio.h>\nint main(void) { printf(\"%d %zu\", fgetc(fopen(\"a.txt\", \"r\")), sizeof(long)); }";
    assert_prints(&mut Desk::with(&[("lab.c", source), ("a.txt", "\r\n")]).run(&["lab.c"]), "13 8");
}

#[test]
fn glm_starts_as_the_identity_for_everyone_and_may_still_be_in_a_union() {
    let head = "#include <cstdio>\n#include <glm/glm.hpp>\n";
    let source = format!(
        "{head}glm::mat4 camera;\nint main() {{ glm::mat4 model; printf(\"%g %g\", camera[0][0], model[3][3]); }}"
    );
    assert_prints(&mut Desk::with(&[("lab.cpp", &source)]).run(&["lab.cpp"]), "1 1");
    let source = format!(
        "{head}union Both {{ glm::vec2 v; float f[2]; }};\nint main() {{ Both it; it.v.y = 2; printf(\"%g\", it.f[1]); }}"
    );
    assert_source_prints("lab.cpp", &source, "2");
}
