//! What a shader has to do itself when it samples a texture, because the driver's sampler cannot.

use crate::base::gl_enum::GlEnum;
use crate::model::state::{Comparison, Swizzle};

bitflags::bitflags! {
    /// Each is a constant of the same name in `lookup.glsl`.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct LookupSwitches: u32 {
        /// The coordinate wraps by `GL_CLAMP`, which core GL lacks.
        const CLAMPS_S = 1;
        const CLAMPS_T = 1 << 1;
        const CLAMPS_R = 1 << 2;
        /// The sampler repeats the edge, and the shader blends the border colour in.
        const BORDERS_S = 1 << 3;
        const BORDERS_T = 1 << 4;
        const BORDERS_R = 1 << 5;
        /// The shader adds the bias to the level of detail.
        const ADDS_BIAS = 1 << 6;
        /// The sampler takes the nearest texel, and the shader filters.
        const FILTERS = 1 << 7;
        /// These four describe the texture's filters, where the shader has to know them.
        const MAGNIFIES_LINEARLY = 1 << 8;
        const MINIFIES_LINEARLY = 1 << 9;
        const USES_MIPMAPS = 1 << 10;
        const BLENDS_MIPMAPS = 1 << 11;
        /// Near the edge of a cube map's face the shader filters, so that no other face is blended in.
        const SEPARATES_FACES = 1 << 12;
    }
}

impl LookupSwitches {
    pub const CLAMPS: Self = Self::CLAMPS_S.union(Self::CLAMPS_T).union(Self::CLAMPS_R);
    pub const BORDERS: Self = Self::BORDERS_S.union(Self::BORDERS_T).union(Self::BORDERS_R);
    /// With any of these, the shader chooses levels and filters them, at least in some places.
    pub const WITH_FILTERS: Self = Self::BORDERS.union(Self::FILTERS).union(Self::SEPARATES_FACES);
    /// With any of these, the shader reads [`Uniform::Sampling`](super::Uniform::Sampling).
    pub const WITH_UNIFORMS: Self = Self::WITH_FILTERS.union(Self::ADDS_BIAS);

    /// Moves a switch of the s axis to another.
    pub fn for_axis(self, axis: usize) -> Self {
        Self::from_bits_retain(self.bits() << axis)
    }
}

/// The constants of one sampler's lookups. They are packed, because a shader key holds dozens. The default
/// leaves everything to the driver.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct LookupMode(u32);

impl LookupMode {
    const SWIZZLE_AT: usize = 13;
    const UNIT_AT: usize = 25;
    const COMPARISON_AT: usize = 29;

    /// What `switches` give no use to is left out, so that it makes no new variant of a shader.
    pub fn new(
        switches: LookupSwitches,
        swizzle: [Swizzle; 4],
        unit: usize,
        comparison: Option<Comparison>,
    ) -> Self {
        let sources = (0..4).map(|channel| (swizzle[channel] as usize ^ channel) << (3 * channel));
        let unit = if switches.intersects(LookupSwitches::WITH_UNIFORMS) { unit } else { 0 };
        let comparison = comparison.filter(|_| switches.intersects(LookupSwitches::BORDERS));
        let fields = sources.sum::<usize>() << Self::SWIZZLE_AT
            | unit << Self::UNIT_AT
            | comparison.map_or(0, |comparison| comparison as usize) << Self::COMPARISON_AT;
        Self(switches.bits() | fields as u32)
    }

    pub fn switches(self) -> LookupSwitches {
        LookupSwitches::from_bits_truncate(self.0)
    }

    /// The shader applies it to what the driver returns.
    pub fn swizzle(self) -> [Swizzle; 4] {
        std::array::from_fn(|channel| Swizzle::ALL[self.field(Self::SWIZZLE_AT + 3 * channel, 3) ^ channel])
    }

    pub fn unit(self) -> usize {
        self.field(Self::UNIT_AT, 4)
    }

    /// How a reference is compared with the border's depth.
    pub fn comparison(self) -> Comparison {
        Comparison::ALL[self.field(Self::COMPARISON_AT, 3)]
    }

    fn field(self, shift: usize, bits: usize) -> usize {
        self.0 as usize >> shift & ((1 << bits) - 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mode_gives_back_what_it_was_made_of() {
        let swizzle = [Swizzle::One, Swizzle::Zero, Swizzle::Alpha, Swizzle::One];
        let mode = LookupMode::new(LookupSwitches::all(), swizzle, 15, Some(Comparison::Always));
        assert_eq!((mode.switches(), mode.swizzle()), (LookupSwitches::all(), swizzle));
        assert_eq!((mode.unit(), mode.comparison()), (15, Comparison::Always));
    }

    #[test]
    fn what_the_shader_does_not_read_makes_no_variant() {
        let mode = LookupMode::new(LookupSwitches::empty(), Swizzle::NONE, 7, Some(Comparison::Less));
        assert_eq!(mode, LookupMode::default());
    }
}
