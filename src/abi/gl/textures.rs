//! Texture objects, and the units' environments and generated coordinates.

use super::objects::{give_names, names};
use super::value::Value;
use crate::Texture;
use crate::abi::prelude::*;
use crate::context::images::ImageObject;
use crate::model::command::TextureSetting;
use crate::model::state::*;

entry_points! {
    compiled glActiveTexture[ARB](unit: GLenum) => |gl| gl.active_image_unit(unit.wrapping_sub(GL_TEXTURE0) as usize);
    immediate glGenTextures[EXT](n: GLsizei, textures: Out<GLuint>) => |gl| generate(gl, ImageObject::Texture, n, &textures);
    immediate glDeleteTextures[EXT](n: GLsizei, textures: In<GLuint>) => |gl| names(n, textures)?.for_each(|name| gl.delete_texture(Texture(name)));
    immediate glIsTexture[EXT](texture: GLuint) -> GLboolean => |gl| GLboolean::from(gl.has_texture_object(texture));
    compiled glBindTexture[EXT](target: GLenum, texture: GLuint) => |gl| gl.bind_texture(typed(target)?, Some(Texture(texture)));
    compiled glPrioritizeTextures[EXT](n: GLsizei, textures: In<GLuint>, priorities: In<GLfloat>) => |gl| {
        let len = item_count(n)? as usize;
        let mut pairs = textures.to_vec(len)?.into_iter().zip(priorities.to_vec(len)?);
        pairs.try_for_each(|(name, priority)| gl.set_for_textures(TextureSetting::Priority(name, priority)))
    };
    // Every texture is resident, and in that case the specification leaves the array untouched.
    immediate glAreTexturesResident[EXT](n: GLsizei, textures: In<GLuint>, _residences: Out<GLboolean>) -> GLboolean => |gl| {
        let are_textures = textures.to_vec(item_count(n)? as usize)?.into_iter().all(|name| gl.is_image_name(ImageObject::Texture, name));
        Error::value("a name is not a texture's").unless(are_textures).map(|()| GLboolean::from(true))
    };

    compiled glTexEnv{i f}(target: GLenum, name: GLenum, value: T) => |gl| gl.texture_environment(environment_property(target, name, Scalar(value))?);
    compiled glTexEnv{[i f] v}(target: GLenum, name: GLenum, values: In<T>) => |gl| gl.texture_environment(environment_property(target, name, values)?);
    immediate glGetTexEnv{[i f] v}(target: GLenum, name: GLenum, results: Out<T>)
        => |gl| environment_value(gl, target, name)?.write_to(&results);

    compiled glTexGen{i f d}(coord: GLenum, name: GLenum, value: T) => |gl| gl.tex_gen(typed(coord)?, generation_property(name, Scalar(value))?);
    compiled glTexGen{[i f d] v}(coord: GLenum, name: GLenum, values: In<T>) => |gl| gl.tex_gen(typed(coord)?, generation_property(name, values)?);
    immediate glGetTexGen{[i f d] v}(coord: GLenum, name: GLenum, results: Out<T>) => |gl| {
        // A unit without coordinates is reported before a bad constant.
        gl.state().matrices.coordinate_unit()?;
        generation_value(&gl.tex_gen_state(typed(coord)?)?, name)?.write_to(&results)
    };
}

/// `glGenTextures` and its like.
pub fn generate(gl: &mut Context, kind: ImageObject, n: GLsizei, results: &Out<GLuint>) -> Argument<()> {
    give_names(n, results, |n| gl.reserve_image_names(kind, n).ok())
}

/// Converts the constant that names a set of texture coordinates.
#[inline]
pub fn texture_unit(unit: GLenum) -> Argument<usize> {
    checked_unit(unit.wrapping_sub(GL_TEXTURE0) as usize).map_err(BadArgument)
}

/// The half and the argument that `GL_SOURCE0_RGB`, `GL_OPERAND2_ALPHA` and their like stand for.
fn argument_of(name: GLenum) -> (Combined, usize) {
    let offset = name - GL_SOURCE0_RGB;
    (
        if offset & (GL_SOURCE0_ALPHA - GL_SOURCE0_RGB) == 0 { Combined::Rgb } else { Combined::Alpha },
        offset as usize % 4,
    )
}

