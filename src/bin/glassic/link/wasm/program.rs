//! Decides what each symbol of a program's objects means, and edits the objects so that the linker agrees.

use std::collections::{HashMap, HashSet};

use wasmparser::FuncType;

use super::adapters::Adapters;
use super::objects::{Call, Edits, Kind, Object, Symbol};
use super::recursion;
use crate::syntax::Language;
use crate::syntax::tokens::lists;

/// Ends the name of a symbol that the libraries are not to see. No C name can have it.
pub const PRIVATE: &str = ".of-program";
/// The libraries use the program's own definitions of these.
const SHARED: &str = "main malloc calloc realloc free";
/// The recursion of the standard library's templates is shallow.
const OF_STANDARD_LIBRARY: [&str; 2] = ["_ZNSt", "_ZNKSt"];

/// The signatures of the libraries' functions, by their names.
pub type Signatures = HashMap<String, FuncType>;

/// The number of an object, and of a function in it.
type Function = (usize, u32);

#[derive(Clone, Copy)]
struct Definition<'a> {
    object: usize,
    symbol: &'a Symbol<'a>,
}

pub struct Program<'a> {
    objects: &'a [(Object<'a>, Language)],
    /// The symbol that is defined, by the one that is wanted in its place.
    aliases: HashMap<String, String>,
    definitions: HashMap<&'a str, Definition<'a>>,
    recursive_calls: HashSet<(Function, Function)>,
}

impl<'a> Program<'a> {
    pub fn new(objects: &'a [(Object<'a>, Language)], aliases: HashMap<String, String>) -> Self {
        let mut program =
            Self { objects, aliases, definitions: HashMap::new(), recursive_calls: HashSet::new() };
        for (object, (contents, _)) in objects.iter().enumerate() {
            for symbol in contents.symbols.iter().filter(|it| it.is_export()) {
                let new = Definition { object, symbol };
                if program
                    .definitions
                    .get(symbol.name)
                    .is_none_or(|&old| program.rank(new) > program.rank(old))
                {
                    program.definitions.insert(symbol.name, new);
                }
            }
        }
        let calls = objects
            .iter()
            .enumerate()
            .flat_map(|(number, (object, _))| object.calls.iter().map(move |it| (number, it)));
        program.recursive_calls = recursion::closing_calls(&Vec::from_iter(
            calls.filter_map(|(number, it)| program.ends_of(number, it)),
        ));
        program
    }

    /// The bytes of the object with this number, as the linker is to get it.
    pub fn edited(&self, number: usize, of_libraries: &Signatures, adapters: &mut Adapters) -> Vec<u8> {
        let (object, _) = &self.objects[number];
        let mut edits = Edits::of(object);
        let mut calls = vec![Vec::new(); object.symbols.len()];
        object.calls.iter().for_each(|call| calls[call.symbol].push(call));
        for (symbol, calls) in object.symbols.iter().zip(calls) {
            let is_recursive = |call: &&Call| {
                self.ends_of(number, call).is_some_and(|it| self.recursive_calls.contains(&it))
            };
            let (recursive, others): (Vec<_>, Vec<_>) = calls.into_iter().partition(is_recursive);
            if symbol.is_local() && recursive.is_empty() {
                continue;
            }
            let definition = self.definition(number, symbol);
            let mut name = definition.map_or_else(|| symbol.name.into(), name_for_linker);
            if name != symbol.name {
                edits.rename(symbol, &name);
            }
            let is_passed_over = definition.is_some_and(|it| it.object != number)
                && self.is_tentative(Definition { object: number, symbol });
            // An adapter has to be able to call a `static` function.
            if symbol.is_local() || is_passed_over {
                edits.bind(symbol, is_passed_over);
            }

            let Kind::Function(called) = &symbol.kind else { continue };
            let defined = match definition.map(|it| &it.symbol.kind) {
                Some(Kind::Function(signature)) => Some(signature),
                _ => of_libraries.get(symbol.name),
            };
            // A function whose address alone is taken has no real signature in this object.
            if let Some(defined) = defined.filter(|it| *it != called && recursive.len() + others.len() > 0) {
                name = adapters.converting(&name, defined, called);
                edits.redirect(symbol, &others, &name);
            }
            if !recursive.is_empty() {
                edits.redirect(symbol, &recursive, &adapters.deepening(&name, called));
            }
        }
        edits.apply()
    }

    /// What `symbol` means in the object with this number, if the program defines it.
    fn definition(&self, object: usize, symbol: &'a Symbol<'a>) -> Option<Definition<'a>> {
        match symbol.is_local() {
            true => Some(Definition { object, symbol }),
            false => self
                .definitions
                .get(self.aliases.get(symbol.name).map_or(symbol.name, String::as_str))
                .copied(),
        }
    }

    /// The caller and the called function, if the program has written that.
    fn ends_of(&self, object: usize, call: &Call) -> Option<(Function, Function)> {
        let called = self.definition(object, &self.objects[object].0.symbols[call.symbol])?;
        let is_own = !OF_STANDARD_LIBRARY.iter().any(|start| called.symbol.name.starts_with(start));
        is_own.then_some(((object, call.caller), (called.object, called.symbol.function)))
    }

    /// Whether a native compiler would have made it a common symbol.
    fn is_tentative(&self, definition: Definition) -> bool {
        self.objects[definition.object].1 == Language::C
            && matches!(definition.symbol.kind, Kind::Data { is_zero: true, .. })
    }

    /// Of several definitions of a name, the first with the highest rank counts.
    fn rank(&self, definition: Definition) -> (bool, bool, u32) {
        let size = if let Kind::Data { size, .. } = definition.symbol.kind { size } else { 0 };
        (!definition.symbol.is_weak(), !self.is_tentative(definition), size)
    }
}

fn name_for_linker(Definition { object, symbol }: Definition) -> String {
    match symbol.name {
        name if symbol.is_local() => format!("{name}{PRIVATE}-{object}"),
        name if name.starts_with('_') || lists(SHARED, name) => name.into(),
        name => format!("{name}{PRIVATE}"),
    }
}
