//! How an image is laid out in the program's memory.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PixelStore {
    pub swaps_bytes: bool,
    pub is_lsb_first: bool,
    /// In pixels; 0 stands for the image's width.
    pub row_length: u32,
    /// In rows; 0 stands for the image's height.
    pub image_height: u32,
    pub skip_pixels: u32,
    pub skip_rows: u32,
    pub skip_images: u32,
    /// Each row starts at a multiple of this many bytes.
    pub alignment: u32,
}

impl PixelStore {
    /// No padding anywhere, which is how the Rust API passes images.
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
}

impl Default for PixelStore {
    fn default() -> Self {
        Self { alignment: 4, ..Self::TIGHT }
    }
}
