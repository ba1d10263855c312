//! Each file of cases prints and draws the same on glassic as on Mesa.

use std::fs;

use crate::support::{Lab, Side, compare_cases, compare_cases_in};

macro_rules! case_files {
    ($($file:ident,)*) => {$(
        #[test]
        fn $file() {
            compare_cases(concat!("tests/c/", stringify!($file), ".c"));
        }
    )*};
}

case_files! {
    beyond_es,
    bitmaps,
    buffers_and_occlusion,
    color_buffers,
    errors,
    evaluators,
    fog_and_clipping,
    fonts,
    fragment_operations,
    fragments,
    framebuffer_objects,
    generic_attributes,
    guard_pages,
    images,
    large,
    lighting,
    lists,
    matrices,
    nurbs,
    pixel_buffers,
    pixel_packing,
    pixel_rectangles,
    points_and_lines,
    polygons,
    primitives,
    projecting,
    quadrics,
    queries,
    read_pixels,
    repeated_arrays,
    rest_of_gl,
    selection_and_feedback,
    shader_language,
    shader_objects,
    shader_stages,
    shapes,
    spellings,
    stipple_and_smoothing,
    tessellator,
    texture_formats,
    texture_images,
    texture_sampling,
    texture_units,
    variants,
    vertex_arrays,
    viewing_and_lists,
}

#[test]
fn benchmark_scenes() {
    compare_cases("bench/scenes.c");
}

#[test]
fn more_benchmark_scenes() {
    compare_cases("bench/more_scenes.c");
}

#[test]
fn shader_benchmark_scenes() {
    compare_cases("bench/shader_scenes.c");
}

#[test]
fn exceptions_leave_the_callbacks_of_glu() {
    let lab = Lab::new();
    let [mesa, glassic] = [Side::Mesa, Side::Glassic]
        .map(|side| lab.build("tests/c/programs/exceptions.cpp", side).run(&[]).clean_output());
    assert_eq!(mesa.matches("threw").count(), 10);
    assert_eq!(glassic, mesa);
}

/// For the cases that offer every constant to a call. `tests/c/constants.h` reads the list.
pub fn write_constants(lab: &Lab) {
    let headers = [include_str!("../../include/GL/gl.h"), include_str!("../../include/GL/glext.h")];
    let definitions =
        headers.into_iter().flat_map(str::lines).filter_map(|line| line.strip_prefix("#define "));
    let constants: Vec<_> = definitions.filter(|line| line.starts_with("GL_")).collect();
    fs::write(lab.path("constants.txt"), constants.join("\n")).unwrap();
}

fn compare_with_constants(source: &str) {
    let lab = Lab::new();
    write_constants(&lab);
    compare_cases_in(&lab, source);
}

#[test]
fn bad_input() {
    compare_with_constants("tests/c/bad_input.c");
}

#[test]
fn every_query() {
    compare_with_constants("tests/c/every_query.c");
}
