//! Texture objects and units.

use crate::Context;
use crate::model::command::{ImageAction, ImageCommand, ImageSource, Setting, TextureSetting};
use crate::model::pixel::InternalFormat;
use crate::model::state::{ImageTarget, checked_unit};
use crate::{
    BaseFormat, Coordinate, EnvironmentProperty, Error, Image, Result, TexGenProperty, TextureProperty,
    TextureTarget,
};

/// Images, and how they are sampled. It belongs to the context that made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Texture(u32);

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
    pub fn create_texture(&mut self) -> Result<Texture> {
        let name = self.state.textures.pool.textures.lock().names.reserve(1);
        name.map(Texture).ok_or(Error::memory("no texture name is free"))
    }

    /// Frees a texture, and unbinds it: `glDeleteTextures`.
    pub fn delete_texture(&mut self, texture: Texture) {
        self.delete_named_texture(texture.0);
    }

    pub(crate) fn delete_named_texture(&mut self, name: u32) {
        let id = self.state.textures.remove(name).map(|texture| texture.lock().lease.id);
        id.into_iter().for_each(|id| self.detach_from_bound(id));
    }

    #[cold]
    pub(in crate::context) fn let_go_of_retired_textures(&mut self) {
        self.submit();
        self.state.textures.retired.clear();
        self.delete_orphans();
    }

    /// Chooses the unit for the other texture calls, and for enabling a [`TextureTarget`]:
    /// `glActiveTexture`. They are numbered from 0 to 7.
    ///
    /// # Errors
    /// When there is no such unit.
    pub fn active_texture(&mut self, unit: usize) -> Result {
        self.set_for_textures(TextureSetting::ActiveUnit(checked_unit(unit)?))
    }

    /// Chooses the texture that `target` stands for, or the default one: `glBindTexture`.
    ///
    /// # Errors
    /// When the texture was first bound to another target.
    pub fn bind_texture(&mut self, target: TextureTarget, texture: Option<Texture>) -> Result {
        self.set_for_textures(TextureSetting::Bind(target, texture.map_or(0, |texture| texture.0)))
    }

    /// Gives the bound texture its image of mipmap `level`, keeping the components of `format`:
    /// `glTexImage1D`, `2D` and `3D`.
    ///
    /// Unless [`TextureProperty::MinFilter`] is changed, a texture shows only once it has every
    /// level, which [`TextureProperty::GenerateMipmap`] provides.
    ///
    /// # Errors
    /// When the size or the level does not suit the target or the driver, or only one of the image
    /// and `format` holds depths.
    pub fn texture_image(
        &mut self,
        target: TextureTarget,
        level: u32,
        format: BaseFormat,
        image: &Image,
    ) -> Result {
        (0..target.faces()).try_for_each(|face| {
            let action = ImageAction::DefineTexture {
                image: ImageTarget { target, face, level, is_proxy: false },
                format: InternalFormat::of_base(format)?,
                border: 0,
            };
            self.run_image(&ImageCommand {
                source: ImageSource::Memory(image.part(face, target.faces())?.pixels()),
                action,
            })
        })
    }

    /// Sets a property of the bound texture: `glTexParameter`.
    ///
    /// # Errors
    /// When the value does not suit the property or the target.
    pub fn texture_parameter(&mut self, target: TextureTarget, property: TextureProperty) -> Result {
        self.set_for_textures(TextureSetting::Parameter(target, property))
    }

    /// Sets how the active unit's texels meet the colour so far: `glTexEnv`.
    ///
    /// # Errors
    /// When the value does not suit the property.
    pub fn texture_environment(&mut self, property: EnvironmentProperty) -> Result {
        self.set_for_textures(TextureSetting::Environment(property))
    }

    /// Sets how [`Capability::TextureGenS`](crate::Capability) and its like compute a coordinate: `glTexGen`.
    ///
    /// # Errors
    /// When the mode has no such coordinate.
    pub fn tex_gen(&mut self, coordinate: Coordinate, property: TexGenProperty) -> Result {
        self.set_for_textures(TextureSetting::Generation(coordinate, property))
    }
}
