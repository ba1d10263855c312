//! Merges the globals that several shaders declare, and gives every array its size.

use std::collections::HashMap;

use super::super::translation::Stage;
use super::super::tree::{Qualifiers, Storage, Variable};
use super::super::types::{Length, Structures, Type};
use super::{Program, Result};

/// A variable that is written outside any function. A local constant is one too.
pub struct Global {
    /// The sum of its declarations, with the program's type.
    pub variable: Variable,
    /// The stage of the latest declaration.
    stage: Stage,
    pub is_used_by_vertices: bool,
}

impl Program<'_> {
    pub(super) fn join_globals(&mut self) -> Result<()> {
        let is_all_invariant = self.units_of(Stage::Vertex).any(|unit| unit.shader.is_all_invariant);
        // A stage shares all its globals, and the program its uniforms and its varyings.
        let mut of_stage: HashMap<(Stage, &str), usize> = HashMap::new();
        let mut of_program: HashMap<(Storage, &str), usize> = HashMap::new();
        let mut declarations = Vec::new();
        for (nth, unit) in self.units.iter_mut().enumerate() {
            let variables = &unit.tree().variables;
            unit.globals = vec![None; variables.len()];
            let is_global = |own: &Variable| own.is_global || own.qualifiers.storage == Storage::Constant;
            declarations.extend(
                variables
                    .iter()
                    .enumerate()
                    .filter(|(_, own)| is_global(own))
                    .map(|(id, own)| (nth, id, own)),
            );
        }
        // As on Mesa, a global without a qualifier takes the one that another shader of its stage gives it.
        declarations.sort_by_key(|(.., own)| own.qualifiers.storage == Storage::Plain);
        for (nth, id, own @ Variable { name, is_global, .. }) in declarations {
            let unit = &mut self.units[nth];
            let (stage, storage) = (unit.shader.stage, own.qualifiers.storage);
            let mut variable = Variable { of_type: unit.program_type(own.of_type), ..own.clone() };
            variable.qualifiers.is_invariant |= is_all_invariant && storage == Storage::Varying;
            let earlier = of_stage.get(&(stage, name)).or(of_program.get(&(storage, name))).copied();
            let place = earlier.filter(|_| *is_global).unwrap_or(self.globals.len());
            match self.globals.get_mut(place) {
                Some(global) => global.merge(variable, stage, &self.structures)?,
                None => self.globals.push(Global { variable, stage, is_used_by_vertices: false }),
            }
            self.globals[place].is_used_by_vertices |= stage == Stage::Vertex && own.mentions.all > 0;
            unit.globals[id] = Some(place);
            if *is_global {
                of_stage.insert((stage, name), place);
            }
            if matches!(storage, Storage::Uniform | Storage::Varying) {
                of_program.insert((storage, name), place);
            }
        }
        self.globals.iter_mut().try_for_each(Global::settle_length)
    }
}

impl Global {
    fn merge(&mut self, later: Variable, stage: Stage, structures: &Structures) -> Result<()> {
        let is_same_stage = std::mem::replace(&mut self.stage, stage) == stage;
        let Variable { name, of_type, qualifiers, value, mentions, built_in, .. } = &mut self.variable;
        let conflict = |what: &str| Err(format!("`{name}` is declared with {what}"));
        let is_open =
            |array: Type, other: Type| array == Type { length: Length::Open, ..other } && other.is_array();
        // The size that a shader gives `gl_TexCoord` only bounds what that shader may reach.
        if is_open(*of_type, later.of_type) || built_in.is_some() && later.of_type.count() > of_type.count() {
            *of_type = later.of_type;
        } else if *of_type != later.of_type && !is_open(later.of_type, *of_type) && built_in.is_none() {
            let [first, second] = [*of_type, later.of_type].map(|of_type| structures.name(of_type));
            return match first == second {
                true => conflict(&format!("two different structures `{first}`")),
                false => conflict(&format!("the types `{first}` and `{second}`")),
            };
        }
        let (first, second) = (*qualifiers, later.qualifiers);
        if second.storage == Storage::Plain {
            qualifiers.storage =
                if first.storage == Storage::Constant { Storage::Plain } else { first.storage };
        } else if first.storage != second.storage {
            return conflict("two different qualifiers");
        } else if first.is_invariant != second.is_invariant && built_in.is_none() {
            return conflict("`invariant` in one shader, and without it in another");
        } else if first.is_centroid != second.is_centroid && is_same_stage {
            return conflict("`centroid` in one shader, and without it in another");
        } else if first.location.zip(second.location).is_some_and(|(first, second)| first != second) {
            return conflict("two locations");
        } else {
            *qualifiers = Qualifiers { location: first.location.or(second.location), ..second };
        }
        let is_same = |(first, second): (&f64, &f64)| first == second || first.is_nan() && second.is_nan();
        if value.iter().zip(&later.value).any(|(first, second)| !first.iter().zip(second.iter()).all(is_same))
        {
            return conflict("two different initializers");
        }
        *value = value.take().or(later.value);
        mentions.all = mentions.all.saturating_add(later.mentions.all);
        mentions.bounded = mentions.bounded.saturating_add(later.mentions.bounded);
        mentions.extent = mentions.extent.max(later.mentions.extent);
        Ok(())
    }

    /// A uniform ends with the last element that the code can reach. Not every driver would see to that, and
    /// `gl_LightSource` alone is nearly half of the room that ES promises.
    fn settle_length(&mut self) -> Result<()> {
        let Variable { name, of_type, qualifiers, value, mentions, .. } = &mut self.variable;
        let is_cut = qualifiers.storage == Storage::Uniform && value.is_none() && !mentions.may_reach_any();
        match of_type.length {
            Length::Fixed(length) if mentions.extent > length => {
                let index = mentions.extent - 1;
                return Err(format!(
                    "`{name}` has {length} element(s), but a shader uses the one at index {index}"
                ));
            }
            Length::Single => {}
            Length::Fixed(_) if !is_cut => {}
            _ => of_type.length = Length::Fixed(mentions.extent.max(1)),
        }
        Ok(())
    }
}
