//! Describes the texture units to the fixed fragment stage.

use super::list;
use super::lookups::{Level, Lookup};
use crate::model::state::{Combiner, TextureTarget};
use crate::queue::UnitKey;
use crate::render::Limits;

/// The macros that `texturing.glsl` and `units.glsl` list the units with.
pub fn unit_macros(units: &[UnitKey]) -> String {
    let calls: String = units.iter().enumerate().map(unit_call).collect();
    let values: Vec<String> = units.iter().map(unit_value).collect();
    format!("#define EACH_UNIT(DO) {calls}\n#define UNIT_VALUES {}\n", values.join(", "))
}

/// The rank, the unit's number, its coordinates, its lookup, its sampler, and what makes a place of the coordinates.
fn unit_call((rank, &UnitKey { number, target, .. }): (usize, &UnitKey)) -> String {
    let place = if target == TextureTarget::CubeMap { "vec4" } else { "projected" };
    format!("DO({rank}, {number}, v_tex_coord{number}, look_up{number}, u_texture{number}, {place}) ")
}

/// Declares each unit's sampler, and the function that reads it.
pub fn unit_lookups(units: &[UnitKey], limits: &Limits) -> String {
    let declare = |&UnitKey { number, target, is_shadow, mode, .. }: &UnitKey| {
        let lookup = Lookup { target, is_shadow, level: Level::Implicit, mode };
        let function = lookup.function(&format!("look_up{number}"), limits);
        format!("uniform {} u_texture{number};\n{function}", lookup.sampler_type(limits))
    };
    units.iter().map(declare).collect()
}

/// A `Unit` of `units.glsl`.
fn unit_value(unit: &UnitKey) -> String {
    // `unit_lookups` has passed on the rest.
    let UnitKey { clamps, combiners, number: _, target: _, is_shadow: _, mode: _ } = unit;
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
    format!("Unit(bvec2({}), {})", list(clamps), list(&combiners.map(combiner)))
}
