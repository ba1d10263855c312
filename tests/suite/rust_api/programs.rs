//! Shaders and programs.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use glassic::ShaderStage::{Fragment, Vertex};
use glassic::glam::{IVec2, Mat2, Vec2, Vec3, Vec4, vec4};
use glassic::*;

use super::images::kind;
use super::{BLACK, GREEN, RED, centre, fill, give_up, window};

type Outcome = Result<(), ShaderError>;

const REFUSED: Option<ErrorKind> = Some(ErrorKind::InvalidOperation);

/// A program whose fragments have `color`, which is GLSL.
fn painter(gl: &mut Context, declarations: &str, color: &str) -> Result<Program, ShaderError> {
    gl.build_program(&[(
        Fragment,
        &format!("#version 120\n{declarations} void main() {{ gl_FragColor = {color}; }}"),
    )])
}

fn painted(gl: &mut Context) -> Result<[u8; 4]> {
    fill(gl, Vec3::X).map(|()| centre(gl))
}

#[test]
fn shader_is_compiled_attached_linked_and_freed_step_by_step() -> Outcome {
    const SOURCE: &str = "void main() { gl_FragColor = gl_Color.grba; }";
    let mut window = window();
    let gl = window.gl();
    let (shader, program) = (gl.create_shader(Fragment)?, gl.create_program()?);
    gl.shader_source(shader, SOURCE)?;
    gl.attach_shader(program, shader)?;
    assert_eq!(kind(gl.attach_shader(program, shader)), REFUSED);
    assert!(matches!(gl.link_program(program), Err(ShaderError::Link(_))), "the shader is not compiled");
    assert_eq!(kind(gl.use_program(Some(program))), REFUSED);
    gl.compile_shader(shader)?;
    gl.link_program(program)?;
    gl.use_program(Some(program))?;
    assert_eq!((painted(gl)?, gl.current_program()), (GREEN, Some(program)));

    gl.delete_shader(shader);
    let info = gl.shader_info(shader)?;
    assert_eq!(
        (info.stage, info.source.as_str(), info.is_compiled, info.is_deleted),
        (Fragment, SOURCE, true, true)
    );
    assert_eq!((gl.program_info(program)?.shaders, gl.is_shader(shader)), (vec![shader], true));
    gl.detach_shader(program, shader)?;
    assert!(!gl.is_shader(shader));
    assert!(matches!(gl.compile_shader(shader), Err(ShaderError::Refused(_))));

    gl.delete_program(program);
    assert!(gl.is_program(program) && gl.program_info(program)?.is_deleted, "it is still in use");
    gl.use_program(None)?;
    assert_eq!((painted(gl)?, gl.current_program(), gl.is_program(program)), (RED, None, false));
    Ok(())
}

#[test]
fn errors_carry_their_logs() -> Outcome {
    let mut window = window();
    let gl = window.gl();
    let shader = gl.create_shader(Vertex)?;
    gl.shader_source(shader, "void main() {\n  gl_Position = missing;\n}")?;
    let error = gl.compile_shader(shader).unwrap_err();
    assert_eq!(error, ShaderError::Compile(gl.shader_info(shader)?.log));
    assert!(error.to_string().contains("missing") && error.to_string().contains("0:2"), "{error}");
    for source in ["", "\0", "void main() {} \0 é", "#version 999"] {
        assert!(gl.build_program(&[(Vertex, source)]).is_err(), "{source:?}");
    }
    let unlinked = gl.build_program(&[(Vertex, "void main() {}")]);
    assert!(matches!(&unlinked, Err(ShaderError::Link(log)) if log.contains("gl_Position")), "{unlinked:?}");
    Ok(())
}

#[test]
fn validation_finds_two_kinds_of_sampler_on_one_unit() -> Outcome {
    let mut window = window();
    let gl = window.gl();
    let program = painter(
        gl,
        "uniform sampler1D a; uniform sampler2D b;",
        "texture1D(a, 0.5) + texture2D(b, vec2(0.5))",
    )?;
    assert!(
        matches!(gl.validate_program(program), Err(ShaderError::Validate(log)) if log.contains("unit 0"))
    );
    assert!(!gl.program_info(program)?.is_valid);

    gl.active_image_unit(12)?;
    gl.texture_image(
        TextureTarget::Texture2D,
        0,
        BaseFormat::Rgb,
        &Image::new(PixelFormat::Rgba, [1, 1], &GREEN)?,
    )?;
    gl.use_program(Some(program))?;
    gl.uniform(gl.uniform_location(program, "b")?, 12)?;
    gl.validate_program(program)?;
    assert_eq!((gl.program_info(program)?.is_valid, painted(gl)?), (true, GREEN));
    Ok(())
}

