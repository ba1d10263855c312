//! Drawing from slices.

use glassic::glam::{Vec3, Vec4, vec4};
use glassic::{Array, Arrays, Buffers, Face, Indices, PolygonMode};

use super::super::{GREEN, RED, centre, window};
use super::*;

const DOTS: [[f32; 2]; 4] = [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]];

#[test]
fn ranges_and_indices_choose_the_vertices() -> Result {
    let mut window = window();
    let (gl, arrays, [a, b, c, d]) = (window.gl(), Arrays::new().positions(&DOTS), DOTS);
    let (points, strip) = (Primitive::Points, Primitive::LineStrip);
    assert_eq!(places(gl, |gl| gl.draw_arrays(points, &arrays, 1..3))?, [b, c]);
    assert_eq!(places(gl, |gl| gl.draw_elements(points, &arrays, &[3_u8, 0]))?, [d, a]);
    assert_eq!(places(gl, |gl| gl.draw_elements(points, &arrays, &vec![2_u16, 2, 1]))?, [c, c, b]);
    assert_eq!(places(gl, |gl| gl.multi_draw_arrays(strip, &arrays, &[0..2, 4..4, 2..4]))?, [a, b, c, d]);
    let lists = [Indices::from(&[0_u32, 2]), Indices::from(&[0_u8; 0]), Indices::from(&[3_u8, 1])];
    assert_eq!(places(gl, |gl| gl.multi_draw_elements(strip, &arrays, &lists))?, [a, c, d, b]);
    assert!(
        places(gl, |gl| gl.draw_arrays(points, &Arrays::new(), 0..4))?.is_empty(),
        "no array stays enabled"
    );
    Ok(())
}

#[test]
fn interleaved_fields_are_converted_by_their_own_types() -> Result {
    #[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
    #[repr(C)]
    struct Vertex {
        color: [u8; 4],
        tex_coord: [i16; 2],
        position: Vec3,
    }
    let mut window = window();
    let data = [
        Vertex { color: [0; 4], tex_coord: [0; 2], position: Vec3::ZERO },
        Vertex { color: [255, 51, 0, 255], tex_coord: [-3, 7], position: Vec3::splat(0.5) },
    ];
    let arrays = Arrays::new()
        .positions(Array::field(&data, |vertex| &vertex.position))
        .colors(Array::field(&data, |vertex| &vertex.color))
        .tex_coords(Array::field(&data, |vertex| &vertex.tex_coord));
    let seen = vertices(window.gl(), |gl| gl.draw_arrays(Primitive::Points, &arrays, 0..2))?[1];
    assert_eq!(
        [seen.position, seen.color, seen.tex_coord],
        [vec4(24.0, 24.0, 0.75, 1.0), vec4(1.0, 0.2, 0.0, 1.0), vec4(-3.0, 7.0, 0.0, 1.0)]
    );
    Ok(())
}

#[test]
fn array_element_makes_each_attribute_current() -> Result {
    let mut window = window();
    let gl = window.gl();
    let arrays = Arrays::new()
        .positions(&DOTS)
        .normals(&[[0_i8; 3], [127, -128, 127]])
        .secondary_colors(&[[0_u16; 3], [0, 65535, 0]])
        .fog_coords(&[0.0_f64, 2.5])
        .color_indices(&[0_u8, 9])
        .edge_flags(&[true, false])
        .multi_tex_coords(3, &[0_i32, 6])
        .attribute(4, &[[0_u8; 2], [255, 0]], true)
        .attribute(5, &[[0_u8; 2], [255, 0]], false);
    let element =
        |gl: &mut Context, index| gl.draw(Primitive::Points, |it| it.array_element(&arrays, index).map(drop));
    assert_eq!(places(gl, |gl| element(gl, 1))?, [DOTS[1]]);
    assert_eq!([2, usize::MAX].map(|index| refusal(element(gl, index))), [ErrorKind::InvalidValue; 2]);
    gl.active_texture(3)?;
    let get = gl.get();
    assert_eq!((get.normal(), get.secondary_color()), (Vec3::new(1.0, -1.0, 1.0), vec4(0.0, 1.0, 0.0, 1.0)));
    assert_eq!(
        (get.fog_coord(), get.color_index(), get.edge_flag(), get.tex_coord().x),
        (2.5, 9.0, false, 6.0)
    );
    assert_eq!([gl.current_vertex_attribute(4)?.x, gl.current_vertex_attribute(5)?.x], [1.0, 255.0]);
    Ok(())
}

#[test]
fn edge_flags_hide_edges_of_an_outline() -> Result {
    let mut window = window();
    let gl = window.gl();
    gl.polygon_mode(Face::FrontAndBack, PolygonMode::Line);
    let arrays = Arrays::new().positions(&DOTS).edge_flags(&[false, true, false]);
    assert_eq!(places(gl, |gl| gl.draw_arrays(Primitive::Triangles, &arrays, 0..3))?, DOTS[1..3]);
    Ok(())
}

