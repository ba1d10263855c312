//! State that may keep the fragments of a draw from the window, in words.

use crate::model::state::{Capability, Comparison, Rect};
use crate::tools::calls::Situation;
use crate::tools::calls::numbers::number;

pub fn obstacles(Situation { state, canvas, .. }: Situation) -> Vec<String> {
    let pipeline = &*state.pipeline;
    let is_on = |capability: Capability| pipeline.enabled.contains(capability);
    let misses_window = |area: Rect| area.intersection(Rect::of_size(canvas.size)).is_none();
    let described = |Rect { origin, size }: Rect| {
        format!("{} by {} pixels at ({}, {})", size.x, size.y, origin.x, origin.y)
    };
    let alpha = if is_on(Capability::Lighting) {
        state.effective_materials()[0].diffuse.w
    } else {
        state.current.color().w
    };
    let depth = &pipeline.depth;
    let has_usual_depths =
        matches!(depth.comparison, Comparison::Less | Comparison::LessOrEqual) && depth.clear_value == 1.0;
    [
        misses_window(pipeline.viewport.area)
            .then(|| format!("the viewport, {}, misses the window", described(pipeline.viewport.area))),
        (pipeline.color.write_mask[..3] == [false; 3])
            .then(|| "glColorMask lets no colour through".to_owned()),
        is_on(Capability::ScissorTest).then(|| format!("the scissor box is {}", described(pipeline.scissor))),
        (is_on(Capability::Blend) && alpha <= 0.05)
            .then(|| format!("blending is on, and the colour's alpha is {}", number(alpha))),
        is_on(Capability::AlphaTest)
            .then(|| format!("the alpha test is on, and the colour's alpha is {}", number(alpha))),
        (is_on(Capability::DepthTest) && !has_usual_depths).then(|| {
            format!(
                "the depth test is {:?}, against depths cleared to {}",
                depth.comparison,
                number(depth.clear_value)
            )
        }),
        (is_on(Capability::StencilTest) && canvas.format.stencil_bits > 0)
            .then(|| "the stencil test is on".to_owned()),
        pipeline.enabled_clip_planes().next().map(|_| "a clip plane is on".to_owned()),
        is_on(Capability::Fog).then(|| "fog is on".to_owned()),
    ]
    .into_iter()
    .flatten()
    .collect()
}
