//! The textures that a draw reads: the program's, and the atlas of bitmaps.

use glam::UVec2;

use crate::model::state::{Comparison, Filter, ObjectId, Swizzle, TextureTarget, Wrap};

/// The width and the height of the atlas, in texels.
pub const ATLAS_SIZE: u32 = 512;

#[derive(Debug)]
pub struct AtlasUpload {
    pub texel: UVec2,
    pub size: UVec2,
    pub coverage: Vec<u8>,
}

/// What the driver's sampler is to hold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sampling {
    pub filters: [Filter; 2],
    /// None of them is `Wrap::Clamp`.
    pub wrap: [Wrap; 3],
    pub border_color: [f32; 4],
    /// The least, the greatest and the bias.
    pub lod: [f32; 3],
    pub comparison: Option<Comparison>,
    pub max_anisotropy: f32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Binding {
    pub unit: u8,
    pub target: TextureTarget,
    /// `None` in place of an incomplete one.
    pub texture: Option<BoundTexture>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BoundTexture {
    pub id: ObjectId,
    /// The base level and the last.
    pub levels: [u32; 2],
    pub swizzle: [Swizzle; 4],
    pub sampling: Sampling,
}
