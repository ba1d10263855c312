//! Sets the driver up for one draw of a queue, and makes it.

use std::ops::Range;

use glow::HasContext;

use super::Renderer;
use super::buffers::{Auxiliaries, DriverBuffer, VertexPlaces, has_room_for_auxiliaries};
use super::shortcuts::{nearer_winding, needless_work};
use super::source::ProgramKey;
use crate::base::gl_enum::GlEnum;
use crate::base::optimizations::Optimizations;
use crate::model::geometry::{Primitive, Vertices};
use crate::model::state::{Attributes, Face, NumberType, Winding};
use crate::queue::{
    Binding, CanvasId, DirectDraw, Draw, DriverCapabilities, DriverState, Queue, Setup, ShaderKey, Source,
    Switches, VertexInput,
};

/// What decides the driver's state for a draw, within one queue.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct DrawState {
    setup: u32,
    inherited: Attributes,
    shortcuts: Switches,
    /// It is set where only the near faces of solids are drawn.
    nearer_winding: Option<Winding>,
}

/// What the draws of a queue take over from the steps before them.
#[derive(Default)]
pub(super) struct QueuePosition<'a> {
    /// Where the queue's indices start in their buffer, and each stream in that of the vertices.
    pub first_index_byte: usize,
    pub streams: Vec<VertexPlaces>,
    /// What the driver is set up for.
    pub draw_state: Option<DrawState>,
    /// The values of the uniforms of the program's own shaders.
    pub values: &'a [u32],
    pub has_new_values: bool,
}

/// What the bound vertex array is to draw.
#[derive(Clone)]
pub(super) struct Geometry<'a> {
    pub array: Option<glow::VertexArray>,
    mode: u32,
    /// How many of the range make one element, if it can be cut between elements.
    pub element_size: Option<u32>,
    /// The type of the indices and where they start, unless the range counts vertices.
    indices: Option<(NumberType, usize)>,
    pub range: Range<u32>,
    pub instances: u32,
    /// The value of `u_addressing` in the shaders.
    pub addressing: [u32; 4],
    pub inherited: Attributes,
    nearer_winding: Option<Winding>,
    /// The vertices and the indices that the range counts in, if they are in our memory too.
    pub copy: Option<(&'a Vertices, &'a [u32])>,
    /// They are set where the vertex array has no locations for them.
    auxiliaries: Option<Auxiliaries<'a>>,
}

impl Geometry<'_> {
    pub fn each_instance(&self) -> impl Iterator<Item = Self> {
        (0..self.instances).map(|instance| {
            let mut one = Self { instances: 1, ..self.clone() };
            one.addressing[0] += instance * one.addressing[3];
            one
        })
    }

    fn indexed(setup: &Setup, first_byte: usize, range: Range<u32>) -> Self {
        Self {
            array: None,
            mode: setup.topology.to_gl(),
            element_size: Some(setup.topology.vertices() as u32),
            indices: Some((NumberType::UnsignedInt, first_byte)),
            range,
            instances: 1,
            addressing: [0, 0, 1, 0],
            inherited: Attributes::NONE,
            nearer_winding: None,
            copy: None,
            auxiliaries: None,
        }
    }
}

/// One way to put a draw's elements through the driver. Most draws take one pass, which is what their setup says.
#[derive(Clone, Copy)]
pub(super) struct Pass<'a> {
    pub setup: &'a Setup,
    pub key: ShaderKey,
    pub driver_state: DriverState,
    /// The values of the uniforms of the program's own shaders.
    pub values: &'a [u32],
}

impl Renderer {
    pub(super) fn draw(
        &mut self,
        id: CanvasId,
        queue: &Queue,
        draw: &Draw,
        position: &mut QueuePosition,
    ) -> Result<(), String> {
        let setup = &queue.setups[draw.setup as usize];
        let mut geometry = self.bind_geometry(queue, draw, position)?;
        let keeps_outputs = setup.key.switches.contains(Switches::TRANSFORM_FEEDBACK);
        let values = position.values;
        let pass = || Pass { setup, key: setup.key, driver_state: setup.driver_state, values };
        let is_counted = !self.limits.has(DriverCapabilities::SAMPLE_COUNTS)
            && self.targets.get(&id).is_some_and(|target| target.queries.needs_counts());
        if (is_counted || setup.needs_ordered_passes()) && !keeps_outputs {
            position.draw_state = None;
            return self.draw_in_passes(id, &queue.tables, pass(), &geometry, is_counted);
        }
        let shortcuts = match self.config.optimizations.contains(Optimizations::VARIANTS) {
            true => needless_work(queue, draw, geometry.instances),
            false => Switches::empty(),
        };
        let Geometry { inherited, nearer_winding, .. } = geometry;
        let draw_state = DrawState { setup: draw.setup, inherited, shortcuts, nearer_winding };
        let has_new_values = std::mem::take(&mut position.has_new_values);
        if position.draw_state.replace(draw_state) != Some(draw_state) {
            let mut pass = pass();
            pass.key.switches |= shortcuts;
            if let Some(front) = nearer_winding {
                (pass.driver_state.culled, pass.driver_state.front) = (Some(Face::Back), front);
            }
            self.apply(&pass, inherited);
        } else if has_new_values {
            self.set_values(setup, values);
        }
        if keeps_outputs {
            // ES keeps the outputs only of a draw without indices. These count upwards from 0.
            geometry.indices = None;
            return self.keep_vertex_outputs(geometry.range.len(), |renderer| {
                renderer.draw_pieces(setup, &geometry)
            });
        }
        self.draw_geometry(setup, &geometry)
    }

