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
pub use attachments::{Attachment, AttachmentPoint};
pub(crate) use blit::NO_SUCH_FILTER;
pub use completeness::FramebufferStatus;
pub use framebuffer_info::FramebufferInfo;
pub(crate) use framebuffer_info::{window_bits, without_luminance};
pub use framebuffer_objects::{Framebuffer, FramebufferTarget};
pub(crate) use names::ImageObject;
pub(crate) use pixel_buffers::Extent;
pub(crate) use pixel_transfer::Direction;
pub use pixel_transfer::{TransferProperty, TransferState};
pub(crate) use pixels::INTEGERS_CANNOT_BE_DRAWN;
pub use renderbuffers::Renderbuffer;
pub use samplers::Sampler;
pub use texture_images::ImageInfo;
pub use textures::Texture;
