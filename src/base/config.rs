//! The choices that a context is made with.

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

/// What the owner of a driver context decides for it. The default leaves everything on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Config {
    pub optimizations: Optimizations,
    /// The capabilities that may be used, if the driver has them.
    pub capabilities: DriverCapabilities,
}

impl Default for Config {
    fn default() -> Self {
        Self { optimizations: Optimizations::all(), capabilities: DriverCapabilities::all() }
    }
}

impl Config {
    /// Switches off what `names` lists, separated by commas. `all` stands for the optimisations.
    /// Returns `None` if a name is unknown.
    pub fn without(names: &str) -> Option<Self> {
        let mut config = Self::default();
        for name in names.split(',') {
            match name.trim().to_ascii_uppercase().replace('-', "_").as_str() {
                "ALL" => config.optimizations = Optimizations::empty(),
                name => match Optimizations::from_name(name) {
                    Some(optimization) => config.optimizations -= optimization,
                    None => config.capabilities -= DriverCapabilities::from_name(name)?,
                },
            }
        }
        Some(config)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn optimisations_are_named_in_any_case_and_unknown_names_are_refused() {
        let disabled = |names| Config::without(names).map(|config| !config.optimizations);
        assert_eq!(disabled("Batching"), Some(Optimizations::BATCHING));
        assert_eq!(
            disabled("instancing, batching"),
            Some(Optimizations::BATCHING | Optimizations::INSTANCING)
        );
        assert_eq!(disabled("all"), Some(Optimizations::all()));
        assert_eq!(disabled("batching,speed"), None);
    }

    #[test]
    fn a_capability_is_hidden_only_by_its_own_name() {
        let hidden = |names| Config::without(names).map(|config| !config.capabilities);
        assert_eq!(hidden("buffer-reuse, all"), Some(DriverCapabilities::BUFFER_REUSE));
        assert_eq!(hidden("all"), Some(DriverCapabilities::empty()));
    }
}
