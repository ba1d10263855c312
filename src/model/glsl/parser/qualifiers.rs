//! The qualifiers of variables (GLSL 1.20, sections 4.3 and 4.6).

use super::super::built_in::variables::BuiltInVariable;
use super::super::lexer::Token;
use super::super::log::Result;
use super::super::names;
use super::super::translation::{BuiltIns, Stage};
use super::super::words::{self, Word};
use super::Parser;
use super::scopes::{Declared, Symbol};
use super::types::Type;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Storage {
    Plain,
    Constant,
    Uniform,
    Attribute,
    Varying,
    /// An output of a fragment shader.
    Output,
}

impl Parser<'_> {
    /// In 1.10, `invariant` and `centroid` are identifiers.
    pub(super) fn is_at_keyword(&self, keyword: &str) -> bool {
        self.peek().is(keyword) && self.word(self.peek()) == Some(Word::Keyword)
    }

    pub(super) fn is_at_qualifier(&self) -> bool {
        ["const", "uniform", "attribute", "varying", "invariant", "centroid", "in", "out", "inout"]
            .iter()
            .any(|qualifier| self.is_at_keyword(qualifier))
            || self.is_at_layout()
    }

    fn is_at_layout(&self) -> bool {
        self.shader.dialect.has_locations && self.peek().is("layout")
    }

    /// `layout(location = N)`, if it stands here. The translation has no use for it.
    pub(super) fn location(&mut self) -> Result<Option<u32>> {
        if !self.is_at_layout() {
            return Ok(None);
        }
        let (start, at) = (self.output.mark(), self.skip().at);
        self.expect("(")?;
        if !self.skip().text.eq_ignore_ascii_case("location") {
            return at.fail("the only layout qualifier is `location'");
        }
        self.expect("=")?;
        let value = self.assignment()?.value.and_then(|value| u32::try_from(value).ok());
        self.expect(")")?;
        self.output.drop_from(start);
        let (qualifiers, limit): (&[&str], u32) = match self.shader.stage {
            Stage::Vertex => (&["in", "attribute"], self.shader.constants.vertex_attribs),
            Stage::Fragment => (&["out"], self.shader.constants.draw_buffers),
        };
        match value.filter(|&value| value < limit) {
            _ if !qualifiers.iter().any(|qualifier| self.peek().is(qualifier)) => at.fail(
                "only an input of a vertex shader or an output of a fragment shader can have a location",
            ),
            None => at.fail(format!("a location must be a constant from 0 to {}", limit - 1)),
            location => Ok(location),
        }
    }

    pub(super) fn qualifiers(&mut self) -> Result<Storage> {
        let first = self.peek();
        let mut needs_varying = false;
        for (keyword, replacement) in [("invariant", "glassic_invariant"), ("centroid", "glassic_centroid")] {
            if self.is_at_keyword(keyword) {
                self.replace(replacement);
                needs_varying = true;
            }
        }
        let Token { text, at, .. } = self.peek();
        let meaning = match (&**text, self.shader.stage) {
            (other, _) if !self.shader.dialect.has_locations => other,
            ("in", Stage::Vertex) => "attribute",
            ("out", Stage::Vertex) | ("in", Stage::Fragment) => "varying",
            (other, _) => other,
        };
        let (storage, replacement) = match meaning {
            "varying" => (Storage::Varying, "glassic_varying"),
            _ if needs_varying => return Err(self.unexpected(&format!("`varying' after `{}'", first.text))),
            "attribute" if self.shader.stage == Stage::Fragment => {
                return at.fail("only a vertex shader can declare an attribute");
            }
            "attribute" => (Storage::Attribute, "glassic_attribute"),
            "uniform" => (Storage::Uniform, "uniform"),
            "const" => (Storage::Constant, "const"),
            "out" if self.shader.dialect.has_locations => (Storage::Output, ""),
            "in" | "out" | "inout" => {
                return at.fail(format!(
                    "`{text}' is only for parameters in GLSL 1.10 and 1.20; use `attribute' or `varying'"
                ));
            }
            _ => return Ok(Storage::Plain),
        };
        if storage != Storage::Constant && !self.scopes.is_global() {
            return at.fail(format!("`{text}' cannot be used inside a function"));
        }
        self.replace(replacement);
        Ok(storage)
    }

    pub(super) fn check_storage(
        &self,
        name: &Token,
        storage: Storage,
        of_type: Type,
        is_initialized: bool,
    ) -> Result<()> {
        let problem = match storage {
            Storage::Attribute | Storage::Varying
                if !of_type.built_in_name().is_some_and(words::is_made_of_floats) =>
            {
                "must be a float, a vector of floats or a matrix"
            }
            Storage::Output
                if of_type.is_array
                    || is_initialized
                    || !matches!(of_type.built_in_name(), Some("float" | "vec2" | "vec3" | "vec4")) =>
            {
                "must be a float or a vector of floats, without an initializer"
            }
            Storage::Attribute if of_type.is_array => "is an attribute, and so cannot be an array",
            Storage::Attribute | Storage::Varying if is_initialized => "cannot have an initializer",
            Storage::Uniform if is_initialized => {
                return self.require_120(name.at, "a uniform's initializer");
            }
            _ if is_initialized && of_type.is_array => {
                return self.require_120(name.at, "an array's initializer");
            }
            _ => return Ok(()),
        };
        name.at.fail(format!("`{}' {problem}", name.text))
    }

    /// `invariant a, b;`, which qualifies variables that are already declared.
    pub(super) fn invariant_declaration(&mut self) -> Result<()> {
        let keyword = self.skip();
        if !self.scopes.is_global() {
            return keyword.at.fail("`invariant' cannot be used inside a function");
        }
        loop {
            let name = self.identifier()?;
            self.make_invariant(name)?;
            if !self.peek().is(",") {
                break;
            }
            self.skip();
        }
        let end = self.output.mark();
        self.expect(";")?;
        self.output.drop_from(end);
        Ok(())
    }

    fn make_invariant(&mut self, Token { text: name, at, .. }: &Token) -> Result<()> {
        let stage = self.shader.stage;
        let is_between_stages = |variable: &BuiltInVariable| {
            variable.is_output == (stage == Stage::Vertex) && variable.flag != BuiltIns::FRONT_FACING
        };
        let is_used = match self.scopes.find(name) {
            Some(Symbol::Variable(Declared {
                storage: Storage::Varying, listed_at: Some(place), ..
            })) => {
                self.output.push(format!("glassic_make_invariant({})", names::driver_name(name)), *at);
                self.usage.varyings[place].is_used
            }
            _ if BuiltInVariable::find(name, stage).is_some_and(is_between_stages) => {
                self.usage.built_in_names.contains(&**name)
            }
            _ => return at.fail(format!("`{name}' is not a varying, and so cannot be invariant")),
        };
        if is_used {
            return at.fail(format!("`{name}' must be made invariant before it is used"));
        }
        Ok(())
    }
}
