//! Pop-up menus, as their user and their program meet them.

use crate::support::{Lab, ONE_WINDOW, Picture, Puppet, Side, assert_like_freeglut, eventually};

const RED: [u8; 3] = [255, 0, 0];
const TEXT: [u8; 3] = [28, 31, 36];
const HIGHLIGHT: [u8; 3] = [41, 112, 219];
/// Menu 2 has the items 1, the submenu 1 with 11 and 12, and 3.
const MENUS: &str = "menu; glutAddMenuEntry red 11; glutAddMenuEntry green 12; menu; glutAddMenuEntry first 1; \
    glutAddSubMenu colours 1; glutAddMenuEntry quit 3; glutAttachMenu RIGHT_BUTTON;";
const OPEN: &str = "xdotool mousemove 40 30 click 3";
/// Where the rows of a menu that was opened there are on the screen.
const ROWS: [usize; 3] = [46, 68, 90];

fn with_menus<'a>(lab: &'a Lab, more: &str) -> Puppet<'a> {
    Puppet::start(lab, &format!("{ONE_WINDOW} {MENUS} {more}"))
}

fn click_row(x: usize, row: usize) -> String {
    format!("xdotool mousemove {x} {} click 1", ROWS[row])
}

#[test]
fn click_opens_and_click_chooses_or_dismisses() {
    assert_like_freeglut(
        &format!("{ONE_WINDOW} {MENUS} on MenuStatus PassiveMotion; glutSetMenu 1"),
        &[OPEN, &click_row(60, 0), OPEN, &click_row(60, 2), OPEN, "xdotool mousemove 220 160 click 1"],
    );
}

#[test]
fn press_drag_and_release_chooses_or_dismisses() {
    let lab = Lab::new();
    let mut puppet = with_menus(&lab, "on MenuStatus Mouse Motion");
    let press = "xdotool mousemove 40 30 mousedown 3";
    assert_eq!(puppet.act(press), "MenuStatus in 1: 1 10 10 of 2\n");
    let log = puppet.act("xdotool mousemove 60 67 mousemove 150 88 mouseup 3");
    assert_eq!(log, "MenuStatus in 1: 0 120 68 of 2\nMenu in 1: 12 of 1\n");
    puppet.act(press);
    assert_eq!(puppet.act("xdotool mousemove 400 300 mouseup 3"), "MenuStatus in 1: 0 370 280 of 2\n");
}

#[test]
fn menu_of_a_window_that_is_destroyed_is_reported_closed() {
    let lab = Lab::new();
    let mut puppet =
        Puppet::start(&lab, &format!("{ONE_WINDOW} subwindow 1 0 0 99 99; {MENUS} on MenuStatus"));
    assert_eq!(puppet.act(OPEN), "MenuStatus in 2: 1 10 10 of 2\n");
    let log = puppet.act("glutDestroyWindow 2");
    assert!(log.starts_with("MenuStatus") && log.ends_with(": 0 10 10 of 2\n"), "{log}");
}

#[test]
fn keys_move_through_a_menu_and_the_others_go_to_the_program() {
    let lab = Lab::new();
    let mut puppet = with_menus(&lab, "on Keyboard KeyboardUp Special SpecialUp");
    for (keys, log) in [
        ("Up Return", "Menu in 1: 3 of 2\n"),
        ("Down Down Right Down Return", "Menu in 1: 12 of 1\n"),
        ("Down Down Right Left Up Return", "Menu in 1: 1 of 2\n"),
        ("Down Escape", ""),
    ] {
        puppet.act(OPEN);
        assert_eq!(puppet.act(&format!("xdotool key {keys}")), log, "{keys}");
    }
    assert!(puppet.act("xdotool key Escape").starts_with("Keyboard in 1: 27"));
    puppet.act(OPEN);
    assert!(puppet.act("xdotool key q").starts_with("Keyboard in 1: 113"));
}

#[test]
fn menu_of_a_subwindow_makes_that_current_and_may_reach_beyond_it() {
    let lab = Lab::new();
    let script =
        format!("{ONE_WINDOW} on Mouse; subwindow 1 5 5 12 12; {MENUS} on MenuStatus; glutSetWindow 1");
    let mut puppet = Puppet::start(&lab, &script);
    assert_eq!(puppet.act(OPEN), "MenuStatus in 2: 1 5 5 of 2\n");
    assert_eq!(puppet.act(&click_row(100, 2)), "MenuStatus in 2: 0 65 65 of 2\nMenu in 2: 3 of 2\n");
    assert!(puppet.act("xdotool click 3").starts_with("Mouse in 1: 2 0"));
}

