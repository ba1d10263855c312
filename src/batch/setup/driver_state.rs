//! Derives the state that the driver applies itself: masks, tests and blending.

use crate::model::state::*;
use crate::queue::{Canvas, DriverState, Multisample, Slots, Writes};

impl Writes {
    /// It leaves out the masks, which a copy between framebuffers ignores.
    pub fn unmasked(pipeline: &Pipeline, canvas: &Canvas) -> Self {
        // The driver adds the box's origin to its size, which must not overflow.
        let scissor =
            || pipeline.scissor.intersection(Rect::of_size(canvas.target().size)).unwrap_or_default();
        let mut writes = Self {
            scissor: pipeline.enabled.contains(Capability::ScissorTest).then(scissor),
            ..Self::ANYWHERE
        };
        match canvas.object {
            Some(object) if object.id.is_some() => {
                (writes.object, writes.slots, writes.precision) = (object.id, object.slots, object.precision)
            }
            // An incomplete framebuffer lets no fragment through.
            Some(_) => writes.scissor = Some(Rect::default()),
            None => writes.choose_sides(pipeline.color.draw_buffers, canvas.format.is_double_buffered),
        }
        writes
    }

    fn choose_sides(&mut self, DrawBuffers(buffers): DrawBuffers, is_double_buffered: bool) {
        for (output, buffer) in
            buffers.into_iter().enumerate().filter(|&(_, buffer)| buffer != ColorBuffer::None)
        {
            let [front, back] = buffer.sides(is_double_buffered);
            self.slots[output] = (front || back).then_some(u8::from(!front));
            self.sides = [self.sides[0] | front, self.sides[1] | back];
            if front && back {
                (self.slots[1], self.is_listed) = (Some(1), false);
            }
        }
    }

    pub(in crate::batch) fn new(pipeline: &Pipeline, canvas: &Canvas) -> Self {
        let writes = Self::unmasked(pipeline, canvas);
        let has_colors = writes.slots != Slots::default();
        Self {
            color: pipeline.color.write_mask.map(|is_on| is_on && has_colors),
            protected_bits: match pipeline.color.index_write_mask as u8 {
                mask @ 1.. if pipeline.is_indexed => !mask,
                _ => 0,
            },
            depth: pipeline.depth.is_writable,
            stencil: pipeline.stencil.write_masks.map(|mask| mask as u8),
            ..writes
        }
    }
}

impl DriverState {
    /// Points, lines and pixels always face the front, though the driver may get them as triangles.
    pub(super) fn ignore_facing(&mut self) {
        self.writes.stencil[1] = self.writes.stencil[0];
        self.stencil = self.stencil.map(|[front, _]| [front; 2]);
    }

    /// Holds the operations that every fragment goes through, whatever made it.
    pub(super) fn new(pipeline: &Pipeline, canvas: &Canvas) -> Self {
        let (is_on, format) =
            (|capability: Capability| pipeline.enabled.contains(capability), canvas.target().format);
        let multisample = || Multisample {
            alpha_to_coverage: is_on(Capability::SampleAlphaToCoverage),
            alpha_to_one: is_on(Capability::SampleAlphaToOne),
            coverage: is_on(Capability::SampleCoverage).then_some(pipeline.sample_coverage),
        };
        let logic_op = is_on(Capability::ColorLogicOp).then_some(pipeline.color.logic_op);
        let blend = || match canvas.object {
            Some(object) if object.holds_intensities => for_intensities(pipeline.color.blend),
            _ => pipeline.color.blend,
        };
        Self {
            multisample: (is_on(Capability::Multisample) && format.samples > 0).then(multisample),
            stencil: (is_on(Capability::StencilTest) && format.stencil_bits > 0)
                .then_some(pipeline.stencil.tests),
            depth: (is_on(Capability::DepthTest) && format.depth_bits > 0)
                .then_some(pipeline.depth.comparison),
            blend: (is_on(Capability::Blend) && logic_op.is_none()).then(blend),
            logic_op,
            ..Self::plain(pipeline.viewport, Writes::new(pipeline, canvas))
        }
    }
}

/// An intensity is stored as red alone, but is the destination's alpha too.
fn for_intensities(blend: Blend) -> Blend {
    let factors = blend.factors.map(|factor| match factor {
        BlendFactor::DstAlpha => BlendFactor::DstColor,
        BlendFactor::OneMinusDstAlpha => BlendFactor::OneMinusDstColor,
        other => other,
    });
    Blend { factors, ..blend }
}
