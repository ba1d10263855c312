//! Occlusion queries.

use super::objects::{give_names, names};
use crate::Query;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;

entry_points! {
    immediate glGenQueries[ARB](n: GLsizei, ids: Out<GLuint>) => |gl| give_names(n, &ids, |n| gl.generate_queries(n));
    immediate glDeleteQueries[ARB](n: GLsizei, ids: In<GLuint>) => |gl| names(n, ids)?.for_each(|name| gl.delete_query(Query(name)));
    immediate glIsQuery[ARB](id: GLuint) -> GLboolean => |gl| GLboolean::from(gl.is_query(Query(id)));
    compiled glBeginQuery[ARB](target: GLenum, id: GLuint) => |gl| gl.run(&counting_samples(target, Command::BeginQuery(id))?);
    compiled glEndQuery[ARB](target: GLenum) => |gl| gl.run(&counting_samples(target, Command::EndQuery)?);
    immediate glGetQueryiv[ARB](target: GLenum, name: GLenum, results: Out<GLint>) => |gl| results.write([match counting_samples(target, name)? {
        GL_CURRENT_QUERY => gl.active_query().map_or(0, |query| query.0.cast_signed()),
        GL_QUERY_COUNTER_BITS => u32::BITS.cast_signed(),
        _ => Err(UNKNOWN_PROPERTY)?,
    }]);
    immediate glGetQueryObjectiv[ARB](id: GLuint, name: GLenum, results: Out<GLint>)
        => |gl| results.write([object_value(gl, id, name)?.try_into().unwrap_or(GLint::MAX)]);
    immediate glGetQueryObjectuiv[ARB](id: GLuint, name: GLenum, results: Out<GLuint>) => |gl| results.write([object_value(gl, id, name)?]);
}

fn counting_samples<T>(target: GLenum, value: T) -> Argument<T> {
    if target == GL_SAMPLES_PASSED {
        Ok(value)
    } else {
        Err(BadArgument(Error::enumeration("only samples can be counted")))
    }
}

/// Asking whether a result is there waits for it.
fn object_value(gl: &mut Context, id: GLuint, name: GLenum) -> Result<u32, Refusal> {
    match (name, gl.query_result(Query(id))?) {
        (GL_QUERY_RESULT, samples) => Ok(samples),
        (GL_QUERY_RESULT_AVAILABLE, _) => Ok(true.into()),
        _ => Err(UNKNOWN_PROPERTY.into()),
    }
}
