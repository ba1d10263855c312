//! What course programs do besides drawing in their display callback, and what it costs to wait.

use std::fs;
use std::thread::sleep;
use std::time::Duration;

use crate::presentation::assert_shows;
use crate::support::{Lab, ONE_WINDOW, Picture, Program, Puppet, Running, Side, eventually};

fn habits(lab: &Lab) -> Program<'_> {
    lab.build("tests/c/programs/habits.cpp", Side::Glassic)
}

#[test]
fn picture_shows_wherever_and_however_it_is_drawn() {
    let lab = Lab::new();
    let program = habits(&lab);
    for habit in ["key", "idle", "timer", "spin", "no-init", "no-display", "thread"] {
        for arguments in [&[habit][..], &[habit, "double"]] {
            let mut running = program.start(arguments);
            let window = lab.window("bars");
            if matches!(habit, "key" | "thread") {
                running.await_line("display");
                window.xdotool("mousemove --window WINDOW 5 5 key a");
                running.type_line("");
            }
            assert_shows(&lab, &window, &Picture::bars(8));
        }
    }
}

#[test]
fn first_window_may_be_made_on_another_thread_than_the_one_that_asked_about_the_screen() {
    let lab = Lab::new();
    let _running = lab.program("first_window_on_a_thread", Side::Glassic).start(&[]);
    assert_shows(&lab, &lab.window("bars"), &Picture::bars(8));
}

#[test]
fn exception_from_a_callback_reaches_main_and_the_loop_can_go_on() {
    let lab = Lab::new();
    let output = habits(&lab).headless().with("GLASSIC_REAL_TIME", 1).run(&["throw"]).clean_output();
    assert_eq!(output, "display\nthrown\ndisplay\n");
}

#[test]
fn destructor_may_call_glut_when_there_was_no_display() {
    let lab = Lab::new();
    assert_eq!(habits(&lab).without_display().run(&["still"]).code(), Some(1));
}

#[test]
fn gl_constants_in_the_display_mode_are_named_and_do_no_harm() {
    let lab = Lab::new();
    let finished =
        habits(&lab).headless().with("GLASSIC_SCREENSHOT", "bars.png").run(&["gl-constants"]).succeeded();
    assert!(finished.stderr.contains("write GLUT_RGB"), "{}", finished.stderr);
    assert!(Picture::read_png(&lab.path("bars.png")) == Picture::bars(8));
}

#[test]
fn picture_survives_being_covered_while_the_program_waits_or_blocks() {
    let lab = Lab::new();
    let waiting = || habits(&lab).start(&["no-display", "double"]);
    let blocking = || lab.program("show_and_wait", Side::Glassic).start(&["flush", "scanf"]);
    for start in [&waiting as &dyn Fn() -> Running, &blocking] {
        let _running = start();
        let window = lab.window("bars");
        assert_shows(&lab, &window, &Picture::bars(8));
        let cover = Puppet::start(&lab, ONE_WINDOW);
        cover.assert_extent([255, 0, 0], Some([30, 20, 200, 150]));
        cover.finish();
        assert!(
            eventually(|| (lab.screen().grab().cropped(30..158, 20..84) == Picture::bars(8)).then_some(()))
                .is_some()
        );
    }
}

#[test]
fn picture_drawn_at_once_shows_under_a_window_manager() {
    let lab = Lab::new();
    let _manager = lab.screen().start_openbox(&lab.path(""));
    let _running = lab.program("show_and_wait", Side::Glassic).start(&["before-loop", "scanf"]);
    assert_shows(&lab, &lab.window("bars"), &Picture::bars(8));
}

/// Asserts that there comes half a second in which none of the program's threads runs.
#[track_caller]
pub fn assert_falls_asleep(running: &Running) {
    let activity = || -> Vec<String> {
        let threads = fs::read_dir(format!("/proc/{}/task", running.id())).unwrap();
        let states = threads.map(|thread| fs::read_to_string(thread.unwrap().path().join("status")).unwrap());
        let is_telling = |line: &&str| line.starts_with("State") || line.contains("ctxt_switches");
        states.map(|state| state.lines().filter(is_telling).collect()).collect()
    };
    let asleep = eventually(|| {
        let before = activity();
        sleep(Duration::from_millis(500));
        (activity() == before && before.iter().all(|thread| thread.contains("sleeping"))).then_some(())
    });
    assert!(asleep.is_some(), "{:#?}", activity());
}

#[test]
fn program_with_nothing_to_do_is_never_woken() {
    let lab = Lab::new();
    for arguments in [&["idle"][..], &["unflushed"], &["timer", "double"]] {
        let running = habits(&lab).start(arguments);
        assert_shows(&lab, &lab.window("bars"), &Picture::bars(8));
        assert_falls_asleep(&running);
    }
}

/// The milliseconds that ten frames take, and the idle calls among them.
pub fn time_frames(program: &Program, arguments: &[&str]) -> [u32; 2] {
    let output = program.run(arguments).clean_output();
    let (time, idles) = output.lines().last().unwrap().split_once(' ').unwrap();
    [time, idles].map(|number| number.parse().unwrap())
}

/// A busy machine only makes frames later, so these are lower bounds. The first two frames are not held.
#[test]
fn animation_keeps_to_the_rate_of_the_display_or_to_the_chosen_one() {
    let lab = Lab::new();
    let program = habits(&lab);
    assert!(time_frames(&program, &["rate-of-idle"])[0] >= 8 * 16);
    for arguments in [
        &["rate-of-idle"][..],
        &["rate-of-display"],
        &["rate-of-display", "double"],
        &["rate-of-loop", "double"],
    ] {
        assert!(time_frames(&program.with("GLASSIC_FPS", 25), arguments)[0] >= 8 * 40, "{arguments:?}");
    }
}

#[test]
fn without_a_limit_every_round_has_its_idle_call() {
    let lab = Lab::new();
    let program = habits(&lab);
    assert_eq!(time_frames(&program.with("GLASSIC_FPS", 0), &["rate-of-display", "double"])[1], 10);
    assert!(time_frames(&program, &["rate-of-display", "double"])[1] > 0);
}
