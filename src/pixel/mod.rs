//! Images in the program's memory: their formats, their layout, and conversion to and from colours.

mod bitmap;
mod format;
mod layout;
mod pack;

pub use bitmap::Bitmap;
pub(crate) use bitmap::Mask;
pub use format::{PixelFormat, PixelType};
pub(crate) use layout::ImageLayout;
