//! `glassic run`: streams, status, options, paths and messages.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::BufReader;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::process::ExitStatusExt;

use crate::desk::*;

#[test]
fn program_keeps_its_streams_arguments_and_status() {
    let source = r#"#include <stdio.h>
        int main(int argc, char **argv) {
            for (int i = 0; i < argc; i++) printf("[%s]", argv[i]);
            fputc(getchar(), stderr);
            return 42;
        }"#;
    let desk = Desk::with(&[("lab.c", source), ("input", "x"), ("-b.c", "")]);
    let mut command = desk.run(&["lab.c", "--", "a b", "--frames", "", "-b.c", "--", "$HOME"]);
    let output = command.stdin(File::open(desk.path("input")).unwrap()).output().unwrap();
    assert_eq!(output.stdout, b"[lab][a b][--frames][][-b.c][--][$HOME]");
    assert_eq!(stderr(&output), "x");
    assert_eq!(output.status.code(), Some(42));
    desk.assert_nothing_is_left_beside(3);
}

#[test]
fn signal_that_ends_the_program_reaches_the_caller() {
    let desk = Desk::with(&[("lab.c", "#include <signal.h>\nint main(int n, char **v) { raise(n); }")]);
    // Besides an ordinary one, the signals that the command itself catches or ignores.
    for signal in [1, 13, 15] {
        let status = desk.run(&["lab.c", "--"]).args(vec![""; signal as usize - 1]).status().unwrap();
        assert_eq!(status.signal(), Some(signal));
    }
    desk.assert_nothing_is_left_beside(1);
}

#[test]
fn folder_of_c_and_cpp_is_one_program() {
    let main = "#include <iostream>\n#include \"root.h\"\nint main() { std::cout << root(81); }";
    let desk = Desk::with(&[
        ("lab/main.cpp", main),
        ("lab/root.h", "extern \"C\" double root(double);"),
        ("lab/root.c", "#include <math.h>\ndouble root(double new) { return sqrt(new); }"),
        ("lab/._root.c", "not C"),
        ("lab/old/main.c", "not C"),
    ]);
    assert_prints(&mut desk.run(&["lab"]), "9");
    assert_prints(&mut desk.run(&["lab/root.c", "./lab"]), "9");
}

#[test]
fn sources_may_share_a_name() {
    let desk = Desk::with(&[("a/lab.c", HELLO), ("b/lab.c", "int unused;")]);
    assert_prints(&mut desk.run(&["a/lab.c", "b/lab.c"]), "hello\n");
}

#[test]
fn odd_paths_work() {
    for name in ["-o.c", "--lab.c", "@lab.c", "my lab; $(false) 'é\".c"] {
        let desk = Desk::with(&[(name, HELLO), ("lab.c", "not options")]);
        assert_prints(&mut desk.run(&[name, "--stats"]), "hello\n");
    }
    let desk = Desk::with(&[("-folder/lab.c", HELLO)]);
    assert_prints(&mut desk.run(&["-folder"]), "hello\n");

    let latin_1 = OsStr::from_bytes(b"caf\xE9.c");
    fs::write(desk.path(latin_1), HELLO).unwrap();
    assert_prints(desk.run(&[]).arg(latin_1), "hello\n");
}

#[test]
fn cc_and_cxx_choose_the_compilers() {
    let source = "#include <stdio.h>\nint main(void) { printf(\"%d\", CHOICE); return 0; }";
    let desk =
        Desk::with(&[("a.c", source), ("a.cpp", source), ("cc", "#!/bin/sh\nexec cc -DCHOICE=3 \"$@\"")]);
    let compilers = [("CC", "cc -DCHOICE=1"), ("CXX", "c++ -DCHOICE=2")];
    assert_prints(desk.run(&["a.c"]).envs(compilers), "1");
    assert_prints(desk.run(&["a.cpp"]).envs(compilers), "2");
    assert_prints(desk.run(&["a.c"]).env("CC", desk.install(desk.path("cc"), "my tools/cc")), "3");
}

