//! Draws queues through glow, and owns every object of the driver's.
//!
//! It needs only a forward-compatible 3.3 core context, OpenGL ES 3.0 or WebGL 2.
//! Anything more is a named capability, which `driver.rs` detects.
//!
//! glow's functions are unsafe because they need a current context. A [`Renderer`] is reachable only
//! through its [`Device`], which makes the context current first; "the context is current" in the
//! safety comments here refers to that.

#![allow(unsafe_code)]

mod borrowed;
mod buffers;
mod composition;
mod copier;
mod copies;
mod counting;
mod device;
mod draw;
mod driver;
mod driver_state;
mod framebuffer;
mod framebuffer_objects;
mod index_mask;
mod limits;
mod orphans;
mod overlap;
mod own_textures;
mod passes;
mod probe;
mod programs;
mod queries;
mod reading;
mod renderer;
mod replay;
mod samplers;
mod scratch;
mod shortcuts;
mod source;
mod stand_ins;
mod storage;
mod targets;
mod texture_images;
mod texture_reading;
mod textures;
mod transfers;

pub(crate) use borrowed::CallersHost;
pub(crate) use composition::{Fit, Layer, Palette};
pub(crate) use device::{Device, Host};
pub(crate) use driver_state::LogicOpFunction;
pub(crate) use limits::Limits;
pub(crate) use orphans::OrphanedObjects;
pub(crate) use renderer::{Renderer, Stats};
pub(crate) use targets::Readable;
pub(crate) use texture_images::ImageChange;
pub(crate) use textures::DriverImages;

/// The renderer's errors are text, as glow's are.
fn text(error: crate::Error) -> String {
    error.to_string()
}
