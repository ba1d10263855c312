//! The plain data that the batcher writes and the renderer reads, and the driver's capabilities.
//!
//! Nothing here reads a context's state or calls a driver. A queue describes its drawing completely, so it can
//! be drawn later, on another thread, or only be looked at by a test.

mod buffers;
mod canvas;
mod capabilities;
mod config;
mod driver_state;
mod lookup;
#[cfg(test)]
mod recorder;
mod setup;
mod shader_key;
mod sink;
mod steps;
mod tables;
mod textures;
mod uniforms;

pub(crate) use buffers::{ArrayFormat, DirectDraw, Upload, VertexInput};
pub(crate) use canvas::{Canvas, CanvasFormat, CanvasId, ObjectTarget, Side, Slots};
pub(crate) use capabilities::{Api, DriverCapabilities};
pub(crate) use config::Config;
pub(crate) use driver_state::{DriverState, Multisample, Writes};
pub(crate) use lookup::{LookupMode, LookupSwitches};
#[cfg(test)]
pub(crate) use recorder::{RecordedDraw, Recorder};
pub(crate) use setup::{Route, Setup};
pub(crate) use shader_key::{
    CoordinateKey, LightKind, LightingKey, PixelSource, Rasterization, ShaderKey, Switches, UnitKey,
};
pub(crate) use sink::{QueueSink, VertexOutputs};
pub(crate) use steps::{Clear, Draw, QueryId, Queue, Source, Step};
pub(crate) use tables::{MATERIAL_LEN, RowLayout, Tables};
pub(crate) use textures::{ATLAS_SIZE, AtlasUpload, Binding, BoundTexture, Sampling};
pub(crate) use uniforms::{Uniform, Uniforms};
