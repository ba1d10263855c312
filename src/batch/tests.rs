//! The rules by which draws merge, seen in the queues that a batcher hands over.

use std::sync::Arc;

use glam::{Mat4, Vec3, Vec4, vec3, vec4};

use super::{Batcher, STREAM_LIMIT};
use crate::ErrorKind;
use crate::base::optimizations::Optimizations;
use crate::model::geometry::{Mesh, MeshBuilder, Primitive};
use crate::model::state::{Attributes, Capability, Comparison, Current, State};
use crate::queue::{RecordedDraw, Recorder};

const TABLE_ENTRIES: usize = 1024;
const CORNERS: [Vec3; 3] = [vec3(0.0, 0.0, 0.0), vec3(0.0625, 0.0, 0.0), vec3(0.0, 0.0625, 0.0)];

struct Fixture {
    batcher: Batcher,
    state: State,
    recorder: Arc<Recorder>,
}

impl Fixture {
    fn new() -> Self {
        Self::with(Optimizations::all())
    }

    fn with(optimizations: Optimizations) -> Self {
        let (recorder, canvas) = (Recorder::new(), Recorder::canvas());
        let batcher = Batcher::new(recorder.clone(), canvas, TABLE_ENTRIES, optimizations);
        Self { batcher, state: State::new(canvas.size, true, false), recorder }
    }

    fn primitive(&mut self, primitive: Primitive, corners: impl IntoIterator<Item = Vec3>) {
        self.batcher.begin(&mut self.state, primitive);
        corners.into_iter().for_each(|corner| self.batcher.vertex(&mut self.state, corner.extend(1.0)));
        self.batcher.end(&mut self.state);
    }

    fn triangle_at(&mut self, x: f32) {
        self.move_to(x);
        self.primitive(Primitive::Triangles, CORNERS);
    }

    fn mesh_at(&mut self, mesh: &Arc<Mesh>, x: f32) {
        self.move_to(x);
        self.batcher.draw_mesh(&mut self.state, mesh);
    }

    fn move_to(&mut self, x: f32) {
        self.state.matrices.modelview.top = Mat4::from_translation(x * Vec3::X);
    }

    fn draws(&mut self) -> Vec<RecordedDraw> {
        self.batcher.submit_all(&mut self.state);
        self.recorder.take_draws()
    }
}

fn triangle_mesh() -> Arc<Mesh> {
    let mut mesh = MeshBuilder::default();
    let part = mesh.begin_part(Primitive::Triangles.topology());
    let tag = mesh.tag(part, Attributes::NONE);
    CORNERS.into_iter().for_each(|corner| mesh.vertices.push(corner.extend(1.0), &Current::default(), tag));
    mesh.add_primitive(Primitive::Triangles, 3, |nth| nth);
    mesh.finish()
}

fn triangles_at(places: impl IntoIterator<Item = f32>) -> Vec<Vec4> {
    places.into_iter().flat_map(|x| CORNERS.map(|corner| (corner + x * Vec3::X).extend(1.0))).collect()
}

fn positions(draws: &[RecordedDraw]) -> Vec<Vec4> {
    draws.iter().flat_map(|draw| draw.positions.iter().copied()).collect()
}

#[test]
fn a_new_matrix_does_not_end_a_draw() {
    let mut fixture = Fixture::new();
    [-0.5, 0.0, 0.5].into_iter().for_each(|x| fixture.triangle_at(x));
    let draws = fixture.draws();
    assert_eq!(draws.len(), 1);
    assert_eq!(draws[0].positions, triangles_at([-0.5, 0.0, 0.5]));
}

#[test]
fn without_batching_each_primitive_is_a_draw() {
    let mut fixture = Fixture::with(Optimizations::empty());
    [-0.5, 0.0, 0.5].into_iter().for_each(|x| fixture.triangle_at(x));
    assert_eq!(fixture.draws().len(), 3);
}

#[test]
fn only_a_change_that_the_primitive_depends_on_ends_a_draw() {
    let mut fixture = Fixture::new();
    fixture.triangle_at(0.0);
    fixture.state.set_enabled(Capability::DepthTest, true);
    fixture.state.set_enabled(Capability::DepthTest, false);
    fixture.state.pipeline.line.width = 5.0;
    fixture.triangle_at(0.25);
    fixture.state.set_enabled(Capability::DepthTest, true);
    fixture.triangle_at(0.5);
    let draws = fixture.draws();
    let seen: Vec<_> =
        draws.iter().map(|draw| (draw.positions.len(), draw.setup.driver_state.depth)).collect();
    assert_eq!(seen, [(6, None), (3, Some(Comparison::Less))]);
}

