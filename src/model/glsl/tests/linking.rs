//! Several shaders in one program.

use super::*;

const PLACES: &str = "void main() { gl_Position = vec4(0); }";

#[track_caller]
fn log_of(shaders: [(Stage, &str); 2]) -> String {
    let sources = shaders.map(|(_, source)| in_120(source));
    linked(&[(shaders[0].0, &sources[0]), (shaders[1].0, &sources[1])]).err().unwrap_or_default()
}

#[test]
fn shaders_of_one_stage_must_agree() {
    for (first, second, reason) in [
        ("float g;", "int g;", "`g` is declared with the types `float` and `int`"),
        ("struct S { int a; } g;", "struct S { int b; } g;", "two different structures `S`"),
        ("uniform float g;", "varying float g;", "two different qualifiers"),
        ("float g = 1;", "float g = 2;", "two different initializers"),
        ("const int g = 1;", "const int g = 2;", "two different initializers"),
        ("float g[2];", "float g[]; float h = g[2];", "uses the one at index 2"),
        ("centroid varying float g;", "varying float g;", "`centroid`"),
        ("void f() {}", "void f() {}", "two shaders define `f()`"),
        (
            "float f(int n); float g = f(1);",
            "float f(float n) { return n; }",
            "`f(int)` is called, but no vertex",
        ),
        ("float f(); float g = f();", "int f() { return 1; }", "another result"),
        ("void f(); void g() { f(); }", "void g(); void f() { g(); }", "no recursion"),
    ] {
        let log = log_of([(Vertex, &format!("{first} {PLACES}")), (Vertex, second)]);
        assert!(log.contains(reason), "expected \"{reason}\" in: {log}");
    }
}

#[test]
fn the_stages_share_only_uniforms_and_varyings() {
    let log = |first: &str, second: &str| {
        log_of([(Vertex, &format!("{first} {PLACES}")), (Fragment, &format!("{second} void main() {{}}"))])
    };
    assert!(log("uniform float g;", "uniform int g;").contains("the types"));
    assert!(log("uniform int g = 1;", "uniform int g = 2;").contains("initializers"));
    assert!(log("varying float g;", "varying vec2 g;").contains("the types"));
    assert!(log("invariant varying float g;", "varying float g;").contains("`invariant`"));
    assert_eq!(log("float g; attribute float h; void f() {}", "int g; uniform int h; void f() {}"), "");
}

#[test]
fn a_prototype_does_not_define_main() {
    assert_eq!(
        linked(&[(Fragment, "void main();")]).unwrap_err(),
        "error: no fragment shader defines `main`\n"
    );
}

#[test]
fn a_function_that_never_runs_needs_no_definition() {
    assert!(linked(&[(Fragment, "void f(); void g() { f(); } void main() { if (1 > 2) f(); }")]).is_ok());
}

#[test]
fn globals_and_structures_become_one() {
    let first =
        "struct S { int n; }; S shared; float open[]; void f(S s); void main() { open[1]; f(shared); }";
    let second = "struct S { int n; } shared; float open[]; void f(S s) { open[4] = float(shared.n); }";
    let text = text_of(&linked(&[(Fragment, second), (Fragment, first)]).unwrap(), Fragment);
    assert_has(&text, "struct S { int n; }; S shared; float open[5]; void main(); void f(S s);");
    assert_eq!(text.matches("struct").count(), 1);
}

#[test]
fn a_plain_global_takes_the_qualifier_of_another_shader() {
    let program =
        linked(&[(Fragment, "float g; void main() { gl_FragDepth = g; }"), (Fragment, "uniform float g;")]);
    assert_has(&text_of(&program.unwrap(), Fragment), "uniform float g; void main();");
}

#[test]
fn shaders_may_give_the_texture_coordinates_different_sizes() {
    let first = "varying vec4 gl_TexCoord[2]; uniform int i; void main() { gl_TexCoord[i]; }";
    let program = linked(&[(Fragment, first), (Fragment, "varying vec4 gl_TexCoord[3];")]);
    assert_has(&text_of(&program.unwrap(), Fragment), "vec4 gl_TexCoord[3];");
}

#[test]
fn structures_of_one_name_stay_apart_if_they_differ() {
    let first = "struct S { int n; }; void f(); void main() { S s; f(); }";
    let text = text_of(
        &linked(&[(Fragment, first), (Fragment, "struct S { bool n; }; void f() { S s; }")]).unwrap(),
        Fragment,
    );
    assert!(text.contains("struct S0_S { int ") && text.contains("struct S1_S { bool "), "{text}");
}

#[test]
fn only_varyings_that_are_read_and_written_are_passed() {
    let globals = "#version 120\ninvariant centroid varying float both; varying float unread, unwritten;";
    let vertex = format!("{globals} void main() {{ gl_Position = vec4(both = unread = 1); }}");
    let fragment = format!("{globals} void main() {{ gl_FragDepth = both + unwritten; }}");
    let program = linked(&[(Vertex, &vertex), (Fragment, &fragment)]).unwrap();
    assert_has(&text_of(&program, Vertex), "invariant centroid out float both; float unread; void");
    assert_has(
        &text_of(&program, Fragment),
        "#ifndef GL_ES invariant #endif centroid in float both; float unwritten;",
    );
    assert_eq!(program.unwritten_varyings, ["unwritten".into()]);
}

#[test]
fn varyings_are_packed_when_they_would_take_too_many_rows() {
    let text = |length: usize| {
        let vertex = format!("varying float v[{length}]; void main() {{ gl_Position = vec4(v[0] = 1.0); }}");
        let fragment = format!("varying float v[{length}]; void main() {{ gl_FragDepth = v[0]; }}");
        text_of(&linked(&[(Vertex, &vertex), (Fragment, &fragment)]).unwrap(), Fragment)
    };
    assert_has(&text(8), "in float v[8];");
    assert_has(&text(30), "in vec4 glassic_packed[8]; float v[30];");
    assert_has(&text(30), "v[29] = glassic_packed[7][1];");
}
