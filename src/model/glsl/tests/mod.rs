//! Expected values come from the specifications of GLSL 1.10 and 1.20.

mod bad_input;
mod interface;
mod preprocessing;
mod refusals;
mod rewriting;

use super::Stage::{Fragment, Vertex};
use super::{Constants, Stage, Translation, translate, user_text};

const CONSTANTS: Constants = Constants {
    lights: 8,
    clip_planes: 6,
    texture_units: 4,
    texture_coords: 8,
    vertex_attribs: 16,
    vertex_uniform_components: 512,
    varying_floats: 32,
    vertex_texture_image_units: 0,
    combined_texture_image_units: 16,
    texture_image_units: 16,
    fragment_uniform_components: 64,
    draw_buffers: 4,
};

#[track_caller]
fn accepted(stage: Stage, source: &str) -> Translation {
    translate(stage, source.as_bytes(), &CONSTANTS).unwrap()
}

#[track_caller]
fn assert_refused(stage: Stage, source: &str, reason: &str) {
    let log = translate(stage, source.as_bytes(), &CONSTANTS).expect_err(reason);
    assert!(log.contains(reason), "expected \"{reason}\" in: {log}");
}

/// Asserts that the translation has `expected`, apart from spaces and line numbers.
#[track_caller]
fn assert_gives(stage: Stage, source: &str, expected: &str) {
    let squeeze = |text: &str| -> String {
        text.lines().filter(|line| !line.starts_with("#line")).flat_map(str::split_whitespace).collect()
    };
    let text = accepted(stage, source).text;
    assert!(squeeze(&text).contains(&squeeze(expected)), "expected \"{expected}\" in:\n{text}");
}

fn in_120(source: &str) -> String {
    format!("#version 120\n{source}")
}

fn in_main(statements: &str) -> String {
    format!("void main() {{ {statements} }}")
}
