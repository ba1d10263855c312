//! Sets the state that core GL still has, skipping what the driver already holds.

use glow::HasContext;

use super::Limits;
use crate::base::gl_enum::GlEnum;
use crate::model::state::{Blend, CLIP_PLANES, StencilTest, Viewport};
use crate::queue::{Api, DriverCapabilities, DriverState, Writes};

const FACES: [u32; 2] = [glow::FRONT, glow::BACK];

/// `glLogicOp`, which glow lacks.
pub type LogicOpFunction = unsafe extern "system" fn(u32);

pub fn switch(gl: &glow::Context, capability: u32, is_on: bool) {
    // SAFETY: the context is current; the calls take plain values.
    unsafe { if is_on { gl.enable(capability) } else { gl.disable(capability) } }
}

/// Sets what is the same for all our drawing, and not GL's initial value.
pub fn set_constant_state(gl: &glow::Context, limits: &Limits) {
    match limits.api {
        Api::Gl => {
            switch(gl, glow::PROGRAM_POINT_SIZE, true);
            // Where the capability is only hidden, the driver has to encode as one without it does.
            if !limits.has(DriverCapabilities::SRGB_CONTROL) {
                switch(gl, glow::FRAMEBUFFER_SRGB, true);
            }
        }
        Api::Es if limits.has(DriverCapabilities::SRGB_CONTROL) => switch(gl, glow::FRAMEBUFFER_SRGB, false),
        Api::Es => {}
    }
}

/// ES takes depths only as floats, and OpenGL 3.3 only as doubles.
pub fn set_clear_depth(gl: &glow::Context, api: Api, depth: f64) {
    // SAFETY: the context is current; the calls take plain values.
    unsafe { if api == Api::Gl { gl.clear_depth_f64(depth) } else { gl.clear_depth_f32(depth as f32) } }
}

pub fn set_depth_range(gl: &glow::Context, api: Api, [near, far]: [f32; 2]) {
    // SAFETY: the context is current; the calls take plain values.
    unsafe {
        if api == Api::Gl {
            gl.depth_range_f64(near.into(), far.into())
        } else {
            gl.depth_range_f32(near, far)
        }
    }
}

/// Switches `capability` on if there are `settings` for it, and passes them on.
fn switch_for<T>(gl: &glow::Context, capability: u32, settings: Option<T>) -> Option<T> {
    switch(gl, capability, settings.is_some());
    settings
}

pub struct DriverStateCache {
    /// What the driver holds, where that is known.
    held: Option<DriverState>,
    logic_op: Option<LogicOpFunction>,
    api: Api,
    capabilities: DriverCapabilities,
}

impl DriverStateCache {
    pub fn new(logic_op: Option<LogicOpFunction>, limits: &Limits) -> Self {
        let logic_op = logic_op.filter(|_| limits.has(DriverCapabilities::LOGIC_OPS));
        Self { held: None, logic_op, api: limits.api, capabilities: limits.capabilities }
    }

    pub fn forget(&mut self) {
        self.held = None;
    }

    /// Sets only what clears and copies depend on. The framebuffer chooses the sides.
    pub fn set_writes(&mut self, gl: &glow::Context, writes: Writes) {
        let held = self.held.unwrap_or_else(|| DriverState::plain(Viewport::default(), writes));
        self.set(gl, &DriverState { writes, ..held });
    }

