//! What the rest of the library knows about the framebuffers that it draws into.

use glam::UVec2;

use super::DriverCapabilities;
use crate::base::registry::*;
use crate::model::pixel::{InternalFormat, Precision};
use crate::model::state::{Buffers, DRAW_BUFFERS, ObjectId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CanvasId(pub u32);

impl CanvasId {
    /// It names no canvas, and goes with writes to a framebuffer object.
    pub const UNUSED: Self = Self(0);
}

/// The buffers of a canvas. In a request, any depth or stencil size above 0 asks for that buffer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CanvasFormat {
    pub is_double_buffered: bool,
    pub has_alpha: bool,
    pub depth_bits: u32,
    pub stencil_bits: u32,
    /// The samples of each pixel, or 0 without multisampling.
    pub samples: u32,
    /// The accumulation buffer is the context's, and not the driver's.
    pub has_accumulation: bool,
    /// Whether it holds colour indices, in its red bytes.
    pub is_indexed: bool,
}

impl CanvasFormat {
    /// The bits of each component. The buffer's floats resolve at least this many.
    pub fn accumulation_bits(&self) -> u32 {
        16 * u32::from(self.has_accumulation)
    }

    /// What a pixel takes in the driver. Samples are resolved into one more set of buffers.
    pub fn bytes_per_pixel(&self) -> usize {
        let buffers =
            1 + usize::from(self.is_double_buffered) + usize::from(self.depth_bits + self.stencil_bits > 0);
        4 * buffers * (self.samples as usize + 1)
    }

    pub fn colors(&self) -> InternalFormat {
        InternalFormat::known(if self.has_alpha { GL_RGBA8 } else { GL_RGB8 })
    }

    /// The format of the image that has its depths and its stencil indices.
    pub fn depths(&self) -> Option<InternalFormat> {
        Some(InternalFormat::known(match (self.depth_bits, self.stencil_bits) {
            (0, 0) => return None,
            (0, _) => GL_STENCIL_INDEX8,
            (..=16, 0) => GL_DEPTH_COMPONENT16,
            (..=24, 0) => GL_DEPTH_COMPONENT24,
            (_, 0) => GL_DEPTH_COMPONENT32F,
            (..=24, _) => GL_DEPTH24_STENCIL8,
            _ => GL_DEPTH32F_STENCIL8,
        }))
    }

    pub fn buffers(&self) -> Buffers {
        let mut buffers = Buffers::COLOR;
        buffers.set(Buffers::DEPTH, self.depth_bits > 0);
        buffers.set(Buffers::STENCIL, self.stencil_bits > 0);
        buffers
    }
}

/// A window's framebuffer, or an application's.
#[derive(Clone, Copy, Debug)]
pub struct Canvas {
    pub id: CanvasId,
    pub size: UVec2,
    pub format: CanvasFormat,
    /// Whether it stands in for a window, whose rows the driver would have run the other way.
    pub replaces_window: bool,
    /// Whether it is a framebuffer object of the application that embeds us.
    pub is_callers_object: bool,
    /// The framebuffer object that is drawn into in its place.
    pub object: Option<ObjectTarget>,
    /// Those of the driver that draws into it.
    pub capabilities: DriverCapabilities,
}

impl Canvas {
    /// The same canvas, with the size and the format of what is drawn into.
    #[inline]
    pub fn target(&self) -> Self {
        match self.object {
            Some(ObjectTarget { size, format, .. }) => Self { size, format, replaces_window: false, ..*self },
            None => *self,
        }
    }
}

/// What drawing has to know of a framebuffer object. The default is one that is incomplete.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ObjectTarget {
    /// `None` if it is incomplete.
    pub id: Option<ObjectId>,
    pub size: UVec2,
    pub format: CanvasFormat,
    pub slots: Slots,
    /// The precision of the finest colour buffer among the slots.
    pub precision: Precision,
    pub holds_intensities: bool,
    /// Whether all the colour buffers among the slots have an alpha only because ES stores one.
    pub has_spare_alpha: bool,
    /// Whether all of them are sRGB.
    pub is_srgb: bool,
    /// Whether ES stores any of them as floats of 32 bits.
    pub holds_full_floats: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Front,
    Back,
}

/// The colour buffer that each output of a shader goes to: an attachment of a framebuffer object, or
/// a window's [`Side`].
pub type Slots = [Option<u8>; DRAW_BUFFERS];
