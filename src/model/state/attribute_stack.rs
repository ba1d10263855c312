//! Saving and restoring groups of state (GL 1.5 §6.1.14).

use super::texture_bindings::every_binding;
use super::*;
use crate::base::gl_enum::GlEnum;
use crate::base::registry::*;
use crate::model::pixel::PixelMode;
use crate::{Error, ErrorKind, Result};

pub(crate) const ATTRIBUTE_STACK_DEPTH: usize = 16;

pub(super) const FULL: Error = Error::new(ErrorKind::StackOverflow, "the attribute stack is full");
pub(super) const EMPTY: Error = Error::new(ErrorKind::StackUnderflow, "no attributes were pushed");

bitflags::bitflags! {
    /// Groups of state that can be saved together.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Groups: u32 {
        /// `GL_CURRENT_BIT`
        const CURRENT = GL_CURRENT_BIT;
        /// `GL_POINT_BIT`
        const POINT = GL_POINT_BIT;
        /// `GL_LINE_BIT`
        const LINE = GL_LINE_BIT;
        /// `GL_POLYGON_BIT`
        const POLYGON = GL_POLYGON_BIT;
        /// `GL_POLYGON_STIPPLE_BIT`
        const POLYGON_STIPPLE = GL_POLYGON_STIPPLE_BIT;
        /// `GL_PIXEL_MODE_BIT`
        const PIXEL_MODE = GL_PIXEL_MODE_BIT;
        /// `GL_LIGHTING_BIT`
        const LIGHTING = GL_LIGHTING_BIT;
        /// `GL_FOG_BIT`
        const FOG = GL_FOG_BIT;
        /// `GL_DEPTH_BUFFER_BIT`
        const DEPTH_BUFFER = GL_DEPTH_BUFFER_BIT;
        /// `GL_ACCUM_BUFFER_BIT`
        const ACCUM_BUFFER = GL_ACCUM_BUFFER_BIT;
        /// `GL_STENCIL_BUFFER_BIT`
        const STENCIL_BUFFER = GL_STENCIL_BUFFER_BIT;
        /// `GL_VIEWPORT_BIT`
        const VIEWPORT = GL_VIEWPORT_BIT;
        /// `GL_TRANSFORM_BIT`
        const TRANSFORM = GL_TRANSFORM_BIT;
        /// `GL_ENABLE_BIT`
        const ENABLE = GL_ENABLE_BIT;
        /// `GL_COLOR_BUFFER_BIT`
        const COLOR_BUFFER = GL_COLOR_BUFFER_BIT;
        /// `GL_HINT_BIT`
        const HINT = GL_HINT_BIT;
        /// `GL_EVAL_BIT`
        const EVAL = GL_EVAL_BIT;
        /// `GL_LIST_BIT`
        const LIST = GL_LIST_BIT;
        /// `GL_TEXTURE_BIT`
        const TEXTURE = GL_TEXTURE_BIT;
        /// `GL_SCISSOR_BIT`
        const SCISSOR = GL_SCISSOR_BIT;
        /// `GL_MULTISAMPLE_BIT`
        const MULTISAMPLE = GL_MULTISAMPLE_BIT;
    }
}

impl Capability {
    /// The groups that save it, besides [`Groups::ENABLE`].
    fn groups(self) -> Groups {
        use Capability::*;
        match self {
            AlphaTest | Blend | ColorLogicOp | IndexLogicOp | Dither => Groups::COLOR_BUFFER,
            ColorSum | Fog => Groups::FOG,
            DepthTest => Groups::DEPTH_BUFFER,
            LineSmooth | LineStipple => Groups::LINE,
            PointSmooth | PointSprite => Groups::POINT,
            VertexProgramPointSize | VertexProgramTwoSide => Groups::empty(),
            ScissorTest => Groups::SCISSOR,
            StencilTest => Groups::STENCIL_BUFFER,
            Multisample | SampleAlphaToCoverage | SampleAlphaToOne | SampleCoverage => Groups::MULTISAMPLE,
            CullFace | PolygonOffsetFill | PolygonOffsetLine | PolygonOffsetPoint | PolygonSmooth
            | PolygonStipple => Groups::POLYGON,
            ColorMaterial | Lighting | Light0 | Light1 | Light2 | Light3 | Light4 | Light5 | Light6
            | Light7 => Groups::LIGHTING,
            Normalize | RescaleNormal | ClipPlane0 | ClipPlane1 | ClipPlane2 | ClipPlane3 | ClipPlane4
            | ClipPlane5 | ClipPlane6 | ClipPlane7 => Groups::TRANSFORM,
            AutoNormal | Map1Color | Map1Index | Map1Normal | Map1TexCoordS | Map1TexCoordSt
            | Map1TexCoordStr | Map1TexCoordStrq | Map1Vertex | Map1RationalVertex | Map2Color
            | Map2Index | Map2Normal | Map2TexCoordS | Map2TexCoordSt | Map2TexCoordStr
            | Map2TexCoordStrq | Map2Vertex | Map2RationalVertex => Groups::EVAL,
            Texture1D | Texture2D | TextureRectangle | Texture3D | TextureCubeMap | TextureGenS
            | TextureGenT | TextureGenR | TextureGenQ => Groups::TEXTURE,
        }
    }
}

