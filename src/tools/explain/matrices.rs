//! Mistakes in the use of the matrix stacks.

use std::sync::Arc;

use glam::{Mat4, Vec4, Vec4Swizzles};

use super::cameras::{self, Harm};
use super::depth;
use super::progress::sample;
use crate::batch::{Geometry, ObservedEvent};
use crate::model::command::MatrixCommand;
use crate::model::geometry::Layout;
use crate::model::state::{Capability, MatrixMode};
use crate::tools::calls::Situation;
use crate::tools::calls::call::Call;
use crate::tools::calls::matrix_history::{Role, Step};
use crate::tools::finding::{Code, Finding};
use crate::view::Outcode;

const MODES: [MatrixMode; 2] = [MatrixMode::Modelview, MatrixMode::Projection];

pub fn stack_name(mode: MatrixMode) -> &'static str {
    ["modelview", "projection", "texture"][mode as usize]
}

/// A projection that nothing has been drawn with yet.
struct Unused {
    step: Arc<Step>,
    mode: MatrixMode,
    /// Whether the program has called `glMatrixMode` since.
    has_chosen_mode: bool,
}

#[derive(Default)]
pub struct MatrixCheck {
    /// The depths of both stacks when the display callback began.
    depths: [usize; 2],
    unused: Option<Unused>,
    /// Such a projection, and the load that wiped it out.
    wiped: Option<(Unused, Arc<Call>)>,
    /// The state that the last draw was checked under, if the matrices are still the same.
    checked: Option<[bool; 3]>,
}

impl MatrixCheck {
    pub fn observe(&mut self, event: ObservedEvent, situation: Situation) {
        let saved = |mode: MatrixMode| situation.history.stack(mode).map_or(&[][..], |stack| &stack.saved);
        match event {
            ObservedEvent::DisplayBegins => self.depths = MODES.map(|mode| saved(mode).len()),
            ObservedEvent::DisplayEnds => {
                for (mode, depth) in MODES.into_iter().zip(self.depths) {
                    unpopped(mode, &saved(mode)[depth.min(saved(mode).len())..]);
                }
            }
            ObservedEvent::Matrix(MatrixCommand::Mode(_)) => {
                self.unused.iter_mut().for_each(|unused| unused.has_chosen_mode = true)
            }
            ObservedEvent::Matrix(MatrixCommand::Push | MatrixCommand::Pop) => self.checked = None,
            ObservedEvent::Matrix(_) | ObservedEvent::Camera(_) => {
                self.checked = None;
                self.follow_projection(situation);
            }
            ObservedEvent::Draw(_) | ObservedEvent::DirectDraw | ObservedEvent::RasterPosition(_) => {
                self.check_draw(situation);
                self.check_wiped(event, situation);
            }
            _ => {}
        }
    }

    fn follow_projection(&mut self, Situation { state, history, .. }: Situation) {
        let mode = state.matrices.mode;
        let Some((stack, top)) = history.stack(mode).and_then(|stack| Some((stack, stack.top.as_ref()?)))
        else {
            return;
        };
        match top.role {
            Role::Projection => {
                let is_plain = |axis: Vec4, plain: Vec4| axis.xyw().abs_diff_eq(plain.xyw(), 0.01);
                let changes_picture = ![
                    (top.result.x_axis, Vec4::X),
                    (top.result.y_axis, Vec4::Y),
                    (top.result.w_axis, Vec4::W),
                ]
                .into_iter()
                .all(|(axis, plain)| is_plain(axis, plain));
                self.wiped = None;
                self.unused =
                    changes_picture.then(|| Unused { step: Arc::clone(top), mode, has_chosen_mode: false });
            }
            Role::Load if top.result == Mat4::IDENTITY && stack.saved.is_empty() => {
                // A program that chooses GL_PROJECTION and then loads it means to do so.
                let unused = self.unused.take_if(|unused| unused.mode == mode);
                let unmeant =
                    unused.filter(|unused| mode == MatrixMode::Modelview || !unused.has_chosen_mode);
                self.wiped = unmeant.map(|unused| (unused, Arc::clone(&top.call))).or(self.wiped.take());
            }
            _ => {}
        }
    }

    /// Coordinates from -1 to 1 look right without a parallel projection, and may be meant to.
    fn check_wiped(&mut self, draw: ObservedEvent, Situation { state, history, .. }: Situation) {
        let Some((unused, load)) = &self.wiped else { return };
        let has_projection = history.latest(Role::Projection).is_some()
            || state.matrices.projection.top != Mat4::IDENTITY
                && history.projection.backwards().any(is_own_matrix);
        let is_cut = |geometry: Geometry| {
            let to_clip = state.matrices.modelview_projection();
            sample(geometry.indices).any(|index| {
                !Outcode::of(to_clip * geometry.vertices.get(index)[Layout::POSITION]).is_empty()
            })
        };
        let is_missed = unused.step.result.row(3) != Vec4::W
            || matches!(draw, ObservedEvent::Draw(geometry) if is_cut(geometry));
        if is_missed && !has_projection {
            wiped(unused, load).publish();
        }
        self.wiped.take_if(|_| is_missed || has_projection);
    }

