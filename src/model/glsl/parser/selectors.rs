//! Elements, fields, swizzles and `length()` (GLSL 1.20, sections 5.5 to 5.7).

use super::super::lexer::Token;
use super::super::log::{Location, Result};
use super::super::tree::{ExpressionId, Operation};
use super::super::types::{Basic, Length, Type};
use super::Parser;

impl Parser<'_> {
    /// `whole[index]`
    #[inline(never)]
    pub(super) fn element(
        &mut self,
        whole: ExpressionId,
        index: ExpressionId,
        at: Location,
    ) -> Result<ExpressionId> {
        self.require_type(index, Type::INT, "an index", at)?;
        let (of_type, variable) = (self.type_of(whole), self.tree.whole_variable(whole));
        let name = |parser: &Self| match variable {
            Some(variable) => parser.tree[variable].name.to_string(),
            None => parser.name_of(of_type),
        };
        let (element, length) = match (of_type.length, of_type.basic()) {
            (Length::Fixed(length), _) => (of_type.element_type(), length),
            (Length::Open, _) => {
                let largest = variable.and_then(|variable| self.largest_length(variable));
                (of_type.element_type(), largest.unwrap_or(i32::MAX.cast_unsigned()))
            }
            (_, Some(basic)) if basic.is_matrix() => (Type::floats(basic.rows), basic.columns.into()),
            (_, Some(basic)) if !basic.is_scalar() => (Type::vector(basic.scalar, 1), basic.rows.into()),
            _ => {
                return at
                    .fail(format!("`{}' is no array, matrix or vector, and so has no elements", name(self)));
            }
        };
        match self.integer_value(index).map(|value| (value, value.cast_unsigned())) {
            Some((_, place)) if place < length => {
                if let Some(mentions) = variable.map(|variable| &mut self.tree[variable].mentions) {
                    mentions.bounded += 1;
                    mentions.extent = mentions.extent.max(place + 1);
                    mentions.low_indices |= 1_u8.unbounded_shl(place);
                }
            }
            Some((value, _)) => {
                return at
                    .fail(format!("`{}' has {length} element(s), so none at index {value}", name(self)));
            }
            None if of_type.length == Length::Open => {
                let name = name(self);
                return at
                    .fail(format!("`{name}' needs a constant index, unless it is redeclared with a size"));
            }
            None => {}
        }
        self.operation(Operation::Index, &[whole, index], element, at)
    }

    /// What follows a dot.
    #[inline(never)]
    pub(super) fn selector(&mut self, whole: ExpressionId) -> Result<ExpressionId> {
        let (name, of_type) = (self.identifier()?, self.type_of(whole));
        if self.accept("(") {
            return self.method(whole, name);
        }
        let field = self.tree.structures.get(of_type).and_then(|structure| {
            let place = structure.place_of(&name.text)?;
            Some((Operation::Field(place), structure.fields[place as usize].of_type))
        });
        let Some((operation, part)) = field.or_else(|| swizzle(of_type.basic()?, &name.text)) else {
            return name.at.fail(format!(
                "the type `{}' has no field `{}'",
                self.name_of(of_type),
                name.text
            ));
        };
        self.operation(operation, &[whole], part, name.at)
    }

    fn method(&mut self, array: ExpressionId, Token { text: name, at, .. }: &Token) -> Result<ExpressionId> {
        if &**name != "length" {
            return at.fail(format!("there is no method `{name}'"));
        }
        self.require_120(*at, "the method `length'")?;
        self.expect(")")?;
        let Length::Fixed(length) = self.type_of(array).length else {
            return at.fail("only an array with a size has the method `length'");
        };
        if let Some(variable) = self.tree.whole_variable(array) {
            self.tree[variable].mentions.bounded += 1;
        }
        let length = self.literal(Type::INT, length);
        if !self.tree[array].has_effects {
            return Ok(length);
        }
        let sequence = self.sequence([array, length], *at)?;
        self.operation(Operation::Brackets, &[sequence], Type::INT, *at)
    }
}

fn swizzle(vector: Basic, letters: &str) -> Option<(Operation, Type)> {
    if vector.is_scalar() || vector.is_matrix() || letters.len() > 4 {
        return None;
    }
    let sets = ["xyzw", "rgba", "stpq"].map(|set| &set[..vector.rows.into()]);
    let set = sets.iter().find(|set| letters.starts_with(|letter| set.contains(letter)))?;
    let mut chosen = [0; 4];
    for (component, letter) in chosen.iter_mut().zip(letters.chars()) {
        *component = set.find(letter)? as u8;
    }
    Some((Operation::Swizzle(chosen), Type::vector(vector.scalar, letters.len() as u8)))
}
