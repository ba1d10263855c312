//! Random command streams draw one picture and leave one state, however they are issued.

use std::ops::Range;

use crate::support::{Faults, Lab, OPTIMIZATIONS, Outcome, Picture, Program, Rule, Side, seeds_or};

fn seeds() -> Range<usize> {
    seeds_or(0..56)
}

/// A stream can take seconds to compile its shaders, and Mesa crashes after some twenty in one process.
const SEEDS_IN_A_RUN: usize = 2;

fn run(lab: &Lab, program: &Program, way: &str, seeds: Range<usize>) -> Vec<Outcome> {
    let [first, count] = [seeds.start, seeds.len()].map(|number| number.to_string());
    let text = program.run(&[way, &first, &count, "streams.ppm"]).clean_output();
    let column = Picture::read_ppm(&lab.path("streams.ppm")).unwrap();
    text.lines()
        .zip(column.squares())
        .map(|(line, picture)| Outcome { text: line.replace(';', "\n"), picture })
        .collect()
}

/// One outcome for each seed. `tests/c/programs/random_streams.c` lists the ways.
fn issue(lab: &Lab, program: &Program, way: &str, seeds: &Range<usize>) -> Vec<Outcome> {
    let runs =
        seeds.clone().step_by(SEEDS_IN_A_RUN).map(|first| first..seeds.end.min(first + SEEDS_IN_A_RUN));
    let outcomes: Vec<_> = runs.flat_map(|seeds| run(lab, program, way, seeds)).collect();
    assert_eq!(outcomes.len(), seeds.len());
    let blank = outcomes.iter().filter(|outcome| outcome.picture.is_blank()).count();
    assert!(10 * blank <= outcomes.len(), "{blank} streams drew nothing when {way}");
    outcomes
}

fn compare(
    faults: &mut Faults,
    label: &str,
    seeds: &Range<usize>,
    [expected, actual]: [&[Outcome]; 2],
    rule: Rule,
) {
    for (seed, (expected, actual)) in seeds.clone().zip(expected.iter().zip(actual)) {
        faults.compare(&format!("{label}-{seed}"), expected, actual, rule);
    }
}

/// As one test this would still be running, on one core, when all others have ended.
mod lists_and_optimisations_change_no_pixel {
    use super::*;

    fn middle() -> usize {
        seeds().start + (seeds().len() * 2 / 3).next_multiple_of(SEEDS_IN_A_RUN).min(seeds().len())
    }

    #[test]
    fn in_early_seeds() {
        compare_ways(&(seeds().start..middle()));
    }

    #[test]
    fn in_late_seeds() {
        compare_ways(&(middle()..seeds().end));
    }
}

fn compare_ways(seeds: &Range<usize>) {
    let lab = Lab::new();
    let optimized = lab.program("random_streams", Side::Glassic);
    let direct = issue(&lab, &optimized, "direct", seeds);

    let mut faults = Faults::new(&lab);
    for way in ["called", "executed", "replayed"] {
        compare(&mut faults, way, seeds, [&direct, &issue(&lab, &optimized, way, seeds)], Rule::Exact);
    }
    // A replay has both streamed and cached geometry, so it gives every optimisation work.
    let each = OPTIMIZATIONS.map(|name| (name, "replayed"));
    for (name, way) in each.into_iter().chain([("all", "direct"), ("all", "replayed")]) {
        let plain = issue(&lab, &optimized.with("GLASSIC_DISABLE", name), way, seeds);
        compare(&mut faults, &format!("without-{name}-{way}"), seeds, [&direct, &plain], Rule::Exact);
    }
    faults.assert_none();
}

#[test]
fn streams_look_as_they_do_on_mesa() {
    let lab = Lab::new();
    let [mesa, glassic] = [Side::Mesa, Side::Glassic].map(|side| lab.program("random_streams", side));
    let (expected, mut faults) = (issue(&lab, &mesa, "plain", &seeds()), Faults::new(&lab));
    for way in ["plain", "listed"] {
        compare(
            &mut faults,
            way,
            &seeds(),
            [&expected, &issue(&lab, &glassic, way, &seeds())],
            Rule::Tolerant,
        );
    }
    faults.assert_none();
}
