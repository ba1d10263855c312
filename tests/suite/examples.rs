//! The Rust examples as a student meets them. Columns and rows count from a picture's top left.

#[path = "../../examples/common/palette.rs"]
#[allow(dead_code, reason = "not every colour is looked for")]
mod palette;

use std::cell::RefCell;

use glassic::glam::Vec3;

use self::palette::{AXES, BACKGROUND, CARD, DOOR, GABLE, GOLD, GREEN, RED, ROOF, TEXT, VIOLET, WALL};
use crate::support::{Lab, Picture, Program, Rule, Side, Window, eventually};

fn first_frame(lab: &Lab, program: &Program) -> Picture {
    let path = lab.path("first.png");
    program
        .headless()
        .with("GLASSIC_FRAMES", 1)
        .with("GLASSIC_SCREENSHOT", path.display())
        .run(&[])
        .clean_output();
    Picture::read_png(&path)
}

fn picture_of(example: &str) -> Picture {
    let lab = Lab::new();
    first_frame(&lab, &lab.example(example))
}

/// What the example shows after the lines of an input script.
fn picture_after(example: &str, script: &str) -> Picture {
    let lab = Lab::new();
    let (input, path) = (lab.path("input.txt"), lab.path("last.png"));
    std::fs::write(&input, script).unwrap();
    let program = lab.example(example);
    let program = program.headless().with("GLASSIC_INPUT", input.display());
    program.with("GLASSIC_SCREENSHOT", path.display()).run(&[]).clean_output();
    Picture::read_png(&path)
}

fn places(picture: &Picture, colors: &[Vec3]) -> Vec<[usize; 2]> {
    picture.places(|pixel| {
        colors.iter().any(|color| (Vec3::from(pixel.map(f32::from)) / 255.0).abs_diff_eq(*color, 0.005))
    })
}

fn count(picture: &Picture, color: Vec3) -> usize {
    places(picture, &[color]).len()
}

/// Gold, however it is lit.
fn count_golden(picture: &Picture) -> usize {
    picture.places(|[red, _, blue]| red > 90 && blue < red / 2).len()
}

/// The least and the greatest column of the house.
fn house_columns(picture: &Picture) -> [usize; 2] {
    let columns = places(picture, &[GABLE, WALL, ROOF, 0.8 * ROOF]).into_iter().map(|[x, _]| x);
    [columns.clone().min(), columns.max()].map(|column| column.expect("there is a house"))
}

#[test]
fn snowmen_are_those_of_the_c_example() {
    let lab = Lab::new();
    let [c, rust] = [lab.program("still_snowmen", Side::Glassic), lab.example("snowmen")]
        .map(|program| first_frame(&lab, &program).cropped(0..800, 60..470));
    assert!(c.places(|[red, _, blue]| red > 150 && blue < 80).len() > 100, "there are carrots");
    assert_eq!(c.fault(&rust, Rule::Tolerant), None);
}

#[test]
fn camera_shows_its_frustum_outside_and_the_traced_point_at_its_pixel() {
    let picture = picture_of("camera");
    let [outside, inside] = [0..610, 620..1060].map(|columns| picture.cropped(columns, 66..410));
    assert!(count(&outside, VIOLET) > 1000 && AXES.iter().all(|&axis| count(&outside, axis) > 40));
    assert!(count(&inside, VIOLET) == 0 && count(&inside, DOOR) > 2 * count(&outside, DOOR));
    // By hand, the point is at (−0.447, 0.733, −4.66) from the eye. With cot 17.5° = 3.17 and a picture
    // 344 high, that is 52 pixels left of the picture's centre (835, 238), and 86 above.
    assert!(
        count(&picture.cropped(781..786, 150..155), GOLD) >= 20,
        "the roof hides only a corner of the dot"
    );
}

