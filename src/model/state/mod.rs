//! Everything that a legacy context remembers, one small struct per attribute group.
//!
//! State is only data: changing it draws nothing and flushes nothing. The parts that a draw depends
//! on are [`Tracked`], which is how the next draw learns that it has to look at them again.

mod arrays;
mod attribute_stack;
mod built_in_uniforms;
mod capability;
mod client_stack;
mod color_buffers;
mod current;
mod evaluators;
mod fog;
mod fragment;
mod framebuffer_object;
mod image_pool;
mod indices;
mod lighting;
pub(crate) mod numbers;
mod programs;
mod rasterization;
mod render_mode;
mod texture;
mod texture_bindings;
mod texture_parameters;
mod texture_unit;
mod tracked;
mod transform;
mod viewport;

pub use arrays::*;
pub use attribute_stack::*;
pub use capability::*;
pub(crate) use client_stack::SavedClientAttributes;
pub use color_buffers::*;
pub(crate) use current::*;
pub use evaluators::*;
pub use fog::*;
pub use fragment::*;
pub(crate) use framebuffer_object::*;
use glam::Vec4;
pub(crate) use image_pool::*;
pub(crate) use indices::index_as_color;
pub use lighting::*;
pub(crate) use programs::{InUse, ProgramState};
pub use rasterization::*;
pub use render_mode::*;
pub use texture::*;
pub(crate) use texture_bindings::{BoundNames, Textures};
pub use texture_parameters::*;
pub use texture_unit::*;
pub(crate) use tracked::Tracked;
pub use transform::*;
pub(crate) use viewport::{Rect, Viewport};

pub(crate) use super::attribute::*;
pub use super::texture_target::*;

use std::borrow::Cow;

use crate::base::gl_enum::GlEnum;
use crate::base::shared::Shared;
use crate::model::pixel::{PixelStore, PixelTransfer};

/// The state that decides how a primitive is drawn, apart from its matrices, materials and textures.
#[derive(Clone, Debug, Default)]
pub(crate) struct Pipeline {
    /// Whether the window holds colour indices. It never changes.
    pub is_indexed: bool,
    pub render_mode: RenderMode,
    /// Whether an occlusion query is active.
    pub is_counting_samples: bool,
    pub enabled: Capabilities,
    pub viewport: Viewport,
    /// The planes are in eye coordinates.
    pub clip_planes: [Vec4; CLIP_PLANES],
    pub lighting: Lighting,
    pub fog: Fog,
    pub point: PointState,
    pub line: LineState,
    pub polygon: PolygonState,
    pub polygon_stipple: PolygonStipple,
    pub scissor: Rect,
    pub sample_coverage: SampleCoverage,
    pub stencil: StencilState,
    pub depth: DepthState,
    pub color: ColorState,
    pub accum_clear_value: Vec4,
}

#[derive(Debug, Default)]
pub(crate) struct State {
    pub current: Current,
    /// The current colour index.
    pub index: f32,
    pub raster: RasterPosition,
    pub matrices: Matrices,
    /// The front and the back material. Read them through [`State::effective_materials`].
    pub materials: Tracked<[Material; 2]>,
    pub pipeline: Tracked<Pipeline>,
    pub textures: Textures,
    pub framebuffers: Framebuffers,
    pub evaluators: Evaluators,
    pub transfer: PixelTransfer,
    /// A framebuffer object has its own read buffer.
    pub window_read_buffer: ColorBuffer,
    pub hints: Hints,
    pub list_base: u32,
    pub selection: Selection,
    pub feedback: Feedback,
    pub saved: Vec<SavedAttributes>,
    pub pack: PixelStore,
    pub unpack: PixelStore,
    pub arrays: ClientArrays,
    pub vertex_arrays: VertexArrays,
    pub buffers: Shared<BufferObjects>,
    pub programs: ProgramState,
    pub saved_client: Vec<SavedClientAttributes>,
}

impl State {
    /// The initial state for a framebuffer of `size` pixels.
    pub fn new(size: glam::UVec2, is_double_buffered: bool, is_indexed: bool) -> Self {
        let mut state = Self::default();
        state.pipeline.is_indexed = is_indexed;
        state.set_index(1.0);
        state.raster.attributes = state.current;
        (state.pipeline.viewport, state.pipeline.scissor) = (Viewport::covering(size), Rect::of_size(size));
        if is_double_buffered {
            (state.pipeline.color.draw_buffers, state.window_read_buffer) =
                (ColorBuffer::Back.into(), ColorBuffer::Back);
        }
        state
    }

