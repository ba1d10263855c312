//! Textures whose levels are all made at once, and keep their shapes (ARB_texture_storage).

use glam::UVec3;

use super::texture_images::claim_texture;
use crate::Context;
use crate::model::pixel::InternalFormat;
use crate::model::state::{ImageShape, ImageTarget};
use crate::{Error, Result};

impl Context {
    /// `glTexStorage`. `base` is the first face of level 0.
    pub(crate) fn fix_texture(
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
        let room = self.check_room(base, &shape);
        if base.is_proxy {
            let proxy = &mut self.state.textures.proxies[base.target as usize];
            proxy.forget_images();
            (0..).zip(shapes).for_each(|(level, shape)| proxy.set_image(0, level, room.ok().map(|()| shape)));
            return Ok(());
        }
        Error::operation("the default texture cannot be given fixed storage")
            .unless(self.state.textures.bound_names.get(self.state.matrices.active_unit, base.target) != 0)?;
        self.require_changeable(base.target)?;
        room?;
        claim_texture(base.target, &shape)?;
        self.state.textures.edit(self.bound_texture(base.target)).forget_images();
        for (level, shape) in (0..).zip(shapes) {
            (0..base.target.faces())
                .try_for_each(|face| self.replace_image(ImageTarget { face, level, ..base }, shape, None))?;
        }
        self.state.textures.edit(self.bound_texture(base.target)).fixed_levels = Some(levels);
        Ok(())
    }

    pub(in crate::context) fn require_changeable(&self, target: crate::TextureTarget) -> Result {
        Error::operation("the texture's storage is fixed")
            .unless(self.bound_texture(target).lock().fixed_levels.is_none())
    }
}
