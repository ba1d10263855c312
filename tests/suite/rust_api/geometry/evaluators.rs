//! Bézier curves and surfaces.

use glassic::glam::{Vec3, Vec4, vec4};
use glassic::{Capability, Light, MapKind, PolygonMode};

use super::super::window;
use super::*;

/// With t from 0 to 1, x = 2t − 1 and y = 2t(1 − t).
const ARCH: [[f32; 2]; 3] = [[-1.0, 0.0], [0.0, 1.0], [1.0, 0.0]];
/// x = u − ½ and y = v − ½.
const SQUARE: [[[f32; 2]; 3]; 2] =
    [[[-0.5, -0.5], [-0.5, 0.0], [-0.5, 0.5]], [[0.5, -0.5], [0.5, 0.0], [0.5, 0.5]]];

#[test]
fn curve_is_evaluated_at_parameters_grid_points_and_meshes() -> Result {
    let mut window = window();
    let gl = window.gl();
    gl.map1(MapKind::Vertex, 10.0..=18.0, &ARCH)?;
    gl.map_grid1(4, 10.0..=18.0)?;
    assert!(places(gl, |gl| gl.eval_mesh1(PolygonMode::Point, 1..=3))?.is_empty(), "the map is off");
    gl.enable(Capability::Map1Vertex);
    let expected = [[-0.5, 0.375], [0.0, 0.5], [0.5, 0.375]];
    assert_eq!(places(gl, |gl| gl.eval_mesh1(PolygonMode::Point, 1..=3))?, expected);
    let one_by_one = |gl: &mut Context| {
        gl.draw(Primitive::Points, |points| _ = points.eval_coord1(12.0).eval_point1(2).eval_coord1(16.0));
        Ok(())
    };
    assert_eq!(places(gl, one_by_one)?, expected);
    Ok(())
}

#[test]
fn rows_of_a_surface_follow_u_and_its_columns_v() -> Result {
    let mut window = window();
    let gl = window.gl();
    gl.map2(MapKind::Vertex, 0.0..=1.0, 0.0..=1.0, &SQUARE)?;
    gl.enable(Capability::Map2Vertex);
    gl.map_grid2([2, 4], 0.0..=1.0, 0.0..=1.0)?;
    let seen = places(gl, |gl| {
        gl.draw(Primitive::Points, |points| _ = points.eval_coord2([0.25, 1.0]).eval_point2([2, 1]));
        gl.eval_mesh2(PolygonMode::Point, 0..=1, 3..=3)
    })?;
    assert_eq!(seen, [[-0.25, 0.5], [0.5, -0.25], [-0.5, 0.25], [0.0, 0.25]]);
    Ok(())
}

#[test]
fn maps_give_colours_texture_coordinates_and_automatic_normals() -> Result {
    let mut window = window();
    let gl = window.gl();
    gl.map2(MapKind::Vertex, 0.0..=1.0, 0.0..=1.0, &SQUARE)?;
    gl.map2(MapKind::Color, 0.0..=1.0, 0.0..=1.0, &[vec![Vec3::X], vec![Vec3::Y]])?;
    gl.map2(MapKind::TexCoordS, 0.0..=1.0, 0.0..=1.0, &[[Vec4::ZERO, Vec4::splat(4.0)]])?;
    for capability in [Capability::Map2Vertex, Capability::Map2Color, Capability::Map2TexCoordS] {
        gl.enable(capability);
    }
    gl.map_grid2([4, 2], 0.0..=1.0, 0.0..=1.0)?;
    let sample =
        |gl: &mut Context| vertices(gl, |gl| gl.eval_mesh2(PolygonMode::Point, 1..=1, 1..=1)).map(|it| it[0]);
    let vertex = sample(gl)?;
    assert_eq!([vertex.color, vertex.tex_coord], [vec4(0.75, 0.25, 0.0, 1.0), vec4(2.0, 0.0, 0.0, 1.0)]);

    // The default material gets 0.04 of ambient light, and 0.8 more if it faces +z.
    gl.enable(Capability::Lighting);
    gl.enable(Light::L0);
    gl.normal(Vec3::X);
    assert!((sample(gl)?.color.x - 0.04).abs() < 1e-6);
    gl.enable(Capability::AutoNormal);
    assert!((sample(gl)?.color.x - 0.84).abs() < 1e-6);
    Ok(())
}

#[test]
fn maps_and_grids_are_read_back_and_refused_ones_change_nothing() -> Result {
    let mut window = window();
    let gl = window.gl();
    gl.map1(MapKind::Normal, 2.0..=3.0, &[vec4(1.0, 2.0, 3.0, 4.0)])?;
    gl.map2(MapKind::Vertex, 0.0..=1.0, 4.0..=5.0, &SQUARE)?;
    gl.map_grid1(7, 1.0..=2.0)?;
    gl.map_grid2([8, 9], 3.0..=4.0, 5.0..=6.0)?;
    let refused = [
        gl.map1(MapKind::Normal, 1.0..=1.0, &ARCH),
        gl.map1(MapKind::Normal, 0.0..=1.0, &ARCH[..0]),
        gl.map1(MapKind::Normal, 0.0..=1.0, &[Vec3::X; 31]),
        gl.map2(MapKind::Vertex, 0.0..=1.0, 0.0..=1.0, &SQUARE[..0]),
        gl.map2(MapKind::Vertex, 0.0..=1.0, 0.0..=1.0, &[&ARCH[..], &ARCH[..2]]),
        gl.map2(MapKind::Vertex, 0.0..=1.0, 0.0..=1.0, &[&ARCH[..2], &ARCH[..]]),
        gl.map_grid1(0, 0.0..=1.0),
        gl.map_grid2([1, 1 << 31], 0.0..=1.0, 0.0..=1.0),
    ];
    assert_eq!(refused.map(refusal), [ErrorKind::InvalidValue; 8]);
    gl.enable(Capability::Map2Vertex);
    assert_eq!(refusal(gl.eval_mesh1(PolygonMode::Fill, 0..=1)), ErrorKind::InvalidEnum);
    assert_eq!(refusal(gl.eval_mesh2(PolygonMode::Fill, i32::MIN..=i32::MAX, 0..=1)), ErrorKind::OutOfMemory);

    let get = gl.get();
    assert_eq!(get.map1(MapKind::Normal), (2.0..=3.0, vec![vec4(1.0, 2.0, 3.0, 1.0)]));
    let rows = SQUARE.map(|row| row.map(|[x, y]| vec4(x, y, 0.0, 1.0)).to_vec());
    assert_eq!(get.map2(MapKind::Vertex), ([0.0..=1.0, 4.0..=5.0], rows.to_vec()));
    assert_eq!((get.map1_grid_segments(), get.map1_grid_domain()), (7, 1.0..=2.0));
    assert_eq!((get.map2_grid_segments(), get.map2_grid_domain()), ([8, 9], [3.0..=4.0, 5.0..=6.0]));
    Ok(())
}
