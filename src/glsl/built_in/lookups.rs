//! The texture lookups (GLSL 1.20, section 8.7, and the two extensions), as functions of 3.30.
//!
//! Each becomes a function with the old signature, so that the driver checks the arguments as it used to.

use std::collections::BTreeMap;

use super::super::names;
use super::super::translation::{Shader, Stage};

struct Target {
    name: &'static str,
    sampler: &'static str,
    coordinate: &'static str,
    /// The types of coordinate that the `Proj` forms take.
    projective: &'static [&'static str],
    gradient: &'static str,
}

const TARGETS: &[Target] = &[
    Target::new("texture1D", "sampler1D", "float", &["vec2", "vec4"], "float"),
    Target::new("texture2D", "sampler2D", "vec2", &["vec3", "vec4"], "vec2"),
    Target::new("texture3D", "sampler3D", "vec3", &["vec4"], "vec3"),
    Target::new("textureCube", "samplerCube", "vec3", &[], "vec3"),
    Target::new("texture2DRect", "sampler2DRect", "vec2", &["vec3", "vec4"], "vec2"),
    Target::new("shadow1D", "sampler1DShadow", "vec3", &["vec4"], "float"),
    Target::new("shadow2D", "sampler2DShadow", "vec3", &["vec4"], "vec2"),
    Target::new("shadow2DRect", "sampler2DRectShadow", "vec3", &["vec4"], "vec2"),
];

impl Target {
    const fn new(
        name: &'static str,
        sampler: &'static str,
        coordinate: &'static str,
        projective: &'static [&'static str],
        gradient: &'static str,
    ) -> Self {
        Self { name, sampler, coordinate, projective, gradient }
    }

    fn is_rectangle(&self) -> bool {
        self.name.ends_with("Rect")
    }

    fn is_shadow(&self) -> bool {
        self.name.starts_with("shadow")
    }
}

/// How the mipmap level is chosen.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Level {
    Implicit,
    Explicit,
    Gradients,
}

/// All the overloads of one name.
#[derive(Clone, Copy)]
pub struct Lookup {
    target: &'static Target,
    is_projective: bool,
    level: Level,
}

/// What a shader does with a lookup's name.
#[derive(Default)]
pub struct LookupUse<'a> {
    /// Whether it is called before the user declares any function of that name.
    pub is_called: bool,
    /// The types of the parameters of each function of that name that the user declares.
    pub overloads: Vec<Vec<&'a str>>,
    pub defines_overload: bool,
}

impl Lookup {
    pub fn find(name: &str) -> Option<Self> {
        TARGETS.iter().find_map(|target| {
            let suffix = name.strip_prefix(target.name)?;
            let after_proj = suffix.strip_prefix("Proj").filter(|_| !target.projective.is_empty());
            let level = match after_proj.unwrap_or(suffix) {
                "" => Level::Implicit,
                "Lod" if !target.is_rectangle() => Level::Explicit,
                "GradARB" => Level::Gradients,
                _ => return None,
            };
            Some(Self { target, is_projective: after_proj.is_some(), level })
        })
    }

    /// The extension that this shader would have to enable to call it.
    pub fn missing_extension(self, shader: Shader) -> Option<&'static str> {
        let needs_texture_lod = match self.level {
            Level::Implicit => false,
            Level::Explicit => shader.stage == Stage::Fragment,
            Level::Gradients => true,
        };
        if needs_texture_lod && !shader.dialect.has_texture_lod {
            Some("GL_ARB_shader_texture_lod")
        } else if self.target.is_rectangle() && !shader.dialect.has_rectangles {
            Some("GL_ARB_texture_rectangle")
        } else {
            None
        }
    }

    /// The types of the parameters of each overload.
    fn signatures(self, stage: Stage) -> Vec<Vec<&'static str>> {
        let target = self.target;
        let coordinates = if self.is_projective { target.projective } else { &[target.coordinate][..] };
        let has_bias = stage == Stage::Fragment && !target.is_rectangle();
        let endings: &[&[&str]] = match self.level {
            Level::Implicit if has_bias => &[&[], &["float"]],
            Level::Implicit => &[&[]],
            Level::Explicit => &[&["float"]],
            Level::Gradients => &[&[target.gradient; 2]],
        };
        let with_endings =
            |&coordinate| endings.iter().map(move |ending| [&[target.sampler, coordinate], *ending].concat());
        coordinates.iter().flat_map(with_endings).collect()
    }

    fn body(self, signature: &[&str]) -> String {
        // An array texture has no projective lookup, so a 1D one divides by hand.
        let (projection, coordinate) = match (self.target.name, self.is_projective, signature[1]) {
            ("texture1D", false, _) => ("", "vec2(p, 0.0)"),
            ("texture1D", true, "vec2") => ("", "vec2(p.x / p.y, 0.0)"),
            ("texture1D", true, _) => ("", "vec2(p.x / p.w, 0.0)"),
            ("shadow1D", false, _) => ("", "vec3(p.x, 0.0, p.z)"),
            ("shadow1D", true, _) => ("", "vec3(p.x / p.w, 0.0, p.z / p.w)"),
            (_, false, _) => ("", "p"),
            (_, true, _) => ("Proj", "p"),
        };
        let level = match self.level {
            Level::Implicit => "",
            Level::Explicit => "Lod",
            Level::Gradients => "Grad",
        };
        let rest: String = PARAMETERS[2..signature.len()].iter().flat_map(|name| [", ", name]).collect();
        let depth_mode =
            if self.target.is_shadow() { " * glassic_DepthMode[0] + glassic_DepthMode[1]" } else { "" };
        format!(" {{ return texture{projection}{level}(s, {coordinate}{rest}){depth_mode}; }}\n")
    }
}

const PARAMETERS: [&str; 4] = ["s", "p", "a", "b"];

fn header(name: &str, signature: &[&str]) -> String {
    let declare = |(type_name, name): (&&str, &str)| format!("{} {name}", names::type_name(type_name));
    format!("vec4 {name}({})", signature.iter().zip(PARAMETERS).map(declare).collect::<Vec<_>>().join(", "))
}

/// Defines the lookups that a shader calls.
///
/// If the user overloads one, the remaining built-in forms join the user's function, and are defined in the
/// shader that defines that function.
pub fn definitions(shader: Shader, uses: &BTreeMap<&str, LookupUse>) -> String {
    let mut text = String::new();
    let mut has_shadows = false;
    for (name, usage) in uses {
        let Some(lookup) = Lookup::find(name) else { continue };
        has_shadows |= lookup.target.is_shadow();
        for signature in lookup.signatures(shader.stage) {
            if usage.is_called {
                text += &header(&format!("{}{name}", shader.lookup_prefix), &signature);
                text += &lookup.body(&signature);
            }
            if !usage.overloads.is_empty() && !usage.overloads.contains(&signature) {
                text += &header(&names::function_name(name), &signature);
                text += &if usage.defines_overload { lookup.body(&signature) } else { ";\n".to_owned() };
            }
        }
    }
    if has_shadows { format!("uniform vec4 glassic_DepthMode[2];\n{text}") } else { text }
}
