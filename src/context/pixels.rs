//! Drawing, copying and reading rectangles of pixels (GL 1.5 §3.6, §4.3).

use glam::{IVec2, UVec2, Vec2, Vec3Swizzles, Vec4, Vec4Swizzles};

use super::Context;
use crate::batch::{ImageUse, Placement, report_raster};
use crate::command::{Command, ImageAction, ImageCommand, ImageSource, Setting};
use crate::pixel::{BaseFormat, Image, ImageLayout, PixelFormat, PixelType, Pixels, color_of_bytes};
use crate::registry::{GL_COPY_PIXEL_TOKEN, GL_DRAW_PIXEL_TOKEN};
use crate::render::{Plane, Side};
use crate::state::{ColorBuffer, PixelStore, Rect};
use crate::{Error, Result};

/// Images are drawn in pieces of this size, which every driver's textures can have.
const TILE: u32 = 1024;

impl Context {
    /// Draws an image with its lower left corner at the raster position: `glDrawPixels`.
    ///
    /// # Errors
    /// When the window has no buffer for the image's format.
    pub fn draw_pixels(&mut self, image: &Image) -> Result {
        let pixels = image.pixels();
        self.run_image(&ImageCommand {
            action: ImageAction::Draw(pixels.layout.format),
            source: ImageSource::Memory(pixels),
        })
    }

    /// Scales what [`Context::draw_pixels`] draws. A negative factor mirrors it: `glPixelZoom`.
    pub fn pixel_zoom(&mut self, factors: impl Into<Vec2>) {
        self.set(Setting::PixelZoom(factors.into()));
    }

    /// Chooses the colour buffer that is read: `glReadBuffer`.
    ///
    /// # Errors
    /// When the window has no such buffer.
    pub fn read_buffer(&mut self, buffer: ColorBuffer) -> Result {
        self.try_set(Setting::ReadBuffer(buffer))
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
        self.read_into(origin.as_ivec2(), &layout, Some(pixels.as_flattened_mut()))?;
        Ok(pixels)
    }

    /// `glReadPixels`. Memory that belongs to pixels outside the framebuffer is left as it is.
    pub(crate) fn read_into(
        &mut self,
        origin: IVec2,
        layout: &ImageLayout,
        memory: Option<&mut [u8]>,
    ) -> Result {
        Error::operation("the window holds no colour indices")
            .unless(layout.format != PixelFormat::ColorIndex || self.state.pipeline.is_indexed)?;
        let plane = self.plane_of(layout.format)?;
        let (Some((area, first)), Some(memory)) =
            (self.visible_part(Rect { origin, size: layout.size.xy() }), memory)
        else {
            return Ok(());
        };
        let (pixels, transfer) = (self.read_plane(plane, area), &self.state.transfer);
        let transferred = |&pixel: &[u8; 4]| match plane {
            Plane::Color(_) if layout.format.is_index() => Vec4::splat(transfer.index(pixel[0].into())),
            Plane::Color(_) => transfer.color(color_of_bytes(pixel)),
            Plane::Depth => Vec4::splat(transfer.depth(f32::from_ne_bytes(pixel))),
            Plane::Stencil => Vec4::splat(transfer.stencil(f32::from_ne_bytes(pixel))),
        };
        for (y, row) in (first.y..).zip(pixels.chunks(area.size.x as usize)) {
            let first = first.with_y(y).extend(0);
            if !(transfer.keeps_colors() && layout.try_pack_bytes(first, row, memory)) {
                layout.pack_row(first, &row.iter().map(transferred).collect::<Vec<_>>(), memory);
            }
        }
        Ok(())
    }

    pub(crate) fn run_image(&mut self, command: &ImageCommand) -> Result {
        let is_for_proxy =
            matches!(command.action, ImageAction::DefineTexture { image, .. } if image.is_proxy);
        if self.recording.is_some() && !is_for_proxy {
            return self.record(&Command::Image(Box::new(ImageCommand {
                source: command.source.to_kept()?,
                action: command.action,
            })));
        }
        self.require_outside_primitive()?;
        self.execute_image(command)
    }

    pub(super) fn execute_image(&mut self, ImageCommand { source, action }: &ImageCommand) -> Result {
        match *action {
            ImageAction::DefineTexture { image, format, border } => {
                self.define_texture(image, format, border, source)
            }
            ImageAction::UpdateTexture { image, offset } => self.update_texture(image, offset, source),
            ImageAction::Draw(format) => self.draw_image(format, source),
        }
    }

