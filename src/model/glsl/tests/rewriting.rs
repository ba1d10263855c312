//! The text that comes out.

use super::super::Level;
use super::*;

#[test]
fn no_name_is_reserved_or_too_long_for_any_driver() {
    let long = "n".repeat(2000);
    let names =
        ["flat", "sample", "texture", "a__b", "a_b", "_", "webgl_x", "_webgl_x", "glassic_main", &long];
    let text =
        written("", &names.map(|name| format!("struct {{ int {name}; }} {name}; {name}.{name}++;")).concat());
    let words: Vec<&str> = text.split(|letter: char| !letter.is_alphanumeric() && letter != '_').collect();
    assert!(
        words.iter().all(|word| word.len() < 64 && !word.contains("__") && !word.starts_with(['_', 'w']))
    );
    assert!(!words.contains(&"flat") && words.contains(&"L3_a_b") && words.contains(&"L4_a_b"), "{text}");
}

#[test]
fn a_drivers_log_reads_as_the_user_wrote() {
    assert_eq!(user_text("«G12_gl_LightSource[0].M1_diffuse» u_fog"), "«gl_LightSource[0].diffuse» u_fog");
}

#[test]
fn statements_stay_on_their_lines() {
    let text = user_text(&written("", "\n\nint x;\n#line 40 2\nx++;"));
    assert!(text.contains("\n#line 2 0\nvoid main() {\n\nint x;\n#line 41 2\nx++; }\n"), "{text}");
}

#[test]
fn only_what_main_can_reach_is_written() {
    let globals = "uniform float u, w; struct S { int n; } s; void f() { s.n++; }";
    let text = user_text(&written(globals, "if (gl_MaxLights < 0) { f(); w; } else gl_FragDepth = u;"));
    assert!(text.starts_with("uniform float u;\nvoid main();\n"), "{text}");
    assert_has(&text, "void main() { gl_FragDepth = u; }");
}

#[test]
fn a_uniform_ends_with_the_last_element_that_is_used() {
    assert_has(&written("", "gl_BackLightProduct[1];"), "uniform gl_LightProducts gl_BackLightProduct[2];");
    assert_has(
        &written("uniform int a[9], b[9];", "a[b[2] + b.length()];"),
        "uniform int a[9]; uniform int b[3];",
    );
}

#[test]
fn uniforms_are_packed_when_they_would_take_too_many_vectors() {
    let text = |length: usize| written(&format!("uniform ivec2 a[{length}]; int i;"), "a[i].x;");
    assert_has(&text(15), "uniform ivec2 a[15];");
    assert_has(&text(17), "uniform ivec4 a[9];");
    assert_has(
        &text(17),
        "int at = index * 2; return ivec2(a[at >> 2][(at & 3) + 0], a[at >> 2][(at & 3) + 1]);",
    );
}

#[test]
fn long_chains_are_cut_into_runs() {
    let sum = written("int n;", &format!("gl_FragDepth = n{} * 0.5;", " + n".repeat(50)));
    assert_has(&sum, &format!("float((glassic_helper0 = n{}, glassic_helper0 + n))", " + n".repeat(48)));
    let branches = written("bool b;", &format!("{} discard;", "if (b) ; else ".repeat(49)));
    assert_has(
        &branches,
        "else { is_open = true; } } if (is_open) { is_open = false; if (b) { } else { discard; } } }",
    );
}

#[test]
fn what_every_driver_has_stays_native() {
    let statement = "gl_FragDepth = gl_FragCoord.z * gl_DepthRange.far;";
    let text = written("", statement);
    assert!(text.contains(statement) && !text.contains("uniform") && !text.contains("struct"), "{text}");
}

#[test]
fn a_shorter_array_of_coordinates_is_a_copy() {
    let text = written("varying vec4 gl_TexCoord[2];", "vec4 both[2] = gl_TexCoord;");
    assert_has(&text, "gl_TexCoord[0] = glassic_TexCoord[0]; gl_TexCoord[1] = glassic_TexCoord[1]; main();");
    assert_has(
        &written("varying vec4 gl_TexCoord[2];", "gl_TexCoord[1];"),
        "main() { glassic_TexCoord[1]; }",
    );
}

#[test]
fn local_prototypes_and_embedded_structures_move_out() {
    let source = "struct A { struct { int x; } y; }; void main() { int f(A a); A dot; dot.y.x = f(dot); }
        int f(A a) { return 1; }";
    let text = text_of(&linked(&[(Fragment, source)]).unwrap(), Fragment);
    assert!(text.starts_with("struct S0_ { int M0_x; };\nstruct S1_A { S0_ M0_y; };\n"), "{text}");
    assert_has(&text, "int f(A a); void main() { A dot;");
}

#[test]
fn globals_are_initialized_before_each_run() {
    let text = written("vec4 x = gl_Color, y = vec4(1);", "y;");
    assert_has(&text, "void glassic_main() { y = vec4(1.0, 1.0, 1.0, 1.0); x = glassic_Color; main(); }");
}

#[test]
fn what_a_loop_declares_comes_before_it() {
    assert_has(
        &written("", "for (int i = 0; bool b = i < 2; i++) break;"),
        "int i = 0; bool b; for (; b = i < 2; i++)",
    );
    assert_has(&written("", "float a[]; a[1]; float a[3];"), "{ float a[3]; a[1]; }");
}

#[test]
fn choices_and_commas_get_only_plain_operands() {
    let text = written("uniform bool b; int x[2], y[2];", "x = b ? x : y;");
    assert_has(&text, "x = glassic_helper0_take(b ? glassic_helper0_put(x) : glassic_helper0_put(y));");
    assert_has(&written("void f() { return; }", "f(), f();"), "bool f() { return true; }");
}

#[test]
fn a_lookup_knows_its_sampler_or_else_chooses_by_number() {
    let source = "uniform sampler2D named, passed, many[2]; uniform sampler1D ramp; uniform int i;
        vec4 f(sampler2D s) { return texture2D(s, vec2(0)); }
        void main() { texture2D(named, vec2(0), 1.0); f(passed); f(many[i]); texture1D(ramp, 0.0); }";
    let program = linked(&[(Fragment, source)]).unwrap();
    let lookups = program.fragment.as_ref().unwrap().lookups.iter();
    let lookups: Vec<_> = lookups.map(|it| (it.lookup.level, it.uniform, it.element)).collect();
    let implicit =
        [(3, 0), (1, 0), (2, 0), (2, 1)].map(|(uniform, element)| (Level::Implicit, uniform, element));
    assert_eq!(lookups, [&[(Level::Biased, 0, 0)], &implicit[..]].concat());
    let text = text_of(&program, Fragment);
    assert_has(&text, "f(1); f(many[i]);");
    assert_has(&text, "many[0] = 2; many[1] = 3;");
    assert_has(&text, "if (number == 3) return glassic_lookup2_3(p); return glassic_lookup2_1(p);");
}
