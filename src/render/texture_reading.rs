//! Reads the images of the driver's textures.
//!
//! ES has no call for that. There an image is attached to a framebuffer and read, or else sampled by a shader.

use glam::{IVec2, UVec2, UVec3};
use glow::HasContext;

use super::copier::Work;
use super::transfers::packing;
use super::{Readable, Renderer};
use crate::base::message;
use crate::model::pixel::ImageLayout;
use crate::model::state::{ImageShape, ImageTarget, ObjectId, Rect, TextureTarget};
use crate::queue::DriverCapabilities;

impl Renderer {
    /// `layout` has to be [one for the driver](ImageLayout::is_core), of the image's size.
    pub fn read_texture(
        &mut self,
        id: ObjectId,
        image: ImageTarget,
        shape: ImageShape,
        layout: &ImageLayout,
        memory: &mut [u8],
    ) -> Result<(), String> {
        if self.limits.has(DriverCapabilities::TEXTURE_READS | DriverCapabilities::ALL_FORMATS) {
            return self.get_texture_image(id, image, layout, memory);
        }
        if !self.textures.can_reach(id, image.level) {
            message::driver_lacks(
                "glGetTexImage of a cube map whose faces differ",
                "the memory stays as it is",
            );
            return Ok(());
        }
        for layer in 0..shape.size.z {
            let layout = layout.part(UVec3::Z * layer, shape.size.with_z(1));
            let (work, number) = match image.target {
                TextureTarget::Texture3D => (Work::BitsOf3D, (layer as f32 + 0.5) / shape.size.z as f32),
                TextureTarget::CubeMap => (Work::BitsOfCube, image.face as f32),
                _ => (Work::Bits, 0.0),
            };
            let (size, has_spare_alpha) = (shape.size.truncate(), shape.format.has_spare_alpha_in_es());
            let bind = |renderer: &mut Self| renderer.textures.open_plain(&renderer.gl, id, image);
            if self.limits.can_draw_into(shape.format) {
                // Sampling one texel makes Mesa gather the texture's levels, and so accept a later one. A browser
                // hides its refusal until the read.
                if image.level > 0 {
                    self.sample_floats((work, number), size, Rect::of_size(UVec2::ONE), bind, |_, _| {})?;
                    self.delete_object(ObjectId::RENDERERS);
                }
                if !self.attach_own(id, image, shape, layer)? {
                    return Err("the driver cannot reach the image".into());
                }
                let source = Readable::Object(ObjectId::RENDERERS, layout.format.is_color().then_some(0));
                self.try_read(source, IVec2::ZERO, &layout, memory)?;
                continue;
            }
            self.sample_floats((work, number), size, Rect::of_size(size), bind, |first, mut texels| {
                if has_spare_alpha {
                    texels.make_opaque();
                }
                texels.convert_into(&layout.part(first.extend(0), texels.layout.size), memory);
            })?;
        }
        Ok(())
    }

    fn get_texture_image(
        &mut self,
        id: ObjectId,
        image: ImageTarget,
        layout: &ImageLayout,
        memory: &mut [u8],
    ) -> Result<(), String> {
        let (gl, target, level) =
            (&*self.gl, self.textures.face_target(image.target, image.face), image.level as i32);
        self.textures.open(gl, id, image.target, None)?;
        // The driver writes the image that it holds, which differs from ours if it ran out of memory.
        let size = [glow::TEXTURE_WIDTH, glow::TEXTURE_HEIGHT, glow::TEXTURE_DEPTH]
            // SAFETY: the context is current; each query returns one integer.
            .map(|name| unsafe { gl.get_tex_level_parameter_i32(target, level, name) }.cast_unsigned());
        if UVec3::from(size) != layout.size {
            return Err("the driver has lost the image".into());
        }
        // SAFETY: the context is current, and the image has the layout's size.
        packing(gl, layout, memory, |format, kind, data| unsafe {
            gl.get_tex_image(target, level, format, kind, data)
        });
        Ok(())
    }
}