#[track_caller]
fn assert_prints_and_saves_nothing(command: &mut std::process::Command, expected: &str) {
    let output = command.output().unwrap();
    assert_eq!((output.status.code(), &*String::from_utf8_lossy(&output.stdout)), (Some(1), expected));
}

#[test]
fn options_become_environment_variables() {
    let prints = VARIABLES.map(|name| format!("printf(\"%s \", getenv(\"{name}\") ?: \"-\");")).concat();
    let source = format!("#include <stdio.h>\n#include <stdlib.h>\nint main(void) {{ {prints} }}");
    let desk = Desk::with(&[("lab.c", &source)]);
    assert_prints(&mut desk.run(&["lab.c"]), "- - - - - - - - - hint - - ");
    assert_prints(desk.run(&["lab.c"]).env("GLASSIC_FRAMES", "7"), "- 7 - - - - - - - hint - - ");
    let mut command =
        desk.run(&["--headless", "--frames", "3", "lab.c", "--screenshot", "a.png", "--stats", "--fps", "0"]);
    assert_prints_and_saves_nothing(
        command.env("GLASSIC_FRAMES", "7"),
        &format!("1 3 {} 1 0 - - - - hint - - ", desk.path("a.png").display()),
    );

    desk.write("keys", "key a");
    let mut command =
        desk.run(&["--real-time", "--record", "a.gif", "--input", "keys", "--timeout", "90.5", "lab.c"]);
    let [record, report] = ["a.gif", "a.json"].map(|name| desk.path(name).display().to_string());
    assert_prints_and_saves_nothing(
        command.args(["--report", "a.json", "--inspect"]),
        &format!("- - - - - 1 {record} keys 90.5 1 {report} 1 "),
    );
}

#[test]
fn every_header_comes_from_the_command_and_not_from_the_system() {
    let headers = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/include/GL")).unwrap();
    let names: Vec<_> = headers.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    let includes: String = names.iter().map(|name| format!("#include <GL/{name}>\n")).collect();
    let desk = Desk::with(&[("lab.c", &(includes + HELLO))]);
    let files_read = stderr(&succeed(desk.run(&["lab.c"]).env("CC", "cc -H")));
    assert!(files_read.contains("<glassic>/GL/gl.h"), "{files_read}");
    assert!(!files_read.contains("/usr/include/GL"), "{files_read}");
}

#[test]
fn library_beside_the_command_is_used_only_if_it_is_of_the_same_build() {
    let source = "#include <GL/gl.h>\nint main(void) { glLoadIdentity(); return 0; }";
    let desk = Desk::with(&[("lab.c", source), ("other.c", "int other;")]);
    let mut command = desk.run_with(&desk.install(GLASSIC, "a, b:c/glassic"), &["lab.c"]);
    let unpacked = desk.data.path().join("glassic").join(env!("CARGO_PKG_VERSION")).join("libglassic.so");

    let beside = desk
        .install(std::env::current_exe().unwrap().with_file_name("libglassic.so"), "a, b:c/libglassic.so");
    succeed(&mut command);
    assert!(!unpacked.exists());

    succeed(desk.command("cc", &["-shared", "other.c", "-o"]).arg(beside));
    succeed(&mut command);
    let whole = fs::read(&unpacked).unwrap();
    fs::write(&unpacked, &whole[..whole.len() / 2]).unwrap();
    succeed(&mut command);
    assert!(fs::read(&unpacked).unwrap() == whole);

    succeed(command.env("XDG_DATA_HOME", desk.path("lab.c")));
    assert_refuses(command.env("TMPDIR", desk.path("lab.c")), 125, &["cannot unpack", "XDG_DATA_HOME"]);
}

#[test]
fn missing_compiler_names_the_package() {
    let desk = Desk::with(&[("a.c", HELLO), ("a.cpp", HELLO)]);
    assert_refuses(desk.run(&["a.c"]).env("PATH", desk.work.path()), 125, &["`cc`", "apt install gcc", "CC"]);
    assert_refuses(
        desk.run(&["a.cpp"]).env("CXX", "absent++"),
        125,
        &["`absent++`", "apt install g++", "CXX"],
    );
}

