//! The built-in uniforms, which show the fixed function's state to a shader (GLSL 1.20 §7.5).

use std::cell::OnceCell;

use glam::{Mat3, Mat4, Vec3, Vec4};

use crate::model::state::{LightSource, Material, State};

#[derive(Clone, Copy, Debug)]
pub enum StateValue {
    Matrix {
        of_element: fn(&State, usize) -> Mat4,
        is_inverse: bool,
        is_transposed: bool,
    },
    NormalMatrix,
    /// A uniform with fewer than four components takes the first ones. That holds for the next variants too.
    Vector(fn(&State, usize) -> Vec4),
    Light(usize, fn(&LightSource) -> Vec4),
    /// A value of the front or the back material, perhaps multiplied by a light's colour.
    Material {
        side: usize,
        light: usize,
        value: fn(&Material, &LightSource) -> Vec4,
    },
    SceneColor {
        side: usize,
    },
    Plane {
        coordinate: usize,
        is_in_eye_space: bool,
    },
}

impl StateValue {
    /// Looks up a name such as `gl_LightSource[2].diffuse` or `gl_ClipPlane[0]`.
    pub fn named(name: &str) -> Option<Self> {
        let name = name.strip_prefix("gl_")?;
        let (variable, member) = name.split_once('.').unwrap_or((name, ""));
        let (variable, index) = match variable.strip_suffix(']').and_then(|rest| rest.split_once('[')) {
            Some((variable, index)) => (variable, index.parse().ok()?),
            None => (variable, 0),
        };
        for (side, prefix) in ["Front", "Back"].into_iter().enumerate() {
            match variable.strip_prefix(prefix) {
                Some("Material") => {
                    return Some(Self::Material { side, light: 0, value: of_material(member)? });
                }
                Some("LightProduct") => {
                    return Some(Self::Material { side, light: index, value: product(member)? });
                }
                Some("LightModelProduct") => return Some(Self::SceneColor { side }),
                _ => {}
            }
        }
        if let Some((space, coordinate)) = variable.split_once("Plane")
            && let Some(coordinate) = ["S", "T", "R", "Q"].iter().position(|&known| known == coordinate)
        {
            return Some(Self::Plane { coordinate, is_in_eye_space: space == "Eye" });
        }
        match variable {
            "NormalMatrix" => Some(Self::NormalMatrix),
            "LightSource" => Some(Self::Light(index, of_light(member)?)),
            _ => matrix(variable).or_else(|| vector(variable, member).map(Self::Vector)),
        }
    }

    pub fn is_of_material(&self) -> bool {
        matches!(self, Self::Material { .. } | Self::SceneColor { .. })
    }
}

fn matrix(variable: &str) -> Option<StateValue> {
    let (stack, form) = variable.split_once("Matrix")?;
    let of_element: fn(&State, usize) -> Mat4 = match stack {
        "ModelView" => |state, _| state.matrices.modelview.top,
        "Projection" => |state, _| state.matrices.projection.top,
        "ModelViewProjection" => |state, _| state.matrices.modelview_projection(),
        "Texture" => |state, unit| state.matrices.texture[unit].top,
        _ => return None,
    };
    let (is_inverse, is_transposed) = (form.starts_with("Inverse"), form.ends_with("Transpose"));
    Some(StateValue::Matrix { of_element, is_inverse, is_transposed })
}

