//! What `gluNurbsProperty` and `gluLoadSamplingMatrices` set.

use super::View;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Primitives are drawn.
    Renderer,
    /// Primitives go to the program's callbacks.
    Tessellator,
}

/// What a NURBS surface is drawn as.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum DisplayMode {
    /// Filled polygons.
    #[default]
    Fill,
    /// The edges of those polygons.
    OutlinePolygon,
    /// The trimming curves, and the edges of the patches between the knots.
    OutlinePatch,
}

/// What limits the size of a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The step's length in pixels.
    PathLength,
    /// The step's distance from the true shape in pixels.
    ParametricError,
    /// The step's length in the parameters.
    DomainDistance,
    ObjectPathLength,
    ObjectParametricError,
}

impl Method {
    pub(super) fn measures_pixels(self) -> bool {
        matches!(self, Self::PathLength | Self::ParametricError)
    }

    pub(super) fn limits_length(self) -> bool {
        matches!(self, Self::PathLength | Self::ObjectPathLength)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Properties {
    pub mode: Mode,
    pub display_mode: DisplayMode,
    pub method: Method,
    pub sampling_tolerance: f32,
    pub parametric_tolerance: f32,
    /// Steps for each unit of u and of v.
    pub step_rates: [f32; 2],
    pub culls: bool,
    /// Whether the context's matrices and viewport are used instead of `view`.
    pub loads_view: bool,
    pub view: View,
}

impl Default for Properties {
    fn default() -> Self {
        Self {
            mode: Mode::Renderer,
            display_mode: DisplayMode::Fill,
            method: Method::PathLength,
            sampling_tolerance: 50.0,
            parametric_tolerance: 0.5,
            step_rates: [100.0; 2],
            culls: false,
            loads_view: true,
            view: View::default(),
        }
    }
}
