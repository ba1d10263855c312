//! A complete curve or surface, with the properties that it was ended under.

use glam::DVec2;

use super::knots::step_along;
use super::maps::Maps;
use super::sampling::{budget_share, thin};
use super::spline::curve_spans;
use super::surface::{Surface, claim_samples};
use super::trim_loop::TrimLoop;
use super::{Mode, Properties, Spline, Tessellation, View};
use crate::glu::Error;
use crate::model::state::index_as_color;
use crate::{Capability, Context, Primitive};

#[derive(Debug)]
pub struct Job {
    maps: Maps,
    /// `None` for a curve.
    loops: Option<Vec<TrimLoop>>,
    properties: Properties,
    derives_normals: bool,
    is_indexed: bool,
}

impl Job {
    pub(super) fn new(maps: Maps, loops: Option<Vec<TrimLoop>>, properties: Properties) -> Self {
        Self {
            // A surface that is not drawn gets normals whatever the context says.
            derives_normals: properties.mode == Mode::Tessellator && maps.normal.is_none(),
            is_indexed: false,
            maps,
            loops,
            properties,
        }
    }

    pub fn is_drawn(&self) -> bool {
        self.properties.mode == Mode::Renderer
    }

    /// Whether the job draws, or needs the context's matrices.
    pub fn depends_on_context(&self) -> bool {
        self.is_drawn()
            || (self.properties.loads_view
                && (self.properties.culls || self.properties.method.measures_pixels()))
    }

    pub fn read_context(&mut self, gl: &Context) {
        if self.properties.loads_view {
            self.properties.view = View::of(gl);
        }
        if self.is_drawn() {
            self.derives_normals = gl.is_enabled(Capability::AutoNormal) || gl.open_list().is_some();
            self.is_indexed = gl.state().pipeline.is_indexed;
            if self.is_indexed {
                self.maps.color = self.maps.index.take();
            }
        }
    }

    pub fn tessellate(&self) -> (Tessellation, Option<Error>) {
        let (Self { maps, properties, .. }, mut out) = (self, Tessellation::default());
        let error = maps.position.as_ref().and_then(|position| match &self.loops {
            Some(loops) => {
                let surface = Surface { maps, loops, properties, derives_normals: self.derives_normals };
                surface.tessellate(position, &mut out).err()
            }
            None => self.tessellate_curve(position, &mut out).err(),
        });
        for color in
            out.samples.iter_mut().filter_map(|sample| sample.color.as_mut()).filter(|_| self.is_indexed)
        {
            *color = index_as_color(color.x);
        }
        (out, error)
    }

    /// Makes one line strip from each knot to the next.
    fn tessellate_curve(&self, position: &Spline, out: &mut Tessellation) -> Result<(), Error> {
        let breakpoints = self.maps.breakpoints(0);
        claim_samples(breakpoints.len())?;
        let pieces: Vec<_> = curve_spans(&breakpoints)
            .map(|spans| (spans, position.piece(spans)))
            .filter(|(_, piece)| !self.properties.is_culled(piece))
            .map(|(spans, piece)| (spans, self.properties.curve_steps(&piece, spans[0])))
            .collect();
        let share = budget_share(pieces.iter().map(|&(_, steps)| f64::from(steps)).sum());
        claim_samples(pieces.iter().map(|&(_, steps)| thin(steps, share) as usize + 1).sum())?;
        for (spans, steps) in pieces {
            let steps = thin(steps, share);
            let strip = (0..=steps).map(|step| DVec2::new(step_along(spans[0], step, steps), 0.0));
            self.maps.evaluate(spans, vec![(Primitive::LineStrip, strip.collect())], false, out);
        }
        Ok(())
    }
}
