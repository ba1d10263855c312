//! Colour-index mode. No X server of today offers it to freeglut, so the values are worked out by hand.

use crate::presentation::assert_shows;
use crate::support::{Lab, Picture, Side};

/// GL 1.5 §2.14.5 gives 16 + 0.6 × (56 − 16) for the light, and §3.10 gives 8 + 0.25 × 40 for the fog.
const INDICES: &str = "\
cleared 5
initial 1
wrapped, whatever the colour 77
inherited by a list 20
left by a list 30
popped 30
interpolated 102
exclusive or 105
masked 105
low bits drawn twice 98
high bits cleared 146
middle bits of an image 174
evaluated 102
NURBS 102
lit 40
fogged 18
bitmap 60
image 203
copied 203
array 9
array of colours 9
fed back 5 values, ending in 9
cell 1 0.2 1
cells 256, rgba 0, error 0
";

#[test]
fn indices_are_drawn_as_specified_and_shown_through_the_colour_map() {
    let lab = Lab::new();
    let program = lab.program("color_index", Side::Glassic);
    let expected = Picture::from_fn(16, 16, |x, _| if x < 8 { [255, 51, 255] } else { [0, 255, 0] });
    assert_eq!(program.headless().with("GLASSIC_SCREENSHOT", "indices.png").run(&[]).clean_output(), INDICES);
    assert!(Picture::read_png(&lab.path("indices.png")) == expected);
    let _running = program.start(&[]);
    assert_shows(&lab, &lab.window("indices"), &expected);
}