    /// Whether anything that a draw depends on may have changed since the last draw.
    #[inline]
    pub fn is_dirty(&self) -> bool {
        // The patterns name every field, so that new state cannot lack its dirty flag unnoticed.
        let Self {
            matrices,
            materials,
            pipeline,
            textures,
            programs,
            // A draw reads these anew each time, or not at all.
            current: _,
            index: _,
            raster: _,
            framebuffers: _,
            evaluators: _,
            transfer: _,
            window_read_buffer: _,
            hints: _,
            list_base: _,
            selection: _,
            feedback: _,
            saved: _,
            pack: _,
            unpack: _,
            arrays: _,
            vertex_arrays: _,
            buffers: _,
            saved_client: _,
        } = self;
        let Matrices { modelview, projection, texture, mode: _, active_unit: _ } = matrices;
        modelview.is_dirty()
            | projection.is_dirty()
            | texture.is_dirty()
            | materials.is_dirty()
            | pipeline.is_dirty()
            | textures.is_dirty()
            | programs.is_dirty()
    }

    pub fn active_unit(&self) -> &TextureUnit {
        &self.textures.units[self.matrices.active_unit]
    }

    pub fn active_unit_mut(&mut self) -> &mut TextureUnit {
        &mut self.textures.units[self.matrices.active_unit]
    }

    /// The draw buffers of the framebuffer that is bound for drawing.
    pub fn draw_buffers(&self) -> DrawBuffers {
        let object = self.framebuffers.object(Role::Draw);
        object.map_or(self.pipeline.color.draw_buffers, |object| object.lock().draw_buffers)
    }

    /// The read buffer of the framebuffer that is bound for reading.
    pub fn read_buffer(&self) -> ColorBuffer {
        let object = self.framebuffers.object(Role::Read);
        object.map_or(self.window_read_buffer, |object| object.lock().read_buffer)
    }

    pub fn is_enabled(&self, capability: Capability) -> bool {
        let mut switches = self.active_unit().enabled;
        capability.within(&mut switches).map_or(self.pipeline.enabled.contains(capability), |is_on| *is_on)
    }

    pub fn set_enabled(&mut self, capability: Capability, is_on: bool) {
        if self.is_enabled(capability) == is_on {
            return;
        }
        if capability == Capability::ColorMaterial {
            self.store_color_material();
        }
        let mut switches = self.active_unit().enabled;
        match capability.within(&mut switches) {
            Some(switch) => {
                *switch = is_on;
                self.active_unit_mut().enabled = switches;
            }
            None => self.pipeline.enabled.set(capability, is_on),
        }
    }

    /// The materials, with the current colour in every property that follows it.
    ///
    /// Setting a colour is the commonest call after a vertex, so it never touches the materials.
    pub fn effective_materials(&self) -> [Material; 2] {
        self.materials_under(self.current.color())
    }

    /// The materials of a vertex that has this colour.
    pub fn materials_under(&self, color: Vec4) -> [Material; 2] {
        let mut materials = *self.materials;
        for (material, following) in materials.iter_mut().zip(self.pipeline.properties_following_color()) {
            material.set_colors(following, color);
        }
        materials
    }

    /// Whether a program is in use whose built-in materials take the current colour.
    #[inline]
    pub fn has_uniforms_following_color(&self) -> bool {
        self.programs.executable().is_some_and(|executable| {
            self.pipeline.enabled.contains(Capability::ColorMaterial) && executable.reads_materials()
        })
    }

    /// Stores the current colour in the properties that follow it, before they stop doing so.
    pub fn store_color_material(&mut self) {
        *self.materials = self.effective_materials();
    }
}

impl Pipeline {
    /// The state that drawing uses. In colour-index mode, that is the RGBA state with the same effect.
    pub fn as_rgba(&self) -> Cow<'_, Self> {
        if self.is_indexed { Cow::Owned(self.for_indices()) } else { Cow::Borrowed(self) }
    }

    /// The properties of the front and of the back material that follow the current colour.
    pub fn properties_following_color(&self) -> [MaterialColors; 2] {
        let (face, mode) = self.lighting.color_material;
        let is_on = self.enabled.contains(Capability::ColorMaterial);
        face.sides().map(|is_chosen| if is_on && is_chosen { mode.colors() } else { MaterialColors::empty() })
    }

    pub fn enabled_clip_planes(&self) -> impl Iterator<Item = Vec4> {
        let switches = Capability::ALL[Capability::ClipPlane0 as usize..].iter();
        switches
            .zip(self.clip_planes)
            .filter(|(switch, _)| self.enabled.contains(**switch))
            .map(|(_, plane)| plane)
    }

    pub fn enabled_lights(&self) -> impl Iterator<Item = &LightSource> {
        let is_on = |index: usize| self.enabled.contains(Light::at(index).into());
        self.lighting
            .lights
            .iter()
            .enumerate()
            .filter_map(move |(index, light)| is_on(index).then_some(light))
    }
}
