//! GLU's quadrics, tessellator, NURBS, mipmaps and picking. Expected values are calculated by hand.

use std::f32::consts::{FRAC_1_SQRT_2, PI};

use glassic::glam::{DVec3, Mat4, Vec2, Vec3, dvec3, vec2, vec3, vec4};
use glassic::glu::{
    self, DisplayMode, DrawStyle, Knots, Normals, NurbsAttribute, NurbsCurve, NurbsMesh, NurbsOptions,
    NurbsSurface, Quadric, Sampling, Tessellator, Triangulation, TrimCurve, WindingRule,
};
use glassic::view::{self, Viewport};
use glassic::{
    BaseFormat, Buffers, Capability, Context, CubeFace, ErrorKind, Face, FeedbackRecord, Image, Light,
    PixelFormat, PixelLayout, PixelType, PolygonMode, Result, TextureTarget, Window,
};

use super::{BLACK, GREEN, RED, SIDE, centre, everything, window};

/// How many pixels `draw` changes in a black window, whose 32 pixels span 2 units.
fn covered(gl: &mut Context, draw: impl FnOnce(&mut Context) -> Result) -> usize {
    gl.clear(Buffers::COLOR);
    draw(gl).unwrap();
    everything(gl).into_iter().filter(|&pixel| pixel != BLACK).count()
}

fn pixel(gl: &mut Context, x: u32, y: u32) -> [u8; 4] {
    everything(gl)[(y * SIDE + x) as usize]
}

#[test]
fn quadrics_cover_the_areas_of_their_outlines() {
    let mut window = window();
    let (gl, quadric) = (window.gl(), Quadric::new());
    let circle = PI * 16.0 * 16.0;
    let is_near = |pixels: usize, area: f32| (pixels as f32 - area).abs() < 0.04 * area;
    assert!(is_near(covered(gl, |gl| quadric.sphere(gl, 0.75, 64, 32)), circle * 0.5625));
    assert!(is_near(covered(gl, |gl| quadric.disk(gl, [0.5, 1.0], 64, 1)), circle * 0.75));
    // Along its axis, a cone without its tip is a ring.
    assert!(is_near(covered(gl, |gl| quadric.cylinder(gl, [1.0, 0.5], 0.5, 64, 1)), circle * 0.75));
    assert!(is_near(covered(gl, |gl| quadric.partial_disk(gl, [0.0, 1.0], 64, 1, 0.0, 90.0)), circle / 4.0));
    assert_ne!(pixel(gl, 20, 20), BLACK, "the sector runs clockwise from +y");
}

#[test]
fn quadric_style_chooses_the_primitives_and_the_texture_coordinates() {
    let mut window = window();
    let mut records =
        |quadric: Quadric| window.gl().feedback(|gl| quadric.disk(gl, [0.25, 0.5], 4, 1)).unwrap();
    let silhouette = records(Quadric::new().style(DrawStyle::Silhouette));
    assert_eq!(silhouette.len(), 8, "two squares");
    assert!(silhouette.iter().all(|record| matches!(record, FeedbackRecord::Line { .. })));

    for record in records(Quadric::new().style(DrawStyle::Points).tex_coords(true)) {
        let FeedbackRecord::Point(point) = record else { panic!("{record:?}") };
        // The texture spans the disk, which spans the pixels from 8 to 24.
        let expected = (point.position.truncate().truncate() - 8.0) / 16.0;
        assert!(point.tex_coord.truncate().truncate().abs_diff_eq(expected, 1e-5), "{point:?}");
    }
}

#[test]
fn quadric_is_lit_by_its_own_normals_unless_it_has_none() {
    let mut window = window();
    let gl = window.gl();
    gl.enable(Capability::Lighting);
    gl.enable(Light::L0);
    let mut brightness = |quadric: Quadric| {
        gl.normal(Vec3::X);
        quadric.disk(gl, [0.0, 1.0], 8, 1).unwrap();
        centre(gl)[0]
    };
    // The ambient term is 0.04, and the light along +z adds 0.8.
    assert_eq!(brightness(Quadric::new()), 214);
    assert_eq!(brightness(Quadric::new().faces_inwards(true)), 10);
    assert_eq!(brightness(Quadric::new().normals(Normals::None)), 10);
}

