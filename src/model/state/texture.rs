//! Texture objects: their parameters, and the shape of their images. The texels are the driver's.

use glam::UVec3;

use super::{DriverObject, Filter, TextureParameters, TextureProperty, TextureTarget};
use crate::model::pixel::InternalFormat;
use crate::{Error, Result};

gl_enum! {
    /// One side of a cube map.
    pub enum CubeFace {
        PositiveX = GL_TEXTURE_CUBE_MAP_POSITIVE_X,
        NegativeX = GL_TEXTURE_CUBE_MAP_NEGATIVE_X,
        PositiveY = GL_TEXTURE_CUBE_MAP_POSITIVE_Y,
        NegativeY = GL_TEXTURE_CUBE_MAP_NEGATIVE_Y,
        PositiveZ = GL_TEXTURE_CUBE_MAP_POSITIVE_Z,
        NegativeZ = GL_TEXTURE_CUBE_MAP_NEGATIVE_Z,
    }
}

/// Names one image of a texture: a mipmap level, and for a cube map also a face.
///
/// [`TextureTarget::level`] and [`CubeFace::level`] make one. A target or a face alone converts to its level 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TextureLevel {
    /// The kind of texture.
    pub target: TextureTarget,
    /// A cube map needs a face, and no other texture has one.
    pub face: Option<CubeFace>,
    /// Level 0 is the largest image.
    pub level: u32,
}

impl TextureLevel {
    pub(crate) fn image(self) -> Result<ImageTarget> {
        let Self { target, face, level } = self;
        Error::enumeration("the images of a cube map, and only those, are named by their face")
            .unless(face.is_some() == (target == TextureTarget::CubeMap))?;
        Ok(ImageTarget { target, face: face.map_or(0, |face| face as usize), level, is_proxy: false })
    }
}

impl From<TextureTarget> for TextureLevel {
    fn from(target: TextureTarget) -> Self {
        target.level(0)
    }
}

impl From<CubeFace> for TextureLevel {
    fn from(face: CubeFace) -> Self {
        face.level(0)
    }
}

impl CubeFace {
    /// This face's image of a mipmap level.
    pub const fn level(self, level: u32) -> TextureLevel {
        TextureLevel { target: TextureTarget::CubeMap, face: Some(self), level }
    }
}

impl TextureTarget {
    /// The image of a mipmap level. For a cube map, use [`CubeFace::level`].
    pub const fn level(self, level: u32) -> TextureLevel {
        TextureLevel { target: self, face: None, level }
    }

    pub(crate) fn dimensions(self) -> usize {
        [1, 2, 2, 3, 2][self as usize]
    }

    pub(crate) fn faces(self) -> usize {
        if self == Self::CubeMap { 6 } else { 1 }
    }
}

/// One image of a texture, as the calls that take images name it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ImageTarget {
    pub target: TextureTarget,
    /// The face of a cube map, and otherwise 0.
    pub face: usize,
    pub level: u32,
    /// A proxy only records whether the image would have been accepted.
    pub is_proxy: bool,
}

impl ImageTarget {
    /// The width of a border along each axis.
    pub fn margin(&self, border: u32) -> UVec3 {
        UVec3::from_array(std::array::from_fn(
            |axis| if axis < self.target.dimensions() { border } else { 0 },
        ))
    }

    /// The size with the border, which is how the program counts it.
    pub fn outer_size(&self, shape: &ImageShape) -> UVec3 {
        shape.size + 2 * self.margin(shape.border)
    }

