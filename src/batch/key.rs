//! What a setup tells the shaders: constants that choose a variant, and uniforms.

use glam::Vec4;

use super::{CoordinateKey, UnitKey};
use crate::model::glsl::SamplerMode;
use crate::model::program::ExecutableId;
use crate::model::state::{
    Comparison, FogMode, FogSource, IMAGE_UNITS, LIGHTS, MaterialColors, TEXTURE_UNITS,
};

/// How the vertex shader places a vertex.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Shape {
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

/// What the texels of a [`Shape::Pixels`] are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PixelSource {
    /// The atlas says which fragments exist.
    Bitmap,
    /// The same, for a point that is at least as large as the bitmap.
    Sprite,
    Colors,
    Depths,
    /// A fragment exists where the index has the bits of [`Uniform::StencilBits`].
    StencilIndices,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct LightKind {
    pub is_local: bool,
    pub is_spot: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct LightingKey {
    /// The enabled lights first.
    pub lights: [Option<LightKind>; LIGHTS],
    pub has_local_viewer: bool,
    pub is_two_sided: bool,
    /// Front and back.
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
        const STAND_IN = 1 << 9;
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
        const CAPTURES = 1 << 17;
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
    }
}

/// Everything that is a constant in the shaders.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ShaderKey {
    pub shape: Shape,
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
    /// By unit. `None` if all are taken as they are given.
    pub coordinates: Option<[CoordinateKey; TEXTURE_UNITS]>,
    /// A bit for each unit whose coordinates are those of a point sprite.
    pub replaced_coordinates: u8,
    pub program: Option<ExecutableId>,
    /// For each sampler of that program in turn.
    pub sampler_modes: [SamplerMode; 2 * IMAGE_UNITS],
    pub fog: Option<(FogMode, FogSource)>,
    pub alpha_test: Option<Comparison>,
}

macro_rules! uniforms {
    ($($(#[$comment:meta])* $variant:ident = $name:literal,)*) => {
        /// An array of `vec4`s in the shaders.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Uniform {
            $($(#[$comment])* $variant,)*
        }

        impl Uniform {
            pub const NAMES: [&str; [$($name),*].len()] = [$($name),*];
        }
    };
}

uniforms! {
    /// The viewport's centre and half size; then the point size, the line width, the faces that
    /// show, and the sign of a front face's area.
    Raster = "u_raster",
    /// The three factors and the fade threshold; then the least and the greatest size.
    Attenuation = "u_attenuation",
    /// The factor, the constant in device depths, and a bit for each role that is offset.
    Offset = "u_offset",
    /// The model's ambient colour, then six entries for each light.
    Lights = "u_lights",
    ClipPlanes = "u_clip_planes",
    /// The same planes in clip coordinates.
    ProjectedPlanes = "u_projected_planes",
    /// For each unit, four planes and a matrix.
    Coordinates = "u_coordinates",
    /// For each unit, its environment's colour.
    Constants = "u_constants",
    /// The colour; then the density, the end, and one over the distance from start to end.
    Fog = "u_fog",
    /// From 0 to 255.
    AlphaReference = "u_alpha_reference",
    /// Each row as two numbers of 16 bits.
    Stipple = "u_stipple",
    StencilBits = "u_stencil_bits",
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Uniforms {
    values: Vec<Vec4>,
    /// Each array, with the index at which its values end.
    ends: Vec<(Uniform, usize)>,
}

impl Uniforms {
    pub fn set(&mut self, uniform: Uniform, values: impl IntoIterator<Item = Vec4>) {
        self.values.extend(values);
        self.ends.push((uniform, self.values.len()));
    }

    pub fn iter(&self) -> impl Iterator<Item = (Uniform, &[Vec4])> {
        self.ends.iter().scan(0, |start, &(uniform, end)| {
            Some((uniform, &self.values[std::mem::replace(start, end)..end]))
        })
    }
}
