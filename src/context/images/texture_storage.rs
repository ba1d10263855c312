//! Textures whose levels are all made at once, and keep their shapes (ARB_texture_storage).

use glam::UVec3;

use super::texture_changes::claim_texture;
use crate::Context;
use crate::model::pixel::{InternalFormat, SizedFormat};
use crate::model::state::{ImageShape, ImageTarget, TextureTarget};
use crate::{Error, Result};

impl Context {
    /// Gives the bound texture `levels` mipmap levels at once, with undefined texels: `glTexStorage`. `size` is
    /// that of level 0. The sizes and the format cannot change afterwards.
    ///
    /// # Errors
    /// When the default texture is bound, the texture has such storage already, there is no such format, or
    /// the size and the levels do not suit each other, the target or the driver.
    /// A list cannot hold the call, so it is also refused within [`Context::record_list`].
    #[doc(alias = "glTexStorage1D", alias = "glTexStorage2D", alias = "glTexStorage3D")]
    pub fn texture_storage(
        &mut self,
        target: TextureTarget,
        levels: u32,
        format: impl Into<SizedFormat>,
        size: impl Into<UVec3>,
    ) -> Result {
        self.require_executing()?;
        let base = ImageTarget { target, face: 0, level: 0, is_proxy: false };
        self.define_texture_storage(base, levels, format.into().for_texture()?, size.into())
    }

    /// Whether the bound texture has been given [storage](Context::texture_storage): `GL_TEXTURE_IMMUTABLE_FORMAT`.
    #[doc(alias = "glGetTexParameter")]
    pub fn has_texture_storage(&self, target: TextureTarget) -> bool {
        self.bound_texture_object(target).lock().immutable_levels.is_some()
    }

    /// `base` is the first face of level 0, of a texture or of a proxy.
    pub(crate) fn define_texture_storage(
        &mut self,
        base: ImageTarget,
        levels: u32,
        format: InternalFormat,
        size: UVec3,
    ) -> Result {
        Error::value("a texture needs at least one level and one texel")
            .unless(levels.min(size.min_element()) > 0)?;
        let shape = base.shape_within(size, format, 0)?;
        let shapes: Vec<ImageShape> =
            std::iter::successors(Some(shape), ImageShape::halved).take(levels as usize).collect();
        Error::operation("the texture cannot have that many levels")
            .unless(shapes.len() == levels as usize && self.require_level(base.target, levels - 1).is_ok())?;
        let room = self.check_size(base, &shape);
        if base.is_proxy {
            let proxy = &mut self.state.textures.proxies[base.target as usize];
            proxy.forget_images();
            (0..).zip(shapes).for_each(|(level, shape)| proxy.set_image(0, level, room.ok().map(|()| shape)));
            return Ok(());
        }
        Error::operation("the default texture cannot be given fixed storage")
            .unless(self.bound_texture(base.target).is_some())?;
        self.require_mutable_storage(base.target)?;
        room?;
        claim_texture(base.target, None, &shape)?;
        self.state.textures.edit(self.bound_texture_object(base.target)).forget_images();
        for (level, shape) in (0..).zip(shapes) {
            (0..base.target.faces())
                .try_for_each(|face| self.replace_image(ImageTarget { face, level, ..base }, shape, None))?;
        }
        self.state.textures.edit(self.bound_texture_object(base.target)).immutable_levels = Some(levels);
        Ok(())
    }

    pub(super) fn require_mutable_storage(&self, target: TextureTarget) -> Result {
        Error::operation("the texture's storage is fixed").unless(!self.has_texture_storage(target))
    }
}
