//! What stands around the user's code: the macros, and the built-ins that the code uses.

use super::built_in::variables::BuiltInVariable;
use super::built_in::{lookups, state, variables};
use super::names;
use super::parser::Usage;
use super::translation::{Shader, Stage};

/// The `#version` line and the macros that a translation's text needs.
///
/// Attributes and varyings are either the stage's inputs and outputs, or plain globals that a wrapper fills
/// and reads. Built-in outputs are always plain globals. Built-in inputs, of either stage, are so only with
/// `attributes_are_globals`; without it they are uniforms, which serves only to have the shader checked.
pub fn preamble(stage: Stage, attributes_are_globals: bool, varyings_are_globals: bool) -> String {
    // A driver would warn that a plain global which nothing assigns is uninitialized.
    let [attribute, input] = if attributes_are_globals { [""; 2] } else { ["in", "uniform"] };
    let [varying, centroid, invariant, make_invariant] = match (varyings_are_globals, stage) {
        (true, _) => [""; 4],
        (false, Stage::Vertex) => ["out", "centroid", "invariant", "invariant name;"],
        (false, Stage::Fragment) => ["in", "centroid", "invariant", "invariant name;"],
    };
    format!(
        "#version 330\n\
         #define glassic_attribute {attribute}\n\
         #define glassic_input {input}\n\
         #define glassic_varying {varying}\n\
         #define glassic_centroid {centroid}\n\
         #define glassic_invariant {invariant}\n\
         #define glassic_make_invariant(name) {make_invariant}\n"
    )
}

pub(super) fn prologue(shader: Shader, usage: &Usage) -> String {
    let mut text = String::new();
    if usage.chooses_samplers {
        // GLSL 3.30 alone allows an array of samplers only constant indices.
        text += "#ifdef GL_ARB_gpu_shader5\n#extension GL_ARB_gpu_shader5 : enable\n#endif\n";
    }
    if shader.dialect.is_all_invariant && shader.stage == Stage::Vertex {
        text += "#pragma STDGL invariant(all)\n";
    }
    text += &state::declarations(&usage.built_in_names, shader.constants);
    text += &variables::declarations(&usage.built_in_names, shader.stage, shader.constants);
    // This also keeps a shader without code from being empty, which drivers refuse.
    text += &format!("void {}();\n", names::MAIN);
    if usage.calls_ftransform {
        text += &format!("vec4 {}();\n", names::FTRANSFORM);
    }
    text + &lookups::definitions(shader, &usage.lookups)
}

/// A function that is never called, and that mentions each output again. Mesa 22.3 takes a global that one
/// object assigns once and reads once for a temporary, and drops the assignment.
pub(super) fn epilogue(shader: Shader, usage: &Usage) -> String {
    let is_plain_output = |name: &&str| {
        BuiltInVariable::find(name, shader.stage)
            .is_some_and(|variable| variable.is_output && variable.array_length(shader.constants).is_none())
    };
    let built_ins =
        usage.built_in_names.iter().copied().filter(is_plain_output).filter(|&name| name != "gl_FragDepth");
    let outputs =
        built_ins.chain(usage.outputs.iter().map(|output| output.name.as_str())).map(names::driver_name);
    let mentions: String = outputs.map(|name| format!("{name} += {name}; ")).collect();
    if mentions.is_empty() {
        mentions
    } else {
        format!("void {}outputs() {{ {mentions}}}\n", shader.lookup_prefix)
    }
}
