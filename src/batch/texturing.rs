//! What a setup holds of the texture units.

use super::{Setup, Uniform};
use crate::gl_enum::GlEnum;
use crate::pixel::BaseFormat;
use crate::state::*;

/// What the shaders know of a unit that applies a texture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct UnitKey {
    pub number: u8,
    pub target: TextureTarget,
    /// The coordinates that wrap by `GL_CLAMP`, which core GL lacks.
    pub clamped: [bool; 3],
    pub depth_mode: Option<DepthTextureMode>,
    pub compares: bool,
    /// `CombineSource::Texture0` and its like count the units that apply a texture, and no others.
    pub combiners: [Combiner; 2],
}

/// A texture's parameters, as the driver is to hold them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sampling {
    pub filters: [Filter; 2],
    /// Never `Wrap::Clamp`.
    pub wrap: [Wrap; 3],
    pub border_color: [f32; 4],
    /// The least, the greatest and the bias.
    pub lod: [f32; 3],
    pub levels: [u32; 2],
    pub comparison: Option<Comparison>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Binding {
    pub unit: u8,
    pub texture: TextureId,
    pub sampling: Sampling,
}

impl Setup {
    /// For the fixed fragment stage. Returns a bit for each unit whose coordinates that reads.
    pub(super) fn add_textures(&mut self, state: &State) -> u8 {
        // An incomplete texture turns its unit off.
        let complete = |unit: usize| {
            state.textures.enabled(unit).and_then(|texture| Some((unit, texture, texture.complete_base()?)))
        };
        let applied: Vec<_> = (0..TEXTURE_UNITS).filter_map(complete).collect();
        if applied.is_empty() {
            return 0;
        }
        let rank_of = |number: usize| applied.iter().position(|&(unit, ..)| unit == number);
        let (mut keys, mut constants) = ([None; TEXTURE_UNITS], Vec::new());
        for (rank, &(number, texture, base)) in applied.iter().enumerate() {
            let (unit, parameters) = (&state.textures.units[number], &texture.parameters);
            let is_depth = base.format.base == BaseFormat::Depth;
            let compares = is_depth && parameters.compare_mode == CompareMode::CompareRToTexture;
            let combiners =
                ranked(combiners(&unit.environment, texture.sampled_format(&base)), rank, &rank_of);
            let is_clamped = |axis: usize| {
                axis < texture.target.dimensions()
                    && texture.target != TextureTarget::CubeMap
                    && parameters.wrap[axis] == Wrap::Clamp
            };
            keys[rank] = Some(UnitKey {
                number: number as u8,
                target: texture.target,
                clamped: std::array::from_fn(is_clamped),
                depth_mode: is_depth.then_some(parameters.depth_mode),
                compares,
                combiners,
            });
            let sampling = sampling(texture, base.format.base, unit.environment.lod_bias, compares);
            self.textures.push(Binding { unit: number as u8, texture: texture.id, sampling });
            constants.push(unit.environment.color);
        }
        self.key.units = Some(keys);
        self.uniforms.set(Uniform::Constants, constants);
        applied.iter().fold(0, |bits, &(unit, ..)| bits | 1 << unit)
    }

    /// For a sampler of the program's own shaders, which needs no unit to be enabled.
    pub(super) fn add_sampler(&mut self, state: &State, unit: usize, target: TextureTarget) {
        let texture = state.textures.bound(unit, target);
        if let Some(base) = texture.complete_base() {
            let compares = base.format.base == BaseFormat::Depth
                && texture.parameters.compare_mode == CompareMode::CompareRToTexture;
            let bias = state.textures.units[unit].environment.lod_bias;
            let sampling = sampling(texture, base.format.base, bias, compares);
            self.textures.push(Binding { unit: unit as u8, texture: texture.id, sampling });
        }
    }
}