    /// The driver has to be set up for it.
    #[inline]
    pub(super) fn draw_geometry(&mut self, setup: &Setup, geometry: &Geometry) -> Result<(), String> {
        let set_mode = |gl: &glow::Context, mode: u32| {
            if setup.is_outlined {
                // SAFETY: the context is current; the call takes plain values.
                unsafe { gl.polygon_mode(glow::FRONT_AND_BACK, mode) };
            }
        };
        let fetched = geometry.auxiliaries.zip(self.programs.in_use());
        let texture = fetched
            .map(|(auxiliaries, program)| {
                auxiliaries.bind(&self.gl, program.handle, self.limits.capabilities)
            })
            .transpose()?;
        set_mode(&self.gl, glow::LINE);
        self.draw_pieces(setup, geometry);
        set_mode(&self.gl, glow::FILL);
        // SAFETY: the context is current, and nothing else holds the handle.
        texture.into_iter().for_each(|texture| unsafe { self.gl.delete_texture(texture) });
        Ok(())
    }

    /// Sets the driver up for a pass.
    #[inline]
    pub(super) fn apply(&mut self, pass: &Pass, inherited: Attributes) {
        let (gl, setup) = (&*self.gl, pass.setup);
        self.driver_state.set(gl, &pass.driver_state);
        for binding in &setup.textures {
            let is_unusable = !self.limits.has(DriverCapabilities::FEEDBACK_LOOPS)
                && self.would_feed_back(binding, &setup.driver_state.writes);
            let binding = if is_unusable { &Binding { texture: None, ..*binding } } else { binding };
            self.textures.bind(gl, binding, self.workarounds);
        }
        let key = ProgramKey { shader: pass.key, row: setup.row, inherited, workarounds: self.workarounds };
        self.programs.select(gl, &key, setup.program.as_ref(), &self.limits);
        self.programs.in_use().into_iter().for_each(|program| program.set_uniforms(gl, setup));
        self.set_values(setup, pass.values);
    }

    #[inline]
    fn set_values(&mut self, setup: &Setup, values: &[u32]) {
        if let Some(executable) = &setup.program
            && let Some(program) = self.programs.in_use()
        {
            program.set_values(&self.gl, executable, values);
        }
    }