#[test]
fn unsuitable_arrays_and_draws_beyond_their_end_are_refused() -> Result {
    static ELSEWHERE: [f32; 2] = [0.0; 2];
    let mut window = window();
    let (gl, points, good) = (window.gl(), Primitive::Points, Arrays::new().positions(&DOTS));
    let seen = places(gl, |gl| {
        let unsuitable = [
            (Arrays::new().positions(&[[0_u8; 2]]), ErrorKind::InvalidEnum),
            (Arrays::new().positions(&[0.0_f32]), ErrorKind::InvalidValue),
            (Arrays::new().positions(Array::field(&DOTS, |_| &ELSEWHERE)), ErrorKind::InvalidValue),
            (good.clone().normals(&[Vec4::Z]), ErrorKind::InvalidValue),
            (good.clone().multi_tex_coords(8, &DOTS), ErrorKind::InvalidEnum),
            (good.clone().attribute(16, &DOTS, false), ErrorKind::InvalidValue),
            (good.clone().colors(&[Vec3::X; 0]), ErrorKind::InvalidValue),
        ];
        for (nth, (arrays, kind)) in unsuitable.iter().enumerate() {
            assert_eq!(refusal(gl.draw_arrays(points, arrays, 0..1)), *kind, "arrays {nth}");
        }
        let beyond = [
            gl.draw_arrays(points, &good, 2..5),
            gl.draw_arrays(points, &good, std::ops::Range { start: 2, end: 1 }),
            gl.draw_arrays(points, &Arrays::new(), usize::MAX - 1..usize::MAX),
            gl.multi_draw_arrays(points, &good, &[0..1, 4..5]),
            gl.draw_elements(points, &good, &[0_u8, 4]),
            gl.draw_elements(points, &good, &[u32::MAX]),
            gl.multi_draw_elements(points, &good, &[(&[0_u8]).into(), (&[4_u8]).into()]),
        ];
        assert_eq!(beyond.map(refusal), [ErrorKind::InvalidValue; 7]);
        // A later array replaces a shorter one.
        gl.draw_arrays(points, &Arrays::new().positions(&DOTS[..1]).positions(&DOTS), 3..4)
    })?;
    assert_eq!(seen, [DOTS[3]]);
    Ok(())
}

#[test]
fn list_keeps_a_copy_of_the_elements() -> Result {
    let mut window = window();
    let (gl, mut dots) = (window.gl(), DOTS.to_vec());
    let list = gl
        .record_list(|gl| gl.draw_elements(Primitive::Points, &Arrays::new().positions(&dots), &[2_u8, 0]))?;
    dots.fill([0.0; 2]);
    assert_eq!(places(gl, |gl| gl.call_list(list))?, [DOTS[2], DOTS[0]]);
    Ok(())
}

#[test]
fn slice_that_was_drawn_often_is_read_again_when_it_changes() -> Result {
    let mut window = window();
    let gl = window.gl();
    // So many indices make a draw worth caching. The last quad lies on top.
    let (corners, indices) = (DOTS.repeat(100), Vec::from_iter(0..400_u16));
    let mut colors = vec![Vec3::X; 400];
    for (color, expected) in [(Vec3::X, RED), (Vec3::Y, GREEN)] {
        colors[396..].fill(color);
        for _ in 0..8 {
            gl.clear(Buffers::COLOR);
            gl.draw_elements(Primitive::Quads, &Arrays::new().positions(&corners).colors(&colors), &indices)?;
            assert_eq!(centre(gl), expected);
        }
    }
    Ok(())
}

#[test]
fn a_later_array_replaces_a_refused_one_for_its_own_attribute_only() -> Result {
    let mut window = window();
    let gl = window.gl();
    let (bad, good) = ([1.0_f32], [[0.5_f32, 0.25]]);
    let mended = Arrays::new().positions(&bad).positions(&good);
    assert_eq!(places(gl, |gl| gl.draw_arrays(Primitive::Points, &mended, 0..1))?, good);
    // The attribute is given while the colours are still refused.
    let mended = Arrays::new().colors(&bad).attribute(0, &[[0_u8, 255]], true).colors(&[[0_u8; 3]]);
    assert_eq!(places(gl, |gl| gl.draw_arrays(Primitive::Points, &mended, 0..1))?, [[0.0, 1.0]]);
    for arrays in
        [Arrays::new().colors(&bad).positions(&good), Arrays::new().positions(&good).positions(&bad)]
    {
        assert_eq!(refusal(gl.draw_arrays(Primitive::Points, &arrays, 0..1)), ErrorKind::InvalidValue);
    }
    Ok(())
}
