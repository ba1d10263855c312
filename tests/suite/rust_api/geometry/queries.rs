//! Selection, feedback, occlusion queries and errors.

use std::cell::RefCell;
use std::rc::Rc;

use glassic::glam::{Vec3, Vec4, vec4};
use glassic::{BitmapFont, Capability, Image, PixelFormat, RenderMode};

use super::super::{BLACK, GREEN, centre, fill, give_up, window};
use super::*;

fn names_of_hits(gl: &mut Context, draw: impl FnOnce(&mut Context) -> Result) -> Result<Vec<Vec<u32>>> {
    Ok(gl.select(draw)?.into_iter().map(|hit| hit.names).collect())
}

#[test]
fn hits_have_the_names_and_depths_of_what_is_in_view() -> Result {
    let mut window = window();
    let gl = window.gl();
    let hits = gl.select(|gl| {
        gl.with_name(1, |gl| {
            gl.with_name(2, |gl| point(gl, [0.0, 0.0, 0.5]).and(point(gl, [0.0, 0.0, -0.5])))?;
            gl.with_name(3, |gl| point(gl, [2.0, 0.0, 0.0]))?;
            fill(gl, Vec3::ONE)
        })
    })?;
    let found: Vec<_> = hits.into_iter().map(|hit| (hit.names, hit.near, hit.far)).collect();
    assert_eq!(found, [(vec![1, 2], 0.25, 0.75), (vec![1], 0.5, 0.5)]);
    assert_eq!(centre(gl), BLACK);
    Ok(())
}

#[test]
fn name_stack_is_loaded_emptied_and_bounded() -> Result {
    let mut window = window();
    let gl = window.gl();
    assert_eq!(gl.pop_name(), Ok(()), "the stack is ignored outside selection");
    let hits = names_of_hits(gl, |gl| {
        assert_eq!(refusal(gl.load_name(1)), ErrorKind::InvalidOperation);
        assert_eq!(refusal(gl.pop_name()), ErrorKind::StackUnderflow);
        gl.push_name(1)?;
        gl.load_name(7)?;
        point(gl, [0.0; 3])?;
        (1..64).try_for_each(|name| gl.push_name(name))?;
        assert_eq!(refusal(gl.push_name(64)), ErrorKind::StackOverflow);
        assert_eq!((gl.get().name_stack_depth(), gl.get().render_mode()), (64, RenderMode::Select));
        gl.init_names();
        point(gl, [0.0; 3])
    })?;
    assert_eq!(hits, [vec![7], vec![]]);
    Ok(())
}

#[test]
fn selection_and_feedback_end_when_their_closure_fails_or_panics() -> Result {
    let mut window = window();
    let gl = window.gl();
    let draw = |gl: &mut Context| gl.push_name(9).and(point(gl, [0.0; 3]));
    assert_eq!(gl.select(|gl| draw(gl).and(give_up())).map(drop), give_up());
    assert_eq!(refusal(gl.select(|gl| gl.feedback(draw).map(drop))), ErrorKind::InvalidOperation);
    assert!(panics(|| gl.select(|gl| draw(gl).map(|()| unwind()))));
    assert!(panics(|| gl.feedback(|gl| draw(gl).map(|()| unwind()))));
    assert_eq!(gl.feedback(|_| Ok(()))?, []);
    let hits = names_of_hits(gl, |gl| {
        assert!(panics(|| gl.with_name(5, |_| -> Result { unwind() })));
        draw(gl)
    })?;
    assert_eq!(hits, [[9]]);
    fill(gl, Vec3::Y)?;
    assert_eq!(centre(gl), GREEN);
    Ok(())
}

#[test]
fn feedback_gives_each_kind_of_record_in_window_coordinates() -> Result {
    use FeedbackRecord::*;
    let mut window = window();
    let gl = window.gl();
    gl.color([1.0, 0.5, 0.0, 0.25]);
    gl.tex_coord([2.0, 3.0]);
    gl.window_position([3.0, 4.0]);
    let records = gl.feedback(|gl| {
        point(gl, [0.5, -0.5, 0.5])?;
        gl.pass_through(-1.5);
        // The second segment is clipped at x = 1.
        gl.draw(Primitive::LineStrip, |line| {
            _ = line.vertex([-0.5, 0.0]).vertex([0.0, 0.0]).vertex([2.0, 0.0])
        });
        gl.draw(Primitive::Triangles, |face| {
            _ = face.vertex([0.0, 0.0]).vertex([0.5, 0.0]).vertex([0.0, 0.5])
        });
        gl.draw_pixels(&Image::new(PixelFormat::Rgb, [1, 1], &[0; 3])?)?;
        gl.text(BitmapFont::Fixed8x13, "A");
        Ok(())
    })?;
    let [Point(dot), PassThrough(-1.5), Line { resets_stipple: true, .. }, rest @ ..] = &records[..] else {
        panic!("{records:?}")
    };
    let [Line { ends, resets_stipple: false }, Polygon(corners), DrawPixels(image), Bitmap(glyph)] = rest
    else {
        panic!("{rest:?}")
    };
    assert_eq!(
        [dot.position, dot.color, dot.tex_coord],
        [vec4(24.0, 8.0, 0.75, 1.0), vec4(1.0, 0.5, 0.0, 0.25), vec4(2.0, 3.0, 0.0, 1.0)]
    );
    assert_eq!(ends.map(|end| end.position.x), [16.0, 32.0]);
    assert_eq!(Vec::from_iter(corners.iter().map(|corner| corner.position.y)), [16.0, 16.0, 24.0]);
    assert_eq!([image.position, glyph.position], [vec4(3.0, 4.0, 0.0, 1.0); 2]);
    Ok(())
}

