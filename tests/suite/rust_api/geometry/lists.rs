//! Display lists and the attribute stack.

use glassic::glam::Vec3;
use glassic::{Groups, ListMode};

use super::super::{BLACK, RED, centre, fill, window};
use super::*;

#[test]
fn compile_and_execute_draws_while_it_records() -> Result {
    let mut window = window();
    let gl = window.gl();
    let list = gl.create_lists(1)?[0];
    for (mode, expected) in [(ListMode::Compile, BLACK), (ListMode::CompileAndExecute, RED)] {
        gl.define_list(list, mode, |gl| {
            assert_eq!(gl.get().open_list(), Some((list, mode)));
            fill(gl, Vec3::X)
        })?;
        assert_eq!((centre(gl), gl.get().open_list()), (expected, None));
    }
    fill(gl, Vec3::Y)?;
    gl.call_list(list)?;
    assert_eq!(centre(gl), RED);
    Ok(())
}

#[test]
fn offsets_count_from_the_list_base() -> Result {
    let mut window = window();
    let gl = window.gl();
    let lists = gl.create_lists(3)?;
    for (&list, x) in lists.iter().zip([0.0, 0.25, 0.5]) {
        gl.rerecord_list(list, |gl| point(gl, [x, 0.0, 0.0]))?;
    }
    assert_eq!(gl.get().list_base(), None);
    gl.list_base(Some(lists[1]));
    assert_eq!(gl.get().list_base(), Some(lists[1]));
    assert_eq!(places(gl, |gl| gl.call_lists(&[1_u8, 200, 0]))?, [[0.5, 0.0], [0.25, 0.0]]);
    gl.delete_list(lists[2]);
    assert_eq!((gl.is_list(lists[1]), gl.is_list(lists[2])), (true, false));
    assert_eq!(gl.create_lists(0)?, []);
    assert_eq!(refusal(gl.create_lists(u32::MAX)), ErrorKind::OutOfMemory);
    Ok(())
}

#[test]
fn list_of_vertices_continues_the_primitive_that_calls_it() -> Result {
    let mut window = window();
    let gl = window.gl();
    let corner = gl.record_vertices(|list| {
        list.vertex([0.5, 0.25]);
        Ok(())
    })?;
    gl.list_base(Some(corner));
    let seen = places(gl, |gl| {
        gl.draw(Primitive::Lines, |lines| {
            lines.vertex([0.0, 0.0]).call_list(corner)?.call_lists(&[0_u8])?.vertex([0.0, -0.5]);
            Ok(())
        })
    })?;
    assert_eq!(seen, [[0.0, 0.0], [0.5, 0.25], [0.5, 0.25], [0.0, -0.5]]);
    let wide = gl.record_list(|gl| gl.line_width(2.0))?;
    let refused = gl.draw(Primitive::Lines, |lines| lines.call_list(wide).map(drop));
    assert_eq!(refusal(refused), ErrorKind::InvalidOperation);
    Ok(())
}

#[test]
fn attributes_are_restored_by_group_even_after_a_panic() -> Result {
    let mut window = window();
    let gl = window.gl();
    let widen = |gl: &mut Context| gl.line_width(3.0).and(gl.point_size(4.0));
    assert!(panics(|| gl.with_attributes(Groups::LINE, |gl| widen(gl).map(|()| unwind()))));
    assert_eq!(
        (gl.get().line_width(), gl.get().point_size(), gl.get().attribute_stack_depth()),
        (1.0, 4.0, 0)
    );

    (0..16).try_for_each(|_| gl.push_attributes(Groups::LINE))?;
    assert_eq!(refusal(gl.push_attributes(Groups::LINE)), ErrorKind::StackOverflow);
    widen(gl)?;
    assert_eq!(gl.get().attribute_stack_depth(), 16);
    (0..16).try_for_each(|_| gl.pop_attributes())?;
    assert_eq!((refusal(gl.pop_attributes()), gl.get().line_width()), (ErrorKind::StackUnderflow, 1.0));
    Ok(())
}
