//! Shaders that the specification forbids, and the message for each.

use super::*;

#[test]
fn an_error_gives_its_source_line_and_column() {
    let log = translate(Vertex, b"void main() {\n#line 11 2\n    lost = 1.0;\n}", &CONSTANTS).unwrap_err();
    assert_eq!(log, "2:12(5): error: `lost' is not declared\n");
}

#[test]
fn features_of_120_need_its_version() {
    for source in [
        "uniform float u = 1.0;",
        "float[2] a;",
        "void f(float[2] a);",
        "mat2x3 m;",
        "centroid varying float v;",
        "invariant gl_Position;",
        "float a[2]; void f() { a.length(); }",
        "float a[2], b[2]; void f() { a = b; }",
        "float a[2], b[2]; bool f() { return a == b; }",
        "void f() { float[2](1.0, 2.0); }",
        "void f(out float a[2]);",
        "mat3 m = mat3(gl_ModelViewMatrix);",
        "mat3 m = transpose(gl_NormalMatrix);",
    ] {
        assert_refused(Vertex, source, "needs `#version 120'");
        assert_eq!(accepted(Vertex, &in_120(source)).warnings, "");
    }
    assert_refused(Vertex, "const float c = sqrt(2.0);", "must be constant");
}

#[test]
fn features_that_120_removed_are_refused_in_it() {
    for source in ["void f() { void g(); }", "struct A { struct B { int i; } b; };"] {
        assert_refused(Vertex, &in_120(source), "GLSL 1.20 does not allow");
    }
    assert_refused(Vertex, &in_120("float f; void f();"), "already the name");
    assert_refused(Vertex, &in_120("void f(); float f;"), "already the name");
    assert_refused(Vertex, &in_120(&in_main("float sin; sin(1.0);")), "is a variable here");
    assert_refused(Vertex, &in_120("float lowp;"), "reserved word");
}

#[test]
fn what_only_later_versions_have_is_refused() {
    for (statement, reason) in [
        ("int i = 5 % 2;", "`%' is reserved"),
        ("int i = ~1;", "`~' is reserved"),
        ("int i; i <<= 1;", "`<<=' is reserved"),
        ("switch (1) {}", "`switch' is a reserved word"),
        ("uint i;", "later than 1.20"),
        ("round(1.5);", "later than 1.20"),
        ("gl_VertexID;", "later than 1.20"),
        ("1u;", "not a number"),
        ("09;", "not a number"),
    ] {
        assert_refused(Vertex, &in_120(&in_main(statement)), reason);
    }
    assert_refused(Vertex, "in vec4 v;", "only for parameters");
}

#[test]
fn attributes_and_varyings_are_global_floats() {
    for (source, reason) in [
        ("attribute int a;", "must be a float"),
        ("varying bvec2 v;", "must be a float"),
        ("struct S { float f; }; varying S v;", "must be a float"),
        ("attribute vec4 a[2];", "cannot be an array"),
        ("varying float v = 1.0;", "cannot have an initializer"),
        ("void f() { varying float v; }", "inside a function"),
    ] {
        assert_refused(Vertex, source, reason);
    }
    assert_refused(Fragment, "attribute vec4 a;", "only a vertex shader");
}

#[test]
fn inputs_are_read_only() {
    assert_refused(Vertex, &in_main("(gl_Vertex).x = 1.0;"), "read-only");
    assert_refused(Vertex, "attribute float a; void f() { a++; }", "read-only");
    assert_refused(Fragment, "varying float v; void f(inout float x) { f(v); }", "read-only");
    assert_refused(Fragment, &in_main("--gl_TexCoord[0].s;"), "read-only");
}

#[test]
fn each_stage_has_only_its_own_built_ins() {
    assert_refused(Vertex, &in_main("gl_FragColor;"), "only in fragment shaders");
    assert_refused(Vertex, &in_main("dFdx(1.0);"), "only in fragment shaders");
    assert_refused(Vertex, &in_main("discard;"), "only a fragment shader");
    assert_refused(Fragment, &in_main("gl_Normal;"), "only in vertex shaders");
    assert_refused(Fragment, &in_main("ftransform();"), "only in vertex shaders");
}

#[test]
fn lookups_need_their_extension() {
    let lod = "uniform sampler2D s; vec4 f() { return texture2DLod(s, vec2(0), 1.0); }";
    assert_refused(Fragment, lod, "GL_ARB_shader_texture_lod");
    assert_eq!(
        accepted(Fragment, &format!("#extension GL_ARB_shader_texture_lod : enable\n{lod}")).warnings,
        ""
    );
    assert_refused(Vertex, "#extension all : disable\nuniform sampler2DRect s;", "reserved word");
}

#[test]
fn colour_goes_to_one_kind_of_output() {
    assert_refused(Fragment, &in_main("gl_FragColor = vec4(0); gl_FragData[1].r = 1.0;"), "both");
}

#[test]
fn names_beginning_with_gl_are_reserved() {
    for source in ["float gl_a;", "void gl_f();", "struct gl_S { int i; };", "varying vec4 gl_Color;"] {
        assert_refused(Vertex, source, "`gl_' is reserved");
    }
}

#[test]
fn main_has_one_signature() {
    assert_refused(Vertex, "int main() { return 0; }", "void main()");
    assert_refused(Vertex, "void main(int i) {}", "void main()");
}

#[test]
fn a_name_ends_with_its_scope() {
    assert_refused(Vertex, &in_main("for (int i = 0; i < 2; i++) {} i;"), "`i' is not declared");
    assert_refused(Vertex, &in_main("{ struct S { int i; }; } S s;"), "`S' is not a type");
}

#[test]
fn built_in_arrays_have_bounds() {
    assert_refused(Fragment, &in_main("gl_FragData[4];"), "none at index 4");
    assert_refused(Vertex, &in_main("int i; gl_TexCoord[i];"), "needs a constant index");
    assert_refused(Vertex, "varying vec4 gl_TexCoord[9];", "from 1 to 8");
    assert_refused(Vertex, "void f() { gl_TexCoord[2]; } varying vec4 gl_TexCoord[2];", "already used");
}

#[test]
fn only_an_unused_varying_can_become_invariant() {
    assert_refused(Vertex, &in_120("uniform float u; invariant u;"), "not a varying");
    assert_refused(Vertex, &in_120("void f() { gl_Position; } invariant gl_Position;"), "before it is used");
}
