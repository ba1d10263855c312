//! The readers of C take whatever a file holds.

use std::fs;
use std::path::Path;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::Platform;
use super::diagnostics::Diagnostic;
use super::file_formats;
use super::rewrite;
use super::warnings;
use crate::compiler::Dialect;
use crate::sources::inputs::Inputs;
use crate::sources::search::SearchPath;
use crate::sources::unit::Unit;
use crate::syntax::Language;
use crate::written_for::{Evidence, System};

const PIECES: &str = "for|for (int i = 0;|(|)|{|}|[|]|;|,|=|*|&|<|>|:|::|.|i|V|V &v|int|long|unsigned|const|struct V {|\
    typedef|friend|operator|operator+(|V(V|if|else|do|while|case|return|main|time(&|std::|fread(|sizeof|scanf(|\"%l\"|\
    \"%*ld %é%I64d\"|\"%|'|1L|0xfUL|é|\n|\n#if |\n#ifndef |\n#else\n|\n#endif\n|\n#define |\n#include <windows.h>\n|defined|!";

const MESSAGES: [&str; 10] = [
    "assigning to 'V *' from incompatible type 'void *'",
    "cannot initialize a variable of type 'V' with an rvalue of type 'int'",
    "cannot initialize a parameter of type 'char *' with an lvalue of type 'const char *'",
    "variable-sized object may not be initialized",
    "redefinition of default argument",
    "constexpr variable 'i' must be initialized by a constant expression",
    "'i' was not declared in this scope",
    "reference to 'i' is ambiguous",
    "cannot bind non-const lvalue reference",
    "a type specifier is required",
];

fn unit_of(folder: &Path, source: &str) -> Unit {
    let path = folder.join("lab.cpp");
    fs::write(&path, source).unwrap();
    Unit::read(&path, &SearchPath::default(), None, &Inputs::default()).ok().unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 3000, rng_seed: RngSeed::Fixed(15), ..ProptestConfig::default() })]

    #[test]
    fn every_correction_of_any_tokens_keeps_the_lines(
        pieces in prop::collection::vec(prop::sample::select(Vec::from_iter(PIECES.split('|'))), 0..40),
        is_web in any::<bool>(),
    ) {
        let (folder, source) = (tempfile::tempdir().unwrap(), pieces.join(" "));
        let unit = unit_of(folder.path(), &source);
        let platform = Platform { system: if is_web { System::Linux } else { System::Windows }, is_web, plain_long_for: None };
        let mut corrections = platform.corrections(&unit, Language::Cpp).ok().unwrap();
        for (line, message) in (1..=source.lines().count()).flat_map(|line| MESSAGES.map(|it| (line, it))) {
            let places = vec![(unit.files[0].path.display().to_string(), line)];
            let diagnostic = Diagnostic { is_error: true, message: message.into(), places, column: 5, notes: String::new() };
            corrections.learn(&diagnostic, &unit, Language::Cpp);
        }
        corrections.has_operator_overloads = true;
        prop_assert_eq!(rewrite::apply(&unit, &corrections)[0].matches('\n').count(), source.matches('\n').count());

        warnings::of(&unit, &corrections, Dialect::Usual);
        Evidence::in_files(unit.certain_files());
        let place = file_formats::first_use_of_long(&[&unit.files[0]]);
        prop_assert!(place.is_none() || source.contains("long"));
    }
}
