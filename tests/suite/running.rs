//! How a program starts and ends: headless runs, frame limits, screenshots, linking and missing pieces.

use std::fs;
use std::process::Command;

use crate::support::{Faults, Finished, Lab, Picture, Program, Rule, Side};

/// Runs `animate`, and asserts that its screenshot shows this many bars.
#[track_caller]
fn animate(lab: &Lab, program: &Program, arguments: &[&str], bars: usize) -> Finished {
    let path = lab.path("screenshot.png");
    let finished = program.with("GLASSIC_SCREENSHOT", "screenshot.png").run(arguments);
    assert!(path.exists(), "no screenshot of {arguments:?}: {finished:?}");
    let mut faults = Faults::new(lab);
    faults.compare_pictures(
        &arguments.join("-"),
        &Picture::bars(bars),
        &Picture::read_png(&path),
        Rule::Exact,
    );
    faults.assert_none();
    fs::remove_file(path).unwrap();
    finished
}

/// Asserts a quiet end with status 0 after this many frames, and a screenshot of the last.
#[track_caller]
fn assert_ends_after(frames: usize, lab: &Lab, program: &Program, arguments: &[&str]) {
    let log: String = (1..=frames).map(|frame| format!("frame {frame}\n")).collect();
    assert_eq!(animate(lab, program, arguments, frames).clean_output(), log, "{arguments:?}");
}

fn windowed_and_headless<'a>(lab: &'a Lab, name: &str) -> [Program<'a>; 2] {
    let windowed = lab.program(name, Side::Glassic);
    [windowed.clone(), windowed.headless()]
}

#[test]
fn frame_limit_ends_an_endless_animation() {
    let lab = Lab::new();
    for program in windowed_and_headless(&lab, "animate") {
        for arguments in [&["display"][..], &["idle"], &["timer"], &["idle", "single"]] {
            assert_ends_after(5, &lab, &program.with("GLASSIC_FRAMES", 5), arguments);
        }
    }
}

#[test]
fn frame_limit_ends_a_program_with_nothing_more_to_draw() {
    let lab = Lab::new();
    for program in windowed_and_headless(&lab, "animate") {
        assert_ends_after(1, &lab, &program.with("GLASSIC_FRAMES", 5), &["still"]);
        assert_ends_after(2, &lab, &program.with("GLASSIC_FRAMES", 5), &["twice"]);
    }
}

#[test]
fn window_that_is_destroyed_just_after_a_flush_leaves_its_last_picture() {
    let lab = Lab::new();
    for program in windowed_and_headless(&lab, "animate") {
        assert_eq!(animate(&lab, &program, &["destroy", "single"], 2).clean_output(), "frame 1\n");
    }
}

#[test]
fn program_that_ends_from_a_signal_or_a_thread_or_outside_its_loop_keeps_its_status_and_its_pictures() {
    let lab = Lab::new();
    let ways = "signal-exit signal-leave thread-exit busy-thread-exit thread-leave early-leave replaced";
    for program in windowed_and_headless(&lab, "endings") {
        for way in ways.split(' ') {
            let program = program.with("GLASSIC_REAL_TIME", 1).with("GLASSIC_RECORD", "all.gif");
            let finished = animate(&lab, &program, &[way], 8);
            assert_eq!(finished.code(), Some(7), "{way}: {finished:?}");
            assert!(
                finished.stderr.lines().all(|line| line.starts_with("glassic: record")),
                "{way}: {finished:?}"
            );
            fs::remove_file(lab.path("all.gif")).expect(way);
        }
    }
}

#[test]
fn exit_handler_may_run_the_loop_after_the_last_frame() {
    let lab = Lab::new();
    let program = lab
        .program("endings", Side::Glassic)
        .headless()
        .with("GLASSIC_REAL_TIME", 1)
        .with("GLASSIC_FRAMES", 1);
    assert_eq!(animate(&lab, &program, &["handler"], 8).clean_output(), "closed\n");
}

