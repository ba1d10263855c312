//! GLU's error codes.

use crate::abi::types::GLenum;
use crate::glu::Error;
use crate::glu::nurbs::NurbsError;
use crate::glu::tess::TessError;

pub const GLU_INVALID_ENUM: GLenum = 100900;
pub const GLU_INVALID_VALUE: GLenum = 100901;
pub const GLU_OUT_OF_MEMORY: GLenum = 100902;
pub const GLU_INCOMPATIBLE_GL_VERSION: GLenum = 100903;
pub const GLU_INVALID_OPERATION: GLenum = 100904;

/// `GLU_TESS_ERROR1` is 100151.
pub fn tess_code(error: TessError) -> GLenum {
    match error {
        TessError::MissingBeginPolygon => 100151,
        TessError::MissingBeginContour => 100152,
        TessError::MissingEndPolygon => 100153,
        TessError::MissingEndContour => 100154,
        TessError::CoordinateTooLarge => 100155,
        TessError::NeedCombine => 100156,
        TessError::OutOfMemory => GLU_OUT_OF_MEMORY,
    }
}

/// `GLU_NURBS_ERROR1` is 100251.
pub fn nurbs_code(error: NurbsError) -> GLenum {
    use NurbsError::*;
    match error {
        Geometry(Error::UnsupportedOrder) => 100251,
        Geometry(Error::TooFewKnots) => 100252,
        Geometry(Error::EmptyKnotRange) => 100253,
        Geometry(Error::DecreasingKnots) => 100254,
        Geometry(Error::KnotRepeatedTooOften) => 100255,
        CurveNotEnded => 100256,
        CurveNotBegun => 100257,
        EmptyCurve => 100259,
        SurfaceEndedInTrim => 100262,
        SurfaceNotBegun => 100263,
        NotATrimCurve => 100264,
        TrimOutsideSurface => 100265,
        TrimNotEnded => 100266,
        TrimNotBegun => 100267,
        Geometry(Error::InvalidTrim) => 100268,
        PolylineOutsideTrim => 100269,
        MisusedTrimType => 100272,
        SurfaceNotEnded => 100277,
        Geometry(Error::MisorientedTrim) => 100278,
        Geometry(Error::IntersectingTrim) => 100279,
        Geometry(Error::UnconnectedTrim) => 100281,
        Geometry(Error::KnotNotFinite) => 100282,
        NegativeCount => 100283,
        NegativeStride => 100284,
        UnknownType => 100285,
        NullPointer => 100286,
        InvalidEnum => GLU_INVALID_ENUM,
        Geometry(Error::OutOfMemory) => GLU_OUT_OF_MEMORY,
        InvalidValue | Geometry(_) => GLU_INVALID_VALUE,
    }
}
