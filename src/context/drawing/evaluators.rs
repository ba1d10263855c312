//! Vertices from polynomial maps (GL 1.5 §5.1).

use std::ops::RangeInclusive;
use std::sync::Arc;

use glam::{IVec2, Vec2, Vec4};

use crate::base::memory;
use crate::batch::Elements;
use crate::context::Context;
use crate::model::command::{Command, Evaluation, Setting};
use crate::model::geometry::Mesh;
use crate::model::state::*;
use crate::{Components, Error, Primitive, Result};

/// What maps can give a vertex besides its position.
const EVALUATED: [Attribute; 3] = [Attribute::COLOR, Attribute::NORMAL, Attribute::tex_coord(0)];

/// The enabled maps of one dimension.
struct Evaluator<'a> {
    position: &'a Map,
    /// The map for each attribute in [`EVALUATED`], if one is enabled.
    maps: [Option<&'a Map>; 3],
    derives_normals: bool,
    state: &'a State,
}

struct Evaluated {
    position: Vec4,
    /// The value of each attribute in [`EVALUATED`].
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
        let [position, slope_u, slope_v] = self.position.value_and_slopes(place);
        // This is the quotient rule. Its denominator is positive, so the normal's direction does not need it.
        let [slope_u, slope_v] =
            [slope_u, slope_v].map(|slope| slope.truncate() * position.w - position.truncate() * slope.w);
        values[1] = slope_u.cross(slope_v).normalize_or_zero().extend(0.0);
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

fn grid_axis(segments: u32, domain: RangeInclusive<f32>) -> Result<GridAxis> {
    let segments = segments.try_into().or(Err(Error::value("the grid has 2³¹ segments or more")))?;
    Ok(GridAxis { segments, start: *domain.start(), end: *domain.end() })
}

impl Context {
    /// Defines a Bézier curve by its control points, over `domain` of its parameter: `glMap1`.
    ///
    /// The map also has to be enabled. Components beyond those that `kind` needs are ignored.
    ///
    /// ```
    /// # fn example(gl: &mut glassic::Context) -> glassic::Result {
    /// use glassic::{Capability, MapKind, PolygonMode};
    ///
    /// gl.map1(MapKind::Vertex, 0.0..=1.0, &[[-1.0, 0.0], [0.0, 2.0], [1.0, 0.0]])?;
    /// gl.enable(Capability::Map1Vertex);
    /// gl.map_grid1(30, 0.0..=1.0)?;
    /// gl.eval_mesh1(PolygonMode::Line, 0..=30)
    /// # }
    /// ```
    ///
    /// # Errors
    /// When the domain is one number, there are not 1 to 30 points, or the active texture unit is not the first.
    #[doc(alias = "glMap", alias = "glMap1")]
    pub fn map1(
        &mut self,
        kind: MapKind,
        domain: RangeInclusive<f32>,
        points: &[impl Components + Copy],
    ) -> Result {
        let axes = [(domain.into_inner().into(), points.len())];
        let map = Map::new(kind.target(1), &axes, |[u, _]| Ok(points[u].to_vec4()))?;
        self.set_map(kind.target(1), map)
    }

    /// Defines a Bézier surface, as [`Context::map1`] does a curve: `glMap2`. In `points[i][j]`, `i` grows
    /// with u and `j` with v.
    ///
    /// ```
    /// # fn example(gl: &mut glassic::Context, net: [[glassic::glam::Vec3; 4]; 4]) -> glassic::Result {
    /// use glassic::{Capability, MapKind, PolygonMode};
    ///
    /// gl.map2(MapKind::Vertex, 0.0..=1.0, 0.0..=1.0, &net)?;
    /// gl.enable(Capability::Map2Vertex);
    /// gl.enable(Capability::AutoNormal);
    /// gl.map_grid2([20, 20], 0.0..=1.0, 0.0..=1.0)?;
    /// gl.eval_mesh2(PolygonMode::Fill, 0..=20, 0..=20)
    /// # }
    /// ```
    ///
    /// # Errors
    /// As [`Context::map1`] for each direction, and when the rows differ in length.
    #[doc(alias = "glMap", alias = "glMap2")]
    pub fn map2<P: Components + Copy>(
        &mut self,
        kind: MapKind,
        u: RangeInclusive<f32>,
        v: RangeInclusive<f32>,
        points: &[impl AsRef<[P]>],
    ) -> Result {
        let columns = points.first().map_or(0, |row| row.as_ref().len());
        let axes = [(u.into_inner().into(), points.len()), (v.into_inner().into(), columns)];
        let map = Map::new(kind.target(2), &axes, |[u, v]| {
            let row = Some(points[u].as_ref()).filter(|row| row.len() == columns);
            Ok(row.ok_or(Error::value("the rows of control points differ in length"))?[v].to_vec4())
        })?;
        self.set_map(kind.target(2), map)
    }

