//! The renderer's paths for a driver that lacks a capability, which `GLASSIC_DISABLE` hides.

use std::fs;

use crate::support::{Lab, Side};

/// A GPU has neither of the two, and replaces its buffers when they are full.
#[test]
fn a_long_stream_is_drawn_exactly_with_each_strategy_for_buffers() {
    let lab = Lab::new();
    let program = lab.program("long_stream", Side::Glassic).headless();
    let pixels = (0..=255).flat_map(|y| (0..=255).flat_map(move |x| [x, y, x ^ y]));
    let expected: Vec<u8> = b"P6\n256 256\n255\n".iter().copied().chain(pixels).collect();
    for hidden in ["", "buffer-reuse,software-rasterizer"] {
        program.with("GLASSIC_DISABLE", hidden).run(&["stream.ppm"]).clean_output();
        assert!(fs::read(lab.path("stream.ppm")).unwrap() == expected, "without {hidden:?}");
    }
}

#[test]
fn without_anisotropy_the_extension_is_neither_claimed_nor_accepted() {
    let lab = Lab::new();
    let program = lab.program("capabilities", Side::Glassic).headless();
    assert_eq!(program.run(&[]).clean_output(), "anisotropy 1 0x0000\nxor 255 0 255\n");
    let without = program.with("GLASSIC_DISABLE", "anisotropy").run(&[]);
    assert_eq!(without.clean_output(), "anisotropy 0 0x0500\nxor 255 0 255\n");
}

#[test]
fn without_logic_ops_the_shader_applies_them() {
    let lab = Lab::new();
    let program = lab.program("capabilities", Side::Glassic).headless();
    let finished = program.with("GLASSIC_DISABLE", "logic-ops").run(&[]);
    assert_eq!(finished.clean_output(), "anisotropy 1 0x0000\nxor 255 0 255\n");
}