/// One entry of the attribute stack. Copying everything is quicker than choosing; `groups` says what is restored.
#[derive(Debug)]
pub(crate) struct SavedAttributes {
    groups: Groups,
    pipeline: Pipeline,
    current: (Current, f32, RasterPosition),
    materials: [Material; 2],
    unit_switches: [UnitSwitches; IMAGE_UNITS],
    /// This and `parameters` are empty unless the textures are saved.
    units: Vec<TextureUnit>,
    bound_names: BoundNames,
    /// The parameters of each bound texture, with a unit and a target where it is bound.
    parameters: Vec<(usize, TextureTarget, TextureParameters)>,
    /// The choices of the framebuffer objects that were bound.
    draw_buffers: Option<(ObjectId, DrawBuffers)>,
    read_buffer: Option<(ObjectId, ColorBuffer)>,
    active_unit: usize,
    matrix_mode: MatrixMode,
    pixel_mode: (PixelMode, ColorBuffer),
    grids: Grids,
    hints: Hints,
    list_base: u32,
}

impl State {
    pub fn push_attributes(&mut self, groups: Groups) -> Result {
        FULL.unless(self.saved.len() < ATTRIBUTE_STACK_DEPTH)?;
        let saves_textures = groups.contains(Groups::TEXTURE);
        let object = |role: Role| self.framebuffers.object(role).map(Shared::lock);
        let draw_buffers = object(Role::Draw).map(|object| (object.driver_object.id, object.draw_buffers));
        let read_buffer = object(Role::Read).map(|object| (object.driver_object.id, object.read_buffer));
        self.saved.push(SavedAttributes {
            groups,
            pipeline: self.pipeline.clone(),
            current: (self.current, self.index, self.raster),
            materials: self.effective_materials(),
            unit_switches: self.textures.units.each_ref().map(|unit| unit.enabled),
            units: if saves_textures { self.textures.units.to_vec() } else { Vec::new() },
            bound_names: *self.textures.bound_names,
            parameters: if saves_textures { self.bound_parameters() } else { Vec::new() },
            draw_buffers,
            read_buffer,
            active_unit: self.matrices.active_unit,
            matrix_mode: self.matrices.mode,
            pixel_mode: (self.transfer.mode, self.window_read_buffer),
            grids: self.evaluators.grids,
            hints: self.hints,
            list_base: self.list_base,
        });
        Ok(())
    }

    fn bound_parameters(&self) -> Vec<(usize, TextureTarget, TextureParameters)> {
        // Most units have the default textures, which need saving only once.
        let mut has_default = [false; TextureTarget::ALL.len()];
        let is_new = |&(unit, target): &(usize, TextureTarget)| {
            self.textures.bound_names.get(unit, target) != 0
                || !std::mem::replace(&mut has_default[target as usize], true)
        };
        let entry = |(unit, target)| (unit, target, self.textures.bound(unit, target).lock().parameters);
        every_binding().filter(is_new).map(entry).collect()
    }

