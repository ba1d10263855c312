//! Holds the result to winding numbers that are counted directly from the contours.

use std::f64::consts::TAU;

use glam::{DMat2, DVec2, DVec3, Vec3Swizzles};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::*;

type Contours = Vec<Vec<DVec2>>;

/// Keeps triangles and outlines alike as loops. The data of a vertex is its position.
#[derive(Default)]
struct Recorder {
    has_edge_flags: bool,
    loops: Contours,
    flagged_edges: Contours,
    combined: usize,
    open: Option<(Primitive, Vec<(DVec2, bool)>)>,
    flag: bool,
}

impl Client<DVec3> for Recorder {
    fn combine(&mut self, position: DVec3, sources: [DVec3; 4], weights: [f32; 4]) -> Option<DVec3> {
        assert!(self.open.is_none() && self.loops.is_empty());
        assert!(weights.iter().all(|&weight| weight >= 0.0));
        assert!((weights.iter().sum::<f32>() - 1.0).abs() < 1e-6);
        self.combined += 1;
        // Each edge of a crossing leads to the position by itself.
        if weights[2] + weights[3] > 0.0 && sources.iter().all(|source| source.z == 0.0) {
            for [from, to] in [[0, 1], [2, 3]] {
                let along = sources[from].lerp(sources[to], 2.0 * f64::from(weights[to]));
                let size = sources.iter().map(|source| source.abs().max_element()).fold(1.0, f64::max);
                assert!(along.abs_diff_eq(position, 1e-5 * size), "{along} is not {position}");
            }
        }
        Some(position)
    }

    fn wants_edge_flags(&self) -> bool {
        self.has_edge_flags
    }

    fn begin(&mut self, primitive: Primitive) {
        assert!(self.open.replace((primitive, Vec::new())).is_none());
    }

    fn edge_flag(&mut self, is_boundary: bool) {
        self.flag = is_boundary;
    }

    fn vertex(&mut self, data: DVec3) {
        self.open.as_mut().unwrap().1.push((data.xy(), self.flag));
    }

    fn end(&mut self) {
        let (primitive, corners) = self.open.take().unwrap();
        let at = |index: usize| corners[index].0;
        assert!(corners.len() >= 3);
        match primitive {
            Primitive::LineLoop => self.loops.push((0..corners.len()).map(at).collect()),
            Primitive::TriangleFan if !self.has_edge_flags => {
                self.loops.extend((2..corners.len()).map(|last| vec![at(0), at(last - 1), at(last)]));
            }
            Primitive::Triangles => {
                for first in (0..corners.len()).step_by(3) {
                    self.loops.push((first..first + 3).map(at).collect());
                    let flagged = (0..3).filter(|side| corners[first + side].1);
                    self.flagged_edges
                        .extend(flagged.map(|side| vec![at(first + side), at(first + (side + 1) % 3)]));
                }
            }
            other => panic!("{other:?} is not allowed here"),
        }
    }
}

fn try_tessellate(
    contours: impl IntoIterator<Item = impl IntoIterator<Item = DVec3>>,
    properties: Properties,
    has_edge_flags: bool,
) -> Result<Recorder, TessError> {
    let mut tessellator = PolygonBuilder::default();
    tessellator.begin_polygon();
    for contour in contours {
        tessellator.begin_contour();
        for position in contour {
            tessellator.vertex(position, position.clamp(DVec3::splat(-1e150), DVec3::splat(1e150)));
        }
        tessellator.end_contour();
    }
    let mut recorder = Recorder { has_edge_flags, ..Recorder::default() };
    tessellator.end_polygon().tessellate(&properties, &mut recorder).map(|()| recorder)
}

fn tessellate(contours: &[Vec<DVec2>], properties: Properties, has_edge_flags: bool) -> Recorder {
    let lifted = contours.iter().map(|contour| contour.iter().map(|point| point.extend(0.0)));
    try_tessellate(lifted, properties, has_edge_flags).unwrap()
}

fn sides(contours: &[Vec<DVec2>]) -> impl Iterator<Item = (DVec2, DVec2)> {
    contours.iter().flat_map(|contour| contour.iter().copied().zip(contour.iter().copied().cycle().skip(1)))
}

