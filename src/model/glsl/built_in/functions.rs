//! The built-in functions but the lookups: their overloads, and their values for constants (GLSL 1.20, chapter 8).

use super::super::translation::Stage;
use super::super::types::{Basic, Scalar, Type};

pub struct BuiltInFunction {
    pub name: &'static str,
    /// The first version that has it.
    pub version: u32,
    /// The only stage that has it.
    pub stage: Option<Stage>,
    /// A word for each overload, with a letter for each parameter and then one for the result.
    ///
    /// | Letter | Type |
    /// |---|---|
    /// | `f`, `i`, `b` | `float`, `int`, `bool` |
    /// | `F`, `I`, `B` | those, or vectors of them, all of one size |
    /// | `V`, `J`, `C` | only the vectors |
    /// | `2`, `3`, `4` | `vec2`, `vec3`, `vec4` |
    /// | `M`, `T` | a matrix, and its transpose |
    /// | `W`, `O` | a vector of any other size, and the outer product |
    ///
    /// The overloads for integers are those of GLSL 1.30. They come first, so that they are not converted.
    overloads: &'static str,
    rule: Rule,
}

enum Rule {
    /// Each component follows from those of the arguments. A scalar argument serves all of them.
    Each(fn([f64; 3]) -> f64),
    /// It is given the result's type.
    Whole(fn(&[&[f64]], Basic) -> Vec<f64>),
    NotConstant,
}

const fn function(name: &'static str, overloads: &'static str, rule: Rule) -> BuiltInFunction {
    BuiltInFunction { name, version: 110, stage: None, overloads, rule }
}

const fn each(name: &'static str, overloads: &'static str, rule: fn([f64; 3]) -> f64) -> BuiltInFunction {
    function(name, overloads, Rule::Each(rule))
}

const fn whole(
    name: &'static str,
    overloads: &'static str,
    rule: fn(&[&[f64]], Basic) -> Vec<f64>,
) -> BuiltInFunction {
    function(name, overloads, Rule::Whole(rule))
}

const fn derivative(name: &'static str) -> BuiltInFunction {
    BuiltInFunction { stage: Some(Stage::Fragment), ..each(name, "FF", |_| 0.0) }
}

const fn of_120(function: BuiltInFunction) -> BuiltInFunction {
    BuiltInFunction { version: 120, ..function }
}

pub const FTRANSFORM: &str = "ftransform";
const ORDERS: &str = "JJC VVC";
const EQUATES: &str = "JJC VVC CCC";

const FUNCTIONS: &[BuiltInFunction] = &[
    each("radians", "FF", |[x, ..]| x.to_radians()),
    each("degrees", "FF", |[x, ..]| x.to_degrees()),
    each("sin", "FF", |[x, ..]| x.sin()),
    each("cos", "FF", |[x, ..]| x.cos()),
    each("tan", "FF", |[x, ..]| x.tan()),
    each("asin", "FF", |[x, ..]| x.asin()),
    each("acos", "FF", |[x, ..]| x.acos()),
    each("atan", "FF FFF", |[y, x, _]| y.atan2(x)),
    each("pow", "FFF", |[x, y, _]| x.powf(y)),
    each("exp", "FF", |[x, ..]| x.exp()),
    each("log", "FF", |[x, ..]| x.ln()),
    each("exp2", "FF", |[x, ..]| x.exp2()),
    each("log2", "FF", |[x, ..]| x.log2()),
    each("sqrt", "FF", |[x, ..]| x.sqrt()),
    each("inversesqrt", "FF", |[x, ..]| x.sqrt().recip()),
    each("abs", "II FF", |[x, ..]| x.abs()),
    each("sign", "II FF", |[x, ..]| f64::from(x > 0.0) - f64::from(x < 0.0)),
    each("floor", "FF", |[x, ..]| x.floor()),
    each("ceil", "FF", |[x, ..]| x.ceil()),
    each("fract", "FF", |[x, ..]| x - x.floor()),
    each("mod", "FFF FfF", |[x, y, _]| x - y * f64::from((x / y) as f32).floor()),
    each("min", "III IiI FFF FfF", |[x, y, _]| x.min(y)),
    each("max", "III IiI FFF FfF", |[x, y, _]| x.max(y)),
    each("clamp", "IIII IiiI FFFF FffF", |[x, low, high]| x.max(low).min(high)),
    each("mix", "FFFF FFfF FFBF", |[x, y, share]| x * (1.0 - share) + y * share),
    each("step", "FFF fFF", |[edge, x, _]| f64::from(x >= edge)),
    each("smoothstep", "FFFF ffFF", |[low, high, x]| {
        let t = ((x - low) / (high - low)).clamp(0.0, 1.0);
        t * t * (3.0 - 2.0 * t)
    }),
    whole("length", "Ff", |given, _| vec![length(given[0])]),
    whole("distance", "FFf", |given, _| vec![length(&sum(1.0, given[0], -1.0, given[1]))]),
    whole("dot", "FFf", |given, _| vec![dot(given[0], given[1])]),
    whole("cross", "333", |given, _| {
        [(1, 2), (2, 0), (0, 1)].map(|(i, j)| given[0][i] * given[1][j] - given[0][j] * given[1][i]).into()
    }),
    whole("normalize", "FF", |given, _| scaled(length(given[0]).recip(), given[0])),
    whole("faceforward", "FFFF", |given, _| {
        scaled(if dot(given[2], given[1]) < 0.0 { 1.0 } else { -1.0 }, given[0])
    }),
    whole("reflect", "FFF", |given, _| sum(1.0, given[0], -2.0 * dot(given[1], given[0]), given[1])),
    whole("refract", "FFfF", |given, _| {
        let (ratio, cosine) = (given[2][0], dot(given[1], given[0]));
        let k = 1.0 - ratio * ratio * (1.0 - cosine * cosine);
        if k < 0.0 {
            vec![0.0; given[0].len()]
        } else {
            sum(ratio, given[0], -ratio * cosine - k.sqrt(), given[1])
        }
    }),
    BuiltInFunction { stage: Some(Stage::Vertex), ..function(FTRANSFORM, "4", Rule::NotConstant) },
    each("matrixCompMult", "MMM", |[x, y, _]| x * y),
    of_120(whole("outerProduct", "VWO", |given, _| {
        given[1].iter().flat_map(|&factor| scaled(factor, given[0])).collect()
    })),
    of_120(whole("transpose", "MT", |given, result| {
        let (columns, rows) = (usize::from(result.columns), usize::from(result.rows));
        (0..columns * rows).map(|at| given[0][at % rows * columns + at / rows]).collect()
    })),
    each("lessThan", ORDERS, |[x, y, _]| f64::from(x < y)),
    each("lessThanEqual", ORDERS, |[x, y, _]| f64::from(x <= y)),
    each("greaterThan", ORDERS, |[x, y, _]| f64::from(x > y)),
    each("greaterThanEqual", ORDERS, |[x, y, _]| f64::from(x >= y)),
    each("equal", EQUATES, |[x, y, _]| f64::from(x == y)),
    each("notEqual", EQUATES, |[x, y, _]| f64::from(x != y)),
    whole("any", "Cb", |given, _| vec![f64::from(given[0].contains(&1.0))]),
    whole("all", "Cb", |given, _| vec![f64::from(!given[0].contains(&0.0))]),
    each("not", "CC", |[x, ..]| 1.0 - x),
    derivative("dFdx"),
    derivative("dFdy"),
    derivative("fwidth"),
    function("noise1", "Ff", Rule::NotConstant),
    function("noise2", "F2", Rule::NotConstant),
    function("noise3", "F3", Rule::NotConstant),
    function("noise4", "F4", Rule::NotConstant),
];

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn length(vector: &[f64]) -> f64 {
    dot(vector, vector).sqrt()
}

