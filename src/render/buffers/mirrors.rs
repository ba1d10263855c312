//! The driver's copies of the program's buffer objects.

use glow::HasContext;

use super::DriverBuffer;
use super::held::Held;
use crate::batch::Upload;
use crate::gl_enum::GlEnum;
use crate::state::Mirror;

/// Not a target that a vertex array holds.
const TARGET: u32 = glow::COPY_READ_BUFFER;

#[derive(Default)]
pub struct Mirrors(Held<Mirror, glow::Buffer>);

impl Mirrors {
    #[inline]
    pub fn get(&self, id: u64) -> Result<DriverBuffer, String> {
        let handle = self.0.get(id).ok_or_else(|| "a buffer was not uploaded".to_owned())?;
        Ok(DriverBuffer::of_mirror(id, *handle))
    }

    pub fn upload(&mut self, gl: &glow::Context, upload: &Upload) -> Result<(), String> {
        let Upload { mirror, offset, bytes, usage } = upload;
        i32::try_from(offset.unwrap_or(0) + bytes.len()).or(Err("a buffer is larger than 2 GiB"))?;
        // SAFETY: the context is current; glow takes each size from its slice, and the driver checks
        // the range. A deleted handle was held nowhere else.
        unsafe {
            let handle = self.0.get(mirror.id).copied().map_or_else(|| gl.create_buffer(), Ok)?;
            gl.bind_buffer(TARGET, Some(handle));
            match *offset {
                Some(offset) => gl.buffer_sub_data_u8_slice(TARGET, offset as i32, bytes),
                None => {
                    gl.buffer_data_u8_slice(TARGET, bytes, usage.to_gl());
                    self.0.insert(mirror.id, mirror, handle, bytes.len(), |dead| gl.delete_buffer(dead));
                }
            }
        }
        Ok(())
    }
}
