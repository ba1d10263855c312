//! Matches the prototypes of each shader with the definitions of all those in its stage.

use std::collections::HashMap;

use super::super::translation::{Stage, Translation};
use super::super::tree::{Function, FunctionId, find_recursion};
use super::super::types::Type;
use super::{Program, Result, Unit};

pub fn main_of(shader: &Translation) -> Option<FunctionId> {
    let is_main = |function: &Function| &*function.name == "main" && function.body.is_some();
    shader.tree.functions.iter().position(is_main).map(|index| FunctionId(index as u32))
}

impl Unit<'_> {
    fn describe(&self, function: &Function) -> String {
        self.tree().structures.signature(&function.name, function.parameter_types())
    }
}

impl<'a> Program<'a> {
    pub(super) fn join_functions(&mut self) -> Result<()> {
        let mut known: HashMap<(Stage, &str, Vec<Type>), usize> = HashMap::new();
        for (place, unit) in self.units.iter_mut().enumerate() {
            for function in &unit.tree().functions {
                let types = function.parameter_types().map(|of_type| unit.program_type(of_type)).collect();
                let signature =
                    *known.entry((unit.shader.stage, &function.name, types)).or_insert_with(|| {
                        self.definitions.push(None);
                        self.definitions.len() - 1
                    });
                unit.signatures.push(signature);
                if function.body.is_some() && self.definitions[signature].replace((place, function)).is_some()
                {
                    return Err(format!("two shaders define `{}`", unit.describe(function)));
                }
            }
        }
        for stage in [Stage::Vertex, Stage::Fragment] {
            if self.units_of(stage).next().is_some() && self.main(stage).is_none() {
                return Err(format!("no {} shader defines `main`", stage.name()));
            }
        }
        let callees = |signature| match self.definition(signature) {
            Some((unit, function)) => function.calls.iter().map(|&callee| unit.signature(callee)).collect(),
            None => Vec::new(),
        };
        let calls: Vec<Vec<usize>> = (0..self.definitions.len()).map(callees).collect();
        match find_recursion(&calls).and_then(|signature| self.definition(signature)) {
            Some((unit, function)) => {
                Err(format!("`{}` calls itself, and GLSL has no recursion", unit.describe(function)))
            }
            None => Ok(()),
        }
    }

    pub fn main(&self, stage: Stage) -> Option<(&Unit<'a>, FunctionId)> {
        self.units_of(stage).find_map(|unit| Some((unit, main_of(unit.shader)?)))
    }

    pub fn definition(&self, signature: usize) -> Option<(&Unit<'a>, &'a Function)> {
        self.definitions[signature].map(|(unit, function)| (&self.units[unit], function))
    }

    /// Checks a function that `main` can reach. The others need no definition.
    pub fn check_callee(&self, caller: &Unit, callee: FunctionId) -> Result<()> {
        let prototype = &caller.tree()[callee];
        let Some((unit, definition)) = self.definition(caller.signature(callee)) else {
            let (stage, name) = (caller.shader.stage.name(), caller.describe(prototype));
            return Err(format!("`{name}` is called, but no {stage} shader defines it"));
        };
        let mut pairs = prototype.parameters.iter().zip(&definition.parameters);
        if caller.program_type(prototype.result) != unit.program_type(definition.result)
            || pairs.any(|(declared, defined)| defined.passing.writes() && !declared.passing.writes())
        {
            let name = caller.describe(prototype);
            return Err(format!(
                "`{name}` is defined with another result or other qualifiers than it is declared with"
            ));
        }
        Ok(())
    }
}
