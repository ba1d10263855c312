//! Follows how far the drawing since the last clear has got on its way to being seen.

use std::sync::Arc;

use glam::{Vec2, Vec3, Vec4, Vec4Swizzles};

use super::obstacles::obstacles;
use super::placement::OutOfView;
use crate::batch::{Geometry, ObservedEvent};
use crate::model::geometry::{Layout, Shaded, Topology};
use crate::model::state::{Buffers, Capability, ColorBuffer, PolygonMode, PolygonState, Winding};
use crate::tools::calls::Situation;
use crate::tools::calls::call::Call;
use crate::tools::calls::matrix_history::Step;
use crate::tools::finding::{Code, Finding};
use crate::tools::screenshot::UNNOTICEABLE;
use crate::view::{self, Outcode};

/// A program that has started so many pictures without a swap is not going to make one.
const MOST_UNSWAPPED: u32 = 200;
const SAMPLES: usize = 48;
/// After so many vertices in view, a large draw is checked for whether the rest can be spared.
const VERTICES_PER_CHECK: usize = 256;
const DRAWS: [&str; 4] = ["glBegin", "glDrawArrays", "glDrawElements", "glDrawRangeElements"];

/// A few of a draw's vertices, spread over it.
pub fn sample(indices: &[u32]) -> impl Iterator<Item = u32> {
    // A prime step falls on each corner of the triangles in turn.
    let step = [1, 5, 23, 101, 499, 2503].into_iter().find(|step| indices.len() / step <= SAMPLES);
    indices.iter().copied().step_by(step.unwrap_or(indices.len() / SAMPLES + 1))
}

pub fn look_alike(a: Vec3, b: Vec3) -> bool {
    a.abs_diff_eq(b, (f32::from(UNNOTICEABLE) + 0.5) / 255.0)
}

/// Geometry that is in view and not culled.
pub struct Rasterized {
    pub call: Arc<Call>,
    /// The colour of its first vertex.
    pub color: Vec3,
    pub has_other_color_than_background: bool,
    /// Whether all of it is lit, and left dark although its material is not.
    pub is_unreached: bool,
    /// The least and the greatest of its window coordinates.
    pub extent: [Vec2; 2],
    pub has_area: bool,
    /// State that may keep its fragments from the window.
    pub obstacles: Vec<String>,
}

impl Rasterized {
    pub fn is_tiny(&self) -> bool {
        (self.extent[1] - self.extent[0]).max_element() < 1.0
    }

    fn should_show(&self) -> bool {
        self.has_other_color_than_background && self.has_area && !self.is_tiny()
    }
}

#[derive(Default)]
pub struct Drawing {
    pub first_call: Option<Arc<Call>>,
    /// A primitive with too few vertices to draw anything.
    pub incomplete: Option<Arc<Call>>,
    pub has_refused_draw: bool,
    pub out_of_view: OutOfView,
    /// The first draw with culled polygons in view, their number, and which faces were culled.
    pub culled: Option<(Arc<Call>, usize, PolygonState)>,
    pub rasterized: Option<Rasterized>,
    /// Whether there is drawing that cannot be followed: by a shader, or of an image.
    pub is_unknown: bool,
    /// The matrices of the first draw.
    pub matrices: [Option<Arc<Step>>; 2],
}

impl Drawing {
    /// Whether following more of it would tell nothing new.
    fn is_settled(&self) -> bool {
        self.is_unknown || self.rasterized.as_ref().is_some_and(Rasterized::should_show)
    }
}

#[derive(Default)]
pub struct Progress {
    pub drawing: Drawing,
    pub background: Vec3,
    pub clear: Option<Arc<Call>>,
    /// The draw that the last clear wiped out, if it had not been on show yet.
    pub wiped: Option<Arc<Call>>,
    has_unshown_drawing: bool,
    pub has_swapped: bool,
    pub has_drawn_in_back: bool,
    unswapped_pictures: u32,
}

