//! Turns every texture environment into a pair of combiners, for the colour and for alpha.

use crate::base::gl_enum::GlEnum;
use crate::model::pixel::BaseFormat;
use crate::model::state::*;

/// Whether it can make a value beyond 0 and 1 from arguments between them.
pub fn can_leave_range(combiner: Combiner) -> bool {
    use CombineFunction::{Interpolate, Modulate, Replace};
    combiner.scale > 1 || !matches!(combiner.function, Replace | Modulate | Interpolate)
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
pub fn combiners(environment: &Environment, format: BaseFormat) -> [Combiner; 2] {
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
        TextureFunction::Decal if format.is_core() => {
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
pub fn ranked(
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
