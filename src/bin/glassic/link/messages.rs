//! Reads the messages of GNU ld, gold and lld, and says what to do about them.

use crate::catalog::known_names;
use crate::catalog::packages;
use crate::translate;

pub fn undefined_symbols(messages: &str) -> Vec<String> {
    subjects(messages, ["undefined reference to ", "undefined symbol: "]).map(translate::unrenamed).collect()
}

pub fn missing_libraries(messages: &str) -> impl Iterator<Item = &str> {
    subjects(messages, ["cannot find -l", "find library -l"]).filter_map(|rest| rest.split(':').next())
}

/// What follows either phrase: the text in quotes, or else the rest of the line.
fn subjects<'a>(messages: &'a str, phrases: [&'a str; 2]) -> impl Iterator<Item = &'a str> {
    messages.lines().filter_map(move |line| {
        let (_, rest) = phrases.iter().find_map(|phrase| line.split_once(phrase))?;
        Some(rest.strip_prefix(['`', '\'']).and_then(|it| it.split('\'').next()).unwrap_or(rest))
    })
}

/// `is_absent` says whether a library has turned out not to be installed.
pub fn help(messages: &str, is_absent: &dyn Fn(&str) -> bool) -> String {
    if let Some(library) = missing_libraries(messages).next() {
        let unknown = || format!("install the library `{library}`, or take -l{library} off the command");
        return packages::with_library(library).map_or_else(unknown, |package| package.help());
    }
    if let Some(symbol) = subjects(messages, ["multiple definition of ", "duplicate symbol: "]).next() {
        return format!(
            "`{symbol}` is defined more than once: remove one definition, or leave out its file; \
             if it stands in a header, move it to one source and only declare it there"
        );
    }
    let symbols = undefined_symbols(messages);
    let of_absent_package = |symbol: &String| {
        let package =
            packages::with_symbol(symbol).filter(|it| it.libraries.iter().any(|it| is_absent(it)))?;
        Some(package.help_for_symbol(symbol))
    };
    if let Some(help) = symbols.iter().find_map(of_absent_package) {
        return help;
    }
    match symbols.iter().find(|it| *it == "main").or(symbols.first()) {
        None => "read the linker's message above".into(),
        Some(symbol) if symbol == "main" => "no source defines `main`: name the file that has it".into(),
        Some(symbol) => known_names::help_for_unknown(symbol).unwrap_or_else(|| {
            format!("no source defines `{symbol}`: check its spelling, or name the file that has it")
        }),
    }
}