#[test]
fn uniforms_of_each_shape_reach_the_shader_and_come_back() -> Outcome {
    let mut window = window();
    let gl = window.gl();
    let declarations = "uniform mat2 square; uniform mat2x3 tall; uniform float weights[3]; uniform ivec2 pick; uniform bool is_on;";
    let program =
        painter(gl, declarations, "vec4(square[1].x, tall[0].z, is_on ? weights[pick.y] : 0.0, 1.0)")?;
    let [square, tall, weights, last, pick, is_on] =
        ["square", "tall", "weights", "weights[2]", "pick", "is_on"]
            .map(|name| gl.uniform_location(program, name).unwrap().unwrap());
    assert_eq!(kind(gl.uniform(is_on, 1)), REFUSED, "no program is in use");
    gl.use_program(Some(program))?;
    gl.uniform(square, Mat2::from_cols(Vec2::ZERO, Vec2::new(0.2, 0.0)))?;
    gl.uniform(tall, [[0.0, 0.0, 0.4], [0.0; 3]])?;
    gl.uniform_array(weights, &[0.0, 0.0, 0.6, 9.0])?;
    gl.uniform(pick, IVec2::new(-7, 2))?;
    gl.uniform(is_on, 0.5)?;
    gl.uniform(gl.uniform_location(program, "absent")?, Vec4::ONE)?;
    assert_eq!(painted(gl)?, [51, 102, 153, 255]);

    assert_eq!(gl.uniform_value::<f32>(program, last)?, 0.6);
    assert_eq!(gl.uniform_value::<[i32; 2]>(program, pick)?, [-7, 2]);
    assert_eq!(gl.uniform_value::<[[f32; 3]; 2]>(program, tall)?, [[0.0, 0.0, 0.4], [0.0; 3]]);
    assert_eq!(
        (gl.uniform_value::<i32>(program, is_on)?, gl.uniform_value::<f32>(program, is_on)?),
        (1, 1.0)
    );
    assert_eq!(kind(gl.uniform_value::<Vec4>(program, square)), REFUSED);
    assert_eq!(kind(gl.uniform(pick, Vec2::ONE)), REFUSED);
    assert_eq!(kind(gl.uniform_array(is_on, &[0, 0])), REFUSED);
    Ok(())
}

#[test]
fn attributes_have_locations_values_and_descriptions() -> Outcome {
    const SOURCE: &str = "attribute vec2 place; attribute vec3 paint; attribute float unused; uniform float gains[2];
        void main() { gl_Position = vec4(place, 0.0, 1.0); gl_FrontColor = vec4(paint * (1.0 + gains[1]), 1.0); }";
    let mut window = window();
    let gl = window.gl();
    let program = gl.build_program(&[(Vertex, SOURCE)])?;
    gl.bind_attribute_location(program, 5, "paint")?;
    assert_eq!(kind(gl.bind_attribute_location(program, 1, "gl_Color")), REFUSED);
    gl.link_program(program)?;
    let locations = ["place", "paint", "unused"].map(|name| gl.attribute_location(program, name).unwrap());
    assert_eq!(locations, [Some(0), Some(5), None]);
    let info = gl.program_info(program)?;
    let described: Vec<_> = info
        .attributes
        .iter()
        .chain(&info.uniforms)
        .map(|it| (it.name.as_str(), it.type_name, it.len))
        .collect();
    assert_eq!(described, [("place", "vec2", 1), ("paint", "vec3", 1), ("gains[0]", "float", 2)]);

    gl.use_program(Some(program))?;
    gl.vertex_attribute(5, Vec3::Y)?;
    assert_eq!(gl.current_vertex_attribute(5)?, vec4(0.0, 1.0, 0.0, 1.0));
    assert_eq!(kind(gl.vertex_attribute(16, Vec3::Y)), Some(ErrorKind::InvalidValue));
    assert_eq!(centre(gl), BLACK);
    let corners = [[-1.0, -1.0], [3.0, -1.0], [-1.0, 3.0]];
    gl.draw(Primitive::Triangles, |triangle| {
        corners.iter().try_for_each(|&corner| triangle.vertex_attribute(0, corner).map(drop))
    })?;
    assert_eq!(centre(gl), GREEN);

    let arrays = Arrays::new().attribute(0, &corners[..], false).attribute(5, &[[255_u8, 0, 0]; 3][..], true);
    gl.draw_arrays(Primitive::Triangles, &arrays, 0..3)?;
    assert_eq!(centre(gl), RED);
    Ok(())
}

#[test]
fn with_program_restores_the_earlier_program_however_its_body_ends() -> Outcome {
    let mut window = window();
    let gl = window.gl();
    let (outer, inner) = (painter(gl, "", "vec4(0, 1, 0, 1)")?, painter(gl, "", "vec4(0, 0, 0, 1)")?);
    assert_eq!((gl.with_program(inner, painted)?, painted(gl)?), (BLACK, RED));

    // A deleted program lasts only while it is in use, and has to survive the scope all the same.
    gl.use_program(Some(outer))?;
    gl.delete_program(outer);
    assert_eq!(gl.with_program(inner, |_| give_up()), give_up());
    let panicking = || gl.with_program(inner, |_| -> Result { resume_unwind(Box::new(())) });
    assert!(catch_unwind(AssertUnwindSafe(panicking)).is_err());
    assert_eq!((gl.current_program(), painted(gl)?), (Some(outer), GREEN));
    gl.use_program(None)?;
    assert!(!gl.is_program(outer));
    assert_eq!(kind(gl.with_program(outer, |_| Ok(()))), Some(ErrorKind::InvalidValue));
    assert_eq!(kind(gl.record_list(|gl| gl.with_program(inner, |_| Ok(())))), REFUSED);
    Ok(())
}

#[test]
fn list_records_the_program_and_its_uniforms() -> Outcome {
    let mut window = window();
    let gl = window.gl();
    let program = painter(gl, "uniform vec4 tint;", "tint")?;
    let tint = gl.uniform_location(program, "tint")?;
    let list =
        gl.record_list(|gl| gl.use_program(Some(program)).and(gl.uniform(tint, [0.0, 1.0, 0.0, 1.0])))?;
    assert_eq!(painted(gl)?, RED);
    gl.call_list(list)?;
    assert_eq!(painted(gl)?, GREEN);
    Ok(())
}
