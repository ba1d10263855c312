//! Keeps track of which bitmaps are in the atlas texture, so that each is uploaded once.

use glam::UVec2;
use rustc_hash::FxHashMap;

use crate::model::pixel::Mask;
use crate::queue::{ATLAS_SIZE, AtlasUpload};

/// Fills shelves from the bottom up, and is emptied when full.
#[derive(Debug, Default)]
pub struct Atlas {
    placed: FxHashMap<Mask, UVec2>,
    next: UVec2,
    shelf_height: u32,
}

impl Atlas {
    /// Where the `size` texels of `mask` from `tile` are, or `None` if there is no room for them.
    #[inline]
    pub fn place(
        &mut self,
        mask: &Mask,
        tile: UVec2,
        size: UVec2,
        uploads: &mut Vec<AtlasUpload>,
    ) -> Option<UVec2> {
        let known = self.placed.get(mask).copied();
        known.or_else(|| self.place_anew(mask, tile, size, uploads))
    }

    #[cold]
    fn place_anew(
        &mut self,
        mask: &Mask,
        tile: UVec2,
        size: UVec2,
        uploads: &mut Vec<AtlasUpload>,
    ) -> Option<UVec2> {
        let texel = self.allocate(size)?;
        let rows = mask.coverage.chunks(mask.size.x as usize).skip(tile.y as usize).take(size.y as usize);
        let coverage = rows.flat_map(|row| &row[tile.x as usize..][..size.x as usize]).copied().collect();
        uploads.push(AtlasUpload { texel, size, coverage });
        if size == mask.size {
            self.placed.insert(mask.clone(), texel);
        }
        Some(texel)
    }

    fn allocate(&mut self, size: UVec2) -> Option<UVec2> {
        if self.next.x + size.x > ATLAS_SIZE {
            self.next = UVec2::new(0, self.next.y + std::mem::take(&mut self.shelf_height));
        }
        let texel = self.next;
        (texel.y + size.y <= ATLAS_SIZE).then(|| {
            self.next.x += size.x;
            self.shelf_height = self.shelf_height.max(size.y);
            texel
        })
    }

    pub fn empty(&mut self) {
        *self = Self::default();
    }
}
