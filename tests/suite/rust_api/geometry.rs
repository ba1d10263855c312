//! Arrays, buffer objects, evaluators, lists, selection, feedback, queries and getters, from Rust.

mod arrays;
mod buffers;
mod evaluators;
mod getters;
mod lists;
mod queries;

use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use glassic::glam::Vec2;
use glassic::{Context, ErrorKind, FeedbackRecord, FeedbackVertex, Primitive, Result, Window};

use super::SIDE;

/// The vertices that `draw` sends to the rasteriser, in their order.
fn vertices(gl: &mut Context, draw: impl FnOnce(&mut Context) -> Result) -> Result<Vec<FeedbackVertex>> {
    let of_record = |record: FeedbackRecord| match record {
        FeedbackRecord::Point(vertex) => vec![vertex],
        FeedbackRecord::Line { ends, .. } => ends.to_vec(),
        FeedbackRecord::Polygon(corners) => corners,
        other => panic!("{other:?} is no primitive"),
    };
    Ok(gl.feedback(draw)?.into_iter().flat_map(of_record).collect())
}

/// The x and y of those vertices, from −1 to 1 across the window.
fn places(gl: &mut Context, draw: impl FnOnce(&mut Context) -> Result) -> Result<Vec<[f32; 2]>> {
    let place =
        |vertex: &FeedbackVertex| Vec2::new(vertex.position.x, vertex.position.y) * 2.0 / SIDE as f32 - 1.0;
    Ok(vertices(gl, draw)?.iter().map(|vertex| place(vertex).to_array()).collect())
}

fn point(gl: &mut Context, position: [f32; 3]) -> Result {
    gl.draw(Primitive::Points, |points| _ = points.vertex(position));
    Ok(())
}

fn indexed_window() -> Window {
    Window::builder([SIDE; 2]).color_index(true).headless().unwrap()
}

#[track_caller]
fn refusal<T: Debug>(result: Result<T>) -> ErrorKind {
    result.unwrap_err().kind()
}

/// Unlike `panic!`, this prints nothing.
fn unwind() -> ! {
    resume_unwind(Box::new(()))
}

fn panics<T>(body: impl FnOnce() -> T) -> bool {
    catch_unwind(AssertUnwindSafe(body)).is_err()
}
