//! The programs in `samples`, each of which states its expected result, in a real window.

use crate::desk::*;
use crate::screen::{Screen, Window};
use crate::{Running, eventually};

const GREEN: [u8; 3] = [0, 255, 0];
const WHITE: [u8; 3] = [255; 3];

/// Starts the sample under each compiler. It is built beforehand, so the window does not wait for that.
fn in_window(name: &str, title: &str, check: impl Fn(&Window)) {
    let source = format!("{}/tests/cli/samples/{name}", env!("CARGO_MANIFEST_DIR"));
    for compilers in COMPILERS {
        let desk = Desk::with(&[]);
        let output = succeed(desk.run(&["--headless", "--frames", "1", &source]).envs(compilers));
        match name {
            "paints_on_click.c" => assert_eq!(stderr(&output), HINT),
            _ => assert!(stderr_after_system(&output).lines().all(|it| it.contains("guessed the encoding"))),
        }
        let screen = Screen::start(desk.work.path());
        let mut command = desk.run(&[&source]);
        let _running =
            Running::start(command.envs(compilers).env("DISPLAY", &screen.name), &desk.path("log"));
        // The search reads the title in an older encoding than the one that a window manager shows.
        let pattern = title.replace(|letter: char| !letter.is_ascii(), ".+");
        let window = screen.window(&pattern);
        let mut ask = desk.command("xdotool", &["search", "--name", &pattern, "getwindowname"]);
        assert_prints(ask.env("DISPLAY", &screen.name), &format!("{title}\n"));
        check(&window);
    }
}

/// The window shows `colour` in exactly these squares, each given by its centre.
#[track_caller]
fn assert_squares(window: &Window, colour: [u8; 3], side: usize, centres: &[[usize; 2]]) {
    let is_inside =
        |place: &[usize; 2], centre: &[usize; 2]| (0..2).all(|it| place[it].abs_diff(centre[it]) <= side / 2);
    let shows_them = || {
        let places = window.grab().places(|pixel| pixel == colour);
        let is_in_a_square = |place| centres.iter().any(|centre| is_inside(place, centre));
        (places.len() == centres.len() * side * side && places.iter().all(is_in_a_square)).then_some(())
    };
    assert!(eventually(shows_them).is_some(), "no squares at {centres:?}");
}

#[test]
fn macos_sample_shows_a_green_square() {
    in_window("from_macos.c", "lab 1", |window| assert_squares(window, GREEN, 150, &[[150, 150]]));
}

#[test]
fn windows_sample_shows_a_green_square_under_its_title() {
    in_window("from_windows.cpp", "Praktikum Würfel", |window| {
        assert_squares(window, GREEN, 150, &[[150, 150]])
    });
}

#[test]
fn each_click_adds_a_dot_and_earlier_dots_stay() {
    let dots = [[50, 60], [200, 100], [120, 250]];
    in_window("paints_on_click.c", "dots", |window| {
        for (index, [x, y]) in dots.iter().enumerate() {
            window.xdotool(&format!("mousemove --window WINDOW {x} {y} click 1"));
            assert_squares(window, WHITE, 12, &dots[..=index]);
        }
    });
}
