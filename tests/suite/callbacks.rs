//! GLUT's callbacks come in the order and with the arguments that freeglut gives them.

use crate::support::{Lab, ONE_WINDOW, Puppet, Side, assert_like_freeglut, assert_same_log};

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

const KEYS: &str = "on Keyboard KeyboardUp Special SpecialUp";
const POINT: &str = "xdotool mousemove 50 50";

#[test]
fn keys_go_up_and_down_with_their_modifiers_in_the_window_under_the_pointer() {
    assert_like_freeglut(
        &format!("{ONE_WINDOW} {KEYS} Mouse"),
        &[
            POINT,
            "xdotool key a shift+a ctrl+c alt+x ctrl+Left ctrl+space ctrl+bracketleft Shift_R Control_R Alt_R",
            "xdotool key Caps_Lock a Caps_Lock keydown shift keydown ctrl click 1 keyup shift keyup ctrl",
            "xdotool key KP_Home KP_Begin KP_Delete KP_Enter KP_Add KP_Insert KP_Left Pause Menu",
        ],
    );
}

/// freeglut reports num lock, and not the super key, as `GLUT_ACTIVE_SUPER`.
#[test]
fn super_is_a_modifier_and_num_lock_is_none() {
    let lab = Lab::new();
    let mut puppet = Puppet::start(&lab, &format!("{ONE_WINDOW} on Keyboard"));
    // 79 is the keypad's 7.
    let log = puppet.act("xdotool mousemove 50 50 key super+x Num_Lock 79 Num_Lock");
    assert_eq!(log, "Keyboard in 1: 120 20 30 with 8\nKeyboard in 1: 55 20 30 with 0\n");
}

#[test]
fn key_comes_with_the_place_of_a_pointer_that_is_outside() {
    let steps = [POINT, "xdotool search --name one windowfocus mousemove 500 400 key a"];
    assert_like_freeglut(&format!("{ONE_WINDOW} {KEYS}"), &steps);
}

#[test]
fn held_key_repeats_unless_the_program_says_otherwise() {
    let lab = Lab::new();
    for side in [Side::Mesa, Side::Glassic] {
        let mut puppet = Puppet::of(&lab, &lab.program("puppet", side), &format!("{ONE_WINDOW} {KEYS}"));
        puppet.act(POINT);
        for (setting, repeats) in [
            ("", true),
            ("glutIgnoreKeyRepeat 1", false),
            ("glutIgnoreKeyRepeat 0; glutSetKeyRepeat KEY_REPEAT_OFF", false),
        ] {
            puppet.act(setting);
            let log = puppet.act("xdotool keydown a sleep 0.9 keyup a");
            let strokes = log.lines().count() / 2;
            assert_eq!(
                log,
                "Keyboard in 1: 97 20 30 with 0\nKeyboardUp in 1: 97 20 30 with 0\n".repeat(strokes.max(1))
            );
            assert_eq!(strokes > 1, repeats, "{setting}");
        }
    }
}

#[test]
fn wheel_callback_takes_the_vertical_notches_from_the_mouse_callback() {
    let clicks = "xdotool click 4 click 5 click 6 click 7 click 8 click 9";
    assert_like_freeglut(&format!("{ONE_WINDOW} on Mouse"), &[POINT, clicks, "on MouseWheel", clicks]);
}

#[test]
fn pointer_enters_moves_drags_and_is_warped() {
    assert_like_freeglut(
        &format!("{ONE_WINDOW} on Mouse Motion PassiveMotion Entry"),
        &[
            POINT,
            "xdotool mousedown 1 mousemove 60 60 mousedown 3 mousemove 400 400 mouseup 1 mousemove 410 410 mouseup 3",
            "xdotool mousemove 420 420 mousemove 60 60",
            "glutWarpPointer 5 6",
            "xdotool mousemove 500 500",
            "xdotool mousemove 35 26",
            "xdotool mousemove 500 500",
            "glutWarpPointer 199 149",
        ],
    );
}

#[test]
fn ucall_forms_are_handed_their_data() {
    let topics = "Reshape Position WindowStatus InitContext Close Entry Keyboard KeyboardUp Special \
        SpecialUp Mouse MouseWheel Motion PassiveMotion MenuStatus MenuDestroy";
    assert_like_freeglut(
        &format!(
            "{ONE_WINDOW} menu_ucall; glutAddMenuEntry first 5; glutAttachMenu RIGHT_BUTTON; on_ucall {topics}"
        ),
        &[
            POINT,
            "xdotool key a F1 click 4 mousedown 1 mousemove 51 51 mouseup 1",
            "on_ucall Timer",
            "when Idle glutIdleFunc 0; on_ucall Idle",
            // freeglut's menu is a window, which covers ours and takes the pointer.
            "glutMouseFunc 0; glutEntryFunc 0; glutWindowStatusFunc 0",
            "xdotool click 3 mousemove 70 62 click 1",
            "on_ucall Display; glutPostRedisplay",
            "glutLeaveMainLoop",
        ],
    );
}
