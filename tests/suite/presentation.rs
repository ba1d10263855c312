//! What was flushed or swapped reaches the X screen, and stays there.

use std::thread::sleep;
use std::time::Duration;

use crate::support::{Faults, Lab, Picture, Rule, Running, Side, Window, eventually};

#[track_caller]
pub fn assert_shows(lab: &Lab, window: &Window, expected: &Picture) {
    let shown =
        eventually(|| Some(window.grab()).filter(|shown| shown == expected)).unwrap_or_else(|| window.grab());
    let mut faults = Faults::new(lab);
    faults.compare_pictures("window", expected, &shown, Rule::Exact);
    faults.assert_none();
}

/// Leaves the program waiting, with all its bars on the screen.
#[track_caller]
fn show_and_wait(lab: &Lab, arguments: &[&str]) -> Running {
    let running = lab.program("show_and_wait", Side::Glassic).start(arguments);
    running.await_line("waiting");
    assert_shows(lab, &lab.window("bars"), &Picture::bars(8));
    running
}

#[test]
fn flushed_picture_shows_while_the_program_sleeps() {
    show_and_wait(&Lab::new(), &["flush", "sleep"]);
}

#[test]
fn swapped_picture_shows_while_the_program_sleeps() {
    show_and_wait(&Lab::new(), &["swap", "sleep"]);
}

#[test]
fn picture_flushed_before_the_main_loop_shows() {
    show_and_wait(&Lab::new(), &["before-loop", "scanf"]);
}

#[test]
fn flushed_picture_shows_while_the_program_blocks_in_scanf() {
    let lab = Lab::new();
    let mut running = show_and_wait(&lab, &["flush", "scanf"]);
    running.type_line("42");
    assert_eq!(running.wait().clean_output(), "waiting\nread 42\n");
}

/// A flush lets go of the context, and the first read after it takes it back. Other reads need not.
#[test]
fn flood_fill_shows_and_does_not_switch_context_for_each_read() {
    let lab = Lab::new();
    let running = lab.program("flood_fill", Side::Glassic).start(&[]);
    let output = running.await_output("its counts", |output| output.ends_with('\n'));
    let counts: Vec<u32> = output.split_whitespace().map(|word| word.parse().unwrap()).collect();
    assert!(counts[0] == 16 * 64 && (1..3 * counts[0]).contains(&counts[1]), "{output}");
    assert_shows(&lab, &lab.window("bars"), &Picture::bars(8));
}

#[test]
fn single_buffered_picture_builds_up_and_persists() {
    let lab = Lab::new();
    let running = lab.program("paint_on_click", Side::Glassic).start(&[]);
    running.await_line("display");
    let window = lab.window("bars");
    for bars in 1..=3 {
        window.xdotool("mousemove --window WINDOW 5 5 click 1");
        assert_shows(&lab, &window, &Picture::bars(bars));
    }
    sleep(Duration::from_millis(200));
    assert_shows(&lab, &window, &Picture::bars(3));

    // The X server forgets the contents of a hidden window, and the program does not redraw them.
    window.xdotool("windowunmap --sync WINDOW windowmap --sync WINDOW");
    assert_shows(&lab, &window, &Picture::bars(3));
}

#[test]
fn resized_window_shows_a_picture_of_its_new_size() {
    let lab = Lab::new();
    let running = lab.program("log_input", Side::Glassic).start(&[]);
    running.await_line("display");
    let window = lab.window("bars");
    assert_shows(&lab, &window, &Picture::bars(8));
    window.xdotool("windowsize WINDOW 256 128");
    assert_shows(&lab, &window, &Picture::bars(8).doubled());
}

#[test]
fn viewport_outlasts_the_first_present() {
    let lab = Lab::new();
    let running = lab.program("fixed_viewport", Side::Glassic).start(&[]);
    running.await_line("waiting");
    assert_shows(&lab, &lab.window("bars"), &Picture::bars(8));
}
