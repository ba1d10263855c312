//! Parses a preprocessed shader (GLSL 1.20, chapter 9), and writes its translation in the same pass.
//!
//! No tree is built: a rule copies or rewrites its tokens as it reads them, and returns what its caller needs
//! to know. Every cycle of rules goes through [`Parser::nested`], which bounds the stack.

mod calls;
mod declarations;
mod expressions;
mod functions;
mod operands;
mod qualifiers;
mod references;
mod scopes;
mod statements;
mod types;
mod usage;

use std::borrow::Cow;

pub use usage::Usage;

use super::lexer::{Kind, Token};
use super::log::{Error, Location, Result, Warnings};
use super::names;
use super::output::{Mark, Output};
use super::translation::Shader;
use super::words::{self, Word};
use scopes::Scopes;

/// The translated code, and what it uses. The last of `tokens` is [`Kind::End`].
pub(super) fn parse<'a>(
    tokens: &'a [Token],
    shader: Shader<'a>,
    warnings: &'a mut Warnings,
) -> Result<(String, Usage<'a>)> {
    let mut parser = Parser {
        tokens,
        shader,
        warnings,
        output: Output::default(),
        scopes: Scopes::default(),
        usage: Usage::new(shader.constants),
        depth: 0,
        branches: 0,
        global_start: Mark::default(),
        declaration_start: Mark::default(),
        main_body: None,
        late_initializers: Vec::new(),
    };
    while parser.peek().kind != Kind::End {
        parser.global_start = parser.output.mark();
        // Drivers accept a stray semicolon, as after a function's body, though the grammar has none.
        if parser.peek().is(";") {
            parser.skip();
        } else {
            parser.declaration()?;
        }
    }
    parser.move_late_initializers();
    Ok((parser.output.into_text(), parser.usage))
}

struct Parser<'a> {
    /// The tokens that are left. The end is never passed.
    tokens: &'a [Token],
    shader: Shader<'a>,
    warnings: &'a mut Warnings,
    output: Output<'a>,
    scopes: Scopes<'a>,
    usage: Usage<'a>,
    depth: usize,
    /// The `else if` branches that lead here.
    branches: usize,
    /// Where the current function or global declaration begins.
    global_start: Mark,
    declaration_start: Mark,
    main_body: Option<(Mark, Location)>,
    late_initializers: Vec<LateInitializer<'a>>,
}

/// The `= value` of a global, where the value is not constant.
struct LateInitializer<'a> {
    name: &'a Token,
    start: Mark,
    end: Mark,
}

impl<'a> Parser<'a> {
    fn peek(&self) -> &'a Token {
        &self.tokens[0]
    }

    fn peek_ahead(&self, distance: usize) -> &'a Token {
        &self.tokens[distance.min(self.tokens.len() - 1)]
    }

    /// Passes a token without writing it.
    fn skip(&mut self) -> &'a Token {
        let token = self.peek();
        if token.kind != Kind::End {
            self.tokens = &self.tokens[1..];
        }
        token
    }

    fn copy(&mut self) -> &'a Token {
        self.replace(&*self.peek().text)
    }

    fn replace(&mut self, text: impl Into<Cow<'a, str>>) -> &'a Token {
        self.output.push(text, self.peek().at);
        self.skip()
    }

    /// Copies the next token if it is `text`.
    fn accept(&mut self, text: &str) -> bool {
        let is_next = self.peek().is(text);
        if is_next {
            self.copy();
        }
        is_next
    }

    fn expect(&mut self, text: &str) -> Result<()> {
        if self.accept(text) { Ok(()) } else { Err(self.unexpected(&format!("`{text}'"))) }
    }

    fn word(&self, token: &Token) -> Option<Word> {
        (token.kind == Kind::Word).then(|| words::classify(&token.text, self.shader.dialect))
    }

    /// Passes an identifier without writing it.
    fn identifier(&mut self) -> Result<&'a Token> {
        match self.word(self.peek()) {
            Some(Word::Identifier) => Ok(self.skip()),
            _ => Err(self.unexpected("a name")),
        }
    }

    /// Passes an identifier that is being declared, without writing it.
    fn new_name(&mut self) -> Result<&'a Token> {
        let name = self.identifier()?;
        if name.text.starts_with("gl_") {
            return name.at.fail(format!("`{}' cannot be declared, because `gl_' is reserved", name.text));
        }
        Ok(name)
    }

    fn write_name(&mut self, name: &Token) {
        self.output.push(names::driver_name(&name.text), name.at);
    }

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

    fn scoped(&mut self, rule: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.scopes.open();
        let result = rule(self);
        self.scopes.close();
        result
    }

    /// The driver would run these initializers before the wrapper has filled the inputs that they may read.
    fn move_late_initializers(&mut self) {
        let Some((body, at)) = self.main_body.filter(|_| !self.late_initializers.is_empty()) else { return };
        self.output.insert(Mark::default(), format!("void {}();", names::INITIALIZE), at);
        self.output.insert(body, format!("{}();", names::INITIALIZE), at);
        self.output.push(format!("void {}() {{", names::INITIALIZE), at);
        for LateInitializer { name, start, end } in std::mem::take(&mut self.late_initializers) {
            self.write_name(name);
            self.output.move_to_end(start, end);
            self.output.push(";", name.at);
        }
        self.output.push("}", at);
    }
}
