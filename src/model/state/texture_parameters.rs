//! How a texture is sampled.

use glam::{IVec4, Vec4};

use super::{Comparison, TextureTarget};
use crate::{BaseFormat, Error, Result};

gl_enum! {
    /// How texels are combined. Only the first two can magnify.
    #[non_exhaustive]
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
    #[non_exhaustive]
    pub enum DepthTextureMode {
        Luminance = GL_LUMINANCE,
        Intensity = GL_INTENSITY,
        Alpha = GL_ALPHA,
        Red = GL_RED,
    }

    /// Whether a depth texture gives its depths, or how they compare with the r coordinate.
    pub enum CompareMode {
        None = GL_NONE,
        CompareRToTexture = GL_COMPARE_R_TO_TEXTURE,
    }

    /// What one component of a sampled colour is taken from.
    #[non_exhaustive]
    pub enum Swizzle {
        Red = GL_RED,
        Green = GL_GREEN,
        Blue = GL_BLUE,
        Alpha = GL_ALPHA,
        Zero = GL_ZERO,
        One = GL_ONE,
    }
}

impl Swizzle {
    pub(crate) const NONE: [Self; 4] = [Self::Red, Self::Green, Self::Blue, Self::Alpha];
}

impl Filter {
    pub(crate) fn uses_mipmaps(self) -> bool {
        !matches!(self, Self::Nearest | Self::Linear)
    }

    /// Whether it takes one texel from each image that it reads.
    pub(crate) fn is_nearest(self) -> bool {
        matches!(self, Self::Nearest | Self::NearestMipmapNearest | Self::NearestMipmapLinear)
    }
}

/// A property of a texture, with its new value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum TextureProperty {
    /// The filter for texels smaller than pixels. The initial one needs mipmaps.
    MinFilter(Filter),
    /// The filter for texels larger than pixels.
    MagFilter(Filter),
    /// The wrapping along the first coordinate.
    WrapS(Wrap),
    /// The wrapping along the second coordinate.
    WrapT(Wrap),
    /// The wrapping along the third coordinate.
    WrapR(Wrap),
    /// What [`Wrap::Clamp`] and [`Wrap::ClampToBorder`] find beyond the edge.
    BorderColor(Vec4),
    /// The priority is remembered, but has no effect.
    Priority(f32),
    /// The finest level of detail that is used.
    MinLod(f32),
    /// The coarsest level of detail that is used.
    MaxLod(f32),
    /// This is added to the level of detail.
    LodBias(f32),
    /// The largest image that is used.
    BaseLevel(u32),
    /// The smallest image that is used.
    MaxLevel(u32),
    /// Whether a change to the base image remakes the smaller ones.
    GenerateMipmap(bool),
    /// What a depth texture's values are used as.
    DepthMode(DepthTextureMode),
    /// Whether a depth texture is compared with the r coordinate.
    CompareMode(CompareMode),
    /// The comparison of [`CompareMode::CompareRToTexture`].
    CompareFunc(Comparison),
    /// How many times longer than wide a filter may be: at least 1. Not every driver heeds it.
    MaxAnisotropy(f32),
    /// Where the red, green, blue and alpha of a sampled colour are taken from.
    Swizzle([Swizzle; 4]),
    /// The border colour of an integer texture. For unsigned numbers, convert with `as_ivec4`.
    IntegerBorderColor(IVec4),
}

impl TextureProperty {
    /// Whether a sampler object has it too.
    fn is_of_samplers(self) -> bool {
        use TextureProperty::*;
        !matches!(
            self,
            Priority(_) | BaseLevel(_) | MaxLevel(_) | GenerateMipmap(_) | DepthMode(_) | Swizzle(_)
        )
    }
}

/// All properties of a texture or of a sampler object.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TextureParameters {
    /// See [`TextureProperty::MinFilter`].
    pub min_filter: Filter,
    /// See [`TextureProperty::MagFilter`].
    pub mag_filter: Filter,
    /// The wrapping along s, t and r.
    pub wrap: [Wrap; 3],
    /// See [`TextureProperty::BorderColor`]. It is not clamped, because float textures need that.
    pub border_color: Vec4,
    /// See [`TextureProperty::Priority`].
    pub priority: f32,
    /// See [`TextureProperty::MinLod`].
    pub min_lod: f32,
    /// See [`TextureProperty::MaxLod`].
    pub max_lod: f32,
    /// See [`TextureProperty::LodBias`].
    pub lod_bias: f32,
    /// See [`TextureProperty::BaseLevel`].
    pub base_level: u32,
    /// See [`TextureProperty::MaxLevel`].
    pub max_level: u32,
    /// See [`TextureProperty::GenerateMipmap`].
    pub generates_mipmaps: bool,
    /// See [`TextureProperty::DepthMode`].
    pub depth_mode: DepthTextureMode,
    /// See [`TextureProperty::CompareMode`].
    pub compare_mode: CompareMode,
    /// See [`TextureProperty::CompareFunc`].
    pub compare_func: Comparison,
    /// See [`TextureProperty::MaxAnisotropy`].
    pub max_anisotropy: f32,
    /// See [`TextureProperty::Swizzle`].
    pub swizzle: [Swizzle; 4],
}

