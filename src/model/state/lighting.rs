//! Lights, materials and the lighting model.

use glam::{Mat3, Mat4, Vec3, Vec4};

use super::Face;
use crate::base::gl_enum::GlEnum;
use crate::{Error, Result};

pub(crate) const LIGHTS: usize = Light::ALL.len();
/// The limit of both the spot exponent and the shininess.
pub(crate) const MAX_EXPONENT: f32 = 128.0;
const NO_SPOT: f32 = 180.0;

gl_enum! {
    /// One of the eight lights.
    pub enum Light {
        L0 = GL_LIGHT0,
        L1 = GL_LIGHT1,
        L2 = GL_LIGHT2,
        L3 = GL_LIGHT3,
        L4 = GL_LIGHT4,
        L5 = GL_LIGHT5,
        L6 = GL_LIGHT6,
        L7 = GL_LIGHT7,
    }

    /// Whether colours vary across a primitive.
    pub enum ShadeModel {
        Flat = GL_FLAT,
        Smooth = GL_SMOOTH,
    }

    /// One or two colours of a material.
    pub enum MaterialColor {
        Emission = GL_EMISSION,
        Ambient = GL_AMBIENT,
        Diffuse = GL_DIFFUSE,
        Specular = GL_SPECULAR,
        AmbientAndDiffuse = GL_AMBIENT_AND_DIFFUSE,
    }
}

impl Light {
    pub(crate) fn at(index: usize) -> Self {
        Self::ALL[index]
    }
}

/// A property of a light, with its new value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum LightProperty {
    /// The colour that reaches every surface, whichever way it faces.
    Ambient(Vec4),
    /// The colour that a surface scatters evenly.
    Diffuse(Vec4),
    /// The colour of highlights.
    Specular(Vec4),
    /// A point, or with w = 0 the direction towards a distant light. The modelview matrix of the
    /// moment places it.
    Position(Vec4),
    /// Where a spot light points. The modelview matrix of the moment turns it.
    SpotDirection(Vec3),
    /// How fast a spot fades from its axis: 0 to 128.
    SpotExponent(f32),
    /// Half the angle of a spot's cone in degrees: 0 to 90, or 180 for no spot.
    SpotCutoff(f32),
    /// The k₀ of the attenuation 1 / (k₀ + k₁·d + k₂·d²).
    ConstantAttenuation(f32),
    /// The k₁ of the attenuation.
    LinearAttenuation(f32),
    /// The k₂ of the attenuation.
    QuadraticAttenuation(f32),
}

/// A property of the lighting as a whole, with its new value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum LightModel {
    /// Light that comes from no source.
    Ambient(Vec4),
    /// Whether highlights depend on the direction from each vertex to the eye.
    LocalViewer(bool),
    /// Whether back faces are lit with the back material and reversed normals.
    TwoSide(bool),
    /// Whether highlights are added after texturing, so that a dark texture does not dim them.
    SeparateSpecular(bool),
}

/// A property of a material, with its new value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum MaterialProperty {
    /// One of the colours.
    Color(MaterialColor, Vec4),
    /// How tight highlights are: 0 to 128.
    Shininess(f32),
    /// The ambient, diffuse and specular index, for colour-index mode.
    ColorIndexes(Vec3),
}

/// All the properties of a light. Each is explained at [`LightProperty`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct LightSource {
    /// The colour that reaches every surface.
    pub ambient: Vec4,
    /// The colour that a surface scatters evenly.
    pub diffuse: Vec4,
    /// The colour of highlights.
    pub specular: Vec4,
    /// The position, in eye coordinates.
    pub position: Vec4,
    /// Where a spot light points, in eye coordinates.
    pub spot_direction: Vec3,
    /// How fast a spot fades from its axis.
    pub spot_exponent: f32,
    /// Half the angle of a spot's cone in degrees, or 180 for no spot.
    pub spot_cutoff: f32,
    /// The constant, linear and quadratic attenuation.
    pub attenuation: Vec3,
}

impl LightSource {
    fn new(color: Vec4) -> Self {
        Self {
            ambient: Vec4::W,
            diffuse: color,
            specular: color,
            position: Vec4::Z,
            spot_direction: Vec3::NEG_Z,
            spot_exponent: 0.0,
            spot_cutoff: NO_SPOT,
            attenuation: Vec3::X,
        }
    }

    pub(crate) fn is_local(&self) -> bool {
        self.position.w != 0.0
    }

    pub(crate) fn is_spot(&self) -> bool {
        self.spot_cutoff != NO_SPOT
    }

    /// The light's place if it is local, and else the unit vector towards it.
    pub(crate) fn place_or_direction(&self) -> Vec3 {
        let xyz = self.position.truncate();
        if self.is_local() { xyz / self.position.w } else { xyz.normalize_or_zero() }
    }

    pub(crate) fn spot_cosine(&self) -> f32 {
        self.spot_cutoff.to_radians().cos().max(0.0)
    }

