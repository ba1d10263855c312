//! Replays queues through glow.

use std::sync::Arc;

use glam::{UVec2, Vec4};
use glow::HasContext;
use rustc_hash::FxHashMap;

use super::borrowed::{CallersState, reset_driver_state};
use super::buffers::{MeshCache, Ring, point_at_vertices};
use super::canvas::Framebuffer;
use super::programs::{Programs, TABLE_BINDINGS};
use super::source::ProgramKey;
use super::{Canvas, CanvasFormat, CanvasId, Plane, Side, fixed};
use crate::batch::{ATLAS_SIZE, AtlasUpload, Clear, Draw, Fixed, Queue, Source, Step};
use crate::geometry::Layout;
use crate::gl_enum::GlEnum;
use crate::report;
use crate::state::{Attributes, Buffers, Rect};

/// A slot holds addresses up to this, and no driver is asked for more.
const MAX_TABLE_BYTES: i32 = 1 << 16;

/// What the driver was asked to do since the counts were last taken.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stats {
    pub draws: u64,
    /// Transfers into buffers and textures.
    pub uploads: u64,
    /// Vertices uploaded.
    pub vertices: u64,
}

#[derive(Clone, Debug)]
pub struct Limits {
    pub table_entries: usize,
    /// Of a canvas and of the viewport.
    pub max_size: UVec2,
    pub subpixel_bits: u32,
    /// The driver's name for the hardware.
    pub renderer: String,
}

struct Target {
    framebuffer: Framebuffer,
    atlas: Option<glow::Texture>,
}

pub struct Renderer {
    gl: Arc<glow::Context>,
    limits: Limits,
    table_alignment: usize,
    programs: Programs,
    meshes: MeshCache,
    vertices: Ring,
    indices: Ring,
    tables: Ring,
    /// A vertex array for each layout that has been streamed.
    stream_arrays: Vec<(Layout, glow::VertexArray)>,
    targets: FxHashMap<CanvasId, Target>,
    next_canvas: u32,
    /// What the driver holds, where that is known.
    fixed: Option<Fixed>,
    /// While an application's framebuffer is borrowed.
    callers_state: Option<CallersState>,
    pub stats: Stats,
}

impl Renderer {
    pub(super) fn new(gl: Arc<glow::Context>) -> Result<Self, String> {
        let version = gl.version();
        if version.is_embedded || (version.major, version.minor) < (3, 3) {
            return Err(format!(
                "the driver offers version {}.{}, and OpenGL 3.3 is needed",
                version.major, version.minor
            ));
        }
        // SAFETY: the context is current; each query has room for its answer.
        let (limits, table_alignment) = unsafe {
            let mut viewport = [0; 2];
            gl.get_parameter_i32_slice(glow::MAX_VIEWPORT_DIMS, &mut viewport);
            let renderbuffer = gl.get_parameter_i32(glow::MAX_RENDERBUFFER_SIZE);
            let table_bytes = gl.get_parameter_i32(glow::MAX_UNIFORM_BLOCK_SIZE).min(MAX_TABLE_BYTES);
            let limits = Limits {
                table_entries: table_bytes as usize / size_of::<Vec4>(),
                max_size: viewport.map(|size| size.min(renderbuffer) as u32).into(),
                subpixel_bits: gl.get_parameter_i32(glow::SUBPIXEL_BITS) as u32,
                renderer: gl.get_parameter_string(glow::RENDERER),
            };
            (limits, gl.get_parameter_i32(glow::UNIFORM_BUFFER_OFFSET_ALIGNMENT).max(16) as usize)
        };
        fixed::switch(&gl, glow::PROGRAM_POINT_SIZE, true);
        Ok(Self {
            limits,
            table_alignment,
            programs: Programs::default(),
            meshes: MeshCache::default(),
            vertices: Ring::new(&gl, glow::ARRAY_BUFFER, 4 << 20)?,
            // Not the element target, whose binding belongs to whichever vertex array is bound.
            indices: Ring::new(&gl, glow::COPY_WRITE_BUFFER, 1 << 20)?,
            tables: Ring::new(&gl, glow::UNIFORM_BUFFER, 1 << 20)?,
            stream_arrays: Vec::new(),
            targets: FxHashMap::default(),
            next_canvas: 0,
            fixed: None,
            callers_state: None,
            stats: Stats::default(),
            gl,
        })
    }

    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    pub fn create_canvas(&mut self, size: UVec2, format: CanvasFormat) -> Result<Canvas, String> {
        let framebuffer = self.create_framebuffer(size, format)?;
        let canvas = Canvas { id: self.new_canvas_id(), size, format: framebuffer.format };
        self.targets.insert(canvas.id, Target { framebuffer, atlas: None });
        Ok(canvas)
    }

