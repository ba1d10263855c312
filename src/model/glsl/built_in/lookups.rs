//! The texture lookups (GLSL 1.20, section 8.7, and the two extensions). The renderer supplies their code.

use super::super::translation::{Shader, Stage};
use super::super::types::{Element, Sampler, TARGETS, Type};
use crate::model::texture_target::TextureTarget;

/// How the mipmap level is chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Level {
    Implicit,
    Biased,
    Explicit,
    Gradients,
}

/// One overload of a lookup.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Lookup {
    pub sampler: Sampler,
    /// How many components its coordinates have.
    pub coordinates: u8,
    /// Whether the last of them divides the others.
    pub is_projective: bool,
    pub level: Level,
}

impl Lookup {
    /// All the overloads of a name.
    pub(in crate::model::glsl) fn overloads(name: &str, stage: Stage) -> Option<Vec<Self>> {
        let is_shadow = name.starts_with("shadow");
        let rest = name.strip_prefix(if is_shadow { "shadow" } else { "texture" })?;
        let (suffix, target) =
            TARGETS.iter().find_map(|&(spelling, target)| Some((rest.strip_prefix(spelling)?, target)))?;
        let (is_projective, is_rectangle) = (suffix.starts_with("Proj"), target == TextureTarget::Rectangle);
        let levels: &[Level] = match suffix.strip_prefix("Proj").unwrap_or(suffix) {
            "" if stage == Stage::Fragment && !is_rectangle => &[Level::Implicit, Level::Biased],
            "" => &[Level::Implicit],
            "Lod" if !is_rectangle => &[Level::Explicit],
            "GradARB" => &[Level::Gradients],
            _ => return None,
        };
        let sampler = Sampler { target, is_shadow };
        let sizes: &[u8] = match (is_shadow, is_projective, sampler.axes()) {
            (true, _, 3) => return None,
            (_, true, _) if target == TextureTarget::CubeMap => return None,
            (true, false, _) => &[3],
            (false, false, axes) => &[axes],
            (true, true, _) | (_, true, 3) => &[4],
            (false, true, axes) => &[axes + 1, 4],
        };
        let with_levels = |&coordinates| {
            levels.iter().map(move |&level| Self { sampler, coordinates, is_projective, level })
        };
        Some(sizes.iter().flat_map(with_levels).collect())
    }

    /// The extension that this shader would have to enable to call it.
    pub(in crate::model::glsl) fn missing_extension(self, shader: Shader) -> Option<&'static str> {
        let needs_texture_lod = match self.level {
            Level::Implicit | Level::Biased => false,
            Level::Explicit => shader.stage == Stage::Fragment,
            Level::Gradients => true,
        };
        if needs_texture_lod && !shader.dialect.has_texture_lod {
            Some("GL_ARB_shader_texture_lod")
        } else if self.sampler.target == TextureTarget::Rectangle && !shader.dialect.has_rectangles {
            Some("GL_ARB_texture_rectangle")
        } else {
            None
        }
    }

    /// The types of its parameters, of which the sampler is the first.
    pub(in crate::model::glsl) fn parameters(self) -> Vec<Type> {
        let rest: &[Type] = match self.level {
            Level::Implicit => &[],
            Level::Biased | Level::Explicit => &[Type::FLOAT],
            Level::Gradients => &[Type::floats(self.sampler.axes()); 2],
        };
        [&[Type::single(Element::Sampler(self.sampler)), Type::floats(self.coordinates)], rest].concat()
    }
}

impl Sampler {
    /// How many coordinates choose a texel.
    pub fn axes(self) -> u8 {
        match self.target {
            TextureTarget::Texture1D => 1,
            TextureTarget::Texture2D | TextureTarget::Rectangle => 2,
            TextureTarget::Texture3D | TextureTarget::CubeMap => 3,
        }
    }
}
