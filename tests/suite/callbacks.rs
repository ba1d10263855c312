//! GLUT's callbacks come in the order and with the arguments that freeglut gives them.

use crate::support::{Lab, Side, text_fault};

/// xdotool commands, and the start of the line that shows they have had their effect.
type Step<'a> = (&'a str, &'a str);

fn log_of(lab: &Lab, side: Side, arguments: &[&str], steps: &[Step]) -> String {
    let mut running = lab.program("log_input", side).start(arguments);
    running.await_line("display");
    let window = lab.window("bars");
    // A window manager would give the focus.
    window.xdotool("mousemove --window WINDOW 10 20 windowfocus --sync WINDOW");
    for (commands, effect) in steps {
        window.xdotool(commands);
        running.await_line(effect);
    }
    window.xdotool("key q");
    // A resize makes freeglut display once or twice, depending on when the exposure arrives.
    let log = running.wait().clean_output();
    let mut lines: Vec<_> = log.lines().collect();
    lines.dedup_by(|next, last| next == last && next.starts_with("display"));
    lines.join("\n")
}

#[track_caller]
fn assert_same_log(freeglut: &str, glassic: &str) {
    if let Some(fault) = text_fault(freeglut, glassic) {
        panic!("{fault}\nfreeglut:\n{freeglut}\nglassic:\n{glassic}");
    }
}

#[track_caller]
fn assert_same_reaction(arguments: &[&str], steps: &[Step]) {
    let lab = Lab::new();
    let [freeglut, glassic] = [Side::Mesa, Side::Glassic].map(|side| log_of(&lab, side, arguments, steps));
    assert_same_log(&freeglut, &glassic);
}

#[test]
fn plain_keys_arrive_as_ascii_with_the_pointer_position() {
    let keys = "key a 5 space minus Return Escape BackSpace Tab Delete mousemove --window WINDOW 99 3 key z";
    assert_same_reaction(&[], &[(keys, "keyboard 122")]);
}

#[test]
fn shift_and_control_change_the_character() {
    assert_same_reaction(&[], &[("key shift+a shift+equal ctrl+c alt+x z", "keyboard 122")]);
}

#[test]
fn special_keys_arrive_with_their_glut_codes() {
    let keys = "key Left Up Right Down Prior Next Home End F1 F2 F9 F12 Insert";
    assert_same_reaction(&[], &[(keys, "special 108")]);
}

#[test]
fn buttons_and_the_wheel_arrive_with_their_position() {
    assert_same_reaction(
        &[],
        &[
            ("click 1", "mouse 0 1"),
            ("mousemove --window WINDOW 127 63 click 2", "mouse 1 1"),
            ("mousemove --window WINDOW 0 0 click 3", "mouse 2 1"),
            ("click 4", "mouse 3 1"),
            ("click 5", "mouse 4 1"),
        ],
    );
}

#[test]
fn drag_that_ends_outside_the_window_still_releases() {
    let steps = [("mousedown 1", "mouse 0 0"), ("mousemove 5 300 mouseup 1 mousemove 50 50", "mouse 0 1")];
    assert_same_reaction(&[], &steps);
}

#[test]
fn redisplay_follows_the_key_that_posted_it() {
    assert_same_reaction(&[], &[("key a", "keyboard 97"), ("key r", "display")]);
}

const RESIZES: [Step; 2] =
    [("windowsize WINDOW 300 200", "display 300 200"), ("windowsize WINDOW 90 110", "display 90 110")];

#[test]
fn resizing_calls_reshape_and_then_display() {
    assert_same_reaction(&[], &RESIZES);
}

#[test]
fn viewport_follows_the_window_when_there_is_no_reshape_callback() {
    assert_same_reaction(&["default-reshape"], &RESIZES);
}

#[test]
fn timers_idle_and_redisplays_interleave_alike_in_a_window_and_headless() {
    let lab = Lab::new();
    let freeglut = lab.program("log_schedule", Side::Mesa).run(&[]).clean_output();
    let glassic = lab.program("log_schedule", Side::Glassic);
    assert_same_log(&freeglut, &glassic.run(&[]).clean_output());
    assert_same_log(&freeglut, &glassic.headless().run(&[]).clean_output());
}
