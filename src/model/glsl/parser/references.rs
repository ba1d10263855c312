//! Names of variables in expressions. A built-in variable joins the tree when it is first named.

use super::super::built_in::state;
use super::super::built_in::variables::{BuiltInVariable, TEX_COORD};
use super::super::log::{Error, Location, Result};
use super::super::translation::{BuiltIns, Stage, Usage};
use super::super::tree::{ExpressionId, Operation, Storage, Variable, VariableId};
use super::super::types::{Length, Type};
use super::super::words;
use super::Parser;
use super::scopes::Symbol;

impl<'a> Parser<'a> {
    pub(super) fn reference(&mut self, name: &'a str, at: Location) -> Result<ExpressionId> {
        let variable = self.find_variable(name).ok_or_else(|| self.undeclared(name, at))?;
        Ok(self.mention(variable))
    }

    pub(super) fn mention(&mut self, id: VariableId) -> ExpressionId {
        let variable = &mut self.tree[id];
        variable.mentions.all += 1;
        let value = variable.value.clone().filter(|_| variable.qualifiers.storage == Storage::Constant);
        self.leaf(Operation::Variable(id), self.tree[id].of_type, value)
    }

    pub(super) fn find_variable(&mut self, name: &'a str) -> Option<VariableId> {
        if let Some(Symbol::Variable(variable)) = self.scopes.find(name) {
            return Some(variable);
        }
        let variable = self.built_in_variable(name)?.add_to(&mut self.tree);
        self.scopes.declare_built_in(name, Symbol::Variable(variable));
        Some(variable)
    }

    fn built_in_variable(&mut self, name: &str) -> Option<Variable> {
        let (stage, constants) = (self.shader.stage, self.shader.constants);
        if let Some(value) = state::constant(name, constants) {
            let value = Some([value.into()].into());
            return Some(Variable { value, ..Variable::new(name, Type::INT, Storage::Constant, true) });
        }
        let built_in = BuiltInVariable::find(name, stage);
        let ((type_name, length), storage) = match built_in {
            Some(variable) => (
                (variable.type_name, variable.array_length(constants)),
                match stage {
                    _ if variable.is_output => Storage::Output,
                    Stage::Vertex => Storage::Attribute,
                    Stage::Fragment => Storage::ReadOnly,
                },
            ),
            None => (state::uniform(name, constants)?, Storage::Uniform),
        };
        let length =
            if name == TEX_COORD { Length::Open } else { length.map_or(Length::Single, Length::Fixed) };
        let element = self.built_in_structure(type_name).unwrap_or_else(|| Type::of_keyword(type_name));
        Some(Variable { built_in, ..Variable::new(name, Type { length, ..element }, storage, true) })
    }

    /// The largest size that a built-in array can be given.
    pub(super) fn largest_length(&self, variable: VariableId) -> Option<u32> {
        self.tree[variable].built_in?.array_length(self.shader.constants)
    }

    fn undeclared(&self, name: &str, at: Location) -> Error {
        let owner = [Stage::Vertex, Stage::Fragment]
            .into_iter()
            .find(|&stage| BuiltInVariable::find(name, stage).is_some());
        at.error(match owner {
            Some(stage) => format!("`{name}' exists only in {} shaders", stage.name()),
            None => format!("`{name}' is not declared{}", words::version_hint(name)),
        })
    }

    pub(super) fn usage(&self) -> Usage {
        let mut usage = Usage { written: self.written, ..Usage::default() };
        for Variable { name, of_type, qualifiers, built_in, mentions, .. } in &self.tree.variables {
            match built_in {
                Some(_) if &**name == TEX_COORD => {
                    usage.tex_coords = match mentions.may_reach_any() {
                        true => !u8::MAX.unbounded_shl(of_type.count() as u32),
                        false => mentions.low_indices,
                    };
                }
                Some(built_in) if mentions.all > 0 => usage.used |= built_in.flag,
                // The user's outputs count as `gl_FragData`.
                None if qualifiers.storage == Storage::Output => usage.written |= BuiltIns::FRAG_DATA,
                _ => {}
            }
        }
        usage
    }
}
