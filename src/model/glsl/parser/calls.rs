//! Calls of functions, and the choice among overloads (GLSL 1.20, section 6.1).

use super::super::built_in::functions::{BuiltInFunction, FTRANSFORM};
use super::super::built_in::lookups::Lookup;
use super::super::lexer::Token;
use super::super::log::{Error, Result};
use super::super::tree::{ExpressionId, Operation, Passing};
use super::super::types::Type;
use super::super::words;
use super::Parser;

/// An overload that the arguments suit.
struct Candidate {
    operation: Operation,
    result: Type,
    /// The type that each argument has to be given. One that is written to keeps its own.
    wanted: Vec<Type>,
    is_exact: bool,
}

impl Candidate {
    fn new(
        operation: Operation,
        result: Type,
        parameters: impl ExactSizeIterator<Item = (Type, Passing)>,
        given: &[Type],
    ) -> Option<Self> {
        if parameters.len() != given.len() {
            return None;
        }
        let mut is_exact = true;
        let wanted = parameters.zip(given).map(|((parameter, passing), &given)| {
            is_exact &= parameter == given;
            match passing {
                Passing::In | Passing::ConstIn => given.converts_to(parameter).then_some(parameter),
                Passing::Out => parameter.converts_to(given).then_some(given),
                Passing::InOut => (parameter == given).then_some(given),
            }
        });
        Some(Self { operation, result, wanted: wanted.collect::<Option<_>>()?, is_exact })
    }

    fn built_in(operation: Operation, result: Type, parameters: &[Type], given: &[Type]) -> Option<Self> {
        Self::new(operation, result, parameters.iter().map(|&of_type| (of_type, Passing::In)), given)
    }
}

impl Parser<'_> {
    #[inline(never)]
    pub(super) fn call(&mut self) -> Result<ExpressionId> {
        let name = self.next();
        self.check_callable(name)?;
        let arguments = self.arguments()?;
        self.resolve(name, arguments)
    }

    pub(super) fn arguments(&mut self) -> Result<Vec<ExpressionId>> {
        self.open_list()?;
        let mut arguments = Vec::new();
        while !self.ends_list(arguments.is_empty())? {
            arguments.push(self.assignment()?);
        }
        Ok(arguments)
    }

    /// The `(` before arguments or parameters, with the `void` that may stand for none.
    pub(super) fn open_list(&mut self) -> Result<()> {
        self.expect("(")?;
        if self.peek_ahead(1).is(")") {
            self.accept("void");
        }
        Ok(())
    }

    #[inline(never)]
    fn check_callable(&self, Token { text: name, at, .. }: &Token) -> Result<()> {
        if self.scopes.find(name).is_some_and(|symbol| self.hides_functions(symbol)) {
            return at.fail(format!("`{name}' is a variable here, and so cannot be called"));
        }
        match self.why_not_built_in(name) {
            Some(reason) if self.scopes.overloads(name).is_empty() => at.fail(reason),
            _ => Ok(()),
        }
    }

    /// `None` if this shader has a built-in function of that name.
    fn why_not_built_in(&self, name: &str) -> Option<String> {
        if let Some(lookups) = Lookup::overloads(name, self.shader.stage) {
            let extension = lookups[0].missing_extension(self.shader)?;
            return Some(format!("`{name}' needs `#extension {extension} : enable' in this shader"));
        }
        match BuiltInFunction::find(name) {
            Some(BuiltInFunction { stage: Some(stage), .. }) if *stage != self.shader.stage => {
                Some(format!("`{name}' exists only in {} shaders", stage.name()))
            }
            Some(BuiltInFunction { version, .. }) => (*version > self.shader.dialect.version)
                .then(|| format!("`{name}' needs `#version {version}'")),
            None => Some(format!("no function `{name}' is declared{}", words::version_hint(name))),
        }
    }

    fn built_in_candidates(&self, name: &str, given: &[Type]) -> Vec<Candidate> {
        if self.why_not_built_in(name).is_some() {
            return Vec::new();
        }
        let Some(function) = BuiltInFunction::find(name) else {
            let candidate = |lookup: Lookup| {
                Candidate::built_in(Operation::Lookup(lookup), Type::floats(4), &lookup.parameters(), given)
            };
            return Lookup::overloads(name, self.shader.stage)
                .into_iter()
                .flatten()
                .filter_map(candidate)
                .collect();
        };
        let candidate = |types: &Vec<Type>| {
            let (&result, parameters) = types.split_last()?;
            Candidate::built_in(Operation::BuiltIn(function.name), result, parameters, given)
        };
        function.candidates(given).iter().filter_map(candidate).collect()
    }

    /// An exact match wins. The user's functions come before the built-in ones, and must leave no doubt.
    fn choose_overload(&self, name: &Token, given: &[Type]) -> Result<Candidate> {
        let own = self.scopes.overloads(&name.text).iter().filter_map(|&id| {
            let function = &self.tree[id];
            let parameters =
                function.parameters.iter().map(|parameter| (parameter.of_type, parameter.passing));
            Candidate::new(Operation::Call(id), function.result, parameters, given)
        });
        let mut candidates: Vec<Candidate> = own.collect();
        let is_ambiguous = candidates.len() > 1;
        candidates.extend(self.built_in_candidates(&name.text, given));
        let refusal = |problem: &str| -> Error {
            let call = self.tree.structures.signature(&name.text, given.iter().copied());
            name.at.error(format!("{problem} the call `{call}'"))
        };
        match candidates.iter().position(|candidate| candidate.is_exact) {
            Some(exact) => Ok(candidates.swap_remove(exact)),
            None if is_ambiguous => Err(refusal("more than one function matches")),
            None => candidates.into_iter().next().ok_or_else(|| refusal("no function matches")),
        }
    }

    #[inline(never)]
    fn resolve(&mut self, name: &Token, mut arguments: Vec<ExpressionId>) -> Result<ExpressionId> {
        let given: Vec<Type> = arguments.iter().map(|&argument| self.type_of(argument)).collect();
        let Candidate { operation, result, wanted, .. } = self.choose_overload(name, &given)?;
        for (argument, wanted) in arguments.iter_mut().zip(wanted) {
            *argument = self.convert(*argument, wanted, "an argument", name.at)?;
        }
        self.has_call = true;
        if let (Operation::Call(callee), Some(caller)) = (operation, self.function) {
            self.tree[caller].calls.push(callee);
        }
        if operation == Operation::BuiltIn(FTRANSFORM) {
            for operand in ["gl_ModelViewProjectionMatrix", "gl_Vertex"] {
                arguments.push(self.reference(operand, name.at)?);
            }
        }
        self.operation(operation, &arguments, result, name.at)
    }
}
