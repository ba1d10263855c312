//! Sampler objects, which override how the textures of a unit are sampled (ARB_sampler_objects).

use super::ImageObject;
use crate::model::command::TextureSetting;
use crate::model::state::TextureParameters;
use crate::{Context, Result, TextureProperty};

/// Filters and wrapping that take the place of a texture's own. It belongs to the context that made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sampler(pub(crate) u32);

impl Context {
    /// Makes a sampler with the initial properties of a texture: `glGenSamplers`.
    ///
    /// # Errors
    /// When all four billion names are in use.
    #[doc(alias = "glGenSamplers")]
    pub fn create_sampler(&mut self) -> Result<Sampler> {
        self.reserve_image_handle(ImageObject::Sampler).map(Sampler)
    }

    /// Whether a sampler exists: `glIsSampler`.
    #[doc(alias = "glIsSampler")]
    pub fn is_sampler(&self, sampler: Sampler) -> bool {
        self.is_image_name(ImageObject::Sampler, sampler.0)
    }

    /// Frees a sampler, and unbinds it: `glDeleteSamplers`.
    #[doc(alias = "glDeleteSamplers")]
    pub fn delete_sampler(&mut self, sampler: Sampler) {
        self.state.textures.remove_sampler(sampler.0);
    }

    /// Makes unit 0 to 15 use a sampler, or the properties of its textures again: `glBindSampler`.
    ///
    /// # Errors
    /// When there is no such unit or sampler.
    #[doc(alias = "glBindSampler")]
    pub fn bind_sampler(&mut self, unit: usize, sampler: Option<Sampler>) -> Result {
        self.set_for_textures(TextureSetting::BindSampler(unit, sampler.map_or(0, |sampler| sampler.0)))
    }

    /// The sampler of the active unit: `GL_SAMPLER_BINDING`.
    pub fn bound_sampler(&self) -> Option<Sampler> {
        self.state.textures.bound_sampler(self.active_unit()).map(|sampler| Sampler(sampler.name))
    }

    /// Sets a sampler's filters, wrapping, border colour, level of detail, comparison or anisotropy:
    /// `glSamplerParameter`.
    ///
    /// # Errors
    /// When there is no such sampler, only a texture has the property, or the value does not suit it.
    #[doc(alias = "glSamplerParameter", alias = "glSamplerParameterI")]
    pub fn sampler_parameter(&mut self, sampler: Sampler, property: TextureProperty) -> Result {
        self.set_for_textures(TextureSetting::SamplerParameter(sampler.0, property))
    }

    /// All properties of a sampler: `glGetSamplerParameter`. Those that only a texture has keep their
    /// initial values.
    ///
    /// # Errors
    /// When there is no such sampler.
    #[doc(alias = "glGetSamplerParameter", alias = "glGetSamplerParameterI")]
    pub fn sampler_parameters(&self, sampler: Sampler) -> Result<TextureParameters> {
        Ok(*self.state.textures.sampler(sampler.0)?.object.lock())
    }
}
