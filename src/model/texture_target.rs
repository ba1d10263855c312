//! Names the places where a texture can be bound. Both the state and the programs refer to them.

/// The units that shaders can sample.
pub(crate) const IMAGE_UNITS: usize = 16;

gl_enum! {
    /// A kind of texture. Where several are enabled, the last one counts.
    #[non_exhaustive]
    pub enum TextureTarget {
        Texture1D = GL_TEXTURE_1D,
        Texture2D = GL_TEXTURE_2D,
        Rectangle = GL_TEXTURE_RECTANGLE,
        Texture3D = GL_TEXTURE_3D,
        CubeMap = GL_TEXTURE_CUBE_MAP,
    }
}