#[test]
fn transforms_leave_the_house_farther_out_when_it_is_moved_last() {
    let picture = picture_of("transforms");
    let [moved_last, moved_first] = [4..530, 530..1056].map(|columns| picture.cropped(columns, 110..500));
    // Its centre is at x = 3.5 in the one, and at 3.5 · cos 60° / 2 in the other.
    assert!(house_columns(&moved_last)[0] > house_columns(&moved_first)[1]);
    assert!(count(&moved_last, VIOLET) > 300 && count(&moved_first, VIOLET) > 300);
}

#[test]
fn projections_keep_lengths_and_have_one_two_and_three_vanishing_points() {
    let picture = picture_of("projections");
    let widths = [0, 1, 2, 3, 4, 5].map(|index| {
        let [left, right] = house_columns(&picture.cropped(4 + 175 * index..179 + 175 * index, 66..245));
        (right + 1 - left) as f32
    });
    let slant = 40_f32.to_radians().cos();
    for (width, ratio) in
        widths.into_iter().zip([1.0, 1.0, 1.0, 2_f32.sqrt(), 1.0 + slant, 1.0 + slant / 2.0])
    {
        assert!((width - ratio * widths[0]).abs() < 3.0, "{widths:?}");
    }
    let vanishing = [0, 1, 2].map(|index| {
        let panel = picture.cropped(4 + 350 * index..354 + 350 * index, 280..630);
        AXES.map(|axis| count(&panel, axis) >= 49)
    });
    assert_eq!(vanishing, [[false, false, true], [true, false, true], [true; 3]]);
}

#[test]
fn frustum_shows_six_different_steps_each_with_a_clipped_segment() {
    let picture = picture_of("frustum");
    let steps = [0, 1, 2, 3, 4, 5].map(|index| picture.cropped(10 + 175 * index..173 + 175 * index, 68..228));
    for step in &steps {
        assert!(count(step, VIOLET) > 300 && count(step, GOLD) > 100 && count(step, RED) > 10);
    }
    assert!(steps.windows(2).all(|pair| places(&pair[0], &[VIOLET]) != places(&pair[1], &[VIOLET])));
}

#[test]
fn normals_light_the_flat_top_only_when_they_are_right() {
    let picture = picture_of("normals");
    let [wrong, right] = [4..530, 530..1056].map(|columns| picture.cropped(columns, 66..490));
    assert!(count(&wrong, RED) > 1000 && count(&wrong, GREEN) == 0);
    assert!(count(&right, GREEN) > 1000 && count(&right, RED) == 0);
    // The top, left of the middle, faces up to the light. Wrong normals there point left, away from it.
    let lit = |half: &Picture| half.cropped(170..190, 152..162).places(|[red, ..]| red > 120).len();
    assert_eq!([lit(&wrong), lit(&right)], [0, 200]);
}

#[test]
fn figure_has_one_golden_arm_and_a_shadow() {
    let picture = picture_of("figure");
    let [above, below] = [66..300, 300..525].map(|rows| picture.cropped(285..885, rows));
    assert!(count_golden(&above) > 1500 && count_golden(&below) == 0);
    assert!(below.places(|[red, _, blue]| blue > 100 && red < blue / 2).len() > 4000, "there are legs");
    assert!(count(&below, BACKGROUND) > 2000 && count(&above, BACKGROUND) == 0);
}

/// Whether the teapot, its pedestal and the ball are gold.
fn golden_exhibits(picture: &Picture) -> [bool; 3] {
    [(340..420, 225..275), (340..420, 345..365), (585..635, 265..315)]
        .map(|(columns, rows)| count_golden(&picture.cropped(columns, rows)) > 500)
}

/// The lines of the list of hits, of which the first is gold.
fn listed_hits(picture: &Picture) -> usize {
    let line = |index: usize| picture.cropped(766..1050, 413 + 16 * index..428 + 16 * index);
    (0..8).filter(|&index| count(&line(index), if index == 0 { GOLD } else { TEXT }) > 0).count()
}

