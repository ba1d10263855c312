//! Expands macros. Only a call inside an argument recurses; rescanning uses a stack of its own.

use std::collections::HashSet;
use std::rc::Rc;
use std::vec;

use super::super::lexer::{self, Kind, Token};
use super::super::limits;
use super::super::log::{Location, Result};
use super::macros::{Macro, Macros};

#[derive(Default)]
pub struct Expander {
    pub macros: Macros,
    /// The macros whose results are being rescanned.
    active: HashSet<Rc<str>>,
    spent_bytes: usize,
    depth: usize,
    is_in_condition: bool,
}

/// Tokens that are still to be scanned, and the macro that gave them.
struct Frame {
    tokens: vec::IntoIter<Token>,
    name: Option<Rc<str>>,
}

impl Expander {
    pub fn expand_code(&mut self, tokens: Vec<Token>) -> Result<Vec<Token>> {
        self.is_in_condition = false;
        self.expand(tokens)
    }

    /// Also replaces `defined` and its operand by 0 or 1.
    pub fn expand_condition(&mut self, tokens: Vec<Token>) -> Result<Vec<Token>> {
        self.is_in_condition = true;
        self.expand(tokens)
    }

    fn expand(&mut self, tokens: Vec<Token>) -> Result<Vec<Token>> {
        let mut expanded = Vec::with_capacity(tokens.len());
        let mut frames = vec![Frame { tokens: tokens.into_iter(), name: None }];
        while let Some(token) = self.next(&mut frames) {
            if token.kind != Kind::Word || token.is_final {
                expanded.push(token);
            } else if let Some(value) = self.number_for(&token, &mut frames)? {
                expanded.push(Token::new(Kind::Number, &value.to_string(), token.at));
            } else if let Some(result) = self.call(&token, &mut frames)? {
                self.active.insert(token.text.clone());
                frames.push(Frame { tokens: result.into_iter(), name: Some(token.text) });
            } else {
                expanded.push(token);
            }
        }
        Ok(expanded)
    }

    fn peek<'a>(&mut self, frames: &'a mut Vec<Frame>) -> Option<&'a Token> {
        while let Some(finished) = frames.pop_if(|frame| frame.tokens.len() == 0) {
            if let Some(name) = finished.name {
                self.active.remove(&name);
            }
        }
        frames.last()?.tokens.as_slice().first()
    }

    fn next(&mut self, frames: &mut Vec<Frame>) -> Option<Token> {
        self.peek(frames)?;
        let mut token = frames.last_mut()?.tokens.next()?;
        token.is_final |= token.kind == Kind::Word && self.active.contains(&token.text);
        Some(token)
    }

    fn accept(&mut self, frames: &mut Vec<Frame>, text: &str) -> bool {
        self.peek(frames).is_some_and(|token| token.is(text)) && self.next(frames).is_some()
    }

    fn number_for(&mut self, word: &Token, frames: &mut Vec<Frame>) -> Result<Option<u32>> {
        if !(self.is_in_condition && word.is("defined")) {
            return Ok(self.macros.predefined_value(word));
        }
        let is_bracketed = self.accept(frames, "(");
        match self.next(frames) {
            Some(name) if name.kind == Kind::Word && (!is_bracketed || self.accept(frames, ")")) => {
                Ok(Some(self.macros.is_defined(&name).into()))
            }
            _ => word.at.fail("`defined' needs the name of a macro"),
        }
    }

    /// The result of the macro call that begins with `name`, if there is one.
    fn call(&mut self, name: &Token, frames: &mut Vec<Frame>) -> Result<Option<Vec<Token>>> {
        let Some(called) = self.macros.get(&name.text) else { return Ok(None) };
        let arguments = match &called.parameters {
            None => Vec::new(),
            Some(parameters) if self.accept(frames, "(") => self.arguments(name, parameters.len(), frames)?,
            Some(_) => return Ok(None),
        };
        self.substitute(&called, &arguments, name.at).map(Some)
    }

    fn arguments(
        &mut self,
        name: &Token,
        expected: usize,
        frames: &mut Vec<Frame>,
    ) -> Result<Vec<Vec<Token>>> {
        let mut arguments = Vec::new();
        let mut argument = Vec::new();
        let mut open_brackets = 0_usize;
        loop {
            let Some(token) = self.next(frames) else {
                return name.at.fail(format!("the call of the macro `{}' has no `)'", name.text));
            };
            self.spend(token.text.len(), name.at)?;
            match (&*token.text, open_brackets) {
                (")", 0) => break,
                (",", 0) => {
                    arguments.push(std::mem::take(&mut argument));
                    continue;
                }
                ("(", _) => open_brackets += 1,
                (")", _) => open_brackets -= 1,
                _ => {}
            }
            argument.push(token);
        }
        if expected > 0 || !arguments.is_empty() || !argument.is_empty() {
            arguments.push(argument);
        }
        if arguments.len() != expected {
            let (name, given, at) = (&name.text, arguments.len(), name.at);
            return at.fail(format!("the macro `{name}' takes {expected} argument(s), but is given {given}"));
        }
        Ok(arguments)
    }

    fn substitute(&mut self, called: &Macro, arguments: &[Vec<Token>], at: Location) -> Result<Vec<Token>> {
        let is_paste = |index: usize| called.body.get(index).is_some_and(|token| token.is("##"));
        let mut expanded_arguments = vec![None; arguments.len()];
        let mut result: Vec<Token> = Vec::new();
        // Where the left operand of a `##` begins. An empty argument leaves nothing to paste to.
        let mut operand_start = 0;
        for (index, token) in called.body.iter().enumerate() {
            self.spend(token.text.len(), at)?;
            if is_paste(index) {
                continue;
            }
            let follows_paste = index > 0 && is_paste(index - 1);
            let start = result.len();
            match called.parameters.as_ref().and_then(|places| places.get(&token.text)) {
                None => result.push(Token { at, ..token.clone() }),
                Some(&place) => {
                    let tokens = match &mut expanded_arguments[place] {
                        _ if follows_paste || is_paste(index + 1) => &arguments[place],
                        Some(expanded) => expanded,
                        empty => empty.insert(self.expand_argument(&arguments[place], at)?),
                    };
                    self.spend(tokens.iter().map(|token| token.text.len()).sum(), at)?;
                    result.extend_from_slice(tokens);
                }
            }
            if !follows_paste {
                operand_start = start;
            } else if operand_start < start && start < result.len() {
                let right = result.remove(start);
                result[start - 1] = self.paste(&result[start - 1], &right, at)?;
            }
        }
        Ok(result)
    }

    fn expand_argument(&mut self, argument: &[Token], at: Location) -> Result<Vec<Token>> {
        self.depth += 1;
        at.check_nesting(self.depth, "macro calls")?;
        let expanded = self.expand(argument.to_vec());
        self.depth -= 1;
        expanded
    }

    fn paste(&mut self, left: &Token, right: &Token, at: Location) -> Result<Token> {
        let text = format!("{}{}", left.text, right.text);
        self.spend(text.len(), at)?;
        let token = lexer::first_token(text.as_bytes(), at);
        if !token.is(&text) {
            return at.fail(format!("`{}' and `{}' do not paste into one token", left.text, right.text));
        }
        Ok(token)
    }

    fn spend(&mut self, bytes: usize, at: Location) -> Result<()> {
        self.spent_bytes += bytes;
        if self.spent_bytes > limits::EXPANDED_BYTES {
            return at.fail(format!("macros expand to more than {} characters", limits::EXPANDED_BYTES));
        }
        Ok(())
    }
}
