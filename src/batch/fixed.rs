//! The part of a setup that core GL still has as state of its own.

use crate::model::pixel::Precision;
use crate::model::state::*;
use crate::queue::{Canvas, Slots};

/// Where writes can go. Clears obey this too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Writes {
    pub scissor: Option<Rect>,
    /// `None` for the window.
    pub object: Option<ObjectId>,
    pub slots: Slots,
    /// Whether the window's front and its back buffer are among the slots.
    pub sides: [bool; 2],
    /// Whether each slot has an output of its own, rather than all the first.
    is_listed: bool,
    /// Of the finest colour buffer. Colours are clamped unless that holds floats.
    pub precision: Precision,
    pub color: [bool; 4],
    /// The bits of a colour index that `glIndexMask` keeps, unless it keeps them all.
    pub protected_bits: u8,
    pub depth: bool,
    /// For front and back faces. A clear obeys the first.
    pub stencil: [u8; 2],
}

impl Writes {
    /// For work that chooses its framebuffer itself.
    pub const ANYWHERE: Self = Self {
        scissor: None,
        object: None,
        slots: [None; DRAW_BUFFERS],
        sides: [false; 2],
        is_listed: true,
        precision: Precision::Bytes,
        color: [true; 4],
        protected_bits: 0,
        depth: true,
        stencil: [u8::MAX; 2],
    };

    /// How many of a shader's outputs lead to a colour buffer, or lie before one that does.
    pub fn outputs(&self) -> u8 {
        1 + self.slots.iter().rposition(Option::is_some).unwrap_or(0) as u8
    }

    /// False if one name stands for several buffers, which all get the first colour.
    pub fn is_listed(&self) -> bool {
        self.is_listed
    }

    /// Whether nothing keeps a clear or a copy from any bit of the window's back buffer.
    pub fn covers_back(&self) -> bool {
        self.sides[1] && self.scissor.is_none() && self.color == [true; 4] && self.protected_bits == 0
    }

    /// Without the masks, which a copy between framebuffers ignores.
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

    pub fn new(pipeline: &Pipeline, canvas: &Canvas) -> Self {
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

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Multisample {
    pub alpha_to_coverage: bool,
    pub alpha_to_one: bool,
    pub coverage: Option<SampleCoverage>,
}

/// A stage that is `None` is off.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fixed {
    pub viewport: Viewport,
    pub writes: Writes,
    pub clip_planes: u8,
    pub culled: Option<Face>,
    pub front: Winding,
    /// The factor and the units.
    pub offset: Option<[f32; 2]>,
    pub multisample: Option<Multisample>,
    /// For front and back faces.
    pub stencil: Option<[StencilTest; 2]>,
    pub depth: Option<Comparison>,
    pub blend: Option<Blend>,
    pub logic_op: Option<LogicOp>,
}

impl Fixed {
    /// Fragments are stored as they come, anywhere that `writes` allows.
    pub fn plain(viewport: Viewport, writes: Writes) -> Self {
        Self {
            viewport,
            writes,
            clip_planes: 0,
            culled: None,
            front: Winding::CounterClockwise,
            offset: None,
            multisample: None,
            stencil: None,
            depth: None,
            blend: None,
            logic_op: None,
        }
    }

    /// For what always counts as facing the front, though the driver may get it as triangles.
    pub fn ignore_facing(&mut self) {
        self.writes.stencil[1] = self.writes.stencil[0];
        self.stencil = self.stencil.map(|[front, _]| [front; 2]);
    }

    /// With the operations that every fragment goes through, whatever made it.
    pub fn new(pipeline: &Pipeline, canvas: &Canvas) -> Self {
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
