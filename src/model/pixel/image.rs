//! Images as the Rust API takes them: a slice and a layout, in place of a pointer and `glPixelStore`.

use glam::{UVec2, UVec3};

use super::store::checked_alignment;
use super::{ImageLayout, PixelElement, PixelFormat, PixelStore, PixelType, Pixels};
use crate::{Error, Result};

/// What the pixels in a slice hold, and where each one lies. The bottom row comes first.
///
/// It takes the place of C's format, type and storage modes. Unlike in C, rows have no padding at first.
///
/// ```
/// use glassic::{Image, PixelFormat, PixelLayout, PixelType};
/// let heights = vec![0.5_f32; 64 * 64];
/// // The 16 by 16 values from (8, 8) on.
/// let part = PixelLayout::new(PixelFormat::Red, PixelType::Float, [16, 16]).within([64, 64], [8, 8, 0]);
/// let image = Image::with_layout(part, &heights)?;
/// # Ok::<(), glassic::Error>(())
/// ```
#[doc(alias = "glPixelStore")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct PixelLayout {
    format: PixelFormat,
    kind: PixelType,
    size: UVec3,
    is_integer: bool,
    store: PixelStore,
}

impl PixelLayout {
    /// The layout of a flat image.
    pub fn new(format: PixelFormat, kind: PixelType, size: impl Into<UVec2>) -> Self {
        Self::layered(format, kind, size.into().extend(1))
    }

    /// The layout of an image with layers, such as a 3D texture.
    pub fn layered(format: PixelFormat, kind: PixelType, size: impl Into<UVec3>) -> Self {
        Self { format, kind, size: size.into(), is_integer: false, store: PixelStore::TIGHT }
    }

    /// Makes the image a part of a larger one, whose width and height are `whole`. The part starts at the
    /// column, row and layer `first`.
    #[doc(alias = "glPixelStore")]
    pub fn within(mut self, whole: impl Into<UVec2>, first: impl Into<UVec3>) -> Self {
        [self.store.row_length, self.store.image_height] = whole.into().to_array();
        [self.store.skip_pixels, self.store.skip_rows, self.store.skip_images] = first.into().to_array();
        self
    }

    /// Pads each row to a multiple of 1, 2, 4 or 8 `bytes`.
    #[doc(alias = "glPixelStore")]
    pub fn aligned(mut self, bytes: u32) -> Self {
        self.store.alignment = bytes;
        self
    }

    /// Reverses the bytes of each number, for data in the other byte order.
    #[doc(alias = "glPixelStore")]
    pub fn swapped_bytes(mut self, is_on: bool) -> Self {
        self.store.swaps_bytes = is_on;
        self
    }

    /// Puts the leftmost pixel of a [`PixelType::Bitmap`] in the lowest bit of its byte.
    #[doc(alias = "glPixelStore")]
    pub fn lowest_bit_first(mut self, is_on: bool) -> Self {
        self.store.is_lsb_first = is_on;
        self
    }

    /// Takes the components as whole numbers, for an integer texture or renderbuffer: `GL_RGBA_INTEGER` and
    /// its like.
    pub fn of_integers(self) -> Self {
        Self { is_integer: true, ..self }
    }

    /// How many bytes a slice needs for the image.
    ///
    /// # Errors
    /// When the type does not suit the format, the alignment is not 1, 2, 4 or 8, or a number is 2³¹ or more.
    pub fn byte_len(&self) -> Result<usize> {
        Ok(self.checked()?.byte_len())
    }

    fn checked(&self) -> Result<ImageLayout> {
        let PixelStore { row_length, image_height, skip_pixels, skip_rows, skip_images, .. } = self.store;
        let counts = [self.size.max_element(), row_length, image_height, skip_pixels, skip_rows, skip_images];
        // The driver takes each of them as a signed number.
        Error::value("a number in the layout is 2³¹ or more")
            .unless(counts.iter().all(|&count| i32::try_from(count).is_ok()))?;
        checked_alignment(self.store.alignment)?;
        let layout = ImageLayout::new(self.format, self.kind, self.size.as_ivec3(), &self.store)?;
        if self.is_integer { layout.of_integers() } else { Ok(layout) }
    }

    /// Checks the layout, and that `data` can hold all of its pixels.
    pub(crate) fn checked_for<T: PixelElement>(&self, data: &[T]) -> Result<ImageLayout> {
        let layout = self.checked()?;
        Error::value("the slice holds other numbers than the pixel type names")
            .unless(self.kind.is_held_by::<T>())?;
        Error::value("the image has fewer bytes than its size needs")
            .unless(size_of_val(data) >= layout.byte_len())
            .map(|()| layout)
    }
}

/// Borrowed pixels, bottom row first.
#[derive(Clone, Copy, Debug)]
pub struct Image<'a> {
    layout: ImageLayout,
    bytes: &'a [u8],
}

impl<'a> Image<'a> {
    /// A flat image of one byte for each component, without padding. For a 1D texture, give it a height of 1.
    ///
    /// # Errors
    /// When `bytes` is too short for `size`.
    pub fn new(format: PixelFormat, size: impl Into<UVec2>, bytes: &'a [u8]) -> Result<Self> {
        Self::layered(format, size.into().extend(1), bytes)
    }

    /// As [`Image::new`], for the layers of a 3D texture, or the six faces of a cube map: +x, −x, +y, −y, +z, −z.
    ///
    /// # Errors
    /// When `bytes` is too short for `size`.
    pub fn layered(format: PixelFormat, size: impl Into<UVec3>, bytes: &'a [u8]) -> Result<Self> {
        Self::with_layout(PixelLayout::layered(format, PixelType::UnsignedByte, size), bytes)
    }

    /// An image of any type and layout. `data` can hold numbers, arrays of them, or glam's vectors.
    ///
    /// # Errors
    /// When `data` is too short for `layout`, its numbers do not [suit the type](PixelElement), or as for
    /// [`PixelLayout::byte_len`].
    pub fn with_layout<T: PixelElement>(layout: PixelLayout, data: &'a [T]) -> Result<Self> {
        Ok(Self { layout: layout.checked_for(data)?, bytes: bytemuck::cast_slice(data) })
    }

    pub(crate) fn pixels(&self) -> Pixels<'a> {
        Pixels { layout: self.layout, bytes: self.bytes.into() }
    }

    /// Divides the layers into `count` equal stacks, and returns the one at `index`.
    pub(crate) fn part(&self, index: usize, count: usize) -> Result<Self> {
        let size = self.layout.size;
        Error::value("a cube map needs six layers").unless(size.z.is_multiple_of(count as u32))?;
        let layers = size.z / count as u32;
        Ok(Self { layout: self.layout.part(UVec3::Z * index as u32 * layers, size.with_z(layers)), ..*self })
    }
}