impl Progress {
    pub fn observe(&mut self, event: ObservedEvent, situation: Situation) {
        let state = situation.state;
        match event {
            ObservedEvent::Clear(buffers) if buffers.contains(Buffers::COLOR) => {
                self.start_picture(situation)
            }
            ObservedEvent::FrameEnds { is_swap, .. } => {
                self.has_swapped |= is_swap;
                self.has_unshown_drawing = false;
            }
            ObservedEvent::Draw(geometry) if geometry.indices.is_empty() => {
                _ = self.drawing.incomplete.get_or_insert_with(Call::drawing)
            }
            ObservedEvent::Draw(geometry) => {
                self.note_draw(situation);
                self.drawing.is_unknown |= state.programs.has_vertex_shader() || state.pipeline.is_indexed;
                if !self.drawing.is_settled() {
                    self.follow(geometry, situation);
                }
            }
            ObservedEvent::RasterPosition(position) if !state.raster.is_valid => {
                self.note_draw(situation);
                self.drawing.out_of_view.add(&[position], situation);
            }
            ObservedEvent::Bitmap => {
                self.note_draw(situation);
                let color = state.raster.attributes.color().xyz();
                self.add_rasterized([color], Vec2::ZERO, situation.canvas.size.as_vec2(), true, situation);
            }
            ObservedEvent::Refusal(_) => {
                self.drawing.has_refused_draw |= DRAWS.contains(&Call::current_name())
            }
            ObservedEvent::DirectDraw | ObservedEvent::Image { .. } => {
                self.note_draw(situation);
                self.drawing.is_unknown = true;
            }
            _ => {}
        }
    }

    fn start_picture(&mut self, situation: Situation) {
        let pipeline = &situation.state.pipeline;
        // A clear of a part leaves the rest of the picture.
        if pipeline.enabled.contains(Capability::ScissorTest) && self.drawing.first_call.is_some() {
            return;
        }
        let drawn = std::mem::take(&mut self.drawing).first_call;
        if drawn.is_some() && !self.has_swapped && self.has_drawn_in_back {
            self.unswapped_pictures += 1;
            if self.unswapped_pictures == MOST_UNSWAPPED {
                never_presented(drawn.as_deref()).publish();
            }
        }
        if drawn.is_some() {
            self.wiped = drawn.filter(|_| self.has_unshown_drawing);
        }
        (self.background, self.clear) =
            (pipeline.color.clear_value.xyz().clamp(Vec3::ZERO, Vec3::ONE), Some(Call::frequent()));
    }

    fn note_draw(&mut self, Situation { state, canvas, history }: Situation) {
        let is_in_back = |buffer: &ColorBuffer| buffer.sides(true) == [false, true];
        self.has_drawn_in_back |=
            canvas.format.is_double_buffered && state.pipeline.color.draw_buffers.0.iter().any(is_in_back);
        self.has_unshown_drawing = true;
        if self.drawing.first_call.is_none() {
            self.drawing.first_call = Some(Call::drawing());
            self.drawing.matrices = [&history.modelview, &history.projection].map(|stack| stack.top.clone());
        }
    }

