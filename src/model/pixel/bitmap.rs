//! One-bit images, as `glBitmap` draws them.

use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;

use glam::{UVec2, Vec2};

use super::PixelStore;
use super::{ImageLayout, PixelFormat, PixelLayout, PixelType};
use crate::base::memory::claim_temporary;
use crate::{Error, Result};

/// A one-bit image, with the metrics that place it at the raster position. Clones share the image.
#[derive(Clone, Debug)]
pub struct Bitmap {
    /// `None` when no bit is set, so that the bitmap only moves the raster position.
    pub(crate) mask: Option<Mask>,
    /// The point that lands on the raster position, from the lower left corner of the bitmap as it was given.
    pub(crate) origin: Vec2,
    pub(crate) advance: Vec2,
}

impl Bitmap {
    /// A bitmap from `rows` that run bottom to top, each padded to whole bytes, leftmost pixel in
    /// the highest bit. `origin` is the point of the bitmap that lands on the raster position, and
    /// `advance` how far that position moves afterwards.
    ///
    /// # Errors
    /// When `rows` is too short for `size`, or the bitmap is too large for memory.
    pub fn new(
        size: impl Into<UVec2>,
        origin: impl Into<Vec2>,
        advance: impl Into<Vec2>,
        rows: &[u8],
    ) -> Result<Self> {
        let layout = Self::layout(size.into().as_ivec2(), &PixelStore::TIGHT)?;
        Error::value("the bitmap has fewer bytes than its size needs")
            .unless(rows.len() >= layout.byte_len())?;
        Self::unpack(&layout, Some(rows), origin.into(), advance.into())
    }

    /// As [`Bitmap::new`], for rows with other padding or bit order, or for one glyph out of a sheet.
    ///
    /// ```
    /// use glassic::{Bitmap, PixelFormat, PixelLayout, PixelType};
    /// // The second of two glyphs in an X bitmap.
    /// let layout = PixelLayout::new(PixelFormat::ColorIndex, PixelType::Bitmap, [4, 2]);
    /// let layout = layout.within([8, 2], [4, 0, 0]).lowest_bit_first(true);
    /// let glyph = Bitmap::with_layout(layout, [0.0, 0.0], [5.0, 0.0], &[0xf1, 0x93])?;
    /// # Ok::<(), glassic::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Bitmap::new`] and [`PixelLayout::byte_len`], and when `layout` is not one layer of
    /// [`PixelType::Bitmap`].
    pub fn with_layout(
        layout: PixelLayout,
        origin: impl Into<Vec2>,
        advance: impl Into<Vec2>,
        bytes: &[u8],
    ) -> Result<Self> {
        let layout = layout.checked_for(bytes)?;
        Error::value("a bitmap is one layer of single bits")
            .unless(layout.kind == PixelType::Bitmap && layout.size.z == 1)?;
        Self::unpack(&layout, Some(bytes), origin.into(), advance.into())
    }

    pub(crate) fn layout(size: glam::IVec2, store: &PixelStore) -> Result<ImageLayout> {
        ImageLayout::new_2d(PixelFormat::ColorIndex, PixelType::Bitmap, size, store)
    }

    pub(crate) fn unpack(
        layout: &ImageLayout,
        memory: Option<&[u8]>,
        origin: Vec2,
        advance: Vec2,
    ) -> Result<Self> {
        if memory.is_some() {
            layout.require_bounded()?;
            // The mask is gathered in a vector, and then copied.
            claim_temporary(2 * layout.size.element_product() as usize)?;
        }
        Ok(Self::unpack_unclaimed(layout, memory, origin, advance))
    }

    /// Skips the check for free memory, for a small bitmap that must not be refused.
    pub(crate) fn unpack_unclaimed(
        layout: &ImageLayout,
        memory: Option<&[u8]>,
        origin: Vec2,
        advance: Vec2,
    ) -> Self {
        let is_set = |memory: &[u8], pixel: UVec2| {
            let (byte, mask) = layout.bit(pixel.extend(0));
            memory[byte] & mask != 0
        };
        let mask = memory
            .and_then(|memory| Mask::of_set_pixels(layout.size.truncate(), |pixel| is_set(memory, pixel)));
        Self { mask, origin, advance }
    }
}

/// The smallest rectangle that holds a bitmap's set pixels. Equal masks share a place in the atlas.
#[derive(Clone, Debug, Eq)]
pub struct Mask {
    /// Where the rectangle lies within its bitmap.
    pub offset: UVec2,
    pub size: UVec2,
    /// A byte for each pixel, 0 or 255, bottom row first.
    pub coverage: Arc<[u8]>,
    hash: u64,
}

impl Mask {
    fn of_set_pixels(size: UVec2, is_set: impl Fn(UVec2) -> bool) -> Option<Self> {
        // Each row is searched from both ends, so that a pixel between those is read only once.
        let ends_of_row = |y: u32| {
            let mut set = (0..size.x).map(|x| UVec2::new(x, y)).filter(|&pixel| is_set(pixel));
            set.next().map(|first| (first, set.next_back().unwrap_or(first)))
        };
        let (low, high) = (0..if size.x == 0 { 0 } else { size.y })
            .filter_map(ends_of_row)
            .reduce(|(low, high), (first, last)| (low.min(first), high.max(last)))?;
        let mut coverage = Vec::with_capacity((high + 1 - low).element_product() as usize);
        for y in low.y..high.y + 1 {
            coverage.extend((low.x..high.x + 1).map(|x| u8::MAX * u8::from(is_set(UVec2::new(x, y)))));
        }
        let coverage: Arc<[u8]> = coverage.into();
        let hash = rustc_hash::FxBuildHasher.hash_one(&coverage);
        Some(Self { offset: low, size: high + 1 - low, coverage, hash })
    }
}

impl PartialEq for Mask {
    fn eq(&self, other: &Self) -> bool {
        self.size == other.size
            && (Arc::ptr_eq(&self.coverage, &other.coverage) || self.coverage == other.coverage)
    }
}

impl Hash for Mask {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.hash);
    }
}
