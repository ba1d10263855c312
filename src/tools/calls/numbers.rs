//! Numbers as a person would write them.

use glam::{DVec3, Vec3};

/// Writes three significant digits, or all of a whole part that has more.
pub fn number(value: impl Into<f64>) -> String {
    let value: f64 = value.into();
    match value.abs() {
        0.0 => "0".to_owned(),
        size if !size.is_finite() => value.to_string(),
        1e-4..1e7 => {
            let decimals = (2 - value.abs().log10().floor() as i32).max(0) as usize;
            let text = format!("{value:.decimals$}");
            if decimals == 0 { text } else { text.trim_end_matches('0').trim_end_matches('.').to_owned() }
        }
        _ => format!("{value:.1e}"),
    }
}

/// What is mere rounding beside the largest component becomes 0.
fn tidied(point: DVec3, scale: f64) -> DVec3 {
    point.map(|component| if component.abs() < 1e-5 * scale { 0.0 } else { component })
}

pub fn point(point: impl Into<DVec3>) -> String {
    let point = point.into();
    format!("({})", tidied(point, point.abs().max_element()).to_array().map(number).join(", "))
}

pub fn color(color: Vec3) -> String {
    point((color * 100.0).round() / 100.0)
}

/// Writes the first so many axes, as in "x -1 to 1, y 0 to 2, z 5".
pub fn extent([low, high]: [DVec3; 2], axes: usize) -> String {
    let scale = low.abs().max(high.abs()).max_element();
    let along = |axis: usize| match [low, high].map(|corner| number(tidied(corner, scale)[axis])) {
        [from, to] if from == to => format!("{} {from}", ["x", "y", "z"][axis]),
        [from, to] => format!("{} {from} to {to}", ["x", "y", "z"][axis]),
    };
    (0..axes).map(along).collect::<Vec<_>>().join(", ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_have_three_digits_and_no_trailing_zeros() {
        let cases = [
            (4.0 / 3.0, "1.33"),
            (100.0, "100"),
            (12345.6, "12346"),
            (-0.0, "0"),
            (0.1, "0.1"),
            (-0.00125, "-0.00125"),
            (3e9, "3.0e9"),
            (f64::NAN, "NaN"),
        ];
        cases.into_iter().for_each(|(value, text)| assert_eq!(number(value), text));
        assert_eq!(
            extent([DVec3::new(-1.0, 1e-9, 5.0), DVec3::new(1.0, 2.0, 5.0)], 3),
            "x -1 to 1, y 0 to 2, z 5"
        );
    }
}
