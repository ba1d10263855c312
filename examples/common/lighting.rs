//! A warm main light, a cool fill light and a glossy material that takes the current colour.

use glassic::glam::{Vec3, vec3, vec4};
use glassic::{
    Capability, Context, Face, Light, LightModel, LightProperty, MaterialColor, MaterialProperty, Result,
};

pub const TOWARDS_SUN: Vec3 = vec3(-0.55, 1.0, 0.5);

/// Sets up all but the lights' positions, and leaves lighting off.
pub fn prepare(gl: &mut Context) -> Result {
    for capability in [Capability::ColorMaterial, Capability::Normalize, Light::L0.into(), Light::L1.into()] {
        gl.enable(capability);
    }
    gl.light(Light::L0, LightProperty::Diffuse(vec4(0.72, 0.69, 0.62, 1.0)))?;
    gl.light(Light::L1, LightProperty::Diffuse(vec4(0.2, 0.23, 0.3, 1.0)))?;
    gl.light_model(LightModel::Ambient(vec4(0.3, 0.31, 0.35, 1.0)));
    let highlight = MaterialProperty::Color(MaterialColor::Specular, vec4(0.35, 0.35, 0.35, 1.0));
    gl.material(Face::FrontAndBack, highlight)?;
    gl.material(Face::FrontAndBack, MaterialProperty::Shininess(48.0))
}

/// Runs `draw` under the lights. The modelview matrix has to be the view matrix.
pub fn lit(gl: &mut Context, draw: impl FnOnce(&mut Context) -> Result) -> Result {
    gl.light(Light::L0, LightProperty::Position(TOWARDS_SUN.extend(0.0)))?;
    gl.light(Light::L1, LightProperty::Position(vec4(1.0, 0.1, 0.4, 0.0)))?;
    gl.enable(Capability::Lighting);
    let drawn = draw(gl);
    gl.disable(Capability::Lighting);
    drawn
}
