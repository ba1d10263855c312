//! What each of the user's names means at the current place (GLSL 1.20, section 4.2).

use std::collections::HashMap;

use super::qualifiers::Storage;
use super::types::Type;

#[derive(Clone, Copy)]
pub enum Symbol<'a> {
    Variable(Declared<'a>),
    Structure(Type<'a>),
}

#[derive(Clone, Copy)]
pub struct Declared<'a> {
    pub of_type: Type<'a>,
    pub storage: Storage,
    /// The value of a constant integer, if simple arithmetic gives it.
    pub value: Option<i32>,
    /// Its place in the list of attributes or of varyings.
    pub listed_at: Option<usize>,
}

/// Whether the overloads that take a certain number of arguments write to one of them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Writes {
    Never,
    Maybe,
    Always,
}

/// For each number of arguments that a function takes, what it does to each.
pub type Overloads = HashMap<usize, Vec<Writes>>;

#[derive(Default)]
pub struct Scopes<'a> {
    /// Each name's meanings with the depth of their scope, the innermost last.
    symbols: HashMap<&'a str, Vec<(usize, Symbol<'a>)>>,
    /// The names that each open local scope declares.
    locals: Vec<Vec<&'a str>>,
    /// Every function is global, as a prototype inside a function is moved out of it.
    functions: HashMap<&'a str, Overloads>,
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

    /// Declaring a name twice is for the driver to refuse, as it is right for an array that gains a size.
    pub fn declare(&mut self, name: &'a str, symbol: Symbol<'a>) {
        self.symbols.entry(name).or_default().push((self.locals.len(), symbol));
        if let Some(names) = self.locals.last_mut() {
            names.push(name);
        }
    }

    pub fn find(&self, name: &str) -> Option<Symbol<'a>> {
        self.symbols.get(name)?.last().map(|&(_, symbol)| symbol)
    }

    pub fn find_in_innermost(&self, name: &str) -> Option<Symbol<'a>> {
        let &(depth, symbol) = self.symbols.get(name)?.last()?;
        (depth == self.locals.len()).then_some(symbol)
    }

    pub fn declare_function(&mut self, name: &'a str, parameters: Vec<Writes>) {
        let overloads = self.functions.entry(name).or_default();
        let merged = overloads.entry(parameters.len()).or_insert_with(|| parameters.clone());
        for (merged, new) in merged.iter_mut().zip(parameters) {
            if *merged != new {
                *merged = Writes::Maybe;
            }
        }
    }

    pub fn function(&self, name: &str) -> Option<&Overloads> {
        self.functions.get(name)
    }
}
