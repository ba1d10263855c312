//! Images in the program's memory: their formats, their layout, and conversion to and from colours.

mod bitmap;
mod format;
mod image;
mod internal_format;
mod layout;
mod pack;
mod unpack;

pub use bitmap::Bitmap;
pub(crate) use bitmap::Mask;
pub use format::{PixelFormat, PixelType};
pub use image::Image;
pub use internal_format::BaseFormat;
pub(crate) use internal_format::InternalFormat;
pub(crate) use layout::ImageLayout;
pub(crate) use unpack::{Pixels, Texels, color_bytes, color_of_bytes, rows};
