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
pub mod objects;
mod program;
mod recursion;

use std::ffi::OsString;
use std::path::PathBuf;
use std::{fs, io};

use wasmparser::{FuncType, ValType};

use self::adapters::Adapters;
use self::objects::Object;
use self::program::{PRIVATE, Program, Signatures};
use super::{Link, Origin, symbols};
use crate::base::failure::Failure;
use crate::compiler::Outcome;
use crate::compiler::target::Web;
use crate::compiler::workspace;
use crate::syntax::Language;

/// The compiler names `main` by its parameters.
const ENTRY_POINTS: [&str; 2] = ["main", "__main_argc_argv"];
const EDITED: &str = "edited.o";

pub(super) fn attempt(link: &Link, web: &Web, extras: &[OsString]) -> Result<Outcome, Failure> {
    // Emscripten would take the program for a library.
    if !link.objects.iter().any(|object| ENTRY_POINTS.iter().any(|name| object.defined.contains(*name))) {
        return Ok(Outcome {
            is_success: false,
            output: Vec::new(),
            messages: "error: undefined symbol: main\n".into(),
        });
    }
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

fn write_edited_objects(link: &Link, of_libraries: &Signatures) -> Result<Adapters, Failure> {
    let contents = link.origins.iter().map(|it| fs::read(&it.object)).collect::<io::Result<Vec<_>>>();
    let contents = contents.map_err(workspace::unusable)?;
    let parse = |(bytes, origin): (_, &Origin)| Some((Object::parse(bytes)?, origin.language));
    let objects =
        contents.iter().map(Vec::as_slice).zip(&link.origins).map(parse).collect::<Option<Vec<_>>>();
    let objects = objects
        .ok_or(Failure::new("Emscripten's object files have an unknown form", "please report this"))?;
    let program = Program::new(&objects, symbols::aliases(&link.objects).into_iter().collect());
    let mut adapters = Adapters::default();
    for (number, origin) in link.origins.iter().enumerate() {
        let edited = program.edited(number, of_libraries, &mut adapters);
        fs::write(origin.object.with_file_name(EDITED), edited).map_err(workspace::unusable)?;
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
