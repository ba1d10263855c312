//! `<glassic/view.h>` as a C program meets it.

use crate::support::{Lab, Picture, Side, eventually};

const SEEDS: usize = 1000;
const RESULTS_PER_SEED: usize = 16;

/// Lines are `seed what numbers...`. What GL calculates by the same formula has to be equal.
fn agrees(mesa: &str, glassic: &str) -> bool {
    let numbers =
        |line: &str| -> Vec<f32> { line.split(' ').skip(2).map(|word| word.parse().unwrap()).collect() };
    let (expected, actual) = (numbers(mesa), numbers(glassic));
    let size = expected.iter().fold(1.0, |size, entry| entry.abs().max(size));
    let tolerance = if mesa.contains("exact") { 0.0 } else { 1e-5 * size };
    expected.len() == actual.len() && expected.iter().zip(actual).all(|(a, b)| (a - b).abs() <= tolerance)
}

#[test]
fn every_matrix_that_gl_also_has_is_mesas() {
    let lab = Lab::new();
    let mesa = lab.program("view_matrices", Side::Mesa);
    let glassic = lab.program("view_matrices", Side::Glassic).without_display();
    let [mesa, glassic] = [mesa, glassic].map(|program| program.run(&[&SEEDS.to_string()]).clean_output());
    assert_eq!([&mesa, &glassic].map(|output| output.lines().count()), [SEEDS * RESULTS_PER_SEED; 2]);
    let wrong: Vec<_> = mesa.lines().zip(glassic.lines()).filter(|(a, b)| !agrees(a, b)).collect();
    assert!(wrong.is_empty(), "{} differ, first: {:#?}", wrong.len(), &wrong[..wrong.len().min(5)]);
}

#[test]
fn each_function_gives_its_result_or_a_status_and_no_output() {
    let lab = Lab::new();
    assert_eq!(
        lab.program("view_interface", Side::Glassic).without_display().run(&[]).clean_output(),
        "done\n"
    );
}

#[test]
fn keys_of_the_oblique_example_reach_the_pictures_of_its_modes() {
    let lab = Lab::new();
    let example = lab.build("examples/c/oblique.c", Side::Glassic);
    let [cavalier, cabinet] = ["cavalier", "cabinet"].map(|mode| {
        let path = lab.path(&format!("{mode}.png"));
        let shot = example.headless().with("GLASSIC_FRAMES", 1).with("GLASSIC_SCREENSHOT", path.display());
        shot.run(&[mode]).clean_output();
        Picture::read_png(&path)
    });
    assert!(cavalier != cabinet);

    let mut running = example.start(&[]);
    let window = lab.window("Oblique projection");
    let press = |keys: &str, is_shown: &dyn Fn(Picture) -> bool| {
        window.xdotool(&format!("windowfocus --sync WINDOW key {keys}"));
        assert!(eventually(|| is_shown(window.grab()).then_some(())).is_some(), "after {keys}");
    };
    press("1", &|picture| picture == cavalier);
    press("Left", &|picture| picture != cavalier);
    press("Right 2", &|picture| picture == cabinet);
    press("Up", &|picture| picture != cabinet);
    window.xdotool("key Escape");
    running.wait().clean_output();
}