    /// Makes the bound framebuffer the canvas `id`, or a new one, until it is returned.
    pub fn borrow_framebuffer(&mut self, id: Option<CanvasId>, size: UVec2) -> Canvas {
        let callers = CallersState::save(&self.gl);
        let canvas = Canvas {
            id: id.unwrap_or_else(|| self.new_canvas_id()),
            size,
            format: callers.format(&self.gl, size),
        };
        let framebuffer = Framebuffer::borrowed(callers.draw_framebuffer, size, canvas.format);
        let atlas = self.targets.remove(&canvas.id).and_then(|target| target.atlas);
        self.targets.insert(canvas.id, Target { framebuffer, atlas });
        reset_driver_state(&self.gl);
        fixed::switch(&self.gl, glow::PROGRAM_POINT_SIZE, true);
        self.programs.forget_binding();
        (self.fixed, self.callers_state) = (None, Some(callers));
        canvas
    }

    pub fn return_framebuffer(&mut self) {
        reset_driver_state(&self.gl);
        if let Some(callers) = self.callers_state.take() {
            callers.restore(&self.gl);
        }
    }

    /// For a driver context that outlives us. The renderer must not be used afterwards.
    pub fn delete_everything(&mut self) {
        let gl = &*self.gl;
        self.programs.delete_all(gl);
        self.meshes.delete_all(gl);
        // SAFETY: the context is current, and the handles are this renderer's alone.
        unsafe {
            [&self.vertices, &self.indices, &self.tables]
                .into_iter()
                .for_each(|ring| gl.delete_buffer(ring.handle));
            self.stream_arrays.drain(..).for_each(|(_, array)| gl.delete_vertex_array(array));
            for (_, target) in self.targets.drain() {
                target.framebuffer.delete(gl);
                target.atlas.into_iter().for_each(|atlas| gl.delete_texture(atlas));
            }
        }
    }

    fn new_canvas_id(&mut self) -> CanvasId {
        self.next_canvas += 1;
        CanvasId(self.next_canvas)
    }

    /// The picture stays where it is, counted from the lower left corner.
    pub fn resize_canvas(&mut self, id: CanvasId, size: UVec2) -> Result<(), String> {
        let resized = self.create_framebuffer(size, self.targets[&id].framebuffer.format)?;
        let Some(target) = self.targets.get_mut(&id) else { return Ok(()) };
        for side in [Side::Front, Side::Back] {
            target.framebuffer.copy_to(&self.gl, side, &resized, side);
        }
        std::mem::replace(&mut target.framebuffer, resized).delete(&self.gl);
        Ok(())
    }

    fn create_framebuffer(&mut self, size: UVec2, format: CanvasFormat) -> Result<Framebuffer, String> {
        let max = self.limits.max_size;
        if size.cmpgt(max).any() {
            return Err(format!(
                "{} by {} pixels is more than the driver's limit of {} by {}",
                size.x, size.y, max.x, max.y
            ));
        }
        self.allow_all_writes();
        Framebuffer::new(&self.gl, size, format)
    }

    pub fn swap(&mut self, id: CanvasId) {
        if let Some(target) = self.targets.get_mut(&id) {
            target.framebuffer.swap();
        }
    }

    /// Copies a canvas's front buffer to the current surface, which is `window` pixels large.
    pub fn copy_to_window(&mut self, id: CanvasId, window: UVec2) {
        self.targets[&id].framebuffer.copy_to_window(&self.gl, window);
    }

    /// The pixels of `area`, which lies within the canvas, bottom row first.
    pub fn read(&mut self, id: CanvasId, plane: Plane, area: Rect) -> Vec<Vec4> {
        self.targets[&id].framebuffer.read(&self.gl, plane, area)
    }