    fn follow(&mut self, Geometry { topology, vertices, indices }: Geometry, situation: Situation) {
        let (state, position) = (situation.state, |index: u32| vertices.get(index)[Layout::POSITION]);
        let (to_clip, polygon) = (state.matrices.modelview_projection(), &state.pipeline.polygon);
        let (mut culled, mut colors, mut extent, mut has_area) =
            (0, Vec::new(), [Vec2::INFINITY, Vec2::NEG_INFINITY], false);
        for element in indices.chunks_exact(topology.vertices()) {
            let corners = [0, 1, 2].map(|nth| to_clip * position(element[nth.min(element.len() - 1)]));
            if !is_in_view(&corners[..element.len()]) {
                continue;
            }
            let [a, b, c] = corners.map(|corner| corner.xyw());
            let winding = a.dot((b - a).cross(c - a));
            let is_polygon = topology == Topology::Triangles;
            let side =
                usize::from(is_polygon && (winding > 0.0) != (polygon.front == Winding::CounterClockwise));
            if is_polygon
                && winding != 0.0
                && state.is_enabled(Capability::CullFace)
                && polygon.culled.sides()[side]
            {
                culled += 1;
                continue;
            }
            if colors.len() >= VERTICES_PER_CHECK {
                self.add_rasterized(std::mem::take(&mut colors), extent[0], extent[1], has_area, situation);
                if self.drawing.is_settled() {
                    return;
                }
            }
            has_area |= !is_polygon || winding != 0.0 || polygon.modes != [PolygonMode::Fill; 2];
            for (&index, corner) in element.iter().zip(corners) {
                let window = state.pipeline.viewport.window_position(corner).xy();
                let reach = if topology == Topology::Points { 0.5 } else { 0.0 };
                extent = [extent[0].min(window - reach), extent[1].max(window + reach)];
                let shaded = Shaded::new(state, position(index), &vertices.attributes(index, &state.current));
                colors.push((shaded.colors[side][0] + shaded.colors[side][1]).xyz());
            }
        }
        if culled > 0 {
            self.drawing.culled.get_or_insert_with(|| (Call::drawing(), 0, *polygon)).1 += culled;
        }
        if !colors.is_empty() {
            self.add_rasterized(colors, extent[0], extent[1], has_area, situation);
        } else if culled == 0 {
            self.drawing
                .out_of_view
                .add(&indices.iter().copied().map(position).collect::<Vec<_>>(), situation);
        }
    }

    fn add_rasterized(
        &mut self,
        colors: impl AsRef<[Vec3]>,
        low: Vec2,
        high: Vec2,
        has_area: bool,
        situation: Situation,
    ) {
        let (state, colors) = (situation.state, colors.as_ref());
        let known = self.drawing.rasterized.get_or_insert_with(|| Rasterized {
            call: Call::drawing(),
            color: colors[0],
            has_other_color_than_background: false,
            is_unreached: true,
            extent: [low, high],
            has_area,
            obstacles: obstacles(situation),
        });
        let has_texels =
            state.textures.enabled(0).is_some_and(|texture| texture.lock().base_on_every_face().is_some());
        let is_recolored =
            has_texels || state.programs.executable().is_some() || state.is_enabled(Capability::ColorLogicOp);
        known.has_other_color_than_background |=
            is_recolored || colors.iter().any(|&color| !look_alike(color, self.background));
        known.is_unreached &= state.is_enabled(Capability::Lighting)
            && !look_alike(state.effective_materials()[0].diffuse.xyz(), Vec3::ZERO)
            && colors.iter().all(|&color| look_alike(color, Vec3::ZERO));
        known.extent = [known.extent[0].min(low), known.extent[1].max(high)];
        known.has_area |= has_area;
    }
}

fn is_in_view(corners: &[Vec4]) -> bool {
    let codes = || corners.iter().map(|&corner| Outcode::of(corner));
    match *corners {
        _ if !codes().fold(Outcode::all(), Outcode::intersection).is_empty() => false,
        _ if codes().any(|code| code.is_empty()) => true,
        [start, end] => view::clip_segment(start, end).is_ok_and(|kept| kept.is_some()),
        _ => view::clip_polygon(corners).is_ok_and(|kept| !kept.is_empty()),
    }
}

pub fn never_presented(draw: Option<&Call>) -> Finding {
    let help = match Call::last("glutDisplayFunc") {
        Some(_) => "end the display callback with glutSwapBuffers(); glFlush is enough only with GLUT_SINGLE",
        None => "swap the buffers at the end of each frame",
    };
    let message =
        "the window is double-buffered, and what is drawn in its back buffer is never swapped to the front";
    let finding = Finding::new(Code::NeverPresented, message, help).note(
        Call::last("glutInitDisplayMode")
            .map(|mode| format!("the window's buffers are chosen by {}", mode.cited())),
    );
    draw.into_iter().fold(finding, Finding::at)
}
