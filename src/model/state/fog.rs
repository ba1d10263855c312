//! Fog.

use glam::Vec4;

use crate::{Error, Result};

gl_enum! {
    /// How fog thickens with distance.
    #[non_exhaustive]
    pub enum FogMode {
        Linear = GL_LINEAR,
        Exp = GL_EXP,
        Exp2 = GL_EXP2,
    }

    /// Where the distance for fog comes from.
    pub enum FogSource {
        FragmentDepth = GL_FRAGMENT_DEPTH,
        FogCoord = GL_FOG_COORD,
    }
}

/// A property of the fog, with its new value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum FogProperty {
    /// How the fog thickens.
    Mode(FogMode),
    /// The density of the exponential modes. It must not be negative.
    Density(f32),
    /// Where linear fog begins.
    Start(f32),
    /// Where linear fog hides everything.
    End(f32),
    /// What distant things fade to.
    Color(Vec4),
    /// The index that distant things fade to, in colour-index mode.
    Index(f32),
    /// Where the distance comes from.
    Source(FogSource),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Fog {
    pub mode: FogMode,
    pub density: f32,
    pub start: f32,
    pub end: f32,
    pub color: Vec4,
    pub index: f32,
    pub source: FogSource,
}

impl Fog {
    /// `gl_Fog.scale` of GLSL. It is infinite if the fog ends where it starts.
    pub fn scale(&self) -> f32 {
        (self.end - self.start).recip()
    }

    pub fn set(&mut self, property: FogProperty) -> Result {
        match property {
            FogProperty::Mode(mode) => self.mode = mode,
            FogProperty::Density(density) => {
                Error::value("the fog's density is negative").unless(density >= 0.0)?;
                self.density = density;
            }
            FogProperty::Start(distance) => self.start = distance,
            FogProperty::End(distance) => self.end = distance,
            FogProperty::Color(color) => self.color = color.clamp(Vec4::ZERO, Vec4::ONE),
            FogProperty::Index(index) => self.index = index,
            FogProperty::Source(source) => self.source = source,
        }
        Ok(())
    }
}

impl Default for Fog {
    fn default() -> Self {
        Self {
            mode: FogMode::Exp,
            density: 1.0,
            start: 0.0,
            end: 1.0,
            color: Vec4::ZERO,
            index: 0.0,
            source: FogSource::FragmentDepth,
        }
    }
}