    pub fn set(&mut self, gl: &glow::Context, wanted: &DriverState) {
        if self.held.as_ref() == Some(wanted) {
            return;
        }
        let held = self.held.replace(*wanted);
        // The pattern names every field, so that a new one cannot be left out.
        let DriverState {
            viewport,
            writes,
            clip_planes,
            culled,
            front,
            offset,
            multisample,
            stencil,
            depth,
            blend,
            logic_op,
        } = *wanted;
        let has = |capability: DriverCapabilities| self.capabilities.contains(capability);
        let has_two_masks = has(DriverCapabilities::SEPARATE_STENCIL_MASKS);
        macro_rules! differs {
            ($($field:ident).+) => {
                held.is_none_or(|held| held.$($field).+ != wanted.$($field).+)
            };
        }
        // SAFETY: the context is current; the calls take plain values, and `logic_op` is the driver's.
        unsafe {
            if differs!(viewport) {
                let (area, [near, far]) = (viewport.area, viewport.depth_range);
                gl.viewport(area.origin.x, area.origin.y, area.size.x as i32, area.size.y as i32);
                // Where the range cannot run backwards, the vertex shader has turned z round.
                let is_swapped = near > far && !has(DriverCapabilities::REVERSED_DEPTHS);
                set_depth_range(gl, self.api, if is_swapped { [far, near] } else { [near, far] });
            }
            if differs!(writes.scissor)
                && let Some(area) = switch_for(gl, glow::SCISSOR_TEST, writes.scissor)
            {
                gl.scissor(area.origin.x, area.origin.y, area.size.x as i32, area.size.y as i32);
            }
            if differs!(writes) {
                let [red, green, blue, alpha] = writes.color;
                gl.color_mask(red, green, blue, alpha);
                gl.depth_mask(writes.depth);
                let masks = if has_two_masks { writes.stencil } else { [writes.stencil[0]; 2] };
                for (face, mask) in FACES.into_iter().zip(masks) {
                    gl.stencil_mask_separate(face, mask.into());
                }
            }
            if differs!(clip_planes) && has(DriverCapabilities::CLIP_DISTANCES) {
                (0..CLIP_PLANES as u8).for_each(|plane| {
                    switch(gl, glow::CLIP_DISTANCE0 + u32::from(plane), plane < clip_planes)
                });
            }
            if differs!(culled)
                && let Some(face) = switch_for(gl, glow::CULL_FACE, culled)
            {
                gl.cull_face(face.to_gl());
            }
            if differs!(front) {
                gl.front_face(front.to_gl());
            }
            if differs!(offset)
                && let Some([factor, units]) = switch_for(gl, glow::POLYGON_OFFSET_FILL, offset)
            {
                gl.polygon_offset(factor, units);
            }
            if differs!(multisample) {
                let has_switches = has(DriverCapabilities::MULTISAMPLE_SWITCHES);
                if has_switches {
                    switch(gl, glow::MULTISAMPLE, multisample.is_some());
                }
                let multisample = multisample.unwrap_or_default();
                if has_switches {
                    switch(gl, glow::SAMPLE_ALPHA_TO_ONE, multisample.alpha_to_one);
                }
                switch(gl, glow::SAMPLE_ALPHA_TO_COVERAGE, multisample.alpha_to_coverage);
                if let Some(coverage) = switch_for(gl, glow::SAMPLE_COVERAGE, multisample.coverage) {
                    gl.sample_coverage(coverage.value, coverage.is_inverted);
                }
            }
            if differs!(stencil)
                && let Some(tests) = switch_for(gl, glow::STENCIL_TEST, stencil)
            {
                for (face, StencilTest { comparison, reference, value_mask, operations }) in
                    FACES.into_iter().zip(tests)
                {
                    let [stencil_fails, depth_fails, both_pass] = operations.map(GlEnum::to_gl);
                    gl.stencil_func_separate(face, comparison.to_gl(), reference, value_mask);
                    gl.stencil_op_separate(face, stencil_fails, depth_fails, both_pass);
                }
            }
            if differs!(depth)
                && let Some(comparison) = switch_for(gl, glow::DEPTH_TEST, depth)
            {
                gl.depth_func(comparison.to_gl());
            }
            if differs!(blend)
                && let Some(Blend { factors, equations, color }) = switch_for(gl, glow::BLEND, blend)
            {
                let [source, destination, source_alpha, destination_alpha] = factors.map(GlEnum::to_gl);
                gl.blend_func_separate(source, destination, source_alpha, destination_alpha);
                gl.blend_equation_separate(equations[0].to_gl(), equations[1].to_gl());
                gl.blend_color(color.x, color.y, color.z, color.w);
            }
            if differs!(logic_op)
                && let Some(set_logic_op) = self.logic_op
                && let Some(operation) = switch_for(gl, glow::COLOR_LOGIC_OP, logic_op)
            {
                set_logic_op(operation.to_gl());
            }
        }
    }
}
