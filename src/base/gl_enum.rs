//! Declares an enum once, together with the registry's value for each variant.

use crate::base::error::BadArgument;

/// An enum whose variants each stand for one `GLenum`.
pub(crate) trait GlEnum: Copy + 'static {
    /// Every variant, in the order of the discriminants.
    const ALL: &'static [Self];

    fn from_gl(value: u32) -> Result<Self, BadArgument>;
    fn to_gl(self) -> u32;
}

macro_rules! gl_enum {
    ($(
        $(#[$attribute:meta])*
        $visibility:vis enum $name:ident {
            $($(#[$variant_attribute:meta])* $variant:ident = $value:ident,)*
        }
    )*) => {$(
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $visibility enum $name {
            $(#[doc = concat!("`", stringify!($value), "`")] $(#[$variant_attribute])* $variant,)*
        }

        impl $crate::base::gl_enum::GlEnum for $name {
            const ALL: &'static [Self] = &[$(Self::$variant,)*];

            #[inline]
            fn from_gl(value: u32) -> ::std::result::Result<Self, $crate::base::error::BadArgument> {
                match value {
                    $($crate::base::registry::$value => Ok(Self::$variant),)*
                    _ => Err($crate::base::error::BadArgument($crate::Error::enumeration(concat!(
                        "a constant is none of"
                        $(, " ", stringify!($value))*
                    )))),
                }
            }

            fn to_gl(self) -> u32 {
                match self {
                    $(Self::$variant => $crate::base::registry::$value,)*
                }
            }

        }
    )*};
}
