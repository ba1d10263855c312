//! The comparison itself: every other test passes if this one is too lenient.

use crate::support::{Outcome, Picture, Rule, case_fault, text_fault};

/// 100 drawn pixels on a black ground, of which the first `changed` are brighter by `levels`.
fn patch(changed: usize, levels: u8) -> Picture {
    Picture::from_fn(100, 100, |x, y| match y {
        0 if x < changed => [100, 100 + levels, 100],
        0 => [100; 3],
        _ => [0; 3],
    })
}

#[test]
fn two_percent_of_drawn_pixels_may_differ_by_more_than_eight_levels() {
    let passes = |actual| patch(0, 0).fault(&actual, Rule::Tolerant).is_none();
    assert!(passes(patch(100, 8)) && passes(patch(2, 100)));
    assert!(!passes(patch(3, 9)));
    assert!(!passes(Picture::from_fn(100, 100, |_, _| [0; 3])));
}

#[test]
fn small_square_counts_in_a_large_picture_and_a_moved_edge_does_not() {
    let scene = |edge: usize, square: [u8; 3]| {
        Picture::from_fn(200, 200, |x, y| match (x, y) {
            (50..54, 50..54) => square,
            _ if 3 * x + y < edge => [200, 100, 0],
            _ => [0; 3],
        })
    };
    let passes = |actual| scene(400, [0, 0, 200]).fault(&actual, Rule::Tolerant).is_none();
    assert!(passes(scene(403, [0, 0, 200])));
    assert!(!passes(scene(403, [200, 100, 0])) && !passes(scene(403, [0, 0, 220])));
}

#[test]
fn close_rule_sees_five_levels_in_one_pixel() {
    assert!(patch(0, 0).fault(&patch(100, 4), Rule::Close).is_none());
    assert!(patch(0, 0).fault(&patch(1, 5), Rule::Close).is_some());
}

#[test]
fn exact_rule_sees_one_level_in_one_pixel() {
    assert!(patch(0, 0).fault(&patch(0, 0), Rule::Exact).is_none());
    assert!(patch(0, 0).fault(&patch(1, 1), Rule::Exact).is_some());
}

#[test]
fn numbers_agree_to_five_digits_and_words_exactly() {
    assert!(text_fault("a 1000 0 nan", "a 1000.009 -0.000009 -nan").is_none());
    for actual in
        ["a 1000.02 0", "a 1000 0.00002", "a inf 0", "a nan 0", "b 1000 0", "a 1000", "a 1000 0\nb", ""]
    {
        assert!(text_fault("a 1000 0", actual).is_some(), "{actual:?} passed");
    }
}

#[test]
fn case_that_shows_nothing_fails() {
    let blank = |text: &str| Outcome { text: text.into(), picture: Picture::bars(0) };
    assert!(case_fault(&blank("#exact\nerror 0x0000\n"), "").is_some());
    assert!(case_fault(&blank("width 1\nerror 0x0000\n"), "").is_none());
}

#[test]
fn messages_must_be_expected_and_expected_messages_must_come() {
    let drawn = |text: &str| Outcome { text: text.into(), picture: Picture::bars(1) };
    assert!(case_fault(&drawn(""), "warning: glFog\n").is_some());
    assert!(case_fault(&drawn("#message glFog\n"), "").is_some());
    assert!(case_fault(&drawn("#message glFog\n"), "warning: glFog\n").is_none());
}
