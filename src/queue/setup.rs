//! All the state that one kind of draw depends on. Draws with equal setups can merge.

use std::sync::Arc;

use super::{Binding, DriverCapabilities, DriverState, RowLayout, ShaderKey, Switches, Uniforms};
use crate::model::geometry::{Expansion, Layout, Topology};
use crate::model::program::Executable;
use crate::model::state::Attributes;

/// What becomes of the geometry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    Drawn,
    /// It is cut up by the line stipple, outlined where clip planes cut it, or placed by a vertex shader
    /// before it is expanded. That depends on the view, so no mesh can be cached.
    Streamed,
    /// It goes to selection or feedback, and draws nothing.
    Selection,
    /// The state lets nothing of this kind show.
    Dropped,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    /// Those of the driver that it was derived for.
    pub capabilities: DriverCapabilities,
    pub key: ShaderKey,
    pub driver_state: DriverState,
    pub uniforms: Uniforms,
    pub textures: Vec<Binding>,
    pub program: Option<Arc<Executable>>,
    /// Whether the driver is to draw the edges of its triangles.
    pub is_outlined: bool,
    /// What the driver draws, after any expansion.
    pub topology: Topology,
    pub expansion: Option<Expansion>,
    /// The attributes that the shaders read.
    pub attributes: Attributes,
    /// The layout of streamed vertices, before any expansion.
    pub layout: Layout,
    pub row: RowLayout,
    /// Whether polygons are filled and smoothly shaded, which decides how quads are split.
    pub is_smooth_fill: bool,
    pub has_dashes: bool,
    pub route: Route,
    /// How many pixels beyond its vertices a draw can touch.
    pub margin: f32,
    /// Whether a face that lies behind another leaves no trace, in whichever order they are drawn.
    pub is_opaque: bool,
}

impl Setup {
    /// Whether the shader's logic op reads a copy of the colour buffer.
    pub fn needs_destination_copy(&self) -> bool {
        self.key.switches.contains(Switches::READS_DESTINATION)
            && !self.capabilities.contains(DriverCapabilities::FRAMEBUFFER_FETCH)
    }

    /// Whether front and back faces have stencil masks or references that the driver cannot hold together.
    pub fn needs_pass_for_each_face(&self) -> bool {
        let DriverState { stencil, writes, .. } = &self.driver_state;
        !self.capabilities.contains(DriverCapabilities::SEPARATE_STENCIL_MASKS)
            && stencil.is_some_and(|[front, back]| {
                (front.reference, front.value_mask, writes.stencil[0])
                    != (back.reference, back.value_mask, writes.stencil[1])
            })
    }

    /// Whether a draw takes several passes, and so keeps its order only among elements that do not overlap.
    pub fn needs_ordered_passes(&self) -> bool {
        self.needs_destination_copy() || self.needs_pass_for_each_face()
    }
}
