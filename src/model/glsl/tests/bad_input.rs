//! Shaders that are cut off, damaged or beyond a limit.

use super::super::limits;
use super::*;

const SAMPLES: [(Stage, &str); 2] =
    [(Vertex, include_str!("sample.vert")), (Fragment, include_str!("sample.frag"))];

/// A C program may compile its shaders on a thread with little stack.
fn on_small_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(128 << 10).spawn(test).unwrap().join().unwrap();
}

fn nest(open: &str, inner: &str, close: &str, depth: usize) -> String {
    format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
}

/// Each kind of nesting that makes us recurse.
fn nested_sources(depth: usize) -> [String; 11] {
    [
        in_main(&nest("{", "", "}", depth)),
        in_main(&nest("if (true) ", ";", "", depth)),
        in_main(&nest("for (;;) ", ";", "", depth)),
        format!("float x = {};", nest("(", "1.0", ")", depth)),
        format!("float x = {};", nest("sin(", "1.0", ")", depth)),
        format!("float x = {};", nest("true ? ", "1.0", " : 0.0", depth)),
        in_120(&format!("int x = {};", nest("int[", "1", "](1)[0]", depth))),
        nest("struct { ", "int i;", "} s;", depth),
        nest("#if 1\n", "", "#endif\n", depth),
        format!("#if {}\n#endif", nest("(", "1", ")", depth)),
        format!("#define F(x) x\n{}", nest("F(", "", ")", depth)),
    ]
}

#[test]
fn nesting_is_bounded_and_fits_a_small_stack() {
    on_small_stack(|| {
        for source in nested_sources(limits::NESTING - 2) {
            assert_eq!(accepted(Vertex, &source).warnings, "");
        }
        for source in nested_sources(2000) {
            assert_refused(Vertex, &source, "nested more than 100 deep");
        }
    });
}

#[test]
fn long_chains_are_bounded_but_are_not_nesting() {
    on_small_stack(|| {
        for link in ["x + ", "x = ", "- ", "x, ", "true ? x : "] {
            let chain = |length| in_main(&format!("float x; {}x;", link.repeat(length)));
            assert!(accepted(Vertex, &chain(900)).has_main);
            assert_refused(Vertex, &chain(1100), "more than 1000 operators");
        }
        let branches = |count| in_main(&format!("{};", "if (true) ; else ".repeat(count)));
        assert!(accepted(Vertex, &branches(400)).has_main);
        assert_refused(Vertex, &branches(600), "more than 500 `else if'");
    });
}

#[test]
fn structures_cannot_nest_without_bound_by_name() {
    let chain: String = (0..200).map(|level| format!("struct S{} {{ S{level} s; }};", level + 1)).collect();
    assert_refused(Vertex, &format!("struct S0 {{ int i; }}; {chain}"), "structures are nested");
}

#[test]
fn a_macro_bomb_is_refused_even_if_it_yields_nothing() {
    let doublings: String =
        (0..60).map(|level| format!("#define BOMB{} BOMB{level} BOMB{level}\n", level + 1)).collect();
    assert_refused(Vertex, &format!("#define BOMB0\n{doublings}BOMB60"), "macros expand to more than");
    let pastes = format!("#define P(x) x ## x\n#define F(x) P(x)\n{}", nest("F(", "a", ")", 60));
    assert_refused(Vertex, &pastes, "macros expand to more than");
}

#[test]
fn an_oversized_source_is_refused() {
    assert_refused(Vertex, &" ".repeat(limits::SOURCE_BYTES + 1), "the source is longer");
}

#[test]
fn the_samples_are_valid() {
    assert!(SAMPLES.iter().all(|&(stage, source)| accepted(stage, source).has_main));
}

#[test]
fn mutated_shaders_give_a_translation_or_a_log() {
    let mut state = 0x9E37_79B9_7F4A_7C15_u64;
    let mut below = move |bound: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % bound
    };
    let pieces = |source: &'static str| -> Vec<&[u8]> {
        source.as_bytes().split_inclusive(|byte| !byte.is_ascii_alphanumeric() && *byte != b'_').collect()
    };
    let vocabulary = SAMPLES.map(|(_, source)| pieces(source)).concat();
    for round in 0..4000 {
        let (stage, sample) = SAMPLES[round % 2];
        let mut mutant = pieces(sample);
        for _ in 0..=below(3) {
            let start = below(mutant.len());
            let end = mutant.len().min(start + below(3));
            mutant.splice(start..end, (0..below(3)).map(|_| vocabulary[below(vocabulary.len())]));
        }
        let mut source = mutant.concat();
        if round % 5 == 0 {
            let place = below(source.len());
            source[place] = below(256) as u8;
        }
        match translate(stage, &source, &CONSTANTS) {
            Ok(shader) => assert_eq!(shader.text.matches('{').count(), shader.text.matches('}').count()),
            Err(log) => assert!(log.contains("): error: ") && log.ends_with('\n'), "{log}"),
        }
    }
}
