//! The `glu*` exports, by topic.

mod cameras;
mod tess;
mod tess_callbacks;

use super::declare::Entries;

pub const ENTRY_POINTS: Entries = Entries::Group(&[cameras::ENTRY_POINTS, tess::ENTRY_POINTS]);
