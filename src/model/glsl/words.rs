//! The keywords and reserved words of each version (GLSL 1.20, section 3.6).

use super::preprocessor::Dialect;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    /// A built-in type, by its shortest name.
    Type(&'static str),
    Keyword,
    Reserved,
    Identifier,
}

#[rustfmt::skip]
const TYPES: &[&str] = &[
    "void", "float", "int", "bool", "vec2", "vec3", "vec4", "ivec2", "ivec3", "ivec4", "bvec2", "bvec3",
    "bvec4", "mat2", "mat3", "mat4", "sampler1D", "sampler2D", "sampler3D", "samplerCube", "sampler1DShadow",
    "sampler2DShadow",
];
const TYPES_OF_120: &[&str] = &["mat2x3", "mat2x4", "mat3x2", "mat3x4", "mat4x2", "mat4x3"];
const SQUARE_MATRICES_OF_120: &[(&str, &str)] = &[("mat2x2", "mat2"), ("mat3x3", "mat3"), ("mat4x4", "mat4")];
const RECTANGLE_TYPES: &[&str] = &["sampler2DRect", "sampler2DRectShadow"];

#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "attribute", "const", "uniform", "varying", "break", "continue", "do", "for", "while", "if", "else", "in",
    "out", "inout", "true", "false", "discard", "return", "struct",
];
const KEYWORDS_OF_120: &[&str] = &["centroid", "invariant"];

#[rustfmt::skip]
const RESERVED: &[&str] = &[
    "asm", "class", "union", "enum", "typedef", "template", "this", "packed", "goto", "switch", "default",
    "inline", "noinline", "volatile", "public", "static", "extern", "external", "interface", "long", "short",
    "double", "half", "fixed", "unsigned", "input", "output", "hvec2", "hvec3", "hvec4", "dvec2", "dvec3",
    "dvec4", "fvec2", "fvec3", "fvec4", "sampler2DRect", "sampler3DRect", "sampler2DRectShadow", "sizeof",
    "cast", "namespace", "using",
];
const RESERVED_IN_120: &[&str] = &["lowp", "mediump", "highp", "precision"];

/// Words of later versions, which a shader without `#version` may have meant as such.
#[rustfmt::skip]
const LATER_WORDS: &[&str] = &[
    "layout", "flat", "smooth", "noperspective", "uint", "uvec2", "uvec3", "uvec4", "lowp", "mediump",
    "highp", "precision", "texture", "textureLod", "textureProj", "textureSize", "texelFetch", "round",
    "trunc", "inverse", "determinant", "gl_VertexID", "gl_InstanceID", "gl_ClipDistance",
];

pub fn classify(word: &str, dialect: Dialect) -> Word {
    let find = |list: &[&'static str], applies: bool| {
        list.iter().find(|&&listed| applies && listed == word).copied()
    };
    let is_120 = dialect.is_120();
    let square =
        || SQUARE_MATRICES_OF_120.iter().find(|(long, _)| is_120 && *long == word).map(|pair| pair.1);
    let type_name = find(TYPES, true)
        .or_else(|| find(TYPES_OF_120, is_120))
        .or_else(|| find(RECTANGLE_TYPES, dialect.has_rectangles))
        .or_else(square);
    if let Some(name) = type_name {
        Word::Type(name)
    } else if find(KEYWORDS, true).or(find(KEYWORDS_OF_120, is_120)).is_some() {
        Word::Keyword
    } else if find(RESERVED, true).or(find(RESERVED_IN_120, is_120)).is_some() {
        Word::Reserved
    } else {
        Word::Identifier
    }
}

/// What to add to the message that `word` is unknown.
pub fn version_hint(word: &str) -> &'static str {
    if TYPES_OF_120.contains(&word)
        || KEYWORDS_OF_120.contains(&word)
        || SQUARE_MATRICES_OF_120.iter().any(|(long, _)| *long == word)
    {
        "; it needs `#version 120'"
    } else if LATER_WORDS.contains(&word) {
        "; it belongs to a GLSL later than 1.20"
    } else {
        ""
    }
}
