//! The `gl*` exports, by topic.

mod framebuffer;
mod lighting;
mod lists;
mod matrices;
mod pixels;
mod queries;
mod rasterization;
mod state_table;
mod value;
mod vertices;

use super::declare::Entries;

pub const ENTRY_POINTS: Entries = Entries::Group(&[
    framebuffer::ENTRY_POINTS,
    lighting::ENTRY_POINTS,
    lists::ENTRY_POINTS,
    matrices::ENTRY_POINTS,
    pixels::ENTRY_POINTS,
    queries::ENTRY_POINTS,
    rasterization::ENTRY_POINTS,
    vertices::ENTRY_POINTS,
]);
