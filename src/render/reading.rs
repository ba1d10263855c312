//! Reads pixels from a canvas or a framebuffer object.

use glam::IVec2;
use glow::HasContext;

use super::transfers::packing;
use super::{Readable, Renderer};
use crate::model::pixel::{ImageLayout, PixelFormat, PixelType, Texels};
use crate::model::state::Rect;
use crate::queue::DriverCapabilities;

impl Renderer {
    /// Reads the pixels from `origin` on, which have to exist, in a layout that a desktop driver has.
    pub fn read(&mut self, source: Readable, origin: IVec2, layout: &ImageLayout, memory: &mut [u8]) {
        let size = layout.size.truncate();
        self.bind_for_reading(source, layout.format, Rect { origin, size });
        if self.limits.has(DriverCapabilities::ALL_FORMATS) {
            return read_bound(&self.gl, origin, layout, memory);
        }
        let Ok(mut colors) = Texels::blank(PixelFormat::Rgba, PixelType::UnsignedByte, layout.size) else {
            return;
        };
        read_bound(&self.gl, origin, &colors.layout, colors.bytes.to_mut());
        colors.convert_into(layout, memory);
    }
}

/// Reads from the framebuffer that is bound for reading, in a layout that the driver has for it.
pub fn read_bound(gl: &glow::Context, origin: IVec2, layout: &ImageLayout, memory: &mut [u8]) {
    let [width, height, _] = layout.size.as_ivec3().into();
    // SAFETY: the context is current, and the size is the layout's.
    packing(gl, layout, memory, |format, kind, data| unsafe {
        gl.read_pixels(origin.x, origin.y, width, height, format, kind, data)
    });
}
