//! What the framebuffer that is drawn into holds, and how many bits the driver keeps of an image.

use glam::UVec2;

use crate::model::pixel::{ComponentBits, InternalFormat};
use crate::model::state::{AttachedObject, DEPTH_POINT, DRAW_BUFFERS, FramebufferObject, Role};
use crate::queue::CanvasFormat;
use crate::{BaseFormat, Context};

/// What the framebuffer that is bound for drawing is like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FramebufferInfo {
    /// The width and the height. For a framebuffer object, it is the area that all its images have.
    pub size: UVec2,
    /// The bits of red, green and blue, or 0 for those that it lacks.
    pub color_bits: [u32; 3],
    /// The bits of alpha, or 0.
    pub alpha_bits: u32,
    /// The bits of depth, or 0.
    pub depth_bits: u32,
    /// The bits of the stencil index, or 0.
    pub stencil_bits: u32,
    /// The bits of each component in the accumulation buffer, or 0 if there is none.
    pub accumulation_bits: u32,
    /// The samples in each pixel, or 0 if it is not multisampled.
    pub samples: u32,
    /// Whether it has a back buffer.
    pub is_double_buffered: bool,
    /// Whether it holds colour indices.
    pub is_color_index: bool,
    /// Whether its colours are whole numbers.
    pub holds_integers: bool,
    /// Whether red, green, blue and alpha can be negative.
    pub signed_components: [bool; 4],
}

impl Context {
    /// Describes the framebuffer that is bound for drawing: `GL_DEPTH_BITS`, `GL_SAMPLES` and their like.
    pub fn framebuffer_info(&self) -> FramebufferInfo {
        let target = self.draw_target();
        let bits: ComponentBits = std::array::from_fn(|component| self.drawn_bits(component));
        let [color_bits @ .., alpha_bits, depth_bits, stencil_bits] = bits;
        FramebufferInfo {
            size: target.size,
            color_bits,
            alpha_bits,
            depth_bits,
            stencil_bits,
            accumulation_bits: target.format.accumulation_bits(),
            samples: target.format.samples,
            is_double_buffered: target.format.is_double_buffered,
            is_color_index: target.format.is_indexed,
            holds_integers: self.color_precision().is_integer(),
            signed_components: self.signed_components(),
        }
    }

    /// `component` is an index into [`ComponentBits`].
    pub(crate) fn drawn_bits(&self, component: usize) -> u32 {
        let Some(object) = self.state.framebuffers.object(Role::Draw) else {
            return window_bits(self.canvas().format)[component];
        };
        let object = object.lock();
        let attachment = match component.checked_sub(4) {
            None => color_attachment(&object),
            Some(after_colors) => object.attachments[DEPTH_POINT + after_colors].as_ref(),
        };
        attachment.map_or(0, |attachment| self.reported_bits(attachment)[component])
    }

    pub(crate) fn signed_components(&self) -> [bool; 4] {
        let object = self.state.framebuffers.object(Role::Draw);
        let format =
            object.and_then(|object| color_attachment(&object.lock())?.image()).map(|image| image.format);
        let Some(format) = format.filter(InternalFormat::has_signs) else { return [false; 4] };
        let colors = match format.base {
            BaseFormat::Alpha => 0,
            BaseFormat::Red => 1,
            BaseFormat::Rg => 2,
            _ => 3,
        };
        [colors > 0, colors > 1, colors > 2, format.base.has_alpha()]
    }

    /// The bits of an attached image, as a query about a framebuffer reports them.
    pub(crate) fn reported_bits(&self, attachment: &AttachedObject) -> ComponentBits {
        without_luminance(attachment.image().map(|image| image.format), self.attachment_bits(attachment))
    }

    /// What the driver keeps of a texture of `format`.
    pub(crate) fn texture_bits(&self, format: InternalFormat) -> ComponentBits {
        format.used_bits(
            self.device().with_renderer(|renderer| renderer.texture_bits(format)).unwrap_or_default(),
        )
    }

    pub(super) fn attachment_bits(&self, attachment: &AttachedObject) -> ComponentBits {
        match attachment {
            AttachedObject::Texture(..) => attachment.image().map(|image| self.texture_bits(image.format)),
            AttachedObject::Renderbuffer(renderbuffer) => {
                renderbuffer.object.lock().shape.map(|shape| shape.bits)
            }
        }
        .unwrap_or_default()
    }
}

pub(crate) fn window_bits(format: CanvasFormat) -> ComponentBits {
    let color = 8 * u32::from(!format.is_indexed);
    [color, color, color, 8 * u32::from(format.has_alpha), format.depth_bits, format.stencil_bits]
}

/// [`ComponentBits`] count a luminance or an intensity as red, but a query about red has to leave them out.
pub(crate) fn without_luminance(format: Option<InternalFormat>, mut bits: ComponentBits) -> ComponentBits {
    bits[0] *= u32::from(format.is_some_and(|format| format.base.is_core()));
    bits
}

/// The attachment of the first draw buffer, or else the first colour attachment that exists.
fn color_attachment(object: &FramebufferObject) -> Option<&AttachedObject> {
    let drawn = object.draw_buffers.0.iter().filter_map(|buffer| buffer.attachment()).map(usize::from);
    drawn.chain(0..DRAW_BUFFERS).find_map(|point| object.attachments[point].as_ref())
}
