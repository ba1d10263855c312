//! Joins the program's own shaders to ours, which surround them in each stage.

use std::fmt::Write as _;

use super::user_lookups::definitions;
use super::{FRAGMENT, ProgramKey, VERTEX, assembled};
use crate::model::glsl::{BuiltIns, StageText, Varyings};
use crate::model::program::{AttributeGlobal, Code, Executable, Input, Probe};
use crate::model::state::{Attributes, FogMode, FogSource, MAX_SIZE, TEXTURE_UNITS};
use crate::queue::{LookupMode, Rasterization, RowLayout, ShaderKey, Switches, VertexOutputs};
use crate::render::Limits;
use crate::render::buffers::has_room_for_auxiliaries;
use crate::render::driver::Workarounds;

const USER_VERTEX: &str = include_str!("../shaders/user_vertex.glsl");
const PROBE: &str = include_str!("../shaders/probe.glsl");
/// ES links no program without a fragment shader.
const NO_FRAGMENT: &str = "void main() {}\n";

/// The name under which `user_vertex.glsl` declares an input.
pub fn input_name(index: usize) -> String {
    format!("a_input{index}")
}

/// The outputs that transform feedback keeps of a variant. ES 3.0 cannot keep an array.
pub fn kept_outputs(key: &ProgramKey) -> Vec<String> {
    let count = match key.shader.switches.contains(Switches::TRANSFORM_FEEDBACK) {
        true => size_of::<VertexOutputs>() / size_of::<glam::Vec4>(),
        false => 0,
    };
    (0..count).map(|index| format!("v_kept{index}")).collect()
}

pub fn probe_sources(code: &Code, probe: Probe, limits: &Limits) -> [String; 2] {
    let mut switches = Switches::empty();
    switches.set(Switches::USER_POINT_SIZE, probe == Probe::Whole);
    switches.set(
        Switches::SEPARATE_OUTPUTS,
        code.fragment.iter().any(|stage| stage.written.contains(BuiltIns::FRAG_DATA)),
    );
    switches.set(Switches::USER_VERTEX | Switches::USER_BACK_COLORS, code.vertex.is_some());
    switches.set(Switches::USER_FRAGMENT, code.fragment.is_some());
    let reads = |built_in: BuiltIns| code.fragment.as_ref().is_none_or(|stage| stage.used.contains(built_in));
    switches.set(Switches::COLOR_SUM, reads(BuiltIns::SECONDARY_COLOR));
    let shader = ShaderKey {
        rasterization: Rasterization::Point,
        switches,
        clip_planes: (probe == Probe::Whole
            && code.vertex.iter().any(|stage| stage.written.contains(BuiltIns::CLIP_VERTEX)))
        .into(),
        outputs: limits.draw_buffers as u8,
        tex_coords: code.fragment.as_ref().or(code.vertex.as_ref()).map_or(0, |stage| stage.tex_coords),
        fog: reads(BuiltIns::FOG_FRAG_COORD).then_some((FogMode::Linear, FogSource::FogCoord)),
        ..ShaderKey::default()
    };
    sources(
        &ProgramKey {
            shader,
            row: RowLayout::default(),
            inherited: Attributes::NONE,
            workarounds: Workarounds::empty(),
        },
        code,
        limits,
        Some(probe),
        &[],
    )
}

pub(super) fn variant_sources(key: &ProgramKey, executable: &Executable, limits: &Limits) -> [String; 2] {
    let names = executable.samplers().map(|uniform| uniform.driver_name.trim_end_matches("[0]"));
    sources(key, &executable.code, limits, None, &names.zip(key.shader.sampler_modes).collect::<Vec<_>>())
}

