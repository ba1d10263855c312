//! The one vertex array that feeds the program's own vertex shaders.
//!
//! Each such shader has its own locations, so the array is pointed anew wherever a draw differs
//! from the one before.

use glam::Vec4;
use glow::HasContext;

use super::VertexPlaces;
use crate::base::gl_enum::GlEnum;
use crate::model::geometry::{INHERITED, Layout};
use crate::model::program::Input;
use crate::model::state::{Attribute, GENERIC_ATTRIBUTES, NumberType};
use crate::queue::ArrayFormat;

/// A handle with what tells it from an earlier buffer that had the same one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DriverBuffer {
    pub(super) handle: glow::Buffer,
    owner: Owner,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Owner {
    Ring,
    Mesh(u64),
    Mirror(u64),
}

impl DriverBuffer {
    pub fn of_ring(handle: glow::Buffer) -> Self {
        Self { handle, owner: Owner::Ring }
    }

    pub fn of_mesh(id: u64, handle: glow::Buffer) -> Self {
        Self { handle, owner: Owner::Mesh(id) }
    }

    pub(super) fn of_mirror(id: u64, handle: glow::Buffer) -> Self {
        Self { handle, owner: Owner::Mirror(id) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum AttributeSource {
    Floats(DriverBuffer, ArrayFormat),
    Tag(DriverBuffer, ArrayFormat),
    Constant(Vec4),
}

#[derive(Default)]
pub struct Inputs {
    array: Option<glow::VertexArray>,
    /// `None` for a location that is off, and whose value is not known.
    held: [Option<AttributeSource>; GENERIC_ATTRIBUTES],
    elements: Option<DriverBuffer>,
    /// The location that is pointed next, and the first that the draw before did not use.
    next: usize,
    used: usize,
}

impl Inputs {
    /// Binds the array. Its locations are then pointed in turn, until [`Inputs::finish`].
    #[inline]
    pub fn start(&mut self, gl: &glow::Context) -> Result<Option<glow::VertexArray>, String> {
        self.next = 0;
        // SAFETY: the context is current.
        unsafe {
            self.array = Some(self.array.map_or_else(|| gl.create_vertex_array(), Ok)?);
            gl.bind_vertex_array(self.array);
        }
        Ok(self.array)
    }

    #[inline]
    pub fn push_array(&mut self, gl: &glow::Context, buffer: DriverBuffer, format: ArrayFormat) {
        self.push(gl, AttributeSource::Floats(buffer, format));
    }

    #[inline]
    pub fn push_constant(&mut self, gl: &glow::Context, value: Vec4) {
        self.push(gl, AttributeSource::Constant(value));
    }

    /// Points the next locations at vertices of our own, in the order of `user_vertex.glsl`.
    pub fn push_vertices(
        &mut self,
        gl: &glow::Context,
        buffer: DriverBuffer,
        places: VertexPlaces,
        inputs: &[Input],
        needs_tag: bool,
    ) {
        let layout = places.layout;
        let format = |entry: usize, size: u8| ArrayFormat {
            size,
            number: NumberType::Float,
            is_normalized: false,
            stride: places.stride() as u32,
            offset: places.offset_of(entry) as u32,
        };
        for &input in inputs {
            let format = match input {
                Input::Position => Some(format(Layout::POSITION, 4)),
                Input::Attribute(Attribute::COLOR) => Some(format(Layout::COLOR, 4)),
                Input::Attribute(Attribute::NORMAL) => Some(format(Layout::NORMAL, 3)),
                Input::Attribute(extra) => layout.offset(extra).map(|entry| format(entry, 4)),
            };
            self.push(
                gl,
                format.map_or(AttributeSource::Constant(INHERITED), |format| {
                    AttributeSource::Floats(buffer, format)
                }),
            );
        }
        if needs_tag {
            self.push(gl, AttributeSource::Tag(buffer, format(Layout::NORMAL, 4)));
        }
        for entry in layout.first_auxiliary()..layout.stride() {
            self.push_array(gl, buffer, format(entry, 4));
        }
    }

    #[inline]
    pub fn finish(&mut self, gl: &glow::Context, elements: Option<DriverBuffer>) {
        // SAFETY: the context is current, the array is bound, and the buffer is alive.
        unsafe {
            for location in self.next..std::mem::replace(&mut self.used, self.next) {
                self.held[location] = None;
                gl.disable_vertex_attrib_array(location as u32);
            }
            if elements.is_some() && std::mem::replace(&mut self.elements, elements) != elements {
                gl.bind_buffer(glow::ELEMENT_ARRAY_BUFFER, elements.map(|buffer| buffer.handle));
            }
        }
    }

    /// Auxiliaries that find no location are read from the buffer by the shader.
    #[inline]
    fn push(&mut self, gl: &glow::Context, wanted: AttributeSource) {
        let Some(held) = self.held.get_mut(self.next) else { return };
        if *held != Some(wanted) {
            point(gl, self.next as u32, held.replace(wanted), wanted);
        }
        self.next += 1;
    }
}

fn point(gl: &glow::Context, location: u32, held: Option<AttributeSource>, wanted: AttributeSource) {
    let was_enabled = matches!(held, Some(AttributeSource::Floats(..) | AttributeSource::Tag(..)));
    // SAFETY: the context is current, the array is bound, and so is a buffer that the offsets are into.
    unsafe {
        match wanted {
            AttributeSource::Constant(value) => {
                if was_enabled {
                    gl.disable_vertex_attrib_array(location);
                }
                gl.vertex_attrib_4_f32_slice(location, &value.to_array());
            }
            AttributeSource::Floats(buffer, format) | AttributeSource::Tag(buffer, format) => {
                if !was_enabled {
                    gl.enable_vertex_attrib_array(location);
                }
                gl.bind_buffer(glow::ARRAY_BUFFER, Some(buffer.handle));
                let (size, stride, offset) = (format.size.into(), format.stride as i32, format.offset as i32);
                match wanted {
                    AttributeSource::Tag(..) => {
                        gl.vertex_attrib_pointer_i32(location, size, glow::UNSIGNED_INT, stride, offset)
                    }
                    _ => gl.vertex_attrib_pointer_f32(
                        location,
                        size,
                        format.number.to_gl(),
                        format.is_normalized,
                        stride,
                        offset,
                    ),
                }
            }
        }
    }
}
