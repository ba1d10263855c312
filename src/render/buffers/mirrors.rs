//! The driver's copies of the program's buffer objects.

use glow::HasContext;

use super::owned::OwnedObjects;
use super::{DriverBuffer, dedicate_to_indices};
use crate::base::gl_enum::GlEnum;
use crate::model::state::Mirror;
use crate::queue::Upload;

/// No vertex array holds the binding of this target.
const TARGET: u32 = glow::COPY_READ_BUFFER;

#[derive(Default)]
pub struct Mirrors(OwnedObjects<Mirror, glow::Buffer>);

impl Mirrors {
    #[inline]
    pub fn get(&self, id: u64) -> Result<DriverBuffer, String> {
        let handle = self.0.get(id).ok_or_else(|| "a buffer was not uploaded".to_owned())?;
        Ok(DriverBuffer::of_mirror(id, *handle))
    }

    pub fn upload(&mut self, gl: &glow::Context, upload: &Upload) -> Result<(), String> {
        let size = |len: usize| i32::try_from(len).or(Err("a buffer is larger than 2 GiB"));
        // SAFETY: the context is current; glow takes each size from its slice, and the driver checks
        // the range. A deleted handle was held nowhere else.
        unsafe {
            match upload {
                Upload::Define { mirror, len, bytes, usage, holds_only_indices } => {
                    let size = size(*len)?;
                    let handle = self.0.get(mirror.id).copied().map_or_else(|| gl.create_buffer(), Ok)?;
                    if *holds_only_indices && self.0.get(mirror.id).is_none() {
                        dedicate_to_indices(gl, handle)?;
                    }
                    gl.bind_buffer(TARGET, Some(handle));
                    match bytes {
                        Some(bytes) => gl.buffer_data_u8_slice(TARGET, bytes, usage.to_gl()),
                        None => gl.buffer_data_size(TARGET, size, usage.to_gl()),
                    }
                    self.0.insert(mirror.id, mirror, handle, *len, |dead| gl.delete_buffer(dead));
                }
                Upload::Update { mirror, offset, bytes } => {
                    gl.bind_buffer(TARGET, self.0.get(*mirror).copied());
                    gl.buffer_sub_data_u8_slice(TARGET, size(*offset)?, bytes);
                }
            }
        }
        Ok(())
    }

    /// Gives up every handle, without a call to the driver.
    pub fn abandon(&mut self, handles: &mut Vec<glow::Buffer>) {
        self.0.remove_all(|handle| handles.push(handle));
    }
}
