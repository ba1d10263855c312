//! Has the driver compile and link shaders.

use glow::HasContext;

use crate::render::source::Sources;

/// Links the sources of a vertex and a fragment shader. The error is the driver's log.
pub fn link(gl: &glow::Context, sources: [String; 2]) -> Result<glow::Program, String> {
    link_sources(gl, &sources.map(|source| vec![source]))
}

/// A program without a fragment stage is for transform feedback.
pub fn link_sources(gl: &glow::Context, sources: &Sources) -> Result<glow::Program, String> {
    // SAFETY: the context is current, and every handle used here was just made.
    unsafe {
        let handle = gl.create_program()?;
        let mut log = String::new();
        for (stage, sources) in [glow::VERTEX_SHADER, glow::FRAGMENT_SHADER].into_iter().zip(sources) {
            for source in sources {
                match compile(gl, stage, source) {
                    Ok(shader) => {
                        gl.attach_shader(handle, shader);
                        gl.delete_shader(shader);
                    }
                    Err(complaint) => log += &complaint,
                }
            }
        }
        if sources[1].is_empty() {
            gl.transform_feedback_varyings(handle, &["v_outputs"], glow::INTERLEAVED_ATTRIBS);
        }
        if log.is_empty() {
            gl.link_program(handle);
            if gl.get_program_link_status(handle) {
                return Ok(handle);
            }
            log = gl.get_program_info_log(handle);
        }
        gl.delete_program(handle);
        Err(log)
    }
}

/// The error is the driver's log, and never empty.
pub fn compile(gl: &glow::Context, stage: u32, source: &str) -> Result<glow::Shader, String> {
    // SAFETY: the context is current, and the handle was just made.
    unsafe {
        let shader = gl.create_shader(stage)?;
        gl.shader_source(shader, source);
        gl.compile_shader(shader);
        if gl.get_shader_compile_status(shader) {
            return Ok(shader);
        }
        let log = gl.get_shader_info_log(shader);
        gl.delete_shader(shader);
        Err(if log.is_empty() { "error: the driver gives no reason\n".to_owned() } else { log })
    }
}
