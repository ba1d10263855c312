//! `glassic compare`.

use std::fs;

use png::{BitDepth, ColorType};
use serde_json::{Value, json};

use crate::Picture;
use crate::desk::{Desk, GLASSIC, assert_refuses, succeed};
use crate::picture::Rule;

/// 100 by 50 pixels, of which the first `count` of the top row are grey and the rest are black.
fn line(desk: &Desk, name: &str, count: usize, grey: u8) {
    Picture::from_fn(100, 50, |x, y| [if y == 0 && x < count { grey } else { 0 }; 3])
        .write_png(&desk.path(name));
}

fn compare(desk: &Desk, arguments: &[&str]) -> (i32, String) {
    let output = desk.command(GLASSIC, &["compare"]).args(arguments).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
}

#[test]
fn tolerance_is_in_levels_and_allowance_in_percent_of_what_is_drawn() {
    let desk = Desk::with(&[]);
    for (name, count, grey) in [
        ("a.png", 100, 200),
        ("8.png", 100, 208),
        ("9.png", 100, 191),
        ("98.png", 98, 200),
        ("97.png", 97, 200),
        ("empty.png", 0, 0),
    ] {
        line(&desk, name, count, grey);
    }
    let status = |arguments: &[&str]| compare(&desk, &[&["a.png"], arguments].concat()).0;
    assert_eq!(
        ["a.png", "8.png", "9.png", "98.png", "97.png", "empty.png"].map(|it| status(&[it])),
        [0, 0, 1, 0, 1, 1]
    );
    assert_eq!([status(&["9.png", "--tolerance", "9"]), status(&["8.png", "--tolerance", "0"])], [0, 1]);
    assert_eq!([status(&["97.png", "--allow", "3%"]), status(&["98.png", "--allow", "0"])], [0, 1]);
    assert_eq!([status(&["a.png", "--allow", "101"]), status(&["a.png", "--tolerance", "256"])], [2, 2]);
    assert_eq!(compare(&desk, &["empty.png", "empty.png"]).0, 0);
    Picture::from_fn(100, 50, |_, _| [3; 3]).write_png(&desk.path("empty and nearly black.png"));
    assert_eq!(status(&["empty and nearly black.png"]), 1);
}

#[test]
fn result_is_text_or_json_of_version_1_with_a_picture_of_the_differences() {
    let desk = Desk::with(&[]);
    line(&desk, "a.png", 100, 200);
    line(&desk, "b \"c\".png", 75, 200);
    let text = "different: 25 of 100 drawn pixels (25.00%) differ by more than 8 levels; 2% may; \
                they lie within 25 by 1 pixels, 75 from the left and 0 from the top\n";
    assert_eq!(compare(&desk, &["a.png", "b \"c\".png", "--diff", "diff.png"]), (1, text.into()));
    let marked = Picture::read_png(&desk.path("diff.png")).places(|[red, green, _]| red != green);
    assert_eq!(marked, Vec::from_iter((75..100).map(|x| [x, 0])));

    let expected = json!({
        "format": "glassic-comparison", "version": 1, "result": "different", "expected": "a.png", "actual": "b \"c\".png",
        "tolerance": 8, "allowed_percent": 2.0, "expected_size": [100, 50], "actual_size": [100, 50],
        "drawn_pixels": 100, "different_pixels": 25, "different_percent": 25.0, "largest_difference": 200,
        "forgive_shifts": false, "cause": "share", "area": [75, 0, 25, 1],
    });
    assert_eq!(
        serde_json::from_str::<Value>(&compare(&desk, &["a.png", "b \"c\".png", "--json"]).1).unwrap(),
        expected
    );
}

/// Saves a scene of `programs/compared.c`, and returns the file's name.
fn draw(desk: &Desk, driver: &str, scene: &str, change: &str) -> String {
    let name = format!("{driver}-{scene}-{change}.png");
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/programs/compared.c");
    let mut run =
        desk.run(&["--headless", "--frames", "1", "--screenshot", &name, source, "--", scene, change]);
    succeed(run.env("LIBGL_ALWAYS_SOFTWARE", "1").env("GALLIUM_DRIVER", driver));
    name
}

#[test]
fn small_things_and_text_count_however_large_the_rest_is_and_rounding_does_not() {
    let desk = Desk::with(&[]);
    let right = draw(&desk, "llvmpipe", "village", "none");
    let report = |name: &str, options: &[&str]| -> Value {
        serde_json::from_str(&compare(&desk, &[&[&right, name, "--json"], options].concat()).1).unwrap()
    };
    // Each change, with a point in the area that has to be named.
    let changes = [
        ("sun", [540, 80]),
        ("door", [300, 300]),
        ("knob", [312, 293]),
        ("stone", [102, 418]),
        ("aerial", [353, 130]),
        ("text", [100, 22]),
        ("digit", [54, 46]),
        ("stroke", [521, 442]),
    ];
    for (driver, (change, point)) in changes.into_iter().flat_map(|it| [("llvmpipe", it), ("softpipe", it)]) {
        // A stroke letter of this size changes no more than another driver changes it.
        if (driver, change) == ("softpipe", "stroke") {
            continue;
        }
        let wrong = draw(&desk, driver, "village", change);
        for options in [&[][..], &["--forgive-shifts"], &["--allow", "1.9"]] {
            let report = report(&wrong, options);
            assert_eq!(report["result"], "different", "{wrong} {options:?}");
            let area: [usize; 4] = serde_json::from_value(report["area"].clone()).unwrap();
            let is_near = |axis: usize| {
                point[axis] + 16 >= area[axis] && point[axis] <= area[axis] + area[axis + 2] + 16
            };
            assert!(report["cause"] == "share" || is_near(0) && is_near(1), "{report}");
        }
        assert_eq!(report(&wrong, &["--allow", "5"])["result"], "same", "{wrong}");
    }
    for (driver, change) in [("softpipe", "none"), ("llvmpipe", "nudged")] {
        let report = report(&draw(&desk, driver, "village", change), &[]);
        assert!(report["result"] == "same" && report["different_pixels"].as_u64() > Some(50), "{report}");
    }
    assert_eq!(
        report(&draw(&desk, "llvmpipe", "village", "shifted"), &["--forgive-shifts"])["result"],
        "same"
    );

    let text = "different: something is missing, extra or of another colour, \
                within 4 by 4 pixels, 100 from the left and 416 from the top\n";
    assert_eq!(
        compare(&desk, &[&right, "llvmpipe-village-stone.png", "--diff", "diff.png"]),
        (1, text.into())
    );
    assert_eq!(Picture::read_png(&desk.path("diff.png")).extent_of([0, 80, 255]), Some([96, 412, 12, 12]));
}

