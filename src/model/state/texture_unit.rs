//! Texture units: how coordinates are generated, and how texels meet colours.

use glam::{Mat4, Vec4};

use super::{TEXTURE_UNITS, TextureTarget};
use crate::base::gl_enum::GlEnum;
use crate::{Error, Result};

gl_enum! {
    /// How a texel meets the colour so far.
    #[non_exhaustive]
    pub enum TextureFunction {
        Modulate = GL_MODULATE,
        Replace = GL_REPLACE,
        Decal = GL_DECAL,
        Blend = GL_BLEND,
        Add = GL_ADD,
        Combine = GL_COMBINE,
    }

    /// What [`TextureFunction::Combine`] computes from its arguments.
    #[non_exhaustive]
    pub enum CombineFunction {
        Replace = GL_REPLACE,
        Modulate = GL_MODULATE,
        Add = GL_ADD,
        AddSigned = GL_ADD_SIGNED,
        Interpolate = GL_INTERPOLATE,
        Subtract = GL_SUBTRACT,
        Dot3Rgb = GL_DOT3_RGB,
        Dot3Rgba = GL_DOT3_RGBA,
    }

    /// Where an argument of a [`CombineFunction`] comes from.
    #[non_exhaustive]
    pub enum CombineSource {
        Texture0 = GL_TEXTURE0,
        Texture1 = GL_TEXTURE1,
        Texture2 = GL_TEXTURE2,
        Texture3 = GL_TEXTURE3,
        Texture4 = GL_TEXTURE4,
        Texture5 = GL_TEXTURE5,
        Texture6 = GL_TEXTURE6,
        Texture7 = GL_TEXTURE7,
        Texture = GL_TEXTURE,
        Constant = GL_CONSTANT,
        PrimaryColor = GL_PRIMARY_COLOR,
        Previous = GL_PREVIOUS,
    }

    /// Which part of its source an argument takes.
    pub enum CombineOperand {
        SrcColor = GL_SRC_COLOR,
        OneMinusSrcColor = GL_ONE_MINUS_SRC_COLOR,
        SrcAlpha = GL_SRC_ALPHA,
        OneMinusSrcAlpha = GL_ONE_MINUS_SRC_ALPHA,
    }

    /// One of the four texture coordinates.
    pub enum Coordinate {
        S = GL_S,
        T = GL_T,
        R = GL_R,
        Q = GL_Q,
    }

    /// How a texture coordinate is computed from the vertex.
    #[non_exhaustive]
    pub enum TexGenMode {
        ObjectLinear = GL_OBJECT_LINEAR,
        EyeLinear = GL_EYE_LINEAR,
        SphereMap = GL_SPHERE_MAP,
        ReflectionMap = GL_REFLECTION_MAP,
        NormalMap = GL_NORMAL_MAP,
    }
}

/// The half of a colour that a combiner makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Combined {
    /// Red, green and blue.
    Rgb,
    /// Alpha.
    Alpha,
}

/// A property of a unit's texture environment, with its new value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum EnvironmentProperty {
    /// How a texel meets the colour so far.
    Function(TextureFunction),
    /// The colour of [`TextureFunction::Blend`] and [`CombineSource::Constant`].
    Color(Vec4),
    /// What a combiner computes.
    Combine(Combined, CombineFunction),
    /// Where a combiner's argument 0, 1 or 2 comes from.
    Source(Combined, usize, CombineSource),
    /// Which part of its source a combiner's argument 0, 1 or 2 takes.
    Operand(Combined, usize, CombineOperand),
    /// What a combiner's result is multiplied by: 1, 2 or 4.
    Scale(Combined, f32),
    /// This is added to the level of detail of the unit's texture.
    LodBias(f32),
    /// Whether the coordinates of a point sprite replace those of its vertex.
    CoordReplace(bool),
}

/// A property of a generated texture coordinate, with its new value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum TexGenProperty {
    /// How it is computed.
    Mode(TexGenMode),
    /// The plane of [`TexGenMode::ObjectLinear`].
    ObjectPlane(Vec4),
    /// The plane of [`TexGenMode::EyeLinear`]. The current modelview matrix places it.
    EyePlane(Vec4),
}

/// How [`TextureFunction::Combine`] makes one half of a colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Combiner {
    /// What it computes.
    pub function: CombineFunction,
    /// Where each argument comes from, and which part of that it takes.
    pub arguments: [(CombineSource, CombineOperand); 3],
    /// The result is multiplied by this: 1, 2 or 4.
    pub scale: u8,
}

/// A unit's texture environment: how its texels meet the colour so far.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Environment {
    /// See [`EnvironmentProperty::Function`].
    pub function: TextureFunction,
    /// See [`EnvironmentProperty::Color`].
    pub color: Vec4,
    /// The combiner for red, green and blue, and the one for alpha.
    pub combiners: [Combiner; 2],
    /// See [`EnvironmentProperty::LodBias`].
    pub lod_bias: f32,
}

