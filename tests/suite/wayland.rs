//! Windows under weston and sway, at the normal scale and on dense screens.

#[path = "support/sway.rs"]
mod sway;

use self::sway::Sway;
use crate::habits::{assert_falls_asleep, time_frames};
use crate::support::{Lab, ONE_WINDOW, Picture, Puppet, Side, Weston, eventually};

const RED: [u8; 3] = [255, 0, 0];
const GREEN: [u8; 3] = [0, 255, 0];

/// Waits until the pixels of this colour fill a box of this size, or until there are none.
#[track_caller]
fn assert_size(grab: impl Fn() -> Picture, color: [u8; 3], size: Option<[usize; 2]>) {
    let shown = || grab().extent_of(color).map(|[_, _, width, height]| [width, height]);
    assert!(eventually(|| (shown() == size).then_some(())).is_some(), "{:?}, not {size:?}", shown());
}

#[test]
fn window_is_shown_reshaped_hidden_and_fills_the_screen() {
    for scale in [1, 2] {
        let lab = Lab::new();
        let weston = Weston::headless(&lab, scale as u32);
        let program = weston.client(&lab.program("puppet", Side::Glassic));
        let script = format!("{ONE_WINDOW} on Reshape WindowStatus; subwindow 1 5 5 21 11; glutSetWindow 1");
        let mut puppet = Puppet::of(&lab, &program, &script);
        let assert_shown = |color, size: Option<[usize; 2]>| {
            assert_size(|| weston.grab(), color, size.map(|size| size.map(|side| side * scale)))
        };
        assert_eq!(puppet.first_lines, "Reshape in 1: 200 150\nWindowStatus in 1: 1\n");
        assert_shown(RED, Some([200, 150]));
        assert_shown(GREEN, Some([21, 11]));
        for (step, line, size) in [
            ("glutReshapeWindow 101 51", "Reshape in 1: 101 51", Some([101, 51])),
            ("glutHideWindow", "WindowStatus in 1: 0", None),
            ("glutShowWindow", "WindowStatus in 1: 1", Some([101, 51])),
            ("glutFullScreen", "Reshape in 1: 400 300", Some([400, 300])),
            ("get glutGet SCREEN_WIDTH", "glutGet SCREEN_WIDTH: 400", Some([400, 300])),
            ("glutReshapeWindow 77 33", "Reshape in 1: 77 33", Some([77, 33])),
        ] {
            puppet.act_until(step, line);
            assert_shown(RED, size);
        }
        puppet.finish().clean_output();
    }
}

/// Whether sway lets windows draw at a fractional scale depends on its version, and so does the screen's size.
#[test]
fn window_keeps_its_size_and_the_screen_is_as_large_as_a_full_window() {
    let lab = Lab::new();
    let program = lab.program("puppet", Side::Glassic);
    for (output, sizes) in [
        ("scale 1", ["1200 900"; 2]),
        ("scale 1.25", ["1200 900", "960 720"]),
        ("scale 1.5", ["1200 900", "800 600"]),
        ("scale 2", ["600 450"; 2]),
        ("scale 2 transform 90", ["450 600"; 2]),
    ] {
        let sway = Sway::headless(&lab, output);
        let script = "init; get glutGet SCREEN_WIDTH SCREEN_HEIGHT; glutInitWindowSize 302 202; window one; on Reshape";
        let mut puppet = Puppet::of(&lab, &sway.client(&program), script);
        let log = puppet.first_lines.clone() + &puppet.act("glutPostRedisplay") + &puppet.act("");
        let screen =
            log.lines().take(2).filter_map(|line| line.rsplit(' ').next()).collect::<Vec<_>>().join(" ");
        assert!(sizes.contains(&&*screen), "{output}: {log}");
        assert!(log.lines().skip(2).eq(["Reshape in 1: 302 202"]), "{output}: {log}");
        puppet.act_until("glutFullScreen", &format!("Reshape in 1: {screen}"));
        puppet.act_until("glutLeaveFullScreen", "Reshape in 1: 302 202");
        puppet.finish().clean_output();
    }
}

