//! Prototypes and definitions of functions (GLSL 1.20, section 6.1).

use super::super::lexer::{Kind, Token};
use super::super::limits;
use super::super::log::Result;
use super::super::tree::{Function, FunctionId, Parameter, Passing, Storage, Variable, find_recursion};
use super::super::types::Type;
use super::Parser;
use super::scopes::Symbol;

impl<'a> Parser<'a> {
    /// Everything after the result's type.
    #[inline(never)]
    pub(super) fn function(&mut self, result: Type) -> Result<()> {
        let name = self.new_name()?;
        let is_local = !self.scopes.is_global();
        if is_local && self.shader.dialect.is_120() {
            return name.at.fail("GLSL 1.20 does not allow a function to be declared inside another");
        }
        if self.scopes.find_in_innermost(&name.text).is_some_and(|symbol| self.hides_functions(symbol)) {
            return name.at.fail(format!("`{}' is already the name of a variable or a structure", name.text));
        }
        self.require_size(result, name.at)?;
        if self.tree.structures.holds_samplers(result) {
            return name.at.fail("a function cannot return a sampler");
        }
        self.scoped(|parser| {
            parser.open_list()?;
            let mut parameters = Vec::new();
            while !parser.ends_list(parameters.is_empty())? {
                parameters.push(parser.parameter()?);
            }
            if name.is("main") && !(result == Type::VOID && parameters.is_empty()) {
                return name.at.fail("`main' must be declared as `void main()'");
            }
            let function = parser.declare_function(name, result, &parameters)?;
            if !is_local && parser.accept("{") {
                parser.define(function, name, parameters)
            } else {
                parser.expect(";")
            }
        })
    }

    fn declare_function(
        &mut self,
        name: &'a Token,
        result: Type,
        parameters: &[Parameter],
    ) -> Result<FunctionId> {
        let (overloads, Token { text, at, .. }) = (self.scopes.overloads(&name.text), name);
        let types = || parameters.iter().map(|parameter| parameter.of_type);
        if let Some(&earlier) =
            overloads.iter().find(|&&known| self.tree[known].parameter_types().eq(types()))
        {
            let mut pairs = self.tree[earlier].parameters.iter().zip(parameters);
            if self.tree[earlier].result != result || pairs.any(|(old, new)| old.passing != new.passing) {
                return at
                    .fail(format!("`{text}' is already declared with another result or other qualifiers"));
            }
            return Ok(earlier);
        }
        if overloads.len() == limits::OVERLOADS {
            return at.fail(format!("`{text}' has more than {} overloads", limits::OVERLOADS));
        }
        let (parameters, calls) = (parameters.to_vec(), Vec::new());
        let function = Function { name: (&**text).into(), at: *at, result, parameters, body: None, calls };
        let function = function.add_to(&mut self.tree);
        self.scopes.declare_function(text, function);
        Ok(function)
    }

    /// What follows the `{` of a definition.
    fn define(&mut self, id: FunctionId, name: &Token, parameters: Vec<Parameter>) -> Result<()> {
        if self.tree[id].body.is_some() {
            return name.at.fail(format!("`{}' is already defined with these parameters", name.text));
        }
        if parameters.iter().any(|parameter| self.tree[parameter.variable].name.is_empty()) {
            return name.at.fail(format!("each parameter of `{}' needs a name", name.text));
        }
        (self.function, self.has_return) = (Some(id), false);
        let body = self.body(Self::rest_of_block)?;
        self.function = None;
        let function = &mut self.tree[id];
        (function.at, function.parameters, function.body) = (name.at, parameters, Some(body));
        if function.result != Type::VOID && !self.has_return {
            return name.at.fail(format!("`{}' has a result, but no `return'", name.text));
        }
        Ok(())
    }

    fn parameter(&mut self) -> Result<Parameter> {
        let (at, is_const) = (self.peek().at, self.accept("const"));
        let passing = match ["in", "out", "inout"].into_iter().find(|qualifier| self.accept(qualifier)) {
            Some("out" | "inout") if is_const => return at.fail("an `out' parameter cannot be `const'"),
            Some("out") => Passing::Out,
            Some("inout") => Passing::InOut,
            _ if is_const => Passing::ConstIn,
            _ => Passing::In,
        };
        let element = self.element_type()?;
        let (mut of_type, mut name) = (self.array_suffix(element)?, None);
        if self.peek().kind == Kind::Word {
            // Even 1.10 has `float[2]` for a parameter without a name.
            if of_type.is_array() {
                self.require_120(self.peek().at, "an array size after a type")?;
            }
            name = Some(self.new_name()?);
            of_type = self.array_suffix(of_type)?;
        }
        self.require_size(of_type, at)?;
        if of_type == Type::VOID {
            return at.fail("a parameter cannot be `void'");
        }
        if passing.writes() && self.tree.structures.holds_samplers(of_type) {
            return at.fail("a sampler cannot be an `out' parameter");
        }
        if passing.writes() && of_type.is_array() {
            self.require_120(self.peek().at, "an array as an `out' parameter")?;
        }
        // Even a `const` parameter is no constant expression.
        let storage = if is_const { Storage::ReadOnly } else { Storage::Plain };
        let variable =
            Variable::new(name.map_or("", |name| &name.text), of_type, storage, false).add_to(&mut self.tree);
        if let Some(name) = name {
            self.declare(name, Symbol::Variable(variable))?;
        }
        Ok(Parameter { of_type, passing, variable })
    }

    pub(super) fn check_recursion(&self) -> Result<()> {
        let callees = |function: &Function| function.calls.iter().map(|callee| callee.0 as usize).collect();
        let calls: Vec<Vec<usize>> = self.tree.functions.iter().map(callees).collect();
        match find_recursion(&calls).map(|index| &self.tree.functions[index]) {
            Some(Function { name, at, .. }) => {
                at.fail(format!("`{name}' calls itself, and GLSL has no recursion"))
            }
            None => Ok(()),
        }
    }
}
