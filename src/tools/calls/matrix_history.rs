//! The calls that made the modelview and the projection matrix what they are.

use std::sync::Arc;

use glam::{DMat4, Mat4};

use super::call::Call;
use crate::batch::{CameraCall, ObservedEvent};
use crate::model::command::MatrixCommand;
use crate::model::state::{Matrices, MatrixMode};
use crate::view::Planes;

/// A matrix that is never loaded has ever more steps. Those in the middle are then forgotten.
const MOST_STEPS: u32 = 128;
const OLDEST_KEPT: u32 = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Load,
    Model,
    View,
    Projection,
    Forgotten,
}

#[derive(Debug)]
pub struct Step {
    pub earlier: Option<Arc<Step>>,
    pub call: Arc<Call>,
    pub role: Role,
    pub camera: Option<CameraCall>,
    pub result: Mat4,
    /// How many frames had ended before it.
    pub frame: u64,
    count: u32,
}

impl Step {
    /// This step, and then ever earlier ones.
    pub fn backwards(self: &Arc<Self>) -> impl Iterator<Item = &Arc<Self>> {
        std::iter::successors(Some(self), |step| step.earlier.as_ref())
    }

    pub fn before(&self) -> Mat4 {
        self.earlier.as_ref().map_or(Mat4::IDENTITY, |earlier| earlier.result)
    }
}

#[derive(Debug, Default)]
pub struct StackHistory {
    /// `None` while the matrix is the identity that it started as.
    pub top: Option<Arc<Step>>,
    /// What each push saved, and its call.
    pub saved: Vec<(Option<Arc<Step>>, Arc<Call>)>,
}

impl StackHistory {
    pub fn backwards(&self) -> impl Iterator<Item = &Arc<Step>> {
        self.top.iter().flat_map(Step::backwards)
    }
}

/// A transformation as textbooks divide it, whichever stacks the program has used.
#[derive(Clone, Copy, Debug)]
pub struct Factors {
    pub model: Mat4,
    /// The identity, unless there is a look-at.
    pub view: Mat4,
    pub projection: Mat4,
}

#[derive(Debug, Default)]
pub struct MatrixHistory {
    pub modelview: StackHistory,
    pub projection: StackHistory,
    pub frame: u64,
}

impl MatrixHistory {
    pub fn stack(&self, mode: MatrixMode) -> Option<&StackHistory> {
        [&self.modelview, &self.projection].get(mode as usize).copied()
    }

    /// The steps of both matrices, in the order in which they act on a vertex.
    pub fn backwards(&self) -> impl Iterator<Item = &Arc<Step>> {
        self.modelview.backwards().chain(self.projection.backwards())
    }

    pub fn latest(&self, role: Role) -> Option<&Arc<Step>> {
        self.backwards().find(|step| step.role == role)
    }

    pub fn follow(&mut self, event: ObservedEvent, matrices: &Matrices) {
        self.frame += u64::from(matches!(event, ObservedEvent::FrameEnds { .. }));
        let stacks = [&mut self.modelview, &mut self.projection];
        let Some(stack) = stacks.into_iter().nth(matrices.mode as usize) else { return };
        let (role, camera, call) = match event {
            ObservedEvent::Matrix(MatrixCommand::Push) => {
                return stack.saved.push((stack.top.clone(), Call::frequent()));
            }
            ObservedEvent::Matrix(MatrixCommand::Pop) => {
                return stack.top = stack.saved.pop().and_then(|(top, _)| top);
            }
            ObservedEvent::Matrix(MatrixCommand::Mode(_)) => return,
            ObservedEvent::Matrix(command) => {
                let role = role_of(command);
                let call = if role == Role::Projection { Call::current() } else { Call::frequent() };
                (role, None, named(call, || described(command)))
            }
            ObservedEvent::Camera(camera) => {
                let role =
                    if matches!(camera, CameraCall::LookAt { .. }) { Role::View } else { Role::Projection };
                (role, Some(camera), named(Call::current(), || described_camera(camera)))
            }
            _ => return,
        };
        let earlier = stack.top.take().filter(|_| role != Role::Load).map(shortened);
        let count = earlier.as_ref().map_or(1, |earlier| earlier.count + 1);
        let result = matrices.stack(matrices.mode).top;
        stack.top = Some(Arc::new(Step { earlier, call, role, camera, result, frame: self.frame, count }));
    }

