//! The parameters of textures, and the sampler objects that can take their place.

use bytemuck::{Pod, cast};
use glam::IVec4;

use super::objects::names;
use super::textures::generate;
use super::value::{FromState, Value};
use crate::Sampler;
use crate::abi::prelude::*;
use crate::context::images::ImageObject;
use crate::model::command::TextureSetting;
use crate::model::state::*;

entry_points! {
    compiled glTexParameter{i f}(target: GLenum, name: GLenum, value: T) => |gl| gl.set_for_textures(setting(gl, typed(target)?, name, Scalar(value))?);
    compiled glTexParameter{[i f] v}(target: GLenum, name: GLenum, values: In<T>) => |gl| gl.set_for_textures(setting(gl, typed(target)?, name, values)?);
    compiled glTexParameterIivEXT(target: GLenum, name: GLenum, values: In<GLint>) => |gl| gl.set_for_textures(integer_setting(gl, typed(target)?, name, values)?);
    compiled glTexParameterIuivEXT(target: GLenum, name: GLenum, values: In<GLuint>) => |gl| gl.set_for_textures(integer_setting(gl, typed(target)?, name, values)?);
    immediate glGetTexParameter{[i f] v}(target: GLenum, name: GLenum, results: Out<T>) => |gl| texture_value(gl, typed(target)?, name)?.write_to(&results);
    immediate glGetTexParameterIivEXT(target: GLenum, name: GLenum, results: Out<GLint>) => |gl| write_texture_integers(gl, typed(target)?, name, &results);
    immediate glGetTexParameterIuivEXT(target: GLenum, name: GLenum, results: Out<GLuint>) => |gl| write_texture_integers(gl, typed(target)?, name, &results);

    immediate glGenSamplers(n: GLsizei, samplers: Out<GLuint>) => |gl| generate(gl, ImageObject::Sampler, n, &samplers);
    immediate glDeleteSamplers(n: GLsizei, samplers: In<GLuint>) => |gl| names(n, samplers)?.for_each(|name| gl.delete_sampler(Sampler(name)));
    immediate glIsSampler(sampler: GLuint) -> GLboolean => |gl| GLboolean::from(gl.is_sampler(Sampler(sampler)));
    compiled glBindSampler(unit: GLuint, sampler: GLuint) => |gl| gl.bind_sampler(unit as usize, Some(Sampler(sampler)));
    compiled glSamplerParameter{i f}(sampler: GLuint, name: GLenum, value: T)
        => |gl| gl.sampler_parameter(Sampler(sampler), sampler_property(gl, name, Scalar(value))?);
    compiled glSamplerParameter{[i f] v}(sampler: GLuint, name: GLenum, values: In<T>)
        => |gl| gl.sampler_parameter(Sampler(sampler), sampler_property(gl, name, values)?);
    compiled glSamplerParameterI{[i ui] v}(sampler: GLuint, name: GLenum, values: In<T>) => |gl| {
        let property = integer_border(name, values).unwrap_or_else(|| sampler_property(gl, name, values))?;
        gl.sampler_parameter(Sampler(sampler), property)
    };
    immediate glGetSamplerParameter{[i f] v}(sampler: GLuint, name: GLenum, results: Out<T>)
        => |gl| sampler_value(gl, &gl.sampler_parameters(Sampler(sampler))?, name)?.write_to(&results);
    immediate glGetSamplerParameterI{[i ui] v}(sampler: GLuint, name: GLenum, results: Out<T>) => |gl| {
        let parameters = gl.sampler_parameters(Sampler(sampler))?;
        write_integers(sampler_value(gl, &parameters, name)?, &parameters, name, &results)
    };
}

fn has_anisotropy(gl: &Context) -> bool {
    gl.device().limits().max_anisotropy.is_some()
}

fn setting(
    gl: &Context,
    target: TextureTarget,
    name: GLenum,
    values: impl Parameters,
) -> Argument<TextureSetting> {
    let mut sources = [None; 4];
    match name {
        GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => {
            sources[(name - GL_TEXTURE_SWIZZLE_R) as usize] = Some(values.typed()?)
        }
        GL_TEXTURE_SWIZZLE_RGBA => {
            for (source, value) in sources.iter_mut().zip(values.array::<4>()?) {
                *source = Some(Scalar(value).typed()?);
            }
        }
        _ => return Ok(TextureSetting::Parameter(target, texture_property(gl, name, values)?)),
    }
    Ok(TextureSetting::Swizzle(target, sources))
}

fn integer_setting<T: Number + Pod>(
    gl: &Context,
    target: TextureTarget,
    name: GLenum,
    values: In<T>,
) -> Argument<TextureSetting> {
    match integer_border(name, values) {
        Some(border) => Ok(TextureSetting::Parameter(target, border?)),
        None => setting(gl, target, name, values),
    }
}

fn integer_border<T: Number + Pod>(name: GLenum, values: In<T>) -> Option<Argument<TextureProperty>> {
    let border =
        |integers: [T; 4]| TextureProperty::IntegerBorderColor(IVec4::from_array(integers.map(cast)));
    (name == GL_TEXTURE_BORDER_COLOR).then(|| values.array().map(border))
}

