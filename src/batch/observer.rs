//! Lets `--explain` and `--inspect` see what a context does. Without them, each hook is one branch.

use glam::{DVec3, Vec3, Vec4};

use crate::Error;
use crate::model::command::MatrixCommand;
use crate::model::geometry::{Mesh, Part, Topology, Vertices};
use crate::model::state::{Buffers, ImageTarget, State};
use crate::queue::Canvas;

pub type Observer = Box<dyn FnMut(ObservedEvent, &State, &Canvas)>;

/// The observer learns of each event just after it has taken effect.
#[derive(Clone, Copy)]
pub enum ObservedEvent<'a> {
    Matrix(&'a MatrixCommand),
    /// It stands for the matrix commands that it is made of.
    Camera(CameraCall),
    Draw(Geometry<'a>),
    /// A draw of vertices that only the driver reads.
    DirectDraw,
    RasterPosition(Vec4),
    Bitmap,
    Image {
        holds_depths: bool,
    },
    Clear(Buffers),
    TextureImage(ImageTarget),
    Refusal(Error),
    DisplayBegins,
    DisplayEnds,
    /// `flat_color` is the window's colour, if it shows only one.
    FrameEnds {
        is_swap: bool,
        flat_color: Option<Vec3>,
    },
}

#[derive(Clone, Copy, Debug)]
pub enum CameraCall {
    LookAt { eye: DVec3, target: DVec3, up: DVec3 },
    Perspective { fovy_degrees: f64, aspect: f64, near: f64, far: f64 },
}

/// The vertices are in object coordinates. Attributes that the vertices lack are the current ones.
#[derive(Clone, Copy)]
pub struct Geometry<'a> {
    pub topology: Topology,
    pub vertices: &'a Vertices,
    /// The indices of each element in turn.
    pub indices: &'a [u32],
}

impl<'a> Geometry<'a> {
    #[cold]
    pub(super) fn of_part(mesh: &'a Mesh, part: u32) -> Self {
        let Part { topology, ref indices, .. } = mesh.parts()[part as usize];
        let indices = &mesh.indices()[indices.start as usize..indices.end as usize];
        Self { topology, vertices: mesh.vertices(), indices }
    }
}

/// Holds a context's observer, if it has one.
#[derive(Default)]
pub struct Observation(Option<Observer>);

impl Observation {
    /// Returns the observer that it had.
    pub fn replace(&mut self, observer: Option<Observer>) -> Option<Observer> {
        std::mem::replace(&mut self.0, observer)
    }

    #[inline]
    pub fn is_on(&self) -> bool {
        self.0.is_some()
    }

    /// `event` is called only if there is an observer.
    #[inline(always)]
    pub fn notify<'a>(&mut self, state: &State, canvas: &Canvas, event: impl FnOnce() -> ObservedEvent<'a>) {
        if let Some(observer) = &mut self.0 {
            std::hint::cold_path();
            observer(event(), state, canvas);
        }
    }
}
