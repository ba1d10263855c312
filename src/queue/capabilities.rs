//! The named capabilities that a driver may have or lack.

bitflags::bitflags! {
    /// What a driver offers beyond OpenGL 3.3 core. The renderer asks this set, and never the driver's name.
    ///
    /// `GLASSIC_DISABLE` hides a capability, so that the path for drivers without it can be tested anywhere.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct DriverCapabilities: u8 {
        /// Textures can be filtered anisotropically.
        const ANISOTROPY = 1;
        /// We have the address of `glLogicOp`, which glow lacks.
        const LOGIC_OPS = 1 << 1;
        /// A draw has read its buffers when it returns, so one small buffer can be written over and over.
        const BUFFER_REUSE = 1 << 2;
        /// Threads of the CPU fill the pixels, after a flush. Both windings of a triangle get the same depths.
        const SOFTWARE_RASTERIZER = 1 << 3;
    }
}
