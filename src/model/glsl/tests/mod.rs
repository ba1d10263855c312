//! Expected values come from the specifications of GLSL 1.10 and 1.20.

mod bad_input;
mod constants;
mod interface;
mod linking;
mod preprocessing;
mod refusals;
mod rewriting;
mod typing;

use std::sync::Arc;

use super::Stage::{Fragment, Vertex};
use super::{Constants, Linked, Stage, Translation, Varyings, link, translate, user_text};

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

/// The error is the link log.
#[track_caller]
fn linked(shaders: &[(Stage, &str)]) -> Result<Linked, String> {
    let shaders: Vec<_> = shaders.iter().map(|&(stage, source)| Arc::new(accepted(stage, source))).collect();
    link(&shaders, &CONSTANTS)
}

fn text_of(program: &Linked, stage: Stage) -> String {
    let text = if stage == Vertex { &program.vertex } else { &program.fragment };
    text.as_ref().unwrap().text(Varyings::Passed)
}

/// Asserts that a text has `expected`, apart from spaces, line numbers and what we add to names.
#[track_caller]
fn assert_has(text: &str, expected: &str) {
    let squeeze = |text: &str| -> String {
        text.lines().filter(|line| !line.starts_with("#line")).flat_map(str::split_whitespace).collect()
    };
    assert!(squeeze(&user_text(text)).contains(&squeeze(expected)), "expected \"{expected}\" in:\n{text}");
}

/// The text for a fragment shader of 1.20 whose `main` has these statements.
#[track_caller]
fn written(globals: &str, statements: &str) -> String {
    let source = in_120(&format!("{globals} {}", in_main(statements)));
    text_of(&linked(&[(Fragment, &source)]).unwrap(), Fragment)
}

fn in_120(source: &str) -> String {
    format!("#version 120\n{source}")
}

fn in_main(statements: &str) -> String {
    format!("void main() {{ {statements} }}")
}
