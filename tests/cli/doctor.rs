//! `glassic doctor`.

use std::process::Command;

use crate::desk::*;
use crate::screen::Screen;

/// The exit status, the report, and the report's rows that are not in order.
fn examine(command: &mut Command) -> (i32, String, Vec<String>) {
    let output = command.output().unwrap();
    let report = String::from_utf8(output.stdout).unwrap();
    let rows = report.lines().filter(|line| !line.starts_with([' ', 'o']));
    let faults = rows.map(|row| row[..22].split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    (output.status.code().unwrap(), report, faults)
}

#[test]
fn sound_machine_lacks_only_the_tools_for_the_web_and_no_option_of_the_user_takes_effect() {
    let desk = Desk::with(&[("mine.png", "mine")]);
    let screen = Screen::start(desk.work.path());
    let mut doctor = desk.command(GLASSIC, &["doctor"]);
    let (status, report, faults) =
        examine(doctor.env("DISPLAY", &screen.name).env("GLASSIC_SCREENSHOT", "mine.png"));
    assert_eq!((status, faults), (0, vec!["warning web".into(), "note environment".into()]), "{report}");
    assert!(report.contains("help: run `glassic setup web`"), "{report}");
    assert_eq!(report.lines().filter(|line| line.starts_with("ok")).count(), 7);
    assert_eq!(std::fs::read(desk.path("mine.png")).unwrap(), b"mine");
}

#[test]
fn what_is_optional_is_a_warning_with_its_help() {
    let desk = Desk::with(&[("file", "")]);
    let mut doctor = desk.command(GLASSIC, &["doctor"]);
    let (status, report, faults) =
        examine(doctor.env("CXX", "absent").env("XDG_CACHE_HOME", desk.path("file")));
    assert_eq!(
        faults,
        ["warning C++ compiler", "warning window", "warning cache", "warning web"],
        "{report}"
    );
    assert_eq!(status, 0);
    for help in ["apt install g++", "--headless", "set XDG_CACHE_HOME"] {
        assert!(report.contains(help), "{report}");
    }
}

#[test]
fn missing_compiler_and_old_driver_are_errors() {
    let desk = Desk::with(&[]);
    let mut doctor = desk.command(GLASSIC, &["doctor"]);
    let (status, report, faults) = examine(
        doctor
            .env("PATH", desk.work.path())
            .envs([("MESA_GL_VERSION_OVERRIDE", "2.1"), ("MESA_GLES_VERSION_OVERRIDE", "2.0")]),
    );
    assert_eq!(
        faults,
        ["error C compiler", "warning C++ compiler", "error driver", "warning window", "warning web"],
        "{report}"
    );
    assert_eq!(status, 1);
    assert!(report.contains("apt install gcc") && report.contains("apt install libegl1"), "{report}");
}
