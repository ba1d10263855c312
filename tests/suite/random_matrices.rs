//! Random sequences of matrix calls give Mesa's matrices.

use crate::support::{Lab, Side};

const SEEDS: &str = "2000";
const CALLS: usize = 16_000;
/// Relative to the matrix's largest entry, since small entries are what cancellation leaves.
const TOLERANCE: f32 = 1e-5;

/// The entries of a line `seed call m0 ... m15`.
fn matrix(line: &str) -> [f32; 16] {
    line.split(' ').skip(2).map(|word| word.parse().unwrap()).collect::<Vec<_>>().try_into().unwrap()
}

fn is_close(expected: [f32; 16], actual: [f32; 16]) -> bool {
    let size = expected.iter().fold(0.0, |size, entry| entry.abs().max(size));
    expected.iter().zip(actual).all(|(a, b)| (a - b).abs() <= TOLERANCE * size)
}

#[test]
fn sequences_of_matrix_calls_agree_with_mesa() {
    let lab = Lab::new();
    let [mesa, glassic] = [Side::Mesa, Side::Glassic]
        .map(|side| lab.program("random_matrices", side).run(&[SEEDS]).clean_output());
    assert_eq!([mesa.lines().count(), glassic.lines().count()], [CALLS; 2]);

    let pairs = mesa.lines().zip(glassic.lines());
    let equal = pairs.clone().filter(|(a, b)| matrix(a) == matrix(b)).count();
    let identical =
        pairs.clone().filter(|(a, b)| matrix(a).map(f32::to_bits) == matrix(b).map(f32::to_bits)).count();
    println!(
        "of {CALLS} matrices, {identical} are bit-identical to Mesa's; {equal} but for the sign of a zero"
    );

    let wrong: Vec<_> = pairs
        .filter(|(a, b)| !is_close(matrix(a), matrix(b)))
        .map(|(a, b)| format!("Mesa     {a}\nglassic  {b}\n"))
        .collect();
    assert!(
        wrong.is_empty(),
        "{} matrices differ, first:\n{}",
        wrong.len(),
        wrong[..wrong.len().min(5)].concat()
    );
}
