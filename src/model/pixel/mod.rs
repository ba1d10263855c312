//! Images in the program's memory: their formats, their layout, and conversion to and from colours.
//!
//! Invariant: an [`ImageLayout`] is checked when it is made, so each of its pixels lies within its `byte_len`.
//! Nothing here calls the driver or knows a context.

mod bitmap;
mod convert;
mod element;
mod es_format;
mod format;
mod image;
mod integers;
mod internal_format;
mod layout;
mod pack;
mod sized_format;
mod small_floats;
mod store;
mod transfer;
mod unpack;

pub use bitmap::Bitmap;
pub(crate) use bitmap::Mask;
pub(crate) use convert::{Pixels, Texels, color_bytes, decode_srgb};
pub use element::PixelElement;
pub use format::{PixelFormat, PixelType};
pub use image::{Image, PixelLayout};
pub use internal_format::BaseFormat;
pub(crate) use internal_format::{ComponentBits, InternalFormat, Precision};
pub(crate) use layout::{ImageLayout, MAX_PIXELS, rows};
pub use sized_format::{ComponentType, SizedFormat};
pub(crate) use store::{PixelStore, StoreProperty};
pub use transfer::PixelMap;
pub(crate) use transfer::{MAX_PIXEL_MAP, PixelMode, PixelTransfer, TransferParameter};
