//! The attributes that a vertex stage can read, and their locations.

use std::collections::BTreeMap;

use super::{Code, Input, VariableType};
use crate::model::attribute::{Attribute, GENERIC_ATTRIBUTES};
use crate::model::glsl::{BuiltIns, built_in_name};

/// An attribute that the vertex stage can read.
pub struct ShaderAttribute {
    pub name: String,
    pub driver_name: String,
    pub kind: VariableType,
    /// Where a built-in attribute comes from.
    pub source: Option<Input>,
    /// The location that the shader itself chooses.
    pub location: Option<u32>,
    /// It is false if `gl_Position` certainly does not depend on it.
    pub may_move: bool,
}

fn built_in_source(name: &str) -> Option<Input> {
    Some(Input::Attribute(match name.strip_prefix("gl_")? {
        "Vertex" => return Some(Input::Position),
        "Normal" => Attribute::NORMAL,
        "Color" | "FrontColor" => Attribute::COLOR,
        "SecondaryColor" => Attribute::SECONDARY_COLOR,
        "FogCoord" => Attribute::FOG_COORD,
        other => Attribute::tex_coord(other.strip_prefix("MultiTexCoord")?.parse().ok()?),
    }))
}

/// Lists the built-in attributes first, and then the user's in their order.
pub fn shader_attributes(code: &Code) -> Vec<ShaderAttribute> {
    let Some(vertex) = code.vertex else { return Vec::new() };
    let mut all = Vec::new();
    let mut add =
        |name: &str, driver_name: String, type_name: &str, location: Option<u32>, may_move: bool| {
            all.extend(VariableType::named(type_name).map(|kind| {
                let (name, source) = (name.to_owned(), built_in_source(name));
                ShaderAttribute { name, driver_name, kind, source, location, may_move }
            }));
        };
    for it in &code.linked.attributes {
        add(&it.name, it.driver_name.clone(), &it.type_name, it.location, it.may_move);
    }
    // A colour that the shader never writes is undefined, but drivers pass on the current one, and programs rely
    // on it.
    if code.fragment.is_none() && !vertex.written.contains(BuiltIns::FRONT_COLOR) {
        let is_read = vertex.used.contains(BuiltIns::FRONT_COLOR);
        add(UNWRITTEN_COLOR, built_in_name(UNWRITTEN_COLOR), "vec4", None, is_read);
    }
    all.sort_by_key(|attribute| match attribute.source {
        Some(Input::Position) => 0,
        Some(Input::Attribute(attribute)) => 1 + attribute.index(),
        None => usize::MAX,
    });
    all
}

pub const UNWRITTEN_COLOR: &str = "gl_FrontColor";

/// The first of the user's attributes gets location 0 if that is free, because nothing is drawn
/// from a list or between begin and end without it.
pub fn assign_locations(
    active: &[ShaderAttribute],
    bindings: &BTreeMap<String, u32>,
) -> Result<Vec<Option<u32>>, String> {
    const ALL: u32 = (1 << GENERIC_ATTRIBUTES) - 1;
    let slots = |attribute: &ShaderAttribute, location: u32| ((1 << attribute.kind.columns) - 1) << location;
    let no_room = |attribute: &ShaderAttribute| {
        format!("error: there is no room for the attribute `{}`\n", attribute.name)
    };
    let mut taken = u32::from(active.iter().any(|attribute| attribute.source == Some(Input::Position)));
    let (mut locations, mut unbound) = (vec![None; active.len()], Vec::new());
    for (index, attribute) in active.iter().enumerate().filter(|(_, attribute)| attribute.source.is_none()) {
        match attribute.location.or(bindings.get(&attribute.name).copied()) {
            Some(location)
                if location as usize + usize::from(attribute.kind.columns) > GENERIC_ATTRIBUTES =>
            {
                return Err(no_room(attribute));
            }
            Some(location) => {
                (locations[index], taken) = (Some(location), taken | slots(attribute, location))
            }
            None => unbound.push(index),
        }
    }
    // Matrices need consecutive locations, so they choose before the gaps are filled.
    if let [_, rest @ ..] = unbound.as_mut_slice() {
        rest.sort_by_key(|&index| std::cmp::Reverse(active[index].kind.columns));
    }
    for index in unbound {
        let attribute = &active[index];
        let is_free = |&location: &u32| slots(attribute, location) & (taken | !ALL) == 0;
        let location = (0..GENERIC_ATTRIBUTES as u32).find(is_free).ok_or_else(|| no_room(attribute))?;
        (locations[index], taken) = (Some(location), taken | slots(attribute, location));
    }
    Ok(locations)
}