fn vector(variable: &str, member: &str) -> Option<fn(&State, usize) -> Vec4> {
    Some(match (variable, member) {
        ("NormalScale", _) => |state, _| Vec4::splat(state.matrices.normal_matrix().z_axis.length_recip()),
        ("ClipPlane", _) => |state, plane| state.pipeline.clip_planes[plane],
        ("TextureEnvColor", _) => |state, unit| state.textures.units[unit].environment.color,
        ("LightModel", "ambient") => |state, _| state.pipeline.lighting.ambient,
        ("Point", "size") => |state, _| Vec4::splat(state.pipeline.point.size),
        ("Point", "sizeMin") => |state, _| Vec4::splat(state.pipeline.point.min_size),
        ("Point", "sizeMax") => |state, _| Vec4::splat(state.pipeline.point.max_size),
        ("Point", "fadeThresholdSize") => |state, _| Vec4::splat(state.pipeline.point.fade_threshold),
        ("Point", "distanceConstantAttenuation") => {
            |state, _| Vec4::splat(state.pipeline.point.attenuation.x)
        }
        ("Point", "distanceLinearAttenuation") => |state, _| Vec4::splat(state.pipeline.point.attenuation.y),
        ("Point", "distanceQuadraticAttenuation") => {
            |state, _| Vec4::splat(state.pipeline.point.attenuation.z)
        }
        ("Fog", "color") => |state, _| state.pipeline.fog.color,
        ("Fog", "density") => |state, _| Vec4::splat(state.pipeline.fog.density),
        ("Fog", "start") => |state, _| Vec4::splat(state.pipeline.fog.start),
        ("Fog", "end") => |state, _| Vec4::splat(state.pipeline.fog.end),
        ("Fog", "scale") => {
            |state, _| Vec4::splat((state.pipeline.fog.end - state.pipeline.fog.start).recip())
        }
        _ => return None,
    })
}

fn of_light(member: &str) -> Option<fn(&LightSource) -> Vec4> {
    Some(match member {
        "ambient" => |light| light.ambient,
        "diffuse" => |light| light.diffuse,
        "specular" => |light| light.specular,
        "position" => |light| light.position,
        "halfVector" => {
            |light| (light.position.truncate().normalize_or_zero() + Vec3::Z).normalize_or_zero().extend(1.0)
        }
        "spotDirection" => |light| light.spot_direction.extend(0.0),
        "spotExponent" => |light| Vec4::splat(light.spot_exponent),
        "spotCutoff" => |light| Vec4::splat(light.spot_cutoff),
        "spotCosCutoff" => |light| Vec4::splat(if light.is_spot() { light.spot_cosine() } else { -1.0 }),
        "constantAttenuation" => |light| Vec4::splat(light.attenuation.x),
        "linearAttenuation" => |light| Vec4::splat(light.attenuation.y),
        "quadraticAttenuation" => |light| Vec4::splat(light.attenuation.z),
        _ => return None,
    })
}

fn of_material(member: &str) -> Option<fn(&Material, &LightSource) -> Vec4> {
    Some(match member {
        "emission" => |material, _| material.emission,
        "ambient" => |material, _| material.ambient,
        "diffuse" => |material, _| material.diffuse,
        "specular" => |material, _| material.specular,
        "shininess" => |material, _| Vec4::splat(material.shininess),
        _ => return None,
    })
}

/// Lighting takes its alpha from the material alone.
fn product(member: &str) -> Option<fn(&Material, &LightSource) -> Vec4> {
    Some(match member {
        "ambient" => |material, light| material.ambient * light.ambient.with_w(1.0),
        "diffuse" => |material, light| material.diffuse * light.diffuse.with_w(1.0),
        "specular" => |material, light| material.specular * light.specular.with_w(1.0),
        _ => return None,
    })
}

pub struct StateReader<'a> {
    state: &'a State,
    materials: OnceCell<[Material; 2]>,
}

impl<'a> StateReader<'a> {
    pub fn new(state: &'a State) -> Self {
        Self { state, materials: OnceCell::new() }
    }

    /// `element` counts within an array of a basic type.
    pub fn read(&self, value: &StateValue, element: usize, components: &mut [f32]) {
        let (state, lighting) = (self.state, &self.state.pipeline.lighting);
        let material = |side: usize| &self.materials.get_or_init(|| state.effective_materials())[side];
        let vector = match *value {
            StateValue::Matrix { of_element, is_inverse, is_transposed } => {
                let matrix = of_element(state, element);
                let matrix = if is_inverse { matrix.try_inverse().unwrap_or(Mat4::IDENTITY) } else { matrix };
                return if is_transposed { matrix.transpose() } else { matrix }
                    .write_cols_to_slice(components);
            }
            StateValue::NormalMatrix => {
                return Mat3::from(state.matrices.normal_matrix()).write_cols_to_slice(components);
            }
            StateValue::Vector(of_element) => of_element(state, element),
            StateValue::Light(light, value) => value(&lighting.lights[light]),
            StateValue::Material { side, light, value } => value(material(side), &lighting.lights[light]),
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
