//! The named capabilities that a driver may have or lack.

/// The kinds of context that the renderer draws with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Api {
    /// OpenGL 3.3 core.
    Gl,
    /// OpenGL ES 3.0, of which WebGL 2 is a stricter form.
    Es,
}

bitflags::bitflags! {
    /// What a driver offers beyond WebGL 2. The renderer asks this set, and never the driver's name.
    ///
    /// `GLASSIC_DISABLE` hides a capability, so that the path for drivers without it can be tested anywhere.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct DriverCapabilities: u64 {
        /// Textures can be filtered anisotropically.
        const ANISOTROPY = 1;
        /// We have the address of `glLogicOp`, which glow lacks.
        const LOGIC_OPS = 1 << 1;
        /// A draw has read its buffers when it returns, so one small buffer can be written over and over.
        const BUFFER_REUSE = 1 << 2;
        /// Threads of the CPU fill the pixels, after a flush. Both windings of a triangle get the same depths.
        const SOFTWARE_RASTERIZER = 1 << 3;
        /// A vertex shader can write eight clip distances.
        const CLIP_DISTANCES = 1 << 4;
        /// A sampler has a border colour.
        const BORDER_COLORS = 1 << 5;
        /// A sampler has a bias for the level of detail.
        const LOD_BIAS = 1 << 6;
        /// A texture can reorder its channels.
        const SWIZZLES = 1 << 7;
        /// There are rectangle textures, and arrays of 1D textures.
        const ALL_TARGETS = 1 << 8;
        /// The driver stores every format of desktop GL, and converts pixels to and from each.
        const ALL_FORMATS = 1 << 9;
        /// Depths can be filtered without being compared.
        const DEPTH_FILTERING = 1 << 10;
        /// Floats of 32 bits can be filtered.
        const FLOAT_FILTERING = 1 << 11;
        /// Images of floats can be drawn into.
        const FLOAT_TARGETS = 1 << 12;
        /// Floats of 32 bits can be blended.
        const FLOAT_BLENDING = 1 << 13;
        /// The driver has `glGetTexImage`.
        const TEXTURE_READS = 1 << 14;
        /// `glReadPixels` reads depths and stencil indices.
        const DEPTH_READS = 1 << 15;
        /// A copy can convert between formats, write samples, and stay within one image.
        const ALL_COPIES = 1 << 16;
        /// Any output of a shader can go to any attachment.
        const OUTPUT_ROUTING = 1 << 17;
        /// A query counts the samples that pass.
        const SAMPLE_COUNTS = 1 << 18;
        /// The driver can draw the edges of triangles.
        const POLYGON_MODES = 1 << 19;
        /// A shader can read a buffer as a texture.
        const BUFFER_TEXTURES = 1 << 20;
        /// Multisampling can be switched off, and alpha can be forced to one.
        const MULTISAMPLE_SWITCHES = 1 << 21;
        /// A fragment shader can read the colour that it replaces.
        const FRAMEBUFFER_FETCH = 1 << 22;
        /// An array can hold doubles and have any offset and stride. A buffer can hold both indices and
        /// vertices, and no index restarts a primitive.
        const ALL_ARRAYS = 1 << 23;
        /// Colours can be stored in an sRGB image as they are.
        const SRGB_CONTROL = 1 << 24;
        /// The driver has `glGetBufferSubData`. Only plain OpenGL ES lacks it, and maps buffers instead.
        const BUFFER_READS = 1 << 25;
        /// The depth range can run backwards.
        const REVERSED_DEPTHS = 1 << 26;
        /// One blend factor can be the constant's colour while the other is its alpha.
        const MIXED_BLEND_CONSTANTS = 1 << 27;
        /// Front and back faces can have different stencil references and masks.
        const SEPARATE_STENCIL_MASKS = 1 << 28;
        /// A draw still happens if it could sample the image that it draws into.
        const FEEDBACK_LOOPS = 1 << 29;
        /// The images of a framebuffer can have different sizes.
        const MIXED_SIZES = 1 << 30;
        /// Each face of a cube map is filtered alone, where ES blends it with its neighbours.
        const CUBE_SEAMS = 1 << 31;
        /// Vertices keep eight bits below the pixel, and so lines get the pixels that old programs expect.
        const FINE_RASTERIZER = 1 << 32;
        /// An image of float depths with stencil indices takes pixels from memory.
        const FLOAT_STENCIL_UPLOADS = 1 << 33;
    }
}

impl DriverCapabilities {
    /// What OpenGL ES 3.0 has and WebGL 2 forbids.
    pub const BEYOND_WEBGL: Self = Self::SWIZZLES
        .union(Self::REVERSED_DEPTHS)
        .union(Self::MIXED_BLEND_CONSTANTS)
        .union(Self::SEPARATE_STENCIL_MASKS)
        .union(Self::FEEDBACK_LOOPS)
        .union(Self::MIXED_SIZES)
        .union(Self::FLOAT_STENCIL_UPLOADS);

    /// What OpenGL 3.3 core promises.
    pub const OF_DESKTOP: Self = Self::all()
        .difference(Self::ANISOTROPY)
        .difference(Self::BUFFER_REUSE)
        .difference(Self::SOFTWARE_RASTERIZER)
        .difference(Self::FRAMEBUFFER_FETCH);

    /// The most bytes from one element of an array to the next.
    pub fn longest_stride(self) -> usize {
        if self.contains(Self::ALL_ARRAYS) { 2048 } else { 255 }
    }

    /// Leaves out what cannot be used while others are emulated, which only hiding some can bring about.
    pub fn consistent(mut self) -> Self {
        let on_images = Self::TEXTURE_READS | Self::DEPTH_READS | Self::ALL_COPIES | Self::SAMPLE_COUNTS;
        if !self.contains(
            on_images | Self::MIXED_SIZES | Self::ALL_FORMATS | Self::OUTPUT_ROUTING | Self::FLOAT_TARGETS,
        ) {
            // Those emulations rely on the formats, the targets and the framebuffers of ES.
            self -= Self::ALL_FORMATS | Self::ALL_TARGETS | Self::OUTPUT_ROUTING;
        }
        if !self.contains(Self::ALL_ARRAYS) {
            self -= Self::BUFFER_TEXTURES;
        }
        self
    }
}
