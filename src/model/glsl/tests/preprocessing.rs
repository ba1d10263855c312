//! Macros, conditionals and the other directives.

use super::super::log::Warnings;
use super::super::preprocessor;
use super::*;

fn expanded(source: impl AsRef<[u8]>) -> String {
    let (tokens, _) = preprocessor::run(source.as_ref(), &mut Warnings::default()).unwrap();
    tokens.iter().map(|token| &*token.text).collect::<Vec<_>>().join(" ").trim_end().to_owned()
}

fn holds(condition: &str) -> bool {
    expanded(format!("#define TWO 2\n#if {condition}\nyes\n#endif")) == "yes"
}

#[test]
fn arguments_are_expanded_and_results_rescanned() {
    assert_eq!(expanded("#define N 3\n#define SQ(x) x*x\nSQ(SQ(N))"), "3 * 3 * 3 * 3");
    assert_eq!(expanded("#define F(a, b) b a\n#define G F\nG((1, 2),\n3)"), "3 ( 1 , 2 )");
    assert_eq!(expanded("#define F() 1\n#define G(x) [x]\nF() G() F"), "1 [ ] F");
}

#[test]
fn a_space_before_the_bracket_makes_a_plain_macro() {
    assert_eq!(expanded("#define F (x) x\nF(1)"), "( x ) x ( 1 )");
}

#[test]
fn a_macro_is_not_expanded_inside_itself() {
    assert_eq!(expanded("#define A B\n#define B A + 1\n#define ID(x) x\nID(A)"), "A + 1");
}

#[test]
fn a_macro_holds_from_its_definition_to_its_undef() {
    assert_eq!(expanded("A\n#define A 1\nA\n#undef A\nA"), "A 1 A");
}

#[test]
fn pasting_joins_arguments_that_are_not_expanded() {
    assert_eq!(
        expanded("#define N 3\n#define J(a, b) a ## b\nJ(vec, N) J(, x) y J(,) J(vec, 2)"),
        "vecN x y vec2"
    );
    assert_refused(Vertex, "#define J(a, b) a ## b\nJ(+, x)", "do not paste");
}

#[test]
fn conditions_follow_the_rules_of_c() {
    for condition in
        ["1 + TWO * 3 == 7", "8 - 4 - 2 == TWO", "(1 << 4 | 010) == 0x18", "~0 == -1", "7 % 4 == 3"]
    {
        assert!(holds(condition), "{condition}");
    }
    assert!(holds("defined TWO && defined(GL_ARB_texture_rectangle) && !defined GL_ES"));
    assert!(holds("1 || 1 / 0"));
    assert!(!holds("UNKNOWN"));
}

#[test]
fn only_the_first_true_branch_counts() {
    assert_eq!(expanded("#if 0\na\n#elif 1\nb\n#elif 1/0\nc\n#else\nd\n#endif"), "b");
    assert_eq!(expanded("#ifdef X\n#if 1\n#what's \"this\"\n#else\na\n#endif\n#else\nb\n#endif"), "b");
}

#[test]
fn line_numbers_its_own_line() {
    assert_eq!(expanded("__LINE__ __FILE__ __VERSION__\n#line 20 3\n__LINE__ __FILE__"), "1 0 110 21 3");
    assert_eq!(expanded("/* */\n#version 120\n__VERSION__"), "120");
}

#[test]
fn every_kind_of_line_ending_counts_once() {
    assert_eq!(expanded("\r\n\r__LINE__\n\r/*\r\n*/__LINE__ a\\\r\nb __LINE__"), "3 5 ab 6");
}

#[test]
fn a_comment_is_one_space_and_may_hold_any_byte() {
    assert_eq!(expanded(b"\xEF\xBB\xBF#define A 1 /* caf\xE9\n */ 2\nA/**/b // \xFF \\\nhidden"), "1 2 b");
}

#[test]
fn the_terminator_of_a_c_string_ends_the_source() {
    assert_eq!(expanded("a\0b"), "a");
}

#[test]
fn malformed_directives_are_refused() {
    for (source, reason) in [
        ("#version 130", "the versions are 110 and 120"),
        ("#define A\n#version 110", "must come before"),
        ("#error no  way", "0:1(2): error: #error no way\n"),
        ("#include <a>", "no directive `#include'"),
        ("#if 1", "no #endif"),
        ("#endif", "no #if"),
        ("#if 1\n#else\n#elif 1\n#endif", "follows #else"),
        ("#if 1 / 0\n#endif", "divides by zero"),
        ("#if\n#endif", "one expression"),
        ("#define A 1\n#define A 2", "already defined"),
        ("#define GL_A", "reserved"),
        ("#define F(a, a) a", "two parameters"),
        ("#define F(a) #a", "no strings"),
        ("#define F(a) a\nF(1, 2)", "takes 1 argument(s), but is given 2"),
        ("#define F(a) a\nF(1", "has no `)'"),
        ("#line -1", "must be from 0"),
        ("void main() {\n#pragma debug(on)\n}", "inside a function"),
        ("/* open", "has no `*/'"),
    ] {
        assert_refused(Vertex, source, reason);
    }
}

#[test]
fn an_unknown_extension_is_an_error_only_if_required() {
    assert_refused(Vertex, "#extension GL_EXT_gpu_shader4 : require", "not supported");
    let warnings = accepted(Vertex, "#extension GL_EXT_gpu_shader4 : enable").warnings;
    assert_eq!(warnings, "0:1(2): warning: the extension `GL_EXT_gpu_shader4' is not supported\n");
    assert_refused(Vertex, "#extension all : enable", "cannot enable all");
    assert_refused(Vertex, "float x;\n#extension all : warn", "before the shader's code");
}
