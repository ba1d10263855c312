//! The Rust types that an array or a list of indices can be made of.

use bytemuck::NoUninit;
use glam::{DVec2, DVec3, DVec4, IVec2, IVec3, IVec4, Vec2, Vec3, Vec4};

use crate::model::state::NumberType;

/// One vertex's share of an [`Array`](crate::Array): a number, an array of one to four numbers, or one of glam's
/// vectors. The numbers are `f32`, `f64`, or integers of up to 32 bits. A `bool` counts as a `u8`.
pub trait ArrayElement: sealed::Element {}

/// The type of the numbers in [`Indices`](crate::Indices), or of offsets to lists: `u8`, `u16` or `u32`.
pub trait IndexType: ArrayElement + Into<u32> {}

impl IndexType for u8 {}
impl IndexType for u16 {}
impl IndexType for u32 {}

mod sealed {
    /// This struct hides `NumberType`, which is no part of the API.
    pub struct Format {
        pub(in crate::context::arrays) size: usize,
        pub(in crate::context::arrays) number: super::NumberType,
    }

    pub trait Element: super::NoUninit {
        const FORMAT: Format;
    }
}

macro_rules! elements {
    ($($number:ident: $scalar:ty $(, $vector:ty)*;)*) => {$(
        elements!(@each $number, $scalar: $scalar, [$scalar; 1], [$scalar; 2], [$scalar; 3], [$scalar; 4] $(, $vector)*);
    )*};
    (@each $number:ident, $scalar:ty: $($type:ty),*) => {$(
        impl ArrayElement for $type {}
        impl sealed::Element for $type {
            const FORMAT: sealed::Format =
                sealed::Format { size: size_of::<$type>() / size_of::<$scalar>(), number: NumberType::$number };
        }
    )*};
}

elements! {
    Byte: i8;
    UnsignedByte: u8, bool;
    Short: i16;
    UnsignedShort: u16;
    Int: i32, IVec2, IVec3, IVec4;
    UnsignedInt: u32;
    Float: f32, Vec2, Vec3, Vec4;
    Double: f64, DVec2, DVec3, DVec4;
}
