//! Compares printed text word by word, and numbers to within a tolerance.

const TOLERANCE: f64 = 1e-5;
const LINES_REPORTED: usize = 6;

fn same_word(expected: &str, actual: &str) -> bool {
    expected == actual
        || match (expected.parse::<f64>(), actual.parse::<f64>()) {
            (Ok(a), Ok(b)) if a.is_finite() && b.is_finite() => {
                (a - b).abs() <= TOLERANCE * a.abs().max(b.abs()).max(1.0)
            }
            // The sign of a NaN means nothing.
            (Ok(a), Ok(b)) => a.is_nan() && b.is_nan(),
            _ => false,
        }
}

fn same_line(expected: &str, actual: &str) -> bool {
    let (expected, actual) = (expected.split_whitespace(), actual.split_whitespace());
    expected.clone().count() == actual.clone().count() && expected.zip(actual).all(|(a, b)| same_word(a, b))
}

/// The first few lines that differ, if any do.
pub fn text_fault(expected: &str, actual: &str) -> Option<String> {
    let differences: Vec<_> = (expected.lines().chain(["(end)"]).zip(actual.lines().chain(["(end)"])))
        .filter(|(expected, actual)| !same_line(expected, actual))
        .map(|(expected, actual)| format!("\n    expected  {expected}\n    actual    {actual}"))
        .collect();
    let shown = differences[..differences.len().min(LINES_REPORTED)].concat();
    (!differences.is_empty()).then(|| format!("{} printed lines differ{shown}", differences.len()))
}
