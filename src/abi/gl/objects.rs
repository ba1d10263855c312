//! The names of textures, buffers and queries.

use crate::abi::prelude::*;
use crate::base::names::Names;

/// `glGenTextures` and its like.
pub fn generate(names: &mut Names, n: GLsizei, results: &Out<GLuint>) -> Argument<()> {
    let n = item_count(n)?;
    if n > 0 && !results.is_null() {
        let first = names.reserve(n).ok_or(BadArgument(Error::memory("too few names are free")))?;
        results.write(first..=first + (n - 1));
    }
    Ok(())
}

/// What `glDeleteTextures` and its like are to delete. They ignore 0, and a null pointer.
pub fn names(n: GLsizei, names: In<GLuint>) -> Argument<impl Iterator<Item = u32>> {
    Ok((0..item_count(n)? as usize).map_while(move |index| names.get(index).ok()).filter(|&name| name != 0))
}
