//! The vertex stage on the CPU, for results that the program can read back.
//!
//! `lighting.glsl` does the same for everything that is drawn.

use glam::{Mat3A, Vec3, Vec4};

use crate::state::{Attribute, Capability, Material, RasterPosition, State};
use crate::view::{Outcode, classic};

/// The matrix that takes normals to eye coordinates, `GL_RESCALE_NORMAL` included.
#[inline]
pub fn normal_matrix(state: &State) -> Mat3A {
    // The specification leaves normals undefined under a singular matrix; Mesa passes them through.
    let matrix = classic::normal_matrix(&state.matrices.modelview.top).unwrap_or(Mat3A::IDENTITY);
    if state.pipeline.enabled.contains(Capability::RescaleNormal) {
        matrix * matrix.z_axis.length_recip()
    } else {
        matrix
    }
}

/// The raster position after `glRasterPos(object)` (GL 1.5 §2.13).
pub fn raster_position(state: &State, object: Vec4) -> RasterPosition {
    let eye = state.matrices.modelview.top * object;
    let clip = state.matrices.projection.top * eye;
    if !Outcode::of(clip).is_empty() {
        return RasterPosition { is_valid: false, ..state.raster };
    }
    let mut attributes = state.current;
    if state.pipeline.enabled.contains(Capability::Lighting) {
        let mut normal = normal_matrix(state) * state.current.normal();
        if state.pipeline.enabled.contains(Capability::Normalize) {
            normal = normal.normalize_or_zero();
        }
        let [front, _] = state.effective_materials();
        attributes[Attribute::COLOR] = lit_color(state, &front, eye.truncate() / eye.w, normal);
    }
    let tex_coord = Attribute::tex_coord(0);
    attributes[tex_coord] = state.matrices.texture.top * attributes[tex_coord];
    RasterPosition {
        position: state.pipeline.viewport.window_position(clip),
        distance: eye.truncate().length(),
        attributes,
        is_valid: true,
    }
}

/// The raster position after `glWindowPos(window)`: nothing is transformed, lit or clipped.
pub fn window_position(state: &State, window: Vec3) -> RasterPosition {
    let [near, far] = state.pipeline.viewport.depth_range;
    let position = window.with_z(near + window.z.clamp(0.0, 1.0) * (far - near)).extend(1.0);
    let mut attributes = state.current;
    for color in [Attribute::COLOR, Attribute::SECONDARY_COLOR] {
        attributes[color] = attributes[color].clamp(Vec4::ZERO, Vec4::ONE);
    }
    RasterPosition { position, distance: 0.0, attributes, is_valid: true }
}

/// The lighting equation (GL 1.5 §2.14.1).
fn lit_color(state: &State, material: &Material, eye: Vec3, normal: Vec3) -> Vec4 {
    let lighting = &state.pipeline.lighting;
    let to_viewer = if lighting.has_local_viewer { -eye.normalize_or_zero() } else { Vec3::Z };
    let mut color = material.emission + material.ambient * lighting.ambient;
    for light in state.pipeline.enabled_lights() {
        let (mut to_light, mut strength) = (light.place_or_direction(), 1.0);
        if light.is_local() {
            let distance = to_light.distance(eye);
            to_light = (to_light - eye).normalize_or_zero();
            strength /= light.attenuation.dot(Vec3::new(1.0, distance, distance * distance));
        }
        if light.is_spot() {
            let cosine = -to_light.dot(light.spot_direction.normalize_or_zero());
            strength *= if cosine >= light.spot_cosine() { cosine.powf(light.spot_exponent) } else { 0.0 };
        }
        let facing = normal.dot(to_light).max(0.0);
        color += strength * (light.ambient * material.ambient + facing * light.diffuse * material.diffuse);
        if facing > 0.0 {
            let highlight = normal.dot((to_light + to_viewer).normalize_or_zero()).max(0.0);
            color += strength * highlight.powf(material.shininess) * light.specular * material.specular;
        }
    }
    color.with_w(material.diffuse.w).clamp(Vec4::ZERO, Vec4::ONE)
}
