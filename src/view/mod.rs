//! The mathematics of viewing. Nothing here needs a context.

pub(crate) mod classic;
