//! The `glassic_view_*` exports, which `include/glassic/view.h` declares and documents.
//!
//! Each export reads all its inputs and checks all its outputs before it stores anything, so a failure
//! changes nothing, and an output may be the same memory as an input. glam lays its vectors and
//! matrices out as C's arrays of floats.

mod cameras;
mod clipping;
mod projections;
mod status;
mod window;

use super::declare::Entries;

pub const ENTRY_POINTS: Entries = Entries::Group(&[
    cameras::ENTRY_POINTS,
    clipping::ENTRY_POINTS,
    projections::ENTRY_POINTS,
    status::ENTRY_POINTS,
    window::ENTRY_POINTS,
]);

/// What every file of these entry points uses.
mod prelude {
    pub(super) use glam::{Mat4, Vec2, Vec3, Vec4};

    pub(super) use super::status::{Status, attempt, chosen, deliver, fill, read};
    pub(super) use crate::abi::prelude::{Entries, In, Out};
    pub(super) use crate::view;
}