#[test]
fn picking_lists_all_that_is_in_its_square_and_paints_the_nearest_gold() {
    // The square has the spout, and behind it the octahedron and its pedestal.
    let picture = picture_of("picking");
    assert_eq!((golden_exhibits(&picture), listed_hits(&picture)), ([true, false, false], 3));
    assert!(count_golden(&picture.cropped(768..1044, 74..350)) > 10_000, "the spout is magnified");
}

#[test]
fn picking_follows_a_click_to_a_piece_to_a_pedestal_and_to_nothing() {
    for (click, golden, hits) in [
        ("click 610 285", [false, false, true], 1),
        ("click 380 360", [false, true, false], 1),
        ("click 100 100", [false; 3], 0),
    ] {
        let picture = picture_after("picking", click);
        assert_eq!((golden_exhibits(&picture), listed_hits(&picture)), (golden, hits), "{click}");
    }
}

/// Whether the curve passes through a pixel. Each of its colours near its middle is bright in blue.
fn is_on_curve(picture: &Picture, [x, y]: [usize; 2]) -> bool {
    picture.cropped(x..x + 1, y..y + 1).places(|[.., blue]| blue > 180).len() == 1
}

fn has_hole(picture: &Picture) -> bool {
    count(&picture.cropped(725..745, 290..305), CARD) > 200
}

#[test]
fn curves_pass_through_the_middles_of_their_kinds() {
    // The unit square is 455 by 394 pixels, from (8, 460) up. In its middle, the NURBS is the mean of three points
    // with the weights 1, 4, 1, and the Bézier curve that of all seven with 1, 6, 15, 20, 15, 6, 1.
    let middles = [[202, 328], [219, 275]];
    let [nurbs, bezier] = ["", "key b"].map(|script| picture_after("curves", script));
    assert_eq!(middles.map(|middle| is_on_curve(&nurbs, middle)), [true, false]);
    assert_eq!(middles.map(|middle| is_on_curve(&bezier, middle)), [false, true]);
    assert_eq!([&nurbs, &picture_after("curves", "key t")].map(has_hole), [true, false]);
}

#[test]
fn curves_follow_a_dragged_point_and_its_weight() {
    // The middle of the curve moves by two thirds of the way of its middle point.
    assert!(is_on_curve(&picture_after("curves", "drag 171 361 291 361"), [282, 328]));
    // With the weights 1, 16, 1, it is at (0.382, 0.278).
    assert!(is_on_curve(&picture_after("curves", "click 171 361\nkey Up 2"), [182, 350]));

    // The surface ends at its corner point, so it fills the way to that point's new place.
    let [before, after] = ["", "drag 868 544 868 610"].map(|script| picture_after("curves", script));
    let blue = |picture: &Picture| {
        picture.cropped(840..872, 555..590).places(|[r, _, b]| b > 140 && r < b - 40).len()
    };
    assert!(blue(&before) == 0 && blue(&after) > 200, "{} {}", blue(&before), blue(&after));
    assert_eq!(count(&after.cropped(867..870, 609..612), GOLD), 9);
}

/// Whether the tops of the red and of the gold pawn are sharp: in each column, at most two pixels lie between the
/// dark background and the pawn.
fn sharp_pawns(picture: &Picture) -> [bool; 2] {
    [143..153, 398..408].map(|columns| {
        let top = picture.cropped(columns, 100..150);
        assert!(top.places(|[red, ..]| red > 130).len() > 20, "there is a pawn");
        top.places(|[red, ..]| (45..120).contains(&red)).len() <= 20
    })
}

#[test]
fn depth_of_field_is_sharp_only_at_the_focus_unless_the_aperture_is_closed() {
    let sharp = |script| sharp_pawns(&picture_after("depth_of_field", script));
    assert_eq!(sharp(""), [false, true]);
    assert_eq!(sharp("key -\nkey Down 5"), [true, false]);
    assert_eq!(sharp("key - 3\nkey Left 5"), [true, true]);
}

