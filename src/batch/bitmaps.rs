//! Draws bitmaps as quads that read the atlas.

use glam::{IVec2, Mat4, UVec2, Vec2, Vec3, Vec4};

use super::setup::DrawKind;
use super::{ATLAS_SIZE, Batcher, RowLayout};
use crate::geometry::{Piece, Primitive, Tag};
use crate::pixel::Mask;
use crate::state::{Attributes, Rect, State};

impl Batcher {
    /// Draws `mask` with its lower left corner at the pixel `corner`.
    pub fn draw_mask(&mut self, state: &mut State, mask: &Mask, corner: IVec2) {
        let area = Rect { origin: corner, size: mask.size };
        let Some(visible) = area.intersection(Rect::of_size(self.canvas.size)) else { return };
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
        self.make_room();
        let size = (mask.size - tile).min(UVec2::splat(ATLAS_SIZE));
        let texel = loop {
            if let Some(texel) = self.atlas.place(mask, tile, size, &mut self.queue.atlas_uploads) {
                break texel.as_vec2();
            }
            self.submit();
            self.atlas.empty();
        };

        self.observe(state);
        let setup = self.setup(state, DrawKind::Bitmap);
        self.select_stream(self.queue.setups[setup as usize].layout);
        let row = match self.row {
            Some((RowLayout::WINDOW, address)) => address,
            _ => self.queue.tables.push_matrix(&window_to_clip(self.canvas.size)),
        };
        self.row = Some((RowLayout::WINDOW, row));

        let (first, start) = (self.stream.len(), self.queue.indices.len());
        let (low, raster) = (corner.as_vec2() + tile.as_vec2(), &state.raster);
        for unit in [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y] {
            let offset = unit * size.as_vec2();
            let position = (low + offset).extend(raster.position.z).extend(1.0);
            self.stream.push(position, &raster.attributes, Tag::new(row, Attributes::NONE));
            self.stream.push_auxiliaries(&[Vec4::from((texel + offset, Vec2::ZERO))]);
        }
        Primitive::Quads.assemble(first, 4, Piece::WHOLE, &mut self.queue.indices);
        self.queue.draw_streamed(setup, self.stream.layout(), start, self.optimizations);
    }
}

fn window_to_clip(size: UVec2) -> Mat4 {
    Mat4::from_translation(Vec3::NEG_ONE) * Mat4::from_scale(2.0 / size.as_vec2().extend(1.0))
}
