//! Puts a window's picture together from its canvas and those of its subwindows and menus.

use glam::{IVec2, UVec2, Vec2, Vec4};
use glow::HasContext;

use super::copier::Work;
use super::own_textures::set_filters;
use super::textures::{SCRATCH_UNIT, bind};
use super::{Readable, Renderer, text};
use crate::Result;
use crate::base::memory;
use crate::model::pixel::{ImageLayout, PixelFormat, PixelType, Texels};
use crate::model::state::Rect;
use crate::queue::{Api, CanvasId, DriverState, Side, Writes};

/// A canvas on top of another. Here y runs downwards, from that canvas's top left corner.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layer {
    pub canvas: CanvasId,
    pub origin: IVec2,
    /// It shows nowhere else.
    pub bounds: Rect,
}

/// Where a picture lies in a window, whose pixels may be smaller. Here too y runs downwards.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fit {
    pub scale: f32,
    pub offset: Vec2,
}

impl Fit {
    fn to_window(self, point: IVec2) -> IVec2 {
        (point.as_vec2() * self.scale + self.offset).round().as_ivec2()
    }

    /// The window's pixel in the middle of one of the picture's.
    pub fn centre_in_window(self, pixel: IVec2) -> IVec2 {
        ((pixel.as_vec2() + 0.5) * self.scale + self.offset).floor().as_ivec2()
    }

    pub fn to_picture(self, point: Vec2) -> IVec2 {
        ((point - self.offset) / self.scale).floor().as_ivec2()
    }
}

/// The colour that each index shows as.
pub type Palette = [[u8; 4]; 256];

impl Renderer {
    /// `layers` go from the bottom up. Returns whether they are others than before.
    pub fn set_layers(&mut self, id: CanvasId, layers: Vec<Layer>) -> bool {
        self.targets
            .get_mut(&id)
            .is_some_and(|target| std::mem::replace(&mut target.layers, layers) != target.layers)
    }

    /// Makes a canvas's red bytes show as indices into `palette`.
    pub fn set_palette(&mut self, id: CanvasId, palette: &Palette) {
        self.targets.entry(id).and_modify(|target| target.palette = Some(Box::new(*palette)));
    }

    /// The canvas whose picture `id` is part of.
    pub fn root_of(&self, id: CanvasId) -> CanvasId {
        let is_root = |layers: &[Layer]| layers.iter().any(|layer| layer.canvas == id);
        self.targets.iter().find(|(_, target)| is_root(&target.layers)).map_or(id, |(&root, _)| root)
    }

    /// Each canvas of a picture: the part that shows, in its own terms, and that part's place.
    fn pieces(&self, root: CanvasId) -> Vec<(CanvasId, Rect, Rect)> {
        let Some(target) = self.targets.get(&root) else { return Vec::new() };
        let whole = Rect::of_size(target.framebuffer.size);
        let piece = |layer: &Layer| {
            let size = self.targets.get(&layer.canvas)?.framebuffer.size;
            let place =
                Rect { origin: layer.origin, size }.intersection(layer.bounds)?.intersection(whole)?;
            let from_top = place.origin - layer.origin;
            let origin = from_top.with_y((size.y - place.size.y) as i32 - from_top.y);
            Some((layer.canvas, Rect { origin, ..place }, place))
        };
        [Layer { canvas: root, origin: IVec2::ZERO, bounds: whole }]
            .iter()
            .chain(&target.layers)
            .filter_map(piece)
            .collect()
    }

    pub fn size_of(&self, id: CanvasId) -> glam::UVec2 {
        self.targets[&id].framebuffer.size
    }

    /// The RGBA pixels of a canvas with all that lies on top of it, bottom row first.
    pub fn picture(&mut self, root: CanvasId) -> Result<Vec<[u8; 4]>> {
        let [width, height] = self.size_of(root).to_array().map(|size| size as usize);
        let mut picture = memory::try_filled([0; 4], width * height)?;
        for (id, part, place) in self.pieces(root) {
            let rows =
                picture.chunks_mut(width).skip(height - place.origin.y as usize - place.size.y as usize);
            for (row, pixels) in rows.zip(self.shown_colors(id, part)?.chunks(part.size.x as usize)) {
                row[place.origin.x as usize..][..pixels.len()].copy_from_slice(pixels);
            }
        }
        Ok(picture)
    }

    fn shown_colors(&mut self, id: CanvasId, part: Rect) -> Result<Vec<[u8; 4]>> {
        let mut pixels = memory::try_filled([0; 4], part.size.x as usize * part.size.y as usize)?;
        if let Ok(layout) =
            ImageLayout::tight(PixelFormat::Rgba, PixelType::UnsignedByte, part.size.extend(1))
        {
            self.read(Readable::Window(id, Side::Front), part.origin, &layout, pixels.as_flattened_mut());
        }
        if let Some(palette) = &self.targets[&id].palette {
            pixels.iter_mut().for_each(|pixel| *pixel = palette[usize::from(pixel[0])]);
        }
        Ok(pixels)
    }

    /// Copies a picture to the current surface, which is `window` pixels large.
    pub fn copy_to_window(&mut self, root: CanvasId, window: UVec2, fit: Fit) -> Result<(), String> {
        self.allow_all_writes();
        let filter = if fit.scale.fract() == 0.0 { glow::NEAREST } else { glow::LINEAR };
        for (nth, (id, part, place)) in self.pieces(root).into_iter().enumerate() {
            let (image, part) = self.shown_image(id, part)?;
            let [first, end] =
                [place.origin, place.origin + place.size.as_ivec2()].map(|corner| fit.to_window(corner));
            let area =
                Rect { origin: IVec2::new(first.x, window.y as i32 - end.y), size: (end - first).as_uvec2() };
            // SAFETY: the context is current, on the window's surface.
            unsafe {
                self.gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, None);
                if self.limits.api == Api::Gl {
                    self.gl.draw_buffer(glow::BACK_LEFT);
                }
                if nth == 0 && (first != IVec2::ZERO || end.cmplt(window.as_ivec2()).any()) {
                    self.gl.clear_buffer_f32_slice(glow::COLOR, 0, &[0.0, 0.0, 0.0, 1.0]);
                }
            }
            bind(&self.gl, SCRATCH_UNIT, glow::TEXTURE_2D, image);
            set_filters(&self.gl, glow::TEXTURE_2D, filter);
            self.fill(&DriverState::filling(area, Writes::ANYWHERE), Work::Colors, part, 0.0)?;
        }
        Ok(())
    }

    /// A texture with the colours of `part` of a canvas, and their corner and size in its coordinates.
    fn shown_image(&mut self, id: CanvasId, part: Rect) -> Result<(Option<glow::Texture>, Vec4), String> {
        if self.targets[&id].palette.is_some() {
            let texels = self
                .shown_colors(id, part)
                .and_then(|colors| Texels::of_colors(part.size, colors))
                .map_err(text)?;
            return Ok((self.textures.set_image(&self.gl, &texels, false)?, Vec4::new(0.0, 0.0, 1.0, 1.0)));
        }
        let framebuffer = &self.targets[&id].framebuffer;
        let size = framebuffer.size.as_vec2();
        Ok((
            framebuffer.front_image(&self.gl, part),
            (part.origin.as_vec2() / size, part.size.as_vec2() / size).into(),
        ))
    }
}
