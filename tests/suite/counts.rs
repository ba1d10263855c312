//! Speed, held by counting draws and uploads in the benchmark scenes.

use crate::support::{Lab, Program, Side};

const FRAMES: usize = 3;

#[derive(Debug)]
struct Frame {
    draws: u64,
    vertices: u64,
}

fn parse_frame(number: usize, line: &str) -> Option<Frame> {
    let rest = line.strip_prefix(&format!("glassic: frame {number}: draws="))?;
    let (draws, rest) = rest.split_once(" uploads=")?;
    let (uploads, vertices) = rest.split_once(" vertices=")?;
    uploads.parse::<u64>().ok()?;
    Some(Frame { draws: draws.parse().ok()?, vertices: vertices.parse().ok()? })
}

fn scenes(lab: &Lab) -> Program<'_> {
    counted(lab, "bench/scenes.c")
}

fn counted<'a>(lab: &'a Lab, source: &str) -> Program<'a> {
    let program = lab.build(source, Side::Glassic).headless().with("GLASSIC_FRAMES", FRAMES);
    // Only a software rasteriser gets large draws in pieces.
    program.with("GLASSIC_STATS", 1).with("GLASSIC_DISABLE", "overlap")
}

fn count(scenes: &Program, scene: &str) -> [Frame; FRAMES] {
    let stats = scenes.run(&[scene, "--time", "1000"]).succeeded().stderr;
    let frames: Option<Vec<_>> =
        (1..).zip(stats.lines()).map(|(number, line)| parse_frame(number, line)).collect();
    frames
        .and_then(|frames| frames.try_into().ok())
        .unwrap_or_else(|| panic!("not {FRAMES} frames:\n{stats}"))
}

#[test]
fn cubes_with_their_own_matrices_take_at_most_32_draws() {
    let lab = Lab::new();
    let scenes = scenes(&lab);
    for scene in ["cubes", "materials"] {
        let frames = count(&scenes, scene);
        assert!(frames.iter().all(|frame| (1..=32).contains(&frame.draws)), "{scene}: {frames:?}");
    }
}

#[test]
fn snowman_lists_take_at_most_4_draws_and_upload_their_vertices_once() {
    let lab = Lab::new();
    let scenes = scenes(&lab);
    for scene in ["snowmen-list", "snowmen-nested"] {
        let frames = count(&scenes, scene);
        assert!(frames.iter().all(|frame| (1..=4).contains(&frame.draws)), "{scene}: {frames:?}");
        assert_eq!(
            frames.each_ref().map(|frame| frame.vertices > 0),
            [true, false, false],
            "{scene}: {frames:?}"
        );
    }
}

#[test]
fn arrays_and_evaluator_meshes_are_drawn_in_bulk() {
    /// The vertices of the grid in `bulk_draws.c`.
    const GRID: u64 = 64 * 64;
    let lab = Lab::new();
    let scenes = counted(&lab, "tests/c/programs/bulk_draws.c");
    for (scene, most_draws, most_vertices) in [
        ("arrays", 1, GRID),
        ("elements", 1, GRID),
        ("buffer", 1, GRID),
        ("list", 1, 0),
        ("mesh", 1, GRID),
        ("wire-mesh", 2, 2 * GRID),
        ("objects", 4, 500 * 4),
        ("textured", 4, 500 * 4),
    ] {
        let [_, later @ ..] = count(&scenes, scene);
        let is_in_bulk =
            |frame: &Frame| (1..=most_draws).contains(&frame.draws) && frame.vertices <= most_vertices;
        assert!(later.iter().all(is_in_bulk), "{scene}: {later:?}");
    }
}

#[test]
fn arrays_that_stay_the_same_are_uploaded_only_at_first() {
    let lab = Lab::new();
    let scenes = counted(&lab, "bench/more_scenes.c");
    let [.., cached] = count(&scenes, "arrays");
    let [.., streamed] = count(&scenes.with("GLASSIC_DISABLE", "arrays"), "arrays");
    assert_eq!((cached.draws, cached.vertices, streamed.vertices), (1, 0, 100 * 17 * 17));
}

/// Shows that the counters count, and that the switch which the random streams rely on works.
#[test]
fn without_batching_each_cube_is_a_draw() {
    let lab = Lab::new();
    let frames = count(&scenes(&lab).with("GLASSIC_DISABLE", "batching"), "cubes");
    assert!(frames.iter().all(|frame| frame.draws >= 4096 && frame.vertices >= 4096 * 24), "{frames:?}");
}

#[test]
fn a_crowd_of_quadrics_or_teapots_is_one_draw_and_one_upload() {
    let lab = Lab::new();
    let crowds = counted(&lab, "tests/c/programs/crowds.c");
    for crowd in ["quadrics", "teapots"] {
        let frames = count(&crowds, crowd);
        let counts = frames.each_ref().map(|frame| (frame.draws, frame.vertices > 0));
        assert_eq!(counts, [(1, true), (1, false), (1, false)], "{crowd}: {frames:?}");
    }
}

#[test]
fn a_thousand_stroke_characters_take_at_most_4_draws() {
    let lab = Lab::new();
    let frames = count(&counted(&lab, "tests/c/programs/crowds.c"), "words");
    assert!(frames.iter().all(|frame| (1..=4).contains(&frame.draws)), "{frames:?}");
}

#[test]
fn shapes_that_alternate_between_setups_still_share_draws() {
    let lab = Lab::new();
    for (source, scene, shapes) in
        [("bench/scenes.c", "village", 3000), ("bench/more_scenes.c", "sprites", 2000)]
    {
        let scenes = counted(&lab, source);
        let [.., reordered] = count(&scenes, scene);
        let [.., in_order] = count(&scenes.with("GLASSIC_DISABLE", "overlap,reordering"), scene);
        assert!(
            in_order.draws >= shapes && reordered.draws <= shapes / 8,
            "{scene}: {reordered:?}, {in_order:?}"
        );
    }
}

#[test]
fn a_list_stores_each_vertex_of_a_model_once() {
    let lab = Lab::new();
    let [first, ..] = count(&counted(&lab, "bench/more_scenes.c"), "model");
    assert_eq!((first.draws, first.vertices), (1, 225 * 225));
}

#[test]
fn a_flush_after_each_pixel_is_not_a_draw_each() {
    let lab = Lab::new();
    let scenes =
        lab.build("bench/scenes.c", Side::Glassic).with("GLASSIC_STATS", 1).with("GLASSIC_FRAMES", FRAMES);
    let [.., last] = count(&scenes, "pixels-flush");
    assert!(last.draws <= 100 && last.vertices == 400, "{last:?}");
}

#[test]
fn a_character_is_one_vertex() {
    let lab = Lab::new();
    let [.., last] = count(&scenes(&lab), "text");
    // Each of the 34 lines has 49 characters that are not spaces.
    assert_eq!((last.draws, last.vertices), (1, 34 * 49));
}

#[test]
fn houses_out_of_view_take_no_room_in_the_tables() {
    let lab = Lab::new();
    let [.., culled] = count(&scenes(&lab), "city");
    let [.., whole] = count(&scenes(&lab).with("GLASSIC_DISABLE", "overlap,culling"), "city");
    assert!(3 * culled.draws <= whole.draws, "{culled:?}, {whole:?}");
}
