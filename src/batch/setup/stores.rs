//! The setups that write an image into a buffer, past the tests that fragments go through.

use glam::Vec4;

use crate::model::state::{Comparison, Pipeline, StencilOp, StencilTest};
use crate::queue::{Canvas, DriverState, PixelSource, Rasterization, Setup, Uniform, Writes};

impl Setup {
    /// Stores an image's colours untouched by the pipeline, as the accumulation buffer returns them.
    pub(in crate::batch) fn storing_colors(pipeline: &Pipeline, canvas: &Canvas) -> Self {
        let mut setup =
            Self::plain(DriverState::plain(pipeline.viewport, Writes::new(pipeline, canvas)), canvas);
        setup.for_pixels(PixelSource::Colors, canvas);
        setup
    }

    /// A shader cannot write stencil indices. So one pass clears them, with `bit` 0, and one pass
    /// for each bit sets it where the image has it.
    pub(in crate::batch) fn storing_stencil(pipeline: &Pipeline, canvas: &Canvas, bit: u8) -> Self {
        let mut setup = Self::storing_colors(pipeline, canvas);
        setup.key.rasterization = Rasterization::Pixels(PixelSource::StencilIndices);
        setup.driver_state.writes.color = [false; 4];
        setup.driver_state.writes.stencil =
            [setup.driver_state.writes.stencil[0] & if bit == 0 { u8::MAX } else { bit }; 2];
        let operations = [StencilOp::Replace; 3];
        let test =
            StencilTest { comparison: Comparison::Always, reference: bit.into(), value_mask: 0, operations };
        setup.driver_state.stencil = Some([test; 2]);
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