fn area(contours: &[Vec<DVec2>]) -> f64 {
    sides(contours).map(|(from, to)| from.perp_dot(to) / 2.0).sum()
}

fn winding(contours: &[Vec<DVec2>], point: DVec2) -> i32 {
    let angle: f64 = sides(contours).map(|(from, to)| (from - point).angle_to(to - point)).sum();
    (angle / TAU).round() as i32
}

/// The rules once more, so that the tests do not depend on `WindingRule::includes`.
fn is_inside(rule: WindingRule, winding: i32) -> bool {
    [winding & 1 == 1, winding != 0, winding >= 1, winding <= -1, winding * winding >= 4][rule as usize]
}

/// Spread over the square of the strategies below, and on no line between round numbers.
fn samples() -> impl Iterator<Item = DVec2> {
    let step = DVec2::new(0.754_877_666_246_692_7, 0.569_840_290_998_053_2);
    (1..150).map(move |index| (step * f64::from(index)).fract() * 12.0 - 6.0)
}

fn contours_of(coordinate: impl Strategy<Value = f64> + Clone) -> impl Strategy<Value = Contours> {
    vec(vec((coordinate.clone(), coordinate).prop_map(DVec2::from), 0..12), 1..4)
}

/// In general position; on a lattice, where much coincides; and turned, where much nearly does.
fn polygons() -> impl Strategy<Value = Contours> {
    let lattice = || contours_of((-2..=2).prop_map(|step| f64::from(step * 2)));
    let turned = (lattice(), 0.0..TAU).prop_map(|(mut contours, angle)| {
        contours.iter_mut().flatten().for_each(|point| *point = DMat2::from_angle(angle) * *point);
        contours
    });
    // The grid's step is about 1.5e-11 here, so these crowd into neighbouring squares.
    let shaken = (-1..=1, -3..=3).prop_map(|(step, shake)| f64::from(step) * 5.0 + f64::from(shake) * 1e-11);
    prop_oneof![contours_of(-5.0..5.0), lattice(), turned, contours_of(shaken)]
}

fn facing(z: f64, winding_rule: WindingRule, boundary_only: bool) -> Properties {
    Properties { winding_rule, boundary_only, normal: DVec3::Z * z, tolerance: 0.0 }
}

fn rules() -> impl Strategy<Value = WindingRule> {
    select(&WindingRule::ALL[..])
}

proptest! {
    #[test]
    fn inside_is_covered_once_and_anticlockwise_about_the_normal(
        contours in polygons(), rule in rules(), z in select(&[1, -1][..]), boundary_only: bool, flags: bool,
    ) {
        let loops = tessellate(&contours, facing(z.into(), rule, boundary_only), flags).loops;
        for point in samples() {
            let expected = z * i32::from(is_inside(rule, z * winding(&contours, point)));
            prop_assert_eq!(winding(&loops, point), expected, "at {}", point);
        }
        prop_assert!(boundary_only || loops.chunks(1).all(|triangle| area(triangle) * f64::from(z) > -1e-9));
    }

    #[test]
    fn flagged_edges_are_the_outlines(contours in polygons(), rule in rules()) {
        let sorted = |mut edges: Vec<[[u64; 2]; 2]>| { edges.sort_unstable(); edges };
        let key = |from: DVec2, to: DVec2| [from, to].map(|end| end.to_array().map(f64::to_bits));
        let triangles = tessellate(&contours, facing(1.0, rule, false), true);
        let outlines = tessellate(&contours, facing(1.0, rule, true), true).loops;
        prop_assert!((area(&triangles.loops) - area(&outlines)).abs() < 1e-8);
        prop_assert_eq!(
            sorted(triangles.flagged_edges.iter().map(|edge| key(edge[0], edge[1])).collect()),
            sorted(sides(&outlines).map(|(from, to)| key(from, to)).collect())
        );
    }

    #[test]
    fn computed_normal_makes_the_signed_area_positive(contours in polygons(), rule in rules()) {
        prop_assume!(area(&contours).abs() > 1e-6);
        let covered = |z| area(&tessellate(&contours, facing(z, rule, false), false).loops);
        prop_assert!((covered(0.0) - covered(area(&contours).signum())).abs() < 1e-8);
    }

    #[test]
    fn any_numbers_end_in_well_formed_primitives(
        numbers in vec(vec(proptest::array::uniform3(extremes()), 0..12), 0..4),
        normal in proptest::array::uniform3(extremes()), rule in rules(), boundary_only: bool,
    ) {
        let contours = numbers.into_iter().map(|contour| contour.into_iter().map(DVec3::from));
        let properties = Properties { normal: normal.into(), ..facing(0.0, rule, boundary_only) };
        let recorder = try_tessellate(contours, properties, false).unwrap();
        prop_assert!(recorder.open.is_none() && recorder.loops.iter().flatten().all(|point| point.is_finite()));
    }
}

