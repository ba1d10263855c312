//! What the compiler makes of a list, and what the table says that calling one costs.

use glam::{Vec4, vec4};

use super::{CompiledList, Compiler, Lists, Step};
use crate::base::optimizations::Optimizations;
use crate::model::command::Command;
use crate::model::geometry::{Layout, Primitive};
use crate::model::state::Attribute;

const RED: Vec4 = vec4(1.0, 0.0, 0.0, 1.0);

fn compile(commands: impl IntoIterator<Item = Command>) -> CompiledList {
    let mut compiler = Compiler::default();
    commands.into_iter().for_each(|command| compiler.record(&command).unwrap());
    compiler.finish(Optimizations::all()).unwrap()
}

fn primitive(primitive: Primitive, count: u32) -> Vec<Command> {
    let vertices = (0..count).map(|nth| Command::Vertex(vec4((nth % 4) as f32, (nth % 2) as f32, 0.0, 1.0)));
    [Command::Begin(primitive)].into_iter().chain(vertices).chain([Command::End]).collect()
}

/// The part that each step draws, or `None` for a command.
fn parts(list: &CompiledList) -> Vec<Option<u32>> {
    list.steps.iter().map(|step| if let Step::Draw(part) = *step { Some(part) } else { None }).collect()
}

#[test]
fn primitives_with_nothing_between_them_are_one_part() {
    let list = compile([primitive(Primitive::Triangles, 3), primitive(Primitive::TriangleFan, 4)].concat());
    assert_eq!(parts(&list), [Some(0)]);
    assert_eq!(list.mesh.parts()[0].indices.len(), 3 + 6);
}

#[test]
fn a_command_or_another_topology_starts_a_new_part() {
    let triangle = || primitive(Primitive::Triangles, 3);
    let list = compile(
        [triangle(), vec![Command::PopAttributes], triangle(), primitive(Primitive::Lines, 2)].concat(),
    );
    assert_eq!(parts(&list), [Some(0), None, Some(1), Some(2)]);
}

#[test]
fn a_vertex_inherits_the_colour_until_the_list_sets_one() {
    let point = || primitive(Primitive::Points, 1);
    let list = compile([point(), vec![Command::Attribute(Attribute::COLOR, RED)], point()].concat());
    let vertices = list.mesh.vertices();
    assert!(!vertices.own_attributes(0).contains(Attribute::COLOR));
    assert!(vertices.own_attributes(1).contains(Attribute::COLOR));
    assert_eq!(vertices.get(1)[Layout::COLOR], RED);
    // The caller goes on with the list's last colour.
    assert!(
        matches!(list.steps.last(), Some(&Step::Run(Command::Attribute(Attribute::COLOR, color))) if color == RED)
    );
}

#[test]
fn a_primitive_that_another_list_has_to_end_stays_commands() {
    let mut open = primitive(Primitive::Lines, 2);
    open.pop();
    let list = compile(open);
    assert!(matches!(
        *list.steps,
        [
            Step::Run(Command::Begin(Primitive::Lines)),
            Step::Run(Command::Vertex(_)),
            Step::Run(Command::Vertex(_))
        ]
    ));
    assert_eq!(list.mesh.vertices().len(), 0);
}

#[test]
fn a_long_list_stores_equal_vertices_once() {
    let list = compile(primitive(Primitive::Lines, 400));
    assert_eq!((list.mesh.vertices().len(), list.mesh.parts()[0].indices.len()), (4, 400));
}

#[test]
fn a_list_may_call_itself_once_but_not_twice() {
    let mut lists = Lists::default();
    lists.define(1, compile([Command::CallList(1)])).unwrap();
    lists.define(2, compile([Command::CallList(2), Command::CallList(2)])).unwrap();
    assert!(lists.are_within_limit(0, &[1], 0));
    assert!(!lists.are_within_limit(0, &[2], 0));
}
