//! The calls that a display list can hold. One enum serves both execution and recording.

use std::sync::Arc;

use glam::{IVec2, IVec3, Mat4, UVec3, Vec2, Vec3, Vec4};

use crate::Error;
use crate::model::geometry::{Mesh, Primitive};
use crate::model::pixel::{
    Bitmap, ImageLayout, InternalFormat, PixelFormat, PixelMap, Pixels, TransferParameter,
};
use crate::model::program::ProgramCommand;
use crate::model::state::*;
use crate::view::Planes;

#[derive(Clone, Debug)]
pub(crate) enum Command {
    Begin(Primitive),
    End,
    Vertex(Vec4),
    Attribute(Attribute, Vec4),
    Index(f32),
    Material(Face, MaterialProperty),
    Evaluate(Evaluation),
    /// A rectangle, by two opposite corners.
    Rect(Vec2, Vec2),
    CallList(u32),
    /// Calls the lists at these offsets from the list base.
    CallLists(Box<[u32]>),
    /// A call that was refused before it had a typed form. It fails each time it is executed.
    Refused {
        error: Error,
        is_legal_in_primitive: bool,
    },
    /// A shape of GLU or GLUT, or the arrays that a list has copied.
    Shape(Arc<Mesh>),
    /// A NURBS curve or surface, without and with `GL_AUTO_NORMAL`. It ignores the polygon mode.
    Nurbs([Arc<Mesh>; 2]),
    Matrix(MatrixCommand),
    Set(Setting),
    Clear(Buffers),
    Blit(Blit),
    RasterPosition(Vec4),
    WindowPosition(Vec3),
    Bitmap(Bitmap),
    Image(Box<ImageCommand<'static>>),
    Accumulate(AccumOp, f32),
    PushAttributes(Groups),
    PopAttributes,
    Names(NameChange),
    PassThrough(f32),
    BeginQuery(u32),
    EndQuery,
    Program(ProgramCommand),
}

/// A copy from the read framebuffer to the draw framebuffer, which may scale and mirror.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Blit {
    /// `from` and `to` each hold two opposite corners.
    pub from: [IVec2; 2],
    pub to: [IVec2; 2],
    pub buffers: Buffers,
    pub filter: Filter,
}

impl Blit {
    /// Copies `area` to the same place.
    pub fn in_place(area: Rect, buffers: Buffers) -> Self {
        let corners = [area.origin, area.end()];
        Self { from: corners, to: corners, buffers, filter: Filter::Nearest }
    }
}

/// A curve has one dimension, a surface two. A curve ignores its second coordinates.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Evaluation {
    At { dimensions: usize, place: Vec2 },
    GridPoint { dimensions: usize, point: IVec2 },
    Mesh { dimensions: usize, mode: PolygonMode, first: IVec2, last: IVec2 },
}

impl Evaluation {
    /// The columns and rows of a mesh from `first` to `last`, unless it has too many points.
    pub fn mesh_size(first: IVec2, last: IVec2) -> Option<[u32; 2]> {
        /// A grid of 2,000 by 2,000, whose triangles are far smaller than pixels.
        const MAX_POINTS: i64 = 1 << 22;
        let [columns, rows] = [0, 1].map(|axis| (i64::from(last[axis]) - i64::from(first[axis]) + 1).max(0));
        (columns.saturating_mul(rows) <= MAX_POINTS).then_some([columns as u32, rows as u32])
    }
}

/// A command that takes an image. It borrows the program's memory unless a list keeps it.
#[derive(Clone, Debug)]
pub(crate) struct ImageCommand<'a> {
    pub source: ImageSource<'a>,
    pub action: ImageAction,
}

#[derive(Clone, Debug)]
pub(crate) enum ImageSource<'a> {
    Memory(Pixels<'a>),
    /// The program passed a null pointer.
    Absent(ImageLayout),
    Framebuffer(Rect),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum ImageAction {
    DefineTexture {
        image: ImageTarget,
        format: InternalFormat,
        border: i32,
    },
    UpdateTexture {
        image: ImageTarget,
        offset: IVec3,
    },
    /// The format says which buffer a framebuffer source is read from.
    Draw(PixelFormat),
}

impl ImageSource<'_> {
    /// `None` for the framebuffer.
    pub fn layout(&self) -> Option<&ImageLayout> {
        match self {
            Self::Memory(Pixels { layout, .. }) | Self::Absent(layout) => Some(layout),
            Self::Framebuffer(_) => None,
        }
    }

    pub fn size(&self) -> UVec3 {
        match self {
            Self::Memory(Pixels { layout, .. }) | Self::Absent(layout) => layout.size,
            Self::Framebuffer(area) => area.size.extend(1),
        }
    }

    pub fn to_kept(&self) -> crate::Result<ImageSource<'static>> {
        Ok(match *self {
            Self::Memory(ref pixels) => ImageSource::Memory(pixels.to_packed()?),
            Self::Absent(layout) => ImageSource::Absent(layout),
            Self::Framebuffer(area) => ImageSource::Framebuffer(area),
        })
    }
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
#[derive(Clone, Debug)]
pub(crate) enum Setting {
    Enable(Capability, bool),
    Hint(HintTarget, Hint),
    Viewport { origin: IVec2, size: IVec2 },
    DepthRange([f64; 2]),
    ClipPlane(usize, Vec4),
    Light(Light, LightProperty),
    LightModel(LightModel),
    ColorMaterial(Face, MaterialColor),
    ShadeModel(ShadeModel),
    Fog(FogProperty),
    PointSize(f32),
    Point(PointProperty),
    LineWidth(f32),
    LineStipple { factor: i32, pattern: u16 },
    PolygonMode(Face, PolygonMode),
    PolygonOffset([f32; 2]),
    PolygonStipple(Box<PolygonStipple>),
    CullFace(Face),
    FrontFace(Winding),
    Fragment(FragmentSetting),
    Texture(TextureSetting),
    PixelTransfer(TransferParameter, f32),
    PixelMap(PixelMap, Arc<[f32]>),
    PixelZoom(Vec2),
    ReadBuffer(ColorBuffer),
    Map(MapTarget, Arc<Map>),
    CurveGrid(GridAxis),
    SurfaceGrid([GridAxis; 2]),
    ListBase(u32),
}

