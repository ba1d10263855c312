//! How a call reports its outcome, and how its arguments come in and go out.

use std::ffi::CStr;

use crate::abi::prelude::{Entries, In, Out, Text};
use crate::view::Error;

/// `glassic_view_status`: the faults that only C can commit, and then each [`Error`] in its order.
#[derive(Clone, Copy, PartialEq)]
#[repr(transparent)]
pub struct Status(i32);

impl Status {
    const OK: Self = Self(0);
    pub const NULL_POINTER: Self = Self(1);
    pub const BAD_ARGUMENT: Self = Self(2);
    const NO_ROOM: Self = Self(3);
    const INTERNAL_FAULT: Self = Self(4);
    const FIRST_ERROR: i32 = 5;

    fn message(self) -> &'static CStr {
        match self {
            Self::OK => c"no error",
            Self::NULL_POINTER => c"a pointer is null",
            Self::BAD_ARGUMENT => {
                c"a count or a size is negative or too large, or a constant is not one that the call takes"
            }
            Self::NO_ROOM => c"the result does not fit into the capacity that was given",
            Self::INTERNAL_FAULT => c"the call met a fault in glassic; please report this",
            _ => Error::ALL
                .iter()
                .find(|&&error| Self::from(error) == self)
                .map_or(c"not a status of glassic/view.h", |error| error.message()),
        }
    }
}

/// A call that panics returns this, which must not read as success.
impl Default for Status {
    fn default() -> Self {
        Self::INTERNAL_FAULT
    }
}

impl From<Error> for Status {
    fn from(error: Error) -> Self {
        Self(Self::FIRST_ERROR + error as i32)
    }
}

pub fn read<T: Copy>(input: In<T>) -> Result<T, Status> {
    input.array().map(|[value]| value).or(Err(Status::NULL_POINTER))
}

fn require<T>(output: &Out<T>) -> Result<(), Status> {
    if output.is_null() { Err(Status::NULL_POINTER) } else { Ok(()) }
}

/// The option that a constant of the header stands for. They count from 0.
pub fn chosen<T: Copy>(constant: i32, options: &[T]) -> Result<T, Status> {
    usize::try_from(constant).ok().and_then(|index| options.get(index).copied()).ok_or(Status::BAD_ARGUMENT)
}

pub fn attempt(call: impl FnOnce() -> Result<(), Status>) -> Status {
    call().err().unwrap_or(Status::OK)
}

/// Stores the one result of a call, unless it fails.
pub fn deliver<T: Copy>(output: Out<T>, calculate: impl FnOnce() -> Result<T, Status>) -> Status {
    attempt(|| {
        require(&output)?;
        output.write([calculate()?]);
        Ok(())
    })
}

/// Stores a result of any length, if it fits, and returns that length.
pub fn fill<T: Copy>(output: Out<T>, capacity: i32, values: &[T]) -> Result<i32, Status> {
    require(&output)?;
    if capacity < 0 {
        return Err(Status::BAD_ARGUMENT);
    }
    let count = i32::try_from(values.len()).ok().filter(|&count| count <= capacity).ok_or(Status::NO_ROOM)?;
    output.write(values.iter().copied());
    Ok(count)
}

entry_points! {
    free glassic_view_message(status: Status) -> Text => |_| Text::from_static(status.message());
}
