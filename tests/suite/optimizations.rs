//! No optimisation changes a pixel, in scenes that are made to give each one work.

use crate::support::{Faults, Lab, OPTIMIZATIONS, Picture, Program, Rule, Side};

const SCENES: usize = 150;

fn pictures(lab: &Lab, program: &Program) -> Vec<Picture> {
    program.run(&[&SCENES.to_string(), "scenes.ppm"]).clean_output();
    let pictures: Vec<_> = Picture::read_ppm(&lab.path("scenes.ppm")).unwrap().squares().collect();
    assert_eq!(pictures.len(), SCENES);
    assert!(10 * pictures.iter().filter(|picture| picture.is_blank()).count() <= SCENES);
    pictures
}

#[test]
fn switching_off_any_optimisation_or_all_changes_no_pixel() {
    let lab = Lab::new();
    let program = lab.program("crowded_scenes", Side::Glassic).headless();
    let optimized = pictures(&lab, &program);
    let mut faults = Faults::new(&lab);
    for name in OPTIMIZATIONS.into_iter().chain(["all"]) {
        let plain = pictures(&lab, &program.with("GLASSIC_DISABLE", name));
        for (seed, (plain, optimized)) in plain.iter().zip(&optimized).enumerate() {
            faults.compare_pictures(&format!("{name}-{seed}"), plain, optimized, Rule::Exact);
        }
    }
    faults.assert_none();
}
