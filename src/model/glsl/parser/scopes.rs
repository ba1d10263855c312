//! What each name means at the current place (GLSL 1.20, section 4.2).

use std::collections::HashMap;

use super::super::tree::{FunctionId, VariableId};
use super::super::types::Type;

#[derive(Clone, Copy)]
pub enum Symbol {
    Variable(VariableId),
    Structure(Type),
}

#[derive(Default)]
pub struct Scopes<'a> {
    /// Each name's meanings with the depth of their scope, the innermost last.
    symbols: HashMap<&'a str, Vec<(usize, Symbol)>>,
    /// The names that each open local scope declares.
    locals: Vec<Vec<&'a str>>,
    /// Every function is global, even one whose prototype is inside another.
    functions: HashMap<&'a str, Vec<FunctionId>>,
}

impl<'a> Scopes<'a> {
    pub fn is_global(&self) -> bool {
        self.locals.is_empty()
    }

    pub fn open(&mut self) {
        self.locals.push(Vec::new());
    }

    pub fn close(&mut self) {
        for name in self.locals.pop().unwrap_or_default() {
            self.symbols.get_mut(name).and_then(Vec::pop);
        }
    }

    pub fn declare(&mut self, name: &'a str, symbol: Symbol) {
        self.symbols.entry(name).or_default().push((self.locals.len(), symbol));
        if let Some(names) = self.locals.last_mut() {
            names.push(name);
        }
    }

    /// A built-in name is declared where it is first met, and stays. No user's name can hide it.
    pub fn declare_built_in(&mut self, name: &'a str, symbol: Symbol) {
        self.symbols.insert(name, vec![(0, symbol)]);
    }

    pub fn find(&self, name: &str) -> Option<Symbol> {
        self.symbols.get(name)?.last().map(|&(_, symbol)| symbol)
    }

    pub fn find_in_innermost(&self, name: &str) -> Option<Symbol> {
        let &(depth, symbol) = self.symbols.get(name)?.last()?;
        (depth == self.locals.len()).then_some(symbol)
    }

    pub fn declare_function(&mut self, name: &'a str, function: FunctionId) {
        self.functions.entry(name).or_default().push(function);
    }

    pub fn overloads(&self, name: &str) -> &[FunctionId] {
        self.functions.get(name).map_or(&[], Vec::as_slice)
    }
}