    fn check_draw(&mut self, situation: Situation) {
        let Situation { state, history, .. } = situation;
        let conditions = [
            depth::is_tested(situation),
            state.is_enabled(Capability::Lighting),
            state.is_enabled(Capability::Fog),
        ];
        if self.checked.replace(conditions) == Some(conditions) {
            return;
        }
        let [has_depth_test, is_lit, has_fog] = conditions;
        let harm = if has_depth_test { Harm::UnderDepthTest } else { Harm::Always };
        history.backwards().filter_map(|step| cameras::fault(step, harm)).for_each(Finding::publish);
        for mode in MODES {
            let top = history.stack(mode).and_then(|stack| stack.top.as_ref());
            let is_camera = |step: &Step| matches!(step.role, Role::View | Role::Projection);
            top.filter(|_| Code::MatrixAccumulates.is_new())
                .and_then(|top| accumulation(top, mode, is_camera))
                .into_iter()
                .for_each(Finding::publish);
        }

        self.unused.take_if(|unused| history.backwards().any(|step| Arc::ptr_eq(step, &unused.step)));
        let misplaced_projection = history
            .modelview
            .backwards()
            .find(|step| step.role == Role::Projection && step.result.row(3) != Vec4::W);
        if let Some(step) =
            misplaced_projection.filter(|_| (is_lit || has_fog) && Code::WrongMatrixMode.is_new())
        {
            let message = format!(
                "the perspective is on the modelview stack, which spoils the {}",
                if is_lit { "lighting" } else { "fog" }
            );
            Finding::new(Code::WrongMatrixMode, message, SURROUND).at(&step.call).publish();
        }
        let misplaced_view = history.projection.backwards().find(|step| step.role == Role::View);
        if let Some(step) = misplaced_view.filter(|_| has_fog && Code::WrongMatrixMode.is_new()) {
            let message = "the look-at is on the projection stack, so fog is measured from the origin and not from the eye";
            Finding::new(Code::WrongMatrixMode, message, "call glMatrixMode(GL_MODELVIEW) before it")
                .at(&step.call)
                .publish();
        }
    }
}

const SURROUND: &str = "call glMatrixMode(GL_PROJECTION) and glLoadIdentity() before it, and glMatrixMode(GL_MODELVIEW) after it";

fn is_own_matrix(step: &Arc<Step>) -> bool {
    step.call.name.contains("Matrix")
}

fn wiped(Unused { step, mode, .. }: &Unused, load: &Call) -> Finding {
    let (message, help) = match mode {
        MatrixMode::Modelview => {
            ("this projection goes on the modelview stack, and is lost before anything is drawn", SURROUND)
        }
        _ => (
            "the matrix mode stays GL_PROJECTION, so this projection is lost before anything is drawn",
            "call glMatrixMode(GL_MODELVIEW) after it",
        ),
    };
    Finding::new(Code::WrongMatrixMode, message, help)
        .at(&step.call)
        .note(format!("{} wipes it out", load.cited()))
}

fn unpopped(mode: MatrixMode, left: &[(Option<Arc<Step>>, Arc<Call>)]) {
    if let Some((_, push)) = left.last().filter(|_| Code::UnbalancedStack.is_new()) {
        let count = if left.len() == 1 { "1 matrix".to_owned() } else { format!("{} matrices", left.len()) };
        let message = format!(
            "the display callback leaves {count} more on the {} stack than it found",
            stack_name(mode)
        );
        Finding::new(
            Code::UnbalancedStack,
            message,
            "this glPushMatrix, or one after it, lacks its glPopMatrix",
        )
        .at(push)
        .publish();
    }
}

/// A step that is multiplied onto what the same line left in an earlier frame.
pub fn accumulation(
    top: &Arc<Step>,
    mode: MatrixMode,
    is_suspect: impl Fn(&Step) -> bool,
) -> Option<Finding> {
    // A projection that only mirrors depths can be repeated, like any call that changes nothing.
    let moves = |step: &Step| {
        let mut rows = (0..4).filter(|&row| row != 2 || step.role != Role::Projection);
        rows.any(|row| !step.result.row(row).abs_diff_eq(step.before().row(row), 1e-6))
    };
    let repeats = |step: &Step, earlier: &Step| {
        earlier.role == step.role && earlier.frame < step.frame && earlier.call.has_place_of(&step.call)
    };
    let mut suspects = top.backwards().filter(|step| is_suspect(step) && moves(step));
    let step = suspects.find(|step| step.backwards().skip(1).any(|earlier| repeats(step, earlier)))?;
    let message = format!(
        "this call multiplies the {} matrix again each time, as nothing resets that",
        stack_name(mode)
    );
    let help = match step.role {
        Role::Model => {
            "call glLoadIdentity() at the start of the frame, or draw between glPushMatrix and glPopMatrix"
        }
        _ => "call glLoadIdentity() before it",
    };
    Some(Finding::new(Code::MatrixAccumulates, message, help).at(&step.call))
}
