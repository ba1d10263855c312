//! The built-in constants, uniforms and their structures (GLSL 1.20, sections 7.4 and 7.5).

use super::super::translation::Constants;

/// The name of each structure, and its members as pairs of a type and a name.
const STRUCTURES: &[(&str, &str)] = &[
    ("gl_DepthRangeParameters", "float near float far float diff"),
    (
        "gl_PointParameters",
        "float size float sizeMin float sizeMax float fadeThresholdSize float distanceConstantAttenuation \
         float distanceLinearAttenuation float distanceQuadraticAttenuation",
    ),
    ("gl_MaterialParameters", "vec4 emission vec4 ambient vec4 diffuse vec4 specular float shininess"),
    (
        "gl_LightSourceParameters",
        "vec4 ambient vec4 diffuse vec4 specular vec4 position vec4 halfVector vec3 spotDirection \
         float spotExponent float spotCutoff float spotCosCutoff float constantAttenuation \
         float linearAttenuation float quadraticAttenuation",
    ),
    ("gl_LightModelParameters", "vec4 ambient"),
    ("gl_LightModelProducts", "vec4 sceneColor"),
    ("gl_LightProducts", "vec4 ambient vec4 diffuse vec4 specular"),
    ("gl_FogParameters", "vec4 color float density float start float end float scale"),
];

/// The type and the name of each member of a structure.
pub fn members(structure: &str) -> Option<impl Iterator<Item = (&'static str, &'static str)> + use<>> {
    let words = STRUCTURES.iter().find(|(name, _)| *name == structure)?.1.split(' ');
    Some(words.clone().step_by(2).zip(words.skip(1).step_by(2)))
}

/// The type of a uniform, and its length if it is an array.
pub fn uniform(name: &str, constants: &Constants) -> Option<(&'static str, Option<u32>)> {
    let name = name.strip_prefix("gl_")?;
    let (lights, coordinates) = (Some(constants.lights), Some(constants.texture_coords));
    Some(match (name.split_once("Matrix"), name.split_once("Plane")) {
        (Some((matrix, "" | "Inverse" | "Transpose" | "InverseTranspose")), _) => match matrix {
            "ModelView" | "Projection" | "ModelViewProjection" => ("mat4", None),
            "Texture" => ("mat4", coordinates),
            _ if name == "NormalMatrix" => ("mat3", None),
            _ => return None,
        },
        (_, Some(("Eye" | "Object", "S" | "T" | "R" | "Q"))) => ("vec4", coordinates),
        _ => match name {
            "NormalScale" => ("float", None),
            "DepthRange" => ("gl_DepthRangeParameters", None),
            "ClipPlane" => ("vec4", Some(constants.clip_planes)),
            "Point" => ("gl_PointParameters", None),
            "FrontMaterial" | "BackMaterial" => ("gl_MaterialParameters", None),
            "LightSource" => ("gl_LightSourceParameters", lights),
            "LightModel" => ("gl_LightModelParameters", None),
            "FrontLightModelProduct" | "BackLightModelProduct" => ("gl_LightModelProducts", None),
            "FrontLightProduct" | "BackLightProduct" => ("gl_LightProducts", lights),
            "TextureEnvColor" => ("vec4", Some(constants.texture_units)),
            "Fog" => ("gl_FogParameters", None),
            _ => return None,
        },
    })
}

pub fn constant(name: &str, constants: &Constants) -> Option<u32> {
    Some(match name.strip_prefix("gl_Max")? {
        "Lights" => constants.lights,
        "ClipPlanes" => constants.clip_planes,
        "TextureUnits" => constants.texture_units,
        "TextureCoords" => constants.texture_coords,
        "VertexAttribs" => constants.vertex_attribs,
        "VertexUniformComponents" => constants.vertex_uniform_components,
        "VaryingFloats" => constants.varying_floats,
        "VertexTextureImageUnits" => constants.vertex_texture_image_units,
        "CombinedTextureImageUnits" => constants.combined_texture_image_units,
        "TextureImageUnits" => constants.texture_image_units,
        "FragmentUniformComponents" => constants.fragment_uniform_components,
        "DrawBuffers" => constants.draw_buffers,
        _ => return None,
    })
}
