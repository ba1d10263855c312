//! What a translation says about the variables that a shader uses.

use super::super::BuiltIns;
use super::*;

#[test]
fn a_prototype_does_not_define_main() {
    assert!(!accepted(Vertex, "void main();").has_main);
    assert!(accepted(Vertex, "void main(void) {};").has_main);
}

#[test]
fn reading_is_told_from_writing() {
    let body = "gl_Position = ftransform() + gl_BackColor; gl_PointSize++; gl_FrontColor.r *= gl_Normal.x;";
    let shader = accepted(Vertex, &in_main(body));
    assert_eq!(shader.written, BuiltIns::POSITION | BuiltIns::POINT_SIZE | BuiltIns::FRONT_COLOR);
    assert_eq!(shader.used - shader.written, BuiltIns::VERTEX | BuiltIns::NORMAL | BuiltIns::BACK_COLOR);
}

#[test]
fn an_argument_is_written_if_any_overload_may_write_it() {
    let prototypes = "void f(vec4 a, out vec4 b); void f(out float a, float b); void g(vec4 a);";
    let shader =
        accepted(Vertex, &format!("{prototypes} {}", in_main("f(gl_Color, gl_Position); g(gl_BackColor);")));
    assert_eq!(shader.written, BuiltIns::POSITION);
}

#[test]
fn skipped_code_uses_nothing() {
    assert_eq!(accepted(Vertex, "#if 0\nvec4 v = gl_Vertex;\n#endif // gl_Color").used, BuiltIns::empty());
}

#[test]
fn constant_indices_name_their_elements() {
    let body =
        "const int N = 1 + 2 * 2; gl_TexCoord[0] = gl_MultiTexCoord3; gl_TexCoord[N] = gl_MultiTexCoord7;";
    let shader = accepted(Vertex, &in_main(body));
    assert_eq!((shader.tex_coords, shader.multi_tex_coords), (0b0010_0001, 0b1000_1000));
    assert_eq!(accepted(Fragment, &in_main("gl_FragData[gl_MaxDrawBuffers - 2];")).frag_data, 0b100);
}

#[test]
fn other_indices_reach_the_whole_array() {
    let source =
        "varying vec4 gl_TexCoord[3]; uniform int i; void main() { gl_FragData[i] = gl_TexCoord[i]; }";
    let shader = accepted(Fragment, source);
    assert_eq!((shader.tex_coords, shader.frag_data), (0b111, 0b1111));
    assert_eq!(accepted(Fragment, &in_main("gl_TexCoord[int(1.0)];")).tex_coords, 0xFF);
}

#[test]
fn attributes_and_varyings_are_listed_once_in_order() {
    let source = "attribute vec3 b, a; varying float v[]; attribute mat2x2 m; varying float v[2];
        void main() { float b; v[0] = a.x + b; }";
    let shader = accepted(Vertex, &in_120(source));
    let listed: Vec<_> = (shader.attributes.iter().chain(&shader.varyings))
        .map(|variable| (&*variable.name, variable.type_name, variable.is_used))
        .collect();
    assert_eq!(
        listed,
        [("b", "vec3", false), ("a", "vec3", true), ("m", "mat2", false), ("v", "float", true)]
    );
}

#[test]
fn an_extension_lets_a_shader_choose_locations() {
    let extended = |code: &str| format!("#extension GL_ARB_explicit_attrib_location : require\n{code}");
    let source = extended("layout(location = 3) in vec4 place; in float lift; out vec2 at;");
    let translation = accepted(Vertex, &source);
    let locations: Vec<_> = translation.attributes.iter().map(|attribute| attribute.location).collect();
    assert_eq!((locations, translation.varyings.len()), (vec![Some(3), None], 1));
    assert!(!translation.text.contains("layout"));
    assert_refused(Vertex, "layout(location = 3) in vec4 place;", "layout");
    assert_refused(Vertex, &extended("layout(location = -1) in vec4 place;"), "from 0 to 15");
    assert_refused(Vertex, &extended("layout(location = 1) uniform vec4 place;"), "only an input");
    assert_eq!(
        accepted(Fragment, &extended("layout(location = 2) out vec3 glow;")).outputs[0].location,
        Some(2)
    );
    assert_refused(Fragment, &extended("layout(location = 4) out vec4 glow;"), "from 0 to 3");
}
