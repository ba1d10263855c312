//! The table of macros, and the syntax of `#define`.

use std::collections::HashMap;
use std::rc::Rc;

use super::super::lexer::{Kind, Token};
use super::super::log::Result;
use super::dialect::{Dialect, EXTENSIONS};

pub struct Macro {
    /// The place of each parameter, if the macro is called like a function.
    pub parameters: Option<HashMap<Rc<str>, usize>>,
    pub body: Vec<Token>,
}

impl Macro {
    fn is_same_as(&self, other: &Self) -> bool {
        self.parameters == other.parameters
            && self.body.iter().map(|token| &token.text).eq(other.body.iter().map(|token| &token.text))
    }
}

pub struct Macros {
    defined: HashMap<Rc<str>, Rc<Macro>>,
    /// The value of `__VERSION__`.
    pub version: u32,
}

impl Default for Macros {
    fn default() -> Self {
        Self { defined: HashMap::new(), version: Dialect::default().version }
    }
}

impl Macros {
    pub fn get(&self, name: &str) -> Option<Rc<Macro>> {
        self.defined.get(name).cloned()
    }

    pub fn predefined_value(&self, name: &Token) -> Option<u32> {
        match &*name.text {
            "__LINE__" => Some(name.at.line),
            "__FILE__" => Some(name.at.source),
            "__VERSION__" => Some(self.version),
            other => EXTENSIONS.contains(&other).then_some(1),
        }
    }

    pub fn is_defined(&self, name: &Token) -> bool {
        self.defined.contains_key(&name.text) || self.predefined_value(name).is_some()
    }

    pub fn define(&mut self, name: &Token, definition: &[Token]) -> Result<()> {
        self.check_is_free(name)?;
        let (parameters, body) = match definition {
            [open, rest @ ..] if open.is("(") && !open.follows_space => {
                let Some(close) = rest.iter().position(|token| token.is(")")) else {
                    return open.at.fail(format!("the parameters of `{}' have no `)'", name.text));
                };
                (Some(parameters(&rest[..close], open)?), &rest[close + 1..])
            }
            _ => (None, definition),
        };
        if let Some(paste) = [body.first(), body.last()].into_iter().flatten().find(|token| token.is("##")) {
            return paste.at.fail("`##' needs a token on each side");
        }
        if let Some(hash) = body.iter().find(|token| token.is("#")) {
            return hash.at.fail("GLSL has no strings, and so no `#' operator");
        }
        let new = Rc::new(Macro { parameters, body: body.to_vec() });
        match self.defined.insert(name.text.clone(), new.clone()) {
            Some(old) if !old.is_same_as(&new) => {
                name.at.fail(format!("the macro `{}' is already defined as something else", name.text))
            }
            _ => Ok(()),
        }
    }

    pub fn undefine(&mut self, name: &Token) -> Result<()> {
        self.check_is_free(name)?;
        self.defined.remove(&name.text);
        Ok(())
    }

    fn check_is_free(&self, name: &Token) -> Result<()> {
        if name.text.starts_with("GL_") || name.is("defined") || self.predefined_value(name).is_some() {
            return name.at.fail(format!("the macro name `{}' is reserved", name.text));
        }
        Ok(())
    }
}

/// The macro name that a directive's arguments begin with, and the rest of them.
pub fn split_name<'a>(arguments: &'a [Token], directive: &Token) -> Result<(&'a Token, &'a [Token])> {
    (arguments.split_first().filter(|(name, _)| name.kind == Kind::Word))
        .ok_or_else(|| directive.at.error(format!("#{} needs the name of a macro", directive.text)))
}

fn parameters(list: &[Token], open: &Token) -> Result<HashMap<Rc<str>, usize>> {
    let mut places = HashMap::new();
    if list.is_empty() {
        return Ok(places);
    }
    for (place, parameter) in list.split(|token| token.is(",")).enumerate() {
        let [name @ Token { kind: Kind::Word, .. }] = parameter else {
            return open.at.fail("a macro's parameters must be names, separated by commas");
        };
        if places.insert(name.text.clone(), place).is_some() {
            return name.at.fail(format!("the macro has two parameters called `{}'", name.text));
        }
    }
    Ok(places)
}
