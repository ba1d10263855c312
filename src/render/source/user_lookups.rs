//! Declares the samplers of the program's own shaders, and defines the lookups that they call.

use std::collections::BTreeSet;
use std::fmt::Write as _;

use super::lookups::{Level, Lookup};
use crate::model::glsl::{self, LookupFunction, SamplerUniform, Stage, StageText};
use crate::queue::LookupMode;
use crate::render::Limits;

/// `modes` has the name and the mode of each active sampler, with the elements of an array in their order.
pub fn definitions(
    stage: &StageText,
    samplers: &[SamplerUniform],
    modes: &[(&str, LookupMode)],
    limits: &Limits,
) -> String {
    let (mut text, mut declared, mut defined) = (String::new(), BTreeSet::new(), BTreeSet::new());
    for &LookupFunction { ref name, lookup, uniform, element } in &stage.lookups {
        let SamplerUniform { driver_name, sampler, length, .. } = &samplers[uniform];
        let of_uniform = modes.iter().filter(|(known, _)| known == driver_name);
        let mode = of_uniform.map(|&(_, mode)| mode).nth(element).unwrap_or_default();
        let (level, parameters, arguments) = level(lookup, stage.stage);
        let core = Lookup { target: sampler.target, is_shadow: sampler.is_shadow, level, mode };
        let [size, index] =
            length.map(|length| [length, element].map(|it| format!("[{it}]"))).unwrap_or_default();
        if declared.insert(uniform) {
            _ = writeln!(text, "uniform {} {driver_name}{size};", core.sampler_type(limits));
        }
        let function = format!("{driver_name}_{element}_{level:?}");
        if defined.insert(function.clone()) {
            text += &core.function(&function, limits);
        }
        let (coordinates, place) = (floats(lookup.coordinates), place(lookup));
        _ = writeln!(
            text,
            "vec4 {name}({coordinates} p{parameters}) {{ return {function}({driver_name}{index}, {place}{arguments}); }}"
        );
    }
    text
}

fn floats(count: u8) -> String {
    if count == 1 { "float".to_owned() } else { format!("vec{count}") }
}

/// A vector of `wanted` components, from one of `given` and zeros.
fn padded(vector: &str, given: u8, wanted: u8) -> String {
    format!("vec{wanted}({vector}{})", ", 0.0".repeat((wanted - given).into()))
}

/// The place that [`Lookup::function`] takes, from the coordinates `p`.
fn place(glsl::Lookup { sampler, coordinates, is_projective, .. }: glsl::Lookup) -> String {
    if !is_projective {
        return padded("p", coordinates, 4);
    }
    let used = if sampler.is_shadow { 3 } else { sampler.axes() };
    padded(&format!("p.{} / p[{}]", &"xyz"[..used.into()], coordinates - 1), used, 4)
}

/// The level, with the parameters and the arguments that follow the coordinates.
fn level(lookup: glsl::Lookup, stage: Stage) -> (Level, String, String) {
    let axes = lookup.sampler.axes();
    let with_amount = |level| (level, ", float a".to_owned(), ", a".to_owned());
    match lookup.level {
        glsl::Level::Implicit if stage == Stage::Fragment => (Level::Implicit, String::new(), String::new()),
        glsl::Level::Implicit => (Level::Base, String::new(), String::new()),
        glsl::Level::Biased => with_amount(Level::Biased),
        glsl::Level::Explicit => with_amount(Level::Explicit),
        glsl::Level::Gradients => (
            Level::Gradients,
            format!(", {0} a, {0} b", floats(axes)),
            format!(", {}, {}", padded("a", axes, 3), padded("b", axes, 3)),
        ),
    }
}
