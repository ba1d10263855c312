//! Converts the numbers that GL calls take (GL 1.5 table 2.9).

use glam::Vec4;

use super::guard::Argument;
use super::pointers::In;
use crate::Error;
use crate::base::error::BadArgument;
use crate::base::gl_enum::GlEnum;

pub trait Number: Copy + Into<f64> {
    fn to_f32(self) -> f32;
    /// An integer's whole range becomes 0 to 1, or −1 to 1 if it is signed.
    fn to_normalized(self) -> f32;
}

/// Three divisions would be most of a `glColor3ub`.
static BYTE_SHARES: [f32; 256] = {
    let (mut shares, mut byte) = ([0.0; 256], 0);
    while byte < shares.len() {
        shares[byte] = byte as f32 / 255.0;
        byte += 1;
    }
    shares
};

macro_rules! numbers {
    ($($type:ty: |$value:ident| $normalized:expr;)*) => {$(
        impl Number for $type {
            #[inline(always)]
            fn to_f32(self) -> f32 {
                self as f32
            }

            #[inline(always)]
            fn to_normalized(self) -> f32 {
                let $value = self;
                $normalized
            }
        }
    )*};
}

numbers! {
    u8: |value| BYTE_SHARES[usize::from(value)];
    i8: |value| (2.0 * f32::from(value) + 1.0) / 255.0;
    u16: |value| f32::from(value) / 65535.0;
    i16: |value| (2.0 * f32::from(value) + 1.0) / 65535.0;
    u32: |value| (f64::from(value) / f64::from(u32::MAX)) as f32;
    i32: |value| ((2.0 * f64::from(value) + 1.0) / f64::from(u32::MAX)) as f32;
    f32: |value| value;
    f64: |value| value as f32;
}

#[inline(always)]
pub fn floats<T: Number, const N: usize>(values: [T; N]) -> [f32; N] {
    values.map(T::to_f32)
}

#[inline(always)]
pub fn normalized<T: Number, const N: usize>(values: [T; N]) -> [f32; N] {
    values.map(T::to_normalized)
}

/// The values of a call such as `glLight`, whose other arguments say how many there are.
pub trait Parameters: Copy {
    type Number: Number;

    fn array<const N: usize>(self) -> Argument<[Self::Number; N]>;

    fn float(self) -> Argument<f32> {
        Ok(self.array::<1>()?[0].to_f32())
    }

    fn integer(self) -> Argument<i32> {
        Ok(self.array::<1>()?[0].into().round() as i32)
    }

    fn typed<E: GlEnum>(self) -> Argument<E> {
        E::from_gl(self.integer()?.cast_unsigned())
    }

    fn switch(self) -> Argument<bool> {
        Ok(self.float()? != 0.0)
    }

    fn vector(self) -> Argument<Vec4> {
        Ok(floats(self.array::<4>()?).into())
    }

    fn color(self) -> Argument<Vec4> {
        Ok(normalized(self.array::<4>()?).into())
    }
}

impl<T: Number> Parameters for In<T> {
    type Number = T;

    fn array<const N: usize>(self) -> Argument<[T; N]> {
        In::array(self)
    }
}

/// The one value of a call whose name does not end in `v`.
#[derive(Clone, Copy)]
pub struct Scalar<T>(pub T);

impl<T: Number> Parameters for Scalar<T> {
    type Number = T;

    fn array<const N: usize>(self) -> Argument<[T; N]> {
        let error =
            Error::enumeration("the parameter has several values, so it needs the call that ends in v");
        if N == 1 { Ok([self.0; N]) } else { Err(BadArgument(error)) }
    }
}
