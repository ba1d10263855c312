//! Shaders that are cut off, damaged or beyond a limit.

use super::super::limits;
use super::*;

const SAMPLES: [(Stage, &str); 2] =
    [(Vertex, include_str!("sample.vert")), (Fragment, include_str!("sample.frag"))];

/// A C program may compile its shaders on a thread with little stack.
fn on_small_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(128 << 10).spawn(test).unwrap().join().unwrap();
}

/// Whether a shader gets as far as a text, once it has a `main`.
fn links(source: &str) -> bool {
    let main = if source.contains("main") { "" } else { "void main() {}" };
    linked(&[(Vertex, &format!("{source}\nvoid place() {{ gl_Position = vec4(0); }} {main}"))]).is_ok()
}

fn nest(open: &str, inner: &str, close: &str, depth: usize) -> String {
    format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
}

/// Each kind of nesting that makes us recurse.
fn nested_sources(depth: usize) -> [String; 15] {
    [
        in_main(&nest("{", "", "}", depth)),
        in_main(&nest("if (true) ", ";", "", depth)),
        in_main(&nest("if (gl_Color.r > 0.0) ", ";", "", depth - 2)),
        in_main(&nest("do ", ";", "while (true);", depth)),
        format!("vec4 x = {};", nest("vec4(", "gl_Color", ")", depth)),
        format!("uniform int a[2]; int x = {};", nest("a[", "0", "]", depth)),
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
            assert!(links(&source));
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
            assert!(links(&chain(900)));
            assert_refused(Vertex, &chain(1100), "more than 1000 operators");
        }
        let branches = |count| in_main(&format!("{};", "if (gl_Color.r > 0.0) ; else ".repeat(count)));
        assert!(links(&branches(400)));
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
fn a_constant_cannot_double_without_bound() {
    let level = |n| format!("struct S{0} {{ S{n} a, b; }}; const S{0} c{0} = S{0}(c{n}, c{n});", n + 1);
    let source =
        format!("struct S0 {{ int i; }}; const S0 c0 = S0(1); {}", (0..60).map(level).collect::<String>());
    assert_refused(Vertex, &source, "more than 2097152 components");
}

#[test]
fn huge_arrays_cost_nothing_until_the_driver_sees_them() {
    let nested = "struct A { mat4 m[2147483647]; }; struct B { A a[2147483647]; }; uniform B b[2147483647];";
    assert!(links(&format!("{nested} uniform int i; float x = b[i].a[i].m[i][0][0];")));
    let samplers =
        "uniform sampler2D s[2147483647]; uniform int i; void main() { texture2D(s[i], vec2(0)); }";
    assert!(linked(&[(Fragment, samplers)]).unwrap_err().contains("more than 256 samplers"));
}

#[test]
fn the_translation_cannot_grow_without_bound() {
    let copies: String =
        (0..2000).map(|nth| format!("const float b{nth}[] = a; float x{nth} = b{nth}[i];")).collect();
    let table = format!("const float a[] = float[]({}0.0);", "-1.2345678e-20, ".repeat(1000));
    let source = in_120(&format!("uniform int i; {table} {copies} void main() {{}}"));
    assert!(linked(&[(Fragment, &source)]).unwrap_err().contains("longer than 16777216 bytes"));
}

#[test]
fn overloads_are_bounded() {
    let overloads: String = (1..=501).map(|size| format!("void f(int a[{size}]);")).collect();
    assert_refused(Vertex, &overloads, "more than 500 overloads");
}

#[test]
fn a_long_chain_of_calls_needs_no_stack() {
    on_small_stack(|| {
        let chain: String = (0..5000).map(|n| format!("void f{}() {{ f{n}(); }}", n + 1)).collect();
        assert!(links(&format!("void f0() {{}} {chain} void main() {{ f5000(); }}")));
    });
}

#[test]
fn an_oversized_source_is_refused() {
    assert_refused(Vertex, &" ".repeat(limits::SOURCE_BYTES + 1), "the source is longer");
}

#[test]
fn the_samples_are_valid() {
    assert!(SAMPLES.iter().all(|&sample| linked(&[sample]).is_ok()));
}

/// Gives a number below its argument. The seed is fixed.
fn random_numbers() -> impl FnMut(usize) -> usize {
    let mut state = 0x9E37_79B9_7F4A_7C15_u64;
    move |bound| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % bound
    }
}