    pub(crate) fn set_map(&mut self, target: MapTarget, map: Map) -> Result {
        self.try_set(Setting::Map(target, Arc::new(map)))
    }

    /// Divides `domain` of a curve's parameter into equal segments: `glMapGrid1`. The grid's points are
    /// numbered from 0 to `segments`.
    ///
    /// # Errors
    /// When `segments` is 0, or 2³¹ or more.
    #[doc(alias = "glMapGrid", alias = "glMapGrid1")]
    pub fn map_grid1(&mut self, segments: u32, domain: RangeInclusive<f32>) -> Result {
        self.try_set(Setting::CurveGrid(grid_axis(segments, domain)?))
    }

    /// As [`Context::map_grid1`], for both parameters of a surface: `glMapGrid2`.
    ///
    /// # Errors
    /// When a number of segments is 0, or 2³¹ or more.
    #[doc(alias = "glMapGrid", alias = "glMapGrid2")]
    pub fn map_grid2(
        &mut self,
        segments: [u32; 2],
        u: RangeInclusive<f32>,
        v: RangeInclusive<f32>,
    ) -> Result {
        self.try_set(Setting::SurfaceGrid([grid_axis(segments[0], u)?, grid_axis(segments[1], v)?]))
    }

    /// Draws the curve at these points of its grid, as points or as a line: `glEvalMesh1`.
    ///
    /// # Errors
    /// When `mode` is [`PolygonMode::Fill`], or there are more than four million points.
    #[doc(alias = "glEvalMesh1")]
    pub fn eval_mesh1(&mut self, mode: PolygonMode, points: RangeInclusive<i32>) -> Result {
        self.eval_mesh(1, mode, points, 0..=0)
    }

    /// Draws the surface over these points of its grid, as points, as lines or filled: `glEvalMesh2`.
    ///
    /// # Errors
    /// When there are more than four million points.
    #[doc(alias = "glEvalMesh2")]
    pub fn eval_mesh2(
        &mut self,
        mode: PolygonMode,
        u: RangeInclusive<i32>,
        v: RangeInclusive<i32>,
    ) -> Result {
        self.eval_mesh(2, mode, u, v)
    }

    fn eval_mesh(
        &mut self,
        dimensions: usize,
        mode: PolygonMode,
        u: RangeInclusive<i32>,
        v: RangeInclusive<i32>,
    ) -> Result {
        let (first, last) = (IVec2::new(*u.start(), *v.start()), IVec2::new(*u.end(), *v.end()));
        self.run(&Command::Evaluate(Evaluation::Mesh { dimensions, mode, first, last }))
    }

    /// Adds the vertex of the curve (1) or the surface (2) at these parameters.
    pub(crate) fn eval_coord(&mut self, dimensions: usize, place: Vec2) {
        self.run_infallible(&Command::Evaluate(Evaluation::At { dimensions, place }));
    }

    /// Adds the vertex of the curve (1) or the surface (2) at a point of its grid.
    pub(crate) fn eval_point(&mut self, dimensions: usize, point: IVec2) {
        self.run_infallible(&Command::Evaluate(Evaluation::GridPoint { dimensions, point }));
    }

    pub(in crate::context) fn evaluate(&mut self, evaluation: Evaluation) -> Result {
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
    pub(in crate::context) fn draw_nurbs(&mut self, meshes: &[Arc<Mesh>; 2]) -> Result {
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
        memory::claim_temporary((columns * rows) as usize * (size_of::<Evaluated>() + 4 * size_of::<u32>()))?;
        let points = (first.y..=last.y).flat_map(|y| (first.x..=last.x).map(move |x| IVec2::new(x, y)));
        let mut vertices = Vec::with_capacity((columns * rows) as usize);
        vertices.extend(
            points.map(|point| evaluator.at(grid_place(&self.state.evaluators.grids, dimensions, point))),
        );

        let vertex_count = vertices.len() as u32;
        let pipeline = &self.state.pipeline;
        // The specification asks for strips of quads. Where strips of triangles look the same, we draw those,
        // so that the diagonals lie where Mesa's do.
        let has_one_color = evaluator.maps[0].is_none() && !pipeline.enabled.contains(Capability::Lighting);
        let triangles_look_alike = (has_one_color || pipeline.lighting.shade_model == ShadeModel::Smooth)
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
                    if triangles_look_alike { Primitive::TriangleStrip } else { Primitive::QuadStrip },
                    strips,
                    2 * columns,
                );
            }
        }
        Ok(())
    }
}
