//! A piece of state on its way to the program, and its conversion to the type asked for (GL 1.5 §6.1.2).

use glam::{Mat4, Vec4};

use crate::abi::prelude::*;

pub struct Value {
    numbers: Vec<f64>,
    /// Colours, normals and depths are scaled to the whole range of an integer.
    is_normalized: bool,
}

impl Value {
    pub fn list<T: Into<f64>>(numbers: impl IntoIterator<Item = T>) -> Self {
        Self { numbers: numbers.into_iter().map(Into::into).collect(), is_normalized: false }
    }

    pub fn normalized<T: Into<f64>>(numbers: impl IntoIterator<Item = T>) -> Self {
        Self { is_normalized: true, ..Self::list(numbers) }
    }

    pub fn color(color: Vec4) -> Self {
        Self::normalized(color.to_array())
    }

    pub fn of(variant: impl GlEnum) -> Self {
        variant.to_gl().into()
    }

    pub fn write_to<T: Answer>(&self, results: &Out<T>) {
        results.write(self.numbers.iter().map(|&number| T::from_state(number, self.is_normalized)));
    }
}

macro_rules! scalars {
    ($($type:ty),*) => {$(
        impl From<$type> for Value {
            fn from(number: $type) -> Self {
                Self::list([number])
            }
        }
    )*};
}

scalars!(bool, u32, i32, f32, f64);

impl From<usize> for Value {
    fn from(count: usize) -> Self {
        Self::list([count as f64])
    }
}

impl<T: Into<f64>, const N: usize> From<[T; N]> for Value {
    fn from(numbers: [T; N]) -> Self {
        Self::list(numbers)
    }
}

impl From<Mat4> for Value {
    fn from(matrix: Mat4) -> Self {
        matrix.to_cols_array().into()
    }
}

/// A type that state can be asked for in.
pub trait Answer: Copy {
    fn from_state(number: f64, is_normalized: bool) -> Self;
}

impl Answer for GLboolean {
    fn from_state(number: f64, _: bool) -> Self {
        (number != 0.0).into()
    }
}

impl Answer for GLint {
    fn from_state(number: f64, is_normalized: bool) -> Self {
        if is_normalized { (number * f64::from(Self::MAX)) as Self } else { number.round() as Self }
    }
}

impl Answer for GLfloat {
    fn from_state(number: f64, _: bool) -> Self {
        number as Self
    }
}

impl Answer for GLdouble {
    fn from_state(number: f64, _: bool) -> Self {
        number
    }
}
