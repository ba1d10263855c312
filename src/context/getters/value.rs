//! A piece of state as plain numbers, for callers that ask for it by its GL name.

use glam::{Mat4, Vec3, Vec4};

use crate::base::gl_enum::GlEnum;

pub(crate) struct Value {
    pub numbers: Vec<f64>,
    /// Colours, normals and depths are scaled to the whole range of an integer.
    pub is_normalized: bool,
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

scalars!(bool, u16, u32, i32, f32, f64);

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

impl From<Vec3> for Value {
    fn from(vector: Vec3) -> Self {
        vector.to_array().into()
    }
}

impl From<Vec4> for Value {
    fn from(vector: Vec4) -> Self {
        vector.to_array().into()
    }
}

impl<E: GlEnum> From<E> for Value {
    fn from(variant: E) -> Self {
        Self::of(variant)
    }
}
