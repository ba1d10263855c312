//! The Rust examples as a student meets them. Columns and rows count from a picture's top left.

#[path = "../../examples/common/palette.rs"]
#[allow(dead_code, reason = "not every colour is looked for")]
mod palette;

use std::cell::RefCell;

use glassic::glam::Vec3;

use self::palette::{AXES, BACKGROUND, DOOR, GABLE, GOLD, GREEN, RED, ROOF, VIOLET, WALL};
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
    embedded, "A legacy ring.*", ["Left", "d"];
}
