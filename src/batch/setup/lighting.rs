//! What a setup holds of the lights and the lighting model.

use glam::{Vec3, Vec4};

use super::DrawKind;
use crate::model::state::*;
use crate::queue::{LightKind, LightingKey, Setup, Switches, Uniform};

impl Setup {
    pub(super) fn read_normals(&mut self, pipeline: &Pipeline) {
        self.key.switches.set(Switches::NORMALIZE, pipeline.enabled.contains(Capability::Normalize));
        (self.attributes, self.row.has_normal_matrix) = (self.attributes.with(Attribute::NORMAL), true);
    }

    pub(super) fn add_lighting(&mut self, pipeline: &Pipeline, kind: DrawKind) {
        if !pipeline.enabled.contains(Capability::Lighting) {
            return;
        }
        let lighting = &pipeline.lighting;
        let is_two_sided = lighting.is_two_sided && kind == DrawKind::Triangles;
        let mut key = LightingKey {
            has_local_viewer: lighting.has_local_viewer,
            is_two_sided,
            following_color: pipeline.properties_following_color(),
            ..LightingKey::default()
        };
        if !is_two_sided {
            key.following_color[1] = MaterialColors::empty();
        }
        for (slot, light) in key.lights.iter_mut().zip(pipeline.enabled_lights()) {
            *slot = Some(LightKind { is_local: light.is_local(), is_spot: light.is_spot() });
        }
        self.key.lighting = Some(key);

        self.read_normals(pipeline);
        if key.following_color == [MaterialColors::empty(); 2] {
            self.attributes = self.attributes.without(Attribute::COLOR);
        }
        self.row.has_modelview |=
            key.has_local_viewer || pipeline.enabled_lights().any(LightSource::is_local);
        self.row.material_sides = 1 + u8::from(is_two_sided);
        let lights = pipeline.enabled_lights().flat_map(light_entries);
        self.uniforms.set(Uniform::Lights, std::iter::once(lighting.ambient).chain(lights));
    }
}

/// The entries are in the order in which `lighting.glsl` reads them.
fn light_entries(light: &LightSource) -> [Vec4; 6] {
    let place = light.place_or_direction();
    // A distant light is not attenuated, so its half vector takes that place.
    let falloff = if light.is_local() { light.attenuation } else { (place + Vec3::Z).normalize_or_zero() };
    [
        light.ambient,
        light.diffuse,
        light.specular,
        place.extend(0.0),
        light.spot_direction.normalize_or_zero().extend(light.spot_cosine()),
        falloff.extend(light.spot_exponent),
    ]
}
