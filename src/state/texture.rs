//! Texture objects: their parameters, and the shape of their images. The texels are the driver's.

use std::sync::atomic::{AtomicU64, Ordering};

use glam::{UVec3, Vec4};

use super::Comparison;
use crate::gl_enum::GlEnum;
use crate::pixel::{BaseFormat, InternalFormat};
use crate::{Error, Result};

gl_enum! {
    /// A kind of texture. Where several are enabled, the last one counts.
    #[non_exhaustive]
    pub enum TextureTarget {
        Texture1D = GL_TEXTURE_1D,
        Texture2D = GL_TEXTURE_2D,
        Texture3D = GL_TEXTURE_3D,
        CubeMap = GL_TEXTURE_CUBE_MAP,
    }

    /// How texels are combined. Only the first two can magnify.
    pub enum Filter {
        Nearest = GL_NEAREST,
        Linear = GL_LINEAR,
        NearestMipmapNearest = GL_NEAREST_MIPMAP_NEAREST,
        LinearMipmapNearest = GL_LINEAR_MIPMAP_NEAREST,
        NearestMipmapLinear = GL_NEAREST_MIPMAP_LINEAR,
        LinearMipmapLinear = GL_LINEAR_MIPMAP_LINEAR,
    }

    /// What lies beyond a texture's edge.
    #[non_exhaustive]
    pub enum Wrap {
        Repeat = GL_REPEAT,
        Clamp = GL_CLAMP,
        ClampToEdge = GL_CLAMP_TO_EDGE,
        ClampToBorder = GL_CLAMP_TO_BORDER,
        MirroredRepeat = GL_MIRRORED_REPEAT,
    }

    /// What a depth texture's values are used as.
    pub enum DepthTextureMode {
        Luminance = GL_LUMINANCE,
        Intensity = GL_INTENSITY,
        Alpha = GL_ALPHA,
    }

    /// Whether a depth texture gives its depths, or how they compare with the r coordinate.
    pub enum CompareMode {
        None = GL_NONE,
        CompareRToTexture = GL_COMPARE_R_TO_TEXTURE,
    }
}

impl TextureTarget {
    pub(crate) fn dimensions(self) -> usize {
        [1, 2, 3, 2][self as usize]
    }

    pub(crate) fn faces(self) -> usize {
        if self == Self::CubeMap { 6 } else { 1 }
    }
}

impl Filter {
    pub(crate) fn uses_mipmaps(self) -> bool {
        !matches!(self, Self::Nearest | Self::Linear)
    }
}

/// A property of a texture, with its new value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum TextureProperty {
    /// For texels smaller than pixels. The initial one needs mipmaps.
    MinFilter(Filter),
    /// For texels larger than pixels.
    MagFilter(Filter),
    /// Along the first coordinate.
    WrapS(Wrap),
    /// Along the second coordinate.
    WrapT(Wrap),
    /// Along the third coordinate.
    WrapR(Wrap),
    /// What [`Wrap::Clamp`] and [`Wrap::ClampToBorder`] find beyond the edge.
    BorderColor(Vec4),
    /// Remembered, and without effect.
    Priority(f32),
    /// The finest level of detail that is used.
    MinLod(f32),
    /// The coarsest level of detail that is used.
    MaxLod(f32),
    /// Added to the level of detail.
    LodBias(f32),
    /// The largest image that is used.
    BaseLevel(u32),
    /// The smallest image that is used.
    MaxLevel(u32),
    /// Whether a change to the base image remakes the smaller ones.
    GenerateMipmap(bool),
    /// For a depth texture.
    DepthMode(DepthTextureMode),
    /// For a depth texture.
    CompareMode(CompareMode),
    /// For [`CompareMode::CompareRToTexture`].
    CompareFunc(Comparison),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TextureParameters {
    pub min_filter: Filter,
    pub mag_filter: Filter,
    pub wrap: [Wrap; 3],
    pub border_color: Vec4,
    pub priority: f32,
    pub min_lod: f32,
    pub max_lod: f32,
    pub lod_bias: f32,
    pub base_level: u32,
    pub max_level: u32,
    pub generates_mipmaps: bool,
    pub depth_mode: DepthTextureMode,
    pub compare_mode: CompareMode,
    pub compare_func: Comparison,
}

impl TextureParameters {
    pub fn set(&mut self, property: TextureProperty) -> Result {
        match property {
            TextureProperty::MinFilter(filter) => self.min_filter = filter,
            TextureProperty::MagFilter(filter) => {
                Error::enumeration("magnification cannot use mipmaps").unless(!filter.uses_mipmaps())?;
                self.mag_filter = filter;
            }
            TextureProperty::WrapS(wrap) => self.wrap[0] = wrap,
            TextureProperty::WrapT(wrap) => self.wrap[1] = wrap,
            TextureProperty::WrapR(wrap) => self.wrap[2] = wrap,
            TextureProperty::BorderColor(color) => self.border_color = color.clamp(Vec4::ZERO, Vec4::ONE),
            TextureProperty::Priority(priority) => self.priority = priority.clamp(0.0, 1.0),
            TextureProperty::MinLod(lod) => self.min_lod = lod,
            TextureProperty::MaxLod(lod) => self.max_lod = lod,
            TextureProperty::LodBias(bias) => self.lod_bias = bias,
            TextureProperty::BaseLevel(level) => self.base_level = level,
            TextureProperty::MaxLevel(level) => self.max_level = level,
            TextureProperty::GenerateMipmap(is_on) => self.generates_mipmaps = is_on,
            TextureProperty::DepthMode(mode) => self.depth_mode = mode,
            TextureProperty::CompareMode(mode) => self.compare_mode = mode,
            TextureProperty::CompareFunc(comparison) => self.compare_func = comparison,
        }
        Ok(())
    }
}

