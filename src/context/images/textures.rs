//! Texture objects and units.

use super::ImageObject;
use crate::Context;
use crate::base::shared::Shared;
use crate::model::command::{Setting, TextureSetting};
use crate::model::state::{Environment, TexGen, TextureObject, TextureParameters, checked_unit};
use crate::{Coordinate, EnvironmentProperty, Result, TexGenProperty, TextureProperty, TextureTarget};

/// Images, and how they are sampled. It belongs to the context that made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Texture(pub(crate) u32);

impl Context {
    pub(crate) fn set_for_textures(&mut self, setting: TextureSetting) -> Result {
        self.try_set(Setting::Texture(setting))
    }

    /// Makes a texture without images: `glGenTextures`. Its first binding decides its target.
    ///
    /// ```
    /// # #[cfg(feature = "window")] {
    /// use glassic::*;
    /// # let mut window = Window::headless([8, 8])?;
    /// # let gl = window.gl();
    /// let (texture, target) = (gl.create_texture()?, TextureTarget::Texture2D);
    /// gl.bind_texture(target, Some(texture))?;
    /// gl.texture_image(target, 0, BaseFormat::Rgb, &Image::new(PixelFormat::Rgb, [1, 1], &[255, 128, 0])?)?;
    /// gl.enable(target);
    /// gl.rect([-1.0, -1.0], [1.0, 1.0]);
    /// assert_eq!(gl.read_pixels([4, 4], [1, 1])?, [[255, 128, 0, 255]]);
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// When all four billion names are in use.
    #[doc(alias = "glGenTextures")]
    pub fn create_texture(&mut self) -> Result<Texture> {
        self.reserve_image_handle(ImageObject::Texture).map(Texture)
    }

    /// Whether a texture exists: `glIsTexture`.
    #[doc(alias = "glIsTexture")]
    pub fn is_texture(&self, texture: Texture) -> bool {
        self.is_image_name(ImageObject::Texture, texture.0)
    }

    /// In C, a name only counts as a texture once it has been bound.
    pub(crate) fn has_texture_object(&self, name: u32) -> bool {
        self.state.textures.pool.textures.lock().get(name).is_some()
    }

    /// Frees a texture, and unbinds it: `glDeleteTextures`.
    #[doc(alias = "glDeleteTextures")]
    pub fn delete_texture(&mut self, texture: Texture) {
        let id = self.state.textures.remove(texture.0).map(|texture| texture.lock().driver_object.id);
        id.into_iter().for_each(|id| self.detach_from_bound(id));
    }

    /// Frees the textures that another context has deleted, after the queued draws that may use them.
    #[cold]
    pub(in crate::context) fn free_retired_textures(&mut self) {
        self.submit();
        self.state.textures.retired.clear();
        self.delete_orphans();
    }

    /// Chooses the unit for the other texture calls, and for enabling a [`TextureTarget`]:
    /// `glActiveTexture`. They are numbered from 0 to 7.
    ///
    /// # Errors
    /// When there is no such unit.
    #[doc(alias = "glActiveTexture")]
    pub fn active_texture(&mut self, unit: usize) -> Result {
        self.set_for_textures(TextureSetting::ActiveUnit(checked_unit(unit)?))
    }

    /// As [`Context::active_texture`], for units 0 to 15. Only shaders can sample those from 8 on.
    ///
    /// # Errors
    /// When there is no such unit.
    #[doc(alias = "glActiveTexture")]
    #[inline]
    pub fn active_image_unit(&mut self, unit: usize) -> Result {
        self.set_for_textures(TextureSetting::ActiveUnit(unit))
    }

    /// The number of the active unit: `GL_ACTIVE_TEXTURE`.
    pub fn active_unit(&self) -> usize {
        self.state.matrices.active_unit
    }

    /// Chooses the texture that `target` stands for, or the default one: `glBindTexture`. A texture that this context
    /// does not have is made anew, without images.
    ///
    /// # Errors
    /// When the texture was first bound to another target.
    #[doc(alias = "glBindTexture")]
    pub fn bind_texture(&mut self, target: TextureTarget, texture: Option<Texture>) -> Result {
        self.set_for_textures(TextureSetting::Bind(target, texture.map_or(0, |texture| texture.0)))
    }

    /// The texture that `target` stands for in the active unit, unless that is the default one.
    pub fn bound_texture(&self, target: TextureTarget) -> Option<Texture> {
        let name = self.state.textures.bound_names.get(self.active_unit(), target);
        (name != 0).then_some(Texture(name))
    }

    pub(super) fn bound_texture_object(&self, target: TextureTarget) -> &Shared<TextureObject> {
        self.state.textures.bound(self.active_unit(), target)
    }

    /// Sets a property of the bound texture: `glTexParameter`.
    ///
    /// # Errors
    /// When the value does not suit the property or the target.
    #[doc(alias = "glTexParameter", alias = "glTexParameterI", alias = "glPrioritizeTextures")]
    pub fn texture_parameter(&mut self, target: TextureTarget, property: TextureProperty) -> Result {
        self.set_for_textures(TextureSetting::Parameter(target, property))
    }

    /// All properties of the bound texture: `glGetTexParameter`.
    #[doc(alias = "glGetTexParameter", alias = "glGetTexParameterI")]
    pub fn texture_parameters(&self, target: TextureTarget) -> TextureParameters {
        self.bound_texture_object(target).lock().parameters
    }

    /// Sets how the active unit's texels meet the colour so far: `glTexEnv`.
    ///
    /// # Errors
    /// When the value does not suit the property.
    #[doc(alias = "glTexEnv")]
    pub fn texture_environment(&mut self, property: EnvironmentProperty) -> Result {
        self.set_for_textures(TextureSetting::Environment(property))
    }

    /// The active unit's texture environment: `glGetTexEnv`.
    #[doc(alias = "glGetTexEnv")]
    pub fn texture_environment_state(&self) -> Environment {
        self.state.active_unit().environment
    }

    /// The value of [`EnvironmentProperty::CoordReplace`] in the active unit.
    ///
    /// # Errors
    /// When the active unit is one that only shaders can use.
    #[doc(alias = "glGetTexEnv")]
    pub fn is_coord_replaced(&self) -> Result<bool> {
        Ok(self.state.pipeline.point.replaced_coordinates >> self.state.matrices.coordinate_unit()? & 1 == 1)
    }

    /// Sets how [`Capability::TextureGenS`](crate::Capability) and its like compute a coordinate: `glTexGen`.
    ///
    /// # Errors
    /// When the mode has no such coordinate.
    #[doc(alias = "glTexGen")]
    pub fn tex_gen(&mut self, coordinate: Coordinate, property: TexGenProperty) -> Result {
        self.set_for_textures(TextureSetting::Generation(coordinate, property))
    }

    /// How the active unit generates a coordinate: `glGetTexGen`.
    ///
    /// # Errors
    /// When the active unit is one that only shaders can use.
    #[doc(alias = "glGetTexGen")]
    pub fn tex_gen_state(&self, coordinate: Coordinate) -> Result<TexGen> {
        Ok(self.state.textures.units[self.state.matrices.coordinate_unit()?].generators[coordinate as usize])
    }
}
