//! Owns the driver's objects: canvases, textures, buffers and programs.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use glam::UVec2;
use glow::HasContext;
use rustc_hash::FxHashMap;

use super::borrowed::{CallersState, reset_driver_state};
use super::buffers::{IndexRing, Inputs, MeshCache, Mirrors, Ring};
use super::copier::Copier;
use super::driver::{self, Workarounds};
use super::driver_state::{self, DriverStateCache};
use super::framebuffer::Framebuffer;
use super::framebuffer_objects::DriverFramebuffer;
use super::overlap::Overlap;
use super::programs::Programs;
use super::queries::Queries;
use super::scratch::Scratches;
use super::textures::Textures;
use super::{DriverImages, Layer, Limits, LogicOpFunction, Palette, Readable};
use crate::base::memory;
use crate::base::message;
use crate::base::optimizations::Optimizations;
use crate::model::command::Blit;
use crate::model::geometry::Layout;
use crate::model::state::{Buffers, ObjectId, Rect};
use crate::queue::{Canvas, CanvasFormat, CanvasId, Config, DriverCapabilities, QueryId, Side, Writes};

/// What the driver was asked to do since the counts were last taken.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stats {
    pub draws: u64,
    /// Transfers into buffers and textures.
    pub uploads: u64,
    /// Vertices uploaded.
    pub vertices: u64,
}

impl Stats {
    /// The line of `--stats`.
    pub fn print(self, frame: u64) {
        let Self { draws, uploads, vertices } = self;
        message::say(format_args!("frame {frame}: draws={draws} uploads={uploads} vertices={vertices}"));
    }
}

/// The canvas of the window system or of the application. A renderer has at most one.
const OUTER_CANVAS: CanvasId = CanvasId(1);

/// No two canvases of ours have the same id, even on different devices, so one is never taken for another.
fn new_canvas_id() -> CanvasId {
    static NEXT: AtomicU32 = AtomicU32::new(OUTER_CANVAS.0 + 1);
    CanvasId(NEXT.fetch_add(1, Ordering::Relaxed))
}

/// What belongs to one canvas.
pub(super) struct Target {
    pub framebuffer: Framebuffer,
    pub atlas: Option<glow::Texture>,
    /// The queries of the context that draws into it now.
    pub queries: Queries,
    pub layers: Vec<Layer>,
    pub palette: Option<Box<Palette>>,
}

impl Target {
    fn new(framebuffer: Framebuffer) -> Self {
        Self { framebuffer, atlas: None, queries: Queries::default(), layers: Vec::new(), palette: None }
    }
}

pub struct Renderer {
    pub(super) gl: Arc<glow::Context>,
    pub(super) config: Config,
    pub(super) workarounds: Workarounds,
    pub(super) limits: Limits,
    pub(super) table_alignment: usize,
    pub(super) programs: Programs,
    pub(super) meshes: MeshCache,
    pub(super) mirrors: Mirrors,
    pub(super) inputs: Inputs,
    pub(super) vertices: Ring,
    pub(super) indices: IndexRing,
    pub(super) tables: Ring,
    /// A vertex array for each layout that has been streamed.
    pub(super) stream_arrays: Vec<(Layout, glow::VertexArray)>,
    pub(super) targets: FxHashMap<CanvasId, Target>,
    pub(super) framebuffer_objects: FxHashMap<ObjectId, DriverFramebuffer>,
    pub(super) textures: Textures,
    pub(super) driver_state: DriverStateCache,
    pub(super) overlap: Overlap,
    pub(super) copier: Copier,
    pub(super) scratches: Scratches,
    /// It is set while an application's framebuffer is borrowed.
    callers_state: Option<CallersState>,
    pub stats: Stats,
}

impl Renderer {
    pub(super) fn new(
        gl: Arc<glow::Context>,
        logic_op: Option<LogicOpFunction>,
        config: Config,
    ) -> Result<Self, String> {
        let mut driver = driver::detect(&gl, logic_op.is_some())?;
        let (limits, workarounds) = (Limits::of(&gl, &driver, config.capabilities), driver.workarounds);
        let capabilities = limits.capabilities;
        // SAFETY: the context is current; the query returns one integer.
        let table_alignment =
            unsafe { gl.get_parameter_i32(glow::UNIFORM_BUFFER_OFFSET_ALIGNMENT) }.max(16) as usize;
        driver_state::set_constant_state(&gl, &limits);
        let reuses_buffers = capabilities.contains(DriverCapabilities::BUFFER_REUSE);
        let is_on_for_software = |optimization: Optimizations| {
            capabilities.contains(DriverCapabilities::SOFTWARE_RASTERIZER)
                && config.optimizations.contains(optimization)
        };
        // A GPU gains nothing by it, and might not give both windings of a triangle the same depths.
        let mut meshes = MeshCache::default();
        meshes.finds_solids = is_on_for_software(Optimizations::HIDDEN_FACES);
        let mut renderer = Self {
            overlap: Overlap::new(is_on_for_software(Optimizations::OVERLAP)),
            copier: Copier::default(),
            scratches: Scratches::default(),
            config,
            workarounds,
            table_alignment,
            programs: Programs::default(),
            meshes,
            mirrors: Mirrors::default(),
            inputs: Inputs::default(),
            vertices: Ring::new(&gl, glow::ARRAY_BUFFER, reuses_buffers)?,
            indices: IndexRing::new(&gl, reuses_buffers)?,
            tables: Ring::new(&gl, glow::UNIFORM_BUFFER, reuses_buffers)?,
            stream_arrays: Vec::new(),
            targets: FxHashMap::default(),
            framebuffer_objects: FxHashMap::default(),
            textures: Textures::new(capabilities),
            driver_state: DriverStateCache::new(logic_op, &limits),
            callers_state: None,
            stats: Stats::default(),
            limits,
            gl,
        };
        let doubted = (config.capabilities - capabilities).contains(DriverCapabilities::FINE_RASTERIZER);
        if doubted && renderer.with_initial_state(Self::keeps_eight_subpixel_bits)? {
            driver.capabilities |= DriverCapabilities::FINE_RASTERIZER;
            renderer.limits = Limits::of(&renderer.gl, &driver, config.capabilities);
        }
        Ok(renderer)
    }