    pub(crate) fn set(&mut self, property: LightProperty, modelview: &Mat4) -> Result {
        let attenuation =
            |factor: f32| Error::value("an attenuation is negative").unless(factor >= 0.0).map(|()| factor);
        match property {
            LightProperty::Ambient(color) => self.ambient = color,
            LightProperty::Diffuse(color) => self.diffuse = color,
            LightProperty::Specular(color) => self.specular = color,
            LightProperty::Position(position) => self.position = *modelview * position,
            LightProperty::SpotDirection(direction) => {
                self.spot_direction = Mat3::from_mat4(*modelview) * direction
            }
            LightProperty::SpotExponent(exponent) => {
                Error::value("the spot exponent is not from 0 to 128").unless(is_exponent(exponent))?;
                self.spot_exponent = exponent;
            }
            LightProperty::SpotCutoff(degrees) => {
                Error::value("the spot cutoff is neither from 0 to 90 nor 180")
                    .unless((0.0..=90.0).contains(&degrees) || degrees == NO_SPOT)?;
                self.spot_cutoff = degrees;
            }
            LightProperty::ConstantAttenuation(factor) => self.attenuation.x = attenuation(factor)?,
            LightProperty::LinearAttenuation(factor) => self.attenuation.y = attenuation(factor)?,
            LightProperty::QuadraticAttenuation(factor) => self.attenuation.z = attenuation(factor)?,
        }
        Ok(())
    }
}

fn is_exponent(value: f32) -> bool {
    (0.0..=MAX_EXPONENT).contains(&value)
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lighting {
    pub lights: [LightSource; LIGHTS],
    pub ambient: Vec4,
    pub has_local_viewer: bool,
    pub is_two_sided: bool,
    pub separates_specular: bool,
    pub color_material: (Face, MaterialColor),
    pub shade_model: ShadeModel,
}

impl Lighting {
    pub(crate) fn set_model(&mut self, property: LightModel) {
        match property {
            LightModel::Ambient(color) => self.ambient = color,
            LightModel::LocalViewer(is_on) => self.has_local_viewer = is_on,
            LightModel::SeparateSpecular(is_on) => self.separates_specular = is_on,
            LightModel::TwoSide(is_on) => self.is_two_sided = is_on,
        }
    }
}

impl Default for Lighting {
    fn default() -> Self {
        Self {
            lights: std::array::from_fn(|index| {
                LightSource::new(if index == 0 { Vec4::ONE } else { Vec4::W })
            }),
            ambient: Vec4::new(0.2, 0.2, 0.2, 1.0),
            has_local_viewer: false,
            is_two_sided: false,
            separates_specular: false,
            color_material: (Face::FrontAndBack, MaterialColor::AmbientAndDiffuse),
            shade_model: ShadeModel::Smooth,
        }
    }
}

bitflags::bitflags! {
    /// The bits are in the order of a material's entries in the shader's table.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub(crate) struct MaterialColors: u8 {
        const EMISSION = 1;
        const AMBIENT = 1 << 1;
        const DIFFUSE = 1 << 2;
        const SPECULAR = 1 << 3;
    }
}

impl MaterialColor {
    pub(crate) fn colors(self) -> MaterialColors {
        match self {
            Self::Emission => MaterialColors::EMISSION,
            Self::Ambient => MaterialColors::AMBIENT,
            Self::Diffuse => MaterialColors::DIFFUSE,
            Self::Specular => MaterialColors::SPECULAR,
            Self::AmbientAndDiffuse => MaterialColors::AMBIENT | MaterialColors::DIFFUSE,
        }
    }
}

/// All the properties of the front or the back material.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Material {
    /// The light that the surface gives off itself.
    pub emission: Vec4,
    /// The share of ambient light that it reflects.
    pub ambient: Vec4,
    /// The share of light that it scatters evenly. Its alpha is that of the lit colour.
    pub diffuse: Vec4,
    /// The share of light that it reflects as a highlight.
    pub specular: Vec4,
    /// How tight highlights are.
    pub shininess: f32,
    /// The ambient, diffuse and specular index, for colour-index mode.
    pub color_indexes: Vec3,
}

impl Material {
    pub(crate) fn set_colors(&mut self, which: MaterialColors, color: Vec4) {
        let slots = [&mut self.emission, &mut self.ambient, &mut self.diffuse, &mut self.specular];
        for (bit, slot) in slots.into_iter().enumerate() {
            if which.bits() >> bit & 1 == 1 {
                *slot = color;
            }
        }
    }

    pub(crate) fn set(&mut self, property: MaterialProperty) -> Result {
        match property {
            MaterialProperty::Color(which, color) => self.set_colors(which.colors(), color),
            MaterialProperty::ColorIndexes(indexes) => self.color_indexes = indexes,
            MaterialProperty::Shininess(exponent) => {
                Error::value("the shininess is not from 0 to 128").unless(is_exponent(exponent))?;
                self.shininess = exponent;
            }
        }
        Ok(())
    }
}

impl Default for Material {
    fn default() -> Self {
        Self {
            emission: Vec4::W,
            ambient: Vec4::new(0.2, 0.2, 0.2, 1.0),
            diffuse: Vec4::new(0.8, 0.8, 0.8, 1.0),
            specular: Vec4::W,
            shininess: 0.0,
            color_indexes: Vec3::new(0.0, 1.0, 1.0),
        }
    }
}