    #[inline]
    fn bind_geometry<'a>(
        &mut self,
        queue: &'a Queue,
        draw: &Draw,
        position: &QueuePosition,
    ) -> Result<Geometry<'a>, String> {
        let (gl, setup) = (&*self.gl, &queue.setups[draw.setup as usize]);
        let user_inputs = (setup.program.as_ref())
            .filter(|_| setup.key.switches.contains(Switches::USER_VERTEX))
            .map(|executable| &executable.code.inputs);
        let mut geometry = Geometry::indexed(setup, 0, draw.indices.clone());
        let (array, places, buffer, elements) = match &draw.source {
            Source::Buffers(direct) => return self.bind_buffers(queue, direct, geometry),
            Source::Stream(layout) => {
                let array =
                    self.stream_arrays.iter().find(|(known, _)| known == layout).map(|&(_, array)| array);
                let places = position.streams.iter().find(|places| places.layout == *layout);
                let stream = queue.streams.iter().find(|stream| stream.layout() == *layout);
                geometry.copy = stream.map(|stream| (stream, queue.indices.as_slice()));
                geometry.indices = Some((NumberType::UnsignedInt, position.first_index_byte));
                let [vertices, elements] =
                    [&self.vertices, &self.indices.ring].map(|ring| DriverBuffer::of_ring(ring.handle));
                (array, places.copied(), vertices, elements)
            }
            Source::Mesh { mesh, parts, rows, row_len, .. } => {
                let mesh = &queue.meshes[*mesh as usize];
                let uploaded = self.meshes.get(gl, mesh, self.limits.capabilities, &mut self.stats)?;
                let (starts, addresses) = (&uploaded.solid_starts, rows.clone().step_by(*row_len as usize));
                if !starts.is_empty()
                    && setup.is_opaque
                    && let Some(front) = nearer_winding(queue, setup, mesh, parts, addresses)
                {
                    let range = starts[parts.start as usize]..starts[parts.end as usize];
                    geometry = Geometry::indexed(setup, size_of_val(mesh.indices()), range);
                    geometry.nearer_winding = Some(front);
                } else {
                    let first = if setup.is_smooth_fill { mesh.smooth_fill_offset } else { 0 };
                    geometry.indices = Some((NumberType::UnsignedInt, first * size_of::<u32>()));
                    geometry.copy = Some((mesh.vertices(), &mesh.indices()[first..]));
                }
                let instance_len = parts.len() as u32 * row_len;
                geometry.addressing = [rows.start, parts.start & 0xffff, *row_len, instance_len];
                geometry.instances = rows.len() as u32 / instance_len;
                geometry.inherited = setup.attributes & mesh.inherited();
                let [vertices, elements] =
                    uploaded.buffers.map(|handle| DriverBuffer::of_mesh(mesh.id(), handle));
                (Some(uploaded.array), Some(uploaded.places), vertices, elements)
            }
        };
        match user_inputs.zip(places) {
            Some((inputs, places)) => {
                let has_tag = !geometry.inherited.is_empty();
                if setup.expansion.is_some() && !has_room_for_auxiliaries(inputs, has_tag) {
                    geometry.auxiliaries =
                        geometry.copy.map(|(vertices, _)| Auxiliaries { vertices, buffer, places });
                }
                geometry.array = self.inputs.start(gl)?;
                self.inputs.push_vertices(gl, buffer, places, inputs, has_tag);
                self.inputs.finish(gl, Some(elements));
            }
            None => {
                geometry.array = array;
                // SAFETY: the context is current, and the array is this renderer's.
                unsafe { gl.bind_vertex_array(array) };
            }
        }
        Ok(geometry)
    }

    fn bind_buffers<'a>(
        &mut self,
        queue: &Queue,
        direct: &DirectDraw,
        geometry: Geometry<'a>,
    ) -> Result<Geometry<'a>, String> {
        let gl = &*self.gl;
        let array = self.inputs.start(gl)?;
        for input in &queue.inputs[direct.inputs.clone()] {
            match *input {
                VertexInput::Array(mirror, format) => {
                    self.inputs.push_array(gl, self.mirrors.get(mirror)?, format)
                }
                VertexInput::Constant(value) => self.inputs.push_constant(gl, value),
            }
        }
        self.inputs.finish(gl, direct.elements.map(|(mirror, ..)| self.mirrors.get(mirror)).transpose()?);
        Ok(Geometry {
            array,
            mode: direct.primitive.to_gl(),
            element_size: Primitive::independent_size(direct.primitive),
            indices: direct.elements.map(|(_, number, offset)| (number, offset as usize)),
            ..geometry
        })
    }

    #[inline]
    fn draw_pieces(&mut self, setup: &Setup, geometry: &Geometry) {
        let (gl, Geometry { mode, range, .. }) = (&*self.gl, geometry);
        let Some(program) = self.programs.in_use() else { return };
        let size = geometry.element_size.unwrap_or(range.len() as u32);
        for (elements, instances) in self.overlap.pieces(range.len() as u32 / size, geometry.instances) {
            let [first_row, first_slot, row_len, instance_len] = geometry.addressing;
            let addressing = [first_row + instances.start * instance_len, first_slot, row_len, instance_len];
            program.set_addressing(gl, addressing.map(u32::cast_signed));
            let (first, len) =
                ((range.start + elements.start * size) as usize, elements.len() * size as usize);
            // SAFETY: the context is current; the bound array holds these indices and their vertices.
            unsafe {
                match geometry.indices {
                    Some((number, first_byte)) => gl.draw_elements_instanced(
                        *mode,
                        len as i32,
                        number.to_gl(),
                        (first_byte + first * number.byte_size()) as i32,
                        instances.len() as i32,
                    ),
                    None => gl.draw_arrays(*mode, first as i32, len as i32),
                }
            }
            self.stats.draws += 1;
            let drawn = if geometry.element_size.is_some() { len / setup.topology.vertices() } else { len };
            self.overlap.note(gl, drawn * instances.len());
        }
    }
}
