//! The way of a call from the safe API to a queue, without a driver.

use std::sync::Arc;

use glam::{Vec4, vec4};

use super::Context;
use crate::model::state::Comparison;
use crate::queue::{Config, RecordedDraw, Recorder};
use crate::render::Device;
use crate::{Capability, ErrorKind, Groups, Primitive, Result};

fn context() -> (Context, Arc<Recorder>) {
    let recorder = Recorder::new();
    (
        Context::with_sink(Device::without_driver(Config::default()), recorder.clone(), Recorder::canvas()),
        recorder,
    )
}

fn draws(gl: &mut Context, recorder: &Recorder) -> Vec<RecordedDraw> {
    gl.finish();
    recorder.take_draws()
}

fn positions(gl: &mut Context, recorder: &Recorder) -> Vec<Vec4> {
    draws(gl, recorder).into_iter().flat_map(|draw| draw.positions).collect()
}

fn point(gl: &mut Context, x: f32) -> Result {
    gl.draw(Primitive::Points, |points| _ = points.vertex([x, 0.0]));
    Ok(())
}

fn at(x: f32) -> Vec4 {
    vec4(x, 0.0, 0.0, 1.0)
}

#[test]
fn recording_a_list_draws_nothing_and_calling_it_streams_nothing() {
    let (mut gl, recorder) = context();
    let list = gl.record_list(|gl| point(gl, 0.25)).unwrap();
    assert!(draws(&mut gl, &recorder).is_empty());
    gl.translate([0.5, 0.0, 0.0]);
    gl.call_list(list).unwrap();
    let draws = draws(&mut gl, &recorder);
    assert_eq!((draws.len(), draws[0].is_streamed), (1, false));
    assert_eq!(draws[0].positions, [at(0.75)]);
}

#[test]
fn a_nested_list_is_looked_up_when_it_is_called() {
    let (mut gl, recorder) = context();
    let inner = gl.record_list(|gl| point(gl, 0.25)).unwrap();
    let outer = gl.record_list(|gl| gl.call_list(inner)).unwrap();
    gl.call_list(outer).unwrap();
    gl.rerecord_list(inner, |gl| point(gl, 0.5)).unwrap();
    gl.call_list(outer).unwrap();
    assert_eq!(positions(&mut gl, &recorder), [at(0.25), at(0.5)]);
}

#[test]
fn a_vertex_lands_on_the_same_place_from_a_list_as_from_a_call() {
    let (mut gl, recorder) = context();
    gl.rotate(31.0, [0.3, 0.7, 0.1]);
    gl.scale([0.9, 1.1, 0.7]);
    point(&mut gl, 0.3).unwrap();
    let list = gl.record_list(|gl| point(gl, 0.3)).unwrap();
    gl.call_list(list).unwrap();
    let [streamed, listed] = positions(&mut gl, &recorder)[..] else { panic!("two points were drawn") };
    assert_eq!(streamed.to_array().map(f32::to_bits), listed.to_array().map(f32::to_bits));
}

#[test]
fn popped_attributes_reach_the_next_draw() {
    let (mut gl, recorder) = context();
    gl.with_attributes(Groups::ENABLE, |gl| {
        gl.enable(Capability::DepthTest);
        point(gl, 0.0)
    })
    .unwrap();
    point(&mut gl, 0.0).unwrap();
    let tests: Vec<_> = draws(&mut gl, &recorder).iter().map(|draw| draw.setup.driver_state.depth).collect();
    assert_eq!(tests, [Some(Comparison::Less), None]);
}

#[test]
fn a_driver_without_memory_is_reported_once() {
    let (mut gl, recorder) = context();
    *recorder.is_exhausted.lock() = true;
    point(&mut gl, 0.0).unwrap();
    gl.finish();
    assert_eq!(gl.take_error().map(|error| error.kind()), Some(ErrorKind::OutOfMemory));
    assert_eq!(gl.take_error(), None);
}

#[test]
fn a_swap_is_a_picture_and_a_flush_of_the_back_buffer_is_none() {
    let (mut gl, _) = context();
    point(&mut gl, 0.0).unwrap();
    gl.flush();
    assert_eq!(gl.pictures(), 0);
    gl.swap_buffers();
    assert_eq!(gl.pictures(), 1);
}
