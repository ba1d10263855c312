//! `glIndexMask`, which protects single bits where core GL can mask only whole channels.
//!
//! No bit of an index depends on another bit of the old one. So the drawing ignores the mask, and the protected
//! bits are put back afterwards.

use glam::IVec2;

use super::{Readable, Renderer, text};
use crate::model::pixel::{PixelFormat, PixelType, Texels};
use crate::queue::{CanvasId, Side, Writes};

/// The colour buffers as they were before drawing under a mask.
#[derive(Default)]
pub(super) struct Protected {
    bits: u8,
    buffers: Vec<(Side, Texels)>,
}

impl Renderer {
    pub(super) fn protect(&mut self, id: CanvasId, writes: &Writes) -> Result<Protected, String> {
        let mut protected = Protected { bits: writes.protected_bits, buffers: Vec::new() };
        for (side, is_drawn) in [Side::Front, Side::Back].into_iter().zip(writes.sides) {
            if is_drawn && protected.bits != 0 {
                protected.buffers.push((side, self.read_whole(id, side).map_err(text)?));
            }
        }
        Ok(protected)
    }

    pub(super) fn restore(
        &mut self,
        id: CanvasId,
        Protected { bits, buffers }: Protected,
    ) -> Result<(), String> {
        for (side, old) in buffers {
            let mut colors = self.read_whole(id, side).map_err(text)?;
            let bytes = colors.bytes.to_mut().iter_mut().zip(&*old.bytes);
            bytes.for_each(|(new, old)| *new = *new & !bits | old & bits);
            let framebuffer = &self.targets[&id].framebuffer;
            framebuffer.replace_colors(&self.gl, side, &colors).map_err(text)?;
        }
        Ok(())
    }

    /// Reads a colour buffer as RGBA bytes.
    fn read_whole(&mut self, id: CanvasId, side: Side) -> crate::Result<Texels> {
        let size = self.targets[&id].framebuffer.size.extend(1);
        let mut colors = Texels::blank(PixelFormat::Rgba, PixelType::UnsignedByte, size)?;
        self.read(Readable::Window(id, side), IVec2::ZERO, &colors.layout, colors.bytes.to_mut());
        Ok(colors)
    }
}
