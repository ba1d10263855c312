//! Buffer objects, and drawing from them.

use std::ops::Bound;

use glassic::{Array, Arrays, BufferUsage, Indices, ShaderStage};

use super::super::{GREEN, RED, centre, window};
use super::*;

#[test]
fn buffer_is_written_mapped_and_read_back_at_byte_offsets() -> Result {
    let mut window = window();
    let gl = window.gl();
    let buffer = gl.create_buffer(&[1_u8, 2], BufferUsage::StaticDraw)?;
    gl.buffer_data(buffer, &[0_u32; 3], BufferUsage::DynamicDraw)?;
    assert_eq!((gl.buffer_size(buffer)?, gl.buffer_usage(buffer)?), (12, BufferUsage::DynamicDraw));
    gl.buffer_sub_data(buffer, 4, &[7_u32, 8])?;
    let mapped =
        gl.with_mapped_buffer(buffer, 8.., |values: &mut [u32]| std::mem::replace(&mut values[0], 9))?;
    let mut contents = [0_u32; 2];
    gl.read_buffer_data_into(buffer, 4, &mut contents)?;
    assert_eq!((mapped, contents), (8, [7, 9]));

    // At an odd offset the bytes are not aligned for the type.
    gl.with_mapped_buffer(buffer, 1..=2, |values: &mut [u16]| values[0] = u16::from_ne_bytes([5, 6]))?;
    assert_eq!(gl.with_mapped_buffer(buffer, ..4, |bytes: &mut [u8]| bytes.to_vec())?, [0, 5, 6, 0]);
    Ok(())
}

#[test]
fn ranges_outside_a_buffer_and_deleted_buffers_are_refused() -> Result {
    let mut window = window();
    let gl = window.gl();
    let buffer = gl.create_buffer(&[1_u8; 8], BufferUsage::StaticDraw)?;
    let clear = |values: &mut [u32]| values.fill(0);
    let refused = [
        gl.buffer_sub_data(buffer, 5, &[0_u32]),
        gl.buffer_sub_data(buffer, usize::MAX, &[0_u8]),
        gl.read_buffer_data_into(buffer, 8, &mut [0_u8]),
        gl.with_mapped_buffer(buffer, 4..12, clear),
        gl.with_mapped_buffer(buffer, 2.., clear),
        gl.with_mapped_buffer(buffer, 12.., clear),
        gl.with_mapped_buffer(buffer, (Bound::Excluded(usize::MAX), Bound::Included(usize::MAX)), clear),
        gl.with_mapped_buffer(buffer, .., |_: &mut [()]| ()),
    ];
    assert_eq!(refused.map(refusal), [ErrorKind::InvalidValue; 8]);
    assert!(panics(|| gl.with_mapped_buffer(buffer, .., |_: &mut [u8]| unwind())));
    assert_eq!(gl.with_mapped_buffer(buffer, .., |bytes: &mut [u8]| bytes.to_vec())?, [1; 8]);

    let draw = |gl: &mut Context, offset, stride, end| {
        let arrays = Arrays::new().positions(Array::in_buffer::<[i16; 2]>(buffer, offset, stride));
        gl.draw_arrays(Primitive::Points, &arrays, 0..end)
    };
    assert_eq!(refusal(draw(gl, 0, usize::MAX, 2)), ErrorKind::InvalidValue);
    assert_eq!(refusal(draw(gl, 2, 0, 2)), ErrorKind::InvalidOperation);
    let too_many = Indices::in_buffer::<u32>(buffer, 0, usize::MAX);
    assert_eq!(
        refusal(gl.draw_elements(Primitive::Points, &Arrays::new(), too_many)),
        ErrorKind::InvalidOperation
    );
    assert!(gl.is_buffer(buffer) && draw(gl, 0, 0, 2).is_ok());
    gl.delete_buffer(buffer);
    assert!(!gl.is_buffer(buffer));
    let refused =
        [draw(gl, 0, 0, 2), gl.buffer_sub_data(buffer, 0, &[0_u8]), gl.buffer_size(buffer).map(drop)];
    assert_eq!(refused.map(refusal), [ErrorKind::InvalidOperation; 3]);
    Ok(())
}

