//! The `glu*` exports, by topic.

mod cameras;

use super::declare::Entries;

pub const ENTRY_POINTS: Entries = Entries::Group(&[cameras::ENTRY_POINTS]);
