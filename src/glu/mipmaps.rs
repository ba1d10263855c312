//! Makes the levels of a mipmap from one image (GLU 1.3 §4.2).

use std::ops::RangeInclusive;

use glam::UVec3;

use super::scale::{Enlarging, scaled};
use crate::model::command::{ImageAction, ImageCommand, ImageSource};
use crate::model::pixel::{ImageLayout, InternalFormat, Pixels};
use crate::model::state::ImageTarget;
use crate::{Context, Error, Image, PixelFormat, Result, SizedFormat, TextureTarget};

impl Context {
    /// Gives the bound texture `image` and all its smaller levels: `gluBuild2DMipmaps` and its like.
    ///
    /// Each side is first scaled to the nearest power of two, and the image is halved until it fits the driver.
    /// For a cube map, `image` has six layers.
    ///
    /// # Errors
    /// When the image is empty, the target has no mipmaps, or as [`Context::texture_image`].
    #[doc(alias = "gluBuild1DMipmaps", alias = "gluBuild2DMipmaps", alias = "gluBuild3DMipmaps")]
    pub fn build_mipmaps(
        &mut self,
        target: TextureTarget,
        format: impl Into<SizedFormat>,
        image: &Image,
    ) -> Result {
        self.load_mipmaps(target, format.into().for_texture()?, image, None)
    }

    /// Gives the bound texture only `levels`, which are made from `image` as the level `image_level`:
    /// `gluBuild2DMipmapLevels` and its like.
    ///
    /// # Errors
    /// When a side is not a power of two, halving the image does not give those levels, or as
    /// [`Context::build_mipmaps`].
    #[doc(
        alias = "gluBuild1DMipmapLevels",
        alias = "gluBuild2DMipmapLevels",
        alias = "gluBuild3DMipmapLevels"
    )]
    pub fn build_mipmap_levels(
        &mut self,
        target: TextureTarget,
        format: impl Into<SizedFormat>,
        image: &Image,
        image_level: u32,
        levels: RangeInclusive<u32>,
    ) -> Result {
        self.require_level(target, *levels.end())?;
        let signed = |level: u32| i32::try_from(level).unwrap_or(i32::MAX);
        let choice = (signed(image_level), signed(*levels.start())..=signed(*levels.end()));
        self.load_mipmaps(target, format.into().for_texture()?, image, Some(choice))
    }

    fn load_mipmaps(
        &mut self,
        target: TextureTarget,
        format: InternalFormat,
        image: &Image,
        choice: Option<LevelChoice>,
    ) -> Result {
        Error::value("a rectangle texture has no mipmaps").unless(target != TextureTarget::Rectangle)?;
        (0..target.faces()).try_for_each(|face| {
            let pixels = image.part(face, target.faces())?.pixels();
            require_texels(pixels.layout.format)?;
            // Scaling could hide a surplus dimension from the check that loading makes.
            let first = ImageTarget { target, face, level: 0, is_proxy: false };
            first.shape_within(pixels.layout.size, format, 0)?;
            let levels = Levels::new(&pixels.layout, self.max_texture_size(target), choice.clone())?;
            levels.build(pixels, target.dimensions(), |level, pixels| {
                self.load_mipmap_level(ImageTarget { level: level.cast_unsigned(), ..first }, format, pixels)
            })
        })
    }

    /// Loads one level as `glTexImage` does, so a display list records it.
    pub(crate) fn load_mipmap_level(
        &mut self,
        image: ImageTarget,
        format: InternalFormat,
        pixels: &Pixels,
    ) -> Result {
        let source = ImageSource::Memory(Pixels { layout: pixels.layout, bytes: (*pixels.bytes).into() });
        self.run_image(&ImageCommand {
            source,
            action: ImageAction::DefineTexture { image, format, border: 0 },
        })
    }
}

pub fn require_texels(format: PixelFormat) -> Result {
    Error::enumeration("a texture holds no stencil indices").unless(format != PixelFormat::StencilIndex)
}

/// The level that the image is, and the levels to load.
pub type LevelChoice = (i32, RangeInclusive<i32>);

/// Which levels of a mipmap to make.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Levels {
    /// The level that the image becomes, and that level's size.
    top: (i32, UVec3),
    wanted: RangeInclusive<i32>,
}

impl Levels {
    /// The chosen levels, or all levels if there is no choice.
    pub fn new(layout: &ImageLayout, max_side: u32, choice: Option<LevelChoice>) -> Result<Self> {
        layout.require_bounded()?;
        Error::value("the image is empty").unless(layout.size.min_element() > 0)?;
        match choice {
            Some((level, wanted)) => Self::some(layout.size, level, wanted).ok_or(Error::value(
                "a side is not a power of two, or halving the image does not give those levels",
            )),
            None => Ok(Self::all(layout.size, max_side)),
        }
    }

    /// All levels, from the powers of two that are nearest to `size`. Those are halved together until
    /// none exceeds `max_side`.
    fn all(size: UVec3, max_side: u32) -> Self {
        let nearest = size.map(nearest_power_of_two);
        let excess = nearest.max_element().ilog2().saturating_sub(max_side.ilog2());
        let size = halved(nearest, excess);
        Self { top: (0, size), wanted: 0..=size.max_element().ilog2().cast_signed() }
    }

    /// Some of them, where the image is `level`. `None` if the image cannot give those.
    fn some(size: UVec3, level: i32, wanted: RangeInclusive<i32>) -> Option<Self> {
        let last = level.saturating_add_unsigned(size.max_element().ilog2());
        let is_possible = level.max(0) <= *wanted.start() && !wanted.is_empty() && *wanted.end() <= last;
        (is_possible && size.to_array().iter().all(|side| side.is_power_of_two()))
            .then_some(Self { top: (level, size), wanted })
    }

    /// Hands each wanted level to `load`, largest first.
    pub fn build(
        self,
        image: Pixels,
        dimensions: usize,
        mut load: impl FnMut(i32, &Pixels) -> Result,
    ) -> Result {
        // The specification asks only for a box filter. These filters are those of other GLUs.
        let enlarging = if dimensions == 2 { Enlarging::ByArea } else { Enlarging::Smoothly };
        let (mut image, (top_level, mut size)) = (image, self.top);
        for level in top_level..=*self.wanted.end() {
            if image.layout.size != size {
                image = scaled(&image, size, enlarging)?;
            }
            if self.wanted.contains(&level) {
                load(level, &image)?;
            }
            size = halved(size, 1);
        }
        Ok(())
    }
}

/// A side that lies halfway goes up.
fn nearest_power_of_two(side: u32) -> u32 {
    let below = 1 << side.ilog2();
    if 2 * (side - below) >= below { 2 * below } else { below }
}

fn halved(size: UVec3, times: u32) -> UVec3 {
    (size >> times).max(UVec3::ONE)
}
