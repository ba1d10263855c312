//! Has the driver compile and link shaders.

use glow::HasContext;

/// Links the sources of a vertex and a fragment shader. The error is the driver's log.
pub fn link(gl: &glow::Context, sources: [String; 2]) -> Result<glow::Program, String> {
    link_keeping(gl, sources, &[])
}

/// `kept` names the outputs of the vertex shader that transform feedback is to keep.
pub fn link_keeping(
    gl: &glow::Context,
    sources: [String; 2],
    kept: &[&str],
) -> Result<glow::Program, String> {
    // SAFETY: the context is current, and every handle used here was just made.
    unsafe {
        let handle = gl.create_program()?;
        let mut log = String::new();
        for (stage, source) in [glow::VERTEX_SHADER, glow::FRAGMENT_SHADER].into_iter().zip(&sources) {
            match compile(gl, stage, source) {
                Ok(shader) => {
                    gl.attach_shader(handle, shader);
                    gl.delete_shader(shader);
                }
                Err(complaint) => log += &complaint,
            }
        }
        if !kept.is_empty() {
            gl.transform_feedback_varyings(handle, kept, glow::INTERLEAVED_ATTRIBS);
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
fn compile(gl: &glow::Context, stage: u32, source: &str) -> Result<glow::Shader, String> {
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
