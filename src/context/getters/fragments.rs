//! The getters of what happens after clipping: rasterisation, fog, the tests, blending, masks and clear values.

use glam::{Vec3, Vec4};

use super::{Value, rectangle};
use crate::base::gl_enum::GlEnum;
use crate::model::state::{
    BlendEquation, BlendFactor, Comparison, Face, FogMode, FogSource, Hint, HintTarget, LogicOp, PolygonMode,
    SpriteOrigin, StencilOp, Winding,
};

getters! { fn fragment_state(|gl, state|) {
    /// The width of points in pixels.
    point_size: f32 = state.pipeline.point.size => [GL_POINT_SIZE];
    /// The smallest size that attenuation gives a point.
    point_min_size: f32 = state.pipeline.point.min_size => [GL_POINT_SIZE_MIN];
    /// The largest size that attenuation gives a point.
    point_max_size: f32 = state.pipeline.point.max_size => [GL_POINT_SIZE_MAX];
    /// The size below which a multisampled point fades.
    point_fade_threshold: f32 = state.pipeline.point.fade_threshold => [GL_POINT_FADE_THRESHOLD_SIZE];
    /// The constant, linear and quadratic attenuation of a point's size.
    point_attenuation: Vec3 = state.pipeline.point.attenuation => [GL_POINT_DISTANCE_ATTENUATION];
    /// The corner at which a point sprite's texture coordinates are 0.
    point_sprite_origin: SpriteOrigin = state.pipeline.point.sprite_origin => [GL_POINT_SPRITE_COORD_ORIGIN];
    /// The width of lines in pixels.
    line_width: f32 = state.pipeline.line.width => [GL_LINE_WIDTH];
    /// The factor and the pattern of the line stipple.
    line_stipple: (i32, u16) = (state.pipeline.line.stipple_factor, state.pipeline.line.stipple_pattern)
        => [GL_LINE_STIPPLE_REPEAT: |(factor, _)| factor, GL_LINE_STIPPLE_PATTERN: |(_, pattern)| pattern];
    /// How front and back faces are drawn.
    polygon_mode: [PolygonMode; 2] = state.pipeline.polygon.modes => [GL_POLYGON_MODE: |modes| modes.map(GlEnum::to_gl)];
    /// The faces that culling drops.
    cull_face: Face = state.pipeline.polygon.culled => [GL_CULL_FACE_MODE];
    /// How a polygon winds when seen from its front.
    front_face: Winding = state.pipeline.polygon.front => [GL_FRONT_FACE];
    /// The factor and the units of the polygon offset.
    polygon_offset: [f32; 2] = state.pipeline.polygon.offset
        => [GL_POLYGON_OFFSET_FACTOR: nth(0), GL_POLYGON_OFFSET_UNITS: nth(1)];

    /// How fog thickens with distance.
    fog_mode: FogMode = state.pipeline.fog.mode => [GL_FOG_MODE];
    /// The density of exponential fog.
    fog_density: f32 = state.pipeline.fog.density => [GL_FOG_DENSITY];
    /// Where linear fog begins.
    fog_start: f32 = state.pipeline.fog.start => [GL_FOG_START];
    /// Where linear fog hides everything.
    fog_end: f32 = state.pipeline.fog.end => [GL_FOG_END];
    /// The fog's colour.
    fog_color: Vec4 = state.pipeline.fog.color => [GL_FOG_COLOR: Value::color];
    /// The fog's colour index.
    fog_index: f32 = state.pipeline.fog.index => [GL_FOG_INDEX];
    /// Where the distance for fog comes from.
    fog_source: FogSource = state.pipeline.fog.source => [GL_FOG_COORD_SRC];

    /// The scissor box's x, y, width and height.
    scissor: [i32; 4] = rectangle(state.pipeline.scissor) => [GL_SCISSOR_BOX];
    /// The share of samples that is kept, and whether the choice is inverted.
    sample_coverage: (f32, bool) = (state.pipeline.sample_coverage.value, state.pipeline.sample_coverage.is_inverted)
        => [GL_SAMPLE_COVERAGE_VALUE: |(value, _)| value, GL_SAMPLE_COVERAGE_INVERT: |(_, is_inverted)| is_inverted];
    /// The comparison and the reference value of the alpha test.
    alpha_func: (Comparison, f32) = state.pipeline.color.alpha_test => [
        GL_ALPHA_TEST_FUNC: |(comparison, _)| comparison,
        GL_ALPHA_TEST_REF: |(_, reference)| Value::normalized([reference]),
    ];
    /// The comparison of the stencil test, for front and back faces.
    stencil_func: [Comparison; 2] = state.pipeline.stencil.tests.map(|test| test.comparison)
        => [GL_STENCIL_FUNC: nth(0), GL_STENCIL_BACK_FUNC: nth(1)];
    /// The reference value of the stencil test, limited to what the stencil buffer can hold, for front and back faces.
    stencil_reference: [i32; 2] = {
        let highest = (1 << gl.draw_target().format.stencil_bits) - 1;
        state.pipeline.stencil.tests.map(|test| test.reference.clamp(0, highest))
    } => [GL_STENCIL_REF: nth(0), GL_STENCIL_BACK_REF: nth(1)];
    /// The bits that the stencil test compares, for front and back faces.
    stencil_value_mask: [u32; 2] = state.pipeline.stencil.tests.map(|test| test.value_mask) => [
        GL_STENCIL_VALUE_MASK: |[front, _]| front.cast_signed(),
        GL_STENCIL_BACK_VALUE_MASK: |[_, back]| back.cast_signed(),
    ];
    /// For front and back faces, what happens when the stencil test fails, the depth test fails, and both pass.
    stencil_op: [[StencilOp; 3]; 2] = state.pipeline.stencil.tests.map(|test| test.operations) => [
        GL_STENCIL_FAIL: |[front, _]| front[0],
        GL_STENCIL_PASS_DEPTH_FAIL: |[front, _]| front[1],
        GL_STENCIL_PASS_DEPTH_PASS: |[front, _]| front[2],
        GL_STENCIL_BACK_FAIL: |[_, back]| back[0],
        GL_STENCIL_BACK_PASS_DEPTH_FAIL: |[_, back]| back[1],
        GL_STENCIL_BACK_PASS_DEPTH_PASS: |[_, back]| back[2],
    ];
    /// The comparison of the depth test.
    depth_func: Comparison = state.pipeline.depth.comparison => [GL_DEPTH_FUNC];
    /// The blend factors of the new and the stored colour, and then those of their alphas.
    blend_func: [BlendFactor; 4] = state.pipeline.color.blend.factors => [
        GL_BLEND_SRC: nth(0), GL_BLEND_SRC_RGB: nth(0),
        GL_BLEND_DST: nth(1), GL_BLEND_DST_RGB: nth(1),
        GL_BLEND_SRC_ALPHA: nth(2), GL_BLEND_DST_ALPHA: nth(3),
    ];
    /// The blend equations of the colour and of alpha.
    blend_equation: [BlendEquation; 2] = state.pipeline.color.blend.equations
        => [GL_BLEND_EQUATION: nth(0), GL_BLEND_EQUATION_ALPHA: nth(1)];
    /// The constant colour of blending.
    blend_color: Vec4 = state.pipeline.color.blend.color => [GL_BLEND_COLOR: Value::color];
    /// How the bits of the new and the stored colour are joined.
    logic_op: LogicOp = state.pipeline.color.logic_op => [GL_LOGIC_OP_MODE];

    /// Whether red, green, blue and alpha can be written.
    color_mask: [bool; 4] = state.pipeline.color.write_mask => [GL_COLOR_WRITEMASK];
    /// The bits of a colour index that can be written.
    index_mask: u32 = state.pipeline.color.index_write_mask => [GL_INDEX_WRITEMASK: u32::cast_signed];
    /// Whether depths can be written.
    depth_mask: bool = state.pipeline.depth.is_writable => [GL_DEPTH_WRITEMASK];
    /// The bits of the stencil buffer that front and back faces can write.
    stencil_mask: [u32; 2] = state.pipeline.stencil.write_masks => [
        GL_STENCIL_WRITEMASK: |[front, _]| front.cast_signed(),
        GL_STENCIL_BACK_WRITEMASK: |[_, back]| back.cast_signed(),
    ];
    /// The colour that a clear stores, limited to what the framebuffer can hold.
    clear_color: Vec4 = gl.color_precision().clamp(state.pipeline.color.clear_value) => [GL_COLOR_CLEAR_VALUE: Value::color];
    /// The colour index that a clear stores.
    clear_index: f32 = state.pipeline.color.index_clear_value => [GL_INDEX_CLEAR_VALUE];
    /// The depth that a clear stores.
    clear_depth: f64 = state.pipeline.depth.clear_value => [GL_DEPTH_CLEAR_VALUE: |depth| Value::normalized([depth])];
    /// The stencil value that a clear stores.
    clear_stencil: i32 = state.pipeline.stencil.clear_value => [GL_STENCIL_CLEAR_VALUE];
    /// The colour that a clear stores in the accumulation buffer.
    clear_accum: Vec4 = state.pipeline.accum_clear_value => [GL_ACCUM_CLEAR_VALUE: Value::color];
}}

impl super::StateView<'_> {
    /// The hint that was last given for `target`.
    pub fn hint(self, target: HintTarget) -> Hint {
        self.0.state.hints[target as usize]
    }
}

/// Picks one of a getter's values.
fn nth<T: Copy, const N: usize>(index: usize) -> impl Fn([T; N]) -> T {
    move |values| values[index]
}
