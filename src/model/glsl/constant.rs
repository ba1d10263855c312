//! Computes constant expressions (GLSL 1.20, section 4.3.3).
//!
//! Their values size arrays and initialize uniforms. Drivers get only the values, so it does not matter
//! which expressions a driver counts as constant.

use super::built_in::functions;
use super::tree::{Expression, Operation, Tree};
use super::types::{Basic, Scalar, Type};

/// The value of an operation, if its operands are constant and it can be. Its types have been checked.
pub fn evaluate(expression: &Expression, tree: &Tree) -> Option<Vec<f64>> {
    let Expression { operation, operands, of_type, .. } = expression;
    let values: Vec<&[f64]> = operands.iter().map(|&id| tree[id].value.as_deref()).collect::<Option<_>>()?;
    let type_of = |nth: usize| tree[operands[nth]].of_type;
    let part = |start: usize| values[0][start..][..tree.structures.size(*of_type).components].to_vec();
    let mut result = match *operation {
        Operation::Brackets | Operation::Unary("+") => values[0].to_vec(),
        Operation::Unary("-") => values[0].iter().map(|value| -value).collect(),
        Operation::Unary(_) => vec![1.0 - values[0][0]],
        Operation::Binary(operator) => binary(operator, [type_of(0), type_of(1)], values[0], values[1]),
        Operation::Sequence => values[1].to_vec(),
        Operation::Index => part(values[1][0] as usize * tree.structures.size(*of_type).components),
        Operation::Field(place) => part(tree.structures.fields(type_of(0))[place as usize].offset.components),
        Operation::Swizzle(chosen) => {
            chosen[..of_type.basic()?.components()].iter().map(|&nth| values[0][usize::from(nth)]).collect()
        }
        Operation::Construct => match of_type.basic() {
            Some(wanted) => construct(wanted, type_of(0).basic()?, &values),
            None => values.concat(),
        },
        Operation::BuiltIn(name) => functions::evaluate(name, of_type.basic()?, &values)?,
        _ => return None,
    };
    if let Some(Basic { scalar, .. }) = of_type.basic() {
        result.iter_mut().for_each(|value| *value = rounded(scalar, *value));
    }
    Some(result)
}

/// The nearest value that a scalar can hold. An integer wraps.
fn rounded(scalar: Scalar, value: f64) -> f64 {
    match scalar {
        Scalar::Bool => f64::from(value != 0.0),
        Scalar::Int => f64::from(value as i64 as i32),
        Scalar::Float => f64::from(value as f32),
    }
}

fn binary(operator: &str, types: [Type; 2], left: &[f64], right: &[f64]) -> Vec<f64> {
    let truth = match (operator, left[0], right[0]) {
        ("==" | "!=", ..) => (left == right) == (operator == "=="),
        ("<", left, right) => left < right,
        (">", left, right) => left > right,
        ("<=", left, right) => left <= right,
        (">=", left, right) => left >= right,
        ("&&", left, right) => left + right == 2.0,
        ("||", left, right) => left + right > 0.0,
        ("^^", left, right) => left != right,
        _ => return arithmetic(operator, types, left, right),
    };
    vec![f64::from(truth)]
}

fn arithmetic(operator: &str, types: [Type; 2], left: &[f64], right: &[f64]) -> Vec<f64> {
    let [Some(first), Some(second)] = types.map(Type::basic) else { return Vec::new() };
    if is_matrix_product(operator, first, second) {
        // A vector on the left is a row.
        let inner = usize::from(second.rows);
        let rows = left.len() / inner;
        let entry =
            |at: usize| (0..inner).map(|k| left[k * rows + at % rows] * right[at / rows * inner + k]).sum();
        return (0..rows * usize::from(second.columns)).map(entry).collect();
    }
    let apply = |left: f64, right: f64| match (operator, first.scalar) {
        ("+", _) => left + right,
        ("-", _) => left - right,
        ("*", Scalar::Int) => f64::from((left as i32).wrapping_mul(right as i32)),
        ("*", _) => left * right,
        (_, Scalar::Int) if right == 0.0 => 0.0,
        _ => left / right,
    };
    (0..left.len().max(right.len())).map(|at| apply(left[at % left.len()], right[at % right.len()])).collect()
}

/// Whether an operator multiplies as linear algebra does, and not component by component.
pub fn is_matrix_product(operator: &str, left: Basic, right: Basic) -> bool {
    operator == "*" && (left.is_matrix() || right.is_matrix()) && !left.is_scalar() && !right.is_scalar()
}

/// `first` is the type of the first argument.
fn construct(wanted: Basic, first: Basic, arguments: &[&[f64]]) -> Vec<f64> {
    let (given, rows) = (arguments.concat(), wanted.rows);
    let component = |at: u8| match (at / rows, at % rows) {
        (column, row) if wanted.is_matrix() && first.is_matrix() => {
            match column < first.columns && row < first.rows {
                true => given[usize::from(column * first.rows + row)],
                false => f64::from(column == row),
            }
        }
        (column, row) if wanted.is_matrix() && given.len() == 1 && column != row => 0.0,
        _ => given[usize::from(at) % given.len()],
    };
    (0..wanted.columns * rows).map(component).collect()
}
