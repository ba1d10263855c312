//! Divides the work of sampling a texture between the driver's sampler and the shader.

use glam::Vec4;

use super::texturing::Applied;
use crate::model::pixel::BaseFormat;
use crate::model::state::{Filter, Swizzle, TextureTarget, Wrap};
use crate::queue::{BoundTexture, DriverCapabilities, LookupMode, LookupSwitches, Sampling, Setup, Uniform};

impl Setup {
    /// Takes out of `bound` what the driver cannot do, and returns what the shader is to do.
    pub(super) fn divide_lookup(&mut self, texture: &Applied, bound: &mut BoundTexture) -> LookupMode {
        let lacks = |capability: DriverCapabilities| !self.capabilities.contains(capability);
        let (sampling, format, mut switches) = (&mut bound.sampling, texture.format, LookupSwitches::empty());
        let (asked, is_cube) = (*sampling, texture.target == TextureTarget::CubeMap);
        for axis in (0..3).filter(|&axis| asked.wrap[axis] == Wrap::ClampToBorder) {
            let clamps = !is_cube && texture.parameters.wrap[axis] == Wrap::Clamp;
            switches.set(LookupSwitches::CLAMPS_S.for_axis(axis), clamps);
            if lacks(DriverCapabilities::BORDER_COLORS) {
                sampling.wrap[axis] = Wrap::ClampToEdge;
                switches.set(LookupSwitches::BORDERS_S.for_axis(axis), !is_cube);
            }
        }
        let is_biased = asked.lod[2] != 0.0 && texture.target != TextureTarget::Rectangle;
        switches.set(LookupSwitches::ADDS_BIAS, is_biased && lacks(DriverCapabilities::LOD_BIAS));
        let cannot_filter = match format.base.has_depth() {
            true => lacks(DriverCapabilities::DEPTH_FILTERING) && asked.comparison.is_none(),
            false => lacks(DriverCapabilities::FLOAT_FILTERING) && format.for_es().holds_full_floats(),
        };
        if cannot_filter {
            let min =
                if asked.filters[0].uses_mipmaps() { Filter::NearestMipmapNearest } else { Filter::Nearest };
            sampling.filters = [min, Filter::Nearest];
            switches.set(LookupSwitches::FILTERS, sampling.filters != asked.filters);
        }
        let is_linear = !asked.filters.iter().all(|filter| filter.is_nearest());
        // ES compares a cube map's depths only at a level of its own choice.
        let has_own_seams = cannot_filter || lacks(DriverCapabilities::CUBE_SEAMS);
        if is_cube && is_linear && has_own_seams && asked.comparison.is_none() {
            switches |= LookupSwitches::SEPARATES_FACES;
        }
        if switches.intersects(LookupSwitches::WITH_FILTERS) {
            switches |= filter_switches(asked.filters);
        }
        if switches.intersects(LookupSwitches::WITH_UNIFORMS) {
            let entries = uniform_entries(&asked, format.base, bound.levels);
            self.uniforms.set_from(Uniform::Sampling, entries.len() * texture.unit, &entries);
        }

        let mut swizzle = texture.parameters.full_swizzle(format.base);
        if !self.capabilities.contains(DriverCapabilities::ALL_FORMATS) && format.has_spare_alpha_in_es() {
            swizzle = swizzle.map(|source| if source == Swizzle::Alpha { Swizzle::One } else { source });
            bound.swizzle = swizzle;
        }
        // The border takes the place of a stored texel, so it has to be blended in before the swizzle.
        if !self.capabilities.contains(DriverCapabilities::SWIZZLES)
            || switches.intersects(LookupSwitches::BORDERS)
        {
            bound.swizzle = Swizzle::NONE;
        } else if asked.comparison.is_none() {
            swizzle = Swizzle::NONE;
        }
        LookupMode::new(switches, swizzle, texture.unit, asked.comparison)
    }
}

fn filter_switches([min, mag]: [Filter; 2]) -> LookupSwitches {
    let mut switches = LookupSwitches::empty();
    switches.set(LookupSwitches::MAGNIFIES_LINEARLY, !mag.is_nearest());
    switches.set(LookupSwitches::MINIFIES_LINEARLY, !min.is_nearest());
    switches.set(LookupSwitches::USES_MIPMAPS, min.uses_mipmaps());
    switches.set(
        LookupSwitches::BLENDS_MIPMAPS,
        matches!(min, Filter::NearestMipmapLinear | Filter::LinearMipmapLinear),
    );
    switches
}

/// One unit's part of [`Uniform::Sampling`].
fn uniform_entries(sampling: &Sampling, base: BaseFormat, [first, last]: [u32; 2]) -> [Vec4; 2] {
    let ([red, green, blue, alpha], [least, greatest, bias]) = (sampling.border_color, sampling.lod);
    let border = match base {
        BaseFormat::Red => Vec4::new(red, 0.0, 0.0, 1.0),
        BaseFormat::Rg => Vec4::new(red, green, 0.0, 1.0),
        BaseFormat::Rgb => Vec4::new(red, green, blue, 1.0),
        _ => Vec4::new(red, green, blue, alpha),
    };
    [border, Vec4::new(bias, least, greatest, last.saturating_sub(first) as f32)]
}
