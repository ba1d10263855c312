//! Parses a preprocessed shader (GLSL 1.20, chapter 9), and checks its scopes and types in the same pass.
//!
//! Every cycle of rules goes through [`Parser::nested`], which bounds the stack. The rules on those cycles leave
//! their checks to functions that are not inlined, which keeps each level small.

mod calls;
mod constructors;
mod declarations;
mod expressions;
mod functions;
mod operands;
mod operators;
mod qualifiers;
mod references;
mod scopes;
mod selectors;
mod statements;
mod types;

use super::lexer::{Kind, Token};
use super::log::{Error, Location, Result, Warnings};
use super::translation::{BuiltIns, Shader, Translation};
use super::tree::{ExpressionId, FunctionId, Statement, Tree};
use super::types::Type;
use super::words::{self, Word};
use scopes::Scopes;

/// The last of `tokens` is [`Kind::End`].
pub(super) fn parse(tokens: &[Token], shader: Shader, warnings: &mut Warnings) -> Result<Translation> {
    let mut parser = Parser {
        tokens,
        shader,
        warnings,
        tree: Tree::default(),
        scopes: Scopes::default(),
        statements: Vec::new(),
        function: None,
        written: BuiltIns::empty(),
        has_void_operands: false,
        has_return: false,
        has_call: false,
        depth: 0,
        branches: 0,
        loops: 0,
        constant_components: 0,
    };
    while parser.peek().kind != Kind::End {
        // Drivers accept a stray semicolon, as after a function's body, though the grammar has none.
        if !parser.accept(";") {
            parser.declaration()?;
        }
    }
    parser.check_recursion()?;
    Ok(Translation {
        stage: shader.stage,
        warnings: String::new(),
        usage: parser.usage(),
        tree: parser.tree,
        initializers: parser.statements,
        is_all_invariant: shader.dialect.is_all_invariant,
        has_void_operands: parser.has_void_operands,
    })
}

struct Parser<'a> {
    /// The tokens that are left. The end is never passed.
    tokens: &'a [Token],
    shader: Shader<'a>,
    warnings: &'a mut Warnings,
    tree: Tree,
    scopes: Scopes<'a>,
    /// The statements so far of the innermost body. Outside functions they initialize globals.
    statements: Vec<Statement>,
    /// The function that is being defined.
    function: Option<FunctionId>,
    written: BuiltIns,
    has_void_operands: bool,
    /// Whether the function has had a `return`, and the initializer a call.
    has_return: bool,
    has_call: bool,
    depth: usize,
    /// The `else if` branches that lead here, and the loops around this place.
    branches: usize,
    loops: usize,
    constant_components: usize,
}

impl<'a> Parser<'a> {
    fn peek(&self) -> &'a Token {
        &self.tokens[0]
    }

    fn peek_ahead(&self, distance: usize) -> &'a Token {
        &self.tokens[distance.min(self.tokens.len() - 1)]
    }

    fn next(&mut self) -> &'a Token {
        let token = self.peek();
        if token.kind != Kind::End {
            self.tokens = &self.tokens[1..];
        }
        token
    }

    /// Passes the next token if it is `text`.
    fn accept(&mut self, text: &str) -> bool {
        let is_next = self.peek().is(text);
        if is_next {
            self.next();
        }
        is_next
    }

    #[inline(never)]
    fn expect(&mut self, text: &str) -> Result<()> {
        if self.accept(text) { Ok(()) } else { Err(self.unexpected(&format!("`{text}'"))) }
    }

    /// Passes the `)` that ends a list, or else the comma before any item but the first.
    fn ends_list(&mut self, is_first: bool) -> Result<bool> {
        let is_end = self.accept(")");
        if is_end || is_first || self.accept(",") { Ok(is_end) } else { Err(self.unexpected("`,' or `)'")) }
    }

    fn type_of(&self, expression: ExpressionId) -> Type {
        self.tree[expression].of_type
    }

    fn name_of(&self, of_type: Type) -> String {
        self.tree.structures.name(of_type)
    }

    fn word(&self, token: &Token) -> Option<Word> {
        (token.kind == Kind::Word).then(|| words::classify(&token.text, self.shader.dialect))
    }

    /// Passes an identifier.
    fn identifier(&mut self) -> Result<&'a Token> {
        match self.word(self.peek()) {
            Some(Word::Identifier) => Ok(self.next()),
            _ => Err(self.unexpected("a name")),
        }
    }

    /// Passes an identifier that is being declared.
    fn new_name(&mut self) -> Result<&'a Token> {
        let name = self.identifier()?;
        if name.text.starts_with("gl_") {
            return name.at.fail(format!("`{}' cannot be declared, because `gl_' is reserved", name.text));
        }
        Ok(name)
    }

    #[cold]
    fn unexpected(&self, expected: &str) -> Error {
        let token @ Token { text, at, .. } = self.peek();
        let is_reserved_operator = expressions::RESERVED_OPERATORS.contains(&&**text);
        at.error(match (token.kind, self.word(token)) {
            (Kind::End, _) => format!("syntax error: expected {expected}, but the shader ends"),
            (Kind::Stray, _) => format!("the character `{text}' is not allowed outside comments"),
            (_, Some(Word::Reserved)) => format!("`{text}' is a reserved word"),
            _ if is_reserved_operator => format!("the operator `{text}' is reserved in GLSL 1.10 and 1.20"),
            _ => format!("syntax error: expected {expected}, but found `{text}'"),
        })
    }

    fn require_120(&self, at: Location, what: &str) -> Result<()> {
        if self.shader.dialect.is_120() { Ok(()) } else { at.fail(format!("{what} needs `#version 120'")) }
    }

    fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.depth += 1;
        self.peek().at.check_nesting(self.depth, "statements and brackets")?;
        let result = rule(self);
        self.depth -= 1;
        result
    }

    fn scoped<T>(&mut self, rule: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.scopes.open();
        let result = rule(self);
        self.scopes.close();
        result
    }
}
