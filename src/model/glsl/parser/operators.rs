//! The types that each operator takes and gives (GLSL 1.20, sections 5.8 to 5.11).

use super::super::constant::is_matrix_product;
use super::super::log::{Error, Location, Result};
use super::super::tree::{ExpressionId, Operation};
use super::super::types::{Basic, Scalar, Type};
use super::Parser;

#[derive(Clone, Copy)]
pub struct Operator {
    pub text: &'static str,
    pub at: Location,
}

fn number(of_type: Type) -> Option<Basic> {
    of_type.basic().filter(|basic| basic.scalar != Scalar::Bool)
}

/// The type of a result, once the operands have the same kind of scalar.
fn binary_type(operator: &str, left: Type, right: Type) -> Option<Type> {
    match operator {
        "==" | "!=" => (left == right && left != Type::VOID).then_some(Type::BOOL),
        "&&" | "||" | "^^" => ([left, right] == [Type::BOOL; 2]).then_some(Type::BOOL),
        "<" | ">" | "<=" | ">=" => (left == right && number(left)?.is_scalar()).then_some(Type::BOOL),
        _ => match (number(left)?, number(right)?) {
            (first, second) if is_matrix_product(operator, first, second) => match first.is_matrix() {
                true => (first.columns == second.rows).then_some(Type::matrix(second.columns, first.rows)),
                false => (first.rows == second.rows).then_some(Type::floats(second.columns)),
            },
            (first, _) if first.is_scalar() => Some(right),
            (_, second) => (second.is_scalar() || left == right).then_some(left),
        },
    }
}

/// Integers become floats if the other operand has floats.
fn balanced(types: [Type; 2]) -> [Type; 2] {
    let has_floats = |of_type: &Type| of_type.basic().is_some_and(|basic| basic.scalar == Scalar::Float);
    if types.iter().any(has_floats) { types.map(Type::converted) } else { types }
}

impl Parser<'_> {
    #[cold]
    fn unsuitable(&self, Operator { text, at }: Operator, operands: &[ExpressionId]) -> Error {
        let names: Vec<String> =
            operands.iter().map(|&operand| self.name_of(self.type_of(operand))).collect();
        at.error(format!("the operator `{text}' cannot take `{}'", names.join("' and `")))
    }

    fn balance(&mut self, operands: [ExpressionId; 2], at: Location) -> Result<[ExpressionId; 2]> {
        let [left, right] = balanced(operands.map(|operand| self.type_of(operand)));
        Ok([
            self.convert(operands[0], left, "an operand", at)?,
            self.convert(operands[1], right, "an operand", at)?,
        ])
    }

    #[inline(never)]
    pub(super) fn unary_operation(
        &mut self,
        operator: Operator,
        operand: ExpressionId,
        is_prefix: bool,
    ) -> Result<ExpressionId> {
        let of_type = self.type_of(operand);
        let (operation, is_suitable) = match operator.text {
            "!" => (Operation::Unary("!"), of_type == Type::BOOL),
            sign @ ("+" | "-") => (Operation::Unary(sign), number(of_type).is_some()),
            operator => (Operation::Step { operator, is_prefix }, number(of_type).is_some()),
        };
        if !is_suitable {
            return Err(self.unsuitable(operator, &[operand]));
        }
        self.operation(operation, &[operand], of_type, operator.at)
    }

    #[inline(never)]
    pub(super) fn binary_operation(
        &mut self,
        operator: Operator,
        given: [ExpressionId; 2],
    ) -> Result<ExpressionId> {
        let Operator { text, at } = operator;
        let operands = self.balance(given, at)?;
        let of_type = binary_type(text, self.type_of(operands[0]), self.type_of(operands[1]))
            .ok_or_else(|| self.unsuitable(operator, &given))?;
        operands.iter().try_for_each(|&operand| self.check_whole_use(operand, at))?;
        self.operation(Operation::Binary(text), &operands, of_type, at)
    }

    #[inline(never)]
    pub(super) fn assign(&mut self, operator: Operator, given: [ExpressionId; 2]) -> Result<ExpressionId> {
        let (Operator { text, at }, [target, value]) = (operator, given);
        given.iter().try_for_each(|&operand| self.check_whole_use(operand, at))?;
        let of_type = self.type_of(target);
        let wanted = match &text[..text.len() - 1] {
            "" => of_type,
            arithmetic => {
                let [_, right] = balanced([of_type, self.type_of(value)]);
                let is_kept =
                    right.basic().map(|basic| basic.scalar) == of_type.basic().map(|basic| basic.scalar);
                if !is_kept || binary_type(arithmetic, of_type, right) != Some(of_type) {
                    return Err(self.unsuitable(operator, &given));
                }
                right
            }
        };
        let value = self.convert(value, wanted, "the value that is assigned", at)?;
        self.operation(Operation::Assign(text), &[target, value], of_type, at)
    }

    #[inline(never)]
    pub(super) fn choose(
        &mut self,
        condition: ExpressionId,
        given: [ExpressionId; 2],
        at: Location,
    ) -> Result<ExpressionId> {
        self.require_type(condition, Type::BOOL, "the condition of `?:'", at)?;
        given.iter().try_for_each(|&choice| self.check_whole_use(choice, at))?;
        let [first, second] = self.balance(given, at)?;
        let of_type = self.type_of(first);
        if of_type != self.type_of(second) {
            return Err(self.unsuitable(Operator { text: "?:", at }, &given));
        }
        self.has_void_operands |= of_type == Type::VOID;
        let choice = self.operation(Operation::Choice, &[condition, first, second], of_type, at)?;
        let chosen = self.truth(condition).map(|is_true| if is_true { first } else { second });
        self.tree[choice].value = chosen.and_then(|chosen| self.tree[chosen].value.clone());
        Ok(choice)
    }

    #[inline(never)]
    pub(super) fn sequence(&mut self, operands: [ExpressionId; 2], at: Location) -> Result<ExpressionId> {
        let types = operands.map(|operand| self.type_of(operand));
        types.iter().try_for_each(|&of_type| self.require_size(of_type, at))?;
        self.has_void_operands |= types.contains(&Type::VOID);
        self.operation(Operation::Sequence, &operands, types[1], at)
    }
}
