//! `--explain`, its report, and the hint without it.

use std::collections::BTreeSet;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::{Value, json};

use crate::desk::{Desk, GLASSIC, HINT, stderr, succeed};
use crate::{Running, eventually};

const MISTAKES: &str = include_str!("programs/mistakes.c");
const MANUAL: &str = include_str!("../../docs/diagnostics.md");

struct Case {
    name: &'static str,
    /// The code, the line and the phrases.
    finding: Option<(&'static str, usize, &'static str)>,
}

fn cases() -> Vec<Case> {
    let mut cases: Vec<Case> = Vec::new();
    for (text, line) in MISTAKES.lines().zip(1..) {
        if let Some(rest) = text.strip_prefix("CASE(").or(text.strip_prefix("CASE_IN_MODE(")) {
            cases.push(Case { name: rest.split([',', ')']).next().unwrap(), finding: None });
        } else if let Some((_, comment)) = text.split_once("; /* ") {
            let (code, phrases) = comment.trim_end_matches(" */").split_once(": ").unwrap();
            cases.last_mut().unwrap().finding = Some((code, line, phrases));
        }
    }
    cases
}

fn built_mistakes() -> (Desk, PathBuf) {
    let desk = Desk::with(&[("mistakes.c", MISTAKES)]);
    succeed(desk.command(GLASSIC, &["build", "-o", "mistakes", "mistakes.c"]).env("CC", "gcc -Wall -Werror"));
    let program = desk.path("mistakes");
    (desk, program)
}

