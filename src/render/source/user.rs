//! Joins the program's own shaders to ours, which surround them in each stage.

use std::collections::BTreeMap;
use std::fmt::Write as _;

use super::{FRAGMENT, ProgramKey, Sources, VERTEX, assembled};
use crate::model::glsl::{BuiltIns, SamplerMode, Stage, Variable, driver_name, preamble, sampler_mode_macro};
use crate::model::program::{AttributeGlobal, Code, Executable, Input, Probe, StageCode, VariableType};
use crate::model::state::{Attributes, DRAW_BUFFERS, FogMode, FogSource, MAX_SIZE, Swizzle, TEXTURE_UNITS};
use crate::queue::{LookupSwitches, Rasterization, RowLayout, ShaderKey, Switches};
use crate::render::Limits;
use crate::render::buffers::has_room_for_auxiliaries;
use crate::render::driver::Workarounds;

const USER_VERTEX: &str = include_str!("../shaders/user_vertex.glsl");
/// It goes into the user's object, because Mesa forgets the unused variables of all others, and with
/// them their initializers.
const MAIN: &str = "void glassic_stage();\nvoid main() { glassic_stage(); }\n";
const VARYINGS_AS_UNIFORMS: &str = "#undef glassic_varying\n#define glassic_varying uniform\n";
const PROBE: &str = include_str!("../shaders/probe.glsl");

/// The name under which `user_vertex.glsl` declares an input.
pub fn input_name(index: usize) -> String {
    format!("a_input{index}")
}

/// Whether a uniform is one of our shaders'. The translator renames any such name of the user's.
pub fn is_own_uniform(name: &str) -> bool {
    ["u_", "rows[", "materials["].iter().any(|prefix| name.starts_with(prefix))
}

pub fn probe_sources(code: &Code, probe: Probe, limits: &Limits) -> Sources {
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
        "",
    )
}

pub(super) fn variant_sources(key: &ProgramKey, executable: &Executable, limits: &Limits) -> Sources {
    // A lookup knows the uniform that it is called with, or else only the sampler's type.
    let mut modes = BTreeMap::<&str, SamplerMode>::new();
    for (uniform, &mode) in executable.samplers().zip(&key.shader.sampler_modes) {
        let clamped = [0, 1, 2].map(|axis| mode.switches().contains(LookupSwitches::CLAMPS_S.for_axis(axis)));
        let depth_mode = match mode.swizzle() {
            [Swizzle::Red, .., Swizzle::Red] => 1,
            [Swizzle::Zero, ..] => 2,
            [_, Swizzle::Zero, ..] => 3,
            _ => 0,
        };
        let mode = SamplerMode::new(clamped, depth_mode);
        for group in uniform.name.split(['[', '.']).take(1).chain([uniform.kind.name]) {
            modes.entry(group).and_modify(|shared| *shared = shared.shared_with(mode)).or_insert(mode);
        }
    }
    let define = |(group, mode): (&str, SamplerMode)| {
        format!("#define {} {}\n", sampler_mode_macro(group), mode.macro_value())
    };
    sources(key, &executable.code, limits, None, &modes.into_iter().map(define).collect::<String>())
}

fn sources(
    key: &ProgramKey,
    code: &Code,
    limits: &Limits,
    probe: Option<Probe>,
    sampler_macros: &str,
) -> Sources {
    let vertex = code.vertex.as_ref().filter(|_| key.shader.switches.contains(Switches::USER_VERTEX));
    let fragment = code.fragment.as_ref();
    let mut prelude = key.prelude(limits);
    prelude.text += &user_macros(key, code, probe.is_some());
    let own_fragment = match probe {
        Some(Probe::Position) => "void main() {}\n",
        Some(_) if fragment.is_none() => PROBE,
        _ => FRAGMENT,
    };
    let redefinition = if probe == Some(Probe::Varyings) { VARYINGS_AS_UNIFORMS } else { "" };
    // The fixed vertex stage writes none of the user's varyings, so they cannot be inputs.
    let is_alone = vertex.is_none();
    let objects = |stage: Stage, code: Option<&StageCode>, own: &str| {
        let shaders = code.into_iter().flat_map(|code| &code.shaders);
        let translated = shaders.map(|shader| {
            preamble(stage, true, is_alone)
                + redefinition
                + sampler_macros
                + &shader.text
                + if shader.has_main { MAIN } else { "" }
        });
        translated.chain([assembled(&prelude, own)]).collect()
    };
    [
        objects(Stage::Vertex, vertex, if vertex.is_some() { USER_VERTEX } else { VERTEX }),
        if key.shader.switches.contains(Switches::TRANSFORM_FEEDBACK) {
            Vec::new()
        } else {
            objects(Stage::Fragment, fragment, own_fragment)
        },
    ]
}

fn user_macros(key: &ProgramKey, code: &Code, is_probe: bool) -> String {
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
    define("DRAW_BUFFERS", &DRAW_BUFFERS);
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
    define(
        "EACH_INPUT(DO)",
        &(0..code.inputs.len()).map(|index| format!("DO({index}) ")).collect::<String>(),
    );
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
    let call = |AttributeGlobal { name, kind, columns }: &AttributeGlobal| {
        let columns: Vec<String> = columns
            .iter()
            .map(|&index| format!("{}.{}", value(index), &"xyzw"[..kind.rows.into()]))
            .collect();
        format!("DO({0}, {1}, {0}({2})) ", kind.name, driver_name(name), columns.join(", "))
    };
    define("EACH_GLOBAL(DO)", &code.feeds.iter().map(call).collect::<String>());
    let mut outputs: Vec<_> =
        code.fragment.iter().flat_map(|stage| &stage.shaders).flat_map(|shader| &shader.outputs).collect();
    outputs.sort_by_key(|output| &output.name);
    outputs.dedup_by_key(|output| &output.name);
    let call = |output: &&Variable| {
        let components = &"xyzw"[..VariableType::named(output.type_name).map_or(4, |kind| kind.rows.into())];
        format!(
            "DO({}, {}, {}, {components}) ",
            output.type_name,
            driver_name(&output.name),
            output.location.unwrap_or(0)
        )
    };
    define("EACH_OUTPUT(DO)", &outputs.iter().map(call).collect::<String>());
    for (name, variable) in [("FEEDS_VERTEX", "gl_Vertex"), ("FEEDS_FRONT_COLOR", "gl_FrontColor")] {
        define(name, &u8::from(code.feeds.iter().any(|feed| feed.name == variable)));
    }
    text
}
