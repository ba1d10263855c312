//! Makes an executable of a program's shaders: its active variables, and their locations.
//!
//! The driver links the code once, fed with every attribute that it can read, in order to say which
//! variables are active. The locations that the program sees are ours, and not the driver's.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, Mutex};

use super::attributes::{ShaderAttribute, UNWRITTEN_COLOR, assign_locations, shader_attributes};
use super::executable::ActiveAttribute;
use super::state_values::StateValue;
use super::{AttributeGlobal, Code, Executable, ExecutableId, Input, Scalar, Uniform, VariableType};
use crate::model::attribute::GENERIC_ATTRIBUTES;
use crate::model::glsl::{self, Constants, Translation};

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
    /// How many elements it has.
    pub len: usize,
}

/// Links a program. `bindings` is what `glBindAttribLocation` asked for, and the error is the info log.
pub fn link(
    shaders: &[Arc<Translation>],
    bindings: &BTreeMap<String, u32>,
    constants: &Constants,
    reflect: impl Fn(&Code, Probe) -> Result<Reflection, String>,
) -> Result<Executable, String> {
    static NEXT_ID: AtomicU32 = AtomicU32::new(0);
    let linked = Arc::new(glsl::link(shaders, constants)?);
    let [vertex, fragment] = [&linked.vertex, &linked.fragment].map(|stage| Some(stage.as_ref()?.usage));
    let stages = Code { vertex, fragment, linked, ..Code::default() };

    let mentioned = shader_attributes(&stages);
    let mut probe = stages.clone();
    for attribute in &mentioned {
        let columns = probe.inputs.len()..probe.inputs.len() + usize::from(attribute.kind.columns);
        probe.inputs.resize(columns.end, Input::Position);
        probe.feeds.push(AttributeGlobal {
            driver_name: attribute.driver_name.clone(),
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
    let others: Vec<&AttributeGlobal> = (0..active.len())
        .filter(|&nth| active[nth].may_move && !is_position(nth))
        .map(|nth| feeds[nth])
        .collect();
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
    executable.add_uniforms(reflection.uniforms);
    Ok(executable)
}

/// Shaders that are put together from pieces mention varyings in code that never runs, and that is no error.
fn check_varyings(
    code: &Code,
    reflect: impl Fn(&Code, Probe) -> Result<Reflection, String>,
) -> Result<(), String> {
    let unwritten = &code.linked.unwritten_varyings;
    if unwritten.is_empty() {
        return Ok(());
    }
    let active = reflect(&Code { vertex: None, ..code.clone() }, Probe::Varyings)?.uniforms;
    for read in active.iter().filter_map(|uniform| code.linked.uniform(&uniform.driver_name)) {
        if let Some(name) = unwritten.iter().find(|&name| **name == *read.name.trim_end_matches("[0]")) {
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
        ShaderAttribute { name, driver_name, kind, source, .. }: ShaderAttribute,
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
        self.code.feeds.push(AttributeGlobal { driver_name, kind, columns });
        if name != UNWRITTEN_COLOR {
            self.attributes.push(ActiveAttribute { name, kind, location });
        }
    }

    fn add_uniforms(&mut self, mut active: Vec<ReflectedUniform>) {
        let linked = Arc::clone(&self.code.linked);
        let initialized = linked.initialized.iter().cloned();
        active.extend(initialized.map(|(driver_name, len)| ReflectedUniform { driver_name, len }));
        let mut declared: Vec<_> = active
            .into_iter()
            .filter_map(|uniform| Some((linked.uniform(&uniform.driver_name)?, uniform)))
            .collect();
        declared.sort_by_key(|(declared, _)| declared.order);
        declared.dedup_by_key(|(declared, _)| declared.order);
        for (declared, ReflectedUniform { driver_name, len }) in declared {
            let Some(kind) = VariableType::named(&declared.type_name) else { continue };
            let word = |nth: usize| match (declared.initial.get(nth), kind.scalar) {
                (None, _) => 0,
                (Some(&value), Scalar::Float) => (value as f32).to_bits(),
                (Some(&value), _) => (value as i32).cast_unsigned(),
            };
            let (len, is_packed) = (declared.packed_len.unwrap_or(len), declared.packed_len.is_some());
            let start = self.values().len();
            self.values().extend((0..len * kind.components()).map(word));
            let (name, words) = (declared.name, start..start + len * kind.components());
            self.add_uniform(Uniform { name, driver_name, kind, len, is_packed, words, location: None });
        }
    }

    /// Gives it its locations, or its piece of the built-in state.
    fn add_uniform(&mut self, mut uniform: Uniform) {
        let index = self.uniforms.len();
        if uniform.name.starts_with("gl_") {
            self.state_values.extend(StateValue::named(&uniform.name).map(|value| (index, value)));
        } else {
            uniform.location = Some(self.locations.len() as u32);
            self.locations.extend(std::iter::repeat_n(index, uniform.len));
        }
        self.uniforms.push(uniform);
    }
}
