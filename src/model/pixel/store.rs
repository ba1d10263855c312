//! How an image is laid out in the program's memory.

use crate::{Error, Result};

/// The storage modes of `glPixelStore`, for one direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PixelStore {
    pub swaps_bytes: bool,
    pub is_lsb_first: bool,
    /// The pixels from one row to the next. 0 stands for the image's width.
    pub row_length: u32,
    /// The rows from one layer to the next. 0 stands for the image's height.
    pub image_height: u32,
    pub skip_pixels: u32,
    pub skip_rows: u32,
    pub skip_images: u32,
    /// Each row starts at a multiple of this many bytes.
    pub alignment: u32,
}

/// A storage mode, with its new value.
#[derive(Clone, Copy, Debug)]
pub(crate) enum StoreProperty {
    SwapBytes(bool),
    LsbFirst(bool),
    RowLength(u32),
    ImageHeight(u32),
    SkipPixels(u32),
    SkipRows(u32),
    SkipImages(u32),
    Alignment(u32),
}

impl PixelStore {
    /// Pixels follow each other with no padding.
    pub const TIGHT: Self = Self {
        swaps_bytes: false,
        is_lsb_first: false,
        row_length: 0,
        image_height: 0,
        skip_pixels: 0,
        skip_rows: 0,
        skip_images: 0,
        alignment: 1,
    };

    pub fn set(&mut self, property: StoreProperty) -> Result {
        match property {
            StoreProperty::SwapBytes(is_on) => self.swaps_bytes = is_on,
            StoreProperty::LsbFirst(is_on) => self.is_lsb_first = is_on,
            StoreProperty::RowLength(pixels) => self.row_length = pixels,
            StoreProperty::ImageHeight(rows) => self.image_height = rows,
            StoreProperty::SkipPixels(pixels) => self.skip_pixels = pixels,
            StoreProperty::SkipRows(rows) => self.skip_rows = rows,
            StoreProperty::SkipImages(layers) => self.skip_images = layers,
            StoreProperty::Alignment(bytes) => self.alignment = checked_alignment(bytes)?,
        }
        Ok(())
    }
}

impl Default for PixelStore {
    fn default() -> Self {
        Self { alignment: 4, ..Self::TIGHT }
    }
}

pub(super) fn checked_alignment(bytes: u32) -> Result<u32> {
    Error::value("the alignment is not 1, 2, 4 or 8").unless(matches!(bytes, 1 | 2 | 4 | 8)).map(|()| bytes)
}