/// A setting of the operations on fragments, or on whole buffers.
#[derive(Clone, Copy, Debug)]
pub(crate) enum FragmentSetting {
    Scissor { origin: IVec2, size: IVec2 },
    SampleCoverage(SampleCoverage),
    AlphaFunc(Comparison, f32),
    StencilFunc { face: Face, comparison: Comparison, reference: i32, value_mask: u32 },
    StencilOp(Face, [StencilOp; 3]),
    DepthFunc(Comparison),
    BlendFunc([BlendFactor; 4]),
    BlendEquations([BlendEquation; 2]),
    BlendColor(Vec4),
    LogicOp(LogicOp),
    DrawBuffers(DrawBuffers),
    ColorMask([bool; 4]),
    IndexMask(u32),
    DepthMask(bool),
    StencilMask(Face, u32),
    ClearColor(Vec4),
    ClearIndex(f32),
    ClearDepth(f64),
    ClearStencil(i32),
    ClearAccumulation(Vec4),
}

/// A setting of the active texture unit, or of a texture that is bound to it.
#[derive(Clone, Copy, Debug)]
pub(crate) enum TextureSetting {
    ActiveUnit(usize),
    Bind(TextureTarget, u32),
    Parameter(TextureTarget, TextureProperty),
    /// Changes only the components that are given.
    Swizzle(TextureTarget, [Option<Swizzle>; 4]),
    Priority(u32, f32),
    /// Names its unit, which need not be the active one.
    BindSampler(usize, u32),
    SamplerParameter(u32, TextureProperty),
    Environment(EnvironmentProperty),
    Generation(Coordinate, TexGenProperty),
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
            Self::CallList(_) | Self::CallLists(_) | Self::Index(_) => true,
            Self::Evaluate(evaluation) => !matches!(evaluation, Evaluation::Mesh { .. }),
            Self::Refused { is_legal_in_primitive, .. } => *is_legal_in_primitive,
            // There is no wildcard, so that a new command is considered here, and in the two methods below.
            Self::Begin(..)
            | Self::Rect(..)
            | Self::Shape(..)
            | Self::Nurbs(..)
            | Self::Matrix(..)
            | Self::Set(..)
            | Self::Clear(..)
            | Self::Blit(..)
            | Self::RasterPosition(..)
            | Self::WindowPosition(..)
            | Self::Bitmap(..)
            | Self::Image(..)
            | Self::Accumulate(..)
            | Self::PushAttributes(..)
            | Self::PopAttributes
            | Self::Names(..)
            | Self::PassThrough(..)
            | Self::BeginQuery(..)
            | Self::EndQuery
            | Self::Program(..) => false,
        }
    }

    /// About how much memory it holds beyond its own size.
    pub fn owned_bytes(&self) -> usize {
        match self {
            Self::CallLists(offsets) => size_of_val(&**offsets),
            Self::Shape(mesh) => size_of::<Mesh>() + mesh.byte_size(),
            Self::Nurbs(meshes) => meshes.iter().map(|mesh| size_of::<Mesh>() + mesh.byte_size()).sum(),
            Self::Bitmap(bitmap) => bitmap.mask.as_ref().map_or(0, |mask| mask.coverage.len()),
            Self::Image(image) => match &image.source {
                ImageSource::Memory(pixels) => size_of::<ImageCommand>() + pixels.bytes.len(),
                _ => size_of::<ImageCommand>(),
            },
            Self::Program(ProgramCommand::Uniform(_, bytes)) => bytes.len(),
            Self::Set(Setting::PolygonStipple(_)) => size_of::<PolygonStipple>(),
            Self::Set(Setting::PixelMap(_, entries)) => size_of_val(&**entries),
            Self::Set(Setting::Map(_, map)) => size_of::<Map>() + size_of_val(map.points.as_slice()),
            _ => 0,
        }
    }

    /// Whether the current attributes may be anything afterwards.
    pub fn may_replace_attributes(&self) -> bool {
        matches!(self, Self::CallList(_) | Self::CallLists(_) | Self::PopAttributes)
    }
}