    /// Runs `work` on a context whose state may still be an application's.
    fn with_initial_state<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let canvas = self.borrow_framebuffer(None, UVec2::ZERO);
        let result = work(self);
        self.return_framebuffer();
        self.targets.remove(&canvas.id);
        self.expect_initial_state();
        result
    }

    /// Call it once the driver's state has been reset.
    fn expect_initial_state(&mut self) {
        driver_state::set_constant_state(&self.gl, &self.limits);
        self.programs.forget_binding();
        self.textures.forget_bindings();
        self.driver_state.forget();
    }

    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    pub fn create_canvas(&mut self, size: UVec2, format: CanvasFormat) -> Result<Canvas, String> {
        let samples = format.samples.min(self.limits.max_samples);
        let framebuffer = self.create_framebuffer(size, CanvasFormat { samples, ..format })?;
        let canvas = Canvas {
            id: new_canvas_id(),
            size,
            format: framebuffer.format,
            replaces_window: true,
            is_callers_object: false,
            object: None,
            capabilities: self.limits.capabilities,
        };
        self.targets.insert(canvas.id, Target::new(framebuffer));
        Ok(canvas)
    }

    /// Makes the driver's default framebuffer a canvas, which has no size yet.
    pub fn adopt_system_framebuffer(&mut self, format: CanvasFormat) -> Canvas {
        let canvas = Canvas {
            id: OUTER_CANVAS,
            size: UVec2::ZERO,
            format,
            replaces_window: false,
            is_callers_object: false,
            object: None,
            capabilities: self.limits.capabilities,
        };
        self.targets.insert(canvas.id, Target::new(Framebuffer::of_system(format)));
        canvas
    }

    /// Records that the window system has resized a canvas.
    pub fn note_size(&mut self, id: CanvasId, size: UVec2) {
        self.targets.entry(id).and_modify(|target| target.framebuffer.size = size);
    }

    /// Makes the bound framebuffer the canvas `id`, or a new one, until it is returned.
    pub fn borrow_framebuffer(&mut self, id: Option<CanvasId>, size: UVec2) -> Canvas {
        let callers = CallersState::save(&self.gl);
        let canvas = Canvas {
            id: id.unwrap_or(OUTER_CANVAS),
            size,
            format: callers.format(&self.gl, size),
            replaces_window: callers.draw_framebuffer.is_some(),
            is_callers_object: callers.draw_framebuffer.is_some(),
            object: None,
            capabilities: self.limits.capabilities,
        };
        let mut framebuffer = Framebuffer::borrowed(callers.draw_framebuffer, size, canvas.format);
        if size != UVec2::ZERO
            && !self.limits.has(DriverCapabilities::ALL_FORMATS | DriverCapabilities::LOGIC_OPS)
        {
            framebuffer.color_format = callers.color_format(&self.gl, self.limits.api);
        }
        let target = match self.targets.remove(&canvas.id) {
            Some(known) => Target { framebuffer, ..known },
            None => Target::new(framebuffer),
        };
        self.targets.insert(canvas.id, target);
        reset_driver_state(&self.gl, &self.limits);
        self.expect_initial_state();
        self.callers_state = Some(callers);
        canvas
    }

    pub fn return_framebuffer(&mut self) {
        reset_driver_state(&self.gl, &self.limits);
        if let Some(callers) = self.callers_state.take() {
            callers.restore(&self.gl);
        }
    }

    /// Frees our objects in a driver context that outlives us. The renderer must not be used afterwards.
    pub fn delete_everything(&mut self) {
        let gl = &*self.gl;
        self.programs.delete_all(gl);
        self.meshes.delete_all(gl);
        self.framebuffer_objects
            .drain()
            .for_each(|(_, framebuffer)| framebuffer.delete(gl, &mut self.textures));
        self.textures.delete_all(gl);
        self.copier.delete_all(gl);
        self.scratches.delete_all(gl);
        // SAFETY: the context is current, and the handles are this renderer's alone.
        unsafe {
            [&self.vertices, &self.indices.ring, &self.tables]
                .into_iter()
                .for_each(|ring| gl.delete_buffer(ring.handle));
            self.stream_arrays.drain(..).for_each(|(_, array)| gl.delete_vertex_array(array));
        }
        self.targets.keys().copied().collect::<Vec<_>>().into_iter().for_each(|id| self.delete_canvas(id));
    }

    /// The picture stays where it is, counted from the lower left corner.
    pub fn resize_canvas(&mut self, id: CanvasId, size: UVec2) -> Result<(), String> {
        let Some(target) = self.targets.get(&id) else { return Ok(()) };
        let resized = self.create_framebuffer(size, target.framebuffer.format)?;
        let Some(target) = self.targets.get_mut(&id) else { return Ok(()) };
        let sides = &[Side::Front, Side::Back][..1 + usize::from(resized.format.is_double_buffered)];
        // The old framebuffer is a canvas of its own while it is copied from.
        let (old, old_id) = (std::mem::replace(&mut target.framebuffer, resized), new_canvas_id());
        let area = Rect::of_size(old.size.min(size));
        self.targets.insert(old_id, Target::new(old));
        let copied = sides.iter().try_for_each(|&side| {
            self.copy(
                Readable::Window(old_id, side),
                id,
                Writes::of_side(side),
                Blit::in_place(area, Buffers::COLOR),
            )
        });
        self.delete_canvas(old_id);
        copied
    }

    fn create_framebuffer(&mut self, size: UVec2, format: CanvasFormat) -> Result<Framebuffer, String> {
        let max = self.limits.max_size;
        if size.cmpgt(max).any() {
            return Err(format!(
                "{} by {} pixels is more than the driver's limit of {} by {}",
                size.x, size.y, max.x, max.y
            ));
        }
        memory::claim(size.x as usize * size.y as usize * format.bytes_per_pixel())
            .map_err(|_| format!("there is not enough memory for {} by {} pixels", size.x, size.y))?;
        self.allow_all_writes();
        Framebuffer::new(&self.gl, &self.limits, size, format)
    }

    pub fn swap(&mut self, id: CanvasId) {
        if let Some(target) = self.targets.get_mut(&id) {
            target.framebuffer.swap();
        }
    }

    pub fn has_canvas(&self, id: CanvasId) -> bool {
        self.targets.contains_key(&id)
    }

    pub fn delete_canvas(&mut self, id: CanvasId) {
        let Some(mut target) = self.targets.remove(&id) else { return };
        target.framebuffer.delete(&self.gl);
        target.queries.delete_all(&self.gl);
        // SAFETY: the context is current, and the target held the only copy of the handle.
        target.atlas.into_iter().for_each(|atlas| unsafe { self.gl.delete_texture(atlas) });
    }

    /// The renderer must have no textures yet, and its driver context has to share with the others'.
    pub fn share_images(&mut self, images: DriverImages) {
        self.textures.share(images);
    }

    pub fn forget_driver_state(&mut self) {
        self.driver_state.forget();
    }

    pub fn flush(&mut self) {
        // SAFETY: the context is current.
        unsafe { self.gl.flush() };
    }

    pub fn finish(&mut self) {
        // SAFETY: the context is current.
        unsafe { self.gl.finish() };
    }

    /// Waits until no thread of the driver's is at work for us.
    pub(super) fn wait_until_idle(&mut self) {
        // A new canvas is cleared, which is work. Reading pixels would do too, but Mesa then frees a table
        // before the program's exit handlers have run.
        let work = self
            .workarounds
            .contains(Workarounds::IDLE_FINISH)
            .then(|| self.create_canvas(UVec2::ONE, CanvasFormat::default()));
        self.finish();
        work.into_iter().flatten().for_each(|canvas| self.delete_canvas(canvas.id));
    }

    /// The samples that passed during a query that has ended. It waits for the driver.
    pub fn query_result(&mut self, id: CanvasId, query: QueryId) -> u32 {
        self.targets.get_mut(&id).map_or(0, |target| target.queries.result(&self.gl, query))
    }

    pub fn delete_query(&mut self, id: CanvasId, query: QueryId) {
        self.targets.entry(id).and_modify(|target| target.queries.delete(&self.gl, query));
    }

    /// Forgets all the queries of the context that drew into a canvas.
    pub fn delete_queries(&mut self, id: CanvasId) {
        self.targets.entry(id).and_modify(|target| std::mem::take(&mut target.queries).delete_all(&self.gl));
    }

    /// Lets a context's queries follow it to another canvas. One that is counting goes on there.
    pub fn move_queries(&mut self, from: CanvasId, to: CanvasId) {
        if let [Some(from), Some(to)] = self.targets.get_disjoint_mut([&from, &to]) {
            std::mem::swap(&mut from.queries, &mut to.queries);
        }
    }

    /// Clears obey the scissor box and the masks, and copies the box.
    pub(super) fn allow_all_writes(&mut self) {
        self.driver_state.set_writes(&self.gl, Writes::ANYWHERE);
    }
}
