//! The Rust types that a slice of pixels can hold.

use glam::{IVec2, IVec3, IVec4, UVec2, UVec3, UVec4, Vec2, Vec3, Vec4};

use super::PixelType;

/// What a slice of pixels can hold: an integer of 8, 16 or 32 bits, an `f32`, one of glam's vectors, or an array
/// of any of those.
///
/// Its numbers have to suit the [`PixelType`]: `f32` for `Float`, and otherwise integers of the type's size, such
/// as `u16` for `UnsignedShort565` or `HalfFloat`. A byte suits every type, so pass raw data, or a pixel type of
/// your own, as bytes: [`bytemuck::cast_slice`] makes them.
///
/// No pixel holds an `f64`:
///
/// ```compile_fail,E0277
/// use glassic::{Image, PixelFormat, PixelLayout, PixelType};
/// Image::with_layout(PixelLayout::new(PixelFormat::Red, PixelType::Float, [1, 1]), &[0.5_f64]);
/// ```
pub trait PixelElement: sealed::Sealed {}

mod sealed {
    pub trait Sealed: bytemuck::Pod {
        /// The bytes in each of its numbers, and whether those are floats.
        const NUMBER: (usize, bool);
    }
}

macro_rules! pixel_elements {
    ($($number:expr => $($type:ty),*;)*) => {$($(
        impl sealed::Sealed for $type {
            const NUMBER: (usize, bool) = $number;
        }

        impl PixelElement for $type {}
    )*)*};
}

pixel_elements! {
    (1, false) => u8, i8;
    (2, false) => u16, i16;
    (4, false) => u32, i32, UVec2, UVec3, UVec4, IVec2, IVec3, IVec4;
    (4, true) => f32, Vec2, Vec3, Vec4;
}

impl<T: PixelElement, const N: usize> sealed::Sealed for [T; N]
where
    Self: bytemuck::Pod,
{
    const NUMBER: (usize, bool) = T::NUMBER;
}

impl<T: PixelElement, const N: usize> PixelElement for [T; N] where Self: bytemuck::Pod {}

impl PixelType {
    pub(super) fn is_held_by<T: PixelElement>(self) -> bool {
        match (T::NUMBER, self) {
            // The second type has a float and an integer in each pixel.
            ((1, _), _) | ((4, _), Self::Float32UnsignedInt248Rev) => true,
            (number, _) => number == (self.byte_size(), self == Self::Float),
        }
    }
}
