//! Prototypes and definitions of functions (GLSL 1.20, section 6.1).

use super::super::built_in::functions;
use super::super::built_in::lookups::Lookup;
use super::super::lexer::Kind;
use super::super::log::Result;
use super::super::names;
use super::super::output::Mark;
use super::super::translation::Stage;
use super::Parser;
use super::qualifiers::Storage;
use super::scopes::{Declared, Symbol, Writes};
use super::types::{Element, Type};

struct Parameter<'a> {
    of_type: Type<'a>,
    writes: Writes,
}

impl<'a> Parser<'a> {
    /// Everything after the result's type, which the output has from `start` on.
    pub(super) fn function(&mut self, result: Type<'a>, start: Mark) -> Result<()> {
        let name = self.new_name()?;
        let is_local = !self.scopes.is_global();
        if is_local && self.shader.dialect.is_120() {
            return name.at.fail("GLSL 1.20 does not allow a function to be declared inside another");
        }
        if self.scopes.find_in_innermost(&name.text).is_some_and(|symbol| self.hides_functions(symbol)) {
            return name.at.fail(format!("`{}' is already the name of a variable or a structure", name.text));
        }
        self.output.push(self.user_function_name(&name.text), name.at);
        self.scoped(|parser| {
            let parameters = parser.parameters()?;
            let is_void = result.element == Element::BuiltIn("void") && !result.is_array;
            if name.is("main") && !(is_void && parameters.is_empty()) {
                return name.at.fail("`main' must be declared as `void main()'");
            }
            let is_definition = !is_local && parser.peek().is("{");
            parser.declare_function(&name.text, &parameters, is_definition);
            if !is_definition {
                return parser.expect(";");
            }
            let open = parser.copy();
            if name.is("main") {
                parser.usage.has_main = true;
                parser.main_body = Some((parser.output.mark(), open.at));
            }
            parser.rest_of_block()
        })?;
        if is_local {
            self.output.hoist(start, self.global_start);
            // The prototype may have been the body of an `if` or a loop.
            self.output.push(";", name.at);
        }
        Ok(())
    }

    /// Whether this shader has a built-in function of that name, and 3.30 has it too.
    pub(super) fn is_native_function(&self, name: &str) -> bool {
        functions::is_common(name)
            || (functions::is_new_in_120(name) && self.shader.dialect.is_120())
            || (functions::is_derivative(name) && self.shader.stage == Stage::Fragment)
    }

    /// An overload of a built-in function keeps its name, so that the driver chooses among them all.
    pub(super) fn user_function_name(&self, name: &str) -> String {
        if self.is_native_function(name) { name.to_owned() } else { names::function_name(name) }
    }

    fn declare_function(&mut self, name: &'a str, parameters: &[Parameter<'a>], is_definition: bool) {
        self.scopes.declare_function(name, parameters.iter().map(|parameter| parameter.writes).collect());
        if Lookup::find(name).is_some_and(|lookup| lookup.missing_extension(self.shader).is_none()) {
            let type_name = |Parameter { of_type, .. }: &Parameter<'a>| {
                if of_type.is_array { "array" } else { of_type.element_name() }
            };
            let usage = self.usage.lookups.entry(name).or_default();
            usage.overloads.push(parameters.iter().map(type_name).collect());
            usage.defines_overload |= is_definition;
        }
    }

    fn parameters(&mut self) -> Result<Vec<Parameter<'a>>> {
        self.expect("(")?;
        if self.peek_ahead(1).is(")") {
            self.accept("void");
        }
        let mut parameters = Vec::new();
        while !self.accept(")") {
            if !parameters.is_empty() && !self.accept(",") {
                return Err(self.unexpected("`,' or `)'"));
            }
            parameters.push(self.parameter()?);
        }
        Ok(parameters)
    }

    fn parameter(&mut self) -> Result<Parameter<'a>> {
        self.accept("const");
        let is_output = !self.accept("in") && (self.accept("out") || self.accept("inout"));
        let element = self.element_type()?;
        let mut of_type = self.array_suffix(element)?;
        if self.peek().kind == Kind::Word {
            // Even 1.10 has `float[2]` for a parameter without a name.
            if of_type.is_array {
                self.require_120(self.peek().at, "an array size after a type")?;
            }
            let name = self.new_name()?;
            self.write_name(name);
            of_type = self.array_suffix(of_type)?;
            // Even a `const` parameter is no constant expression.
            let declared = Declared { of_type, storage: Storage::Plain, value: None, listed_at: None };
            self.declare(name, Symbol::Variable(declared))?;
        }
        if is_output && of_type.is_array {
            self.require_120(self.peek().at, "an array as an `out' parameter")?;
        }
        Ok(Parameter { of_type, writes: if is_output { Writes::Always } else { Writes::Never } })
    }
}