fn scaled(factor: f64, vector: &[f64]) -> Vec<f64> {
    vector.iter().map(|component| factor * component).collect()
}

fn sum(of_a: f64, a: &[f64], of_b: f64, b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| of_a * a + of_b * b).collect()
}

impl BuiltInFunction {
    pub fn find(name: &str) -> Option<&'static Self> {
        FUNCTIONS.iter().find(|function| function.name == name)
    }

    /// The overloads whose sizes are those of the arguments, each as its parameters and then its result.
    pub fn candidates(&self, arguments: &[Type]) -> Vec<Vec<Type>> {
        let instance = |letters: &str| {
            let shape_of = |family: &str| {
                arguments.get(letters.find(|letter| family.contains(letter))?).and_then(|given| given.basic())
            };
            let main = shape_of("FIBVJCM");
            let vector = |shape: Option<Basic>| shape.filter(|shape| !shape.is_scalar());
            let matrix = main.filter(|shape| shape.is_matrix());
            let of_letter = |letter: char| {
                let scalar = match letter {
                    'i' | 'I' | 'J' => Scalar::Int,
                    'b' | 'B' | 'C' => Scalar::Bool,
                    _ => Scalar::Float,
                };
                Some(match letter {
                    'f' | 'i' | 'b' => Type::vector(scalar, 1),
                    'F' | 'I' | 'B' => Type::vector(scalar, main?.rows),
                    'V' | 'J' | 'C' => Type::vector(scalar, vector(main)?.rows),
                    'W' => Type::floats(vector(shape_of("W"))?.rows),
                    'O' => Type::matrix(shape_of("W")?.rows, main?.rows),
                    'M' => Type::matrix(matrix?.columns, matrix?.rows),
                    'T' => Type::matrix(matrix?.rows, matrix?.columns),
                    digit => Type::floats(digit.to_digit(10)? as u8),
                })
            };
            letters.chars().map(of_letter).collect()
        };
        self.overloads.split(' ').filter_map(instance).collect()
    }
}

/// The value of a call whose arguments suit one of the overloads.
pub fn evaluate(name: &str, result: Basic, arguments: &[&[f64]]) -> Option<Vec<f64>> {
    match BuiltInFunction::find(name)?.rule {
        Rule::Each(rule) => {
            // A missing argument is 1, which makes one rule serve both forms of `atan`.
            let component =
                |nth: usize, at: usize| arguments.get(nth).map_or(1.0, |given| given[at % given.len()]);
            Some((0..result.components()).map(|at| rule([0, 1, 2].map(|nth| component(nth, at)))).collect())
        }
        Rule::Whole(rule) => Some(rule(arguments, result)),
        Rule::NotConstant => None,
    }
}
