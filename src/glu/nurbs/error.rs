//! What a renderer reports to its error callback.

use crate::glu::Error;

/// A fault in the geometry, or one that only C's sequence of calls and its pointers can have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NurbsError {
    Geometry(Error),
    CurveNotEnded,
    CurveNotBegun,
    EmptyCurve,
    SurfaceEndedInTrim,
    SurfaceNotBegun,
    NotATrimCurve,
    TrimOutsideSurface,
    TrimNotEnded,
    TrimNotBegun,
    PolylineOutsideTrim,
    MisusedTrimType,
    SurfaceNotEnded,
    NegativeCount,
    NegativeStride,
    UnknownType,
    NullPointer,
    InvalidEnum,
    InvalidValue,
}

impl NurbsError {
    pub fn unless(self, condition: bool) -> Result<(), Self> {
        if condition { Ok(()) } else { Err(self) }
    }

    /// Whether the whole curve or surface is dropped. As in GLU, bad knots drop only their own map.
    pub(super) fn drops_shape(self) -> bool {
        use Error::*;
        !matches!(
            self,
            Self::Geometry(
                UnsupportedOrder | TooFewKnots | EmptyKnotRange | DecreasingKnots | KnotRepeatedTooOften
            )
        )
    }
}

impl From<Error> for NurbsError {
    fn from(error: Error) -> Self {
        Self::Geometry(error)
    }
}