#[test]
fn quadric_refuses_what_glu_refuses_and_limits_its_divisions() {
    let mut window = window();
    let (gl, quadric) = (window.gl(), Quadric::new());
    for refused in [
        quadric.sphere(gl, -1.0, 8, 8),
        quadric.sphere(gl, 1.0, 1, 8),
        quadric.cylinder(gl, [1.0, 1.0], 0.0, 8, 1),
        quadric.disk(gl, [2.0, 1.0], 8, 1),
    ] {
        assert_eq!(refused.unwrap_err().kind(), ErrorKind::InvalidValue);
    }
    let lines = gl.feedback(|gl| quadric.style(DrawStyle::Silhouette).disk(gl, [0.25, 0.5], u32::MAX, 1));
    assert_eq!(lines.unwrap().len(), 2 * 239);
}

/// An anticlockwise square.
fn square(low: f64, high: f64) -> [DVec3; 4] {
    [[low, low], [high, low], [high, high], [low, high]].map(|[x, y]| dvec3(x, y, 0.0))
}

fn signed_area(filled: &Triangulation) -> f64 {
    let triangles = filled.triangles.iter().map(|it| it.corners.map(|index| filled.vertices[index].position));
    triangles.map(|[a, b, c]| (b - a).cross(c - a).z / 2.0).sum()
}

#[test]
fn winding_rules_give_the_difference_the_union_and_the_intersection() {
    use WindingRule::*;
    let area = |rule, normal: DVec3| {
        let tessellator = Tessellator::new().winding_rule(rule).normal(normal);
        signed_area(&tessellator.triangles([square(0.0, 2.0), square(1.0, 3.0)]).unwrap())
    };
    let rules = [Odd, NonZero, Positive, Negative, AtLeastTwo];
    assert_eq!(rules.map(|rule| area(rule, DVec3::Z)), [6.0, 7.0, 7.0, 0.0, 1.0]);
    // From behind, the contours run clockwise, and the triangles face that way.
    assert_eq!(rules.map(|rule| area(rule, DVec3::NEG_Z)), [-6.0, -7.0, 0.0, -7.0, -1.0]);
}

#[test]
fn crossing_edges_get_a_vertex_that_blends_their_ends() {
    let bow_tie = [[0.0, 0.0, 0.0], [4.0, 4.0, 0.0], [2.0, 0.0, 0.0], [0.0, 2.0, 0.0]];
    let filled = Tessellator::new().triangles([bow_tie]).unwrap();
    let [given @ .., crossing] = &filled.vertices[..] else { panic!() };
    assert!(given.len() == 4 && given.iter().all(|vertex| vertex.blend.is_none()));
    assert_eq!(crossing.position, dvec3(1.0, 1.0, 0.0));
    let (blend, mut shares) = (crossing.blend.unwrap(), [0.0; 4]);
    blend.sources.into_iter().zip(blend.weights).for_each(|(source, weight)| shares[source] += weight);
    assert_eq!(shares, [0.375, 0.125, 0.25, 0.25]);
}

#[test]
fn boundary_runs_anticlockwise_outside_and_clockwise_around_a_hole() {
    let boundary = Tessellator::new().boundary([square(0.0, 4.0), square(1.0, 2.0)]).unwrap();
    let area = |indices: &Vec<usize>| {
        let corners = Vec::from_iter(indices.iter().map(|&index| boundary.vertices[index].position));
        (0..corners.len()).map(|at| corners[at].cross(corners[(at + 1) % corners.len()]).z / 2.0).sum::<f64>()
    };
    let mut areas = Vec::from_iter(boundary.loops.iter().map(area));
    areas.sort_by(f64::total_cmp);
    assert_eq!(areas, [-1.0, 16.0]);
}

