//! What a translation says about the variables that a shader uses.

use super::super::BuiltIns;
use super::*;

#[test]
fn reading_is_told_from_writing() {
    let body = "gl_Position = ftransform() + gl_BackColor; gl_PointSize++; gl_FrontColor.r *= gl_Normal.x;";
    let shader = accepted(Vertex, &in_main(body)).usage;
    assert_eq!(shader.written, BuiltIns::POSITION | BuiltIns::POINT_SIZE | BuiltIns::FRONT_COLOR);
    assert_eq!(shader.used - shader.written, BuiltIns::VERTEX | BuiltIns::NORMAL | BuiltIns::BACK_COLOR);
}

#[test]
fn an_argument_is_written_if_the_chosen_overload_writes_it() {
    let prototypes = "void f(vec4 a, out vec4 b); void f(out float a, float b); void g(vec4 a);";
    let shader =
        accepted(Vertex, &format!("{prototypes} {}", in_main("f(gl_Color, gl_Position); g(gl_BackColor);")))
            .usage;
    assert_eq!(shader.written, BuiltIns::POSITION);
}

#[test]
fn skipped_code_uses_nothing() {
    assert_eq!(
        accepted(Vertex, "#if 0\nvec4 v = gl_Vertex;\n#endif // gl_Color").usage.used,
        BuiltIns::empty()
    );
}

#[test]
fn constant_indices_name_their_elements() {
    let body =
        "const int N = 1 + 2 * 2; gl_TexCoord[0] = gl_MultiTexCoord3; gl_TexCoord[N] = gl_MultiTexCoord7;";
    let shader = accepted(Vertex, &in_main(body)).usage;
    assert_eq!(shader.tex_coords, 0b0010_0001);
    assert_eq!(accepted(Fragment, &in_main("gl_TexCoord[int(1.0)];")).usage.tex_coords, 0b10);
}

#[test]
fn other_indices_reach_the_whole_array() {
    let source =
        "varying vec4 gl_TexCoord[3]; uniform int i; void main() { gl_FragData[i] = gl_TexCoord[i]; }";
    assert_eq!(accepted(Fragment, source).usage.tex_coords, 0b111);
}

/// The name, the type, the location and whether it may move the vertex, of each attribute.
fn attributes(source: &str) -> Vec<String> {
    let attributes = linked(&[(Vertex, source)]).unwrap().attributes;
    attributes
        .iter()
        .map(|it| format!("{} {} {:?} {}", it.name, it.type_name, it.location, it.may_move))
        .collect()
}

#[test]
fn only_the_attributes_that_main_can_reach_are_listed() {
    let source = "attribute vec3 b, a, c; attribute mat2x2 m; float unused() { return c.x; }
        void main() { float b; if (false) b = gl_FogCoord; gl_Position.xy = m * a.xy + b; }";
    assert_eq!(attributes(&in_120(source)), ["a vec3 None true", "m mat2 None true"]);
}

#[test]
fn an_attribute_may_move_a_vertex_through_any_path() {
    let moves = |functions: &str, statements: &str| {
        let body = in_main(&format!("float x = 0.0; {statements} gl_Position = vec4(x + g);"));
        attributes(&format!("attribute float a; float g; {functions} {body}"))[0].ends_with("true")
    };
    for (functions, statements) in [
        ("", "x = a;"),
        ("float early = a;", "x = early;"),
        ("", "if (a > 0.0) ; else if (g > 0.0) x++;"),
        ("", "for (; x < a; x++);"),
        ("", "for (int i = 0; i < 9; i++) { if (a > 0.0) break; x++; }"),
        ("", "if (a > 0.0) return;"),
        ("float f(float y) { return y; }", "x = f(a);"),
        ("void f(out float y) { y = a; }", "f(x);"),
        ("void f() { g = 1.0; }", "if (a > 0.0) f();"),
    ] {
        assert!(moves(functions, statements), "{statements}");
    }
    for (functions, statements) in [
        ("", "gl_FrontColor = vec4(a + x);"),
        ("", "for (int i = 0; i < 9; i++) { if (a > 0.0) break; gl_PointSize++; }"),
        ("void f(float y) { gl_PointSize = y + g; }", "f(a);"),
    ] {
        assert!(!moves(functions, statements), "{statements}");
    }
}

#[test]
fn an_extension_lets_a_shader_choose_locations() {
    let extended = |code: &str| format!("#extension GL_ARB_explicit_attrib_location : require\n{code}");
    let source =
        "layout(location = 3) in vec4 place; in float lift; void main() { gl_Position = place * lift; }";
    assert_eq!(attributes(&extended(source)), ["place vec4 Some(3) true", "lift float None true"]);
    assert_refused(Vertex, "layout(location = 3) in vec4 place;", "layout");
    assert_refused(Vertex, &extended("layout(location = -1) in vec4 place;"), "from 0 to 15");
    assert_refused(Vertex, &extended("layout(location = 1) uniform vec4 place;"), "only an input");
    let source = extended("layout(location = 2) out vec3 glow; void main() { glow = vec3(1); }");
    assert_has(
        &text_of(&linked(&[(Fragment, &source)]).unwrap(), Fragment),
        "glassic_FragData[2].xyz = glow;",
    );
    assert_refused(Fragment, &extended("layout(location = 4) out vec4 glow;"), "from 0 to 3");
}

#[test]
fn a_reported_uniform_leads_back_to_its_declaration() {
    let source = "struct S { vec2 a; float b__c[2]; }; struct T { float x; sampler1D maps[2]; };
        uniform S s[2] = S[](S(vec2(1), float[](2, 3)), S(vec2(4), float[](5, 6))); uniform T t;
        void main() { gl_FragColor = s[1].b__c[0] * t.x * texture1D(t.maps[1], gl_DepthRange.far); }";
    let program = linked(&[(Fragment, &in_120(source))]).unwrap();
    let found = |name| program.uniform(name).map(|it| (it.name, it.type_name, it.initial.to_vec()));
    assert_eq!(found("G0_s[1].M1_b_c[0]"), Some(("s[1].b__c[0]".into(), "float".into(), vec![5.0, 6.0])));
    assert_eq!(found("glassic_sampler0[0]"), Some(("t.maps[0]".into(), "sampler1D".into(), vec![])));
    assert_eq!(found("gl_DepthRange.far"), Some(("gl_DepthRange.far".into(), "float".into(), vec![])));
    assert_eq!([found("G1_t.M1_maps[0]"), found("u_fog[0]")], [None, None]);
}
