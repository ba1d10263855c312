//! Expressions (GLSL 1.20, chapter 5). Chains of operators are read in loops, so only brackets recurse.

use super::super::lexer::{Kind, Token};
use super::super::literals;
use super::super::log::{Location, Result};
use super::super::tree::{ExpressionId, Operation};
use super::super::types::Type;
use super::super::words::Word;
use super::Parser;
use super::operators::Operator;

pub const RESERVED_OPERATORS: &[&str] =
    &["%", "~", "<<", ">>", "&", "|", "^", "%=", "<<=", ">>=", "&=", "|=", "^="];

/// Those that bind more tightly come later.
const BINARY: [&[&str]; 7] =
    [&["||"], &["^^"], &["&&"], &["==", "!="], &["<", ">", "<=", ">="], &["+", "-"], &["*", "/"]];

/// An operator that waits for its right operand.
#[derive(Clone, Copy)]
enum Waiting {
    Prefix(Operator),
    /// It has its precedence.
    Binary(ExpressionId, Operator, usize),
    Assign(ExpressionId, Operator),
    /// `condition ? first :`
    Choice(ExpressionId, ExpressionId, Location),
}

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Result<ExpressionId> {
        let mut sequence = self.assignment()?;
        while self.peek().is(",") {
            let (comma, last) = (self.next(), self.assignment()?);
            sequence = self.sequence([sequence, last], comma.at)?;
        }
        Ok(sequence)
    }

    /// An expression without a comma at its top.
    pub(super) fn assignment(&mut self) -> Result<ExpressionId> {
        self.nested(|parser| {
            let mut waiting = Vec::new();
            loop {
                parser.prefixes(&mut waiting);
                let operand = parser.primary()?;
                let operand = parser.suffixes(operand)?;
                let Some(operand) = parser.infix(operand, &mut waiting)? else { continue };
                if !parser.peek().is("?") {
                    return Ok(operand);
                }
                let (mark, first) = (parser.next(), parser.expression()?);
                parser.expect(":")?;
                waiting.push(Waiting::Choice(operand, first, mark.at));
            }
        })
    }

    /// Passes the next token if it is one of these operators.
    fn operator(&mut self, among: &[&'static str]) -> Option<Operator> {
        let text = among.iter().find(|&text| self.peek().is(text))?;
        Some(Operator { text, at: self.next().at })
    }

    #[inline(never)]
    fn prefixes(&mut self, waiting: &mut Vec<Waiting>) {
        waiting
            .extend(std::iter::from_fn(|| self.operator(&["+", "-", "!", "++", "--"]).map(Waiting::Prefix)));
    }

    fn suffixes(&mut self, mut operand: ExpressionId) -> Result<ExpressionId> {
        loop {
            let token = self.peek();
            operand = if self.accept("[") {
                let index = self.expression()?;
                self.expect("]")?;
                self.element(operand, index, token.at)?
            } else if self.accept(".") {
                self.selector(operand)?
            } else if let Some(operator) = self.operator(&["++", "--"]) {
                self.unary_operation(operator, operand, false)?
            } else {
                return Ok(operand);
            };
        }
    }

    /// Gives an operand to the operators that bind it more tightly than the next token does. If that token is an
    /// operator, it joins them. Otherwise the result is the whole expression, or the condition before a `?`.
    #[inline(never)]
    fn infix(&mut self, mut right: ExpressionId, waiting: &mut Vec<Waiting>) -> Result<Option<ExpressionId>> {
        let binary = (0..BINARY.len()).find_map(|level| Some((self.operator(BINARY[level])?, level)));
        let assigning = if binary.is_none() { self.operator(&["=", "+=", "-=", "*=", "/="]) } else { None };
        let is_end = binary.is_none() && assigning.is_none() && !self.peek().is("?");
        while let Some(&last) = waiting.last() {
            right = match last {
                Waiting::Prefix(operator) => self.unary_operation(operator, right, true)?,
                Waiting::Binary(left, operator, level) if binary.is_none_or(|(_, next)| level >= next) => {
                    self.binary_operation(operator, [left, right])?
                }
                // These group from the right.
                Waiting::Assign(target, operator) if is_end => self.assign(operator, [target, right])?,
                Waiting::Choice(condition, first, at) if is_end => {
                    self.choose(condition, [first, right], at)?
                }
                _ => break,
            };
            waiting.pop();
        }
        match (binary, assigning) {
            (Some((operator, level)), _) => waiting.push(Waiting::Binary(right, operator, level)),
            (_, Some(operator)) => waiting.push(Waiting::Assign(right, operator)),
            _ => return Ok(Some(right)),
        }
        Ok(None)
    }

    fn primary(&mut self) -> Result<ExpressionId> {
        let token = self.peek();
        if self.accept("(") {
            let inner = self.expression()?;
            self.expect(")")?;
            self.operation(Operation::Brackets, &[inner], self.type_of(inner), token.at)
        } else if self.is_type_name(token) {
            self.constructor()
        } else if self.word(token) == Some(Word::Identifier) && self.peek_ahead(1).is("(") {
            self.call()
        } else {
            self.atom()
        }
    }

    #[inline(never)]
    fn atom(&mut self) -> Result<ExpressionId> {
        let token = self.peek();
        if token.kind == Kind::Number {
            self.number()
        } else if self.accept("true") || self.accept("false") {
            Ok(self.literal(Type::BOOL, token.is("true")))
        } else if self.word(token) == Some(Word::Identifier) {
            self.next();
            self.reference(&token.text, token.at)
        } else {
            Err(self.unexpected("an expression"))
        }
    }

    fn number(&mut self) -> Result<ExpressionId> {
        let Token { text, at, .. } = self.next();
        if let Some(value) = literals::integer(text) {
            // This is only a warning before GLSL 1.30.
            if u32::try_from(value).is_err() {
                self.warnings.add(*at, format!("`{text}' does not fit in 32 bits"));
            }
            return Ok(self.literal(Type::INT, value as i32));
        }
        let without_suffix = text.strip_suffix(['f', 'F']);
        let Some(value) = literals::float(without_suffix.unwrap_or(text)) else {
            return at.fail(format!("`{text}' is not a number in GLSL 1.10 or 1.20"));
        };
        if without_suffix.is_some() && !self.shader.dialect.is_120() {
            self.warnings.add(*at, format!("the suffix of `{text}' needs `#version 120'"));
        }
        Ok(self.literal(Type::FLOAT, value))
    }
}
