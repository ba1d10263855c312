//! Each way to install glassic, used from another folder after the sources and the build are deleted.

mod cargo;
mod prefix;
mod sources;

#[allow(dead_code)]
#[path = "../cli/desk.rs"]
mod desk;
#[allow(dead_code)]
#[path = "../suite/support/picture.rs"]
mod picture;

use std::path::Path;
use std::process::Command;

use desk::{Desk, succeed};
use picture::Picture;

/// Each draws a green square in the middle half of a black window of 300 by 300 pixels.
const FROM_MACOS: &str = include_str!("../cli/samples/from_macos.c");
const FROM_WINDOWS: &[u8] = include_bytes!("../cli/samples/from_windows.cpp");
const FROM_LINUX: &str = include_str!("projects/lab.c");

/// The driver is core-only, so the system's GL would leave the window black.
#[track_caller]
fn assert_draws_the_square(desk: &Desk, program: &mut Command) {
    let file = desk.path("square.png");
    program.envs([("GLASSIC_HEADLESS", "1"), ("GLASSIC_FRAMES", "1")]).env("GLASSIC_SCREENSHOT", &file);
    succeed(program);
    let green = Picture::read_png(&file).places(|pixel| pixel == [0, 255, 0]);
    assert_eq!(green.len(), 150 * 150);
    assert!(green.iter().flatten().all(|place| (75..225).contains(place)));
    std::fs::remove_file(file).unwrap();
}

#[track_caller]
fn assert_runs_course_code(glassic: &Path) {
    let desk = Desk::with(&[]);
    desk.write("lab.cpp", FROM_WINDOWS);
    assert_draws_the_square(&desk, &mut desk.run_with(glassic, &["lab.cpp"]));
}