#[test]
fn triangulation_is_drawn_with_its_hole_and_outlined_without_its_inner_edges() {
    let mut window = window();
    let gl = window.gl();
    let mut frame = Tessellator::new().triangles([square(-0.75, 0.75), square(-0.25, 0.25)]).unwrap();
    assert_eq!(covered(gl, |gl| frame.draw(gl)), 24 * 24 - 8 * 8);
    gl.polygon_mode(Face::FrontAndBack, PolygonMode::Line);
    assert_eq!(gl.feedback(|gl| frame.draw(gl)).unwrap().len(), 8);

    frame.vertices.truncate(4);
    assert_eq!(frame.draw(gl).unwrap_err().kind(), ErrorKind::InvalidValue);
}

#[test]
fn tessellator_refuses_wild_coordinates_and_fills_nothing_of_a_line() {
    let fill = |x| Tessellator::new().triangles([[[0.0, 0.0, 0.0], [1.0, 1.0, 0.0], [x, 2.0, 0.0]]]);
    for wild in [f64::NAN, f64::INFINITY, 1e151] {
        assert_eq!(fill(wild), Err(glu::Error::CoordinateOutOfRange));
    }
    assert_eq!(fill(2.0).unwrap().triangles, []);
}

#[test]
fn knots_and_control_points_are_checked() {
    use glu::Error::*;
    assert_eq!(Knots::clamped(3, 4), Knots::new(3, &[0.0, 0.0, 0.0, 0.5, 1.0, 1.0, 1.0]));
    let refusals = [
        Knots::new(0, &[0.0, 1.0]),
        Knots::new(2, &[0.0, 1.0, 2.0]),
        Knots::new(2, &[0.0, 1.0, 1.0, 2.0]),
        Knots::new(2, &[1.0, 0.0, 2.0, 3.0]),
        Knots::new(2, &[0.0, 0.0, 0.0, 1.0, 1.0]),
        Knots::new(1, &[0.0, f32::NAN]),
        Knots::clamped(4, 3),
        Knots::clamped(4, usize::MAX),
    ];
    assert_eq!(
        refusals.map(Result::unwrap_err),
        [
            UnsupportedOrder,
            TooFewKnots,
            EmptyKnotRange,
            DecreasingKnots,
            KnotRepeatedTooOften,
            KnotNotFinite,
            TooFewKnots,
            OutOfMemory
        ]
    );
    let knots = Knots::clamped(2, 2).unwrap();
    assert_eq!(NurbsCurve::new(&knots, &[Vec3::ZERO; 3]).err(), Some(WrongPointCount));
    assert_eq!(
        NurbsSurface::new(&knots, &knots, &[vec![Vec3::ZERO; 2], vec![]]).err(),
        Some(WrongPointCount)
    );
    assert_eq!(glassic::Error::from(OutOfMemory).kind(), ErrorKind::OutOfMemory);
}

fn sampled(sampling: Sampling) -> NurbsOptions {
    NurbsOptions::new().sampling(sampling)
}

#[test]
fn curve_lies_on_its_circle_and_keeps_each_tolerance() {
    let points =
        [vec4(1.0, 0.0, 0.0, 1.0), FRAC_1_SQRT_2 * vec4(1.0, 1.0, 0.0, 1.0), vec4(0.0, 1.0, 0.0, 1.0)];
    let arc = NurbsCurve::new(&Knots::clamped(3, 3).unwrap(), &points).unwrap();
    assert_eq!(arc.tessellate(&NurbsOptions::new()), Err(glu::Error::NoView));
    // A unit is 100 pixels, and a chord of length c strays from the circle by about c²/8.
    for (sampling, longest) in [
        (Sampling::ObjectPathLength(0.1), 0.1),
        (Sampling::PathLength(10.0), 0.1),
        (Sampling::ObjectParametricError(0.005), 0.2),
        (Sampling::ParametricError(0.5), 0.2),
        (Sampling::DomainDistance([20.0; 2]), 0.1),
    ] {
        let options = sampled(sampling).view(Mat4::IDENTITY, Mat4::IDENTITY, Viewport::new(0, 0, 200, 200));
        let mesh = arc.tessellate(&options).unwrap();
        assert!(mesh.vertices.iter().all(|vertex| (vertex.position.length() - 1.0).abs() < 1e-6));
        let chords = lengths(&mesh);
        assert!(
            chords.iter().all(|chord| (longest / 3.0..=longest).contains(chord)),
            "{sampling:?}: {chords:?}"
        );
        assert!((chords.iter().sum::<f32>() - PI / 2.0).abs() < 0.01);
    }
}

