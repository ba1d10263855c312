//! Why arguments describe no view.

use std::ffi::CStr;
use std::fmt;

/// The outcome of a calculation that degenerate arguments can spoil.
pub type Result<T, E = Error> = std::result::Result<T, E>;

macro_rules! causes {
    ($($name:ident: $message:literal,)*) => {
        /// What is degenerate about the arguments. Each variant is described by its message.
        ///
        /// Any function that returns this can report [`NotFinite`](Self::NotFinite) and
        /// [`OutOfRange`](Self::OutOfRange); its own documentation lists the other causes.
        #[doc(alias = "glassic_view_message")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Error {
            $(#[doc = $message] $name,)*
        }

        impl Error {
            pub(crate) const ALL: &[Self] = &[$(Self::$name),*];

            pub(crate) fn message(self) -> &'static CStr {
                let text = match self {
                    $(Self::$name => concat!($message, "\0"),)*
                };
                CStr::from_bytes_until_nul(text.as_bytes()).unwrap_or_default()
            }
        }
    };
}

// The statuses of `view.h` are numbered in this order, so a new cause goes last.
causes! {
    NotFinite: "an argument is infinite or not a number",
    OutOfRange: "the result is too large or too small for single precision",
    EyeAtTarget: "the eye is at the target, so there is no direction to look in",
    ZeroDirection: "a direction or a plane's normal has no length",
    ZeroUp: "the up vector has no length",
    UpAlongView: "the up vector lies along the line of sight, so it does not say which way is up",
    NotOrthonormal: "a camera's axes must be perpendicular, of length 1 and right-handed",
    DistanceNotPositive: "the distance from the eye to the target or the picture plane must be above 0",
    NearNotPositive: "the near plane of a perspective must be in front of the eye, at a distance above 0",
    FarNotPositive: "the far plane must be in front of the eye, at a distance above 0",
    EmptyVolume: "the view volume has no width, no height or no depth",
    FieldOfView: "a field of view must be above 0 and below 180 degrees",
    AspectNotPositive: "the aspect ratio must be above 0",
    ProjectorAngle: "projectors must meet the picture plane at above 0 and at most 90 degrees",
    DirectionInPlane: "the direction of projection runs along the plane, and never meets it",
    CenterOnPlane: "the centre of projection lies on the plane",
    SingularMatrix: "a matrix flattens space, so it has no inverse",
    PointAtInfinity: "the point has w = 0, so its image is at infinity",
    EmptyViewport: "the viewport has no width, no height or no range of depths",
}

impl Error {
    /// Refuses with this error unless `condition` holds.
    pub(super) fn unless(self, condition: bool) -> Result<()> {
        if condition { Ok(()) } else { Err(self) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message().to_string_lossy())
    }
}

impl std::error::Error for Error {}