#[test]
fn unusable_sources_are_named() {
    let desk = Desk::with(&[("notes/read.txt", "")]);
    assert_refuses(&mut desk.run(&["lab.c"]), 125, &["lab.c does not exist", "help:"]);
    assert_refuses(&mut desk.run(&["notes"]), 125, &["notes holds no source files", ".cpp"]);
    assert_refuses(&mut desk.run(&["notes/read.txt"]), 125, &["read.txt is not a source file", ".cpp"]);
    assert_refuses(&mut desk.run(&[]), 2, &["<SOURCE>"]);
}

#[test]
fn build_errors_point_at_the_users_file() {
    let desk = Desk::with(&[
        ("typo.c", "#include <GL/glut.h>\nint main(void) { return GL_TRIANGEL; }"),
        ("part.c", "void draw(void);\n\nint main(void) { draw(); }"),
    ]);
    assert_refuses(&mut desk.run(&["typo.c"]), 125, &["typo.c:2:", "typo.c did not compile"]);
    assert_refuses(&mut desk.run(&["part.c"]), 125, &["part.c:3", "did not link"]);
    desk.assert_nothing_is_left_beside(2);
}

#[test]
fn bad_options_are_refused_before_the_program_runs() {
    let desk = Desk::with(&[("lab.c", HELLO)]);
    for count in ["0", "-1", "many"] {
        assert_refuses(&mut desk.run(&["--frames", count, "lab.c"]), 2, &["--frames", "from 1"]);
    }
    assert_refuses(&mut desk.run(&["--screenshot", "out/a.png", "lab.c"]), 125, &["no folder", "create"]);
    assert_refuses(&mut desk.run(&["--screenshot", "lab.c", "lab.c"]), 125, &["not the name of a PNG"]);
    assert_refuses(&mut desk.run(&["--encoding", "morse", "lab.c"]), 2, &["morse", "cp1251"]);
    assert_refuses(desk.run(&["lab.c"]).env("TMPDIR", desk.path("absent")), 125, &["absent", "TMPDIR"]);
}

#[test]
fn oblique_example_finds_view_h_and_runs_headless() {
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/c/oblique.c");
    let desk = Desk::with(&[]);
    let mut command = desk.run(&["--headless", "--frames", "1", source, "--", "free"]);
    assert_eq!(stderr(&succeed(command.env("CC", "cc -std=c89 -pedantic -Wall -Wextra -Werror"))), "");
}

/// Runs the example without a display. Returns its statistics and its picture as RGB.
fn snowmen(mode: &str) -> (String, Vec<u8>) {
    let desk = Desk::with(&[]);
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/c/snowmen.c");
    let mut command = desk.run(&["--headless", "--frames", "3", "--screenshot", "a.png", "--stats"]);
    let output = succeed(command.args([source, "--", mode]).env("CC", "cc -Wall -Wextra -Werror"));
    let file = BufReader::new(File::open(desk.path("a.png")).unwrap());
    let mut reader = png::Decoder::new(file).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut pixels).unwrap();
    assert_eq!((frame.width, frame.height), (800, 500));
    (
        stderr(&output),
        pixels.chunks(frame.color_type.samples()).flat_map(|pixel| &pixel[..3]).copied().collect(),
    )
}

#[test]
fn snowmen_are_drawn_in_each_mode_and_lists_are_uploaded_once() {
    for mode in ["immediate", "list", "nested"] {
        let (statistics, pixels) = snowmen(mode);
        let is_carrot = |pixel: &&[u8]| pixel[0] > 150 && pixel[2] < 80;
        assert!(pixels.chunks(3).filter(is_carrot).count() > 100, "{mode}");

        let lines: Vec<_> = statistics.lines().collect();
        assert!(
            lines.len() == 3 && lines.iter().all(|line| line.starts_with("glassic: frame ")),
            "{lines:?}"
        );
        let vertices: u32 = lines[2].split_once(" vertices=").unwrap().1.parse().unwrap();
        // The help text is drawn afresh; one snowman alone has more vertices than that.
        assert!(mode == "immediate" || vertices < 900, "{mode}: {statistics}");
    }
}