fn texture_property(gl: &Context, name: GLenum, values: impl Parameters) -> Argument<TextureProperty> {
    Ok(match name {
        GL_TEXTURE_PRIORITY => TextureProperty::Priority(values.float()?),
        GL_TEXTURE_BASE_LEVEL => TextureProperty::BaseLevel(count(values.integer()?)?),
        GL_TEXTURE_MAX_LEVEL => TextureProperty::MaxLevel(count(values.integer()?)?),
        GL_GENERATE_MIPMAP => TextureProperty::GenerateMipmap(values.switch()?),
        GL_DEPTH_TEXTURE_MODE => TextureProperty::DepthMode(values.typed()?),
        _ => sampler_property(gl, name, values)?,
    })
}

fn sampler_property(gl: &Context, name: GLenum, values: impl Parameters) -> Argument<TextureProperty> {
    Ok(match name {
        GL_TEXTURE_MIN_FILTER => TextureProperty::MinFilter(values.typed()?),
        GL_TEXTURE_MAG_FILTER => TextureProperty::MagFilter(values.typed()?),
        GL_TEXTURE_WRAP_S => TextureProperty::WrapS(values.typed()?),
        GL_TEXTURE_WRAP_T => TextureProperty::WrapT(values.typed()?),
        GL_TEXTURE_WRAP_R => TextureProperty::WrapR(values.typed()?),
        GL_TEXTURE_BORDER_COLOR => TextureProperty::BorderColor(values.color()?),
        GL_TEXTURE_MIN_LOD => TextureProperty::MinLod(values.float()?),
        GL_TEXTURE_MAX_LOD => TextureProperty::MaxLod(values.float()?),
        GL_TEXTURE_LOD_BIAS => TextureProperty::LodBias(values.float()?),
        GL_TEXTURE_COMPARE_MODE => TextureProperty::CompareMode(values.typed()?),
        GL_TEXTURE_COMPARE_FUNC => TextureProperty::CompareFunc(values.typed()?),
        GL_TEXTURE_MAX_ANISOTROPY if has_anisotropy(gl) => TextureProperty::MaxAnisotropy(values.float()?),
        _ => return Err(UNKNOWN_PROPERTY),
    })
}

fn texture_value(gl: &Context, target: TextureTarget, name: GLenum) -> Argument<Value> {
    let parameters = &gl.texture_parameters(target);
    Ok(match name {
        GL_TEXTURE_PRIORITY => Value::normalized([parameters.priority]),
        GL_TEXTURE_RESIDENT => true.into(),
        GL_TEXTURE_BASE_LEVEL => parameters.base_level.into(),
        GL_TEXTURE_MAX_LEVEL => parameters.max_level.into(),
        GL_GENERATE_MIPMAP => parameters.generates_mipmaps.into(),
        GL_DEPTH_TEXTURE_MODE => Value::of(parameters.depth_mode),
        GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => {
            Value::of(parameters.swizzle[(name - GL_TEXTURE_SWIZZLE_R) as usize])
        }
        GL_TEXTURE_SWIZZLE_RGBA => parameters.swizzle.map(GlEnum::to_gl).into(),
        GL_TEXTURE_IMMUTABLE_FORMAT => gl.has_texture_storage(target).into(),
        _ => sampler_value(gl, parameters, name)?,
    })
}

fn sampler_value(gl: &Context, parameters: &TextureParameters, name: GLenum) -> Argument<Value> {
    Ok(match name {
        GL_TEXTURE_MIN_FILTER => Value::of(parameters.min_filter),
        GL_TEXTURE_MAG_FILTER => Value::of(parameters.mag_filter),
        GL_TEXTURE_WRAP_S => Value::of(parameters.wrap[0]),
        GL_TEXTURE_WRAP_T => Value::of(parameters.wrap[1]),
        GL_TEXTURE_WRAP_R => Value::of(parameters.wrap[2]),
        GL_TEXTURE_BORDER_COLOR => Value::color(gl.color_precision().clamp(parameters.border_color)),
        GL_TEXTURE_MIN_LOD => parameters.min_lod.into(),
        GL_TEXTURE_MAX_LOD => parameters.max_lod.into(),
        GL_TEXTURE_LOD_BIAS => parameters.lod_bias.into(),
        GL_TEXTURE_COMPARE_MODE => Value::of(parameters.compare_mode),
        GL_TEXTURE_COMPARE_FUNC => Value::of(parameters.compare_func),
        GL_TEXTURE_MAX_ANISOTROPY if has_anisotropy(gl) => parameters.max_anisotropy.into(),
        _ => return Err(UNKNOWN_PROPERTY),
    })
}

fn write_texture_integers<T: Pod + FromState>(
    gl: &Context,
    target: TextureTarget,
    name: GLenum,
    results: &Out<T>,
) -> Argument<()> {
    let value = texture_value(gl, target, name)?;
    write_integers(value, &gl.texture_parameters(target), name, results);
    Ok(())
}

/// `value` is the answer of the other getters. Only the border colour differs from it.
fn write_integers<T: Pod + FromState>(
    value: Value,
    parameters: &TextureParameters,
    name: GLenum,
    results: &Out<T>,
) {
    match name {
        GL_TEXTURE_BORDER_COLOR => results.write(parameters.integer_border_color().to_array().map(cast)),
        _ => value.write_to(results),
    }
}

impl FromState for GLuint {
    fn from_state(number: f64, is_normalized: bool) -> Self {
        GLint::from_state(number, is_normalized).cast_unsigned()
    }
}