    pub fn read_colors(&mut self, id: CanvasId, side: Side, area: Rect) -> Vec<[u8; 4]> {
        self.targets[&id].framebuffer.read_colors(&self.gl, side, area)
    }

    pub fn finish(&mut self) {
        // SAFETY: the context is current.
        unsafe { self.gl.finish() };
    }

    pub fn run(&mut self, id: CanvasId, queue: &Queue) {
        if let Err(cause) = self.try_run(id, queue) {
            report::warn_once(
                "driver",
                format_args!("the driver ran out of resources, so some drawing is missing: {cause}"),
            );
        }
    }

    fn try_run(&mut self, id: CanvasId, queue: &Queue) -> Result<(), String> {
        let Some(target) = self.targets.get_mut(&id) else { return Ok(()) };
        let starts_with_clear =
            matches!(queue.steps.first(), Some(Step::Clear(clear)) if clear.buffers.contains(Buffers::COLOR));
        target.framebuffer.bind_for_drawing(&self.gl, Side::Back, starts_with_clear);
        update_atlas(&self.gl, &mut target.atlas, &queue.atlas_uploads, &mut self.stats)?;
        self.upload_tables(queue);
        let first_index_byte = self.upload_streams(queue)?;
        for step in &queue.steps {
            match step {
                Step::Clear(clear) => self.clear(clear),
                Step::Draw(draw) => self.draw(queue, draw, first_index_byte)?,
            }
        }
        Ok(())
    }

    fn upload_tables(&mut self, queue: &Queue) {
        if queue.tables.rows.is_empty() {
            return;
        }
        // A bound range has to be as long as the block that the shader declares.
        let block_bytes = self.limits.table_entries * size_of::<Vec4>();
        self.tables.reserve(&self.gl, 2 * (block_bytes + self.table_alignment));
        for (binding, entries) in
            TABLE_BINDINGS.into_iter().zip([&queue.tables.rows, &queue.tables.materials])
        {
            let offset = self.tables.write(
                &self.gl,
                bytemuck::cast_slice(entries),
                self.table_alignment,
                &mut self.stats,
            );
            // SAFETY: the context is current, and the range lies within the reserved space.
            unsafe {
                self.gl.bind_buffer_range(
                    glow::UNIFORM_BUFFER,
                    binding,
                    Some(self.tables.handle),
                    offset as i32,
                    block_bytes as i32,
                )
            };
        }
    }

    /// Returns where the queue's indices start in their buffer.
    fn upload_streams(&mut self, queue: &Queue) -> Result<usize, String> {
        if queue.indices.is_empty() {
            return Ok(0);
        }
        let gl = &*self.gl;
        self.vertices.reserve(gl, queue.streams.iter().map(|stream| size_of_val(stream.entries())).sum());
        self.indices.reserve(gl, size_of_val(queue.indices.as_slice()));
        for stream in queue.streams.iter().filter(|stream| stream.len() > 0) {
            let offset = self.vertices.write(gl, bytemuck::cast_slice(stream.entries()), 1, &mut self.stats);
            self.stats.vertices += u64::from(stream.len());
            let known = self.stream_arrays.iter().find(|(layout, _)| *layout == stream.layout()).copied();
            // SAFETY: the context is current, and the handles are this renderer's.
            unsafe {
                let array = known.map_or_else(|| gl.create_vertex_array(), |(_, array)| Ok(array))?;
                gl.bind_vertex_array(Some(array));
                if known.is_none() {
                    gl.bind_buffer(glow::ELEMENT_ARRAY_BUFFER, Some(self.indices.handle));
                    self.stream_arrays.push((stream.layout(), array));
                }
            }
            point_at_vertices(gl, stream.layout(), known.map(|(layout, _)| layout), offset);
        }
        Ok(self.indices.write(gl, bytemuck::cast_slice(&queue.indices), 1, &mut self.stats))
    }

    fn set_fixed(&mut self, wanted: Fixed) {
        if self.fixed != Some(wanted) {
            fixed::apply(&self.gl, self.fixed.as_ref(), &wanted);
            self.fixed = Some(wanted);
        }
    }

