//! The calls that a display list can hold. One enum serves both execution and recording.

use std::sync::Arc;

use glam::{IVec2, Mat4, Vec2, Vec3, Vec4};

use crate::Error;
use crate::geometry::{Mesh, Primitive};
use crate::pixel::Bitmap;
use crate::state::*;
use crate::view::classic::Planes;

#[derive(Clone, Debug)]
pub(crate) enum Command {
    Begin(Primitive),
    End,
    Vertex(Vec4),
    Attribute(Attribute, Vec4),
    Material(Face, MaterialProperty),
    /// Two opposite corners.
    Rect(Vec2, Vec2),
    CallList(u32),
    /// Offsets from the list base.
    CallLists(Box<[u32]>),
    /// A call that was refused before it had a typed form. It fails each time it is executed.
    Refused {
        error: Error,
        is_legal_in_primitive: bool,
    },
    /// A shape of GLU or GLUT.
    Shape(Arc<Mesh>),
    Matrix(MatrixCommand),
    Set(Setting),
    Clear(Buffers),
    RasterPosition(Vec4),
    WindowPosition(Vec3),
    Bitmap(Bitmap),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum MatrixCommand {
    Mode(MatrixMode),
    Push,
    Pop,
    Load(Mat4),
    Multiply(Mat4),
    Translate(Vec3),
    Scale(Vec3),
    Ortho(Planes),
    Frustum(Planes),
}

/// A command that only stores a value.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Setting {
    Enable(Capability, bool),
    Hint(HintTarget, Hint),
    Viewport { origin: IVec2, size: IVec2 },
    DepthRange([f64; 2]),
    Light(Light, LightProperty),
    LightModel(LightModel),
    ColorMaterial(Face, MaterialColor),
    ShadeModel(ShadeModel),
    PointSize(f32),
    LineWidth(f32),
    PolygonMode(Face, PolygonMode),
    CullFace(Face),
    FrontFace(Winding),
    DepthFunc(Comparison),
    DepthMask(bool),
    ClearDepth(f64),
    BlendFunc(Blend),
    ClearColor(Vec4),
    ListBase(u32),
}

impl Command {
    /// The commands that a rectangle stands for.
    pub fn rect_steps(a: Vec2, b: Vec2) -> [Self; 6] {
        let vertex = |x: f32, y: f32| Self::Vertex(Vec4::new(x, y, 0.0, 1.0));
        [
            Self::Begin(Primitive::Quads),
            vertex(a.x, a.y),
            vertex(b.x, a.y),
            vertex(b.x, b.y),
            vertex(a.x, b.y),
            Self::End,
        ]
    }

    /// Whether it may stand between begin and end (GL 1.5 §2.6.3).
    pub fn is_legal_in_primitive(&self) -> bool {
        match self {
            Self::End | Self::Vertex(_) | Self::Attribute(..) | Self::Material(..) => true,
            Self::CallList(_) | Self::CallLists(_) => true,
            Self::Refused { is_legal_in_primitive, .. } => *is_legal_in_primitive,
            _ => false,
        }
    }

    /// Whether the current attributes may be anything afterwards.
    pub fn may_replace_attributes(&self) -> bool {
        matches!(self, Self::CallList(_) | Self::CallLists(_))
    }
}
