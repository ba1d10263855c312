//! The values of constant expressions, worked out by hand.

use super::*;

#[track_caller]
fn assert_value(type_name: &str, expression: &str, expected: &[f64]) {
    let tree = accepted(Fragment, &in_120(&format!("const {type_name} x = {expression};"))).tree;
    let value = tree.variables.last().unwrap().value.as_deref().unwrap();
    let is_close =
        value.len() == expected.len() && value.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-6);
    assert!(is_close, "{expression} is {value:?}");
}

#[test]
fn integers_truncate_and_wrap() {
    assert_value("ivec4", "ivec4(7 / 2, -7 / 2, -2.9, 1 / 0)", &[3.0, -3.0, -2.0, 0.0]);
    assert_value("ivec2", "ivec2(2147483647 + 1, 65537 * 65537)", &[-2147483648.0, 131073.0]);
    assert_value("vec2", "vec2(1 / 2, 1 / 2.0)", &[0.0, 0.5]);
}

#[test]
fn operators_bind_as_in_c() {
    assert_value("int", "10 - 3 - 2 * -2", &[11.0]);
    assert_value("bool", "true || true ^^ true && 1 < 2 == false", &[1.0]);
    assert_value("float", "false ? 1 : true ? 2 : 3.5", &[2.0]);
}

#[test]
fn matrices_multiply_as_in_linear_algebra() {
    assert_value("vec3", "mat2x3(1, 2, 3, 4, 5, 6) * vec2(1, 10)", &[41.0, 52.0, 63.0]);
    assert_value("vec2", "vec3(1, 10, 100) * mat2x3(1, 2, 3, 4, 5, 6)", &[321.0, 654.0]);
    assert_value("mat2", "mat2(1, 2, 3, 4) * mat2(0, 1, 2, 0) + 1", &[4.0, 5.0, 3.0, 5.0]);
    assert_value(
        "mat3x2",
        "transpose(outerProduct(vec3(1, 2, 3), vec2(1, 10)))",
        &[1.0, 10.0, 2.0, 20.0, 3.0, 30.0],
    );
}

#[test]
fn constructors_fill_cut_and_convert() {
    assert_value("mat3x2", "mat3x2(2)", &[2.0, 0.0, 0.0, 2.0, 0.0, 0.0]);
    assert_value("mat3", "mat3(mat2(1, 2, 3, 4))", &[1.0, 2.0, 0.0, 3.0, 4.0, 0.0, 0.0, 0.0, 1.0]);
    assert_value("bvec3", "bvec3(0.25, vec4(0, -1, 0, 0))", &[1.0, 0.0, 1.0]);
}

#[test]
fn parts_of_constants_are_constant() {
    assert_value("vec2", "vec3[](vec3(0), vec3(1, 2, 3))[1].zx", &[3.0, 1.0]);
    assert_value("float", "gl_FogParameters(vec4(0), 1, 2, 3, 4).end + gl_MaxLights", &[11.0]);
    assert_value("int", "gl_LightSource.length()", &[8.0]);
}

#[test]
fn built_in_functions_are_constant() {
    assert_value(
        "vec4",
        "vec4(degrees(atan(1.0)), degrees(atan(1, -1)), mod(-1, 3), sign(0.0))",
        &[45.0, 135.0, 2.0, 0.0],
    );
    assert_value("vec3", "cross(vec3(1, 0, 0), normalize(vec3(0, 3, 4)))", &[0.0, -0.8, 0.6]);
    assert_value("vec2", "smoothstep(0, 4, vec2(1, 9))", &[0.15625, 1.0]);
    assert_value(
        "vec4",
        "vec4(reflect(vec2(1, -1), vec2(0, 1)), refract(vec2(0.8, -0.6), vec2(0, 1), 2))",
        &[1.0, 1.0, 0.0, 0.0],
    );
}

#[test]
fn every_value_can_be_written() {
    let text = written(
        "",
        "gl_FragColor = vec4(1.0 / 0.0, -0.0, 1e-7, 3); int i = -2147483647 - 1, j = 4294967298;",
    );
    assert_has(
        &text,
        "vec4(uintBitsToFloat(2139095040u), (-0.0), 1e-7, 3.0); int i = (-2147483647 - 1); int j = 2;",
    );
    assert!(accepted(Vertex, "int x = 4294967298;").warnings.contains("32 bits"));
}
