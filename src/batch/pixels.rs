//! Draws bitmaps and images as quads in window coordinates, which read the atlas or the image.

use glam::{IVec2, Mat4, UVec2, Vec2, Vec3, Vec4};

use super::setup::{DrawKind, MAX_SPRITE};
use super::{Batcher, ObservedEvent};
use crate::base::optimizations::Optimizations;
use crate::model::geometry::{Piece, Primitive, Tag};
use crate::model::pixel::{Mask, Texels};
use crate::model::state::{Attributes, Rect, State};
use crate::queue::{ATLAS_SIZE, DriverState, RowLayout, Setup, Step};

/// A queue is submitted when its images take this much memory.
const IMAGE_CAPACITY: usize = 4 << 20;

/// What an image's pixels become.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImageUse {
    /// Fragments of these colours.
    Colors,
    /// Fragments at these depths.
    Depths,
    /// The colour buffer's contents, past all tests.
    StoredColors,
    /// The depth buffer's contents.
    StoredDepths,
    /// The stencil buffer's contents.
    StoredStencil,
}

/// Where an image goes in the window.
#[derive(Clone, Copy, Debug)]
pub struct Placement {
    /// The corner of its first pixel.
    pub corner: Vec2,
    pub zoom: Vec2,
}

impl Batcher {
    pub fn draw_image(&mut self, state: &mut State, texels: Texels, usage: ImageUse, placement: Placement) {
        let holds_depths = matches!(usage, ImageUse::Depths | ImageUse::StoredDepths);
        self.notify(state, ObservedEvent::Image { holds_depths });
        if self.queue.image_bytes > IMAGE_CAPACITY {
            self.submit();
        }
        let (size, bytes) = (texels.layout.size.truncate(), texels.bytes.len());
        self.push_step(Step::Image { texels, holds_depths });
        self.queue.image_bytes += bytes;
        self.take_changes(state);
        let (pipeline, canvas) = (&*state.pipeline, self.draw_target());
        let setups: Vec<u32> = match usage {
            ImageUse::Colors => vec![self.setup(state, DrawKind::Colors)],
            ImageUse::Depths => vec![self.setup(state, DrawKind::Depths)],
            ImageUse::StoredColors => vec![self.queue.push_setup(Setup::storing_colors(pipeline, &canvas))],
            ImageUse::StoredDepths => vec![self.queue.push_setup(Setup::storing_depths(pipeline, &canvas))],
            ImageUse::StoredStencil => {
                let bits = DriverState::STENCIL_PASSES.into_iter();
                bits.map(|bit| self.queue.push_setup(Setup::storing_stencil(pipeline, &canvas, bit)))
                    .collect()
            }
        };
        setups.into_iter().for_each(|setup| self.draw_rectangle(state, setup, placement, Vec2::ZERO, size));
    }

    /// Draws `mask` with its lower left corner at the pixel `corner`.
    #[inline]
    pub fn draw_mask(&mut self, state: &mut State, mask: &Mask, corner: IVec2) {
        let (side, target) = (mask.size.max_element(), self.draw_target());
        let far_corner = corner.saturating_add(IVec2::splat(side as i32));
        // A point is dropped whole if its centre is outside.
        let fits_point =
            side <= MAX_SPRITE && corner.min_element() >= 0 && far_corner.cmple(target.size.as_ivec2()).all();
        if fits_point && target.format.samples == 0 && self.optimizations.contains(Optimizations::SPRITES) {
            self.draw_sprite(state, mask, corner.as_vec2() + side as f32 / 2.0);
        } else {
            self.draw_tiles(state, mask, corner);
        }
    }

    #[inline(always)]
    fn draw_sprite(&mut self, state: &mut State, mask: &Mask, centre: Vec2) {
        let texel = self.place_in_atlas(mask, UVec2::ZERO, mask.size);
        self.take_changes(state);
        let setup = self.setup(state, DrawKind::Sprite);
        let (tag, start) = (self.open_window_stream(setup), self.queue.indices.len());
        self.queue.indices.push(self.stream.len());
        self.stream.push(centre.extend(state.raster.position.z).extend(1.0), &state.raster.attributes, tag);
        self.stream.push_auxiliary(Vec4::from((texel, mask.size.as_vec2())));
        self.queue.draw_streamed(setup, self.stream.layout(), start, self.optimizations);
    }

    #[inline(never)]
    fn draw_tiles(&mut self, state: &mut State, mask: &Mask, corner: IVec2) {
        let area = Rect { origin: corner, size: mask.size };
        let Some(visible) = area.intersection(Rect::of_size(self.draw_target().size)) else { return };
        let start = (visible.origin - corner).as_uvec2();
        // A bitmap that is larger than the atlas goes through it a tile at a time.
        let (first, last) = (start / ATLAS_SIZE, (start + visible.size - 1) / ATLAS_SIZE);
        for y in first.y..=last.y {
            for x in first.x..=last.x {
                self.draw_tile(state, mask, UVec2::new(x, y) * ATLAS_SIZE, corner);
            }
        }
    }

    fn draw_tile(&mut self, state: &mut State, mask: &Mask, tile: UVec2, corner: IVec2) {
        let size = (mask.size - tile).min(UVec2::splat(ATLAS_SIZE));
        let texel = self.place_in_atlas(mask, tile, size);
        self.take_changes(state);
        let setup = self.setup(state, DrawKind::Bitmap);
        let placement = Placement { corner: corner.as_vec2() + tile.as_vec2(), zoom: Vec2::ONE };
        self.draw_rectangle(state, setup, placement, texel, size);
    }

    /// Returns the mask's texel in the atlas, and makes room in the queue for a draw.
    #[inline(always)]
    fn place_in_atlas(&mut self, mask: &Mask, tile: UVec2, size: UVec2) -> Vec2 {
        self.make_room();
        loop {
            if let Some(texel) = self.atlas.place(mask, tile, size, &mut self.queue.atlas_uploads) {
                return texel.as_vec2();
            }
            self.submit();
            self.atlas.empty();
        }
    }

    /// Prepares for vertices in window coordinates, and returns their tag.
    #[inline(always)]
    fn open_window_stream(&mut self, setup: u32) -> Tag {
        self.select_stream(self.queue.setups[setup as usize].layout);
        let row = match self.row {
            Some((RowLayout::WINDOW, address)) => address,
            _ => self.queue.tables.push_matrix(&window_to_clip(self.canvas.target().size)),
        };
        self.row = Some((RowLayout::WINDOW, row));
        Tag::new(row, Attributes::NONE)
    }

    /// Draws `size` texels from `texel` on, with the raster position's depth and attributes.
    fn draw_rectangle(&mut self, state: &State, setup: u32, placement: Placement, texel: Vec2, size: UVec2) {
        let tag = self.open_window_stream(setup);
        let (first, start) = (self.stream.len(), self.queue.indices.len());
        let raster = &state.raster;
        for unit in [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y] {
            let offset = unit * size.as_vec2();
            let position = (placement.corner + offset * placement.zoom).extend(raster.position.z).extend(1.0);
            self.stream.push(position, &raster.attributes, tag);
            self.stream.push_auxiliary(Vec4::from((texel + offset, Vec2::ZERO)));
        }
        Primitive::Quads.assemble(first, 4, Piece::WHOLE, &mut self.queue.indices);
        self.queue.draw_streamed(setup, self.stream.layout(), start, self.optimizations);
    }
}

fn window_to_clip(size: UVec2) -> Mat4 {
    Mat4::from_translation(Vec3::NEG_ONE) * Mat4::from_scale(2.0 / size.as_vec2().extend(1.0))
}