/// How much of the ring shows where it passes behind the planet, and where in front.
fn ring_over_planet(picture: &Picture) -> [usize; 2] {
    [170..240, 300..380].map(|rows| count_golden(&picture.cropped(340..460, rows)))
}

#[test]
fn embedded_ring_passes_behind_the_planet_unless_the_depths_are_cleared() {
    let lab = Lab::new();
    let example = lab.example("embedded");
    let [behind, in_front] = ring_over_planet(&first_frame(&lab, &example));
    assert!(behind == 0 && in_front > 1500, "{behind} {in_front}");

    let _running = example.start(&[]);
    let window = lab.window("A legacy ring.*");
    await_picture(&window, "the ring", |picture| ring_over_planet(picture) == [behind, in_front]);
    window.xdotool("windowfocus --sync WINDOW key d");
    await_picture(&window, "the far side of the ring", |picture| ring_over_planet(picture)[0] > 500);
}

/// Waits for a picture that is wanted, and that stays for two looks, so that it is not half drawn.
fn await_picture(window: &Window, what: &str, is_wanted: impl Fn(&Picture) -> bool) -> Picture {
    let previous = RefCell::new(None);
    let is_steady = |picture: &Picture| previous.replace(Some(picture.clone())).as_ref() == Some(picture);
    eventually(|| Some(window.grab()).filter(|picture| is_steady(picture) && is_wanted(picture)))
        .unwrap_or_else(|| panic!("the window never showed {what}"))
}

/// In a window of another size, each input changes the picture, and `r` brings the first one back.
fn drive(example: &str, title: &str, keys: &[&str]) {
    let lab = Lab::new();
    let mut running = lab.example(example).start(&[]);
    let window = lab.window(title);
    window.xdotool("windowmove WINDOW 0 0 windowsize --sync WINDOW 760 580 windowfocus --sync WINDOW");
    let has_help = |picture: &Picture| count(&picture.cropped(0..760, 556..580), palette::MUTED) > 500;
    // A frame of the old size can show for a moment, with either of its bars in the right place.
    let has_bars = |picture: &Picture| {
        [32..35, 554..557]
            .into_iter()
            .all(|rows| count(&picture.cropped(0..760, rows), BACKGROUND) == 3 * 760)
    };
    let first = await_picture(&window, "its help", |picture| has_help(picture) && has_bars(picture));

    let drag = "mousemove 300 200 mousedown 1 mousemove 340 220 mouseup 1".to_owned();
    for input in keys.iter().map(|keys| format!("key {keys}")).chain([drag]) {
        window.xdotool(&input);
        let changed = eventually(|| (window.grab() != first).then_some(()));
        assert!(changed.is_some(), "{input} changed nothing");
        window.xdotool("key r");
        await_picture(&window, &format!("its first picture after {input}"), |picture| *picture == first);
    }
    window.xdotool("windowsize --sync WINDOW 3 2 sleep 0.2 key Escape");
    running.wait().clean_output();
}

macro_rules! driven {
    ($($example:ident, $title:literal, $keys:expr;)*) => {
        mod answers_keys_and_dragging {
            $(#[test]
            fn $example() {
                super::drive(stringify!($example), $title, &$keys);
            })*
        }
    };
}

driven! {
    snowmen, "Snowmen", ["space", "c"];
    camera, "The camera", ["Down", "plus", "p", "Up Right minus minus minus minus"];
    transforms, "The order.*", ["Down", "Right", "space", "Up Left Left"];
    projections, "A gallery.*", ["Left", "Up", "v"];
    frustum, "From the frustum.*", ["Right Right Right", "Up"];
    normals, "Normals.*", ["Left", "Up", "l"];
    figure, "A scene graph.*", ["Down", "Left", "space"];
    picking, "Picking.*", ["Up", "Down"];
    curves, "Curves.*", ["Up", "b", "t", "m"];
    depth_of_field, "Depth of field", ["Up", "minus"];
    embedded, "A legacy ring.*", ["Left", "d"];
}
