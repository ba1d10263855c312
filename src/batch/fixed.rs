//! The part of a setup that core GL still has as state of its own.

use crate::render::Canvas;
use crate::state::*;

/// Where writes can go. Clears obey this too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Writes {
    pub scissor: Option<Rect>,
    /// The front and the back colour buffer.
    pub sides: [bool; 2],
    pub color: [bool; 4],
    pub depth: bool,
    /// For front and back faces. A clear obeys the first.
    pub stencil: [u8; 2],
}

impl Writes {
    pub const ANYWHERE: Self =
        Self { scissor: None, sides: [true; 2], color: [true; 4], depth: true, stencil: [u8::MAX; 2] };

    /// How many of a shader's outputs lead to a colour buffer, or lie before one that does.
    pub fn outputs(&self) -> u8 {
        1 + u8::from(self.sides == [true; 2])
    }

    pub fn new(pipeline: &Pipeline, canvas: &Canvas) -> Self {
        let sides = pipeline.color.draw_buffer.sides(canvas.format.is_double_buffered);
        // The driver adds the box's origin to its size, which must not overflow.
        let scissor = || pipeline.scissor.intersection(Rect::of_size(canvas.size)).unwrap_or_default();
        Self {
            scissor: pipeline.enabled.contains(Capability::ScissorTest).then(scissor),
            sides,
            color: pipeline.color.write_mask.map(|is_on| is_on && sides != [false; 2]),
            depth: pipeline.depth.is_writable,
            stencil: pipeline.stencil.write_masks.map(|mask| mask as u8),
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
            (|capability: Capability| pipeline.enabled.contains(capability), &canvas.format);
        let multisample = || Multisample {
            alpha_to_coverage: is_on(Capability::SampleAlphaToCoverage),
            alpha_to_one: is_on(Capability::SampleAlphaToOne),
            coverage: is_on(Capability::SampleCoverage).then_some(pipeline.sample_coverage),
        };
        let logic_op = is_on(Capability::ColorLogicOp).then_some(pipeline.color.logic_op);
        Self {
            multisample: (is_on(Capability::Multisample) && format.samples > 0).then(multisample),
            stencil: (is_on(Capability::StencilTest) && format.stencil_bits > 0)
                .then_some(pipeline.stencil.tests),
            depth: (is_on(Capability::DepthTest) && format.depth_bits > 0)
                .then_some(pipeline.depth.comparison),
            blend: (is_on(Capability::Blend) && logic_op.is_none()).then_some(pipeline.color.blend),
            logic_op,
            ..Self::plain(pipeline.viewport, Writes::new(pipeline, canvas))
        }
    }
}
