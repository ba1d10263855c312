//! The images that our own framebuffers are made of.

use glam::UVec2;
use glow::HasContext;

use super::own_textures::blank_own;
use super::textures::SCRATCH_UNIT;
use crate::model::pixel::{BaseFormat, InternalFormat};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Texture(glow::Texture),
    Renderbuffer(glow::Renderbuffer),
}

impl Storage {
    pub fn texture(gl: &glow::Context, size: UVec2, format: InternalFormat) -> Result<Self, String> {
        blank_own(gl, SCRATCH_UNIT, size, format).map(Self::Texture)
    }

    /// The renderbuffer is left bound.
    pub fn renderbuffer(
        gl: &glow::Context,
        size: UVec2,
        format: InternalFormat,
        samples: u32,
    ) -> Result<Self, String> {
        let ([width, height], storage) = (size.as_ivec2().into(), format.for_es().storage);
        // SAFETY: the context is current, and the handle was just made.
        unsafe {
            let handle = gl.create_renderbuffer()?;
            gl.bind_renderbuffer(glow::RENDERBUFFER, Some(handle));
            gl.renderbuffer_storage_multisample(glow::RENDERBUFFER, samples as i32, storage, width, height);
            Ok(Self::Renderbuffer(handle))
        }
    }

    pub fn as_texture(self) -> Option<glow::Texture> {
        match self {
            Self::Texture(handle) => Some(handle),
            Self::Renderbuffer(_) => None,
        }
    }

    /// Attaches it to the framebuffer that is bound for drawing.
    pub fn attach(self, gl: &glow::Context, point: u32) {
        const TARGET: u32 = glow::DRAW_FRAMEBUFFER;
        // SAFETY: the context is current, and the handle is alive.
        unsafe {
            match self {
                Self::Texture(handle) => {
                    gl.framebuffer_texture_2d(TARGET, point, glow::TEXTURE_2D, Some(handle), 0)
                }
                Self::Renderbuffer(handle) => {
                    gl.framebuffer_renderbuffer(TARGET, point, glow::RENDERBUFFER, Some(handle))
                }
            }
        }
    }

    pub fn delete(self, gl: &glow::Context) {
        // SAFETY: the context is current; the owner does not use the handle again.
        unsafe {
            match self {
                Self::Texture(handle) => gl.delete_texture(handle),
                Self::Renderbuffer(handle) => gl.delete_renderbuffer(handle),
            }
        }
    }
}

/// The point at which an image of depths, of stencil indices or of both is attached.
pub fn depth_point(format: InternalFormat) -> u32 {
    match format.base {
        BaseFormat::Depth => glow::DEPTH_ATTACHMENT,
        BaseFormat::Stencil => glow::STENCIL_ATTACHMENT,
        _ => glow::DEPTH_STENCIL_ATTACHMENT,
    }
}
