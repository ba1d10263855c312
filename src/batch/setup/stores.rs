//! The setups that write an image into a buffer, past the tests that fragments go through.

use glam::Vec4;

use crate::model::state::{Comparison, Pipeline};
use crate::queue::{Canvas, DriverState, PixelSource, Rasterization, Setup, Uniform, Writes};

impl Setup {
    /// Stores an image's colours untouched by the pipeline, as the accumulation buffer returns them.
    pub(in crate::batch) fn storing_colors(pipeline: &Pipeline, canvas: &Canvas) -> Self {
        let mut setup =
            Self::plain(DriverState::plain(pipeline.viewport, Writes::new(pipeline, canvas)), canvas);
        setup.for_pixels(PixelSource::Colors, canvas);
        setup
    }

    /// One of [`DriverState::STENCIL_PASSES`].
    pub(in crate::batch) fn storing_stencil(pipeline: &Pipeline, canvas: &Canvas, bit: u8) -> Self {
        let mut setup = Self::storing_colors(pipeline, canvas);
        setup.key.rasterization = Rasterization::Pixels(PixelSource::StencilIndices);
        setup.driver_state = setup.driver_state.storing_stencil_bit(bit);
        setup.uniforms.set(Uniform::StencilBits, [Vec4::splat(bit.into())]);
        setup
    }

    /// Stores an image's depths past the tests, as those that come with stencil indices are.
    pub(in crate::batch) fn storing_depths(pipeline: &Pipeline, canvas: &Canvas) -> Self {
        let mut setup = Self::storing_colors(pipeline, canvas);
        setup.key.rasterization = Rasterization::Pixels(PixelSource::Depths);
        (setup.driver_state.writes.color, setup.driver_state.depth) = ([false; 4], Some(Comparison::Always));
        setup
    }
}
