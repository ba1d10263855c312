//! Reads the values of the calls that take a parameter's name, such as `glLight`.

use glam::Vec4;

use super::guard::Argument;
use super::pointers::In;
use crate::Error;
use crate::base::error::BadArgument;
use crate::base::gl_enum::GlEnum;
pub(crate) use crate::model::state::numbers::{Number, floats, normalized};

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
