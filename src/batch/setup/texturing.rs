//! What a setup holds of the texture units.

use super::combiners::{can_leave_range, combiners, ranked};
use crate::model::pixel::{InternalFormat, Precision};
use crate::model::state::*;
use crate::queue::{
    Binding, BoundTexture, DriverCapabilities, LookupMode, Sampling, Setup, Uniform, UnitKey,
};

/// A unit's complete texture, as it is at one moment.
pub(super) struct Applied {
    pub unit: usize,
    id: ObjectId,
    pub target: TextureTarget,
    pub parameters: TextureParameters,
    levels: [u32; 2],
    pub format: InternalFormat,
}

impl Setup {
    /// Adds the textures of the fixed fragment stage. Returns a bit for each unit whose coordinates it reads.
    pub(super) fn add_textures(&mut self, state: &State) -> u8 {
        // An incomplete texture turns its unit off.
        let complete = |unit: usize| Applied::of(state, unit, &state.textures.enabled(unit)?.lock());
        let applied: Vec<Applied> = (0..TEXTURE_UNITS).filter_map(complete).collect();
        if applied.is_empty() {
            return 0;
        }
        let rank_of = |number: usize| applied.iter().position(|texture| texture.unit == number);
        let has_wide_texels = applied.iter().any(|texture| texture.format.precision >= Precision::Signed);
        let keeps_any_color = self.driver_state.writes.precision == Precision::Float;
        let (mut keys, mut constants) = ([None; TEXTURE_UNITS], Vec::new());
        for (rank, texture) in applied.iter().enumerate() {
            let Applied { unit, target, ref parameters, format, .. } = *texture;
            let (environment, mut bound) = (&state.textures.units[unit].environment, texture.bound(state));
            let combiners =
                ranked(combiners(environment, parameters.sampled_format(format.base)), rank, &rank_of);
            keys[rank] = Some(UnitKey {
                number: unit as u8,
                target,
                is_shadow: bound.sampling.comparison.is_some(),
                mode: self.divide_lookup(texture, &mut bound),
                clamps: combiners
                    .map(|combiner| !keeps_any_color && (has_wide_texels || can_leave_range(combiner))),
                combiners,
            });
            self.textures.push(Binding { unit: unit as u8, target, texture: Some(bound) });
            constants.push(environment.color);
        }
        self.key.units = Some(keys);
        self.uniforms.set(Uniform::Constants, constants);
        applied.iter().fold(0, |bits, texture| bits | 1 << texture.unit)
    }

    /// Adds the texture for a sampler of the program's own shaders, which needs no unit to be enabled.
    pub(super) fn add_sampler(
        &mut self,
        state: &State,
        unit: usize,
        target: TextureTarget,
        is_shadow: bool,
    ) -> LookupMode {
        let mut applied = Applied::of(state, unit, &state.textures.bound(unit, target).lock());
        // A sampler of the wrong kind gives undefined results, and in WebGL no draw at all. So its kind decides.
        if !self.capabilities.contains(DriverCapabilities::DEPTH_FILTERING) {
            applied.take_if(|applied| is_shadow && !applied.format.base.has_depth());
            let mode = if is_shadow { CompareMode::CompareRToTexture } else { CompareMode::None };
            applied.iter_mut().for_each(|applied| applied.parameters.compare_mode = mode);
        }
        let mut texture = applied.as_ref().map(|texture| texture.bound(state));
        let mode = applied.zip(texture.as_mut()).map(|(applied, bound)| self.divide_lookup(&applied, bound));
        self.textures.push(Binding { unit: unit as u8, target, texture });
        mode.unwrap_or_default()
    }
}

impl Applied {
    /// Integers count as incomplete, as no sampler of GLSL 1.20 can read them.
    fn of(state: &State, unit: usize, texture: &TextureObject) -> Option<Self> {
        let (own, target) = (texture.parameters, texture.target);
        let parameters =
            state.textures.bound_sampler(unit).map_or(own, |sampler| own.under(&sampler.object.lock()));
        let format = texture.complete_base(parameters.min_filter)?.format;
        (parameters.suit(target) && !format.precision.is_integer()).then(|| Self {
            unit,
            id: texture.driver_object.id,
            target,
            parameters,
            levels: texture.levels(),
            format,
        })
    }

    /// What a driver that has every capability is to do.
    fn bound(&self, state: &State) -> BoundTexture {
        let Self { unit, id, target, ref parameters, levels, format } = *self;
        let filters = [parameters.min_filter, parameters.mag_filter];
        let wrap = |axis: usize| match parameters.wrap[axis] {
            _ if axis >= target.dimensions() => Wrap::ClampToEdge,
            Wrap::Clamp if filters.iter().all(|filter| filter.is_nearest()) => Wrap::ClampToEdge,
            // The shader keeps the coordinate inside, so that the border only tints the edge.
            Wrap::Clamp => Wrap::ClampToBorder,
            other => other,
        };
        let compares = format.base.has_depth() && parameters.compare_mode == CompareMode::CompareRToTexture;
        let bias = parameters.lod_bias + state.textures.units[unit].environment.lod_bias;
        let sampling = Sampling {
            filters,
            wrap: std::array::from_fn(wrap),
            border_color: format.precision.clamp(parameters.border_color).into(),
            lod: [parameters.min_lod, parameters.max_lod, bias],
            comparison: compares.then_some(parameters.compare_func),
            max_anisotropy: parameters.max_anisotropy,
        };
        // A comparison gives the shader one number, which no swizzle may replace.
        let swizzle = Some(parameters.full_swizzle(format.base))
            .filter(|swizzle| !compares || swizzle[0] == Swizzle::Red);
        BoundTexture { id, levels, swizzle: swizzle.unwrap_or(Swizzle::NONE), sampling }
    }
}
