//! What `glEnable` switches, and hints.

use super::{Light, TextureTarget, UnitSwitches};
use crate::base::gl_enum::GlEnum;

gl_enum! {
    /// A part of the pipeline that can be switched on and off.
    #[non_exhaustive]
    pub enum Capability {
        AlphaTest = GL_ALPHA_TEST,
        AutoNormal = GL_AUTO_NORMAL,
        Blend = GL_BLEND,
        ClipPlane0 = GL_CLIP_PLANE0,
        ClipPlane1 = GL_CLIP_PLANE1,
        ClipPlane2 = GL_CLIP_PLANE2,
        ClipPlane3 = GL_CLIP_PLANE3,
        ClipPlane4 = GL_CLIP_PLANE4,
        ClipPlane5 = GL_CLIP_PLANE5,
        ClipPlane6 = GL_CLIP_DISTANCE6,
        ClipPlane7 = GL_CLIP_DISTANCE7,
        ColorLogicOp = GL_COLOR_LOGIC_OP,
        ColorMaterial = GL_COLOR_MATERIAL,
        ColorSum = GL_COLOR_SUM,
        CullFace = GL_CULL_FACE,
        DepthTest = GL_DEPTH_TEST,
        Dither = GL_DITHER,
        Fog = GL_FOG,
        IndexLogicOp = GL_INDEX_LOGIC_OP,
        Light0 = GL_LIGHT0,
        Light1 = GL_LIGHT1,
        Light2 = GL_LIGHT2,
        Light3 = GL_LIGHT3,
        Light4 = GL_LIGHT4,
        Light5 = GL_LIGHT5,
        Light6 = GL_LIGHT6,
        Light7 = GL_LIGHT7,
        Lighting = GL_LIGHTING,
        LineSmooth = GL_LINE_SMOOTH,
        LineStipple = GL_LINE_STIPPLE,
        Map1Color = GL_MAP1_COLOR_4,
        Map1Index = GL_MAP1_INDEX,
        Map1Normal = GL_MAP1_NORMAL,
        Map1TexCoordS = GL_MAP1_TEXTURE_COORD_1,
        Map1TexCoordSt = GL_MAP1_TEXTURE_COORD_2,
        Map1TexCoordStr = GL_MAP1_TEXTURE_COORD_3,
        Map1TexCoordStrq = GL_MAP1_TEXTURE_COORD_4,
        Map1Vertex = GL_MAP1_VERTEX_3,
        Map1RationalVertex = GL_MAP1_VERTEX_4,
        Map2Color = GL_MAP2_COLOR_4,
        Map2Index = GL_MAP2_INDEX,
        Map2Normal = GL_MAP2_NORMAL,
        Map2TexCoordS = GL_MAP2_TEXTURE_COORD_1,
        Map2TexCoordSt = GL_MAP2_TEXTURE_COORD_2,
        Map2TexCoordStr = GL_MAP2_TEXTURE_COORD_3,
        Map2TexCoordStrq = GL_MAP2_TEXTURE_COORD_4,
        Map2Vertex = GL_MAP2_VERTEX_3,
        Map2RationalVertex = GL_MAP2_VERTEX_4,
        Multisample = GL_MULTISAMPLE,
        Normalize = GL_NORMALIZE,
        PointSmooth = GL_POINT_SMOOTH,
        PointSprite = GL_POINT_SPRITE,
        PolygonOffsetFill = GL_POLYGON_OFFSET_FILL,
        PolygonOffsetLine = GL_POLYGON_OFFSET_LINE,
        PolygonOffsetPoint = GL_POLYGON_OFFSET_POINT,
        PolygonSmooth = GL_POLYGON_SMOOTH,
        PolygonStipple = GL_POLYGON_STIPPLE,
        RescaleNormal = GL_RESCALE_NORMAL,
        SampleAlphaToCoverage = GL_SAMPLE_ALPHA_TO_COVERAGE,
        SampleAlphaToOne = GL_SAMPLE_ALPHA_TO_ONE,
        SampleCoverage = GL_SAMPLE_COVERAGE,
        ScissorTest = GL_SCISSOR_TEST,
        StencilTest = GL_STENCIL_TEST,
        VertexProgramPointSize = GL_VERTEX_PROGRAM_POINT_SIZE,
        VertexProgramTwoSide = GL_VERTEX_PROGRAM_TWO_SIDE,
        Texture1D = GL_TEXTURE_1D,
        Texture2D = GL_TEXTURE_2D,
        TextureRectangle = GL_TEXTURE_RECTANGLE,
        Texture3D = GL_TEXTURE_3D,
        TextureCubeMap = GL_TEXTURE_CUBE_MAP,
        TextureGenS = GL_TEXTURE_GEN_S,
        TextureGenT = GL_TEXTURE_GEN_T,
        TextureGenR = GL_TEXTURE_GEN_R,
        TextureGenQ = GL_TEXTURE_GEN_Q,
    }

    /// What a hint is about.
    #[non_exhaustive]
    pub enum HintTarget {
        PerspectiveCorrection = GL_PERSPECTIVE_CORRECTION_HINT,
        PointSmooth = GL_POINT_SMOOTH_HINT,
        LineSmooth = GL_LINE_SMOOTH_HINT,
        PolygonSmooth = GL_POLYGON_SMOOTH_HINT,
        Fog = GL_FOG_HINT,
        GenerateMipmap = GL_GENERATE_MIPMAP_HINT,
        TextureCompression = GL_TEXTURE_COMPRESSION_HINT,
        FragmentShaderDerivative = GL_FRAGMENT_SHADER_DERIVATIVE_HINT,
    }

    /// A preference between speed and quality. It is remembered, and changes no picture.
    #[derive(Default)]
    pub enum Hint {
        #[default]
        DontCare = GL_DONT_CARE,
        Fastest = GL_FASTEST,
        Nicest = GL_NICEST,
    }
}

