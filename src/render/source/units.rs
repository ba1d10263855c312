//! Describes the texture units to the fixed fragment stage.

use super::list;
use crate::model::state::{Combiner, Swizzle, TextureTarget};
use crate::queue::UnitKey;

/// The macros that `texturing.glsl` and `units.glsl` list the units with.
pub fn unit_macros(units: &[UnitKey]) -> String {
    let calls: String = units.iter().enumerate().map(unit_call).collect();
    let values: Vec<String> = units.iter().map(unit_value).collect();
    format!("#define EACH_UNIT(DO) {calls}\n#define UNIT_VALUES {}\n", values.join(", "))
}

/// The rank, the unit's number and its sampler's type.
fn unit_call((rank, unit): (usize, &UnitKey)) -> String {
    let dimensions = match unit.target {
        TextureTarget::Texture1D => "1DArray",
        TextureTarget::Texture2D => "2D",
        TextureTarget::Rectangle => "2DRect",
        TextureTarget::Texture3D => "3D",
        TextureTarget::CubeMap => "Cube",
    };
    format!("DO({rank}, {}, sampler{dimensions}{}) ", unit.number, unit.compared.map_or("", |_| "Shadow"))
}

/// A `Unit` of `units.glsl`.
fn unit_value(unit: &UnitKey) -> String {
    // `unit_call` has passed on the number and the target.
    let UnitKey { clamped, compared, clamps, combiners, number: _, target: _ } = unit;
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
        "Unit(bvec3({}), ivec4({}), bvec2({}), {})",
        list(clamped),
        list(&compared.unwrap_or(Swizzle::NONE).map(|source| source as u8)),
        list(clamps),
        list(&combiners.map(combiner)),
    )
}
