//! Framebuffers of our own, through which we emulate what a driver cannot read, copy or count.

use glam::UVec2;
use glow::HasContext;

use super::storage::{Storage, depth_point};
use super::targets::copy_in_place;
use super::{Readable, Renderer};
use crate::base::memory;
use crate::model::command::Blit;
use crate::model::pixel::InternalFormat;
use crate::model::state::{Buffers, Rect};
use crate::queue::Writes;

/// Each purpose keeps its framebuffer, so that work in every frame makes none.
#[derive(Clone, Copy)]
pub enum Purpose {
    Colors,
    Depths,
    /// The bits of floats, which ES can read only from an image of integers.
    Bits,
    Counter,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Shape {
    pub size: UVec2,
    pub color: Option<InternalFormat>,
    pub depths: Option<InternalFormat>,
    pub samples: u32,
}

/// Its images are textures, unless they are multisampled or hold only stencil indices.
#[derive(Clone, Copy)]
pub struct Scratch {
    handle: glow::Framebuffer,
    pub shape: Shape,
    pub color: Option<Storage>,
    pub depths: Option<Storage>,
}

impl Scratch {
    fn new(gl: &glow::Context, shape: Shape) -> Result<Self, String> {
        let Shape { size, samples, .. } = shape;
        let formats = shape.color.iter().chain(&shape.depths);
        memory::claim_for_driver(formats.map(|format| format.max_bytes(size.extend(samples.max(1)))).sum())?;
        // SAFETY: the context is current, and the handle was just made.
        let handle = unsafe {
            let handle = gl.create_framebuffer()?;
            gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, Some(handle));
            handle
        };
        let attached = |format: InternalFormat, point: u32| {
            let image = match samples > 0 || point == glow::STENCIL_ATTACHMENT {
                true => Storage::renderbuffer(gl, size, format, samples),
                false => Storage::texture(gl, size, format),
            };
            image.inspect(|image| image.attach(gl, point))
        };
        let color = shape.color.map(|format| attached(format, glow::COLOR_ATTACHMENT0)).transpose()?;
        let depths = shape.depths.map(|format| attached(format, depth_point(format))).transpose()?;
        Ok(Self { handle, shape, color, depths })
    }

    pub fn bind_for_drawing(self, gl: &glow::Context) {
        // SAFETY: the context is current, and the handle is alive.
        unsafe { gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, Some(self.handle)) };
    }

    pub fn bind_for_reading(self, gl: &glow::Context) {
        // SAFETY: the context is current, and the handle is alive.
        unsafe { gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(self.handle)) };
    }

    /// Copies `area` of the framebuffer that is bound for reading to the same place here.
    pub fn receive(self, gl: &glow::Context, buffers: Buffers, area: Rect) {
        self.bind_for_drawing(gl);
        copy_in_place(gl, area, buffers);
    }

    fn delete(self, gl: &glow::Context) {
        // SAFETY: the context is current, and the owner does not use the handle again.
        unsafe { gl.delete_framebuffer(self.handle) };
        self.color.into_iter().chain(self.depths).for_each(|image| image.delete(gl));
    }
}

#[derive(Default)]
pub struct Scratches([Option<Scratch>; 4]);

impl Scratches {
    /// What it holds is undefined. The framebuffer that is bound for drawing may change.
    pub fn get(&mut self, gl: &glow::Context, purpose: Purpose, shape: Shape) -> Result<Scratch, String> {
        let slot = &mut self.0[purpose as usize];
        slot.take_if(|held| held.shape != shape).into_iter().for_each(|old| old.delete(gl));
        Ok(*slot.insert(slot.map_or_else(|| Scratch::new(gl, shape), Ok)?))
    }

    pub fn delete_all(&mut self, gl: &glow::Context) {
        self.0.iter_mut().filter_map(Option::take).for_each(|scratch| scratch.delete(gl));
    }
}

impl Renderer {
    /// Copies `area` of the colours, or else of the depths and stencil indices, to a framebuffer of the same size
    /// that has one sample in each pixel. Stencil indices come with colours to be drawn into.
    pub(super) fn stage(
        &mut self,
        source: Readable,
        buffers: Buffers,
        area: Rect,
    ) -> Result<Scratch, String> {
        let found = self.describe(source, buffers);
        let mut shape = Shape { size: found.size, color: found.format, depths: None, samples: 0 };
        let mut purpose = Purpose::Colors;
        if buffers != Buffers::COLOR {
            let has_stencil = found.format.is_some_and(|format| format.base.has_stencil());
            (shape.color, shape.depths) =
                (has_stencil.then(|| InternalFormat::known(glow::RGBA8)), found.format);
            purpose = Purpose::Depths;
        }
        let scratch = self.scratches.get(&self.gl, purpose, shape)?;
        self.copy_to_scratch(source, scratch, buffers, area).map(|()| scratch)
    }

    /// The two have to be of one format. A scratch with samples takes only depths and stencil indices.
    pub(super) fn copy_to_scratch(
        &mut self,
        source: Readable,
        scratch: Scratch,
        buffers: Buffers,
        area: Rect,
    ) -> Result<(), String> {
        if scratch.shape.samples > 0 {
            let staged = self.stage(source, buffers, area)?;
            let bind_target = |renderer: &mut Self, _: &Writes| {
                scratch.bind_for_drawing(&renderer.gl);
                Ok(())
            };
            return self.draw_copy(staged, Blit::in_place(area, buffers), Writes::ANYWHERE, bind_target);
        }
        self.allow_all_writes();
        self.bind_samples(source)?;
        scratch.receive(&self.gl, buffers, area);
        Ok(())
    }

    /// Makes `area` black, and leaves the scratch bound for drawing.
    pub(super) fn clear_scratch_colors(&mut self, scratch: Scratch, area: Rect) {
        scratch.bind_for_drawing(&self.gl);
        self.driver_state.set_writes(&self.gl, Writes { scissor: Some(area), ..Writes::ANYWHERE });
        // SAFETY: the context is current, and the colour has its four values.
        unsafe { self.gl.clear_buffer_f32_slice(glow::COLOR, 0, &[0.0; 4]) };
    }
}
