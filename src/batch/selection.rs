//! Selection and feedback: culls and clips primitives on the CPU, and records what is left of them.

use glam::{Vec3, Vec4, Vec4Swizzles};

use crate::Result;
use crate::base::memory;
use crate::base::registry::{GL_LINE_RESET_TOKEN, GL_LINE_TOKEN, GL_POINT_TOKEN, GL_POLYGON_TOKEN};
use crate::model::geometry::{Piece, Primitive, Shaded, Topology};
use crate::model::state::*;
use crate::view::clipper::{self, ClipVertex};

/// More memory than this many vertices take is given back after each primitive.
const KEPT_CAPACITY: usize = 1 << 12;

/// The vertices of the open primitive, which wait here in place of the queue.
#[derive(Default)]
pub struct SelectionVertices {
    shaded: Vec<Shaded>,
    /// Under a vertex shader they wait as they were given, and are shaded together.
    unshaded: Vec<(Vec4, Current)>,
    /// Whether memory has run out, so that the primitive takes no more.
    is_full: bool,
}

impl SelectionVertices {
    #[inline]
    pub fn is_in_use(&self) -> bool {
        self.is_full || !self.shaded.is_empty() || !self.unshaded.is_empty()
    }

    pub fn push(&mut self, state: &State, position: Vec4) -> Result {
        if self.is_full {
            return Ok(());
        }
        let outcome = match state.programs.has_vertex_shader() {
            true => memory::push(&mut self.unshaded, (position, state.current)),
            false => memory::push(&mut self.shaded, Shaded::new(state, position, &state.current)),
        };
        self.is_full = outcome.is_err();
        outcome
    }

    /// Records the primitive, and forgets its vertices. `shade` runs the program's vertex shader.
    pub fn finish(
        &mut self,
        state: &mut State,
        primitive: Primitive,
        shade: impl FnOnce(&mut State, &[(Vec4, Current)]) -> Vec<Shaded>,
    ) -> Result {
        if state.programs.has_vertex_shader() {
            self.shaded = shade(state, &std::mem::take(&mut self.unshaded));
        }
        let outcome = memory::temporary_vec(3 * self.shaded.len()).map(|mut indices| {
            primitive.assemble(0, self.shaded.len() as u32, Piece::WHOLE, &mut indices);
            record_elements(state, primitive, indices.len(), |_, nth| self.shaded[indices[nth] as usize]);
        });
        self.shaded.clear();
        self.shaded.shrink_to(KEPT_CAPACITY);
        self.is_full = false;
        outcome
    }
}

/// A vertex for clipping against the program's planes, which are in eye coordinates, or else
/// against the view volume.
#[derive(Clone)]
struct Clipped<const IN_EYE_SPACE: bool>(Shaded);

impl<const IN_EYE_SPACE: bool> ClipVertex for Clipped<IN_EYE_SPACE> {
    fn position(&self) -> Vec4 {
        if IN_EYE_SPACE { self.0.eye } else { self.0.clip }
    }

    fn toward(&self, other: &Self, t: f64) -> Self {
        Self(self.0.lerp(&other.0, t as f32))
    }
}

/// `vertex` gives `count` vertices by number: those of each point, segment or triangle in turn.
pub fn record_elements(
    state: &mut State,
    primitive: Primitive,
    count: usize,
    vertex: impl Fn(&State, usize) -> Shaded,
) {
    let planes = state.pipeline.enabled_clip_planes().collect();
    let mut clipping = Clipper { state, planes, restarts_stipple: true };
    let size = primitive.topology().vertices();
    let total = count / size;
    for nth in 0..total {
        clipping.restarts_stipple |= primitive.restarts_stipple(nth, Piece::WHOLE);
        let mut corners = [vertex(clipping.state, nth * size); 3];
        for k in 1..size {
            corners[k..].fill(vertex(clipping.state, nth * size + k));
        }
        if clipping.state.pipeline.lighting.shade_model == ShadeModel::Flat {
            (corners[0].colors, corners[1].colors) = (corners[2].colors, corners[2].colors);
        }
        match primitive.topology() {
            Topology::Points => clipping.point(corners[0]),
            Topology::Lines => clipping.segment(corners[0], corners[1]),
            Topology::Triangles => {
                let edges =
                    primitive.drawn_edges(nth, total, Piece::WHOLE, corners.map(|corner| corner.edge_flag));
                clipping.triangle(corners, edges);
            }
        }
    }
}