#[test]
fn shifts_of_one_pixel_are_forgiven_on_request() {
    let desk = Desk::with(&[]);
    let [right, ties, higher] =
        ["none", "ties", "higher"].map(|change| draw(&desk, "llvmpipe", "line", change));
    assert_eq!(compare(&desk, &[&right, &ties]).0, 1);
    assert_eq!(compare(&desk, &[&right, &ties, "--forgive-shifts"]).0, 0);
    assert_eq!(compare(&desk, &[&right, &higher, "--forgive-shifts"]).0, 1);
}

#[test]
fn no_digit_of_any_font_passes_for_another() {
    let desk = Desk::with(&[]);
    let table = Picture::read_png(&desk.path(draw(&desk, "llvmpipe", "digits", "none")));
    for font in 0..7 {
        let digits = Vec::from_iter((0..10).map(|digit| {
            let cell = table.cropped(32 * digit..32 * digit + 32, 32 * font..32 * font + 32);
            let ink = cell.places(|pixel| pixel != [0; 3]);
            // So much is drawn below the digit that its share is nothing.
            Picture::from_fn(64, 256, |x, y| match y {
                ..32 if ink.contains(&[x, y]) => [255; 3],
                ..32 => [0; 3],
                _ => [0, y as u8, 99],
            })
        }));
        for (a, b) in (0..10).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let fault = digits[a].fault(&digits[b], Rule::Tolerant);
            assert!(fault.is_some_and(|it| it.contains("differs within")), "{a} and {b} in font {font}");
        }
    }
}

fn encoded(size: [u32; 2], color: ColorType, depth: BitDepth, data: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, size[0], size[1]);
    encoder.set_color(color);
    encoder.set_depth(depth);
    if color == ColorType::Indexed {
        encoder.set_palette([0, 0, 0, 255, 255, 255].as_slice());
    }
    // Without data there is only the header.
    _ = encoder.write_header().unwrap().write_image_data(data);
    bytes
}

#[test]
fn any_kind_of_png_is_read_and_sizes_have_to_match() {
    let desk = Desk::with(&[]);
    desk.write("plain.png", encoded([2, 1], ColorType::Rgb, BitDepth::Eight, &[255, 255, 255, 0, 0, 0]));
    let kinds: [(_, _, &[u8]); 5] = [
        (ColorType::Grayscale, BitDepth::One, &[0x80]),
        (ColorType::Indexed, BitDepth::Eight, &[1, 0]),
        (ColorType::Grayscale, BitDepth::Sixteen, &[255, 255, 0, 0]),
        (ColorType::GrayscaleAlpha, BitDepth::Eight, &[255, 255, 255, 0]),
        (ColorType::Rgba, BitDepth::Eight, &[255, 255, 255, 255, 9, 99, 199, 0]),
    ];
    for (color, depth, data) in kinds {
        desk.write("other.png", encoded([2, 1], color, depth, data));
        assert_eq!(compare(&desk, &["plain.png", "other.png", "--tolerance", "0"]).0, 0, "{color:?}");
    }
    line(&desk, "large.png", 1, 255);
    let text = "different: the picture is 100 by 50 pixels, not 2 by 1\n";
    assert_eq!(
        compare(&desk, &["plain.png", "large.png", "--allow", "100", "--diff", "diff.png"]),
        (1, text.into())
    );
}

#[test]
fn missing_broken_and_huge_pictures_are_unreadable_and_no_input_is_overwritten() {
    let desk = Desk::with(&[("text.png", "P3 1 1")]);
    line(&desk, "a.png", 100, 200);
    let whole = fs::read(desk.path("a.png")).unwrap();
    desk.write("cut.png", &whole[..whole.len() / 2]);
    desk.write("huge.png", encoded([8193, 1_000_000], ColorType::Rgb, BitDepth::Eight, &[]));
    let causes = [
        ("absent.png", "cannot read"),
        ("text.png", "not a whole PNG"),
        ("cut.png", "not a whole PNG"),
        ("huge.png", "limit is 8192 by 8192"),
    ];
    for (name, cause) in causes {
        assert_refuses(&mut desk.command(GLASSIC, &["compare", "a.png", name]), 3, &[name, cause]);
        let report: Value = serde_json::from_str(&compare(&desk, &[name, "a.png", "--json"]).1).unwrap();
        assert!(
            report["result"] == "unreadable" && report["error"].as_str().unwrap().contains(cause),
            "{report}"
        );
    }
    assert_refuses(
        &mut desk.command(GLASSIC, &["compare", "a.png", "a.png", "--diff", "./a.png"]),
        3,
        &["one of the pictures"],
    );
    assert_eq!(fs::read(desk.path("a.png")).unwrap(), whole);
}
