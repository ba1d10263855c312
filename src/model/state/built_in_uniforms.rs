//! Reads the values of a program's built-in uniforms from the state (GLSL 1.20 §7.5).

use std::cell::OnceCell;

use glam::{Mat3, Mat4, Vec3, Vec4};

use super::{LightSource, Material, Pipeline, State};
use crate::model::program::{Executable, LightMember, MaterialMember, MatrixName, StateValue, VectorName};

impl State {
    /// Appends the values of all of `executable`'s uniforms, those of the built-in state included.
    pub fn append_uniform_values(&self, executable: &Executable, words: &mut Vec<u32>) {
        let start = words.len();
        executable.append_values(words);
        let reader = StateReader { state: self, materials: OnceCell::new() };
        for (index, value) in &executable.state_values {
            let uniform = &executable.uniforms[*index];
            let elements = words[start..][uniform.words.clone()].chunks_exact_mut(uniform.kind.components());
            elements
                .enumerate()
                .for_each(|(nth, words)| reader.read(value, nth, bytemuck::cast_slice_mut(words)));
        }
    }
}

struct StateReader<'a> {
    state: &'a State,
    materials: OnceCell<[Material; 2]>,
}

impl StateReader<'_> {
    /// `element` counts within an array of a basic type. A uniform with fewer than four components takes the
    /// first ones of its vector.
    fn read(&self, value: &StateValue, element: usize, components: &mut [f32]) {
        let (state, lighting) = (self.state, &self.state.pipeline.lighting);
        let material = |side: usize| &self.materials.get_or_init(|| state.effective_materials())[side];
        let vector = match *value {
            StateValue::Matrix { name, is_inverse, is_transposed } => {
                let matrix = matrix(state, name, element);
                let matrix = if is_inverse { matrix.try_inverse().unwrap_or(Mat4::IDENTITY) } else { matrix };
                return if is_transposed { matrix.transpose() } else { matrix }
                    .write_cols_to_slice(components);
            }
            StateValue::NormalMatrix => {
                return Mat3::from(state.matrices.normal_matrix()).write_cols_to_slice(components);
            }
            StateValue::Vector(name) => vector(state, name, element),
            StateValue::Light(light, member) => of_light(&lighting.lights[light], member),
            StateValue::Material { side, member } => of_material(material(side), member),
            StateValue::LightProduct { side, light, member } => {
                let LightSource { ambient, diffuse, specular, .. } = lighting.lights[light];
                let color = match member {
                    MaterialMember::Ambient => ambient,
                    MaterialMember::Diffuse => diffuse,
                    _ => specular,
                };
                // Lighting takes its alpha from the material alone.
                of_material(material(side), member) * color.with_w(1.0)
            }
            StateValue::SceneColor { side } => {
                let Material { emission, ambient, diffuse, .. } = *material(side);
                (emission + ambient * lighting.ambient).with_w(diffuse.w)
            }
            StateValue::Plane { coordinate, is_in_eye_space } => {
                let generator = &state.textures.units[element].generators[coordinate];
                if is_in_eye_space { generator.eye_plane } else { generator.object_plane }
            }
        };
        components.copy_from_slice(&vector.to_array()[..components.len()]);
    }
}

fn matrix(State { matrices, .. }: &State, name: MatrixName, element: usize) -> Mat4 {
    match name {
        MatrixName::Modelview => matrices.modelview.top,
        MatrixName::Projection => matrices.projection.top,
        MatrixName::ModelviewProjection => matrices.modelview_projection(),
        MatrixName::Texture => matrices.texture[element].top,
    }
}

fn vector(state: &State, name: VectorName, element: usize) -> Vec4 {
    let Pipeline { clip_planes, lighting, point, fog, .. } = &*state.pipeline;
    match name {
        VectorName::NormalScale => Vec4::splat(state.matrices.normal_matrix().z_axis.length_recip()),
        VectorName::ClipPlane => clip_planes[element],
        VectorName::TextureEnvColor => state.textures.units[element].environment.color,
        VectorName::LightModelAmbient => lighting.ambient,
        VectorName::PointSize => Vec4::splat(point.size),
        VectorName::PointMinSize => Vec4::splat(point.min_size),
        VectorName::PointMaxSize => Vec4::splat(point.max_size),
        VectorName::PointFadeThreshold => Vec4::splat(point.fade_threshold),
        VectorName::PointConstantAttenuation => Vec4::splat(point.attenuation.x),
        VectorName::PointLinearAttenuation => Vec4::splat(point.attenuation.y),
        VectorName::PointQuadraticAttenuation => Vec4::splat(point.attenuation.z),
        VectorName::FogColor => fog.color,
        VectorName::FogDensity => Vec4::splat(fog.density),
        VectorName::FogStart => Vec4::splat(fog.start),
        VectorName::FogEnd => Vec4::splat(fog.end),
        VectorName::FogScale => Vec4::splat(fog.scale()),
    }
}

fn of_light(light: &LightSource, member: LightMember) -> Vec4 {
    match member {
        LightMember::Ambient => light.ambient,
        LightMember::Diffuse => light.diffuse,
        LightMember::Specular => light.specular,
        LightMember::Position => light.position,
        LightMember::HalfVector => {
            (light.position.truncate().normalize_or_zero() + Vec3::Z).normalize_or_zero().extend(1.0)
        }
        LightMember::SpotDirection => light.spot_direction.extend(0.0),
        LightMember::SpotExponent => Vec4::splat(light.spot_exponent),
        LightMember::SpotCutoff => Vec4::splat(light.spot_cutoff),
        LightMember::SpotCosCutoff => Vec4::splat(if light.is_spot() { light.spot_cosine() } else { -1.0 }),
        LightMember::ConstantAttenuation => Vec4::splat(light.attenuation.x),
        LightMember::LinearAttenuation => Vec4::splat(light.attenuation.y),
        LightMember::QuadraticAttenuation => Vec4::splat(light.attenuation.z),
    }
}

fn of_material(material: &Material, member: MaterialMember) -> Vec4 {
    match member {
        MaterialMember::Emission => material.emission,
        MaterialMember::Ambient => material.ambient,
        MaterialMember::Diffuse => material.diffuse,
        MaterialMember::Specular => material.specular,
        MaterialMember::Shininess => Vec4::splat(material.shininess),
    }
}