fn environment_property(
    target: GLenum,
    name: GLenum,
    values: impl Parameters,
) -> Argument<EnvironmentProperty> {
    Ok(match (target, name) {
        (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => EnvironmentProperty::LodBias(values.float()?),
        (GL_POINT_SPRITE, GL_COORD_REPLACE) => EnvironmentProperty::CoordReplace(match values.integer()? {
            flag @ (0 | 1) => flag == 1,
            _ => return Err(BadArgument(Error::value("the value is neither true nor false"))),
        }),
        // EXT_texture has a value of its own for this mode.
        (GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE) if values.integer()?.cast_unsigned() == GL_REPLACE_EXT => {
            EnvironmentProperty::Function(TextureFunction::Replace)
        }
        (GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE) => EnvironmentProperty::Function(values.typed()?),
        (GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR) => EnvironmentProperty::Color(values.color()?),
        (GL_TEXTURE_ENV, GL_COMBINE_RGB) => EnvironmentProperty::Combine(Combined::Rgb, values.typed()?),
        (GL_TEXTURE_ENV, GL_COMBINE_ALPHA) => EnvironmentProperty::Combine(Combined::Alpha, values.typed()?),
        (GL_TEXTURE_ENV, GL_RGB_SCALE) => EnvironmentProperty::Scale(Combined::Rgb, values.float()?),
        (GL_TEXTURE_ENV, GL_ALPHA_SCALE) => EnvironmentProperty::Scale(Combined::Alpha, values.float()?),
        (GL_TEXTURE_ENV, GL_SOURCE0_RGB..=GL_SOURCE2_RGB | GL_SOURCE0_ALPHA..=GL_SOURCE2_ALPHA) => {
            EnvironmentProperty::Source(argument_of(name).0, argument_of(name).1, values.typed()?)
        }
        (GL_TEXTURE_ENV, GL_OPERAND0_RGB..=GL_OPERAND2_RGB | GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA) => {
            EnvironmentProperty::Operand(argument_of(name).0, argument_of(name).1, values.typed()?)
        }
        _ => return Err(UNKNOWN_PROPERTY),
    })
}

fn environment_value(gl: &Context, target: GLenum, name: GLenum) -> Argument<Value> {
    let environment = gl.texture_environment_state();
    let [rgb, alpha] = environment.combiners;
    let argument = || environment.combiners[argument_of(name).0 as usize].arguments[argument_of(name).1];
    Ok(match (target, name) {
        (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => environment.lod_bias.into(),
        (GL_POINT_SPRITE, GL_COORD_REPLACE) => gl.is_coord_replaced().map_err(BadArgument)?.into(),
        (GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE) => Value::of(environment.function),
        (GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR) => Value::color(environment.color),
        (GL_TEXTURE_ENV, GL_COMBINE_RGB) => Value::of(rgb.function),
        (GL_TEXTURE_ENV, GL_COMBINE_ALPHA) => Value::of(alpha.function),
        (GL_TEXTURE_ENV, GL_RGB_SCALE) => [rgb.scale].into(),
        (GL_TEXTURE_ENV, GL_ALPHA_SCALE) => [alpha.scale].into(),
        (GL_TEXTURE_ENV, GL_SOURCE0_RGB..=GL_SOURCE2_RGB | GL_SOURCE0_ALPHA..=GL_SOURCE2_ALPHA) => {
            Value::of(argument().0)
        }
        (GL_TEXTURE_ENV, GL_OPERAND0_RGB..=GL_OPERAND2_RGB | GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA) => {
            Value::of(argument().1)
        }
        _ => return Err(UNKNOWN_PROPERTY),
    })
}

fn generation_property(name: GLenum, values: impl Parameters) -> Argument<TexGenProperty> {
    Ok(match name {
        GL_TEXTURE_GEN_MODE => TexGenProperty::Mode(values.typed()?),
        GL_OBJECT_PLANE => TexGenProperty::ObjectPlane(values.vector()?),
        GL_EYE_PLANE => TexGenProperty::EyePlane(values.vector()?),
        _ => return Err(UNKNOWN_PROPERTY),
    })
}

fn generation_value(generator: &TexGen, name: GLenum) -> Argument<Value> {
    Ok(match name {
        GL_TEXTURE_GEN_MODE => Value::of(generator.mode),
        GL_OBJECT_PLANE => generator.object_plane.to_array().into(),
        GL_EYE_PLANE => generator.eye_plane.to_array().into(),
        _ => return Err(UNKNOWN_PROPERTY),
    })
}
