//! Display lists.

use bytemuck::pod_read_unaligned as read;

use crate::DisplayList;
use crate::abi::prelude::*;
use crate::base::memory;

entry_points! {
    immediate glGenLists(range: GLsizei) -> GLuint => |gl| gl.generate_lists(item_count(range)?);
    immediate glIsList(list: GLuint) -> GLboolean => |gl| GLboolean::from(gl.is_list(DisplayList(list)));
    immediate glDeleteLists(list: GLuint, range: GLsizei) => |gl| gl.delete_lists(list, count(range)?);
    immediate glNewList(list: GLuint, mode: GLenum) => |gl| gl.new_list(list, typed(mode)?);
    immediate glEndList() => |gl| gl.end_list();
    vertex glCallList(list: GLuint) => |gl| gl.call_list(DisplayList(list));
    vertex glCallLists(n: GLsizei, kind: GLenum, lists: In<GLvoid>) => |gl| gl.run(&Command::CallLists(offsets(n, kind, lists)?));
    compiled glListBase(base: GLuint) => |gl| gl.list_base(Some(DisplayList(base)));
}

/// Reads the offsets of `glCallLists`. Negative ones wrap, as their sum with the base will.
fn offsets(n: GLsizei, kind: GLenum, lists: In<GLvoid>) -> Argument<Box<[u32]>> {
    let big_endian = |bytes: &[u8]| bytes.iter().fold(0, |number, &byte| number << 8 | u32::from(byte));
    let (size, decode): (usize, fn(&[u8]) -> u32) = match kind {
        GL_BYTE => (1, |bytes| read::<i8>(bytes) as u32),
        GL_UNSIGNED_BYTE => (1, big_endian),
        GL_SHORT => (2, |bytes| read::<i16>(bytes) as u32),
        GL_UNSIGNED_SHORT => (2, |bytes| read::<u16>(bytes).into()),
        GL_INT | GL_UNSIGNED_INT => (4, read::<u32>),
        GL_FLOAT => (4, |bytes| read::<f32>(bytes) as i32 as u32),
        GL_2_BYTES => (2, big_endian),
        GL_3_BYTES => (3, big_endian),
        GL_4_BYTES => (4, big_endian),
        _ => return Err(BadArgument(Error::enumeration("list names cannot have that type"))),
    };
    let len = item_count(n)? as usize;
    memory::claim_temporary(len * size_of::<u32>()).map_err(BadArgument)?;
    Ok(lists.bytes(len * size).unwrap_or_default().chunks_exact(size).map(decode).collect())
}