#[test]
fn items_are_changed_and_menus_destroyed_as_in_freeglut() {
    assert_like_freeglut(
        &format!("{ONE_WINDOW} {MENUS} glutSetMenu 1; on MenuDestroy; glutSetMenu 2"),
        &[
            "glutChangeToMenuEntry 2 other 7; glutRemoveMenuItem 1; get glutGet MENU_NUM_ITEMS",
            OPEN,
            &click_row(60, 0),
            "glutDestroyMenu 1; show glutGetMenu; glutDetachMenu RIGHT_BUTTON; on Mouse",
            OPEN,
            "glutAttachMenu RIGHT_BUTTON; glutDestroyMenu 2; show glutGetMenu",
            OPEN,
        ],
    );
}

/// freeglut ends the program instead.
#[test]
fn open_menu_follows_changes_and_closes_when_it_is_destroyed() {
    let lab = Lab::new();
    let mut puppet = with_menus(&lab, "");
    let plain = puppet.screen_when(|screen| screen.extent_of(RED).is_some());
    puppet.act(OPEN);
    puppet.act("glutSetMenu 2; glutAddMenuEntry more 4");
    assert_eq!(puppet.act("xdotool key Up Return"), "Menu in 1: 4 of 2\n");
    puppet.act(OPEN);
    puppet.act("xdotool key Down Down Right");
    assert_eq!(puppet.act("on MenuStatus; glutDestroyMenu 1"), "");
    assert_eq!(puppet.act("glutDestroyMenu 2"), "MenuStatus in 1: 0 10 10 of 0\n");
    assert!(puppet.screen_when(|screen| *screen == plain) == plain);
    assert_eq!(puppet.finish().stderr, "");
}

#[test]
fn tall_menu_in_a_small_window_scrolls_to_each_end() {
    let lab = Lab::new();
    let items: String = (1..=20).map(|item| format!("glutAddMenuEntry item {item};")).collect();
    let mut puppet = Puppet::start(&lab, &format!("{ONE_WINDOW} menu; {items} glutAttachMenu RIGHT_BUTTON"));
    // Six rows fit, and the last lies at 150.
    for (commands, item) in [
        ("mousemove 60 150 click 1", 6),
        ("mousemove 60 150 click --repeat 3 --delay 1 5 click 1", 9),
        ("mousemove 60 150 click --repeat 30 --delay 1 5 click 1", 20),
        ("key Up Up Return", 19),
    ] {
        puppet.act(OPEN);
        assert_eq!(
            puppet.act(&format!("xdotool {commands}")),
            format!("Menu in 1: {item} of 1\n"),
            "{commands}"
        );
    }
    // The arrow at the bottom goes when the pointer has rested on it until the end.
    puppet.act(OPEN);
    let has_arrow = |screen: &Picture| screen.cropped(41..129, 165..169).extent_of(TEXT).is_some();
    assert!(has_arrow(&puppet.screen_when(has_arrow)));
    puppet.act("xdotool mousemove 60 167");
    puppet.screen_when(|screen| !has_arrow(screen));
    assert_eq!(puppet.act("xdotool mousemove 60 150 click 1"), "Menu in 1: 20 of 1\n");
}

#[test]
fn menu_shows_over_a_picture_that_it_leaves_untouched() {
    let lab = Lab::new();
    let running = lab.program("menu_over_bars", Side::Glassic).start(&[]);
    running.await_line("display");
    let window = lab.window("bars");
    window.xdotool("mousemove --window WINDOW 10 5 click 3 mousemove --window WINDOW 30 20");
    let highlight = eventually(|| window.grab().extent_of(HIGHLIGHT));
    assert_eq!(highlight, Some([14, 11, 82, 22]));
    // The key makes the program look at its picture and its state while the menu is open.
    window.xdotool("key a click 1");
    running.await_line("chosen");
    assert_eq!(running.output(), "display\nunchanged\nunchanged\nchosen\n");
    assert!(eventually(|| (window.grab() == Picture::bars(8)).then_some(())).is_some());
}