#[test]
fn feedback_in_colour_index_mode_gives_the_index() -> Result {
    let mut window = indexed_window();
    let seen = vertices(window.gl(), |gl| {
        gl.draw(Primitive::Lines, |line| {
            _ = line.color_index(51.0).vertex([0.0; 2]).color_index(255.0).vertex([0.5; 2])
        });
        Ok(())
    })?;
    let expected = [(16.0, 51.0, Vec4::W), (24.0, 255.0, Vec4::W)];
    assert_eq!(
        Vec::from_iter(seen.iter().map(|it| (it.position.x, it.color.x.round(), it.tex_coord))),
        expected
    );
    Ok(())
}

#[test]
fn query_counts_the_samples_that_pass_the_depth_test() -> Result {
    let mut window = window();
    let gl = window.gl();
    let (near, far) = (gl.create_query()?, gl.create_query()?);
    assert_eq!(refusal(gl.query_result(near)), ErrorKind::InvalidOperation);
    gl.clear(glassic::Buffers::DEPTH);
    gl.enable(Capability::DepthTest);
    gl.with_query(near, |gl| {
        assert_eq!(gl.active_query(), Some(near));
        assert_eq!(refusal(gl.query_result(near)), ErrorKind::InvalidOperation);
        assert_eq!(refusal(gl.with_query(far, |_| Ok(()))), ErrorKind::InvalidOperation);
        gl.rect([-1.0, -1.0], [0.0, 0.0]);
        Ok(())
    })?;
    gl.translate([0.0, 0.0, 0.5]);
    assert!(panics(|| gl.with_query(far, |gl| fill(gl, Vec3::ONE).map(|()| unwind()))));
    assert_eq!((gl.active_query(), gl.query_result(near)?, gl.query_result(far)?), (None, 256, 768));
    gl.delete_query(near);
    assert_eq!((gl.is_query(near), gl.is_query(far)), (false, true));
    Ok(())
}

#[test]
fn errors_that_no_method_returns_are_kept_and_sent_to_the_callback() -> Result {
    const KIND: ErrorKind = ErrorKind::InvalidFramebufferOperation;
    let mut window = window();
    let gl = window.gl();
    let heard = Rc::new(RefCell::new(Vec::new()));
    let log = Rc::clone(&heard);
    gl.debug_callback(Some(Box::new(move |error| log.borrow_mut().push(error.kind()))));
    assert!(gl.point_size(0.0).is_err());
    assert_eq!(gl.take_error(), None);

    let empty = gl.create_framebuffer()?;
    let is_heard = |gl: &mut Context| {
        gl.with_framebuffer(empty, |gl| fill(gl, Vec3::ONE)).map(|()| heard.take() == [KIND])
    };
    assert!(is_heard(gl)?);
    gl.debug_message_control(Some(KIND), false);
    assert!(!is_heard(gl)?);
    gl.debug_message_control(None, true);
    assert!(is_heard(gl)?);
    gl.debug_callback(None);
    assert!(!is_heard(gl)?);
    assert_eq!(
        [gl.take_error(), gl.take_error()].map(|error| error.map(|error| error.kind())),
        [Some(KIND), None]
    );
    Ok(())
}

#[test]
fn the_nearest_hit_is_the_first_with_the_least_depth() -> Result {
    let mut window = window();
    let hits = window.gl().select(|gl| {
        (1..)
            .zip([0.5, -0.5, -0.5, 0.0])
            .try_for_each(|(name, z)| gl.with_name(name, |gl| point(gl, [0.0, 0.0, z])))
    })?;
    assert_eq!(glassic::Hit::nearest(&hits).unwrap().names, [2]);
    assert_eq!(glassic::Hit::nearest(&[]), None);
    Ok(())
}

#[test]
fn a_list_refuses_selection_and_feedback_and_keeps_none_of_their_drawing() -> Result {
    let mut window = window();
    let gl = window.gl();
    let draw = |gl: &mut Context| point(gl, [0.0; 3]);
    let list = gl.record_list(|gl| {
        assert_eq!([refusal(gl.select(draw)), refusal(gl.feedback(draw))], [ErrorKind::InvalidOperation; 2]);
        Ok(())
    })?;
    assert_eq!(gl.feedback(|gl| gl.call_list(list))?, []);
    Ok(())
}
