//! The built-in functions that 3.30 has under the same name (GLSL 1.20, chapter 8).

#[rustfmt::skip]
const COMMON: &[&str] = &[
    "radians", "degrees", "sin", "cos", "tan", "asin", "acos", "atan", "pow", "exp", "log", "exp2", "log2",
    "sqrt", "inversesqrt", "abs", "sign", "floor", "ceil", "fract", "mod", "min", "max", "clamp", "mix",
    "step", "smoothstep", "length", "distance", "dot", "cross", "normalize", "faceforward", "reflect",
    "refract", "matrixCompMult", "lessThan", "lessThanEqual", "greaterThan", "greaterThanEqual", "equal",
    "notEqual", "any", "all", "not", "noise1", "noise2", "noise3", "noise4",
];

pub fn is_common(name: &str) -> bool {
    COMMON.contains(&name)
}

pub fn is_new_in_120(name: &str) -> bool {
    matches!(name, "transpose" | "outerProduct")
}

pub fn is_derivative(name: &str) -> bool {
    matches!(name, "dFdx" | "dFdy" | "fwidth")
}
