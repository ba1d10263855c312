//! Counts the samples of a draw for an occlusion query, where the driver tells only whether any passed.
//!
//! The draw goes first into a framebuffer of ours, with a copy of the depths and the stencil indices. Each fragment
//! adds to the red there, which is then read and summed. That needs no query, whose result a browser would hold back.

use super::draw::{Geometry, Pass};
use super::reading::read_bound;
use super::scratch::{Purpose, Scratch, Shape};
use super::{Readable, Renderer, text};
use crate::model::pixel::{InternalFormat, PixelFormat, PixelType, Texels};
use crate::model::state::{Blend, Buffers, Rect};
use crate::queue::{CanvasId, Switches};

impl Renderer {
    /// Adds the samples of a draw to the active query. `area` holds all of its pixels.
    pub(super) fn count_samples(
        &mut self,
        id: CanvasId,
        mut pass: Pass,
        geometry: &Geometry,
        area: Rect,
    ) -> Result<(), String> {
        let source = Readable::drawn_by(id, &pass.driver_state.writes, None);
        let tested = self.describe(source, Buffers::DEPTH | Buffers::STENCIL);
        let shape = Shape {
            size: tested.size,
            color: Some(InternalFormat::known(glow::RGBA8)),
            depths: tested.format,
            samples: tested.samples,
        };
        let counter = self.scratches.get(&self.gl, Purpose::Counter, shape)?;
        // Resolving divides by the samples of a pixel, so each sample adds that many levels.
        let levels = tested.samples.max(1);
        (pass.key.counted_levels, pass.key.outputs, pass.key.logic_op) = (levels as u8, 1, None);
        pass.key.switches -= Switches::READS_DESTINATION | Switches::SEPARATE_OUTPUTS;
        let state = &mut pass.driver_state;
        (state.writes.color, state.blend, state.logic_op) = ([true; 4], Some(Blend::ADDING), None);

        let (most, size) = (u32::from(u8::MAX) / levels, geometry.element_size.unwrap_or(1));
        self.copy_tested_buffers(source, counter, area)?;
        let (mut sum, deepest) = self.count(pass, geometry, counter, area)?;
        // A sample may have run out of levels. It cannot in a piece that has no more elements than it can count.
        if deepest >= most && geometry.range.len() * geometry.instances as usize > (most * size) as usize {
            self.copy_tested_buffers(source, counter, area)?;
            sum = 0;
            for mut piece in geometry.each_instance() {
                for first in geometry.range.clone().step_by((most * size) as usize) {
                    piece.range = first..geometry.range.end.min(first + most * size);
                    sum = sum.saturating_add(self.count(pass, &piece, counter, area)?.0);
                }
            }
        }
        self.targets.entry(id).and_modify(|target| target.queries.add(sum));
        Ok(())
    }

    /// The counter starts with the depths and the stencil indices that the draw is going to meet.
    fn copy_tested_buffers(&mut self, source: Readable, counter: Scratch, area: Rect) -> Result<(), String> {
        let buffers = self.describe(source, Buffers::DEPTH | Buffers::STENCIL).buffers;
        if buffers.is_empty() {
            return Ok(());
        }
        self.copy_to_scratch(source, counter, buffers, area)
    }

    /// Returns the number of samples, and the most that one pixel has.
    fn count(
        &mut self,
        pass: Pass,
        geometry: &Geometry,
        counter: Scratch,
        area: Rect,
    ) -> Result<(u32, u32), String> {
        self.clear_scratch_colors(counter, area);
        self.draw_faces(pass, geometry)?;
        counter.bind_for_reading(&self.gl);
        if counter.shape.samples > 0 {
            let shape = Shape { depths: None, samples: 0, ..counter.shape };
            let resolved = self.scratches.get(&self.gl, Purpose::Colors, shape)?;
            self.allow_all_writes();
            resolved.receive(&self.gl, Buffers::COLOR, area);
            resolved.bind_for_reading(&self.gl);
        }
        let mut pixels =
            Texels::blank(PixelFormat::Rgba, PixelType::UnsignedByte, area.size.extend(1)).map_err(text)?;
        read_bound(&self.gl, area.origin, &pixels.layout, pixels.bytes.to_mut());
        let counts = pixels.bytes.iter().step_by(4).map(|&red| u32::from(red));
        Ok(counts.fold((0, 0), |(sum, most): (u32, u32), count| (sum.saturating_add(count), most.max(count))))
    }
}