/// Records a bitmap or a pixel rectangle by its feedback token. Returns whether it is to be drawn instead.
pub fn feed_back_raster(state: &mut State, token: u32) -> bool {
    if state.pipeline.render_mode == RenderMode::Feedback {
        let RasterPosition { position, attributes, .. } = state.raster;
        state.feedback.records.extend([token as f32]);
        feed_back(state, position, attributes.color(), attributes[Attribute::tex_coord(0)]);
    }
    state.pipeline.render_mode == RenderMode::Render
}

fn feed_back(State { feedback, pipeline, .. }: &mut State, window: Vec4, color: Vec4, tex_coord: Vec4) {
    let (color, k) = if pipeline.is_indexed { (color * 255.0, 1) } else { (color, 4) };
    let [coordinates, colors, tex_coords] =
        [[2, 0, 0], [3, 0, 0], [3, k, 0], [3, k, 4], [4, k, 4]][feedback.kind as usize];
    for (values, count) in [(window, coordinates), (color, colors), (tex_coord, tex_coords)] {
        feedback.records.extend(values.to_array().into_iter().take(count));
    }
}

struct Clipper<'a> {
    state: &'a mut State,
    planes: Vec<Vec4>,
    restarts_stipple: bool,
}

impl Clipper<'_> {
    fn point(&mut self, vertex: Shaded) {
        if vertex.is_in_view(self.state) {
            self.write(&[GL_POINT_TOKEN], &[vertex]);
        }
    }

    fn segment(&mut self, start: Shaded, end: Shaded) {
        let clipped = clipper::segment(&self.planes, &Clipped::<true>(start), &Clipped(end)).and_then(
            |(_, [start, end])| {
                clipper::segment(&clipper::VOLUME, &Clipped::<false>(start.0), &Clipped(end.0))
            },
        );
        if let Some((_, [start, end])) = clipped {
            let token =
                if std::mem::take(&mut self.restarts_stipple) { GL_LINE_RESET_TOKEN } else { GL_LINE_TOKEN };
            self.write(&[token], &[start.0, end.0]);
        }
    }

    fn triangle(&mut self, mut corners: [Shaded; 3], edges: impl Iterator<Item = usize>) {
        let (pipeline, [a, b, c]): (&Pipeline, [Vec3; 3]) =
            (&self.state.pipeline, corners.map(|corner| corner.clip.xyw()));
        let is_counter_clockwise = a.dot((b - a).cross(c - a)) > 0.0;
        let side = usize::from(is_counter_clockwise != (pipeline.polygon.front == Winding::CounterClockwise));
        if pipeline.enabled.contains(Capability::CullFace) && pipeline.polygon.culled.sides()[side] {
            return;
        }
        corners.iter_mut().for_each(|corner| corner.colors[0] = corner.colors[side]);
        match pipeline.polygon.modes[side] {
            PolygonMode::Point => edges.for_each(|k| self.point(corners[k])),
            PolygonMode::Line => edges.for_each(|k| self.segment(corners[k], corners[(k + 1) % 3])),
            PolygonMode::Fill => {
                let kept = clipper::polygon(&self.planes, &corners.map(Clipped::<true>));
                let kept: Vec<_> = kept.into_iter().map(|vertex| Clipped::<false>(vertex.0)).collect();
                let kept = clipper::polygon(&clipper::VOLUME, &kept);
                for pair in kept.windows(2).skip(1) {
                    self.write(&[GL_POLYGON_TOKEN, 3], &[kept[0].0, pair[0].0, pair[1].0]);
                }
            }
        }
    }

    fn write(&mut self, heading: &[u32], vertices: &[Shaded]) {
        let viewport = self.state.pipeline.viewport;
        let placed = vertices.iter().map(|vertex| (viewport.window_position(vertex.clip), vertex));
        if self.state.pipeline.render_mode == RenderMode::Select {
            return placed.for_each(|(window, _)| self.state.selection.hit(window.z));
        }
        self.state.feedback.records.extend(heading.iter().map(|&word| word as f32));
        placed.for_each(|(window, vertex)| {
            feed_back(self.state, window, vertex.colors[0][0], vertex.tex_coord)
        });
    }
}
