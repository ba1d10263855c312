//! Evaluates the integer expressions of `#if` and `#line`, after their macros are expanded.

use super::super::lexer::{Kind, Token};
use super::super::literals;
use super::super::log::{Location, Result};

/// The operators go from the loosest to the tightest.
#[rustfmt::skip]
const OPERATORS: [&[&str]; 10] = [
    &["||"], &["&&"], &["|"], &["^"], &["&"], &["==", "!="], &["<", ">", "<=", ">="], &["<<", ">>"],
    &["+", "-"], &["*", "/", "%"],
];

/// `None` after a division by zero, which is harmless in an operand that `&&` or `||` skips.
type Value = Option<i64>;

/// The values of expressions that follow each other.
pub fn evaluate_all(tokens: &[Token], at: Location) -> Result<Vec<i64>> {
    let mut evaluator = Evaluator { tokens, at };
    let mut values = Vec::new();
    while !evaluator.tokens.is_empty() {
        values.push(evaluator.binary(0, 0)?.ok_or_else(|| at.error("this directive divides by zero"))?);
    }
    Ok(values)
}

struct Evaluator<'a> {
    tokens: &'a [Token],
    at: Location,
}

impl Evaluator<'_> {
    fn binary(&mut self, loosest: usize, depth: usize) -> Result<Value> {
        let mut left = self.unary(depth)?;
        while let [operator, rest @ ..] = self.tokens
            && let Some(level) = OPERATORS.iter().position(|level| level.contains(&&*operator.text))
            && level >= loosest
        {
            self.tokens = rest;
            left = apply(left, &operator.text, self.binary(level + 1, depth + 1)?);
        }
        Ok(left)
    }

    fn unary(&mut self, depth: usize) -> Result<Value> {
        self.at.check_nesting(depth, "the operands of this directive")?;
        let Some(token) = self.tokens.split_off_first() else {
            return self.at.fail("the expression of this directive ends too soon");
        };
        Ok(match (token.kind, &*token.text) {
            (Kind::Word, _) => Some(0),
            (Kind::Number, text) => match literals::integer(text.trim_end_matches(['u', 'U'])) {
                Some(value) => Some(value as i64),
                None => return token.at.fail(format!("a directive needs an integer, not `{text}'")),
            },
            (_, "+") => self.unary(depth + 1)?,
            (_, "-") => self.unary(depth + 1)?.map(i64::wrapping_neg),
            (_, "~") => self.unary(depth + 1)?.map(|value| !value),
            (_, "!") => self.unary(depth + 1)?.map(|value| (value == 0).into()),
            (_, "(") => {
                let value = self.binary(0, depth + 1)?;
                if !self.tokens.split_off_first().is_some_and(|close| close.is(")")) {
                    return token.at.fail("this `(' has no `)'");
                }
                value
            }
            (_, text) => return token.at.fail(format!("`{text}' cannot stand here in a directive")),
        })
    }
}

fn apply(left: Value, operator: &str, right: Value) -> Value {
    let left = left?;
    Some(match operator {
        "||" => (left != 0 || right? != 0).into(),
        "&&" => (left != 0 && right? != 0).into(),
        "|" => left | right?,
        "^" => left ^ right?,
        "&" => left & right?,
        "==" => (left == right?).into(),
        "!=" => (left != right?).into(),
        "<" => (left < right?).into(),
        ">" => (left > right?).into(),
        "<=" => (left <= right?).into(),
        ">=" => (left >= right?).into(),
        "<<" => left.wrapping_shl(right? as u32),
        ">>" => left.wrapping_shr(right? as u32),
        "+" => left.wrapping_add(right?),
        "-" => left.wrapping_sub(right?),
        "*" => left.wrapping_mul(right?),
        "/" => left.wrapping_div(right.filter(|&divisor| divisor != 0)?),
        _ => left.wrapping_rem(right.filter(|&divisor| divisor != 0)?),
    })
}
