//! The built-in constants, uniforms and their structures (GLSL 1.20, sections 7.4 and 7.5).

use std::collections::BTreeSet;
use std::sync::LazyLock;

use super::super::names::driver_name;
use super::super::translation::Constants;

#[derive(Clone, Copy)]
pub enum State {
    Constant(u32),
    Structure,
    Uniform { is_array: bool },
}

/// One declaration of `state.glsl`. Its names are spelt as a user would.
struct Declaration {
    name: String,
    state: State,
    text: &'static str,
    /// The structure that is its type, and the constant that is its size.
    needs: Vec<String>,
    members: Vec<&'static str>,
}

static DECLARATIONS: LazyLock<Vec<Declaration>> = LazyLock::new(|| {
    let text = include_str!("state.glsl");
    let starts = text.match_indices('\n').map(|(offset, _)| &text[offset + 1..]);
    starts.filter_map(Declaration::at_start_of).collect()
});

impl Declaration {
    fn at_start_of(rest: &'static str) -> Option<Self> {
        let is_structure = rest.starts_with("struct ");
        if !is_structure && !rest.starts_with("uniform ") {
            return None;
        }
        let text = rest.split_inclusive(if is_structure { "};" } else { ";" }).next()?;
        let words: Vec<&str> =
            text.split([' ', '\n', '[', ']', ';']).filter(|word| !word.is_empty()).collect();
        let as_built_in = |word: &str| Some(format!("gl_{}", word.strip_prefix("glassic_")?));
        let name = as_built_in(words[if is_structure { 1 } else { 2 }])?;
        Some(Self {
            state: if is_structure {
                State::Structure
            } else {
                State::Uniform { is_array: text.contains('[') }
            },
            text,
            needs: words.iter().filter_map(|word| as_built_in(word)).filter(|other| *other != name).collect(),
            members: words.iter().skip(4).step_by(2).copied().filter(|_| is_structure).collect(),
            name,
        })
    }
}

pub fn find(name: &str, constants: &Constants) -> Option<State> {
    match name {
        "gl_DepthRange" => Some(State::Uniform { is_array: false }),
        "gl_DepthRangeParameters" => Some(State::Structure),
        _ => (constant(name, constants).map(State::Constant))
            .or_else(|| DECLARATIONS.iter().find(|found| found.name == name).map(|found| found.state)),
    }
}

pub fn is_member(name: &str) -> bool {
    let is_of_depth_range = matches!(name, "near" | "far" | "diff");
    is_of_depth_range || DECLARATIONS.iter().any(|declaration| declaration.members.contains(&name))
}

/// Declares the state among `names`, and what those declarations need.
pub fn declarations(names: &BTreeSet<&str>, constants: &Constants) -> String {
    let mut needed = names.clone();
    for declaration in DECLARATIONS.iter().filter(|declaration| names.contains(&*declaration.name)) {
        needed.extend(declaration.needs.iter().map(String::as_str));
    }
    let mut text = String::new();
    for name in &needed {
        if let Some(value) = constant(name, constants) {
            text += &format!("const int {} = {value};\n", driver_name(name));
        }
    }
    for declaration in DECLARATIONS.iter().filter(|declaration| needed.contains(&*declaration.name)) {
        text.extend([declaration.text, "\n"]);
    }
    text
}

fn constant(name: &str, constants: &Constants) -> Option<u32> {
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
