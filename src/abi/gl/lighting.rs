//! Lights and materials.

use super::value::Value;
use crate::abi::prelude::*;
use crate::{Face, Light, LightModel, LightProperty, MaterialProperty};

entry_points! {
    compiled glLight{i f}(light: GLenum, name: GLenum, value: T)
        => |gl| gl.light(typed(light)?, light_property(name, Scalar(value))?);
    compiled glLight{[i f] v}(light: GLenum, name: GLenum, values: In<T>)
        => |gl| gl.light(typed(light)?, light_property(name, values)?);
    compiled glLightModel{i f}(name: GLenum, value: T) => |gl| gl.light_model(model_property(name, Scalar(value))?);
    compiled glLightModel{[i f] v}(name: GLenum, values: In<T>) => |gl| gl.light_model(model_property(name, values)?);
    vertex glMaterial{i f}(face: GLenum, name: GLenum, value: T)
        => |gl| gl.material(typed(face)?, material_property(name, Scalar(value))?);
    vertex glMaterial{[i f] v}(face: GLenum, name: GLenum, values: In<T>)
        => |gl| gl.material(typed(face)?, material_property(name, values)?);
    compiled glColorMaterial(face: GLenum, mode: GLenum) => |gl| gl.color_material(typed(face)?, typed(mode)?);
    compiled glShadeModel(mode: GLenum) => |gl| gl.shade_model(typed(mode)?);
    immediate glGetLight{[i f] v}(light: GLenum, name: GLenum, results: Out<T>)
        => |gl| light_value(gl, typed(light)?, name)?.write_to(&results);
    immediate glGetMaterial{[i f] v}(face: GLenum, name: GLenum, results: Out<T>)
        => |gl| material_value(gl, typed(face)?, name)?.write_to(&results);
}

fn light_property(name: GLenum, values: impl Parameters) -> Argument<LightProperty> {
    Ok(match name {
        GL_AMBIENT => LightProperty::Ambient(values.color()?),
        GL_DIFFUSE => LightProperty::Diffuse(values.color()?),
        GL_SPECULAR => LightProperty::Specular(values.color()?),
        GL_POSITION => LightProperty::Position(values.vector()?),
        GL_SPOT_DIRECTION => LightProperty::SpotDirection(floats(values.array::<3>()?).into()),
        GL_SPOT_EXPONENT => LightProperty::SpotExponent(values.float()?),
        GL_SPOT_CUTOFF => LightProperty::SpotCutoff(values.float()?),
        GL_CONSTANT_ATTENUATION => LightProperty::ConstantAttenuation(values.float()?),
        GL_LINEAR_ATTENUATION => LightProperty::LinearAttenuation(values.float()?),
        GL_QUADRATIC_ATTENUATION => LightProperty::QuadraticAttenuation(values.float()?),
        _ => return Err(UNKNOWN_PROPERTY),
    })
}

fn light_value(gl: &Context, light: Light, name: GLenum) -> Argument<Value> {
    let light = gl.get().light(light);
    Ok(match name {
        GL_AMBIENT => Value::color(light.ambient),
        GL_DIFFUSE => Value::color(light.diffuse),
        GL_SPECULAR => Value::color(light.specular),
        GL_POSITION => light.position.into(),
        GL_SPOT_DIRECTION => light.spot_direction.into(),
        GL_SPOT_EXPONENT => light.spot_exponent.into(),
        GL_SPOT_CUTOFF => light.spot_cutoff.into(),
        GL_CONSTANT_ATTENUATION => light.attenuation.x.into(),
        GL_LINEAR_ATTENUATION => light.attenuation.y.into(),
        GL_QUADRATIC_ATTENUATION => light.attenuation.z.into(),
        _ => return Err(UNKNOWN_PROPERTY),
    })
}

fn model_property(name: GLenum, values: impl Parameters) -> Argument<LightModel> {
    Ok(match name {
        GL_LIGHT_MODEL_AMBIENT => LightModel::Ambient(values.color()?),
        GL_LIGHT_MODEL_LOCAL_VIEWER => LightModel::LocalViewer(values.switch()?),
        GL_LIGHT_MODEL_COLOR_CONTROL => match values.integer()?.cast_unsigned() {
            control @ (GL_SINGLE_COLOR | GL_SEPARATE_SPECULAR_COLOR) => {
                LightModel::SeparateSpecular(control != GL_SINGLE_COLOR)
            }
            _ => return Err(BadArgument(Error::enumeration("there is no such colour control"))),
        },
        GL_LIGHT_MODEL_TWO_SIDE => LightModel::TwoSide(values.switch()?),
        _ => return Err(UNKNOWN_PROPERTY),
    })
}

#[inline]
fn material_property(name: GLenum, values: impl Parameters) -> Argument<MaterialProperty> {
    Ok(match name {
        GL_SHININESS => MaterialProperty::Shininess(values.float()?),
        GL_COLOR_INDEXES => MaterialProperty::ColorIndexes(floats(values.array::<3>()?).into()),
        _ => MaterialProperty::Color(typed(name)?, values.color()?),
    })
}

fn material_value(gl: &Context, face: Face, name: GLenum) -> Argument<Value> {
    let material = match (face, gl.get().materials()) {
        (Face::Front, [front, _]) => front,
        (Face::Back, [_, back]) => back,
        (Face::FrontAndBack, _) => {
            return Err(BadArgument(Error::enumeration("only one face can be asked about")));
        }
    };
    Ok(match name {
        GL_EMISSION => Value::color(material.emission),
        GL_AMBIENT => Value::color(material.ambient),
        GL_DIFFUSE => Value::color(material.diffuse),
        GL_SPECULAR => Value::color(material.specular),
        GL_SHININESS => material.shininess.into(),
        GL_COLOR_INDEXES => material.color_indexes.into(),
        _ => return Err(UNKNOWN_PROPERTY),
    })
}
