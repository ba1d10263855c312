//! The curve, whose control points lie in the unit square of its panel.

use glassic::glam::{Vec2, Vec3, Vec4, vec3};
use glassic::glu::{Knots, NurbsAttribute, NurbsCurve, NurbsOptions, Sampling};
use glassic::{Capability, Context, MapKind, PolygonMode, Primitive, Result};

use crate::common::{Panel, figures, palette};
use crate::{Basis, ControlPoint, ramp};

const POINTS: usize = 7;
const START: [[f32; 2]; POINTS] =
    [[0.08, 0.15], [0.14, 0.8], [0.4, 0.9], [0.36, 0.25], [0.72, 0.1], [0.64, 0.7], [0.92, 0.85]];

fn color(index: usize) -> Vec3 {
    ramp(index as f32 / (POINTS - 1) as f32)
}

#[derive(Clone)]
pub struct Curve {
    pub points: [ControlPoint; POINTS],
}

impl Curve {
    pub fn new() -> Self {
        Self { points: START.map(|[x, y]| ControlPoint::at(vec3(x, y, 0.0))) }
    }

    pub fn pixels(&self, panel: Panel) -> [Vec2; POINTS] {
        self.points.map(|point| panel.corner + point.position.truncate() * panel.size)
    }

    pub fn move_point(&mut self, index: usize, panel: Panel, pixel: Vec2) {
        let place = ((pixel - panel.corner) / panel.size).clamp(Vec2::ZERO, Vec2::ONE);
        self.points[index].position = place.extend(0.0);
    }

    pub fn draw(&self, gl: &mut Context, panel: Panel, basis: Basis, chosen: Option<usize>) -> Result {
        enter_unit_square(gl, panel)?;
        let sides = self.points.windows(2).map(|pair| [pair[0].position, pair[1].position]);
        figures::lines(gl, 0.6 * palette::MUTED, 1.0, sides)?;

        let points = self.points.map(ControlPoint::homogeneous);
        let colors: [Vec3; POINTS] = std::array::from_fn(color);
        gl.line_width(4.0)?;
        match basis {
            Basis::Nurbs => {
                let knots = basis.knots(POINTS)?;
                let curve =
                    NurbsCurve::new(&knots, &points)?.attribute(NurbsAttribute::Color, &knots, &colors)?;
                curve.draw(gl, &NurbsOptions::new().sampling(Sampling::PathLength(6.0)))?;
            }
            Basis::Bezier => {
                gl.map1(MapKind::RationalVertex, 0.0..=1.0, &points)?;
                gl.map1(MapKind::Color, 0.0..=1.0, &colors)?;
                gl.enable(Capability::Map1RationalVertex);
                gl.enable(Capability::Map1Color);
                gl.map_grid1(160, 0.0..=1.0)?;
                gl.eval_mesh1(PolygonMode::Line, 0..=160)?;
            }
        }

        panel.overlay_in_pixels(gl)?;
        for (index, pixel) in self.pixels(panel).into_iter().enumerate() {
            self.points[index].draw(gl, pixel, color(index), chosen == Some(index))?;
        }
        Ok(())
    }

    /// Plots each point's share against the parameter. At any parameter, the shares add up to 1.
    pub fn plot_shares(&self, gl: &mut Context, panel: Panel, basis: Basis, chosen: Option<usize>) -> Result {
        enter_unit_square(gl, panel)?;
        for index in 0..POINTS {
            let is_chosen = chosen == Some(index);
            gl.color(if is_chosen { palette::GOLD } else { color(index) });
            gl.line_width(if is_chosen { 3.0 } else { 1.0 })?;
            figures::polygon(gl, Primitive::LineStrip, &self.graph_of_share(index, basis)?);
        }
        Ok(())
    }

    /// A point's share is the height of the curve on which only that point has a height of 1.
    fn graph_of_share(&self, index: usize, basis: Basis) -> Result<Vec<Vec3>> {
        let mut heights = self.points.map(|point| point.weight * Vec4::W);
        heights[index].y = heights[index].w;
        // A texture coordinate that runs evenly from 0 to 1 tells each vertex's parameter.
        let curve = NurbsCurve::new(&basis.knots(POINTS)?, &heights)?.attribute(
            NurbsAttribute::TexCoord,
            &Knots::clamped(2, 2)?,
            &[[0.0], [1.0]],
        )?;
        let mesh = curve.tessellate(&NurbsOptions::new().sampling(Sampling::DomainDistance([100.0; 2])))?;
        Ok(mesh.vertices.iter().map(|it| it.position.with_x(it.tex_coord.unwrap_or_default().x)).collect())
    }
}

fn enter_unit_square(gl: &mut Context, panel: Panel) -> Result {
    panel.overlay(gl)?;
    gl.ortho_2d(0.0, 1.0, 0.0, 1.0)
}
