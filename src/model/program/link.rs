//! Links translated shaders: the rules that the driver cannot check, and the locations of variables.
//!
//! The driver links the code once, fed with every attribute that it mentions, in order to say which
//! variables are active. The locations that the program sees are ours, and not the driver's.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, Mutex};

use super::attributes::{ShaderAttribute, UNWRITTEN_COLOR, assign_locations, shader_attributes};
use super::executable::ActiveAttribute;
use super::state_values::StateValue;
use super::{AttributeGlobal, Code, Executable, ExecutableId, Input, StageCode, Uniform, VariableType};
use crate::model::attribute::GENERIC_ATTRIBUTES;
use crate::model::glsl::{BuiltIns, Stage, Translation, user_text};

/// A link that is made only to learn what is active.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Probe {
    /// Everything that any variant can make use of.
    Whole,
    /// What `gl_Position` depends on. The code has no fragment stage.
    Position,
    /// The varyings, which appear as uniforms. The code has no vertex stage.
    Varyings,
}

/// What the driver found in a program that it could link.
#[derive(Debug, Default)]
pub struct Reflection {
    /// Indices into the code's inputs.
    pub active_inputs: Vec<usize>,
    pub uniforms: Vec<ReflectedUniform>,
}

#[derive(Debug)]
pub struct ReflectedUniform {
    pub driver_name: String,
    pub kind: VariableType,
    /// The components of all its elements, as linking left them.
    pub words: Vec<u32>,
}

/// Links a program. `bindings` is what `glBindAttribLocation` asked for, and the error is the info log.
pub fn link(
    shaders: &[Arc<Translation>],
    bindings: &BTreeMap<String, u32>,
    reflect: impl Fn(&Code, Probe) -> Result<Reflection, String>,
) -> Result<Executable, String> {
    static NEXT_ID: AtomicU32 = AtomicU32::new(0);
    let [vertex, fragment] = [Stage::Vertex, Stage::Fragment].map(|stage| StageCode::gather(stage, shaders));
    let stages = Code { vertex, fragment, ..Code::default() };
    check_stages(&stages)?;

    let mentioned = shader_attributes(&stages);
    let mut probe = stages.clone();
    for attribute in &mentioned {
        let columns = probe.inputs.len()..probe.inputs.len() + usize::from(attribute.kind.columns);
        probe.inputs.resize(columns.end, Input::Position);
        probe.feeds.push(AttributeGlobal {
            name: attribute.name.clone(),
            kind: attribute.kind,
            columns: columns.collect(),
        });
    }
    let reflection = if shaders.is_empty() { Reflection::default() } else { reflect(&probe, Probe::Whole)? };
    check_varyings(&stages, &reflect)?;
    let is_active = |feed: &AttributeGlobal, found: &Reflection| {
        feed.columns.iter().any(|input| found.active_inputs.contains(input))
    };
    let (active, feeds): (Vec<ShaderAttribute>, Vec<&AttributeGlobal>) =
        mentioned.into_iter().zip(&probe.feeds).filter(|(_, feed)| is_active(feed, &reflection)).unzip();
    let locations = assign_locations(&active, bindings)?;
    let is_position = |nth: usize| {
        active[nth].source == Some(Input::Position)
            || locations[nth] == Some(0) && active[nth].kind.columns == 1
    };
    let others: Vec<&AttributeGlobal> =
        (0..active.len()).filter(|&nth| !is_position(nth)).map(|nth| feeds[nth]).collect();
    let moves_by_other_inputs = !others.is_empty() && {
        let found = reflect(&Code { fragment: None, ..probe.clone() }, Probe::Position)?;
        others.iter().any(|feed| is_active(feed, &found))
    };

    let mut executable = Executable {
        id: ExecutableId(NEXT_ID.fetch_add(1, Ordering::Relaxed)),
        code: stages,
        moves_by_other_inputs,
        attributes: Vec::new(),
        uniforms: Vec::new(),
        locations: Vec::new(),
        state_values: Vec::new(),
        values: Mutex::default(),
    };
    active
        .into_iter()
        .zip(locations)
        .for_each(|(attribute, location)| executable.add_attribute(attribute, location));
    if executable.code.inputs.len() > GENERIC_ATTRIBUTES {
        return Err(format!("error: the vertex shader reads more than {GENERIC_ATTRIBUTES} attributes\n"));
    }
    reflection.uniforms.into_iter().for_each(|uniform| executable.add_uniform(uniform));
    Ok(executable)
}

