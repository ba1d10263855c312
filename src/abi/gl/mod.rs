//! The `gl*` exports, by topic.
//!
//! Each turns GL's constants and pointers into typed values, and calls one method of the context.

mod array_pointers;
mod arrays;
mod buffers;
mod debug_output;
mod evaluators;
mod fragments;
mod framebuffer;
mod framebuffer_objects;
mod framebuffer_queries;
mod lighting;
mod lists;
mod matrices;
mod objects;
mod occlusion;
mod pixel_buffers;
mod pixel_modes;
mod pixels;
mod programs;
mod queries;
mod rasterization;
mod render_mode;
mod state_table;
mod switches;
pub(super) mod texture_images;
mod texture_parameters;
mod textures;
mod value;
mod vertices;

#[cfg(test)]
pub use self::queries::EXTENSIONS;
pub use self::queries::extensions;
use super::declare::Entries;

pub const ENTRY_POINTS: Entries = Entries::Group(&[
    array_pointers::ENTRY_POINTS,
    arrays::ENTRY_POINTS,
    buffers::ENTRY_POINTS,
    debug_output::ENTRY_POINTS,
    evaluators::ENTRY_POINTS,
    fragments::ENTRY_POINTS,
    framebuffer::ENTRY_POINTS,
    framebuffer_objects::ENTRY_POINTS,
    lighting::ENTRY_POINTS,
    lists::ENTRY_POINTS,
    matrices::ENTRY_POINTS,
    occlusion::ENTRY_POINTS,
    pixel_modes::ENTRY_POINTS,
    pixels::ENTRY_POINTS,
    programs::ENTRY_POINTS,
    queries::ENTRY_POINTS,
    rasterization::ENTRY_POINTS,
    render_mode::ENTRY_POINTS,
    switches::ENTRY_POINTS,
    texture_images::ENTRY_POINTS,
    texture_parameters::ENTRY_POINTS,
    textures::ENTRY_POINTS,
    vertices::ENTRY_POINTS,
]);
