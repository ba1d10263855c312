//! How points, lines and polygons become fragments.

use glam::Vec3;

use crate::{Error, Result};

/// Wider points and lines are drawn at this size, in pixels.
pub(crate) const MAX_SIZE: f32 = 255.0;

gl_enum! {
    /// One side of a polygon, or both.
    pub enum Face {
        Front = GL_FRONT,
        Back = GL_BACK,
        FrontAndBack = GL_FRONT_AND_BACK,
    }

    /// The order in which a polygon's vertices appear on the screen.
    pub enum Winding {
        Clockwise = GL_CW,
        CounterClockwise = GL_CCW,
    }

    /// Which part of a polygon is drawn.
    pub enum PolygonMode {
        Point = GL_POINT,
        Line = GL_LINE,
        Fill = GL_FILL,
    }

    /// The corner of a point sprite at which its texture coordinates are 0.
    pub enum SpriteOrigin {
        UpperLeft = GL_UPPER_LEFT,
        LowerLeft = GL_LOWER_LEFT,
    }
}

impl Face {
    /// Whether it includes the front, and whether the back.
    pub(crate) fn sides(self) -> [bool; 2] {
        [self != Self::Back, self != Self::Front]
    }

    /// The members of a front-and-back pair that it includes.
    pub(crate) fn select<T>(self, pair: &mut [T; 2]) -> &mut [T] {
        match self {
            Self::Front => &mut pair[..1],
            Self::Back => &mut pair[1..],
            Self::FrontAndBack => pair,
        }
    }
}

/// A property of points, with its new value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum PointProperty {
    /// No point is drawn smaller. It must not be negative.
    MinSize(f32),
    /// No point is drawn larger. It must not be negative.
    MaxSize(f32),
    /// With multisampling, a smaller point fades instead of shrinking. It must not be negative.
    FadeThreshold(f32),
    /// (a, b, c): at a distance d from the eye, the size is divided by √(a + b·d + c·d²).
    Attenuation(Vec3),
    /// Where the texture coordinates of a point sprite start.
    SpriteOrigin(SpriteOrigin),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PointState {
    pub size: f32,
    pub min_size: f32,
    pub max_size: f32,
    pub fade_threshold: f32,
    pub attenuation: Vec3,
    pub sprite_origin: SpriteOrigin,
    /// A bit for each unit whose coordinates a sprite replaces by its own.
    pub replaced_coordinates: u8,
}

impl PointState {
    pub fn set(&mut self, property: PointProperty) -> Result {
        let checked =
            |size: f32| Error::value("a point's size is negative").unless(size >= 0.0).map(|()| size);
        match property {
            PointProperty::MinSize(size) => self.min_size = checked(size)?,
            PointProperty::MaxSize(size) => self.max_size = checked(size)?,
            PointProperty::FadeThreshold(size) => self.fade_threshold = checked(size)?,
            PointProperty::Attenuation(factors) => self.attenuation = factors,
            PointProperty::SpriteOrigin(origin) => self.sprite_origin = origin,
        }
        Ok(())
    }
}

impl Default for PointState {
    fn default() -> Self {
        Self {
            size: 1.0,
            min_size: 0.0,
            max_size: MAX_SIZE,
            fade_threshold: 1.0,
            attenuation: Vec3::X,
            sprite_origin: SpriteOrigin::UpperLeft,
            replaced_coordinates: 0,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct LineState {
    pub width: f32,
    /// How many fragments each bit of the pattern covers: 1 to 256.
    pub stipple_factor: i32,
    pub stipple_pattern: u16,
}

impl Default for LineState {
    fn default() -> Self {
        Self { width: 1.0, stipple_factor: 1, stipple_pattern: u16::MAX }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PolygonState {
    /// The modes of front and of back faces.
    pub modes: [PolygonMode; 2],
    pub culled: Face,
    pub front: Winding,
    /// The factor and the units.
    pub offset: [f32; 2],
}

impl Default for PolygonState {
    fn default() -> Self {
        Self {
            modes: [PolygonMode::Fill; 2],
            culled: Face::Back,
            front: Winding::CounterClockwise,
            offset: [0.0; 2],
        }
    }
}

/// The pattern's rows from the bottom up, each with its leftmost pixel in the lowest bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PolygonStipple(pub [u32; 32]);

impl Default for PolygonStipple {
    fn default() -> Self {
        Self([u32::MAX; 32])
    }
}
