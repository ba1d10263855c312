//! Vertices from polynomial maps (GL 1.5 §5.1).

use std::sync::Arc;

use glam::{IVec2, Vec2, Vec4};

use super::Context;
use crate::base::memory;
use crate::batch::Elements;
use crate::model::command::Evaluation;
use crate::model::geometry::Mesh;
use crate::model::state::*;
use crate::{Error, Primitive, Result};

/// What maps can give a vertex besides its position.
const EVALUATED: [Attribute; 3] = [Attribute::COLOR, Attribute::NORMAL, Attribute::tex_coord(0)];

/// The enabled maps of one dimension.
struct Evaluator<'a> {
    position: &'a Map,
    /// For each of [`EVALUATED`].
    maps: [Option<&'a Map>; 3],
    derives_normals: bool,
    state: &'a State,
}

struct Evaluated {
    position: Vec4,
    /// For each of [`EVALUATED`].
    values: [Vec4; 3],
}

impl<'a> Evaluator<'a> {
    /// `None` when no map gives positions.
    fn new(state: &'a State, dimensions: usize) -> Option<Self> {
        use MapTarget::*;
        let first_enabled = |targets: &[MapTarget]| {
            let mut targets = targets.iter().map(|target| target.with_dimensions(dimensions));
            targets
                .find(|target| state.is_enabled(target.capability()))
                .map(|target| &*state.evaluators.maps[target as usize])
        };
        let color = if state.pipeline.is_indexed { Index1 } else { Color1 };
        Some(Self {
            position: first_enabled(&[RationalVertex1, Vertex1])?,
            maps: [&[color][..], &[Normal1], &[TexCoordStrq1, TexCoordStr1, TexCoordSt1, TexCoordS1]]
                .map(first_enabled),
            derives_normals: dimensions == 2 && state.is_enabled(Capability::AutoNormal),
            state,
        })
    }

    fn at(&self, place: Vec2) -> Evaluated {
        let mut values: [Vec4; 3] = std::array::from_fn(|nth| {
            self.maps[nth].map_or(self.state.current[EVALUATED[nth]], |map| map.value(place))
        });
        if self.state.pipeline.is_indexed && self.maps[0].is_some() {
            values[0] = index_as_color(values[0].x);
        }
        if !self.derives_normals {
            return Evaluated { position: self.position.value(place), values };
        }
        let [position, by_u, by_v] = self.position.value_and_slopes(place);
        // The quotient rule, without its positive denominator.
        let [by_u, by_v] =
            [by_u, by_v].map(|slope| slope.truncate() * position.w - position.truncate() * slope.w);
        values[1] = by_u.cross(by_v).normalize_or_zero().extend(0.0);
        Evaluated { position, values }
    }
}

impl Evaluated {
    fn store(&self, current: &mut Current) -> Vec4 {
        EVALUATED.into_iter().zip(self.values).for_each(|(attribute, value)| current[attribute] = value);
        self.position
    }
}

fn grid_place(grids: &Grids, dimensions: usize, point: IVec2) -> Vec2 {
    match dimensions {
        1 => Vec2::new(grids.curve.at(point.x), 0.0),
        _ => Vec2::new(grids.surface[0].at(point.x), grids.surface[1].at(point.y)),
    }
}

impl Context {
    pub(super) fn evaluate(&mut self, evaluation: Evaluation) -> Result {
        let (dimensions, place) = match evaluation {
            Evaluation::At { dimensions, place } => (dimensions, place),
            Evaluation::GridPoint { dimensions, point } => {
                (dimensions, grid_place(&self.state.evaluators.grids, dimensions, point))
            }
            Evaluation::Mesh { dimensions, mode, first, last } => {
                return self.evaluate_mesh(dimensions, mode, first, last);
            }
        };
        if let Some(vertex) = Evaluator::new(&self.state, dimensions).map(|evaluator| evaluator.at(place)) {
            // Evaluation leaves the current values as they are.
            let saved = self.state.current;
            let position = vertex.store(&mut self.state.current);
            self.batcher.vertex(&mut self.state, position);
            self.state.current = saved;
        }
        Ok(())
    }

    /// GLU's display mode overrides the polygon mode.
    #[inline(never)]
    pub(super) fn draw_nurbs(&mut self, meshes: &[Arc<Mesh>; 2]) -> Result {
        self.require_drawable()?;
        let mesh = &meshes[usize::from(self.state.is_enabled(Capability::AutoNormal))];
        let (modes, filled) = (self.state.pipeline.polygon.modes, [PolygonMode::Fill; 2]);
        // A change of the pipeline costs a new setup, even if it changes nothing.
        if modes != filled {
            self.state.pipeline.polygon.modes = filled;
        }
        self.batcher.draw_mesh(&mut self.state, mesh);
        if modes != filled {
            self.state.pipeline.polygon.modes = modes;
        }
        Ok(())
    }

    fn evaluate_mesh(&mut self, dimensions: usize, mode: PolygonMode, first: IVec2, last: IVec2) -> Result {
        Error::enumeration("a curve cannot be filled")
            .unless(dimensions == 2 || mode != PolygonMode::Fill)?;
        self.require_drawable()?;
        let Some(evaluator) = Evaluator::new(&self.state, dimensions).filter(|_| first.cmple(last).all())
        else {
            return Ok(());
        };
        let [columns, rows] = Evaluation::mesh_size(first, last)
            .ok_or(Error::memory("the grid has more than four million points"))?;
        // A point has at most two indices, in a vector that may take twice its length.
        memory::claim((columns * rows) as usize * (size_of::<Evaluated>() + 4 * size_of::<u32>()))?;
        let points = (first.y..=last.y).flat_map(|y| (first.x..=last.x).map(move |x| IVec2::new(x, y)));
        let mut vertices = Vec::with_capacity((columns * rows) as usize);
        vertices.extend(
            points.map(|point| evaluator.at(grid_place(&self.state.evaluators.grids, dimensions, point))),
        );

        let vertex_count = vertices.len() as u32;
        let pipeline = &self.state.pipeline;
        // Mesa's diagonals, wherever a strip of triangles looks like the specification's strip of quads.
        let has_one_color = evaluator.maps[0].is_none() && !pipeline.enabled.contains(Capability::Lighting);
        let looks_alike = (has_one_color || pipeline.lighting.shade_model == ShadeModel::Smooth)
            && pipeline.polygon.modes == [PolygonMode::Fill; 2];
        let mut draw = |primitive: Primitive, indices: Vec<u32>, run_len: u32| {
            let elements =
                Elements { primitive, vertex_count, indices: Some(&indices), run_len: run_len as usize };
            self.batcher.draw_elements(&mut self.state, elements, |index, current| {
                vertices[index as usize].store(current)
            });
        };
        match mode {
            PolygonMode::Point => draw(Primitive::Points, (0..vertex_count).collect(), vertex_count),
            PolygonMode::Line => {
                draw(Primitive::LineStrip, (0..vertex_count).collect(), columns);
                let by_column = (0..columns).flat_map(|x| (0..rows).map(move |y| x + y * columns));
                draw(Primitive::LineStrip, by_column.filter(|_| rows > 1).collect(), rows);
            }
            PolygonMode::Fill => {
                let strips = (0..vertex_count - columns).flat_map(|index| [index, index + columns]).collect();
                draw(
                    if looks_alike { Primitive::TriangleStrip } else { Primitive::QuadStrip },
                    strips,
                    2 * columns,
                );
            }
        }
        Ok(())
    }
}