pub(crate) type Hints = [Hint; HintTarget::ALL.len()];

// Planes, lights and a texture unit's switches are found by counting, and each capability has a bit.
const _: () = {
    use Capability::*;
    assert!(ClipPlane7 as usize - ClipPlane0 as usize == 7 && Light7 as usize - Light0 as usize == 7);
    assert!(TextureGenS as usize - Texture1D as usize == TextureTarget::ALL.len());
    assert!(TextureGenS as usize + 4 == Capability::ALL.len(), "a unit's switches have to come last");
    assert!(Capability::ALL.len() <= u128::BITS as usize);
};

impl Capability {
    pub(crate) fn generates_coordinates(self) -> bool {
        self as u8 >= Self::TextureGenS as u8
    }

    /// The capability's switch in a texture unit, if each unit has one.
    pub(crate) fn within(self, unit: &mut UnitSwitches) -> Option<&mut bool> {
        let index = (self as usize).checked_sub(Self::Texture1D as usize)?;
        unit.targets.iter_mut().chain(&mut unit.generated).nth(index)
    }
}

impl From<TextureTarget> for Capability {
    fn from(target: TextureTarget) -> Self {
        Self::ALL[Self::Texture1D as usize + target as usize]
    }
}

impl From<Light> for Capability {
    fn from(light: Light) -> Self {
        Self::ALL[Self::Light0 as usize + light as usize]
    }
}

/// The capabilities that are on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Capabilities(u128);

impl Capabilities {
    pub fn contains(self, capability: Capability) -> bool {
        self.0 >> capability as u32 & 1 == 1
    }

    pub fn set(&mut self, capability: Capability, is_on: bool) {
        self.0 = self.0 & !(1 << capability as u32) | u128::from(is_on) << capability as u32;
    }
}

impl Default for Capabilities {
    fn default() -> Self {
        Self(1 << Capability::Dither as u32 | 1 << Capability::Multisample as u32)
    }
}
