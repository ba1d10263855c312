//! Drawing and copying rectangles of pixels (GL 2.1 §3.6, §4.3).

use glam::{IVec2, UVec2, Vec2, Vec3Swizzles, Vec4Swizzles};

use crate::Context;
use crate::base::registry::{GL_COPY_PIXEL_TOKEN, GL_DRAW_PIXEL_TOKEN};
use crate::batch::{ImageUse, ObservedEvent, Placement, feed_back_raster};
use crate::model::command::{Command, ImageAction, ImageCommand, ImageSource, Setting};
use crate::model::pixel::{Image, PixelFormat, Pixels, Precision};
use crate::model::state::{Buffers, Rect};
use crate::{Error, Result};

pub(crate) const INTEGERS_CANNOT_BE_DRAWN: Error = Error::operation("integers cannot be drawn");

/// Images are drawn in pieces of this size, which every driver's textures can have.
const TILE: u32 = 1024;

impl Context {
    /// Draws an image with its lower left corner at the raster position: `glDrawPixels`.
    ///
    /// # Errors
    /// When the framebuffer has no buffer for the image's format, or the image holds integers.
    #[doc(alias = "glDrawPixels")]
    pub fn draw_pixels(&mut self, image: &Image) -> Result {
        let pixels = image.pixels();
        INTEGERS_CANNOT_BE_DRAWN.unless(!pixels.layout.is_integer)?;
        self.run_image(&ImageCommand {
            action: ImageAction::Draw(pixels.layout.format),
            source: ImageSource::Memory(pixels),
        })
    }

    /// Draws a rectangle of the read framebuffer at the raster position: `glCopyPixels`.
    ///
    /// # Errors
    /// When `buffers` is not the colours, the depths, the stencil indices or the last two together, or a
    /// framebuffer lacks them.
    #[doc(alias = "glCopyPixels")]
    pub fn copy_pixels(
        &mut self,
        origin: impl Into<IVec2>,
        size: impl Into<UVec2>,
        buffers: Buffers,
    ) -> Result {
        use PixelFormat::{DepthComponent, DepthStencil, Rgba, StencilIndex};
        let format = [Rgba, DepthComponent, StencilIndex, DepthStencil]
            .into_iter()
            .find(|&format| Buffers::holding(format) == buffers)
            .ok_or(Error::enumeration("those buffers cannot be copied together"))?;
        let source = ImageSource::Framebuffer(Rect { origin: origin.into(), size: size.into() });
        self.run_image(&ImageCommand { source, action: ImageAction::Draw(format) })
    }

    /// Scales what [`Context::draw_pixels`] and [`Context::copy_pixels`] draw. A negative factor mirrors it:
    /// `glPixelZoom`.
    #[doc(alias = "glPixelZoom")]
    pub fn pixel_zoom(&mut self, factors: impl Into<Vec2>) {
        self.set(Setting::PixelZoom(factors.into()));
    }

    /// As [`Context::run`], but it copies the pixels only if a list has to keep them.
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

    pub(in crate::context) fn execute_image(
        &mut self,
        ImageCommand { source, action }: &ImageCommand,
    ) -> Result {
        match *action {
            ImageAction::DefineTexture { image, format, border } => {
                self.define_texture(image, format, border, source)?;
                self.notify(ObservedEvent::TextureImage(image));
                Ok(())
            }
            ImageAction::UpdateTexture { image, offset } => self.update_texture(image, offset, source),
            ImageAction::Draw(format) => self.draw_image(format, source),
        }
    }

    fn draw_image(&mut self, format: PixelFormat, source: &ImageSource) -> Result {
        self.require_drawable()?;
        Error::operation("the framebuffer has no buffer of that format")
            .unless(self.draw_target().format.buffers().contains(Buffers::holding(format)))?;
        let framebuffer = source.layout().is_none().then(|| self.source_of(format)).transpose()?;
        let holds_integers =
            framebuffer.as_ref().is_some_and(|source| format.is_color() && source.precision().is_integer());
        Error::operation("integers cannot be copied as pixels").unless(!holds_integers)?;
        let token = if source.layout().is_some() { GL_DRAW_PIXEL_TOKEN } else { GL_COPY_PIXEL_TOKEN };
        if !(self.state.raster.is_valid && feed_back_raster(&mut self.state, token)) {
            return Ok(());
        }
        let (position, zoom) = (self.state.raster.position.xy(), self.state.transfer.mode.zoom);
        // Under a whole zoom a whole corner covers the same pixels, and rounding errors decide no edge.
        let corner = Vec2::select(zoom.fract().cmpeq(Vec2::ZERO), position.round(), position);
        match (source, framebuffer) {
            (ImageSource::Memory(pixels), _) => self.draw_tiles(pixels, Placement { corner, zoom }),
            (&ImageSource::Framebuffer(area), Some(framebuffer)) => {
                let Some((area, first)) = framebuffer.visible_part(area) else { return Ok(()) };
                let pixels = self.read_image(&framebuffer, format, area)?;
                self.draw_tiles(&pixels, Placement { corner: corner + first.as_vec2() * zoom, zoom })
            }
            _ => Ok(()),
        }
    }

    /// Converts and draws only the pixels that land in the framebuffer.
    fn draw_tiles(&mut self, pixels: &Pixels, Placement { corner, zoom }: Placement) -> Result {
        let (a, b) = (-corner / zoom, (self.draw_target().size.as_vec2() - corner) / zoom);
        if !(a.is_finite() && b.is_finite()) || pixels.layout.size.z == 0 {
            return Ok(());
        }
        let (low, end) =
            (a.min(b).floor().as_uvec2(), a.max(b).ceil().as_uvec2().min(pixels.layout.size.xy()));
        // Under a small zoom, any number of pixels can land there.
        pixels.layout.part(low.min(end).extend(0), end.saturating_sub(low).extend(1)).require_bounded()?;
        for y in (low.y..end.y).step_by(TILE as usize) {
            for first in (low.x..end.x).step_by(TILE as usize).map(|x| UVec2::new(x, y)) {
                let tile = pixels.part(first.extend(0), (end - first).min(UVec2::splat(TILE)).extend(1));
                self.draw_tile(&tile, Placement { corner: corner + first.as_vec2() * zoom, zoom })?;
            }
        }
        Ok(())
    }

    fn draw_tile(&mut self, tile: &Pixels, placement: Placement) -> Result {
        let uses: &[ImageUse] = match tile.layout.format {
            PixelFormat::DepthComponent => &[ImageUse::Depths],
            PixelFormat::StencilIndex => &[ImageUse::StoredStencil],
            PixelFormat::DepthStencil => &[ImageUse::StoredDepths, ImageUse::StoredStencil],
            _ => &[ImageUse::Colors],
        };
        for &usage in uses {
            let transfer = &self.state.transfer;
            let texels = match usage {
                ImageUse::Depths | ImageUse::StoredDepths => tile.depths(transfer),
                ImageUse::StoredStencil => tile.stencil_indices(transfer),
                _ if self.state.pipeline.is_indexed => tile.color_indices(transfer),
                _ => tile.colors(transfer, self.color_precision()),
            };
            self.batcher.draw_image(&mut self.state, texels?, usage, placement);
        }
        Ok(())
    }

    /// The precision of the colour buffers that are drawn into.
    pub(crate) fn color_precision(&self) -> Precision {
        self.canvas().object.map(|object| object.precision).unwrap_or_default()
    }
}