#[test]
fn arrays_and_indices_come_from_buffers_and_slices_alike() -> Result {
    let mut window = window();
    let (gl, points) = (window.gl(), Primitive::Points);
    let numbers = gl.create_buffer(&[9.0_f32, 0.25, 0.5, 9.0, -0.25, -0.5], BufferUsage::StaticDraw)?;
    let order = gl.create_buffer(&[2_u16, 1, 0], BufferUsage::StaticDraw)?;
    let (a, b) = ([0.25, 0.5], [-0.25, -0.5]);
    let kept: Arrays<'static> = Arrays::new().positions(Array::in_buffer::<[f32; 2]>(numbers, 4, 12));
    let (slice, reversed) = ([a, b], Indices::in_buffer::<u16>(order, 2, 2));
    let borrowed = Arrays::new().positions(&slice);
    assert_eq!(places(gl, |gl| gl.draw_arrays(points, &kept, 0..2))?, [a, b]);
    assert_eq!(places(gl, |gl| gl.draw_elements(points, &kept, &[1_u8]))?, [b]);
    assert_eq!(places(gl, |gl| gl.draw_elements(points, &kept, reversed))?, [b, a]);
    assert_eq!(places(gl, |gl| gl.draw_elements(points, &borrowed, reversed))?, [b, a]);
    let beyond = Indices::in_buffer::<u16>(order, 0, 1);
    assert_eq!(refusal(gl.draw_elements(points, &borrowed, beyond)), ErrorKind::InvalidValue);
    Ok(())
}

#[test]
fn vertex_shader_sees_changes_to_its_buffers() -> Result<(), Box<dyn std::error::Error>> {
    let mut window = window();
    let gl = window.gl();
    let program = gl.build_program(&[
        (
            ShaderStage::Vertex,
            "attribute vec4 tint; void main() { gl_Position = gl_Vertex; gl_FrontColor = tint; }",
        ),
        (ShaderStage::Fragment, "void main() { gl_FragColor = gl_Color; }"),
    ])?;
    gl.use_program(Some(program))?;
    let corners = gl.create_buffer(&[[-1_i16, -1], [3, -1], [-1, 3]], BufferUsage::StaticDraw)?;
    let tints = gl.create_buffer(&[RED; 3], BufferUsage::DynamicDraw)?;
    let location = gl.attribute_location(program, "tint")?.ok_or("the attribute is not active")?;
    let arrays = Arrays::new().positions(Array::in_buffer::<[i16; 2]>(corners, 0, 0)).attribute(
        location,
        Array::in_buffer::<[u8; 4]>(tints, 0, 0),
        true,
    );
    gl.draw_arrays(Primitive::Triangles, &arrays, 0..3)?;
    assert_eq!(centre(gl), RED);
    gl.with_mapped_buffer(tints, .., |tints: &mut [[u8; 4]]| tints.fill(GREEN))?;
    gl.draw_arrays(Primitive::Triangles, &arrays, 0..3)?;
    assert_eq!(centre(gl), GREEN);
    Ok(())
}

#[test]
fn edits_before_a_panic_stay_however_the_range_is_aligned() -> Result {
    let mut window = window();
    let gl = window.gl();
    for offset in 0..4 {
        let (buffer, mut value) = (gl.create_buffer(&[0_u32; 2], BufferUsage::StaticDraw)?, [0_u32]);
        assert!(super::panics(|| gl.with_mapped_buffer(
            buffer,
            offset..offset + 4,
            |values: &mut [u32]| {
                values[0] = 7;
                super::unwind()
            }
        )));
        gl.read_buffer_data_into(buffer, offset, &mut value)?;
        assert_eq!(value, [7], "at offset {offset}");
    }
    Ok(())
}
