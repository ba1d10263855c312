//! Each file of cases prints and draws the same on glassic as on Mesa.

use crate::support::compare_cases;

macro_rules! case_files {
    ($($file:ident,)*) => {$(
        #[test]
        fn $file() {
            compare_cases(concat!("tests/c/", stringify!($file), ".c"));
        }
    )*};
}

case_files! {
    bitmaps,
    errors,
    fonts,
    fragments,
    images,
    large,
    lighting,
    lists,
    matrices,
    nurbs,
    points_and_lines,
    polygons,
    primitives,
    projecting,
    quadrics,
    queries,
    read_pixels,
    shapes,
    tessellator,
    variants,
    viewing_and_lists,
}

#[test]
fn benchmark_scenes() {
    compare_cases("bench/scenes.c");
}
