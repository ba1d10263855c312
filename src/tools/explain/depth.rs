//! A depth test that cannot work.

use std::sync::Arc;

use super::progress::sample;
use crate::base::registry::GL_DEPTH_TEST;
use crate::batch::{Geometry, ObservedEvent};
use crate::model::geometry::{Layout, Topology};
use crate::model::state::{Buffers, Capability, Comparison};
use crate::platform::window::has_unasked_depth;
use crate::queue::CanvasId;
use crate::tools::calls::Situation;
use crate::tools::calls::call::Call;
use crate::tools::finding::{Code, Finding};

/// Depths that differ by less belong to a flat picture, which looks the same without the test.
const FLAT: f32 = 1e-6;

fn is_wanted(situation: Situation) -> bool {
    situation.state.is_enabled(Capability::DepthTest)
        && situation.state.pipeline.depth.comparison != Comparison::Always
}

pub fn is_tested(situation: Situation) -> bool {
    is_wanted(situation) && situation.canvas.target().format.depth_bits > 0
}

#[derive(Default)]
pub struct DepthCheck {
    /// Whether the window has a depth buffer only because the program was written for Windows.
    is_unasked: bool,
    /// Whether the buffer has been cleared, and holds nothing of an earlier frame.
    is_fresh: bool,
    is_written: bool,
    /// Programs that alternate the comparison between frames need no clear.
    has_reversed: bool,
    color_clear: Option<Arc<Call>>,
    has_masked_clear: bool,
    has_used_stale: bool,
    /// The least and the greatest depth in this frame.
    range: Option<[f32; 2]>,
}

impl DepthCheck {
    pub fn new(canvas: CanvasId) -> Self {
        Self { is_unasked: has_unasked_depth(canvas), ..Self::default() }
    }

    pub fn observe(&mut self, event: ObservedEvent, situation: Situation) {
        let depth = &situation.state.pipeline.depth;
        if let ObservedEvent::Draw(geometry) = event
            && (self.is_unasked || !is_tested(situation))
            && is_wanted(situation)
            && geometry.topology == Topology::Triangles
            && !self.stays_flat(geometry, situation)
            && Code::NoDepthBuffer.is_new()
        {
            no_buffer(self.is_unasked).publish();
        }
        match event {
            ObservedEvent::Clear(buffers) => {
                if buffers.contains(Buffers::DEPTH) {
                    self.is_fresh |= depth.is_writable;
                    self.is_written &= !depth.is_writable;
                    self.has_masked_clear = !depth.is_writable;
                }
                if buffers.contains(Buffers::COLOR) {
                    self.color_clear = Some(Call::frequent());
                }
            }
            ObservedEvent::Image { holds_depths: true } => (self.is_fresh, self.is_written) = (true, false),
            ObservedEvent::Draw(_) | ObservedEvent::DirectDraw if is_tested(situation) => {
                self.has_reversed |=
                    matches!(depth.comparison, Comparison::Greater | Comparison::GreaterOrEqual);
                if !self.is_fresh && self.color_clear.is_some() {
                    // A flat picture passes its own old depths, if equal ones do.
                    let is_flat = matches!(event, ObservedEvent::Draw(geometry) if self.stays_flat(geometry, situation));
                    self.has_used_stale |= !is_flat || depth.comparison != Comparison::LessOrEqual;
                }
                self.is_written |= depth.is_writable;
            }
            ObservedEvent::FrameEnds { .. } => {
                let clear = self.color_clear.take();
                if std::mem::take(&mut self.has_used_stale)
                    && !self.has_reversed
                    && Code::DepthNotCleared.is_new()
                {
                    clear.into_iter().for_each(|clear| self.not_cleared().at(&clear).publish());
                }
                self.is_fresh &= !self.is_written;
                self.range = None;
            }
            _ => {}
        }
    }

    /// Whether the frame's depths are still all the same, with these.
    fn stays_flat(&mut self, geometry: Geometry, situation: Situation) -> bool {
        let to_clip = situation.state.matrices.modelview_projection();
        for index in sample(geometry.indices) {
            let clip = to_clip * geometry.vertices.get(index)[Layout::POSITION];
            let depth = clip.z / clip.w;
            self.range = Some(self.range.map_or([depth; 2], |[low, high]| [low.min(depth), high.max(depth)]));
        }
        !self.range.is_some_and(|[low, high]| high - low > FLAT)
    }

    fn not_cleared(&self) -> Finding {
        let help = match self.has_masked_clear {
            true => {
                "call glDepthMask(GL_TRUE) before glClear, which cannot clear depths while the mask is off"
            }
            false => "call glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)",
        };
        let message =
            "the depth test is on, but the frame clears only colours, so old depths can hide what is drawn";
        Finding::new(Code::DepthNotCleared, message, help)
    }
}

fn no_buffer(is_given_unasked: bool) -> Finding {
    let mode = Call::last("glutInitDisplayMode");
    let help = match Call::last("glutDisplayFunc") {
        Some(_) => "add GLUT_DEPTH to glutInitDisplayMode, before glutCreateWindow",
        None => "ask for a depth buffer when you make the window",
    };
    let message = if is_given_unasked {
        "the depth test is on, but the window asks for no depth buffer; Windows and glassic add one, other systems may not"
    } else {
        "the depth test is on, but the window has no depth buffer, so whatever is drawn last is in front"
    };
    Finding::new(Code::NoDepthBuffer, message, help)
        .at(&Call::last_enabling(GL_DEPTH_TEST).unwrap_or_else(Call::drawing))
        .note(mode.map(|mode| format!("the window's buffers are chosen by {}", mode.cited())))
}
