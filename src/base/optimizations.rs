//! The optimisations, by name.

bitflags::bitflags! {
    /// Speed-ups that change no picture. `GLASSIC_DISABLE` switches them off to prove it.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Optimizations: u16 {
        /// Consecutive primitives share a draw.
        const BATCHING = 1;
        /// Repeats of cached geometry share a draw.
        const INSTANCING = 1 << 1;
        /// Cached geometry that is out of view is skipped.
        const CULLING = 1 << 2;
        /// Primitives that do not overlap change places, in order to share a draw.
        const REORDERING = 1 << 3;
        /// A software rasteriser is spared the far side of closed, opaque shapes.
        const HIDDEN_FACES = 1 << 4;
        /// A small bitmap is one point, and not two triangles.
        const SPRITES = 1 << 5;
        /// A large draw gets a shader without what its tables show to be needless.
        const VARIANTS = 1 << 6;
        /// A list stores equal vertices once.
        const SHARING = 1 << 7;
        /// Arrays that are drawn again, unchanged, become a mesh.
        const ARRAYS = 1 << 8;
        /// A software rasteriser starts on a picture while more of it is being submitted.
        const OVERLAP = 1 << 9;
    }
}
