//! Names the built-in uniforms, which show the fixed function's state to a shader (GLSL 1.20 §7.5).
//!
//! Linking resolves each name once. `state/built_in_uniforms.rs` reads the values.

/// The piece of state that a built-in uniform shows.
#[derive(Clone, Copy, Debug)]
pub enum StateValue {
    Matrix {
        name: MatrixName,
        is_inverse: bool,
        is_transposed: bool,
    },
    NormalMatrix,
    Vector(VectorName),
    Light(usize, LightMember),
    /// A value of the front or the back material.
    Material {
        side: usize,
        member: MaterialMember,
    },
    /// A colour of the front or the back material, multiplied by that of a light.
    LightProduct {
        side: usize,
        light: usize,
        member: MaterialMember,
    },
    SceneColor {
        side: usize,
    },
    Plane {
        coordinate: usize,
        is_in_eye_space: bool,
    },
}

/// Declares enums whose variants each stand for a name in GLSL.
macro_rules! glsl_names {
    ($(pub enum $name:ident { $($variant:ident = $text:literal,)* })*) => {$(
        #[derive(Clone, Copy, Debug)]
        pub enum $name { $($variant,)* }

        impl $name {
            fn named(text: &str) -> Option<Self> {
                match text {
                    $($text => Some(Self::$variant),)*
                    _ => None,
                }
            }
        }
    )*};
}

glsl_names! {
    pub enum MatrixName {
        Modelview = "ModelView",
        Projection = "Projection",
        ModelviewProjection = "ModelViewProjection",
        Texture = "Texture",
    }

    pub enum VectorName {
        NormalScale = "NormalScale",
        ClipPlane = "ClipPlane",
        TextureEnvColor = "TextureEnvColor",
        LightModelAmbient = "LightModel.ambient",
        PointSize = "Point.size",
        PointMinSize = "Point.sizeMin",
        PointMaxSize = "Point.sizeMax",
        PointFadeThreshold = "Point.fadeThresholdSize",
        PointConstantAttenuation = "Point.distanceConstantAttenuation",
        PointLinearAttenuation = "Point.distanceLinearAttenuation",
        PointQuadraticAttenuation = "Point.distanceQuadraticAttenuation",
        FogColor = "Fog.color",
        FogDensity = "Fog.density",
        FogStart = "Fog.start",
        FogEnd = "Fog.end",
        FogScale = "Fog.scale",
    }

    pub enum LightMember {
        Ambient = "ambient",
        Diffuse = "diffuse",
        Specular = "specular",
        Position = "position",
        HalfVector = "halfVector",
        SpotDirection = "spotDirection",
        SpotExponent = "spotExponent",
        SpotCutoff = "spotCutoff",
        SpotCosCutoff = "spotCosCutoff",
        ConstantAttenuation = "constantAttenuation",
        LinearAttenuation = "linearAttenuation",
        QuadraticAttenuation = "quadraticAttenuation",
    }

    pub enum MaterialMember {
        Emission = "emission",
        Ambient = "ambient",
        Diffuse = "diffuse",
        Specular = "specular",
        Shininess = "shininess",
    }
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
                    return Some(Self::Material { side, member: MaterialMember::named(member)? });
                }
                Some("LightProduct") => {
                    return Some(Self::LightProduct {
                        side,
                        light: index,
                        member: MaterialMember::named(member)?,
                    });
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
            "LightSource" => Some(Self::Light(index, LightMember::named(member)?)),
            // An array such as `gl_ClipPlane[0]` is known without its index.
            _ => matrix(variable).or_else(|| {
                VectorName::named(if member.is_empty() { variable } else { name }).map(Self::Vector)
            }),
        }
    }

    pub fn is_of_material(&self) -> bool {
        matches!(self, Self::Material { .. } | Self::LightProduct { .. } | Self::SceneColor { .. })
    }
}

fn matrix(variable: &str) -> Option<StateValue> {
    let (name, form) = variable.split_once("Matrix")?;
    let (is_inverse, is_transposed) = (form.starts_with("Inverse"), form.ends_with("Transpose"));
    Some(StateValue::Matrix { name: MatrixName::named(name)?, is_inverse, is_transposed })
}
