//! However a program ends, its pictures are saved or the run fails; and an overrun is named.

use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::LazyLock;

use super::{BLUE, RED, gif_frames};
use crate::Picture;
use crate::desk::{COMPILERS, Desk, GLASSIC, assert_refuses, stderr, succeed};

const OPTIONS: [&str; 5] = ["--headless", "--screenshot", "last.png", "--record", "all.gif"];
const EARLIER: [(&str, &str); 2] = [("last.png", "earlier"), ("all.gif", "earlier")];

static LEAVER: LazyLock<PathBuf> = LazyLock::new(|| {
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join("leaver");
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/programs/leaver.c");
    succeed(Command::new(GLASSIC).args(["build", source, "-o"]).arg(&program).env("CC", "gcc -Wall -Werror"));
    program
});

fn under_command(desk: &Desk, arguments: &[&str]) -> Command {
    let mut command = desk.command(GLASSIC, &["exec"]);
    command.args(OPTIONS).arg(&*LEAVER).args(arguments);
    command
}

fn by_variables(desk: &Desk, arguments: &[&str]) -> Command {
    let mut command = desk.command(&*LEAVER, arguments);
    command.envs([
        ("GLASSIC_HEADLESS", "1"),
        ("GLASSIC_SCREENSHOT", "last.png"),
        ("GLASSIC_RECORD", "all.gif"),
    ]);
    command
}

#[track_caller]
fn assert_pictures_are_saved(desk: &Desk, way: &str, output: &Output) {
    assert!(desk.path("last.png").exists() && desk.path("all.gif").exists(), "{way}: {}", stderr(output));
    let expected = [40, 20].map(|edge| Picture::from_fn(40, 20, |x, _| if x < edge { RED } else { BLUE }));
    let frames: Vec<_> = gif_frames(&desk.path("all.gif")).into_iter().map(|(_, picture)| picture).collect();
    assert!(frames == expected && Picture::read_png(&desk.path("last.png")) == expected[1], "{way}");
}

#[track_caller]
fn assert_earlier_files_are_named_and_stay(desk: &Desk, output: &Output) {
    let said = stderr(output);
    for (name, text) in EARLIER {
        let lines: Vec<_> = said.lines().filter(|line| line.contains(name)).collect();
        assert!(
            matches!(lines[..], [line] if line.contains("error") && line.contains("earlier run")),
            "{said}"
        );
        assert_eq!(fs::read_to_string(desk.path(name)).unwrap(), text);
    }
    desk.assert_nothing_is_left_beside(2);
}

#[test]
fn program_that_skips_its_exit_handlers_keeps_its_pictures_and_its_status() {
    let ways = ["_exit", "_Exit", "quick_exit", "execl", "execvp", "children", "child-draws"];
    for (nth, way) in ways.into_iter().enumerate() {
        for (start, status) in [under_command, by_variables].into_iter().zip([[0, 7], [7, 0]][nth % 2]) {
            let desk = Desk::with(&[]);
            let output = start(&desk, &[way, &status.to_string()]).output().unwrap();
            assert_eq!(output.status.code(), Some(status), "{way}: {}", stderr(&output));
            assert!(!stderr(&output).contains("error"), "{way}: {}", stderr(&output));
            assert_pictures_are_saved(&desk, way, &output);
            desk.assert_nothing_is_left_beside(2);
        }
    }
}

#[test]
fn python_keeps_its_pictures_after_os_exit() {
    let script = "import os, time\nfrom OpenGL.GL import *\nfrom OpenGL.GLUT import *\n\
        glutInit(); glutInitWindowSize(40, 20); glutCreateWindow(b'lab')\n\
        glClearColor(0, 0, 1, 1); glClear(GL_COLOR_BUFFER_BIT); glFlush(); os._exit(0)\n";
    let desk = Desk::with(&[]);
    succeed(desk.command(GLASSIC, &["exec"]).args(OPTIONS).args(["/usr/bin/python3", "-c", script]));
    let blue = Picture::from_fn(40, 20, |_, _| BLUE);
    assert!(
        Picture::read_png(&desk.path("last.png")) == blue && gif_frames(&desk.path("all.gif"))[0].1 == blue
    );
}

#[test]
fn command_waits_for_a_child_that_draws_after_its_parent_has_ended() {
    let desk = Desk::with(&[]);
    let output = succeed(&mut under_command(&desk, &["orphan-draws"]));
    assert_pictures_are_saved(&desk, "orphan", &output);
}

#[test]
fn run_that_shows_no_frame_says_so_once_and_fails_unless_the_program_has() {
    for way in ["early", "early-_exit", "early-fork"] {
        for start in [under_command, by_variables] {
            for (own, expected) in [("0", 1), ("7", 7)] {
                let desk = Desk::with(&EARLIER);
                let output = start(&desk, &[way, own]).output().unwrap();
                assert_eq!(output.status.code(), Some(expected), "{way}: {}", stderr(&output));
                assert_earlier_files_are_named_and_stay(&desk, &output);
            }
        }
    }
}