/// `modes` is as for [`definitions`].
fn sources(
    key: &ProgramKey,
    code: &Code,
    limits: &Limits,
    probe: Option<Probe>,
    modes: &[(&str, LookupMode)],
) -> [String; 2] {
    let (linked, switches) = (&code.linked, key.shader.switches);
    let vertex = linked.vertex.as_ref().filter(|_| switches.contains(Switches::USER_VERTEX));
    let fragment = linked.fragment.as_ref().filter(|_| switches.contains(Switches::USER_FRAGMENT));
    let mut prelude = key.prelude(limits);
    prelude.text += &user_macros(key, code, limits, probe.is_some());
    let own_fragment = match probe {
        _ if probe == Some(Probe::Position) || switches.contains(Switches::TRANSFORM_FEEDBACK) => NO_FRAGMENT,
        Some(_) if fragment.is_none() => PROBE,
        _ => FRAGMENT,
    };
    let varyings = match (vertex, fragment) {
        _ if probe == Some(Probe::Varyings) => Varyings::Probed,
        (Some(_), Some(_)) => Varyings::Passed,
        _ => Varyings::Absent,
    };
    let joined = |own: &str, users: Option<&StageText>| {
        let users =
            users.map(|text| definitions(text, &linked.samplers, modes, limits) + &text.text(varyings));
        assembled(&prelude, own).replace("#include \"user code\"", &users.unwrap_or_default())
    };
    [joined(if vertex.is_some() { USER_VERTEX } else { VERTEX }, vertex), joined(own_fragment, fragment)]
}

fn user_macros(key: &ProgramKey, code: &Code, limits: &Limits, is_probe: bool) -> String {
    let written = [&code.vertex, &code.fragment]
        .into_iter()
        .flatten()
        .fold(BuiltIns::empty(), |all, stage| all | stage.written);
    let (mut text, has_tag) = (String::new(), !key.inherited.is_empty());
    let mut define = |name: &str, value: &dyn std::fmt::Display| _ = writeln!(text, "#define {name} {value}");
    for (name, built_in) in BuiltIns::all().iter_names() {
        define(&format!("WRITES_{name}"), &u8::from(written.contains(built_in)));
    }
    define("PROBE", &u8::from(is_probe));
    define("MAX_SIZE", &MAX_SIZE);
    define("TEX_COORDS", &TEXTURE_UNITS);
    define("DRAW_BUFFERS", &limits.draw_buffers);
    define("HAS_TAG", &u8::from(has_tag));
    define("TAG_AT", &code.inputs.len());
    let is_expanded = matches!(
        key.shader.rasterization,
        Rasterization::ExpandedLine { .. } | Rasterization::ExpandedPolygon { .. }
    );
    define("FETCHES_AUXILIARIES", &u8::from(is_expanded && !has_room_for_auxiliaries(&code.inputs, has_tag)));
    for nth in 0..3 {
        define(&format!("AUXILIARY{nth}_AT"), &(code.inputs.len() + usize::from(has_tag) + nth));
    }
    let each = |names: Vec<String>| -> String {
        names.iter().enumerate().map(|(index, name)| format!("DO({index}, {name}) ")).collect()
    };
    define("EACH_INPUT(DO)", &each((0..code.inputs.len()).map(input_name).collect()));
    define("EACH_KEPT(DO)", &each(kept_outputs(key)));
    // In a probe, every input counts as the position.
    let position = code.inputs.iter().position(|&input| input == Input::Position).filter(|_| !is_probe);
    define("OWN_POSITION", &position.map_or("vec4(0.0)".to_owned(), input_name));
    let value = |index: usize| match code.inputs[index] {
        Input::Position if !is_probe => "a_object".to_owned(),
        Input::Attribute(attribute) if key.inherited.contains(attribute) => {
            format!(
                "attribute_value(own_row(), {0}, INHERITED_AT[{0}], {1})",
                attribute.index(),
                input_name(index)
            )
        }
        _ => input_name(index),
    };
    let call = |AttributeGlobal { driver_name, kind, columns }: &AttributeGlobal| {
        let columns: Vec<String> = columns
            .iter()
            .map(|&index| format!("{}.{}", value(index), &"xyzw"[..kind.rows.into()]))
            .collect();
        format!("{driver_name} = {}({}); ", kind.name, columns.join(", "))
    };
    define("LOAD_ATTRIBUTES", &code.feeds.iter().map(call).collect::<String>());
    text
}
