//! The constants that choose a variant of our shaders.

use super::LookupMode;
use crate::model::program::ExecutableId;
use crate::model::state::{
    Combiner, Comparison, FogMode, FogSource, IMAGE_UNITS, LIGHTS, LogicOp, MaterialColors, TEXTURE_UNITS,
    TexGenMode, TextureTarget,
};

/// How the vertex shader places a vertex.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Rasterization {
    #[default]
    Plain,
    Point,
    Line,
    ExpandedLine {
        uses_quads: bool,
    },
    ExpandedPolygon {
        uses_quads: bool,
    },
    /// A rectangle in window coordinates, whose fragments each read one texel.
    Pixels(PixelSource),
}

/// What the texels of a [`Rasterization::Pixels`] are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PixelSource {
    /// The atlas says which fragments exist.
    Bitmap,
    /// The same, for a point that is at least as large as the bitmap.
    Sprite,
    Colors,
    Depths,
    /// A fragment exists where the index has the bits of [`Uniform::StencilBits`](super::Uniform::StencilBits).
    StencilIndices,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct LightKind {
    pub is_local: bool,
    pub is_spot: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct LightingKey {
    /// The enabled lights come first.
    pub lights: [Option<LightKind>; LIGHTS],
    pub has_local_viewer: bool,
    pub is_two_sided: bool,
    /// The colours of the front and of the back material that follow the vertex's.
    pub following_color: [MaterialColors; 2],
}

bitflags::bitflags! {
    /// Each is a constant of the same name in the shaders.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Switches: u32 {
        const FLAT = 1;
        const NORMALIZE = 1 << 1;
        const COLOR_SUM = 1 << 2;
        const SMOOTH_POINTS = 1 << 3;
        const SMOOTH_LINES = 1 << 4;
        const MULTISAMPLE = 1 << 5;
        const ATTENUATION = 1 << 6;
        const OUTLINE_OFFSET = 1 << 7;
        const POLYGON_STIPPLE = 1 << 8;
        /// Ties are broken as the driver would in a window, whose rows run the other way.
        const REPLACES_WINDOW = 1 << 9;
        const INDEXED = 1 << 10;
        const POINT_SPRITE = 1 << 11;
        /// A sprite's coordinates start at its lower left corner.
        const FLIPS_SPRITE = 1 << 12;
        /// The program's own shader replaces the fixed stage.
        const USER_VERTEX = 1 << 13;
        const USER_FRAGMENT = 1 << 14;
        const USER_POINT_SIZE = 1 << 15;
        const USER_BACK_COLORS = 1 << 16;
        /// Nothing is drawn, and the outputs of the vertex shader are kept.
        const TRANSFORM_FEEDBACK = 1 << 17;
        /// An expanded vertex has its neighbours in clip coordinates, as the vertex shader has placed them.
        const PLACED_NEIGHBOURS = 1 << 18;
        /// Each colour buffer gets its own element of `gl_FragData`.
        const SEPARATE_OUTPUTS = 1 << 19;
        /// Smooth points have soft edges, as something reads the alpha that holds their coverage.
        const FADES_POINTS = 1 << 20;
        /// The renderer adds these three, from what it finds in a queue's tables.
        const ONE_ROW = 1 << 21;
        const ONE_MATERIAL = 1 << 22;
        const NO_HIGHLIGHTS = 1 << 23;
        /// These do in the shaders what the driver lacks the capability for.
        const REVERSES_DEPTH = 1 << 24;
        const ALPHA_TO_ONE = 1 << 25;
        /// The colour is multiplied by the source's blend factor.
        const SCALES_COLOR = 1 << 26;
        /// The colour is decoded from sRGB, because the driver is going to encode it.
        const DECODES_SRGB = 1 << 27;
        /// The logic op reads the colour that it replaces. Otherwise it takes that to be 0.
        const READS_DESTINATION = 1 << 28;
        /// An aliased line is a quad that is a little too wide, and the fragment stage decides which pixels it has.
        const EXACT_LINES = 1 << 29;
        /// A vertex keeps its side of the nearest pixel's centre, though the rasteriser rounds it.
        const AVOIDS_CENTRES = 1 << 30;
    }
}

/// Everything that is a constant in the shaders.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ShaderKey {
    pub rasterization: Rasterization,
    pub switches: Switches,
    pub lighting: Option<LightingKey>,
    pub clip_planes: u8,
    /// How many sides of the view clip wide lines, with the clip distances that those planes leave free.
    pub view_planes: u8,
    /// How many colour buffers are written.
    pub outputs: u8,
    /// The units that apply a texture, in their order. Most draws have none, and pay for none.
    pub units: Option<[Option<UnitKey>; TEXTURE_UNITS]>,
    /// A bit for each unit whose coordinates the fragment stage reads.
    pub tex_coords: u8,
    /// How each unit's coordinates are made, or `None` if all are taken as they are given.
    pub coordinates: Option<[CoordinateKey; TEXTURE_UNITS]>,
    /// A bit for each unit whose coordinates are those of a point sprite.
    pub replaced_coordinates: u8,
    pub program: Option<ExecutableId>,
    /// The mode of each sampler of that program in turn.
    pub sampler_modes: [LookupMode; 2 * IMAGE_UNITS],
    pub fog: Option<(FogMode, FogSource)>,
    pub alpha_test: Option<Comparison>,
    /// It is set where the shader applies the logic op.
    pub logic_op: Option<LogicOp>,
    /// If it is above 0, a fragment has this many levels of red in place of its colour, so that blending counts.
    pub counted_levels: u8,
}

/// How one unit's coordinates come about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CoordinateKey {
    pub generated: [Option<TexGenMode>; 4],
    pub has_matrix: bool,
}

impl CoordinateKey {
    /// The vertex's coordinates, as they are.
    pub const GIVEN: Self = Self { generated: [None; 4], has_matrix: false };
}

/// What the shaders know of a unit that applies a texture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct UnitKey {
    pub number: u8,
    pub target: TextureTarget,
    /// Whether the texture's depths are compared.
    pub is_shadow: bool,
    pub mode: LookupMode,
    /// For each combiner, whether its result has to be brought into the range from 0 to 1.
    pub clamps: [bool; 2],
    /// `CombineSource::Texture0` and its like count the units that apply a texture, and no others.
    pub combiners: [Combiner; 2],
}
