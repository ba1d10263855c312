//! The GLSL 3.30 that comes out.

use super::super::{driver_name, preamble};
use super::*;

#[test]
fn every_name_can_be_told_from_its_driver_name() {
    for name in ["texture", "_a", "xyz", "position", "glassic_main", "glassicNx", "sampler1DArray", "gl_Fog"]
    {
        assert_eq!(user_text(&driver_name(name)), name);
    }
}

#[test]
fn logs_and_reflected_names_read_as_the_user_wrote() {
    assert_eq!(user_text("glassic_LightSource[0].diffuse"), "gl_LightSource[0].diffuse");
    assert_eq!(user_text("«glassic_main(sampler1DArrayShadow)»"), "«main(sampler1DShadow)»");
    let source = "uniform sampler1D ramp ; vec4 shade ( ) { return texture1D ( ramp , 0.5 ) ; }\n";
    assert!(user_text(&accepted(Vertex, source).text).ends_with(source));
}

#[test]
fn words_of_later_versions_are_free_for_the_user() {
    assert_gives(Vertex, "float flat, invariant;", "float glassicNflat, glassicNinvariant;");
    assert_gives(Vertex, "mat2 transpose(mat2 m);", "mat2 glassicFtranspose(mat2 glassicNm);");
}

#[test]
fn a_field_has_the_same_name_wherever_it_stands() {
    let source = "struct S { vec2 xy, diffuse, layout; } s; void f() { s.xy.yx = s.diffuse + s.layout; }";
    assert_gives(Vertex, source, "{ vec2 xy, diffuse, glassicNlayout; }");
    assert_gives(Vertex, source, "s.xy.yx = s.diffuse + s.glassicNlayout;");
}

#[test]
fn a_variable_of_110_leaves_a_function_visible() {
    assert_gives(Vertex, &in_main("float dot = dot(1.0, 2.0);"), "float glassicNdot = dot(1.0, 2.0);");
}

#[test]
fn an_unnamed_parameter_of_110_may_be_an_array() {
    assert_gives(Vertex, "void f(vec4[6]);", "void glassicFf(vec4[6]);");
}

#[test]
fn tokens_stay_on_their_lines() {
    let text = accepted(Vertex, "#define T float\n\nT\n\nx\n#line 40 2\n;").text;
    assert!(text.ends_with("\n#line 3 0\nfloat\n\nx\n#line 41 2\n;\n"), "{text}");
}

#[test]
fn only_the_state_in_use_is_declared() {
    let source = in_main("gl_BackLightProduct[0];");
    assert_gives(Vertex, &source, "const int glassic_MaxLights = 8; struct glassic_LightProducts {");
    assert_eq!(accepted(Vertex, &source).text.matches("uniform").count(), 1);
    assert_gives(Vertex, "gl_FogParameters f;", "struct glassic_FogParameters { vec4 color;");
}

#[test]
fn what_core_still_has_stays_native() {
    let statement = "gl_FragDepth = gl_FragCoord.z * gl_DepthRange.far;";
    assert_gives(Fragment, &in_main(statement), statement);
}

#[test]
fn a_redeclared_built_in_keeps_its_full_size() {
    let source =
        in_120("invariant gl_Position; varying vec4 gl_TexCoord[2], v; void f() { gl_TexCoord[1]; }");
    assert_gives(
        Vertex,
        &source,
        "vec4 glassic_TexCoord[8]; void glassic_main(); glassic_varying vec4 glassicNv;",
    );
}

#[test]
fn the_preamble_defines_every_qualifier() {
    let source =
        in_120("attribute float x; invariant centroid varying float y; varying float z; invariant z;");
    let qualified = "glassic_attribute float x; glassic_invariant glassic_centroid glassic_varying float y;
        glassic_varying float z; glassic_make_invariant(z)";
    assert_gives(Vertex, &source, qualified);
    assert!(preamble(Vertex, true, false).contains("#define glassic_varying out\n"));
    assert!(preamble(Fragment, true, false).contains("#define glassic_varying in\n"));
    assert!(preamble(Vertex, true, true).lines().skip(1).all(|line| line.split_whitespace().count() == 2));
}

#[test]
fn a_1d_lookup_reads_layer_0() {
    let source = "uniform sampler1D s; vec4 f() { return texture1DProj(s, vec4(1), 2.0); }";
    assert_gives(Fragment, source, "uniform sampler1DArray s;");
    assert_gives(Fragment, source, "{ vec4 r = texture(s, vec2(p.x / p.w, 0.0), a); return r; }");
}

#[test]
fn a_shadow_lookup_follows_the_depth_texture_mode() {
    let source = "uniform sampler2DShadow s; vec4 f() { return shadow2DProj(s, vec4(1)); }";
    assert_gives(Vertex, source, "float r = textureProj(s, p); return vec4[](vec4(r, r, r, 1.0), vec4(r),");
}

#[test]
fn two_shaders_define_a_lookup_under_different_names() {
    let [first, second] = ["f", "g"].map(|name| {
        let text = accepted(Vertex, &format!("void {name}(sampler2D s) {{ texture2D(s, vec2(0)); }}")).text;
        text.lines().find(|line| line.contains("texture2D(sampler2D")).map(str::to_owned).unwrap()
    });
    assert_ne!(first, second);
}

#[test]
fn an_overloaded_lookup_keeps_its_built_in_forms() {
    let overload = "vec4 texture2D(sampler2D s, float x) { return texture2D(s, vec2(x)); }";
    assert_gives(Vertex, overload, "vec4 glassicFtexture2D(sampler2D s, vec2 p)\n#ifndef");
    assert_gives(Vertex, overload, "{ vec4 r = texture(s, p); return r; }");
    let replacement = accepted(Vertex, "vec4 texture2D(sampler2D s, vec2 p) { return vec4(1); }");
    assert_eq!(replacement.text.matches("texture2D").count(), 1);
}

#[test]
fn a_variable_index_into_samplers_asks_for_an_extension() {
    let asks = |index| {
        let source = format!("uniform sampler2D s[2]; void f(int i) {{ texture2D(s[{index}], vec2(0)); }}");
        accepted(Fragment, &source).text.contains("GL_ARB_gpu_shader5")
    };
    assert_eq!([asks("i"), asks("1")], [true, false]);
}

#[test]
fn local_prototypes_and_embedded_structures_move_out() {
    assert_gives(Vertex, &in_main("float f(int); f(1);"), "float glassicFf(int); void glassic_main() {");
    let nested = "struct a { struct b { int x; } y; };";
    assert_gives(Vertex, nested, "struct b { int x; }; struct a { b y; };");
}

#[test]
fn a_global_that_reads_an_input_is_initialized_in_main() {
    let source = "vec4 x = gl_Vertex, y = vec4(1); void main() { y; }";
    let moved = "vec4 x, y = vec4(1); void glassic_main() { glassic_initialize(); y; }
        void glassic_initialize() { x = glassic_Vertex; }";
    assert_gives(Vertex, source, moved);
}

#[test]
fn an_oversized_integer_wraps_with_a_warning() {
    assert_gives(Vertex, "int x = 4294967298;", "int x = 0x2;");
    assert!(accepted(Vertex, "int x = 4294967298;").warnings.contains("32 bits"));
}
