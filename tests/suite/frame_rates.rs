//! What lifts the limit on the frame rate, the hint about that limit, and frames that a program's own loop shows.

use crate::support::{Lab, Picture, Program, Side};

fn frames_in_a_second(program: &Program, arguments: &[&str]) -> u32 {
    program.run(arguments).clean_output().trim().parse().unwrap()
}

#[test]
fn swap_interval_sets_the_rate_in_every_spelling() {
    let lab = Lab::new();
    let program = lab.program("frame_rates", Side::Glassic).headless();
    for function in [
        "glXSwapIntervalEXT",
        "glXSwapIntervalMESA",
        "glXSwapIntervalSGI",
        "eglSwapInterval",
        "wglSwapIntervalEXT",
    ] {
        for (interval, expected) in [("0", 1990..2010), ("2", 29..35)] {
            let frames = frames_in_a_second(&program, &[function, interval]);
            assert!(expected.contains(&frames), "{function} {interval}: {frames}");
        }
    }
    for (name, value, expected) in [("GLASSIC_FPS", 10, 9..15), ("GLASSIC_FRAMES", 9999, 59..65)] {
        let frames = frames_in_a_second(&program.with(name, value), &["wglSwapIntervalEXT", "0"]);
        assert!(expected.contains(&frames), "{name}: {frames}");
    }
}

#[test]
fn picture_that_is_only_added_to_is_not_paced_and_an_animation_is() {
    let lab = Lab::new();
    let program = lab.program("frame_rates", Side::Glassic);
    for way in ["single idle adds", "single adds"] {
        let frames = frames_in_a_second(&program.headless(), &[way]);
        assert!((1900..2010).contains(&frames), "{way}: {frames}");
        assert_eq!(frames_in_a_second(&program.headless(), &[way]), frames);
    }
    for way in ["single idle", "single", "double adds", "single adds nothing"] {
        let frames = frames_in_a_second(&program.headless(), &[way]);
        assert!((59..65).contains(&frames), "{way}: {frames}");
    }
    // A busy machine only makes frames fewer.
    assert!(frames_in_a_second(&program, &["single idle"]) < 65);
}

#[test]
fn hint_names_the_limit_only_when_that_makes_an_animation_creep() {
    let lab = Lab::new();
    let program = lab.program("creep", Side::Glassic).headless().with("GLASSIC_EXPLAIN", "hint");
    let hints = |program: &Program, arguments: [&str; 2]| {
        let said = program.run(&arguments).succeeded().stderr;
        assert!(said.lines().all(|line| line.contains("--fps 0")), "{said}");
        said.lines().count()
    };
    for arguments in [["slides", "0.015"], ["slides", "0.0002"], ["turns", "0.01"], ["late", "0.015"]] {
        assert_eq!(hints(&program, arguments), 1, "{arguments:?}");
    }
    assert_eq!(hints(&program.with("GLASSIC_EXPLAIN", 1), ["slides", "0.015"]), 1);
    assert_eq!(hints(&program.with("GLASSIC_FPS", 60), ["slides", "0.015"]), 0);
    for arguments in [
        ["slides", "0"],
        ["slides", "0.2"],
        ["turns", "9"],
        ["ticks", "0"],
        ["by-clock", "0.015"],
        ["by-timer", "0.015"],
        ["beside-runner", "0.015"],
    ] {
        assert_eq!(hints(&program, arguments), 0, "{arguments:?}");
    }
}

/// What it printed on each stream. Its screenshot has to show this many bars.
#[track_caller]
fn run_loop(lab: &Lab, program: &Program, way: &str, frames: usize, bars: usize) -> (String, String) {
    let program = program.with("GLASSIC_FRAMES", frames).with("GLASSIC_SCREENSHOT", "bars.png");
    let finished = program.run(&[way]).succeeded();
    assert!(Picture::read_png(&lab.path("bars.png")) == Picture::bars(bars), "{way}, {frames} frames");
    (finished.stdout, finished.stderr)
}

#[test]
fn frame_limit_ends_an_animation_in_a_loop_of_the_programs_own() {
    let lab = Lab::new();
    let windowed = lab.program("own_loop", Side::Glassic);
    for program in [windowed.headless(), windowed] {
        for way in ["sleeps", "busy", "double", "early", "early double"] {
            assert_eq!(run_loop(&lab, &program, way, 4, 4), ("1\n2\n3\n4\n".into(), String::new()));
        }
        run_loop(&lab, &program, "busy", 1, 1);
        run_loop(&lab, &program, "double", 2, 2);
    }
}

#[test]
fn frame_limit_lets_one_picture_be_finished_and_says_when_it_cannot() {
    let lab = Lab::new();
    let program = lab.program("own_loop", Side::Glassic).headless();
    for (way, bars) in
        [("adds finite sleeps", 8), ("adds finite double", 8), ("twice", 2), ("twice double", 2)]
    {
        assert_eq!(run_loop(&lab, &program, way, 1, bars).1, "");
    }
    for way in ["adds", "adds sleeps", "adds double sleeps"] {
        assert!(run_loop(&lab, &program, way, 1, 8).1.contains("--frames ends it here"), "{way}");
    }
}
