//! Lets `--explain` and `--inspect` see what a context does. Without them, each hook is one branch.

use glam::{DVec3, Vec3, Vec4};

use super::Batcher;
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

impl Batcher {
    #[inline(always)]
    pub fn tell(&mut self, state: &State, event: ObservedEvent) {
        if let Some(observer) = &mut self.observer {
            std::hint::cold_path();
            observer(event, state, &self.canvas);
        }
    }

    /// Notifies the observer of the streamed elements whose indices begin at `start`.
    #[inline(always)]
    pub(super) fn notify_of_stream(&mut self, state: &State, topology: Topology, start: usize) {
        if let Some(observer) = &mut self.observer {
            std::hint::cold_path();
            let geometry =
                Geometry { topology, vertices: &self.stream, indices: &self.queue.indices[start..] };
            observer(ObservedEvent::Draw(geometry), state, &self.canvas);
        }
    }
}