impl Environment {
    pub(crate) fn set(&mut self, property: EnvironmentProperty) -> Result {
        const NO_SUCH_ARGUMENT: Error = Error::enumeration("a combiner has three arguments");
        const NOT_FOR_ALPHA: Error = Error::enumeration("that needs a colour, and cannot make an alpha");
        match property {
            EnvironmentProperty::Function(function) => self.function = function,
            EnvironmentProperty::Color(color) => self.color = color.clamp(Vec4::ZERO, Vec4::ONE),
            EnvironmentProperty::Combine(half, function) => {
                NOT_FOR_ALPHA.unless(
                    half == Combined::Rgb
                        || !matches!(function, CombineFunction::Dot3Rgb | CombineFunction::Dot3Rgba),
                )?;
                self.combiners[half as usize].function = function;
            }
            EnvironmentProperty::Source(half, index, source) => {
                self.combiners[half as usize].arguments.get_mut(index).ok_or(NO_SUCH_ARGUMENT)?.0 = source;
            }
            EnvironmentProperty::Operand(half, index, operand) => {
                NOT_FOR_ALPHA.unless(
                    half == Combined::Rgb
                        || matches!(operand, CombineOperand::SrcAlpha | CombineOperand::OneMinusSrcAlpha),
                )?;
                self.combiners[half as usize].arguments.get_mut(index).ok_or(NO_SUCH_ARGUMENT)?.1 = operand;
            }
            EnvironmentProperty::Scale(half, scale) => {
                Error::value("the scale is not 1, 2 or 4").unless([1.0, 2.0, 4.0].contains(&scale))?;
                self.combiners[half as usize].scale = scale as u8;
            }
            EnvironmentProperty::LodBias(bias) => self.lod_bias = bias,
            // The state of points holds this property, because `GL_POINT_BIT` saves it.
            EnvironmentProperty::CoordReplace(_) => {}
        }
        Ok(())
    }
}

impl Default for Environment {
    fn default() -> Self {
        let combiner = |operand: CombineOperand| Combiner {
            function: CombineFunction::Modulate,
            arguments: [
                (CombineSource::Texture, operand),
                (CombineSource::Previous, operand),
                (CombineSource::Constant, CombineOperand::SrcAlpha),
            ],
            scale: 1,
        };
        let combiners = [CombineOperand::SrcColor, CombineOperand::SrcAlpha].map(combiner);
        Self { function: TextureFunction::Modulate, color: Vec4::ZERO, combiners, lod_bias: 0.0 }
    }
}

/// How one texture coordinate is generated.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TexGen {
    /// How the coordinate is computed.
    pub mode: TexGenMode,
    /// The plane of [`TexGenMode::ObjectLinear`].
    pub object_plane: Vec4,
    /// The plane of [`TexGenMode::EyeLinear`], in eye coordinates.
    pub eye_plane: Vec4,
}

/// `plane`, given in object coordinates, in eye coordinates.
pub(crate) fn plane_in_eye_space(plane: Vec4, modelview: &Mat4) -> Vec4 {
    modelview.try_inverse().map_or(plane, |inverse| inverse.transpose() * plane)
}

/// What `glEnable` switches in each unit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct UnitSwitches {
    pub targets: [bool; TextureTarget::ALL.len()],
    pub generated: [bool; 4],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TextureUnit {
    pub enabled: UnitSwitches,
    pub environment: Environment,
    pub generators: [TexGen; 4],
}

impl TextureUnit {
    pub fn set_tex_gen(
        &mut self,
        coordinate: Coordinate,
        property: TexGenProperty,
        modelview: &Mat4,
    ) -> Result {
        let generator = &mut self.generators[coordinate as usize];
        match property {
            TexGenProperty::Mode(mode) => {
                let coordinates = [4, 4, 2, 3, 3][mode as usize];
                Error::enumeration("the mode does not generate that coordinate")
                    .unless((coordinate as usize) < coordinates)?;
                generator.mode = mode;
            }
            TexGenProperty::ObjectPlane(plane) => generator.object_plane = plane,
            TexGenProperty::EyePlane(plane) => generator.eye_plane = plane_in_eye_space(plane, modelview),
        }
        Ok(())
    }

    /// The mode of each coordinate that is generated.
    pub fn generated_modes(&self) -> [Option<TexGenMode>; 4] {
        std::array::from_fn(|index| self.enabled.generated[index].then_some(self.generators[index].mode))
    }
}

impl Default for TextureUnit {
    fn default() -> Self {
        let generator =
            |plane: Vec4| TexGen { mode: TexGenMode::EyeLinear, object_plane: plane, eye_plane: plane };
        Self {
            enabled: UnitSwitches::default(),
            environment: Environment::default(),
            generators: [Vec4::X, Vec4::Y, Vec4::ZERO, Vec4::ZERO].map(generator),
        }
    }
}

/// Checks the unit of a call that names a set of texture coordinates.
pub(crate) fn checked_unit(unit: usize) -> Result<usize> {
    Error::enumeration("there are eight sets of texture coordinates")
        .unless(unit < TEXTURE_UNITS)
        .map(|()| unit)
}
