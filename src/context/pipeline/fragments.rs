//! How fragments are tested, blended and stored.

use glam::IVec2;

use crate::context::Context;
use crate::model::command::{FragmentSetting, Setting};
use crate::model::state::SampleCoverage;
use crate::{
    BlendEquation, BlendFactor, ColorBuffer, Comparison, Components, Face, LogicOp, Result, StencilOp,
};

impl Context {
    pub(crate) fn set_for_fragments(&mut self, setting: FragmentSetting) {
        self.set(Setting::Fragment(setting));
    }

    /// Sets the box that [`Capability::ScissorTest`](crate::Capability) confines drawing and
    /// clearing to, from the lower left: `glScissor`.
    ///
    /// # Errors
    /// When the size is negative.
    #[doc(alias = "glScissor")]
    pub fn scissor(&mut self, x: i32, y: i32, width: i32, height: i32) -> Result {
        self.try_set(Setting::Fragment(FragmentSetting::Scissor {
            origin: IVec2::new(x, y),
            size: IVec2::new(width, height),
        }))
    }

    /// Sets the share of samples that [`Capability::SampleCoverage`](crate::Capability) keeps: `glSampleCoverage`.
    #[doc(alias = "glSampleCoverage")]
    pub fn sample_coverage(&mut self, value: f32, is_inverted: bool) {
        self.set_for_fragments(FragmentSetting::SampleCoverage(SampleCoverage { value, is_inverted }));
    }

    /// Chooses the test of [`Capability::AlphaTest`](crate::Capability): `glAlphaFunc`.
    #[doc(alias = "glAlphaFunc")]
    pub fn alpha_func(&mut self, comparison: Comparison, reference: f32) {
        self.set_for_fragments(FragmentSetting::AlphaFunc(comparison, reference));
    }

    /// Chooses how [`Capability::StencilTest`](crate::Capability) compares `reference` with the
    /// stored index, in the bits of `value_mask`: `glStencilFunc`.
    #[doc(alias = "glStencilFunc")]
    pub fn stencil_func(&mut self, comparison: Comparison, reference: i32, value_mask: u32) {
        self.stencil_func_separate(Face::FrontAndBack, comparison, reference, value_mask);
    }

    /// As [`Context::stencil_func`], for front or back faces alone: `glStencilFuncSeparate`.
    #[doc(alias = "glStencilFuncSeparate")]
    pub fn stencil_func_separate(
        &mut self,
        face: Face,
        comparison: Comparison,
        reference: i32,
        value_mask: u32,
    ) {
        self.set_for_fragments(FragmentSetting::StencilFunc { face, comparison, reference, value_mask });
    }

    /// Chooses what each outcome of the tests does to the stored index: `glStencilOp`.
    #[doc(alias = "glStencilOp")]
    pub fn stencil_op(&mut self, stencil_fails: StencilOp, depth_fails: StencilOp, both_pass: StencilOp) {
        self.stencil_op_separate(Face::FrontAndBack, stencil_fails, depth_fails, both_pass);
    }

    /// As [`Context::stencil_op`], for front or back faces alone: `glStencilOpSeparate`.
    #[doc(alias = "glStencilOpSeparate")]
    pub fn stencil_op_separate(
        &mut self,
        face: Face,
        stencil_fails: StencilOp,
        depth_fails: StencilOp,
        both_pass: StencilOp,
    ) {
        self.set_for_fragments(FragmentSetting::StencilOp(face, [stencil_fails, depth_fails, both_pass]));
    }

    /// Chooses the test of [`Capability::DepthTest`](crate::Capability): `glDepthFunc`.
    #[doc(alias = "glDepthFunc")]
    pub fn depth_func(&mut self, comparison: Comparison) {
        self.set_for_fragments(FragmentSetting::DepthFunc(comparison));
    }

    /// Chooses the factors of [`Capability::Blend`](crate::Capability) for the new and the stored
    /// colour: `glBlendFunc`.
    #[doc(alias = "glBlendFunc")]
    pub fn blend_func(&mut self, source: BlendFactor, destination: BlendFactor) {
        self.blend_func_separate([source, destination], [source, destination]);
    }

    /// As [`Context::blend_func`], with other factors for alpha: `glBlendFuncSeparate`.
    #[doc(alias = "glBlendFuncSeparate")]
    pub fn blend_func_separate(&mut self, color: [BlendFactor; 2], alpha: [BlendFactor; 2]) {
        self.set_for_fragments(FragmentSetting::BlendFunc([color[0], color[1], alpha[0], alpha[1]]));
    }

    /// Chooses how blending joins the new and the stored colour: `glBlendEquation`.
    #[doc(alias = "glBlendEquation")]
    pub fn blend_equation(&mut self, equation: BlendEquation) {
        self.blend_equation_separate(equation, equation);
    }

    /// As [`Context::blend_equation`], with another equation for alpha: `glBlendEquationSeparate`.
    #[doc(alias = "glBlendEquationSeparate")]
    pub fn blend_equation_separate(&mut self, color: BlendEquation, alpha: BlendEquation) {
        self.set_for_fragments(FragmentSetting::BlendEquations([color, alpha]));
    }

    /// Sets the colour of [`BlendFactor::ConstantColor`] and its like: `glBlendColor`.
    #[doc(alias = "glBlendColor")]
    pub fn blend_color(&mut self, color: impl Components) {
        self.set_for_fragments(FragmentSetting::BlendColor(color.to_vec4()));
    }

    /// Chooses the operation of [`Capability::ColorLogicOp`](crate::Capability): `glLogicOp`.
    #[doc(alias = "glLogicOp")]
    pub fn logic_op(&mut self, operation: LogicOp) {
        self.set_for_fragments(FragmentSetting::LogicOp(operation));
    }

    /// Chooses the colour buffers that are drawn into: `glDrawBuffer`.
    ///
    /// # Errors
    /// When the window has none of them.
    #[doc(alias = "glDrawBuffer")]
    pub fn draw_buffer(&mut self, buffer: ColorBuffer) -> Result {
        self.try_set(Setting::Fragment(FragmentSetting::DrawBuffers(buffer.into())))
    }

    /// Allows or forbids writing red, green, blue and alpha: `glColorMask`.
    #[doc(alias = "glColorMask")]
    pub fn color_mask(&mut self, are_writable: [bool; 4]) {
        self.set_for_fragments(FragmentSetting::ColorMask(are_writable));
    }

    /// Allows or forbids writing depths: `glDepthMask`.
    #[doc(alias = "glDepthMask")]
    pub fn depth_mask(&mut self, is_writable: bool) {
        self.set_for_fragments(FragmentSetting::DepthMask(is_writable));
    }

    /// Chooses the bits of the stencil buffer that can be written: `glStencilMask`.
    #[doc(alias = "glStencilMask")]
    pub fn stencil_mask(&mut self, mask: u32) {
        self.stencil_mask_separate(Face::FrontAndBack, mask);
    }

    /// As [`Context::stencil_mask`], for front or back faces alone: `glStencilMaskSeparate`.
    #[doc(alias = "glStencilMaskSeparate")]
    pub fn stencil_mask_separate(&mut self, face: Face, mask: u32) {
        self.set_for_fragments(FragmentSetting::StencilMask(face, mask));
    }

    /// Chooses the bits of a colour index that can be written: `glIndexMask`.
    #[doc(alias = "glIndexMask")]
    pub fn index_mask(&mut self, mask: u32) {
        self.set_for_fragments(FragmentSetting::IndexMask(mask));
    }
}