fn lengths(mesh: &NurbsMesh) -> Vec<f32> {
    let ends = mesh.segments.iter().map(|ends| ends.map(|index| mesh.vertices[index as usize].position));
    ends.map(|[from, to]| from.distance(to)).collect()
}

#[test]
fn curve_is_drawn_in_the_colour_of_its_attribute() {
    let mut window = window();
    let (gl, knots) = (window.gl(), Knots::clamped(2, 2).unwrap());
    let y = 1.0 / 32.0;
    let line = NurbsCurve::new(&knots, &[[-2.0, y], [2.0, y]]).unwrap();
    let line = line.attribute(NurbsAttribute::Color, &knots, &[Vec3::X; 2]).unwrap();
    assert_eq!(covered(gl, |gl| line.draw(gl, &NurbsOptions::new())), 32);
    assert_eq!(centre(gl), RED);
}

/// The square from −1 to 1, on which x grows with u and y with v.
fn sheet() -> NurbsSurface {
    let knots = Knots::clamped(2, 2).unwrap();
    NurbsSurface::new(&knots, &knots, &[[[-1.0, -1.0], [-1.0, 1.0]], [[1.0, -1.0], [1.0, 1.0]]]).unwrap()
}

fn closed(corners: [DVec3; 4], is_clockwise: bool) -> [TrimCurve; 1] {
    let order = if is_clockwise { [0, 3, 2, 1, 0] } else { [0, 1, 2, 3, 0] };
    [TrimCurve::polyline(order.map(|index| corners[index].as_vec3().truncate()))]
}

fn sheet_with_hole() -> NurbsSurface {
    sheet().trim(closed(square(0.0, 1.0), false)).unwrap().trim(closed(square(0.25, 0.75), true)).unwrap()
}

fn area(surface: &NurbsSurface) -> glu::Result<f32> {
    let mesh = surface.tessellate(&sampled(Sampling::DomainDistance([20.0; 2])))?;
    let triangles = mesh.triangles.iter().map(|it| it.map(|index| mesh.vertices[index as usize].position));
    Ok(triangles.map(|[a, b, c]| (b - a).cross(c - a).z / 2.0).sum())
}

#[test]
fn trimming_leaves_the_area_that_its_loops_enclose() {
    // The parabola and its chord enclose two thirds of their control triangle, which has an area of 2.
    let parabola = TrimCurve::nurbs(&Knots::clamped(3, 3).unwrap(), &[[1.0, 0.0], [0.5, 1.0], [0.0, 0.0]]);
    let arch = sheet().trim([TrimCurve::polyline([Vec2::ZERO, Vec2::X]), parabola.unwrap()]).unwrap();
    for (surface, expected) in [(sheet(), 4.0), (sheet_with_hole(), 3.0), (arch, 4.0 / 3.0)] {
        assert!((area(&surface).unwrap() - expected).abs() < 0.005, "{expected}");
    }
}

