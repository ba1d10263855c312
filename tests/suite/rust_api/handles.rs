//! What a handle means in its own context, and in another.

use glassic::TextureTarget::Texture2D;
use glassic::glam::Vec3;
use glassic::*;

use super::images::kind;
use super::{BLACK, centre, fill, window};

#[derive(Clone, Copy)]
struct Handles {
    list: DisplayList,
    empty_list: DisplayList,
    texture: Texture,
    buffer: BufferObject,
    framebuffer: Framebuffer,
    renderbuffer: Renderbuffer,
    sampler: Sampler,
    shader: Shader,
    program: Program,
}

impl Handles {
    fn create(gl: &mut Context) -> Result<Self> {
        Ok(Self {
            list: gl.record_list(|gl| fill(gl, Vec3::X))?,
            empty_list: gl.create_lists(1)?[0],
            texture: gl.create_texture()?,
            buffer: gl.create_buffer(&[0_u8; 4], BufferUsage::StaticDraw)?,
            framebuffer: gl.create_framebuffer()?,
            renderbuffer: gl.create_renderbuffer()?,
            sampler: gl.create_sampler()?,
            shader: gl.create_shader(ShaderStage::Vertex)?,
            program: gl.create_program()?,
        })
    }

    fn exist(self, gl: &Context) -> [bool; 9] {
        [
            gl.is_list(self.list),
            gl.is_list(self.empty_list),
            gl.is_texture(self.texture),
            gl.is_buffer(self.buffer),
            gl.is_framebuffer(self.framebuffer),
            gl.is_renderbuffer(self.renderbuffer),
            gl.is_sampler(self.sampler),
            gl.is_shader(self.shader),
            gl.is_program(self.program),
        ]
    }

    fn delete(self, gl: &mut Context) {
        gl.delete_list(self.list);
        gl.delete_list(self.empty_list);
        gl.delete_texture(self.texture);
        gl.delete_buffer(self.buffer);
        gl.delete_framebuffer(self.framebuffer);
        gl.delete_renderbuffer(self.renderbuffer);
        gl.delete_sampler(self.sampler);
        gl.delete_shader(self.shader);
        gl.delete_program(self.program);
    }
}

#[test]
fn every_object_exists_from_its_creation_until_its_deletion() -> Result {
    let mut window = window();
    let gl = window.gl();
    let handles = Handles::create(gl)?;
    assert_eq!(handles.exist(gl), [true; 9]);
    for _ in 0..2 {
        handles.delete(gl);
        assert_eq!((handles.exist(gl), gl.take_error()), ([false; 9], None));
    }
    Ok(())
}

#[test]
fn a_handle_names_nothing_in_another_context() -> Result {
    let (mut first, mut second) = (window(), window());
    let foreign = Handles::create(first.gl())?;
    let gl = second.gl();
    let own = Handles::create(gl)?;
    assert_eq!(foreign.exist(gl), [false; 9]);

    gl.clear(Buffers::COLOR);
    gl.call_list(foreign.list)?;
    assert_eq!(centre(gl), BLACK);
    let refused = [
        gl.buffer_data(foreign.buffer, &[9_u8], BufferUsage::StaticDraw),
        gl.bind_framebuffer(FramebufferTarget::Draw, Some(foreign.framebuffer)),
        gl.renderbuffer_storage(foreign.renderbuffer, BaseFormat::Rgba, [1, 1], 0),
        gl.bind_sampler(0, Some(foreign.sampler)),
        gl.attach_shader(own.program, foreign.shader),
        gl.attach_shader(foreign.program, own.shader),
    ];
    assert!(refused.iter().all(Result::is_err), "{refused:?}");
    gl.bind_texture(Texture2D, Some(own.texture))?;
    gl.allocate_texture_image(Texture2D, BaseFormat::Rgba, [1; 3])?;
    gl.bind_texture(Texture2D, Some(foreign.texture))?;
    assert_eq!(gl.texture_image_info(Texture2D)?, None);

    foreign.delete(gl);
    assert_eq!(own.exist(gl), [true; 9]);
    assert_eq!(foreign.exist(first.gl()), [true; 9]);
    Ok(())
}

#[test]
fn a_uniform_location_suits_only_the_link_that_it_came_from() -> Result {
    const SOURCE: &str = "uniform float level; void main() { gl_FragColor = vec4(level); }";
    const REFUSED: Option<ErrorKind> = Some(ErrorKind::InvalidOperation);
    let mut window = window();
    let gl = window.gl();
    let [program, other] =
        [SOURCE; 2].map(|source| gl.build_program(&[(ShaderStage::Fragment, source)]).unwrap());
    let [own, foreign] =
        [program, other].map(|program| gl.uniform_location(program, "level").unwrap().unwrap());
    let list = gl.record_list(|gl| gl.uniform(foreign, 0.5))?;
    gl.use_program(Some(program))?;
    gl.uniform(own, 0.25)?;
    assert_eq!([gl.uniform(foreign, 0.5), gl.call_list(list)].map(kind), [REFUSED; 2]);
    assert_eq!(kind(gl.uniform_value::<f32>(program, foreign)), REFUSED);
    assert_eq!(gl.uniform_value::<f32>(program, own)?, 0.25);

    gl.link_program(program).unwrap();
    assert_eq!(kind(gl.uniform(own, 0.5)), REFUSED);
    Ok(())
}