/// libXau is not safe for two threads, and a race there aborted one start in 300.
#[test]
fn only_one_thread_connects_to_the_display() {
    let lab = Lab::new();
    let spy = "#include <stdio.h>\n#include <unistd.h>\n\
        void *XauGetBestAuthByAddr(void) { puts(gettid() == getpid() ? \"first\" : \"other\"); return NULL; }";
    fs::write(lab.path("spy.c"), spy).unwrap();
    let options = ["-Wall", "-Werror", "-D_GNU_SOURCE", "-shared", "-fPIC", "spy.c", "-o", "spy.so"];
    assert!(Command::new("cc").args(options).current_dir(lab.path("")).status().unwrap().success());
    let program = lab.program("animate", Side::Glassic).with("LD_PRELOAD", "./spy.so");
    let output = program.with("GLASSIC_FRAMES", 1).run(&["still"]).clean_output();
    assert!(output.contains("first") && !output.contains("other"), "{output}");
}

#[test]
fn window_on_a_second_thread_is_refused_with_the_reason() {
    let lab = Lab::new();
    let finished =
        lab.program("endings", Side::Glassic).headless().with("GLASSIC_REAL_TIME", 1).run(&["second-maker"]);
    assert!(finished.code() == Some(1) && finished.stderr.contains("on one thread"), "{finished:?}");
}

#[test]
fn program_that_exits_keeps_its_status_and_gets_a_screenshot_of_what_was_shown() {
    let lab = Lab::new();
    for program in windowed_and_headless(&lab, "animate") {
        // The fourth frame is flushed but never swapped, so only a single-buffered window shows it.
        assert_eq!(animate(&lab, &program, &["exit"], 3).code(), Some(7));
        assert_eq!(animate(&lab, &program, &["exit", "single"], 4).code(), Some(7));
    }
}

#[test]
fn static_library_is_enough_to_run() {
    let lab = Lab::new();
    let program = lab.program("animate", Side::GlassicStatic).with("GLASSIC_FRAMES", 2);
    assert_ends_after(2, &lab, &program, &["idle"]);
    assert_ends_after(2, &lab, &program.headless(), &["idle"]);
}

#[test]
fn gl_works_in_exit_handlers() {
    let lab = Lab::new();
    for program in windowed_and_headless(&lab, "draw_at_exit") {
        assert_eq!(program.run(&["registered-last"]).clean_output(), "pixel 255 255 0, list 0, error 0\n");
    }
}

/// By then freeglut has destroyed its context, so the calls need only be harmless.
#[test]
fn gl_is_harmless_in_exit_handlers_that_run_after_those_of_the_driver() {
    let lab = Lab::new();
    for program in windowed_and_headless(&lab, "draw_at_exit") {
        // With a warm cache the driver would not need its compiler, which is what has been torn down.
        let finished = program.with("MESA_SHADER_CACHE_DISABLE", true).run(&["registered-first"]).succeeded();
        assert!(finished.stdout.ends_with("list 0, error 0\n"), "{finished:?}");
    }
}

#[test]
fn calls_without_a_context_are_ignored_with_one_warning() {
    let lab = Lab::new();
    let [mesa, glassic] =
        [Side::Mesa, Side::Glassic].map(|side| lab.program("draw_too_early", side).run(&[]).succeeded());
    assert_eq!(glassic.stdout, mesa.stdout);
    assert_eq!(glassic.stderr.matches("warning").count(), 1, "{}", glassic.stderr);
    assert!(glassic.stderr.contains("glLineWidth"), "the first call is not named: {}", glassic.stderr);
}

/// Asserts an orderly failure whose message has each of these words.
#[track_caller]
fn assert_refuses(program: &Program, words: [&str; 2]) {
    let finished = program.with("GLASSIC_FRAMES", 1).run(&["still"]);
    assert!(finished.code().is_some_and(|code| code != 0), "{finished:?}");
    assert!(!finished.stderr.contains("panicked"), "{}", finished.stderr);
    for word in words {
        assert!(finished.stderr.to_lowercase().contains(word), "no {word:?} in: {}", finished.stderr);
    }
}

#[test]
fn missing_display_is_named_with_headless_as_the_cure() {
    let lab = Lab::new();
    assert_refuses(&lab.program("animate", Side::Glassic).without_display(), ["display", "headless"]);
}

#[test]
fn missing_egl_driver_is_named_with_mesa_as_the_cure() {
    let lab = Lab::new();
    for program in windowed_and_headless(&lab, "animate") {
        let program = program.with("__EGL_VENDOR_LIBRARY_FILENAMES", lab.path("missing.json").display());
        assert_refuses(&program, ["egl", "mesa"]);
    }
}
