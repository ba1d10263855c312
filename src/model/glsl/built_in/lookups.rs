//! The texture lookups (GLSL 1.20, section 8.7, and the two extensions), as functions of 3.30.
//!
//! Each becomes a function with the old signature, so that the driver checks the arguments as it used to.
//! What core samplers lack is done in that function, by a macro that holds the sampler's mode.

use std::collections::{BTreeMap, BTreeSet};

use super::super::names;
use super::super::translation::{Shader, Stage};

/// What a lookup has to do itself for the texture that is bound. An undefined macro stands for the default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct SamplerMode(u8);

impl SamplerMode {
    const CLAMPED_AXES: u8 = 7;

    /// `clamped` are the axes that wrap by `GL_CLAMP`. `depth_mode` counts luminance, intensity, alpha and red.
    pub fn new(clamped: [bool; 3], depth_mode: u8) -> Self {
        Self(clamped.into_iter().rev().fold(depth_mode, |bits, is_clamped| bits << 1 | u8::from(is_clamped)))
    }

    /// A lookup that serves several samplers clamps only what all clamp, and has the first one's depth mode.
    pub fn shared_with(self, later: Self) -> Self {
        Self(self.0 & (later.0 | !Self::CLAMPED_AXES))
    }

    pub fn macro_value(self) -> u8 {
        self.0
    }
}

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
    /// For the calls before the user declares any function of that name, the uniform that holds the sampler.
    /// `None` stands for a parameter.
    pub called_with: BTreeSet<Option<&'a str>>,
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

    /// `uniform` is as in [`LookupUse::called_with`].
    fn body(self, signature: &[&str], stage: Stage, uniform: Option<&str>) -> String {
        let mode = names::sampler_mode_macro(uniform.unwrap_or(self.target.sampler));
        let rest: String = PARAMETERS[2..signature.len()].iter().flat_map(|name| [", ", name]).collect();
        let plain = self.call(signature, self.level, &rest);
        // The level of detail has to come from the coordinates before they are clamped.
        let clamped =
            match self.level == Level::Implicit && stage == Stage::Fragment && !self.target.is_rectangle() {
                true if rest.is_empty() => self.call(signature, Level::Gradients, ", dFdx(c), dFdy(c)"),
                true => self.call(signature, Level::Gradients, ", dFdx(c) * exp2(a), dFdy(c) * exp2(a)"),
                false => plain.clone(),
            };
        let (kind, result) = match self.target.is_shadow() {
            true => ("float", format!("{DEPTH_MODES}[{mode} / 8]")),
            false => ("vec4", "r".to_owned()),
        };
        let clamping = self.clamping(signature[1], &mode);
        format!(
            "\n#ifndef {mode}\n#define {mode} 0\n#endif\n\
             #if {mode} % 8 == 0\n{{ {kind} r = {plain}; return {result}; }}\n\
             #else\n{{ {clamping} {kind} r = {clamped}; return {result}; }}\n#endif\n"
        )
    }

    /// Statements that keep the coordinates in `c`, and bring those in `p` just inside the image, as `GL_CLAMP` does.
    fn clamping(self, coordinate: &str, mode: &str) -> String {
        let kind = self.target.gradient;
        let axes = match kind {
            _ if coordinate == "float" => "p",
            "float" => "p.x",
            "vec2" => "p.xy",
            _ => "p.xyz",
        };
        let divisor = match coordinate {
            _ if !self.is_projective => "1.0",
            "vec2" => "p.y",
            "vec3" => "p.z",
            _ => "p.w",
        };
        let end = if self.target.is_rectangle() { "vec2(textureSize(s))" } else { "1.0" };
        format!(
            "{kind} c = {axes} / {divisor}, ends = {kind}(0.999999 * {end}); \
             {kind} is_clamped = {kind}(ivec3({mode}, {mode} >> 1, {mode} >> 2) & 1); \
             {axes} = mix(c, clamp(c, {kind}(0.0), ends), is_clamped) * {divisor};"
        )
    }

    /// The core lookup, with the `rest` of its arguments.
    fn call(self, signature: &[&str], level: Level, rest: &str) -> String {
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
        let level = match level {
            Level::Implicit => "",
            Level::Explicit => "Lod",
            Level::Gradients => "Grad",
        };
        format!("texture{projection}{level}(s, {coordinate}{rest})")
    }
}

/// The colour that a comparison's result `r` gives in each depth texture mode.
const DEPTH_MODES: &str =
    "vec4[](vec4(r, r, r, 1.0), vec4(r), vec4(0.0, 0.0, 0.0, r), vec4(r, 0.0, 0.0, 1.0))";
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
    for (name, usage) in uses {
        let Some(lookup) = Lookup::find(name) else { continue };
        for signature in lookup.signatures(shader.stage) {
            for &uniform in &usage.called_with {
                text += &header(&names::lookup_name(shader.lookup_prefix, name, uniform), &signature);
                text += &lookup.body(&signature, shader.stage, uniform);
            }
            if !usage.overloads.is_empty() && !usage.overloads.contains(&signature) {
                text += &header(&names::function_name(name), &signature);
                text += &if usage.defines_overload {
                    lookup.body(&signature, shader.stage, None)
                } else {
                    ";\n".to_owned()
                };
            }
        }
    }
    text
}