#[test]
fn command_notices_what_the_library_cannot() {
    for (arguments, code, signal) in [
        (&["early-exec"][..], Some(1), None),
        (&["system-call"], Some(1), None),
        (&["signal", "9"], None, Some(9)),
    ] {
        let desk = Desk::with(&EARLIER);
        let output = under_command(&desk, arguments).output().unwrap();
        assert_eq!((output.status.code(), output.status.signal()), (code, signal), "{}", stderr(&output));
        assert_earlier_files_are_named_and_stay(&desk, &output);
    }

    let desk = Desk::with(&[("no_window.c", "int main(void) { return 0; }")]);
    let phrases = ["saved no screenshot", "a.png", "opens a window"];
    assert_refuses(&mut desk.run(&["--screenshot", "a.png", "no_window.c"]), 1, &phrases);
    assert_refuses(desk.command(GLASSIC, &["exec", "true"]).env("GLASSIC_SCREENSHOT", "a.png"), 1, &phrases);
}

#[test]
fn script_may_run_other_gl_programs_beside_the_one_that_draws() {
    let desk = Desk::with(&[]);
    let mut command = desk.command(GLASSIC, &["exec"]);
    command.args(OPTIONS).args(["sh", "-c", "\"$0\" early && \"$0\" exit && \"$0\" early"]).arg(&*LEAVER);
    assert_pictures_are_saved(&desk, "script", &succeed(&mut command));
}

#[test]
fn program_that_exits_by_itself_fails_if_its_picture_cannot_be_written() {
    for way in ["exit", "_exit"] {
        let desk = Desk::with(&[]);
        let mut command = by_variables(&desk, &[way]);
        assert_refuses(command.env("GLASSIC_SCREENSHOT", "absent/last.png"), 1, &["could not be written"]);
    }
}

#[test]
fn signal_of_an_alarm_a_pipe_or_a_limit_ends_the_program_after_its_pictures_are_saved() {
    for signal in [10, 13, 14, 24] {
        let desk = Desk::with(&[]);
        let output = under_command(&desk, &["signal", &signal.to_string()]).output().unwrap();
        assert_eq!(output.status.signal(), Some(signal), "{}", stderr(&output));
        assert_pictures_are_saved(&desk, "signal", &output);
    }
}

#[test]
fn end_inside_malloc_neither_hangs_nor_loses_the_pictures() {
    for (way, code) in [("exit-in-malloc", Some(7)), ("_exit-in-malloc", Some(7)), ("abort-in-malloc", None)]
    {
        let desk = Desk::with(&[]);
        let output = desk
            .command(GLASSIC, &["exec", "--timeout", "50"])
            .args(OPTIONS)
            .arg(&*LEAVER)
            .args([way, "7"])
            .output()
            .unwrap();
        assert_eq!(output.status.code(), code, "{way}: {}", stderr(&output));
        assert!(desk.path("last.png").exists() && !gif_frames(&desk.path("all.gif")).is_empty(), "{way}");
        let is_flushed = fs::read(desk.path("score.txt")).unwrap() == b"written";
        assert_eq!(is_flushed, way == "exit-in-malloc");
    }
}

#[test]
fn overrun_is_reported_with_its_function_and_line_however_much_is_overwritten() {
    // clang does not fortify sprintf in C++.
    let guards = [
        ("-fstack-protector-strong", "sprintf(text, \"Score: %s\", score)", 3),
        ("-O2 -D_FORTIFY_SOURCE=2", "strcpy(text, score)", 5),
    ];
    let compilers = COMPILERS.into_iter().flat_map(|it| it.into_iter().zip(["lab.c", "lab.cpp"]));
    for ((variable, compiler), file) in compilers {
        for (options, call, line) in guards {
            let source = format!(
                "#include <stdio.h>\n#include <string.h>\n\
                 static void show_score(const char *score) {{\nchar text[10];\n{call};\nputs(text);\n}}\n\
                 int main(int count, char **words) {{ show_score(words[1]); return 0; }}\n"
            );
            let desk = Desk::with(&[(file, &source)]);
            for digits in [12, 300] {
                let mut command = desk.run(&[file, "--", &"7".repeat(digits)]);
                let output = command.env(variable, format!("{compiler} {options}")).output().unwrap();
                let said = stderr(&output);
                assert_eq!(output.status.signal(), Some(6), "{compiler} {options}: {said}");
                assert!(
                    said.contains("buffer overrun in `show_score")
                        && said.contains(&format!("--> {file}:{line}\n")),
                    "{compiler} {options} {digits}: {said}"
                );
            }
        }
    }
}