    fn allow_all_writes(&mut self) {
        if let Some(held) = self.fixed {
            self.set_fixed(Fixed { depth: held.depth.map(|(comparison, _)| (comparison, true)), ..held });
        }
    }

    fn clear(&mut self, clear: &Clear) {
        self.allow_all_writes();
        let [red, green, blue, alpha] = clear.color.into();
        // SAFETY: the context is current; the calls take plain values.
        unsafe {
            self.gl.clear_color(red, green, blue, alpha);
            self.gl.clear_depth_f64(clear.depth);
            self.gl.clear(clear.buffers.bits());
        }
    }

    fn draw(&mut self, queue: &Queue, draw: &Draw, first_index_byte: usize) -> Result<(), String> {
        let setup = &queue.setups[draw.setup as usize];
        self.set_fixed(setup.fixed);
        let gl = &*self.gl;
        let mut index_byte = draw.indices.start as usize * size_of::<u32>();
        let (inherited, addressing, instances) = match &draw.source {
            Source::Stream(layout) => {
                let array =
                    self.stream_arrays.iter().find(|(known, _)| known == layout).map(|&(_, array)| array);
                // SAFETY: the context is current, and the array is this renderer's.
                unsafe { gl.bind_vertex_array(array) };
                index_byte += first_index_byte;
                (Attributes::NONE, [0, 0, 1, 0], 1)
            }
            Source::Mesh { mesh, parts, rows, row_len } => {
                let mesh = &queue.meshes[*mesh as usize];
                self.meshes.bind(gl, mesh, &mut self.stats)?;
                index_byte +=
                    if setup.is_smooth_fill { mesh.smooth_fill_offset * size_of::<u32>() } else { 0 };
                let instance_len = parts.len() as u32 * row_len;
                let addressing = [rows.start, parts.start & 0xffff, *row_len, instance_len];
                (setup.attributes & mesh.inherited(), addressing, rows.len() as u32 / instance_len)
            }
        };
        let key = ProgramKey { shader: setup.key, row: setup.row, inherited };
        let Some(program) = self.programs.select(gl, &key, self.limits.table_entries) else { return Ok(()) };
        program.set_uniforms(gl, setup);
        program.set_addressing(gl, addressing.map(u32::cast_signed));
        let (mode, count) = (setup.topology.to_gl(), draw.indices.len() as i32);
        // SAFETY: the context is current; the bound array holds these indices and their vertices.
        unsafe {
            gl.draw_elements_instanced(mode, count, glow::UNSIGNED_INT, index_byte as i32, instances as i32)
        };
        self.stats.draws += 1;
        Ok(())
    }
}

/// Binds the atlas, if there is one, and copies new bitmaps into it.
fn update_atlas(
    gl: &glow::Context,
    atlas: &mut Option<glow::Texture>,
    uploads: &[AtlasUpload],
    stats: &mut Stats,
) -> Result<(), String> {
    const TARGET: u32 = glow::TEXTURE_2D;
    // SAFETY: the context is current. Rows are read without padding, so each upload holds all that
    // its size describes.
    unsafe {
        if atlas.is_none() && !uploads.is_empty() {
            *atlas = Some(gl.create_texture()?);
            gl.bind_texture(TARGET, *atlas);
            let (size, empty) = (ATLAS_SIZE as i32, glow::PixelUnpackData::Slice(None));
            gl.tex_image_2d(TARGET, 0, glow::R8 as i32, size, size, 0, glow::RED, glow::UNSIGNED_BYTE, empty);
            gl.tex_parameter_i32(TARGET, glow::TEXTURE_MIN_FILTER, glow::NEAREST as i32);
        }
        gl.bind_texture(TARGET, *atlas);
        for upload in uploads {
            gl.pixel_store_i32(glow::UNPACK_ALIGNMENT, 1);
            let ([x, y], [width, height]) = (upload.texel.as_ivec2().into(), upload.size.as_ivec2().into());
            let data = glow::PixelUnpackData::Slice(Some(&upload.coverage));
            gl.tex_sub_image_2d(TARGET, 0, x, y, width, height, glow::RED, glow::UNSIGNED_BYTE, data);
            stats.uploads += 1;
        }
    }
    Ok(())
}
