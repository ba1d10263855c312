//! The qualifiers of variables (GLSL 1.20, sections 4.3 and 4.6).

use super::super::lexer::Token;
use super::super::log::Result;
use super::super::translation::{BuiltIns, Stage};
use super::super::tree::{Qualifiers, Storage};
use super::super::types::{Basic, Element, Scalar, Type};
use super::super::words::Word;
use super::Parser;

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

    /// `layout(location = N)`, if it stands here.
    fn location(&mut self) -> Result<Option<u32>> {
        if !self.is_at_layout() {
            return Ok(None);
        }
        let at = self.next().at;
        self.expect("(")?;
        if !self.next().text.eq_ignore_ascii_case("location") {
            return at.fail("the only layout qualifier is `location'");
        }
        self.expect("=")?;
        let value = self.assignment()?;
        self.expect(")")?;
        let (qualifiers, limit): (&[&str], u32) = match self.shader.stage {
            Stage::Vertex => (&["in", "attribute"], self.shader.constants.vertex_attribs),
            Stage::Fragment => (&["out"], self.shader.constants.draw_buffers),
        };
        match self.integer_value(value).map(i32::cast_unsigned).filter(|&value| value < limit) {
            _ if !qualifiers.iter().any(|qualifier| self.peek().is(qualifier)) => at.fail(
                "only an input of a vertex shader or an output of a fragment shader can have a location",
            ),
            None => at.fail(format!("a location must be a constant from 0 to {}", limit - 1)),
            location => Ok(location),
        }
    }

    #[inline(never)]
    pub(super) fn qualifiers(&mut self) -> Result<Qualifiers> {
        let (location, first) = (self.location()?, self.peek());
        let [is_invariant, is_centroid] =
            ["invariant", "centroid"].map(|keyword| self.is_at_keyword(keyword) && self.accept(keyword));
        let Token { text, at, .. } = self.peek();
        let meaning = match (&**text, self.shader.stage) {
            (other, _) if !self.shader.dialect.has_locations => other,
            ("in", Stage::Vertex) => "attribute",
            ("out", Stage::Vertex) | ("in", Stage::Fragment) => "varying",
            (other, _) => other,
        };
        let storage = match meaning {
            "varying" => Storage::Varying,
            _ if is_invariant || is_centroid => {
                return Err(self.unexpected(&format!("`varying' after `{}'", first.text)));
            }
            "attribute" if self.shader.stage == Stage::Fragment => {
                return at.fail("only a vertex shader can declare an attribute");
            }
            "attribute" => Storage::Attribute,
            "uniform" => Storage::Uniform,
            "const" => Storage::Constant,
            "out" if self.shader.dialect.has_locations => Storage::Output,
            "in" | "out" | "inout" => {
                return at.fail(format!(
                    "`{text}' is only for parameters in GLSL 1.10 and 1.20; use `attribute' or `varying'"
                ));
            }
            _ => return Ok(Storage::Plain.into()),
        };
        if storage != Storage::Constant && !self.scopes.is_global() {
            return at.fail(format!("`{text}' cannot be used inside a function"));
        }
        self.next();
        Ok(Qualifiers { storage, is_invariant, is_centroid, location })
    }

    #[inline(never)]
    pub(super) fn check_storage(
        &self,
        name: &Token,
        storage: Storage,
        of_type: Type,
        is_initialized: bool,
    ) -> Result<()> {
        let has_floats = matches!(of_type.element, Element::Basic(Basic { scalar: Scalar::Float, .. }));
        let holds_samplers = self.tree.structures.holds_samplers(of_type);
        let problem = match storage {
            _ if of_type == Type::VOID => "cannot be `void'",
            Storage::Attribute | Storage::Varying if !has_floats => {
                "must be a float, a vector of floats or a matrix"
            }
            Storage::Output
                if !has_floats || is_initialized || of_type.basic().is_none_or(Basic::is_matrix) =>
            {
                "must be a float or a vector of floats, without an initializer"
            }
            _ if holds_samplers && storage != Storage::Uniform => "holds a sampler, and so must be a uniform",
            Storage::Attribute if of_type.is_array() => "is an attribute, and so cannot be an array",
            Storage::Attribute | Storage::Varying if is_initialized => "cannot have an initializer",
            Storage::Constant if !is_initialized => "is a constant, and so needs an initializer",
            Storage::Uniform if is_initialized => {
                return self.require_120(name.at, "a uniform's initializer");
            }
            _ if is_initialized && of_type.is_array() => {
                return self.require_120(name.at, "an array's initializer");
            }
            _ => return Ok(()),
        };
        name.at.fail(format!("`{}' {problem}", name.text))
    }

    /// `invariant a, b;`, which qualifies variables that are already declared.
    #[inline(never)]
    pub(super) fn invariant_declaration(&mut self) -> Result<()> {
        let (keyword, stage) = (self.next(), self.shader.stage);
        if !self.scopes.is_global() {
            return keyword.at.fail("`invariant' cannot be used inside a function");
        }
        loop {
            let Token { text: name, at, .. } = self.identifier()?;
            let variable =
                self.find_variable(name).map(|variable| &mut self.tree[variable]).filter(|variable| {
                    variable.built_in.map_or(variable.qualifiers.storage == Storage::Varying, |built_in| {
                        built_in.is_output == (stage == Stage::Vertex)
                            && built_in.flag != BuiltIns::FRONT_FACING
                    })
                });
            match variable {
                None => return at.fail(format!("`{name}' is not a varying, and so cannot be invariant")),
                Some(variable) if variable.mentions.all > 0 => {
                    return at.fail(format!("`{name}' must be made invariant before it is used"));
                }
                Some(variable) => variable.qualifiers.is_invariant = true,
            }
            if !self.accept(",") {
                return self.expect(";");
            }
        }
    }
}
