//! Textures, pixel rectangles, framebuffer objects and the accumulation buffer.
//!
//! Invariant: the context knows the shape of every image, and only the driver has its pixels. Queued draws that
//! use an image are submitted before the image changes or is read.

mod accumulation;
mod attachments;
mod blit;
mod color_buffers;
mod completeness;
mod framebuffer_info;
mod framebuffer_objects;
mod names;
mod pixel_buffers;
mod pixel_transfer;
mod pixels;
mod reading;
mod renderbuffers;
mod samplers;
mod texture_changes;
mod texture_images;
mod texture_storage;
mod textures;

pub(crate) use attachments::WINDOW_IS_BOUND;
pub(crate) use blit::NO_SUCH_FILTER;
pub(crate) use framebuffer_info::{window_bits, without_luminance};
pub(crate) use names::ImageObject;
pub(crate) use pixel_buffers::{BufferBytes, Extent};
pub(crate) use pixel_transfer::Direction;
pub(crate) use pixels::INTEGERS_CANNOT_BE_DRAWN;

/// The public names of this folder and of `programs/`, which the crate root exports.
pub(crate) mod api {
    pub use super::attachments::{Attachment, AttachmentPoint};
    pub use super::completeness::FramebufferStatus;
    pub use super::framebuffer_info::FramebufferInfo;
    pub use super::framebuffer_objects::{Framebuffer, FramebufferTarget};
    pub use super::pixel_transfer::{TransferProperty, TransferState};
    pub use super::renderbuffers::Renderbuffer;
    pub use super::samplers::Sampler;
    pub use super::texture_images::ImageInfo;
    pub use super::textures::Texture;
    pub use crate::context::programs::{
        Program, ProgramInfo, Shader, ShaderError, ShaderInfo, ShaderStage, ShaderVariable, UniformLocation,
        UniformValue,
    };
    pub use crate::model::pixel::{ComponentType, PixelLayout, PixelMap, PixelType, SizedFormat};
    pub use crate::model::state::{
        Combiner, CubeFace, Environment, Swizzle, TexGen, TextureLevel, TextureParameters,
    };
}