#[test]
fn a_full_table_starts_a_new_queue_and_loses_nothing() {
    let mut fixture = Fixture::new();
    let places = || (0..1000).map(|nth| nth as f32 / 1024.0);
    places().for_each(|x| fixture.triangle_at(x));
    let draws = fixture.draws();
    // A matrix takes four entries.
    assert!(draws.last().unwrap().queue >= 4 * 1000 / TABLE_ENTRIES);
    assert_eq!(positions(&draws), triangles_at(places()));
}

#[test]
fn a_strip_that_outgrows_its_queue_goes_on_in_the_next() {
    let mut fixture = Fixture::new();
    let count = 2 * STREAM_LIMIT + 7;
    fixture.primitive(Primitive::LineStrip, (0..count).map(|nth| nth as f32 * Vec3::X));
    let draws = fixture.draws();
    assert_eq!(draws.len(), 3);
    let ends = (1..count).flat_map(|nth| [nth - 1, nth]).map(|nth| vec4(nth as f32, 0.0, 0.0, 1.0));
    assert!(positions(&draws).into_iter().eq(ends));
}

#[test]
fn repeats_of_a_mesh_are_instances_of_one_draw() {
    let (mut fixture, mesh) = (Fixture::new(), triangle_mesh());
    [-0.5, 0.0, 0.5].into_iter().for_each(|x| fixture.mesh_at(&mesh, x));
    let draws = fixture.draws();
    assert_eq!((draws.len(), draws[0].instances, draws[0].is_streamed), (1, 3, false));
    assert_eq!(draws[0].positions, triangles_at([-0.5, 0.0, 0.5]));
}

#[test]
fn a_mesh_out_of_view_is_left_out() {
    let (mut fixture, mesh) = (Fixture::new(), triangle_mesh());
    [-0.5, 5.0, 0.5].into_iter().for_each(|x| fixture.mesh_at(&mesh, x));
    assert_eq!(positions(&fixture.draws()), triangles_at([-0.5, 0.5]));
}

#[test]
fn primitives_change_places_only_if_they_do_not_overlap() {
    for (line_x, expected_draws) in [(0.75, 2), (-0.75, 80)] {
        let mut fixture = Fixture::new();
        for _ in 0..40 {
            fixture.triangle_at(-0.75);
            fixture.move_to(line_x);
            fixture.primitive(Primitive::Lines, [CORNERS[0], CORNERS[1]]);
        }
        assert_eq!(fixture.draws().len(), expected_draws);
    }
}

#[test]
fn hidden_faces_may_be_left_out_only_under_a_plain_depth_test() {
    use Capability::{
        AlphaTest, Blend, ClipPlane0, CullFace, Fog, Lighting, PolygonOffsetFill, PolygonStipple,
    };
    let is_opaque = |capabilities: &[Capability]| {
        let mut fixture = Fixture::new();
        fixture.state.pipeline.color.alpha_test = (Comparison::Greater, 0.5);
        capabilities.iter().for_each(|&capability| fixture.state.set_enabled(capability, true));
        fixture.triangle_at(0.0);
        fixture.draws()[0].setup.is_opaque
    };
    assert!(is_opaque(&[Capability::DepthTest, Lighting, Fog]));
    assert!(!is_opaque(&[]));
    for revealing in [AlphaTest, Blend, ClipPlane0, CullFace, PolygonOffsetFill, PolygonStipple] {
        assert!(!is_opaque(&[Capability::DepthTest, revealing]), "{revealing:?}");
    }
}

#[test]
fn a_queue_that_the_driver_cannot_draw_leaves_an_error_for_later() {
    let mut fixture = Fixture::new();
    *fixture.recorder.is_exhausted.lock() = true;
    fixture.triangle_at(0.0);
    assert_eq!(fixture.batcher.deferred_error, None);
    fixture.draws();
    assert_eq!(fixture.batcher.deferred_error.map(|error| error.kind()), Some(ErrorKind::OutOfMemory));
}
