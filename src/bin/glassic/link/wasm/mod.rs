//! Links a program for the web, with the freedoms that a native link gives it.
//!
//! | Natively | Here |
//! |---|---|
//! | the program's `write` or `gluLookAt` does not replace a library's | each of its C symbols gets a suffix |
//! | several C files may define a variable without a value | all definitions but one become weak |
//! | a call need not agree with the function's definition | it goes through an adapter, since it would trap |
//! | recursion has 8 MB of stack | an adapter goes on with a new stack from time to time |

mod adapters;
pub mod lines;
pub mod object;

use std::collections::HashMap;
use std::ffi::OsString;
use std::path::PathBuf;
use std::{fs, io};

use wasmparser::{FuncType, ValType};

use self::adapters::Adapters;
use self::object::{Edits, Kind, Object, Symbol};
use super::{Link, symbols};
use crate::base::failure::Failure;
use crate::compiler::Outcome;
use crate::compiler::target::Web;
use crate::compiler::workspace;
use crate::syntax::Language;
use crate::syntax::tokens::lists;

/// No C name can have it.
const PRIVATE: &str = ".of-program";
/// The libraries use the program's own definitions of these.
const SHARED: &str = "main malloc calloc realloc free";
const EDITED: &str = "edited.o";

/// The signatures of the libraries' functions, by their names.
type Signatures = HashMap<String, FuncType>;

pub(super) fn attempt(link: &Link, web: &Web, extras: &[OsString]) -> Result<Outcome, Failure> {
    let run = |signatures: &Signatures| {
        let adapters = write_edited_objects(link, signatures)?.source();
        let adapters = adapters.map(|source| link.builder().compile(&source)).transpose()?;
        // Our library needs the run-time support of C++ too.
        let choice = link.target.compiler(Language::Cpp);
        let mut command = choice.command();
        let edited = |word: &OsString| match link.origins.iter().any(|it| it.object == *word) {
            true => PathBuf::from(word).with_file_name(EDITED),
            false => word.into(),
        };
        command.args(link.arguments.iter().map(edited)).args(adapters).args(extras).arg(&link.library.path);
        // The search for the program's other sources needs all the undefined symbols.
        command.args(&web.link_arguments).arg("-Wl,--error-limit=0");
        choice.run(command)
    };
    let mut outcome = run(&Signatures::new())?;
    let signatures = mismatched_functions(&outcome.messages);
    if outcome.is_success && !signatures.is_empty() {
        outcome = run(&signatures)?;
    }
    outcome.messages = outcome.messages.replace(PRIVATE, "").replace(EDITED, "object.o");
    Ok(outcome)
}

/// The definition that the link is to take for a name.
struct Definition<'a> {
    symbol: &'a Symbol<'a>,
    /// Whether C would have made it a common symbol.
    is_tentative: bool,
}

impl Definition<'_> {
    fn rank(&self) -> (bool, bool, u32) {
        let size = if let Kind::Data { size, .. } = self.symbol.kind { size } else { 0 };
        (!self.symbol.is_weak(), !self.is_tentative, size)
    }
}

fn write_edited_objects(link: &Link, of_libraries: &Signatures) -> Result<Adapters, Failure> {
    let contents = link.origins.iter().map(|it| fs::read(&it.object)).collect::<io::Result<Vec<_>>>();
    let contents = contents.map_err(workspace::unusable)?;
    let objects = contents.iter().map(|bytes| Object::parse(bytes)).collect::<Option<Vec<_>>>();
    let objects = objects
        .ok_or(Failure::new("Emscripten's object files have an unknown form", "please report this"))?;

    let is_tentative = |symbol: &Symbol, language: Language| {
        language == Language::C && matches!(symbol.kind, Kind::Data { is_zero: true, .. })
    };
    let mut definitions = HashMap::<&str, Definition>::new();
    for (object, origin) in objects.iter().zip(&link.origins) {
        for symbol in object.symbols.iter().filter(|it| it.is_export()) {
            let new = Definition { symbol, is_tentative: is_tentative(symbol, origin.language) };
            if definitions.get(symbol.name).is_none_or(|old| new.rank() > old.rank()) {
                definitions.insert(symbol.name, new);
            }
        }
    }
    let aliases = HashMap::<_, _>::from_iter(symbols::aliases(&link.objects));

    let mut adapters = Adapters::default();
    for (rank, (object, origin)) in objects.iter().zip(&link.origins).enumerate() {
        let mut edits = Edits::of(object);
        let mut calls = vec![Vec::new(); object.symbols.len()];
        object.calls.iter().for_each(|call| calls[call.symbol].push(call));
        for (symbol, mut calls) in object.symbols.iter().zip(calls) {
            let is_recursive = !symbol.is_weak() && calls.iter().any(|call| call.is_recursive);
            let meant = aliases.get(symbol.name).map_or(symbol.name, String::as_str);
            let definition = definitions.get(meant).map(|it| it.symbol);
            let name = match definition {
                _ if symbol.is_local() && !is_recursive => continue,
                _ if symbol.is_local() => {
                    edits.bind(symbol, false);
                    format!("{}{PRIVATE}-{rank}", symbol.name)
                }
                Some(_) if !meant.starts_with('_') && !lists(SHARED, meant) => format!("{meant}{PRIVATE}"),
                _ => meant.into(),
            };
            if name != symbol.name {
                edits.rename(symbol, &name);
            }
            if is_tentative(symbol, origin.language) && definition.is_some_and(|it| !std::ptr::eq(it, symbol))
            {
                edits.bind(symbol, true);
            }

            let Kind::Function(called) = &symbol.kind else { continue };
            let defined = match definition.map(|it| &it.kind) {
                Some(Kind::Function(signature)) => Some(signature),
                _ => of_libraries.get(meant),
            };
            if is_recursive {
                calls.retain(|call| call.is_recursive);
                edits.redirect(symbol, &calls, &adapters.deepening(&name, called));
            } else if let Some(defined) =
                defined.filter(|it| *it != called && symbol.is_undefined() && !calls.is_empty())
            {
                edits.redirect(symbol, &calls, &adapters.converting(&name, defined, called));
            }
        }
        fs::write(origin.object.with_file_name(EDITED), edits.apply()).map_err(workspace::unusable)?;
    }
    Ok(adapters)
}

/// Reads the libraries' side of each warning such as this:
///
/// ```text
/// wasm-ld: warning: function signature mismatch: srand
/// >>> defined as (i32) -> i32 in edited.o
/// >>> defined as (i32) -> void in libc.a(rand.o)
/// ```
fn mismatched_functions(messages: &str) -> Signatures {
    let types = |list: &str| {
        let known = [ValType::I32, ValType::I64, ValType::F32, ValType::F64];
        Vec::from_iter(
            list.split(", ").filter_map(|name| known.into_iter().find(|it| it.to_string() == name)),
        )
    };
    let signature = |line: &str| {
        let (parameters, rest) = line.strip_prefix(">>> defined as (")?.split_once(") -> ")?;
        let (result, file) = rest.split_once(" in ")?;
        (!file.ends_with(EDITED)).then(|| FuncType::new(types(parameters), types(result)))
    };
    let warning = |text: &str| {
        let name = text.lines().next()?;
        Some((name.to_owned(), text.lines().skip(1).take(2).find_map(signature)?))
    };
    messages.split("function signature mismatch: ").skip(1).filter_map(warning).collect()
}