    pub fn pop_attributes(&mut self) -> Result {
        let saved = self.saved.pop().ok_or(EMPTY)?;
        let groups = saved.groups;
        // The pattern names every field, so that new state cannot be left out of its group unnoticed.
        let &Pipeline {
            enabled,
            viewport,
            clip_planes,
            ref lighting,
            fog,
            point,
            line,
            polygon,
            polygon_stipple,
            scissor,
            sample_coverage,
            stencil,
            depth,
            color,
            accum_clear_value,
            // No group saves these.
            is_indexed: _,
            render_mode: _,
            is_counting_samples: _,
        } = &saved.pipeline;
        self.store_color_material();
        let pipeline = &mut *self.pipeline;
        for group in groups {
            match group {
                Groups::CURRENT => (self.current, self.index, self.raster) = saved.current,
                Groups::POINT => pipeline.point = point,
                Groups::LINE => pipeline.line = line,
                Groups::POLYGON => pipeline.polygon = polygon,
                Groups::POLYGON_STIPPLE => pipeline.polygon_stipple = polygon_stipple,
                Groups::PIXEL_MODE => (self.transfer.mode, self.window_read_buffer) = saved.pixel_mode,
                Groups::LIGHTING => {
                    (pipeline.lighting, *self.materials) = (lighting.clone(), saved.materials)
                }
                Groups::FOG => pipeline.fog = fog,
                Groups::DEPTH_BUFFER => pipeline.depth = depth,
                Groups::ACCUM_BUFFER => pipeline.accum_clear_value = accum_clear_value,
                Groups::STENCIL_BUFFER => pipeline.stencil = stencil,
                Groups::VIEWPORT => pipeline.viewport = viewport,
                Groups::TRANSFORM => {
                    (pipeline.clip_planes, self.matrices.mode) = (clip_planes, saved.matrix_mode)
                }
                Groups::COLOR_BUFFER => pipeline.color = color,
                Groups::HINT => self.hints = saved.hints,
                Groups::EVAL => self.evaluators.grids = saved.grids,
                Groups::LIST => self.list_base = saved.list_base,
                Groups::SCISSOR => pipeline.scissor = scissor,
                Groups::MULTISAMPLE => pipeline.sample_coverage = sample_coverage,
                Groups::ENABLE => self
                    .textures
                    .units
                    .iter_mut()
                    .zip(saved.unit_switches)
                    .for_each(|(unit, old)| unit.enabled = old),
                _ => {}
            }
        }
        for &capability in Capability::ALL {
            if groups.intersects(Groups::ENABLE | capability.groups()) {
                pipeline.enabled.set(capability, enabled.contains(capability));
            }
        }
        self.restore_buffer_choices(&saved);
        if groups.contains(Groups::TEXTURE) { self.restore_textures(&saved) } else { Ok(()) }
    }

    /// Restores the draw and read buffers, but only into the framebuffer objects that they were taken from.
    fn restore_buffer_choices(&mut self, saved: &SavedAttributes) {
        let still_bound = |role: Role, group: Groups, id: ObjectId| {
            let object = self.framebuffers.object(role).filter(|_| saved.groups.contains(group))?.lock();
            (object.driver_object.id == id).then_some(object)
        };
        if let Some((id, buffers)) = saved.draw_buffers
            && let Some(mut object) = still_bound(Role::Draw, Groups::COLOR_BUFFER, id)
        {
            object.draw_buffers = buffers;
        }
        if let Some((id, buffer)) = saved.read_buffer
            && let Some(mut object) = still_bound(Role::Read, Groups::PIXEL_MODE, id)
        {
            object.read_buffer = buffer;
        }
    }

    fn restore_textures(&mut self, saved: &SavedAttributes) -> Result {
        let textures = &mut self.textures;
        textures.units.copy_from_slice(&saved.units);
        self.matrices.active_unit = saved.active_unit;
        for (unit, target) in every_binding() {
            let name = saved.bound_names.get(unit, target);
            let exists = name == 0 || textures.pool.textures.lock().get(name).is_some();
            if !(exists && textures.bind(unit, target, name).is_ok()) {
                // The texture was deleted meanwhile.
                textures.bind(unit, target, 0)?;
            }
        }
        for &(unit, target, parameters) in &saved.parameters {
            let is_back = textures.bound_names.get(unit, target) == saved.bound_names.get(unit, target);
            if is_back && textures.bound(unit, target).lock().parameters != parameters {
                textures.edit(textures.bound(unit, target)).parameters = parameters;
            }
        }
        Ok(())
    }
}
