//! The `glu*` exports, by topic. They convert arguments, own the objects behind C's handles, and run the callbacks.
//!
//! No object is borrowed while a callback runs, so the callback may use or delete it.

mod callback;
mod cameras;
mod codes;
mod images;
mod nurbs;
mod nurbs_callbacks;
mod nurbs_maps;
mod nurbs_properties;
mod projecting;
mod quadrics;
mod strings;
mod tess;
mod tess_callbacks;

use super::declare::Entries;

pub const ENTRY_POINTS: Entries = Entries::Group(&[
    cameras::ENTRY_POINTS,
    images::ENTRY_POINTS,
    nurbs::ENTRY_POINTS,
    projecting::ENTRY_POINTS,
    quadrics::ENTRY_POINTS,
    strings::ENTRY_POINTS,
    tess::ENTRY_POINTS,
]);
