//! Clearing, reading and showing the framebuffer.

use glam::{IVec2, UVec2};

use super::Context;
use crate::command::{Command, Setting};
use crate::pixel::{ImageLayout, PixelFormat, PixelType};
use crate::render::{Canvas, Device, Plane, Side};
use crate::state::{PixelStore, Rect};
use crate::{Buffers, Components, Error, Result};

impl Context {
    /// The width and the height of the framebuffer, in pixels.
    pub fn size(&self) -> UVec2 {
        self.canvas().size
    }

    /// Fills buffers with their clear values: `glClear`.
    pub fn clear(&mut self, buffers: Buffers) {
        self.run_infallible(&Command::Clear(buffers));
    }

    /// `glClearColor`
    pub fn clear_color(&mut self, color: impl Components) {
        self.set(Setting::ClearColor(color.to_vec4()));
    }

    /// `glClearDepth`
    pub fn clear_depth(&mut self, depth: f64) {
        self.set(Setting::ClearDepth(depth));
    }

    /// Makes sure that everything drawn so far will take effect: `glFlush`.
    pub fn flush(&mut self) {
        self.batcher.flush();
    }

    /// Waits until everything drawn so far has taken effect: `glFinish`.
    pub fn finish(&mut self) {
        self.batcher.submit_all(&mut self.state);
        self.batcher.flush();
        self.device().with_renderer(|renderer| renderer.finish());
    }

    /// The RGBA bytes of a rectangle, bottom row first. `origin` is its lower left pixel.
    ///
    /// # Errors
    /// When the rectangle reaches beyond the framebuffer.
    pub fn read_pixels(&mut self, origin: impl Into<UVec2>, size: impl Into<UVec2>) -> Result<Vec<[u8; 4]>> {
        let (origin, size): (UVec2, UVec2) = (origin.into(), size.into());
        Error::value("the rectangle reaches beyond the framebuffer")
            .unless(origin.saturating_add(size).cmple(self.size()).all())?;
        let layout = ImageLayout::new_2d(
            PixelFormat::Rgba,
            PixelType::UnsignedByte,
            size.as_ivec2(),
            &PixelStore::TIGHT,
        )?;
        let mut pixels = vec![[0; 4]; size.element_product() as usize];
        self.read_into(origin.as_ivec2(), &layout, pixels.as_flattened_mut())?;
        Ok(pixels)
    }

    /// `glReadPixels`. Memory that belongs to pixels outside the framebuffer is left as it is.
    pub(crate) fn read_into(&mut self, origin: IVec2, layout: &ImageLayout, memory: &mut [u8]) -> Result {
        let canvas = self.canvas();
        let (plane, exists) = match layout.format {
            PixelFormat::DepthComponent => (Plane::Depth, canvas.format.depth_bits > 0),
            PixelFormat::StencilIndex => (Plane::Stencil, canvas.format.stencil_bits > 0),
            format => (Plane::Color(Side::Back), format != PixelFormat::ColorIndex),
        };
        Error::operation("the window has no buffer of that format").unless(exists)?;
        let wanted = Rect { origin, size: layout.size.truncate() };
        let Some(area) = wanted.intersection(Rect::of_size(canvas.size)) else { return Ok(()) };

        self.batcher.submit_all(&mut self.state);
        let pixels =
            self.device().with_renderer(|renderer| renderer.read(canvas.id, plane, area)).unwrap_or_default();
        let first = area.origin.wrapping_sub(origin).as_uvec2();
        for (y, row) in (first.y..).zip(pixels.chunks(area.size.x as usize)) {
            layout.pack_row(first.with_y(y).extend(0), row, memory);
        }
        Ok(())
    }

    /// The RGBA pixels that the window shows, bottom row first.
    pub(crate) fn shown_pixels(&mut self) -> Option<Vec<[u8; 4]>> {
        self.batcher.submit_all(&mut self.state);
        let canvas = self.canvas();
        self.device().with_renderer(|renderer| {
            renderer.read_colors(canvas.id, Side::Front, Rect::of_size(canvas.size))
        })
    }

    pub(crate) fn swap_buffers(&mut self) {
        self.batcher.swap_buffers(&mut self.state);
    }

    pub(crate) fn end_frame(&mut self) {
        self.batcher.end_frame(&mut self.state);
    }

    /// How many times the program has put a new picture on show.
    pub(crate) fn pictures(&self) -> u64 {
        self.batcher.pictures
    }

    pub(crate) fn resize(&mut self, size: UVec2) -> Result<(), String> {
        self.batcher.submit_all(&mut self.state);
        let id = self.canvas().id;
        self.device().with_renderer(|renderer| renderer.resize_canvas(id, size)).transpose()?;
        self.batcher.canvas.size = size;
        Ok(())
    }

    /// Draws into `canvas` from now on. Nothing may be queued.
    pub(crate) fn retarget(&mut self, canvas: Canvas) {
        if std::mem::replace(&mut self.batcher.canvas, canvas).size != canvas.size {
            self.cover_with_viewport();
        }
    }

    pub(crate) fn cover_with_viewport(&mut self) {
        self.state.pipeline.viewport.area = Rect::of_size(self.size());
    }

    pub(crate) fn canvas(&self) -> Canvas {
        self.batcher.canvas
    }

    pub(crate) fn device(&self) -> &Device {
        &self.batcher.device
    }
}
