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

/// What the owner of a driver context decides for it. The default leaves everything on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Config {
    pub optimizations: Optimizations,
}

impl Default for Config {
    fn default() -> Self {
        Self { optimizations: Optimizations::all() }
    }
}

impl Config {
    /// Switches off what `names` lists, separated by commas. `None` if a name is unknown.
    pub fn without(names: &str) -> Option<Self> {
        let mut config = Self::default();
        for name in names.split(',') {
            match name.trim().to_ascii_uppercase().replace('-', "_").as_str() {
                "ALL" => config.optimizations = Optimizations::empty(),
                name => config.optimizations -= Optimizations::from_name(name)?,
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
}
