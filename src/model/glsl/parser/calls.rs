//! Calls of functions and constructors (GLSL 1.20, sections 5.4 and 6.1).

use super::super::built_in::functions;
use super::super::built_in::lookups::Lookup;
use super::super::lexer::Token;
use super::super::log::{Location, Result};
use super::super::names;
use super::super::translation::{BuiltIns, Stage};
use super::super::words;
use super::Parser;
use super::operands::{Operand, Shape};
use super::qualifiers::Storage;
use super::scopes::{Symbol, Writes};

impl<'a> Parser<'a> {
    pub(super) fn constructor(&mut self) -> Result<Operand<'a>> {
        let at = self.peek().at;
        if self.peek_ahead(1).is("[") {
            self.require_120(at, "an array's constructor")?;
        }
        let is_matrix = self.type_specifier()?.built_in_name().is_some_and(|name| name.starts_with("mat"));
        let arguments = self.arguments()?;
        if is_matrix && arguments.iter().any(|argument| argument.shape == Shape::Matrix) {
            self.require_120(at, "constructing a matrix from a matrix")?;
        }
        result_of(&arguments, at)
    }

    pub(super) fn call(&mut self) -> Result<Operand<'a>> {
        let name = self.peek();
        let is_native = self.is_native_function(&name.text);
        let is_users = self.scopes.function(&name.text).is_some();
        self.function_name(is_native || is_users)?;
        let arguments = self.arguments()?;
        if is_users {
            self.note_output_arguments(name, &arguments, is_native || Lookup::find(&name.text).is_some())?;
        }
        let result = result_of(&arguments, name.at)?;
        let may_be_constant = is_native && !is_users && self.shader.dialect.is_120();
        Ok(Operand { varies: result.varies || !may_be_constant, ..result })
    }

    fn function_name(&mut self, is_known: bool) -> Result<()> {
        let Token { text: name, at, .. } = self.peek();
        if self.scopes.find(name).is_some_and(|symbol| self.hides_functions(symbol)) {
            return at.fail(format!("`{name}' is a variable here, and so cannot be called"));
        }
        let driver_name = if is_known {
            self.user_function_name(name)
        } else if let Some(lookup) = Lookup::find(name) {
            if let Some(extension) = lookup.missing_extension(self.shader) {
                return at.fail(format!("`{name}' needs `#extension {extension} : enable' in this shader"));
            }
            let uniform = Some(&*self.peek_ahead(2).text).filter(|&first| {
                matches!(self.scopes.find(first), Some(Symbol::Variable(it)) if it.storage == Storage::Uniform)
            });
            self.usage.lookups.entry(name).or_default().called_with.insert(uniform);
            names::lookup_name(self.shader.lookup_prefix, name, uniform)
        } else if &**name == "ftransform" && self.shader.stage == Stage::Vertex {
            self.usage.calls_ftransform = true;
            self.usage.used |= BuiltIns::VERTEX;
            self.usage.built_in_names.insert("gl_Vertex");
            names::FTRANSFORM.to_owned()
        } else {
            return at.fail(match &**name {
                "ftransform" => "`ftransform' exists only in vertex shaders".to_owned(),
                _ if functions::is_derivative(name) => format!("`{name}' exists only in fragment shaders"),
                _ if functions::is_new_in_120(name) => format!("`{name}' needs `#version 120'"),
                _ => format!("no function `{name}' is declared{}", words::version_hint(name)),
            });
        };
        self.replace(driver_name);
        Ok(())
    }

    fn arguments(&mut self) -> Result<Vec<Operand<'a>>> {
        self.expect("(")?;
        if self.peek().is("void") && self.peek_ahead(1).is(")") {
            self.skip();
        }
        let mut arguments = Vec::new();
        while !self.accept(")") {
            if !arguments.is_empty() && !self.accept(",") {
                return Err(self.unexpected("`,' or `)'"));
            }
            arguments.push(self.assignment()?);
        }
        Ok(arguments)
    }

    fn note_output_arguments(
        &mut self,
        name: &Token,
        arguments: &[Operand],
        may_be_built_in: bool,
    ) -> Result<()> {
        let parameters =
            self.scopes.function(&name.text).and_then(|overloads| overloads.get(&arguments.len()));
        for (&argument, writes) in arguments.iter().zip(parameters.cloned().unwrap_or_default()) {
            let is_doubtful = may_be_built_in && writes == Writes::Always;
            self.note_write(argument, if is_doubtful { Writes::Maybe } else { writes })?;
        }
        Ok(())
    }
}

fn result_of<'a>(arguments: &[Operand<'a>], at: Location) -> Result<Operand<'a>> {
    arguments.iter().copied().fold(Operand::default(), Operand::with).result(at)
}