    /// The shape of an image whose size with its border is `outer`, if the target can have such.
    pub fn shape_within(&self, outer: UVec3, format: InternalFormat, border: i32) -> Result<ImageShape> {
        let widest = u32::from(self.target != TextureTarget::Rectangle);
        let border = u32::try_from(border).ok().filter(|&border| border <= widest);
        let border = border.ok_or(Error::value("the texture cannot have a border of that width"))?;
        Error::value("the image is smaller than its border")
            .unless(outer.cmpge(2 * self.margin(border)).all())?;
        let size = outer - 2 * self.margin(border);
        Error::value("the image has more dimensions than its texture")
            .unless(size.to_array()[self.target.dimensions()..].iter().all(|&size| size == 1))?;
        Error::operation("a 3D texture cannot hold depths")
            .unless(!format.base.has_depth() || self.target != TextureTarget::Texture3D)?;
        Ok(ImageShape { size, format, border })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ImageShape {
    /// The size without the border.
    pub size: UVec3,
    pub format: InternalFormat,
    /// The width of the border, 0 or 1. Its texels are dropped, as current drivers do.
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

#[derive(Debug)]
pub(crate) struct TextureObject {
    pub driver_object: DriverObject,
    pub target: TextureTarget,
    pub parameters: TextureParameters,
    /// How many levels `glTexStorage` has given it. That cannot change afterwards.
    pub immutable_levels: Option<u32>,
    /// Each level's faces follow each other.
    images: Vec<Option<ImageShape>>,
}

impl TextureObject {
    pub fn new(target: TextureTarget, driver_object: DriverObject) -> Self {
        Self {
            driver_object,
            target,
            parameters: TextureParameters::new(target),
            immutable_levels: None,
            images: Vec::new(),
        }
    }

    pub fn image(&self, face: usize, level: u32) -> Option<ImageShape> {
        *self.images.get(level as usize * self.target.faces() + face)?
    }

    pub fn set_image(&mut self, face: usize, level: u32, shape: Option<ImageShape>) {
        let index = level as usize * self.target.faces() + face;
        self.images.resize(self.images.len().max(index + 1), None);
        self.images[index] = shape;
    }

    pub fn set(&mut self, property: TextureProperty) -> Result {
        self.parameters.set(Some(self.target), property)?;
        // Immutable storage also clamps the levels that are stored.
        match (property, self.levels()) {
            (TextureProperty::BaseLevel(_), [base, _]) => self.parameters.base_level = base,
            (TextureProperty::MaxLevel(_), [_, last]) => self.parameters.max_level = last,
            _ => {}
        }
        Ok(())
    }

    pub fn forget_images(&mut self) {
        self.images.clear();
    }

    /// The base level, and the last that may be used.
    pub fn levels(&self) -> [u32; 2] {
        let TextureParameters { base_level, max_level, .. } = self.parameters;
        let Some(last) = self.immutable_levels.map(|levels| levels - 1) else {
            return [base_level, max_level];
        };
        [base_level.min(last), max_level.clamp(base_level.min(last), last)]
    }

    /// The levels that a full set of mipmaps has, from the base level's `shape`.
    pub fn mipmap_chain(&self, shape: ImageShape) -> impl Iterator<Item = (u32, ImageShape)> + use<> {
        let [base, last] = self.levels();
        (base..=last).zip(std::iter::successors(Some(shape), ImageShape::halved))
    }

    fn has_on_every_face(&self, (level, shape): (u32, ImageShape)) -> bool {
        (0..self.target.faces()).all(|face| self.image(face, level).is_some_and(|image| image.fits(&shape)))
    }

    /// The base image, if it has texels and all faces agree on it.
    pub fn base_on_every_face(&self) -> Option<ImageShape> {
        let [level, _] = self.levels();
        self.image(0, level).filter(|&base| !base.is_empty() && self.has_on_every_face((level, base)))
    }

    /// The base image, if the texture has all the images that `min_filter` needs (GL 2.1 §3.8.10).
    pub fn complete_base(&self, min_filter: Filter) -> Option<ImageShape> {
        let [base_level, max_level] = self.levels();
        let has_mipmaps = |base: ImageShape| {
            base_level <= max_level
                && self.mipmap_chain(base).skip(1).all(|image| self.has_on_every_face(image))
        };
        self.base_on_every_face().filter(|&base| !min_filter.uses_mipmaps() || has_mipmaps(base))
    }

    /// Gives every face the images that mipmap generation makes, if the base images allow any. Returns
    /// the base level and the last.
    pub fn add_mipmaps(&mut self) -> Option<[u32; 2]> {
        let base = self
            .base_on_every_face()
            .filter(|base| base.format.can_be_averaged() && self.target != TextureTarget::Rectangle)?;
        let mut last = None;
        for (level, shape) in self.mipmap_chain(base).skip(1) {
            (0..self.target.faces()).for_each(|face| self.set_image(face, level, Some(shape)));
            last = Some(level);
        }
        Some([self.levels()[0], last?])
    }
}

impl ImageShape {
    /// Formats that we store alike count as the same, so `3` and `GL_RGB8` can share a texture.
    fn fits(&self, expected: &Self) -> bool {
        let compared_parts =
            |shape: &Self| (shape.size, shape.format.base, shape.format.storage, shape.border);
        compared_parts(self) == compared_parts(expected)
    }
}
