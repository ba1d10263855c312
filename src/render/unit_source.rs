//! Describes the texture units to the fixed fragment stage.

use super::source::list;
use crate::batch::UnitKey;
use crate::state::{Combiner, TextureTarget};

/// The macros that `texturing.glsl` and `units.glsl` list the units with.
pub fn unit_macros(units: &[UnitKey]) -> String {
    let calls: String = units.iter().enumerate().map(unit_call).collect();
    let values: Vec<String> = units.iter().map(unit_value).collect();
    format!("#define EACH_UNIT(DO) {calls}\n#define UNIT_VALUES {}\n", values.join(", "))
}

/// The rank, the unit's number and its sampler's type.
fn unit_call((rank, unit): (usize, &UnitKey)) -> String {
    let sampler = match unit.target {
        TextureTarget::Texture3D => "sampler3D",
        TextureTarget::CubeMap => "samplerCube",
        _ if unit.compares => "sampler2DShadow",
        _ => "sampler2D",
    };
    format!("DO({rank}, {}, {sampler}) ", unit.number)
}

/// A `Unit` of `units.glsl`.
fn unit_value(unit: &UnitKey) -> String {
    let combiner = |Combiner { function, arguments, scale }: Combiner| {
        let (sources, operands) =
            (arguments.map(|(source, _)| source as u8), arguments.map(|(_, operand)| operand as u8));
        format!(
            "Combiner({}, ivec3({}), ivec3({}), {scale}.0)",
            function as u8,
            list(&sources),
            list(&operands)
        )
    };
    format!(
        "Unit({}, bvec3({}), {}, {})",
        unit.target == TextureTarget::Texture1D,
        list(&unit.clamped),
        unit.depth_mode.map_or(0, |mode| mode as u8 + 1),
        list(&unit.combiners.map(combiner)),
    )
}