    fn draw_image(&mut self, format: PixelFormat, source: &ImageSource) -> Result {
        let plane = self.plane_of(format)?;
        let token = if source.layout().is_some() { GL_DRAW_PIXEL_TOKEN } else { GL_COPY_PIXEL_TOKEN };
        if !(self.state.raster.is_valid && report_raster(&mut self.state, token)) {
            return Ok(());
        }
        let (position, zoom) = (self.state.raster.position.xy(), self.state.transfer.mode.zoom);
        // Under a whole zoom a whole corner covers the same pixels, and rounding errors decide no edge.
        let corner = Vec2::select(zoom.fract().cmpeq(Vec2::ZERO), position.round(), position);
        match *source {
            ImageSource::Memory(ref pixels) => self.draw_tiles(pixels, plane, Placement { corner, zoom }),
            ImageSource::Absent(_) => Ok(()),
            ImageSource::Framebuffer(area) => {
                let Some((area, first)) = self.visible_part(area) else { return Ok(()) };
                let pixels = self.read_image(plane, area)?;
                self.draw_tiles(&pixels, plane, Placement { corner: corner + first.as_vec2() * zoom, zoom })
            }
        }
    }

    /// Converts and draws only the pixels that land in the framebuffer.
    fn draw_tiles(&mut self, pixels: &Pixels, plane: Plane, Placement { corner, zoom }: Placement) -> Result {
        let (a, b) = (-corner / zoom, (self.size().as_vec2() - corner) / zoom);
        if !(a.is_finite() && b.is_finite()) {
            return Ok(());
        }
        let (low, end) =
            (a.min(b).floor().as_uvec2(), a.max(b).ceil().as_uvec2().min(pixels.layout.size.xy()));
        let usage = match plane {
            Plane::Color(_) => ImageUse::Colors,
            Plane::Depth => ImageUse::Depths,
            Plane::Stencil => ImageUse::StoredStencil,
        };
        for y in (low.y..end.y).step_by(TILE as usize) {
            for first in (low.x..end.x).step_by(TILE as usize).map(|x| UVec2::new(x, y)) {
                let size = (end - first).min(UVec2::splat(TILE));
                let texels = match self.state.pipeline.is_indexed && usage == ImageUse::Colors {
                    true => pixels.indices(first.extend(0), size.extend(1), &self.state.transfer),
                    false => pixels.texels(
                        first.extend(0),
                        size.extend(1),
                        &self.state.transfer,
                        BaseFormat::Rgba,
                    )?,
                };
                self.batcher.draw_image(
                    &mut self.state,
                    texels,
                    usage,
                    Placement { corner: corner + first.as_vec2() * zoom, zoom },
                );
            }
        }
        Ok(())
    }

    /// The buffer that pixels of `format` are read from. Drawing them needs it too.
    pub(super) fn plane_of(&self, format: PixelFormat) -> Result<Plane> {
        let canvas = self.canvas().format;
        let [reads_front, _] = self.state.transfer.mode.read_buffer.sides(canvas.is_double_buffered);
        let (plane, exists) = match format {
            PixelFormat::DepthComponent => (Plane::Depth, canvas.depth_bits > 0),
            PixelFormat::StencilIndex => (Plane::Stencil, canvas.stencil_bits > 0),
            _ => (Plane::Color(if reads_front { Side::Front } else { Side::Back }), true),
        };
        Error::operation("the window has no buffer of that format").unless(exists).map(|()| plane)
    }

    /// The part of `area` that the framebuffer has, and where that begins within `area`.
    pub(super) fn visible_part(&self, area: Rect) -> Option<(Rect, UVec2)> {
        let visible = area.intersection(Rect::of_size(self.size()))?;
        Some((visible, visible.origin.wrapping_sub(area.origin).as_uvec2()))
    }

    /// `area` has to lie within the framebuffer.
    pub(super) fn read_plane(&mut self, plane: Plane, area: Rect) -> Vec<[u8; 4]> {
        self.batcher.submit_all(&mut self.state);
        let id = self.canvas().id;
        self.device()
            .with_renderer(|renderer| renderer.read(id, plane, area))
            .unwrap_or_else(|| vec![[0; 4]; area.size.x as usize * area.size.y as usize])
    }

    /// `area` has to lie within the framebuffer.
    pub(super) fn read_image(&mut self, plane: Plane, area: Rect) -> Result<Pixels<'static>> {
        let (format, kind) = match plane {
            Plane::Color(_) => (PixelFormat::Rgba, PixelType::UnsignedByte),
            Plane::Depth => (PixelFormat::DepthComponent, PixelType::Float),
            Plane::Stencil => (PixelFormat::StencilIndex, PixelType::Float),
        };
        let layout = ImageLayout::new_2d(format, kind, area.size.as_ivec2(), &PixelStore::TIGHT)?;
        Ok(Pixels { layout, bytes: self.read_plane(plane, area).into_flattened().into() })
    }
}
