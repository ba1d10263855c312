//! Converts a piece of state to the type that the program asked for (GL 1.5 §6.1.2).

use crate::abi::prelude::*;
pub(crate) use crate::context::Value;

impl Value {
    pub fn write_to<T: FromState>(&self, results: &Out<T>) {
        results.write(self.numbers.iter().map(|&number| T::from_state(number, self.is_normalized)));
    }
}

/// A type that state can be asked for in.
pub trait FromState: Copy {
    fn from_state(number: f64, is_normalized: bool) -> Self;
}

impl FromState for GLboolean {
    fn from_state(number: f64, _: bool) -> Self {
        (number != 0.0).into()
    }
}

impl FromState for GLint {
    fn from_state(number: f64, is_normalized: bool) -> Self {
        if is_normalized { (number * f64::from(Self::MAX)) as Self } else { number.round() as Self }
    }
}

impl FromState for GLfloat {
    fn from_state(number: f64, _: bool) -> Self {
        number as Self
    }
}

impl FromState for GLdouble {
    fn from_state(number: f64, _: bool) -> Self {
        number
    }
}
