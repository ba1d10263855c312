//! What a renderer reports to its error callback.

/// The discriminant is GLU's code: `GLU_NURBS_ERROR1` is 100251.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NurbsError {
    UnsupportedOrder = 100251,
    TooFewKnots = 100252,
    EmptyKnotRange = 100253,
    DecreasingKnots = 100254,
    KnotRepeatedTooOften = 100255,
    CurveNotEnded = 100256,
    CurveNotBegun = 100257,
    EmptyCurve = 100259,
    SurfaceEndedInTrim = 100262,
    SurfaceNotBegun = 100263,
    NotATrimCurve = 100264,
    TrimOutsideSurface = 100265,
    TrimNotEnded = 100266,
    TrimNotBegun = 100267,
    InvalidTrim = 100268,
    PolylineOutsideTrim = 100269,
    MisusedTrimType = 100272,
    SurfaceNotEnded = 100277,
    MisorientedTrim = 100278,
    IntersectingTrim = 100279,
    UnconnectedTrim = 100281,
    KnotNotFinite = 100282,
    NegativeCount = 100283,
    NegativeStride = 100284,
    UnknownType = 100285,
    NullPointer = 100286,
    InvalidEnum = 100900,
    InvalidValue = 100901,
    OutOfMemory = 100902,
}

impl NurbsError {
    pub fn unless(self, is_fine: bool) -> Result<(), Self> {
        if is_fine { Ok(()) } else { Err(self) }
    }

    /// Whether the whole curve or surface is dropped. Bad knots cost only their own map, as in GLU.
    pub(super) fn spoils_figure(self) -> bool {
        use NurbsError::*;
        !matches!(
            self,
            UnsupportedOrder | TooFewKnots | EmptyKnotRange | DecreasingKnots | KnotRepeatedTooOften
        )
    }
}
