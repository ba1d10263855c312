//! Images in the program's memory: their formats, their layout, and conversion to and from colours.

mod bitmap;
mod convert;
mod format;
mod image;
mod integers;
mod internal_format;
mod layout;
mod pack;
mod small_floats;
mod store;
mod transfer;
mod unpack;

pub use bitmap::Bitmap;
pub(crate) use bitmap::Mask;
pub(crate) use convert::{Pixels, Texels, color_bytes};
pub use format::PixelFormat;
pub(crate) use format::PixelType;
pub use image::Image;
pub use internal_format::BaseFormat;
pub(crate) use internal_format::{ComponentBits, InternalFormat, Precision};
pub(crate) use layout::{ImageLayout, MAX_PIXELS, rows};
pub(crate) use store::PixelStore;
pub(crate) use transfer::{MAX_PIXEL_MAP, PixelMap, PixelMode, PixelTransfer, TransferParameter};