impl TextureParameters {
    /// The value of [`TextureProperty::IntegerBorderColor`], which shares its bits with `border_color`.
    pub fn integer_border_color(&self) -> IVec4 {
        bytemuck::cast(self.border_color)
    }

    pub(crate) fn new(target: TextureTarget) -> Self {
        match target {
            TextureTarget::Rectangle => {
                Self { min_filter: Filter::Linear, wrap: [Wrap::ClampToEdge; 3], ..Self::default() }
            }
            _ => Self::default(),
        }
    }

    /// The parameters that apply when `sampler` overrides these.
    pub(crate) fn under(&self, sampler: &Self) -> Self {
        let Self { priority, base_level, max_level, generates_mipmaps, depth_mode, swizzle, .. } = *self;
        Self { priority, base_level, max_level, generates_mipmaps, depth_mode, swizzle, ..*sampler }
    }

    /// Whether `target` allows these parameters. A sampler object can make a rectangle texture incomplete.
    pub(crate) fn suit(&self, target: TextureTarget) -> bool {
        use TextureProperty::{MinFilter, WrapS, WrapT};
        let is_allowed = |property: TextureProperty| check_for_rectangle(property).is_ok();
        target != TextureTarget::Rectangle
            || [MinFilter(self.min_filter), WrapS(self.wrap[0]), WrapT(self.wrap[1])]
                .into_iter()
                .all(is_allowed)
    }

    /// The format that the texture environment sees in an image stored as `stored`.
    pub(crate) fn sampled_format(&self, stored: BaseFormat) -> BaseFormat {
        match self.depth_mode {
            _ if !stored.has_depth() => stored,
            DepthTextureMode::Luminance => BaseFormat::Luminance,
            DepthTextureMode::Intensity => BaseFormat::Intensity,
            DepthTextureMode::Alpha => BaseFormat::Alpha,
            DepthTextureMode::Red => BaseFormat::Red,
        }
    }

    /// The swizzle from the channels that the driver stores to the colour that sampling gives.
    pub(crate) fn full_swizzle(&self, stored: BaseFormat) -> [Swizzle; 4] {
        use Swizzle::*;
        let texel = match self.sampled_format(stored) {
            BaseFormat::Alpha => [Zero, Zero, Zero, if stored.has_depth() { Red } else { Alpha }],
            BaseFormat::Luminance => [Red, Red, Red, One],
            BaseFormat::LuminanceAlpha => [Red, Red, Red, Alpha],
            BaseFormat::Intensity => [Red; 4],
            BaseFormat::Red => [Red, Zero, Zero, One],
            _ => Swizzle::NONE,
        };
        self.swizzle.map(|source| texel.get(source as usize).copied().unwrap_or(source))
    }

    /// Sets a property. `target` is `None` for a sampler object.
    pub(crate) fn set(&mut self, target: Option<TextureTarget>, property: TextureProperty) -> Result {
        match target {
            None => {
                Error::enumeration("only a texture has that property").unless(property.is_of_samplers())?
            }
            Some(TextureTarget::Rectangle) => check_for_rectangle(property)?,
            Some(_) => {}
        }
        match property {
            TextureProperty::MinFilter(filter) => self.min_filter = filter,
            TextureProperty::MagFilter(filter) => {
                Error::enumeration("magnification cannot use mipmaps").unless(!filter.uses_mipmaps())?;
                self.mag_filter = filter;
            }
            TextureProperty::WrapS(wrap) => self.wrap[0] = wrap,
            TextureProperty::WrapT(wrap) => self.wrap[1] = wrap,
            TextureProperty::WrapR(wrap) => self.wrap[2] = wrap,
            TextureProperty::BorderColor(color) => self.border_color = color,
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
            TextureProperty::MaxAnisotropy(ratio) => {
                Error::value("the anisotropy is less than 1").unless(ratio >= 1.0)?;
                self.max_anisotropy = ratio;
            }
            TextureProperty::Swizzle(sources) => self.swizzle = sources,
            // Drivers also keep the integers as the bits of the floats.
            TextureProperty::IntegerBorderColor(color) => self.border_color = bytemuck::cast(color),
        }
        Ok(())
    }
}

fn check_for_rectangle(property: TextureProperty) -> Result {
    use TextureProperty::*;
    match property {
        MinFilter(filter) => Error::enumeration("a rectangle has no mipmaps").unless(!filter.uses_mipmaps()),
        BaseLevel(level) => Error::value("a rectangle has only level 0").unless(level == 0),
        WrapS(wrap) | WrapT(wrap) | WrapR(wrap) => Error::enumeration("a rectangle cannot repeat")
            .unless(!matches!(wrap, Wrap::Repeat | Wrap::MirroredRepeat)),
        _ => Ok(()),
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
            max_anisotropy: 1.0,
            swizzle: Swizzle::NONE,
        }
    }
}