fn check_stages(code: &Code) -> Result<(), String> {
    for (stage, name) in [(&code.vertex, "vertex"), (&code.fragment, "fragment")] {
        if stage.as_ref().is_some_and(|stage| !stage.shaders.iter().any(|shader| shader.has_main)) {
            return Err(format!("error: no {name} shader defines `main`\n"));
        }
    }
    if code.vertex.as_ref().is_some_and(|stage| !stage.written.contains(BuiltIns::POSITION)) {
        return Err("error: no vertex shader writes `gl_Position`\n".into());
    }
    let attributes =
        code.vertex.iter().flat_map(|stage| &stage.shaders).flat_map(|shader| &shader.attributes);
    let mut locations = BTreeMap::new();
    for (name, location) in attributes.filter_map(|attribute| Some((&attribute.name, attribute.location?))) {
        if *locations.entry(name).or_insert(location) != location {
            return Err(format!("error: the attribute `{name}` is given two locations\n"));
        }
    }
    let both_outputs = BuiltIns::FRAG_COLOR | BuiltIns::FRAG_DATA;
    if code.fragment.as_ref().is_some_and(|stage| stage.written.contains(both_outputs)) {
        return Err("error: the fragment shaders write both `gl_FragColor` and `gl_FragData`\n".into());
    }
    Ok(())
}

/// Shaders that are put together from pieces mention varyings in code that never runs, and that is no error.
fn check_varyings(
    code: &Code,
    reflect: impl Fn(&Code, Probe) -> Result<Reflection, String>,
) -> Result<(), String> {
    let (Some(vertex), Some(fragment)) = (&code.vertex, &code.fragment) else { return Ok(()) };
    let unwritten: Vec<&str> =
        fragment.used_varyings().filter(|&name| vertex.used_varyings().all(|known| known != name)).collect();
    if unwritten.is_empty() {
        return Ok(());
    }
    for uniform in
        reflect(&Code { fragment: Some(fragment.clone()), ..Code::default() }, Probe::Varyings)?.uniforms
    {
        let name = user_text(uniform.driver_name.trim_end_matches("[0]"));
        if unwritten.contains(&name.as_str()) {
            return Err(format!(
                "error: the fragment shader reads the varying `{name}`, which no vertex shader writes\n"
            ));
        }
    }
    Ok(())
}

impl Executable {
    fn add_attribute(
        &mut self,
        ShaderAttribute { name, kind, source, .. }: ShaderAttribute,
        location: Option<u32>,
    ) {
        let inputs = &mut self.code.inputs;
        let place = |column: usize| {
            let input = source.unwrap_or_else(|| Input::generic(location.unwrap_or(0) as usize + column));
            inputs.iter().position(|&known| known == input).unwrap_or_else(|| {
                inputs.push(input);
                inputs.len() - 1
            })
        };
        let columns = (0..kind.columns.into()).map(place).collect();
        self.code.feeds.push(AttributeGlobal { name: name.clone(), kind, columns });
        if name != UNWRITTEN_COLOR {
            self.attributes.push(ActiveAttribute { name, kind, location });
        }
    }

    fn add_uniform(&mut self, ReflectedUniform { driver_name, kind, words }: ReflectedUniform) {
        let (name, len, index) =
            (user_text(&driver_name), words.len() / kind.components(), self.uniforms.len());
        let start = self.values().len();
        self.values().extend_from_slice(&words);
        let location = (!name.starts_with("gl_")).then_some(self.locations.len() as u32);
        match location {
            Some(_) => self.locations.extend(std::iter::repeat_n(index, len)),
            None => self.state_values.extend(StateValue::named(&name).map(|value| (index, value))),
        }
        self.uniforms.push(Uniform {
            name,
            driver_name,
            kind,
            len,
            words: start..start + words.len(),
            location,
        });
    }
}
