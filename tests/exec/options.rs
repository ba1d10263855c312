//! The options of `glassic exec`, on programs that have their own windows.

use std::time::{Duration, Instant};

use crate::bench::{Bench, GLASSIC, SCREENSHOT, built};
use crate::picture::{Picture, Rule};

#[test]
fn frames_ends_the_program_after_that_many_swaps_or_flushes_and_stats_counts_each() {
    let bench = Bench::new();
    for (name, mode) in [
        ("glx", "visual"),
        ("glx", "single"),
        ("glx", "swapped-single"),
        ("glx", "core"),
        ("egl", "window"),
        ("egl", "pbuffer"),
    ] {
        let run =
            bench.finish(&mut bench.exec(&["--frames", "2", "--stats"], &[&built(name), mode])).succeeded();
        let frames: Vec<_> = run.stdout.lines().filter(|line| line.starts_with("frame")).collect();
        assert_eq!(frames, ["frame 1", "frame 2"], "{mode}");
        // The sphere and the square. The driver's own contexts ask nothing of us.
        let draws = if mode == "core" { 0 } else { 2 };
        let lines: Vec<_> = run.stderr.lines().map(|line| line.split(" uploads=").next().unwrap()).collect();
        assert_eq!(lines, [1, 2].map(|frame| format!("glassic: frame {frame}: draws={draws}")), "{mode}");
    }
}

#[test]
fn a_program_that_waits_for_input_shows_its_picture_and_ends_before_its_frames() {
    let (bench, program) = (Bench::new(), built("glx"));
    let expected = bench.on_mesa(&[&program]);
    let mut command = bench.exec(&["--frames", "100", "--screenshot", SCREENSHOT], &[&program, "waiting"]);
    let mut running = bench.start(&mut command);
    let wanted = expected.picture.unwrap();
    let matches = |picture: Picture| wanted.fault(&picture, Rule::Tolerant).is_none().then_some(());
    assert!(crate::eventually(|| matches(bench.screen().grab().cropped(0..160, 0..120))).is_some());
    assert_eq!(running.wait().clean_output(), expected.text);
    assert!(matches(Picture::read_png(bench.path(SCREENSHOT).as_ref())).is_some());
}

#[test]
fn fps_holds_swaps_back() {
    let (bench, program) = (Bench::new(), built("glx"));
    let (mut command, start) = (bench.exec(&["--fps", "2"], &[&program]), Instant::now());
    bench.finish(&mut command).clean_output();
    assert!(start.elapsed() >= Duration::from_secs(1));
}

#[test]
fn a_screenshot_that_cannot_be_written_is_an_error() {
    let bench = Bench::new();
    let mut command = bench.exec(&["--frames", "1"], &[&built("glx")]);
    let run = bench.finish(command.env("GLASSIC_SCREENSHOT", "absent/picture.png"));
    assert_eq!(run.code(), Some(1));
    assert!(run.stderr.contains("picture.png\" could not be written"), "{}", run.stderr);
}

#[test]
fn headless_says_that_it_cannot_hide_a_window_of_glx_or_glfw() {
    let bench = Bench::new();
    for name in ["glx", "glfw"] {
        let run =
            bench.finish(&mut bench.without_display(&[GLASSIC, "exec", "--headless", "--", &built(name)]));
        assert!(
            run.stderr.contains("--headless cannot hide") && run.stderr.contains("xvfb-run"),
            "{}",
            run.stderr
        );
    }
}

#[test]
fn glxgears_shows_its_three_gears() {
    let bench = Bench::new();
    bench
        .finish(&mut bench.exec(&["--frames", "2", "--screenshot", SCREENSHOT], &["glxgears"]))
        .clean_output();
    let picture = Picture::read_png(bench.path(SCREENSHOT).as_ref());
    for channel in 0..3 {
        let is_of_gear =
            |pixel: [u8; 3]| (0..3).all(|other| other == channel || pixel[other] < pixel[channel] / 2);
        assert!(picture.places(is_of_gear).len() > 3000, "channel {channel}");
    }
}
