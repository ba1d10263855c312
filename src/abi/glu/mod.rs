//! The `glu*` exports, by topic.

mod callback;
mod cameras;
mod nurbs;
mod nurbs_callbacks;
mod nurbs_maps;
mod nurbs_properties;
mod tess;
mod tess_callbacks;

use super::declare::Entries;

pub const ENTRY_POINTS: Entries =
    Entries::Group(&[cameras::ENTRY_POINTS, nurbs::ENTRY_POINTS, tess::ENTRY_POINTS]);
