//! The part of a setup that core GL still has as state of its own.

use super::{Side, Slots};
use crate::model::pixel::Precision;
use crate::model::state::*;

/// Where writes can go. Clears obey this too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Writes {
    pub scissor: Option<Rect>,
    /// `None` for the window.
    pub object: Option<ObjectId>,
    pub slots: Slots,
    /// Whether the window's front and its back buffer are among the slots.
    pub sides: [bool; 2],
    /// Whether each slot has an output of its own. If one name stands for several buffers, all get the first.
    pub is_listed: bool,
    /// The precision of the finest colour buffer. Colours are clamped unless that holds floats.
    pub precision: Precision,
    pub color: [bool; 4],
    /// The bits of a colour index that `glIndexMask` keeps, unless it keeps them all.
    pub protected_bits: u8,
    pub depth: bool,
    /// The masks of front and of back faces. A clear obeys the first.
    pub stencil: [u8; 2],
}

impl Writes {
    /// It masks nothing, and serves work that chooses its framebuffer itself.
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

    /// It masks nothing, and goes to one side of a window.
    pub fn of_side(side: Side) -> Self {
        let mut writes = Self::ANYWHERE;
        (writes.slots[0], writes.sides[side as usize]) = (Some(side as u8), true);
        writes
    }

    /// It masks nothing, and goes to `buffers` of [`ObjectId::RENDERERS`].
    pub fn of_own_framebuffer(buffers: Buffers) -> Self {
        let mut writes = Self { object: Some(ObjectId::RENDERERS), ..Self::ANYWHERE };
        writes.slots[0] = buffers.contains(Buffers::COLOR).then_some(0);
        writes
    }

    /// How many of a shader's outputs lead to a colour buffer, or lie before one that does.
    pub fn outputs(&self) -> u8 {
        1 + self.slots.iter().rposition(Option::is_some).unwrap_or(0) as u8
    }

    /// Whether nothing keeps a clear or a copy from any bit of the window's back buffer.
    pub fn covers_back(&self) -> bool {
        self.sides[1] && self.scissor.is_none() && self.color == [true; 4] && self.protected_bits == 0
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Multisample {
    pub alpha_to_coverage: bool,
    pub alpha_to_one: bool,
    pub coverage: Option<SampleCoverage>,
}

/// A stage that is `None` is off.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DriverState {
    pub viewport: Viewport,
    pub writes: Writes,
    pub clip_planes: u8,
    pub culled: Option<Face>,
    pub front: Winding,
    /// The factor and the units.
    pub offset: Option<[f32; 2]>,
    pub multisample: Option<Multisample>,
    /// The tests of front and of back faces.
    pub stencil: Option<[StencilTest; 2]>,
    pub depth: Option<Comparison>,
    pub blend: Option<Blend>,
    pub logic_op: Option<LogicOp>,
}

impl DriverState {
    /// A shader cannot write stencil indices. So one pass clears them, and one pass for each bit sets it where the
    /// image has it.
    pub const STENCIL_PASSES: [u8; 9] = [0, 1, 2, 4, 8, 16, 32, 64, 128];

    /// The state for one of those passes.
    pub fn storing_stencil_bit(mut self, bit: u8) -> Self {
        self.writes.color = [false; 4];
        self.writes.stencil = [self.writes.stencil[0] & if bit == 0 { u8::MAX } else { bit }; 2];
        let operations = [StencilOp::Replace; 3];
        let test =
            StencilTest { comparison: Comparison::Always, reference: bit.into(), value_mask: 0, operations };
        Self { stencil: Some([test; 2]), ..self }
    }

    /// A plain state whose viewport is `area`.
    pub fn filling(area: Rect, writes: Writes) -> Self {
        Self::plain(Viewport { area, ..Viewport::default() }, writes)
    }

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
}