impl Default for TextureParameters {
    fn default() -> Self {
        Self {
            min_filter: Filter::NearestMipmapLinear,
            mag_filter: Filter::Linear,
            wrap: [Wrap::Repeat; 3],
            border_color: Vec4::ZERO,
            priority: 1.0,
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            base_level: 0,
            max_level: 1000,
            generates_mipmaps: false,
            depth_mode: DepthTextureMode::Luminance,
            compare_mode: CompareMode::None,
            compare_func: Comparison::LessOrEqual,
        }
    }
}

/// One image of a texture, as the calls that take images name it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ImageTarget {
    pub target: TextureTarget,
    /// Of a cube map; else 0.
    pub face: usize,
    pub level: u32,
    /// A proxy only records whether the image would have been accepted.
    pub is_proxy: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ImageShape {
    /// Without the border.
    pub size: UVec3,
    pub format: InternalFormat,
    /// 0 or 1. A border's texels are dropped, as on every driver of this century.
    pub border: u32,
}

impl ImageShape {
    pub fn is_empty(&self) -> bool {
        self.size.min_element() == 0
    }

    /// The next mipmap's, or `None` after the last.
    pub fn halved(&self) -> Option<Self> {
        (self.size.max_element() > 1).then(|| Self { size: (self.size / 2).max(UVec3::ONE), ..*self })
    }
}

/// Names the driver's side of a texture. It is unique in the process, unlike the program's names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct TextureId(u64);

#[derive(Clone, Debug)]
pub(crate) struct TextureObject {
    pub id: TextureId,
    pub target: TextureTarget,
    pub parameters: TextureParameters,
    /// Each level's faces follow each other.
    images: Vec<Option<ImageShape>>,
}

impl TextureObject {
    pub fn new(target: TextureTarget) -> Self {
        static NEXT_ID: AtomicU64 = AtomicU64::new(0);
        let id = TextureId(NEXT_ID.fetch_add(1, Ordering::Relaxed));
        Self { id, target, parameters: TextureParameters::default(), images: Vec::new() }
    }

    pub fn one_of_each_target() -> [Self; TextureTarget::ALL.len()] {
        std::array::from_fn(|index| Self::new(TextureTarget::ALL[index]))
    }

    pub fn image(&self, face: usize, level: u32) -> Option<ImageShape> {
        *self.images.get(level as usize * self.target.faces() + face)?
    }

    pub fn set_image(&mut self, face: usize, level: u32, shape: Option<ImageShape>) {
        let index = level as usize * self.target.faces() + face;
        self.images.resize(self.images.len().max(index + 1), None);
        self.images[index] = shape;
    }

    /// The levels that a full set of mipmaps has, from the base level's `shape`.
    pub fn mipmap_chain(&self, shape: ImageShape) -> impl Iterator<Item = (u32, ImageShape)> + use<> {
        (self.parameters.base_level..=self.parameters.max_level)
            .zip(std::iter::successors(Some(shape), ImageShape::halved))
    }

    /// The base image, if the texture has all the images that its filter needs (GL 1.5 §3.8.10).
    pub fn complete_base(&self) -> Option<ImageShape> {
        let TextureParameters { base_level, max_level, min_filter, .. } = self.parameters;
        let base = self.image(0, base_level).filter(|base| !base.is_empty())?;
        let is_there = |(level, shape): (u32, ImageShape)| {
            (0..self.target.faces())
                .all(|face| self.image(face, level).is_some_and(|image| image.fits(&shape)))
        };
        let is_complete = match min_filter.uses_mipmaps() {
            true => base_level <= max_level && self.mipmap_chain(base).all(is_there),
            false => is_there((base_level, base)),
        };
        is_complete.then_some(base)
    }

    /// Gives every face the images that mipmap generation makes, if the base images allow it.
    pub fn add_mipmaps(&mut self) -> bool {
        let (level, faces) = (self.parameters.base_level, 0..self.target.faces());
        let is_on_every_face = |base: &ImageShape| {
            faces.clone().all(|face| self.image(face, level).is_some_and(|image| image.fits(base)))
        };
        let Some(base) = self.image(0, level).filter(|base| !base.is_empty() && is_on_every_face(base))
        else {
            return false;
        };
        for (level, shape) in self.mipmap_chain(base).skip(1) {
            faces.clone().for_each(|face| self.set_image(face, level, Some(shape)));
        }
        true
    }

    /// What the texture environment takes the texels for.
    pub fn sampled_format(&self, base: &ImageShape) -> BaseFormat {
        match (base.format.base, self.parameters.depth_mode) {
            (BaseFormat::Depth, DepthTextureMode::Luminance) => BaseFormat::Luminance,
            (BaseFormat::Depth, DepthTextureMode::Intensity) => BaseFormat::Intensity,
            (BaseFormat::Depth, DepthTextureMode::Alpha) => BaseFormat::Alpha,
            (format, _) => format,
        }
    }
}

impl ImageShape {
    /// Formats that we store alike count as the same, so `3` and `GL_RGB8` can share a texture.
    fn fits(&self, expected: &Self) -> bool {
        (self.size, self.format.base, self.border) == (expected.size, expected.format.base, expected.border)
    }
}
