//! The vertex stage on the CPU, for results that the program can read back.
//!
//! The vertex shader does the same for everything that is drawn.

use glam::{Mat3A, Vec2, Vec3, Vec4};

use crate::model::state::*;
use crate::view::Outcode;

/// The matrix that takes normals to eye coordinates, `GL_RESCALE_NORMAL` included.
#[inline]
pub fn normal_matrix(state: &State) -> Mat3A {
    let matrix = state.matrices.normal_matrix();
    if state.pipeline.enabled.contains(Capability::RescaleNormal) {
        matrix * matrix.z_axis.length_recip()
    } else {
        matrix
    }
}

/// A vertex after the vertex stage.
#[derive(Clone, Copy, Debug)]
pub struct Shaded {
    pub eye: Vec4,
    pub clip: Vec4,
    /// The front and the back each have a primary and a secondary colour.
    pub colors: [[Vec4; 2]; 2],
    /// The coordinates of the first texture unit.
    pub tex_coord: Vec4,
    pub edge_flag: bool,
}

impl Shaded {
    pub fn new(state: &State, object: Vec4, values: &Current) -> Self {
        let eye = state.matrices.modelview.top * object;
        let unlit = [values.color(), values[Attribute::SECONDARY_COLOR]]
            .map(|color| color.clamp(Vec4::ZERO, Vec4::ONE));
        let clip = state.matrices.projection.top * eye;
        let mut shaded =
            Self { eye, clip, colors: [unlit; 2], tex_coord: Vec4::W, edge_flag: values.edge_flag() };
        // Selection records only depths.
        if state.pipeline.render_mode != RenderMode::Select {
            shaded.shade(state, object, values);
        }
        shaded
    }

    fn shade(&mut self, state: &State, object: Vec4, values: &Current) {
        let normal = eye_normal(state, values);
        self.tex_coord = tex_coord(state, 0, object, values, normal);
        if state.pipeline.enabled.contains(Capability::Lighting) {
            let ([front, back], eye) =
                (state.materials_under(values.color()), self.eye.truncate() / self.eye.w);
            self.colors = [lit_colors(state, &front, eye, normal); 2];
            if state.pipeline.lighting.is_two_sided {
                self.colors[1] = lit_colors(state, &back, eye, -normal);
            }
        }
    }

    pub fn is_in_view(&self, state: &State) -> bool {
        Outcode::of(self.clip).is_empty()
            && state.pipeline.enabled_clip_planes().all(|plane| plane.dot(self.eye) >= 0.0)
    }

    pub fn lerp(&self, other: &Self, t: f32) -> Self {
        Self {
            eye: self.eye.lerp(other.eye, t),
            clip: self.clip.lerp(other.clip, t),
            colors: [0, 1]
                .map(|side| [0, 1].map(|nth| self.colors[side][nth].lerp(other.colors[side][nth], t))),
            tex_coord: self.tex_coord.lerp(other.tex_coord, t),
            edge_flag: self.edge_flag,
        }
    }
}

fn eye_normal(state: &State, values: &Current) -> Vec3 {
    let normal = normal_matrix(state) * values.normal();
    if state.pipeline.enabled.contains(Capability::Normalize) { normal.normalize_or_zero() } else { normal }
}

/// A unit's coordinates after generation and the texture matrix (GL 1.5 §2.11.4).
fn tex_coord(state: &State, unit: usize, object: Vec4, values: &Current, normal: Vec3) -> Vec4 {
    let (mut coordinates, settings) = (values[Attribute::tex_coord(unit)], &state.textures.units[unit]);
    for (index, mode) in settings.generated_modes().into_iter().enumerate() {
        let Some(mode) = mode else { continue };
        let eye = state.matrices.modelview.top * object;
        let to_vertex = eye.truncate().normalize_or_zero();
        let reflected = to_vertex - 2.0 * normal.dot(to_vertex) * normal;
        coordinates[index] = match mode {
            TexGenMode::ObjectLinear => settings.generators[index].object_plane.dot(object),
            TexGenMode::EyeLinear => settings.generators[index].eye_plane.dot(eye),
            TexGenMode::SphereMap => {
                ((reflected + Vec3::Z).normalize_or_zero().truncate() / 2.0 + Vec2::splat(0.5))[index]
            }
            TexGenMode::ReflectionMap => reflected[index],
            TexGenMode::NormalMap => normal[index],
        };
    }
    state.matrices.texture[unit].top * coordinates
}

/// The raster position after `glRasterPos(object)` (GL 1.5 §2.13).
pub fn raster_position(state: &State, object: Vec4) -> RasterPosition {
    let mut attributes = state.current;
    let shaded = Shaded::new(state, object, &attributes);
    if !shaded.is_in_view(state) {
        return RasterPosition { is_valid: false, ..state.raster };
    }
    [attributes[Attribute::COLOR], attributes[Attribute::SECONDARY_COLOR]] = shaded.colors[0];
    let normal = eye_normal(state, &attributes);
    for unit in 0..TEXTURE_UNITS {
        attributes[Attribute::tex_coord(unit)] = tex_coord(state, unit, object, &state.current, normal);
    }
    raster(
        state,
        state.pipeline.viewport.window_position(shaded.clip),
        shaded.eye.truncate().length(),
        attributes,
    )
}

fn raster(state: &State, position: Vec4, from_eye: f32, mut attributes: Current) -> RasterPosition {
    if state.pipeline.fog.source == FogSource::FragmentDepth {
        attributes[Attribute::FOG_COORD].x = from_eye;
    }
    RasterPosition { position, attributes, is_valid: true }
}

/// The raster position after `glWindowPos(window)`: nothing is transformed, lit or clipped.
pub fn window_position(state: &State, window: Vec3) -> RasterPosition {
    let [near, far] = state.pipeline.viewport.depth_range;
    let position = window.with_z(near + window.z.clamp(0.0, 1.0) * (far - near)).extend(1.0);
    let mut attributes = state.current;
    for color in [Attribute::COLOR, Attribute::SECONDARY_COLOR] {
        attributes[color] = attributes[color].clamp(Vec4::ZERO, Vec4::ONE);
    }
    raster(state, position, 0.0, attributes)
}

/// The lighting equation (GL 1.5 §2.14.1): the primary and the secondary colour.
fn lit_colors(state: &State, material: &Material, eye: Vec3, normal: Vec3) -> [Vec4; 2] {
    let lighting = &state.pipeline.lighting;
    let to_viewer = if lighting.has_local_viewer { -eye.normalize_or_zero() } else { Vec3::Z };
    let (mut color, mut specular) = (material.emission + material.ambient * lighting.ambient, Vec4::ZERO);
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
            specular += strength * highlight.powf(material.shininess) * light.specular * material.specular;
        }
    }
    let [primary, secondary] =
        if lighting.separates_specular { [color, specular] } else { [color + specular, Vec4::ZERO] };
    [primary.with_w(material.diffuse.w), secondary.with_w(1.0)]
        .map(|color| color.clamp(Vec4::ZERO, Vec4::ONE))
}