#[test]
fn x11_is_used_if_the_compositor_has_gone() {
    let lab = Lab::new();
    let program = lab.program("puppet", Side::Glassic).with("XDG_RUNTIME_DIR", lab.path("").display());
    let program = program.with("WAYLAND_DISPLAY", "gone");
    let puppet = Puppet::of(&lab, &program, ONE_WINDOW);
    puppet.assert_extent(RED, Some([30, 20, 200, 150]));
    puppet.finish().clean_output();
    assert_eq!(program.without_display().run(&[ONE_WINDOW]).code(), Some(1));
}

#[test]
fn picture_shows_while_the_program_blocks() {
    for scale in [1, 2] {
        let lab = Lab::new();
        let weston = Weston::headless(&lab, scale);
        let program = weston.client(&lab.program("show_and_wait", Side::Glassic));
        let expected = if scale == 1 { Picture::bars(8) } else { Picture::bars(8).doubled() };
        for way in ["before-loop", "flush", "swap"] {
            let _running = program.start(&[way, "scanf"]);
            let is_shown = eventually(|| {
                let screen = weston.grab();
                let [left, top, ..] = screen.extent_of([0, 0, 255])?;
                let [width, height] = [128, 64].map(|side| side * scale as usize);
                (screen.cropped(left..left + width, top..top + height) == expected).then_some(())
            });
            assert!(is_shown.is_some(), "{way} at scale {scale}");
        }
    }
}

#[test]
fn animation_is_paced_and_a_still_program_sleeps() {
    let lab = Lab::new();
    let weston = Weston::headless(&lab, 1);
    let program = weston.client(&lab.build("tests/c/programs/habits.cpp", Side::Glassic));
    for driver in ["rate-of-idle", "rate-of-display", "rate-of-loop"] {
        assert!(time_frames(&program, &[driver, "double"])[0] >= 8 * 16, "{driver}");
    }
    let running = program.start(&["still"]);
    running.await_line("display");
    assert_falls_asleep(&running);
}

#[test]
fn input_and_menus_use_the_programs_pixels() {
    for scale in [1, 2] {
        let lab = Lab::new();
        let weston = Weston::nested(&lab, scale as u32);
        let menu = "menu; glutAddMenuEntry first 1; glutAddMenuEntry second 2; glutAttachMenu RIGHT_BUTTON";
        let script = format!("{ONE_WINDOW} {menu}; on Mouse MouseWheel Keyboard SpecialUp Entry");
        let mut puppet = Puppet::of(&lab, &weston.client(&lab.program("puppet", Side::Glassic)), &script);
        lab.screen().xdotool("mousemove 0 0");
        assert_size(|| lab.screen().grab(), RED, Some([200 * scale, 150 * scale]));
        let [left, top, ..] = lab.screen().grab().extent_of(RED).unwrap();
        let to = |x: usize, y: usize| format!("xdotool mousemove {} {}", left + x * scale, top + y * scale);
        puppet.act_until(&to(20, 30), "Entry in 1: 1");
        for (commands, line) in [
            ("click 1", "Mouse in 1: 0 1 20 30 with 0"),
            ("click 5", "MouseWheel in 1: 0 -1 20 30 with 0"),
            ("key shift+a", "Keyboard in 1: 65 20 30 with 1"),
            ("key F2", "SpecialUp in 1: 2 20 30 with 0"),
        ] {
            puppet.act_until(&format!("xdotool {commands}"), line);
        }
        puppet.act("xdotool click 3");
        puppet.act_until(&format!("{} click 1", to(40, 67)), "Menu in 1: 2 of 1");
        // Weston moves its own pointer by as much as the X server's does.
        puppet.act("glutWarpPointer 100 110");
        puppet.act_until(&format!("{} click 1", to(41, 67)), "Mouse in 1: 0 1 101 110 with 0");
    }
}

#[test]
fn program_ends_when_the_compositor_does() {
    let lab = Lab::new();
    let weston = Weston::headless(&lab, 1);
    let mut puppet = Puppet::of(&lab, &weston.client(&lab.program("puppet", Side::Glassic)), ONE_WINDOW);
    drop(weston);
    let finished = puppet.running.wait();
    assert_eq!(finished.code(), Some(1));
    assert!(finished.stderr.contains("the connection to the display was lost"), "{}", finished.stderr);
}