fn extremes() -> impl Strategy<Value = f64> {
    let special =
        [0.0, -0.0, 1.0, 1.0 + f64::EPSILON, 5e-324, 1e-300, -1e150, f64::MAX, f64::NEG_INFINITY, f64::NAN];
    prop_oneof![select(special.to_vec()), Just(0.0), -2.0..2.0, proptest::num::f64::ANY]
}

fn contour(count: u32, point: impl Fn(f64) -> DVec2) -> Vec<DVec2> {
    (0..count).map(|index| point(index.into())).collect()
}

#[test]
fn area_is_kept_at_every_scale() {
    let bow_tie = [[0.0, 0.0], [4.0, 4.0], [4.0, 0.0], [0.0, 2.0]].map(DVec2::from);
    for scale in [1e-300, 1e-20, 1.0, 1e20, 1e149] {
        let mut loops =
            tessellate(&[bow_tie.map(|point| point * scale).into()], Properties::default(), false).loops;
        loops.iter_mut().flatten().for_each(|point| *point /= scale);
        // The wings cross at x = 4/3, and the larger one is clockwise.
        assert!((area(&loops) + 4.0 / 3.0 + 16.0 / 3.0).abs() < 1e-9, "at {scale}");
    }
}

#[test]
fn long_simple_contours_need_no_new_vertices() {
    const COUNT: u32 = 10_000;
    let around = |index: f64| DVec2::from_angle(TAU * index / f64::from(COUNT));
    let spiral = |index: f64| {
        let (along, side) = if index < 5000.0 { (index, 0.5) } else { (9999.0 - index, 0.0) };
        DVec2::from_angle(along * TAU / 100.0) * (1.0 + along / 100.0 + side)
    };
    let comb = |index: f64| match index {
        0.0 => DVec2::new(9999.0, -1.0),
        1.0 => DVec2::new(0.0, -1.0),
        _ => DVec2::new((index / 2.0).floor(), ((index + 1.0) / 2.0).floor() % 2.0 * 1000.0),
    };
    let star = |index: f64| around(index) * (1.0 + index % 2.0 * 9.0);
    for contour in
        [contour(COUNT, around), contour(COUNT, star), contour(COUNT, spiral), contour(COUNT, comb)]
    {
        let contours = [contour];
        let result = tessellate(&contours, Properties::default(), true);
        assert_eq!((result.combined, result.loops.len()), (0, COUNT as usize - 2));
        assert!((area(&result.loops) / area(&contours) - 1.0).abs() < 1e-9);
    }
}

/// In the star polygon {n/k} with n odd, each edge crosses 2(k - 1) others.
fn star_polygon(n: u32, k: u32) -> Vec<DVec2> {
    contour(n, |index| DVec2::from_angle(TAU * index * f64::from(k) / f64::from(n)))
}

#[test]
fn each_crossing_is_combined_once() {
    assert_eq!(tessellate(&[star_polygon(101, 50)], Properties::default(), false).combined, 101 * 49);
}

#[test]
fn millions_of_crossings_are_refused() {
    let contour = star_polygon(10_001, 5_000).into_iter().map(|point| point.extend(0.0));
    let result = try_tessellate([contour], Properties::default(), false);
    assert_eq!(result.err(), Some(TessError::OutOfMemory));
}