#[test]
fn each_mistake_is_named_once_at_its_line_and_its_mended_version_raises_nothing() {
    let (desk, program) = built_mistakes();
    let run = |name: &str, version: &str| {
        let mut command = desk.command(&program, &[name, version]);
        stderr(&succeed(command.envs([("GLASSIC_HEADLESS", "1"), ("GLASSIC_EXPLAIN", "1")])))
    };
    let mut faults = Vec::new();
    for Case { name, finding } in cases() {
        faults.extend(
            Some(run(name, "mended"))
                .filter(|said| !said.is_empty())
                .map(|said| format!("{name}, mended:\n{said}")),
        );
        let Some((code, line, phrases)) = finding else { continue };
        let said = run(name, "broken");
        let is_right = said.starts_with(&format!("warning[{code}]: "))
            && said.lines().filter(|line| !line.starts_with("  ")).count() == 1
            && said.lines().nth(1).is_some_and(|it| it.starts_with(&format!("  --> mistakes.c:{line}  gl")))
            && said.lines().last().is_some_and(|it| it.starts_with("  help: "))
            && phrases.split(" | ").all(|phrase| said.contains(phrase));
        faults.extend(
            (!is_right)
                .then(|| format!("{name}: expected {code} at line {line} with {phrases}, not:\n{said}")),
        );
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn each_warning_in_the_manual_has_a_broken_program() {
    let table = MANUAL.split("## Codes").nth(1).unwrap().split("\n## ").next().unwrap();
    let documented: BTreeSet<_> =
        table.lines().filter_map(|row| row.strip_prefix("| `")?.split('`').next()).collect();
    assert_eq!(documented, cases().iter().filter_map(|case| Some(case.finding?.0)).collect());
}

#[test]
fn example_prints_what_the_manual_shows() {
    let name = "examples/c/black_window.c";
    let desk = Desk::with(&[(name, include_str!("../../examples/c/black_window.c"))]);
    let said = stderr(&succeed(&mut desk.run(&["--headless", "--explain", name])));
    assert!(MANUAL.contains(&format!("```\n{said}```")), "{said}");
    assert_eq!(stderr(&succeed(&mut desk.run(&["--headless", "--explain", name, "--", "mended"]))), "");
}

#[test]
fn program_for_windows_gets_a_depth_buffer_unasked_and_is_told_so() {
    let desk = Desk::with(&[("depth.c", include_str!("programs/depth_without_flag.c"))]);
    let run = |compiler: &str| {
        let output = succeed(desk.run(&["--headless", "--explain", "depth.c"]).env("CC", compiler));
        (String::from_utf8_lossy(&output.stdout).into_owned(), stderr(&output))
    };
    for (compiler, centres, words) in [
        ("gcc -rdynamic -DMARKED", "green\ngreen\n", "the window asks for no depth buffer"),
        ("gcc", "red\nred\n", "the window has no depth buffer"),
    ] {
        let (printed, said) = run(compiler);
        assert_eq!(printed, centres);
        assert!(said.starts_with("warning[no-depth-buffer]") && said.contains(words), "{said}");
        assert_eq!(said.matches("warning[").count(), 1, "{said}");
    }
}

const BLANK: &str = "#include <GL/glut.h>
#include <stdio.h>
static int x = 5;
static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glRecti(x, 0, x + 1, 1);
    glFlush();
}
int main(int count, char **words) {
    glutInit(&count, words);
    glutCreateWindow(\"blank\");
    if (count > 1 && scanf(\"%d\", &x) != 1) return 1;
    glutDisplayFunc(display);
    glutMainLoop();
}
";

#[test]
fn report_has_the_format_of_version_1_and_keeps_any_file_name_as_text() {
    let name = "a \"b\"\u{1b}[2J.c";
    let desk = Desk::with(&[(name, BLANK), ("found.json", "stale")]);
    let said = stderr(&succeed(&mut desk.run(&["--headless", "--report", "found.json", name])));
    assert!(said.contains("  --> a \"b\"\u{fffd}[2J.c:6  glRecti(5, 0, 6, 1)\n"), "{said}");

    let report = || serde_json::from_slice::<Value>(&fs::read(desk.path("found.json")).unwrap()).unwrap();
    let finding = json!({
        "code": "outside-view",
        "severity": "warning",
        "message": "everything that is drawn is to the right of the view",
        "file": name,
        "line": 6,
        "call": "glRecti(5, 0, 6, 1)",
        "notes": [
            "it lies at x 5 to 6, y 0 to 1, z 0",
            "the camera is at (0, 0, 0) and looks along (0, 0, -1)",
            "it sees x -1 to 1, y -1 to 1, and distances from -1 to 1, as no projection is set",
        ],
        "help": "use coordinates within the view, or a projection around them, such as gluOrtho2D(4.9, 6.1, -0.1, 1.1)",
    });
    assert_eq!(report(), json!({"format": "glassic-report", "version": 1, "findings": [finding]}));

    succeed(&mut desk.command(GLASSIC, &["exec", "--report", "found.json", "--", "true"]));
    assert_eq!(report(), json!({"format": "glassic-report", "version": 1, "findings": []}));
}

#[test]
fn run_gives_one_hint_about_a_blank_window_and_none_about_another() {
    let desk = Desk::with(&[("blank.c", BLANK), ("answer", "0")]);
    let said = |command: &mut Command| stderr(&succeed(command));
    assert_eq!(said(&mut desk.run(&["--headless", "blank.c"])), HINT);
    assert_eq!(said(desk.run(&["--headless", "blank.c"]).env("GLASSIC_EXPLAIN", "0")), "");
    let answer = fs::File::open(desk.path("answer")).unwrap();
    assert_eq!(said(desk.run(&["--headless", "blank.c", "--", "ask"]).stdin(answer)), "");
}

#[test]
fn input_that_is_read_to_its_end_does_not_hide_the_cause() {
    let source = BLANK
        .replace("if (count > 1 && scanf(\"%d\", &x) != 1) return 1;", "while (scanf(\"%d\", &x) == 1) {}");
    let desk = Desk::with(&[("blank.c", &source), ("answers", "1 2 3")]);
    let answers = fs::File::open(desk.path("answers")).unwrap();
    let said = stderr(&succeed(desk.run(&["--headless", "--explain", "blank.c"]).stdin(answers)));
    assert!(said.starts_with("warning[outside-view]") && said.contains("x 3 to 4"), "{said}");
}

#[test]
fn wait_for_standard_input_is_named_while_it_lasts_and_loses_no_input() {
    let desk = Desk::with(&[("blank.c", BLANK)]);
    let mut running = Running::start(
        &mut desk.run(&["--headless", "--explain", "blank.c", "--", "ask"]),
        &desk.path("log"),
    );
    let said = || fs::read_to_string(desk.path("log.stderr")).ok().filter(|said| said.contains("help"));
    let said = eventually(said).or_else(|| eventually(said)).expect("nothing was said");
    assert!(said.starts_with("warning[waiting-for-input]") && said.contains("--> blank.c:12\n"), "{said}");
    running.type_line("0");
    assert_eq!(running.wait().succeeded().stderr, said);
}

#[test]
fn lines_are_found_under_clang_in_cpp_and_in_headers_and_a_stripped_program_keeps_its_call() {
    let source = "#include <algorithm>\n#include \"scene.h\"\nint main(int n, char **words) {\n\
                  glutInit(&n, words);\nglutCreateWindow(\"\");\nScene().draw();\n}\n";
    let header = "#include <GL/glut.h>\nstruct Scene {\nvoid draw() { float w[] = {-1}; std::for_each(w, w + 1, glLineWidth); }\n};\n";
    let desk = Desk::with(&[("lab/main.cpp", source), ("lab/scene.h", header)]);
    let said =
        stderr(&succeed(desk.run(&["--headless", "--explain", "lab/main.cpp"]).env("CXX", "clang++-19")));
    assert!(said.contains("  --> lab/scene.h:3  glLineWidth(-1)\n"), "{said}");

    succeed(&mut desk.command(GLASSIC, &["cc", "-s", "-o", "stripped", "lab/main.cpp"]));
    let said = stderr(&succeed(
        &mut desk.command(GLASSIC, &["exec", "--headless", "--explain", "--", "./stripped"]),
    ));
    assert!(said.contains("  --> glLineWidth(-1)\n"), "{said}");
}