#[test]
fn mutated_shaders_give_a_text_or_a_log() {
    let mut below = random_numbers();
    let pieces = |source: &'static str| -> Vec<&[u8]> {
        source.as_bytes().split_inclusive(|byte| !byte.is_ascii_alphanumeric() && *byte != b'_').collect()
    };
    let vocabulary = SAMPLES.map(|(_, source)| pieces(source)).concat();
    let mut written = 0;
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
        let shader = match translate(stage, &source, &CONSTANTS) {
            Ok(shader) => Arc::new(shader),
            Err(log) => {
                assert!(log.contains("): error: ") && log.ends_with('\n'), "{log}");
                continue;
            }
        };
        match link(&[shader], &CONSTANTS) {
            Ok(program) => {
                let text = text_of(&program, stage);
                for [open, close] in [['{', '}'], ['(', ')'], ['[', ']']] {
                    assert_eq!(text.matches(open).count(), text.matches(close).count(), "{text}");
                }
                written += 1;
            }
            Err(log) => assert!(log.starts_with("error: ") && log.ends_with('\n'), "{log}"),
        }
    }
    assert!(written > 200, "only {written} mutants were valid");
}

/// Random text is seldom well typed, so this joins operands of every kind by every operator.
#[test]
fn random_expressions_are_refused_or_keep_their_values_when_written() {
    const OPERANDS: [&str; 16] = [
        "0",
        "-3",
        "2147483647",
        "1.5",
        "1e30",
        "true",
        "ivec2(2, 7)",
        "vec2(0.5, 3)",
        "vec3(1, 2, 4)",
        "bvec2(true, false)",
        "mat2(1, 2, 3, 4)",
        "mat3x2(2)",
        "s",
        "s.v",
        "a",
        "a[1]",
    ];
    const FORMS: [&str; 24] = [
        "A + B",
        "A - B",
        "A * B",
        "A / B",
        "A < B",
        "A == B",
        "A && B",
        "-A",
        "!A",
        "A[B]",
        "A.yx",
        "(A, B)",
        "true ? A : B",
        "int(A)",
        "vec3(A, B)",
        "mat2(A)",
        "S(A)",
        "max(A, B)",
        "mod(A, B)",
        "dot(A, B)",
        "outerProduct(A, B)",
        "transpose(A)",
        "lessThan(A, B)",
        "mix(A, B, A)",
    ];
    const GLOBALS: &str = "struct S { vec2 v; }; const S s = S(vec2(8, 9)); const int a[] = int[](1, 0);";
    let value_of = |expression: &str| {
        let source = in_120(&format!("{GLOBALS} const float x = float({expression});"));
        let variables = translate(Vertex, source.as_bytes(), &CONSTANTS).ok()?.tree.variables;
        Some(variables.last()?.value.as_ref()?[0])
    };
    let mut below = random_numbers();
    let (mut known, mut compared) = (OPERANDS.map(str::to_owned).to_vec(), 0);
    for _ in 0..3000 {
        let [first, second] = [0; 2].map(|_| format!("({})", known[below(known.len())]));
        let expression = FORMS[below(FORMS.len())].replace('A', &first).replace('B', &second);
        let Some(value) = value_of(&expression).filter(|value| value.is_finite()) else { continue };
        let text = user_text(&written(GLOBALS, &format!("gl_FragDepth = float({expression});")));
        let literal = text.split_once("gl_FragDepth = ").unwrap().1.split_once(';').unwrap().0;
        assert_eq!(value_of(literal), Some(value), "{expression}");
        compared += 1;
        known.extend((expression.len() < 200).then_some(expression));
    }
    assert!(compared > 300, "only {compared} expressions were valid");
}
