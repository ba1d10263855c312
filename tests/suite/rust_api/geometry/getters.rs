//! Getters give back what the setters stored.

use glassic::glam::{Mat4, Vec4, vec3, vec4};
use glassic::*;

use super::super::{SIDE, centre, window};
use super::{indexed_window, refusal, vertices};

#[test]
fn lights_and_clip_planes_are_read_back_in_eye_coordinates() -> Result {
    let mut window = window();
    let gl = window.gl();
    gl.translate([1.0, 2.0, 3.0]);
    gl.light(Light::L3, LightProperty::Position(vec4(1.0, 1.0, 1.0, 1.0)))?;
    gl.light(Light::L3, LightProperty::LinearAttenuation(0.5))?;
    gl.clip_plane(7, Vec4::Y)?;
    let (get, light) = (gl.get(), gl.get().light(Light::L3));
    assert_eq!((light.position, light.attenuation), (vec4(2.0, 3.0, 4.0, 1.0), vec3(1.0, 0.5, 0.0)));
    assert_eq!((light.diffuse, get.light(Light::L0).diffuse), (Vec4::W, Vec4::ONE));
    assert_eq!(get.clip_plane(7)?, vec4(0.0, 1.0, 0.0, -2.0));
    assert_eq!(refusal(get.clip_plane(8)), ErrorKind::InvalidEnum);
    assert_eq!(get.modelview_matrix(), Mat4::from_translation(vec3(1.0, 2.0, 3.0)));
    assert_eq!((get.projection_matrix(), get.modelview_stack_depth()), (Mat4::IDENTITY, 1));
    Ok(())
}

#[test]
fn material_that_follows_the_colour_is_read_with_that_colour() -> Result {
    let mut window = window();
    let gl = window.gl();
    gl.material(Face::Front, MaterialProperty::Shininess(20.0))?;
    gl.color_material(Face::Back, MaterialColor::Emission);
    gl.enable(Capability::ColorMaterial);
    gl.color([0.25, 0.5, 0.75]);
    let seen = gl.get().materials().map(|material| (material.shininess, material.emission));
    assert_eq!(seen, [(20.0, Vec4::W), (0.0, vec4(0.25, 0.5, 0.75, 1.0))]);
    assert_eq!(gl.get().color_material(), (Face::Back, MaterialColor::Emission));
    Ok(())
}

#[test]
fn separate_setters_change_one_face_or_one_channel() {
    use StencilOp::{Invert, Keep, Replace, Zero};
    let mut window = Window::builder([SIDE; 2]).stencil(true).headless().unwrap();
    let gl = window.gl();
    gl.stencil_func_separate(Face::Back, Comparison::Equal, 300, 0xf);
    gl.stencil_op_separate(Face::Front, Zero, Replace, Invert);
    gl.stencil_mask(0x7);
    gl.stencil_mask_separate(Face::Back, 0x3);
    gl.blend_equation_separate(BlendEquation::Min, BlendEquation::Max);
    let get = gl.get();
    assert_eq!(get.stencil_func(), [Comparison::Always, Comparison::Equal]);
    assert_eq!((get.stencil_reference(), get.stencil_value_mask()[1]), ([0, 255], 0xf));
    assert_eq!((get.stencil_op(), get.stencil_mask()), ([[Zero, Replace, Invert], [Keep; 3]], [0x7, 0x3]));
    assert_eq!(get.blend_equation(), [BlendEquation::Min, BlendEquation::Max]);
}