#[test]
fn bad_trimming_is_an_error_and_draws_nothing() {
    use glu::Error::*;
    let through = |points: &[[f32; 2]]| sheet().trim([TrimCurve::polyline(points.iter().copied())]).unwrap();
    assert_eq!(sheet().trim([]).err(), Some(InvalidTrim));
    assert_eq!(area(&through(&[])), Err(InvalidTrim));
    assert_eq!(area(&through(&[[0.0, 0.0], [1.0, 0.0], [1.0, 1.0]])), Err(UnconnectedTrim));
    let crossed = [[0.1, 0.1], [0.9, 0.8], [0.9, 0.1], [0.1, 0.7], [0.1, 0.1]];
    assert_eq!(area(&through(&crossed)), Err(IntersectingTrim));

    let twice = sheet()
        .trim(closed(square(0.0, 1.0), false))
        .unwrap()
        .trim(closed(square(0.25, 0.75), false))
        .unwrap();
    assert_eq!(area(&twice), Err(MisorientedTrim));
    let mut window = window();
    let draw = |gl: &mut Context| {
        assert_eq!(twice.draw(gl, &NurbsOptions::new()), Err(MisorientedTrim.into()));
        Ok(())
    };
    assert_eq!(covered(window.gl(), draw), 0);
}

#[test]
fn surface_is_drawn_with_its_hole_directly_and_from_a_list() {
    let mut window = window();
    let gl = window.gl();
    let draw = |gl: &mut Context| sheet_with_hole().draw(gl, &NurbsOptions::new());
    assert_eq!(covered(gl, draw), 32 * 32 - 16 * 16);
    let list = gl.record_list(draw).unwrap();
    assert_eq!(covered(gl, |gl| gl.call_list(list)), 32 * 32 - 16 * 16);
}

#[test]
fn surface_has_true_normals_and_its_attributes_and_can_be_outlined_or_culled() {
    let knots = Knots::clamped(2, 2).unwrap();
    let corners = [[[0.0, 0.0], [0.0, 1.0]], [[1.0, 0.0], [1.0, 1.0]]];
    let surface = sheet().attribute(NurbsAttribute::TexCoord, &knots, &knots, &corners).unwrap();
    let options = sampled(Sampling::DomainDistance([2.0; 2]));
    let filled = surface.tessellate(&options).unwrap();
    assert_eq!((filled.vertices.len(), filled.triangles.len()), (9, 8));
    for vertex in filled.vertices {
        assert_eq!((vertex.normal, vertex.color), (Some(Vec3::Z), None));
        assert_eq!(vertex.tex_coord, Some(((vertex.position + vec3(1.0, 1.0, 0.0)) / 2.0).extend(1.0)));
    }

    let length =
        |mode| lengths(&surface.tessellate(&options.display_mode(mode)).unwrap()).iter().sum::<f32>();
    assert!((length(DisplayMode::OutlinePatch) - 8.0).abs() < 1e-5);
    assert!((length(DisplayMode::OutlinePolygon) - 12.0).abs() < 1e-5);

    let aside =
        options.view(Mat4::from_translation(3.0 * Vec3::X), Mat4::IDENTITY, Viewport::new(0, 0, 8, 8));
    assert_eq!(
        [false, true].map(|culls| surface.tessellate(&aside.culling(culls)).unwrap().triangles.len()),
        [8, 0]
    );
}

#[test]
fn surface_takes_its_normals_and_its_colour_index_from_attributes() {
    let knots = Knots::clamped(1, 1).unwrap();
    let with = |attribute, value: Vec3| sheet().attribute(attribute, &knots, &knots, &[[value]]).unwrap();
    let options = sampled(Sampling::DomainDistance([1.0; 2]));
    let mesh = with(NurbsAttribute::Normal, Vec3::Y).tessellate(&options).unwrap();
    assert_eq!(Vec::from_iter(mesh.vertices.iter().map(|vertex| vertex.normal)), [Some(Vec3::Y); 4]);

    let mut window = Window::builder([SIDE; 2]).color_index(true).headless().unwrap();
    let indexed = with(NurbsAttribute::ColorIndex, 5.0 * Vec3::X);
    let records = window.gl().feedback(|gl| indexed.draw(gl, &options)).unwrap();
    assert!(
        matches!(&records[0], FeedbackRecord::Polygon(corners) if corners[0].color.x == 5.0),
        "{records:?}"
    );
}

