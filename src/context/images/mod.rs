//! Textures, pixel rectangles, framebuffer objects and the accumulation buffer.

mod accumulation;
mod blit;
mod framebuffer_objects;
mod pixels;
mod reading;
mod renderbuffers;
mod texture_images;
mod texture_storage;
mod textures;

pub(crate) use framebuffer_objects::WINDOW_IS_BOUND;

/// The public names of this folder and of `programs/`, which the crate root exports.
pub(crate) mod api {
    pub use super::textures::Texture;
}