    pub fn factors(&self, matrices: &Matrices) -> Factors {
        let (modelview, projection) = (matrices.modelview.top.as_dmat4(), matrices.projection.top.as_dmat4());
        // Each step with all that comes after it on a vertex's way, as two factors.
        let steps = || {
            let of_modelview =
                self.modelview.backwards().map(|step| (step.role, projection, step.result.as_dmat4()));
            of_modelview.chain(
                self.projection.backwards().map(|step| (step.role, step.result.as_dmat4(), DMat4::IDENTITY)),
            )
        };
        let pure_projection =
            steps().find(|step| step.0 == Role::Projection).map_or(projection, |(_, a, b)| a * b);
        let without_projection =
            |a: DMat4, b: DMat4| if a == pure_projection { b } else { pure_projection.inverse() * a * b };
        let look = steps().take_while(|step| step.0 != Role::Projection).find(|step| step.0 == Role::View);
        let view = look.map_or(DMat4::IDENTITY, |(_, a, b)| without_projection(a, b));
        let model = view.inverse() * without_projection(projection, modelview);
        let [model, view, projection] = match model.is_finite() {
            true => [model, view, pure_projection],
            false => [modelview, DMat4::IDENTITY, projection],
        }
        .map(|matrix| matrix.as_mat4());
        Factors { model, view, projection }
    }
}

fn shortened(top: Arc<Step>) -> Arc<Step> {
    if top.count < MOST_STEPS {
        return top;
    }
    let earlier = top.backwards().find(|step| step.count == OLDEST_KEPT).cloned();
    let call = Arc::new(Call::default().renamed("…", None));
    Arc::new(Step { earlier, call, role: Role::Forgotten, camera: None, count: OLDEST_KEPT + 1, ..*top })
}

fn role_of(command: &MatrixCommand) -> Role {
    match command {
        MatrixCommand::Load(_) => Role::Load,
        MatrixCommand::Ortho(_) | MatrixCommand::Frustum(_) => Role::Projection,
        _ => Role::Model,
    }
}

type Description = (&'static str, Option<Vec<f64>>);

/// A command of a list, or of a Rust program, has no call of its own.
fn named(call: Arc<Call>, describe: impl FnOnce() -> Description) -> Arc<Call> {
    if !(call.name.is_empty() || call.name.starts_with("glCallList")) {
        return call;
    }
    let (name, arguments) = describe();
    Arc::new(call.renamed(name, arguments))
}

fn described(command: &MatrixCommand) -> Description {
    let all = |values: &[f32]| Some(values.iter().copied().map(f64::from).collect());
    let sides = |Planes { left, right, bottom, top, near, far }| all(&[left, right, bottom, top, near, far]);
    match *command {
        MatrixCommand::Load(matrix) if matrix == Mat4::IDENTITY => ("glLoadIdentity", all(&[])),
        MatrixCommand::Load(_) => ("glLoadMatrix", None),
        MatrixCommand::Translate(offset) => ("glTranslate", all(offset.as_ref())),
        MatrixCommand::Scale(factors) => ("glScale", all(factors.as_ref())),
        MatrixCommand::Ortho(planes) => ("glOrtho", sides(planes)),
        MatrixCommand::Frustum(planes) => ("glFrustum", sides(planes)),
        _ => ("glRotate or glMultMatrix", None),
    }
}

fn described_camera(camera: CameraCall) -> Description {
    match camera {
        CameraCall::LookAt { eye, target, up } => {
            ("gluLookAt", Some([eye, target, up].map(|it| it.to_array()).concat()))
        }
        CameraCall::Perspective { fovy_degrees, aspect, near, far } => {
            ("gluPerspective", Some(vec![fovy_degrees, aspect, near, far]))
        }
    }
}