#[test]
fn wild_control_points_and_tolerances_give_a_mesh_or_an_error() {
    let knots = Knots::clamped(3, 3).unwrap();
    for wild in [f32::NAN, f32::INFINITY, f32::MIN, 0.0] {
        let mut net = [[Vec3::ZERO.extend(1.0); 3]; 3];
        net[1][1] = vec4(wild, 1.0, wild, wild);
        let surface =
            NurbsSurface::new(&knots, &knots, &net).unwrap().trim(closed(square(0.1, 0.9), false)).unwrap();
        for sampling in [Sampling::ObjectPathLength(wild), Sampling::DomainDistance([wild, 1.0])] {
            let mesh = surface.tessellate(&sampled(sampling)).unwrap_or_default();
            assert!(
                mesh.triangles.as_flattened().iter().all(|&index| (index as usize) < mesh.vertices.len())
            );
        }
    }
}

/// The first texel of one level of the bound 2D texture.
fn level_color(gl: &mut Context, level: u32) -> [u8; 4] {
    gl.read_texture_image(TextureTarget::Texture2D.level(level)).unwrap()[0]
}

#[test]
fn mipmaps_are_averages_from_the_nearest_power_of_two_down() {
    let mut window = window();
    let gl = window.gl();
    // Three pixels become four, of which the first is still all red.
    let bytes = [[240, 0, 0], [0, 0, 0], [0, 0, 120]];
    let image = Image::new(PixelFormat::Rgb, [3, 1], bytes.as_flattened()).unwrap();
    gl.build_mipmaps(TextureTarget::Texture2D, BaseFormat::Rgb, &image).unwrap();
    assert_eq!(
        [0, 1, 2].map(|level| level_color(gl, level)),
        [[240, 0, 0, 255], [160, 0, 0, 255], [80, 0, 40, 255]]
    );
}

#[test]
fn mipmaps_average_the_layers_of_a_3d_texture_and_keep_the_faces_of_a_cube_map_apart() {
    let mut window = window();
    let gl = window.gl();
    let layers = [0, 40, 80, 120, 160, 200].map(|red| [[red, 0, 0]; 4]);
    let image = |count| {
        Image::layered(PixelFormat::Rgb, [2, 2, count], layers.as_flattened().as_flattened()).unwrap()
    };
    gl.build_mipmaps(TextureTarget::Texture3D, BaseFormat::Rgb, &image(2)).unwrap();
    assert_eq!(gl.read_texture_image(TextureTarget::Texture3D.level(1)).unwrap(), [[20, 0, 0, 255]]);
    gl.build_mipmaps(TextureTarget::CubeMap, BaseFormat::Rgb, &image(6)).unwrap();
    assert_eq!(gl.read_texture_image(CubeFace::NegativeY.level(1)).unwrap(), [[120, 0, 0, 255]]);
}

#[test]
fn chosen_mipmap_levels_leave_the_others_alone() {
    let mut window = window();
    let (gl, target) = (window.gl(), TextureTarget::Texture2D);
    let [reds, greens] = [[RED; 16], [GREEN; 16]];
    let image =
        |pixels, side| Image::new(PixelFormat::Rgba, [side; 2], <[[u8; 4]]>::as_flattened(pixels)).unwrap();
    gl.build_mipmaps(target, BaseFormat::Rgb, &image(&reds, 4)).unwrap();
    gl.build_mipmap_levels(target, BaseFormat::Rgb, &image(&greens, 4), 0, 1..=1).unwrap();
    assert_eq!([0, 1, 2].map(|level| level_color(gl, level)), [RED, GREEN, RED]);

    for refused in [
        gl.build_mipmap_levels(target, BaseFormat::Rgb, &image(&greens, 3), 0, 0..=1),
        gl.build_mipmap_levels(target, BaseFormat::Rgb, &image(&greens, 4), 0, 0..=3),
        gl.build_mipmap_levels(target, BaseFormat::Rgb, &image(&greens, 4), u32::MAX, 0..=u32::MAX),
        gl.build_mipmaps(target, BaseFormat::Rgb, &image(&greens, 0)),
        gl.build_mipmaps(TextureTarget::Texture1D, BaseFormat::Rgb, &image(&greens, 4)),
        gl.build_mipmaps(TextureTarget::Rectangle, BaseFormat::Rgb, &image(&greens, 4)),
    ] {
        assert_eq!(refused.unwrap_err().kind(), ErrorKind::InvalidValue);
    }
    assert_eq!(level_color(gl, 0), RED);
}

