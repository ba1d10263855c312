//! The attributes that a vertex stage mentions, and their locations.

use std::collections::BTreeMap;

use super::{Code, Input, VariableType};
use crate::model::attribute::{Attribute, GENERIC_ATTRIBUTES, TEXTURE_UNITS};
use crate::model::glsl::BuiltIns;

/// An attribute that the vertex stage mentions.
pub struct ShaderAttribute {
    pub name: String,
    pub kind: VariableType,
    /// Where a built-in attribute comes from.
    pub source: Option<Input>,
    /// The location that the shader itself chooses.
    pub location: Option<u32>,
}

/// Lists the built-in attributes first, and then the user's in their order.
pub fn shader_attributes(code: &Code) -> Vec<ShaderAttribute> {
    let Some(vertex) = &code.vertex else { return Vec::new() };
    let mut mentioned: Vec<ShaderAttribute> = Vec::new();
    let mut add = |name: &str, type_name: &str, source: Option<Input>, location: Option<u32>| {
        if let Some(kind) = VariableType::named(type_name)
            && mentioned.iter().all(|known| known.name != name)
        {
            mentioned.push(ShaderAttribute { name: name.to_owned(), kind, source, location });
        }
    };
    for (built_in, name, type_name, source) in [
        (BuiltIns::VERTEX, "gl_Vertex", "vec4", Input::Position),
        (BuiltIns::NORMAL, "gl_Normal", "vec3", Input::Attribute(Attribute::NORMAL)),
        (BuiltIns::COLOR, "gl_Color", "vec4", Input::Attribute(Attribute::COLOR)),
        (
            BuiltIns::SECONDARY_COLOR,
            "gl_SecondaryColor",
            "vec4",
            Input::Attribute(Attribute::SECONDARY_COLOR),
        ),
        (BuiltIns::FOG_COORD, "gl_FogCoord", "float", Input::Attribute(Attribute::FOG_COORD)),
    ] {
        if vertex.used.contains(built_in) {
            add(name, type_name, Some(source), None);
        }
    }
    for unit in (0..TEXTURE_UNITS).filter(|unit| vertex.multi_tex_coords >> unit & 1 == 1) {
        add(
            &format!("gl_MultiTexCoord{unit}"),
            "vec4",
            Some(Input::Attribute(Attribute::tex_coord(unit))),
            None,
        );
    }
    // A colour that the shader never writes is undefined, but drivers pass on the current one, and programs rely
    // on it.
    if code.fragment.is_none() && !vertex.written.contains(BuiltIns::FRONT_COLOR) {
        add(UNWRITTEN_COLOR, "vec4", Some(Input::Attribute(Attribute::COLOR)), None);
    }
    let declared = vertex.shaders.iter().flat_map(|shader| &shader.attributes);
    declared
        .filter(|variable| variable.is_used)
        .for_each(|variable| add(&variable.name, variable.type_name, None, variable.location));
    mentioned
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