#[test]
fn rasterisation_state_is_read_back_as_it_was_clamped() -> Result {
    let mut window = window();
    let gl = window.gl();
    let rows = std::array::from_fn(|row| 1 << row);
    gl.polygon_stipple(rows);
    gl.line_stipple(1000, 0xf0f0);
    gl.alpha_func(Comparison::Greater, 2.0);
    gl.scissor(-1, 2, 3, 4)?;
    gl.hint(HintTarget::Fog, Hint::Nicest);
    let get = gl.get();
    assert_eq!((get.polygon_stipple(), get.line_stipple()), (rows, (256, 0xf0f0)));
    assert_eq!((get.alpha_func(), get.scissor()), ((Comparison::Greater, 1.0), [-1, 2, 3, 4]));
    assert_eq!(
        [HintTarget::Fog, HintTarget::LineSmooth].map(|it| get.hint(it)),
        [Hint::Nicest, Hint::DontCare]
    );
    Ok(())
}

#[test]
fn raster_index_is_the_index_that_was_current_at_the_raster_position() {
    for (mut window, expected) in [(indexed_window(), 51.0), (window(), 1.0)] {
        let gl = window.gl();
        gl.color_index(51.0);
        gl.raster_position([0.0, 0.0]);
        gl.color_index(7.0);
        assert_eq!((gl.get().raster_index(), gl.get().color_index()), (expected, 7.0));
    }
}

#[test]
fn clear_stores_the_index_unless_it_is_masked() {
    let mut window = indexed_window();
    let gl = window.gl();
    gl.clear_index(40.0);
    gl.clear(Buffers::COLOR);
    gl.clear_index(50.0);
    gl.index_mask(0);
    gl.clear(Buffers::COLOR);
    assert_eq!((gl.get().clear_index(), gl.get().index_mask()), (50.0, 0));
    gl.pixel_map(PixelMap::IndexToRed, &std::array::from_fn::<_, 256, _>(|index| index as f32 / 255.0))
        .unwrap();
    assert_eq!(centre(gl)[0], 40);
}

#[test]
fn limits_and_strings_are_those_of_the_manual() {
    let mut window = window();
    let get = window.gl().get();
    assert_eq!(
        [get.max_lights(), get.max_clip_planes(), get.max_eval_order(), get.max_list_nesting()],
        [8, 8, 30, 64]
    );
    // GL 3.3 promises at least these.
    assert!(get.max_texture_size() >= 1024 && get.max_samples() >= 4);
    assert!(get.max_anisotropy().is_none_or(|ratio| ratio >= 2.0));
    assert_eq!(
        [get.vendor(), &get.version()[..4], get.shading_language_version()],
        ["glassic", "2.1 ", "1.20"]
    );
    assert!(get.renderer().starts_with("glassic on "));
}

#[test]
fn shapes_show_their_normals_on_request() -> Result {
    let mut window = window();
    let gl = window.gl();
    let cube = |gl: &mut Context| gl.solid(Shape::Cube { size: 1.0 });
    assert_eq!((gl.shows_normals(), vertices(gl, cube)?.len()), (false, 36));
    gl.show_normals(true);
    // Each of the 6 faces has 4 corners, and a line has 2 ends.
    assert_eq!((gl.shows_normals(), vertices(gl, cube)?.len()), (true, 36 + 48));
    Ok(())
}

#[test]
fn shapes_feed_the_attributes_of_a_shader() -> Result<(), Box<dyn std::error::Error>> {
    let mut window = window();
    let gl = window.gl();
    let program = gl.build_program(&[
        (ShaderStage::Vertex, "attribute vec3 place, normal; void main() { gl_Position = vec4(place, 1); gl_FrontColor = vec4(normal, 1); }"),
        (ShaderStage::Fragment, "void main() { gl_FragColor = gl_Color; }"),
    ])?;
    gl.use_program(Some(program))?;
    gl.shape_attributes(
        gl.attribute_location(program, "place")?,
        gl.attribute_location(program, "normal")?,
        None,
    )?;
    assert_eq!(refusal(gl.shape_attributes(None, Some(16), None)), ErrorKind::InvalidValue);
    gl.enable(Capability::CullFace);
    gl.solid(Shape::Cube { size: 1.0 })?;
    assert_eq!(centre(gl), [0, 0, 255, 255]);
    Ok(())
}
