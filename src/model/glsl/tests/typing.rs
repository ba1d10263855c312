//! Conversions, overloads, and the shaders whose types are wrong.

use super::*;

const GLOBALS: &str = "uniform int i; uniform ivec2 j; uniform float x; uniform bool b; uniform sampler2D s;
    struct S { float f; }; S t; float a[2], open[]; vec3 v; mat2 m;";

#[test]
fn conversions_are_written_out() {
    for (given, expected) in [
        ("float y = i;", "float y = float(i);"),
        ("v.xy = j;", "v.xy = vec2(j);"),
        ("v *= i;", "v *= float(i);"),
        ("i / 2 * x;", "float(i / 2) * x;"),
        ("m * j;", "m * vec2(j);"),
        ("j + x;", "vec2(j) + x;"),
        ("i < x == (j == v.xy);", "float(i) < x == (vec2(j) == v.xy);"),
        ("b ? i, i : x;", "b ? float((i, i)) : x;"),
        ("t = S(i);", "t = S(float(i));"),
        ("a = float[](i, 2);", "a = float[2](float(i), 2.0);"),
        ("pow(x, 2); clamp(v, 0, i); max(j, i);", "pow(x, 2.0); clamp(v, 0.0, float(i)); max(j, i);"),
        ("texture2D(s, j, 1);", "_0(vec2(j), 1.0);"),
    ] {
        assert_has(&written(GLOBALS, given), expected);
    }
}

#[test]
fn an_exact_overload_wins_and_a_doubtful_one_is_refused() {
    let overloads = "float f(float a, int b) { return 1.0; } bool f(int a, float b) { return true; }";
    assert_has(
        &written(overloads, "float y = f(1.0, 1); bool z = f(1, 1.0);"),
        "float y = f(1.0, 1); bool z",
    );
    assert_refused(Vertex, &format!("{overloads} float y = f(1, 1);"), "more than one function matches");
    assert_refused(Vertex, &format!("{overloads} float y = f(1.0, 1.0);"), "the call `f(float, float)'");
}

#[test]
fn the_users_overload_of_a_built_in_function_comes_first() {
    let overloads = "uniform int i; bool sin(float x) { return true; } bool abs(float x) { return true; }";
    let text = written(overloads, "bool y = sin(i); vec2 z = sin(vec2(i)); int w = abs(i);");
    assert!(text.contains("_sin(float(") && text.contains(" sin(vec2(") && text.contains(" abs("), "{text}");
}

#[test]
fn an_out_parameter_is_converted_on_its_way_back() {
    let text = written("bool f(float x, out int n) { n = 1; return true; }", "float y; f(1, y);");
    assert_has(
        &text,
        "(float p0, out float p1) { int t1; bool result = f(p0, t1); p1 = float(t1); return result; }",
    );
    assert_refused(Vertex, "void f(inout int n); void g(float y) { f(y); }", "no function matches");
}

#[test]
fn wrong_types_are_refused() {
    for (statement, reason) in [
        ("int n = x;", "the value of `n' must be of type `int', but is of type `float'"),
        ("v = vec2(0);", "must be of type `vec3', but is of type `vec2'"),
        ("int n; n *= 1.5;", "`*=' cannot take `int' and `float'"),
        ("float y; y *= v;", "`*=' cannot take"),
        ("v * m;", "`*' cannot take `vec3' and `mat2'"),
        ("b + b;", "cannot take `bool'"),
        ("v < v;", "cannot take"),
        ("i && b;", "cannot take"),
        ("!i;", "cannot take `int'"),
        ("t == a;", "cannot take `S' and `float[2]'"),
        ("b ? v : m;", "`?:' cannot take"),
        ("i ? v : v;", "must be of type `bool'"),
        ("while (i);", "must be of type `bool'"),
        ("s == s;", "a sampler cannot"),
        ("sampler2D local;", "must be a uniform"),
        ("a[x];", "an index must be of type `int'"),
        ("a[2];", "none at index 2"),
        ("v[-1];", "none at index -1"),
        ("x[0];", "has no elements"),
        ("open[i];", "needs a constant index"),
        ("a = open;", "needs a size"),
        ("open.length();", "only an array with a size"),
        ("v.w;", "no field `w'"),
        ("v.xg;", "no field `xg'"),
        ("t.g;", "no field `g'"),
        ("v.xx = j;", "repeats a component"),
        ("x = 1.0;", "`x' is read-only"),
        ("(v + v).x++;", "only a variable"),
        ("vec3(j);", "too few components"),
        ("vec2(j, i);", "too many arguments"),
        ("mat2(m, x);", "beside a matrix"),
        ("float(t);", "takes only scalars"),
        ("S(x, x);", "takes 1 argument(s), but is given 2"),
        ("float c[i];", "a constant integer"),
        ("float c[0];", "must be positive"),
        ("const float c = x;", "must be constant"),
        ("const float c;", "needs an initializer"),
        ("void c;", "cannot be `void'"),
        ("int c; int c;", "already declared"),
        ("while (bool c = b) int c;", "already declared"),
        ("struct R { int f, f; };", "already has a field"),
        ("break;", "only be used in a loop"),
        ("return 1;", "cannot return a value"),
        ("main();", "no recursion"),
    ] {
        assert_refused(Fragment, &in_120(&format!("{GLOBALS} {}", in_main(statement))), reason);
    }
}

#[test]
fn wrong_functions_are_refused() {
    for (source, reason) in [
        ("float f() { return 1; }", "must be of type `float'"),
        ("float f() { return; }", "must return a value"),
        ("float f() {}", "no `return'"),
        ("float f(); int f();", "another result"),
        ("void f(int n); void f(out int n);", "other qualifiers"),
        ("void f() {} void f() {}", "already defined"),
        ("void f(int) {}", "needs a name"),
        ("void f(int n) { int n; }", "already declared"),
        ("void f(const int n) { n++; }", "read-only"),
        ("void f(out sampler2D s);", "cannot be an `out' parameter"),
        ("void f(); void g() { f(); } void f() { g(); }", "no recursion"),
    ] {
        assert_refused(Vertex, source, reason);
    }
}
