//! Why a polygon, a curve or a surface cannot be tessellated.

use std::fmt;

/// The outcome of describing or tessellating a polygon, a curve or a surface.
pub type Result<T, E = Error> = std::result::Result<T, E>;

macro_rules! causes {
    ($($name:ident: $message:literal,)*) => {
        /// What is wrong with a polygon, a curve or a surface. Each variant is described by its message.
        ///
        /// `?` turns it into a [`glassic::Error`](crate::Error) of the kind `InvalidValue` or `OutOfMemory`.
        #[doc(alias = "gluErrorString")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Error {
            $(#[doc = $message] $name,)*
        }

        impl Error {
            fn message(self) -> &'static str {
                match self {
                    $(Self::$name => $message,)*
                }
            }
        }
    };
}

causes! {
    CoordinateOutOfRange: "a coordinate is not a number, or is beyond 1e150",
    UnsupportedOrder: "the order of a spline must be from 1 to 24",
    TooFewKnots: "a spline needs at least as many control points as its order, and twice as many knots",
    EmptyKnotRange: "the knots leave no range in which the spline is defined",
    DecreasingKnots: "a knot is smaller than the one before it",
    KnotRepeatedTooOften: "a knot appears more often than the order of its spline",
    KnotNotFinite: "a knot is infinite or not a number",
    WrongPointCount: "in each direction, the number of control points must be that of the knots less the order",
    InvalidTrim: "a trimming loop or one of its curves is empty, or has a point that is not finite",
    MisorientedTrim: "outer trimming loops must run anticlockwise, and those around holes clockwise",
    IntersectingTrim: "a trimming loop crosses itself or another loop",
    UnconnectedTrim: "each curve of a trimming loop must start where the one before it ends",
    NoView: "sampling in pixels and culling need a view: give the options one, or sample in object space",
    OutOfMemory: "the geometry is too large for glassic's limits or for the memory",
}

impl Error {
    /// Refuses with this error unless `condition` holds.
    pub(crate) fn unless(self, condition: bool) -> Result<()> {
        if condition { Ok(()) } else { Err(self) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.message())
    }
}

impl std::error::Error for Error {}

impl From<Error> for crate::Error {
    fn from(error: Error) -> Self {
        match error {
            Error::OutOfMemory => Self::memory(error.message()),
            _ => Self::value(error.message()),
        }
    }
}
