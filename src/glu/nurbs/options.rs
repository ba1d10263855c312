//! How finely a curve or a surface is sampled, as Rust describes it.

use glam::Mat4;

use super::{DisplayMode, Method, Mode, Properties, View};
use crate::view::Viewport;

/// What limits the size of the steps along a curve or a surface.
///
/// There are at most 1,024 steps from one knot to the next. A limit that is not above 0 gives the fewest steps.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Sampling {
    /// No edge is longer than this many pixels.
    PathLength(f32),
    /// No edge is farther from the true shape than this many pixels.
    ParametricError(f32),
    /// No edge is longer than this, in object coordinates.
    ObjectPathLength(f32),
    /// No edge is farther from the true shape than this, in object coordinates.
    ObjectParametricError(f32),
    /// There are about this many steps for each unit of u and of v.
    DomainDistance([f32; 2]),
}

/// How a [`NurbsCurve`](super::NurbsCurve) or a [`NurbsSurface`](super::NurbsSurface) is turned into primitives.
#[doc(alias = "gluGetNurbsProperty")]
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[must_use]
pub struct NurbsOptions {
    /// What limits the size of the steps.
    pub sampling: Sampling,
    /// What a surface is drawn as.
    pub display_mode: DisplayMode,
    /// Whether the patches outside the view are left out.
    pub culling: bool,
    /// With `None`, drawing uses the context's matrices and viewport.
    view: Option<View>,
}

impl Default for NurbsOptions {
    fn default() -> Self {
        let Properties { sampling_tolerance, display_mode, culls, .. } = Properties::default();
        Self { sampling: Sampling::PathLength(sampling_tolerance), display_mode, culling: culls, view: None }
    }
}

impl NurbsOptions {
    /// GLU's defaults: filled surfaces with edges of at most 50 pixels, and no culling.
    #[doc(alias = "gluNewNurbsRenderer")]
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses what limits the size of the steps.
    #[doc(alias = "gluNurbsProperty")]
    pub fn sampling(self, sampling: Sampling) -> Self {
        Self { sampling, ..self }
    }

    /// Chooses between a filled surface and its outlines.
    #[doc(alias = "gluNurbsProperty")]
    pub fn display_mode(self, display_mode: DisplayMode) -> Self {
        Self { display_mode, ..self }
    }

    /// With `true`, the patches whose control points are outside the view are left out.
    #[doc(alias = "gluNurbsProperty")]
    pub fn culling(self, culling: bool) -> Self {
        Self { culling, ..self }
    }

    /// Measures pixels and culls under these matrices, instead of the context's.
    ///
    /// A display list needs this, because the matrix calls that it records do not change the context.
    #[doc(alias = "gluLoadSamplingMatrices")]
    pub fn view(self, modelview: Mat4, projection: Mat4, viewport: Viewport) -> Self {
        Self { view: Some(View::new(modelview, projection, viewport.size.as_vec2())), ..self }
    }

    pub(super) fn properties(&self, mode: Mode) -> Properties {
        let defaults = Properties::default();
        let (method, tolerance, step_rates) = match self.sampling {
            Sampling::PathLength(limit) => (Method::PathLength, limit, defaults.step_rates),
            Sampling::ParametricError(limit) => (Method::ParametricError, limit, defaults.step_rates),
            Sampling::ObjectPathLength(limit) => (Method::ObjectPathLength, limit, defaults.step_rates),
            Sampling::ObjectParametricError(limit) => {
                (Method::ObjectParametricError, limit, defaults.step_rates)
            }
            Sampling::DomainDistance(rates) => (Method::DomainDistance, 0.0, rates.map(|rate| rate.max(0.0))),
        };
        Properties {
            mode,
            display_mode: self.display_mode,
            method,
            sampling_tolerance: tolerance,
            parametric_tolerance: tolerance,
            step_rates,
            culls: self.culling,
            loads_view: self.view.is_none(),
            view: self.view.unwrap_or_default(),
        }
    }
}