#[test]
fn scaling_averages_or_interpolates_and_converts_the_type() {
    let image = Image::new(PixelFormat::Luminance, [2, 1], &[0, 204]).unwrap();
    let layout = |kind, width| PixelLayout::new(PixelFormat::Luminance, kind, [width, 1]);
    let (mut wide, mut average) = ([0_u8; 4], [0.0_f32]);
    glu::scale_image(&image, layout(PixelType::UnsignedByte, 4), &mut wide).unwrap();
    assert_eq!(wide, [51, 51, 153, 153], "opposite edges are neighbours");
    glu::scale_image(&image, layout(PixelType::Float, 1), &mut average).unwrap();
    assert!((average[0] - 0.4).abs() < 1e-6);

    assert!(glu::scale_image(&image, layout(PixelType::Float, 2), &mut average).is_err());
    assert!(
        glu::scale_image(
            &image,
            PixelLayout::new(PixelFormat::Rgb, PixelType::UnsignedByte, [1, 1]),
            &mut wide
        )
        .is_err()
    );
}

#[test]
fn pick_matrix_narrows_selection_to_its_square() {
    let mut window = window();
    let gl = window.gl();
    let mut names_at = |center: [f32; 2], side: f32| {
        let hits = gl.with_matrix(|gl| {
            gl.pick_matrix(center, [side; 2])?;
            gl.ortho_2d(0.0, 32.0, 0.0, 32.0)?;
            gl.select(|gl| {
                (0..4).try_for_each(|name| {
                    gl.with_name(name, |gl| {
                        gl.rect([8.0 * name as f32, 0.0], [8.0 * name as f32 + 4.0, 8.0]);
                        Ok(())
                    })
                })
            })
        });
        hits.map(|hits| Vec::from_iter(hits.iter().map(|hit| hit.names[0])))
    };
    assert_eq!(names_at([10.0, 4.0], 2.0).unwrap(), [1]);
    assert_eq!(names_at([14.0, 4.0], 5.0).unwrap(), [1, 2]);
    assert!(names_at([10.0, 28.0], 2.0).unwrap().is_empty());
    assert_eq!(names_at([10.0, 4.0], 0.0).unwrap_err().kind(), ErrorKind::InvalidValue);
}

#[test]
fn projecting_uses_the_contexts_matrices_viewport_and_depth_range() {
    let mut window = window();
    let gl = window.gl();
    gl.viewport(4, 8, 16, 8).unwrap();
    gl.depth_range(0.5, 1.0);
    gl.translate([0.5, 0.0, 0.0]);
    assert_eq!(gl.project([0.0, -0.5, 0.0]), Ok(vec3(16.0, 10.0, 0.75)));
    assert_eq!(gl.unproject([16.0, 10.0, 0.75]), Ok(vec3(0.0, -0.5, 0.0)));
    gl.scale([0.0, 1.0, 1.0]);
    assert_eq!(gl.unproject(Vec3::ZERO), Err(view::Error::SingularMatrix.into()));
}

#[test]
fn unprojecting_with_a_w_keeps_it_and_does_not_divide() {
    let (modelview, viewport) = (Mat4::from_translation(Vec3::X), Viewport::new(0, 0, 8, 8));
    let object = |w| view::unproject4(vec2(6.0, 2.0).extend(0.5), w, modelview, Mat4::IDENTITY, viewport);
    assert_eq!(object(2.0), Ok(vec4(-1.5, -0.5, 0.0, 2.0)));
    assert_eq!(object(0.0), Err(view::Error::PointAtInfinity));
}