fn sampling(texture: &TextureObject, format: BaseFormat, unit_bias: f32, compares: bool) -> Sampling {
    let parameters = &texture.parameters;
    let wrap = |axis: usize| match parameters.wrap[axis] {
        _ if axis >= texture.target.dimensions() => Wrap::Repeat,
        // The shader keeps the coordinate inside, so that the border only tints the edge.
        Wrap::Clamp => Wrap::ClampToBorder,
        other => other,
    };
    Sampling {
        filters: [parameters.min_filter, parameters.mag_filter],
        wrap: std::array::from_fn(wrap),
        border_color: format.sampled(parameters.border_color.into(), 0.0, 1.0),
        lod: [parameters.min_lod, parameters.max_lod, parameters.lod_bias + unit_bias],
        levels: [parameters.base_level, parameters.max_level],
        comparison: compares.then_some(parameters.compare_func),
    }
}

/// Passes on what the unit before gave.
const UNCHANGED: [Combiner; 2] = [
    combiner(CombineFunction::Replace, CombineSource::Previous, CombineOperand::SrcColor),
    combiner(CombineFunction::Replace, CombineSource::Previous, CombineOperand::SrcAlpha),
];

/// Joins `first` with the previous colour. An interpolation is weighted by the texel.
const fn combiner(function: CombineFunction, first: CombineSource, operand: CombineOperand) -> Combiner {
    Combiner {
        function,
        arguments: [(first, operand), (CombineSource::Previous, operand), (CombineSource::Texture, operand)],
        scale: 1,
    }
}

/// Any texture function as a pair of combiners (GL 1.5 tables 3.22 and 3.23).
fn combiners(environment: &Environment, format: BaseFormat) -> [Combiner; 2] {
    use CombineFunction::{Add, Interpolate, Modulate, Replace};
    use CombineOperand::{SrcAlpha, SrcColor};
    let of_texel = |function: CombineFunction, operand: CombineOperand| {
        combiner(
            function,
            if function == Interpolate { CombineSource::Constant } else { CombineSource::Texture },
            operand,
        )
    };
    let color = match environment.function {
        TextureFunction::Combine => return environment.combiners,
        TextureFunction::Decal if matches!(format, BaseFormat::Rgb | BaseFormat::Rgba) => {
            let mut decal = combiner(Interpolate, CombineSource::Texture, SrcColor);
            decal.arguments[2].1 = SrcAlpha;
            return [decal, UNCHANGED[1]];
        }
        TextureFunction::Decal => return UNCHANGED,
        TextureFunction::Modulate => Modulate,
        TextureFunction::Replace => Replace,
        TextureFunction::Blend => Interpolate,
        TextureFunction::Add => Add,
    };
    let alpha = if color == Replace || format == BaseFormat::Intensity { color } else { Modulate };
    [
        if format.has_color() { of_texel(color, SrcColor) } else { UNCHANGED[0] },
        if format.has_alpha() { of_texel(alpha, SrcAlpha) } else { UNCHANGED[1] },
    ]
}

/// Names each texture by its rank. A unit that needs a texture which is not applied does nothing.
fn ranked(
    mut combiners: [Combiner; 2],
    own_rank: usize,
    rank_of: &dyn Fn(usize) -> Option<usize>,
) -> [Combiner; 2] {
    if combiners[0].function == CombineFunction::Dot3Rgba {
        combiners[1] = UNCHANGED[1];
    }
    for combiner in &mut combiners {
        let used = match combiner.function {
            CombineFunction::Replace => 1,
            CombineFunction::Interpolate => 3,
            _ => 2,
        };
        combiner.arguments[used..].fill((CombineSource::Previous, CombineOperand::SrcAlpha));
        for (source, _) in &mut combiner.arguments {
            let rank = match *source {
                CombineSource::Texture => Some(own_rank),
                numbered if (numbered as usize) < TEXTURE_UNITS => rank_of(numbered as usize),
                _ => continue,
            };
            let Some(rank) = rank else { return ranked(UNCHANGED, own_rank, rank_of) };
            *source = CombineSource::ALL[rank];
        }
    }
    combiners
}
