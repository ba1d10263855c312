//! Names of variables in expressions: the user's, and the built-in ones.

use super::super::built_in::state::{self, State};
use super::super::built_in::variables::{BuiltInVariable, TEX_COORD};
use super::super::lexer::Token;
use super::super::log::{Error, Result};
use super::super::output::Mark;
use super::super::translation::Stage;
use super::super::words;
use super::Parser;
use super::operands::{Operand, Shape};
use super::qualifiers::Storage;
use super::scopes::{Declared, Symbol};
use super::usage::Elements;

impl<'a> Parser<'a> {
    pub(super) fn reference(&mut self) -> Result<Operand<'a>> {
        let name = self.skip();
        let start = self.output.mark();
        self.write_name(name);
        let operand = Operand { variable: Some(name), varies: true, ..Operand::default() };
        if let Some(Symbol::Variable(declared)) = self.scopes.find(&name.text) {
            return Ok(self.user_variable(declared, operand));
        }
        self.usage.built_in_names.insert(&name.text);
        if let Some(built_in) = BuiltInVariable::find(&name.text, self.shader.stage) {
            self.usage.used |= built_in.flag;
            self.usage.multi_tex_coords |= built_in.texture_unit().map_or(0, |unit| 1 << unit);
            let is_array = built_in.array_length(self.shader.constants).is_some();
            return if is_array { self.built_in_array(name, start, operand) } else { Ok(operand) };
        }
        match state::find(&name.text, self.shader.constants) {
            Some(State::Constant(value)) => {
                Ok(Operand { value: value.try_into().ok(), varies: false, ..operand })
            }
            Some(State::Uniform { is_array: true }) => Ok(Operand { shape: Shape::Array, ..operand }),
            Some(_) if name.text.contains("Matrix") => Ok(Operand { shape: Shape::Matrix, ..operand }),
            Some(_) => Ok(operand),
            None => Err(self.undeclared(name)),
        }
    }

    fn user_variable(&mut self, declared: Declared, operand: Operand<'a>) -> Operand<'a> {
        let Declared { of_type, storage, value, listed_at } = declared;
        if let Some(place) = listed_at {
            let list = match storage {
                Storage::Attribute => &mut self.usage.attributes,
                Storage::Output => &mut self.usage.outputs,
                _ => &mut self.usage.varyings,
            };
            list[place].is_used = true;
        }
        let shape = if of_type.is_array {
            Shape::Array
        } else if of_type.built_in_name().is_some_and(|name| name.starts_with("mat")) {
            Shape::Matrix
        } else {
            Shape::Other
        };
        let varies = storage != Storage::Constant;
        Operand { value, varies, shape, holds_samplers: of_type.holds_samplers, ..operand }
    }

    fn elements(&mut self, array: &Token) -> &mut Elements {
        if array.is(TEX_COORD) { &mut self.usage.tex_coords } else { &mut self.usage.frag_data }
    }

    /// What follows `gl_TexCoord` or `gl_FragData`, whose name the output has from `start` on.
    fn built_in_array(&mut self, name: &'a Token, start: Mark, array: Operand<'a>) -> Result<Operand<'a>> {
        let Token { text, at, .. } = name;
        let index = if self.peek().is("[") { Some(self.index()?) } else { None };
        let elements = self.elements(name);
        let length = elements.length;
        if !elements.is_sized && index.is_none_or(|index| index.varies) {
            return at.fail(format!("`{text}' needs a constant index, unless it is redeclared with a size"));
        }
        match index.and_then(|index| index.value) {
            Some(value) if (0..length.into()).contains(&i64::from(value)) => {
                elements.indexed |= 1_u8.unbounded_shl(value.cast_unsigned());
            }
            Some(value) => {
                return at.fail(format!("`{text}' has {length} element(s), so none at index {value}"));
            }
            None => elements.may_reach_any = true,
        }
        if let Some(index) = index {
            return array.part(index, *at);
        }
        let is_target = self.peek().is("=");
        if length < self.shader.constants.texture_coords && name.is(TEX_COORD) && !is_target {
            // The driver's array is longer than the one that the user declared.
            let elements: Vec<_> = (0..length).map(|index| format!("glassic_TexCoord[{index}]")).collect();
            self.output.drop_from(start);
            self.output.push(format!("vec4[]({})", elements.join(", ")), *at);
        }
        Ok(Operand { shape: Shape::Array, ..array })
    }

    fn undeclared(&self, Token { text: name, at, .. }: &Token) -> Error {
        let owner = [Stage::Vertex, Stage::Fragment]
            .into_iter()
            .find(|&stage| BuiltInVariable::find(name, stage).is_some());
        at.error(match owner {
            Some(stage) => format!("`{name}' exists only in {} shaders", stage.name()),
            None => format!("`{name}' is not declared{}", words::version_hint(name)),
        })
    }
}
