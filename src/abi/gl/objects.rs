//! Passes the names of objects to and from the program.

use crate::abi::prelude::*;

/// `glGenBuffers` and its like. `reserve` returns the first of that many consecutive names.
pub fn give_names(
    n: GLsizei,
    results: &Out<GLuint>,
    reserve: impl FnOnce(u32) -> Option<u32>,
) -> Argument<()> {
    let n = item_count(n)?;
    if n > 0 && !results.is_null() {
        let first = reserve(n).ok_or(BadArgument(Error::memory("too few names are free")))?;
        results.write(first..=first + (n - 1));
    }
    Ok(())
}

/// What `glDeleteTextures` and its like are to delete. They ignore 0, and a null pointer.
pub fn names(n: GLsizei, names: In<GLuint>) -> Argument<impl Iterator<Item = u32>> {
    Ok((0..item_count(n)? as usize).map_while(move |index| names.get(index).ok()).filter(|&name| name != 0))
}
