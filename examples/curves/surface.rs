//! The surface, with its net of control points and the hole that trimming cuts into it.

use std::f32::consts::{FRAC_1_SQRT_2, FRAC_PI_4};

use glassic::glam::{Vec2, Vec3, vec3};
use glassic::glu::{
    self, DisplayMode, Knots, NurbsAttribute, NurbsOptions, NurbsSurface, Sampling, TrimCurve,
};
use glassic::{Capability, Context, LightModel, MapKind, PolygonMode, Result, view};

use crate::common::{Orbit, Panel, figures, lighting, palette};
use crate::{Basis, ControlPoint, ramp};

const SIDE: usize = 5;
const HEIGHTS: [[f32; SIDE]; SIDE] = [
    [2.2, 2.6, 1.4, 1.8, 2.4],
    [1.6, 3.0, 1.6, 2.8, 1.6],
    [0.6, 1.6, 1.4, 1.6, 0.4],
    [0.9, 1.4, 1.8, 0.2, 0.8],
    [0.3, 0.2, 1.3, 0.6, 0.1],
];

#[derive(Clone)]
pub struct Surface {
    pub points: [[ControlPoint; SIDE]; SIDE],
    pub is_trimmed: bool,
    pub shows_mesh: bool,
    pub orbit: Orbit,
}

/// A clockwise circle in the surface's parameters. Four rational arcs make it exact.
fn hole() -> glu::Result<TrimCurve> {
    let knots = Knots::new(3, &[0.0, 0.0, 0.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0, 4.0, 4.0, 4.0])?;
    let points = Vec::from_iter((0..9).map(|index| {
        let weight = if index % 2 == 0 { 1.0 } else { FRAC_1_SQRT_2 };
        (0.5 * weight + 0.2 * Vec2::from_angle(-FRAC_PI_4 * index as f32)).extend(0.0).extend(weight)
    }));
    TrimCurve::nurbs(&knots, &points)
}

/// The edge of the parameters' square, anticlockwise. Its many points make it follow the surface.
fn edge() -> TrimCurve {
    let corners = [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y, Vec2::ZERO];
    let sides =
        corners.windows(2).flat_map(|side| (0..64).map(|step| side[0].lerp(side[1], step as f32 / 64.0)));
    TrimCurve::polyline(sides.chain([Vec2::ZERO]))
}

impl Surface {
    pub fn new() -> Self {
        let point = |row: usize, column: usize| {
            ControlPoint::at(vec3(1.25 * column as f32 - 2.5, HEIGHTS[row][column], 1.25 * row as f32 - 2.5))
        };
        Self {
            points: std::array::from_fn(|row| std::array::from_fn(|column| point(row, column))),
            is_trimmed: true,
            shows_mesh: false,
            orbit: Orbit { azimuth: 24.0, elevation: 30.0, target: vec3(0.0, 0.9, 0.0), distance: 12.0 },
        }
    }

    pub fn pixels(&self, panel: Panel) -> Result<Vec<Vec2>> {
        let [projection, view] = self.orbit.matrices(panel.aspect())?;
        let pixel = |point: &ControlPoint| {
            Ok(view::project(point.position, view, projection, panel.viewport())?.truncate())
        };
        self.points.as_flattened().iter().map(pixel).collect()
    }

    /// The point keeps its depth, so it moves parallel to the screen.
    pub fn move_point(&mut self, index: usize, panel: Panel, pixel: Vec2) -> Result {
        let [projection, view] = self.orbit.matrices(panel.aspect())?;
        let position = &mut self.points.as_flattened_mut()[index].position;
        let depth = view::project(*position, view, projection, panel.viewport())?.z;
        let moved = view::unproject(pixel.extend(depth), view, projection, panel.viewport())?;
        *position = moved.clamp(Vec3::splat(-4.0), Vec3::splat(4.0));
        Ok(())
    }

    pub fn draw(&self, gl: &mut Context, panel: Panel, basis: Basis, chosen: Option<usize>) -> Result {
        self.orbit.look_into(gl, panel)?;
        figures::ground(gl, 3)?;
        let place = |row: usize, column: usize| self.points[row][column].position;
        let net = (0..SIDE).flat_map(|a| {
            (1..SIDE).flat_map(move |b| [[place(a, b - 1), place(a, b)], [place(b - 1, a), place(b, a)]])
        });

        gl.enable(Capability::AutoNormal);
        gl.light_model(LightModel::TwoSide(true));
        lighting::lit(gl, |gl| self.draw_sheet(gl, basis))?;

        // The net shows through the surface, and is bright where it lies in front.
        gl.disable(Capability::DepthTest);
        figures::lines(gl, 0.7 * palette::MUTED, 1.0, net.clone())?;
        gl.enable(Capability::DepthTest);
        figures::lines(gl, palette::TEXT, 1.0, net)?;

        panel.overlay_in_pixels(gl)?;
        for (index, (point, pixel)) in self.points.as_flattened().iter().zip(self.pixels(panel)?).enumerate()
        {
            point.draw(gl, pixel, palette::TEXT, chosen == Some(index))?;
        }
        Ok(())
    }

    /// Evaluators cannot trim, so a Bézier surface is always whole.
    fn draw_sheet(&self, gl: &mut Context, basis: Basis) -> Result {
        let points = self.points.map(|row| row.map(ControlPoint::homogeneous));
        let colors = self.points.map(|row| row.map(|point| ramp((point.position.y - 0.3) / 2.0)));
        if basis == Basis::Bezier {
            gl.map2(MapKind::RationalVertex, 0.0..=1.0, 0.0..=1.0, &points)?;
            gl.map2(MapKind::Color, 0.0..=1.0, 0.0..=1.0, &colors)?;
            gl.enable(Capability::Map2RationalVertex);
            gl.enable(Capability::Map2Color);
            gl.map_grid2([48, 48], 0.0..=1.0, 0.0..=1.0)?;
            return gl.eval_mesh2(
                if self.shows_mesh { PolygonMode::Line } else { PolygonMode::Fill },
                0..=48,
                0..=48,
            );
        }
        let knots = basis.knots(SIDE)?;
        let mut surface = NurbsSurface::new(&knots, &knots, &points)?.attribute(
            NurbsAttribute::Color,
            &knots,
            &knots,
            &colors,
        )?;
        if self.is_trimmed {
            surface = surface.trim([edge()])?.trim([hole()?])?;
        }
        let mode = if self.shows_mesh { DisplayMode::OutlinePolygon } else { DisplayMode::Fill };
        surface
            .draw(gl, &NurbsOptions::new().sampling(Sampling::DomainDistance([48.0; 2])).display_mode(mode))
    }
}
