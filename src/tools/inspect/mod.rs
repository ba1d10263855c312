//! `--inspect`: copies each frame's geometry and matrices for the inspector.
//!
//! Invariant: a slow inspector misses frames. Only a pause that the user asks for holds the program up.

mod link;
pub mod scene;

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use glam::Vec4Swizzles;
pub use link::{open, wait_while_paused};
use rustc_hash::FxHashMap;

use self::scene::{Scene, Shape};
use super::calls::Situation;
use super::calls::call::Call;
use super::calls::matrix_history::{Factors, Step};
use crate::batch::{Geometry, ObservedEvent};
use crate::model::geometry::{Layout, Shaded};
use crate::model::state::{Buffers, Capability, Light, PolygonMode};
use crate::queue::CanvasId;

/// The limits for one picture. What is beyond them is only counted.
const MOST_DRAWS: usize = 20_000;
const MOST_INDICES: usize = 2_000_000;

#[derive(Clone)]
struct Draw {
    call: Arc<Call>,
    tops: [Option<Arc<Step>>; 2],
    shape: Arc<Shape>,
}

/// A scene whose lines of source have yet to be looked up, which is left to another thread.
#[derive(Clone, Default)]
pub struct Snapshot {
    window: u32,
    frame: u64,
    draws: Vec<Draw>,
    indices: usize,
    omitted: u64,
    is_shown: bool,
}

pub struct SceneRecorder {
    windows: FxHashMap<CanvasId, Snapshot>,
}

impl SceneRecorder {
    pub fn new() -> Self {
        link::open(&[]);
        Self { windows: FxHashMap::default() }
    }

    pub fn observe(&mut self, event: ObservedEvent, situation: Situation) {
        static WINDOWS: AtomicU32 = AtomicU32::new(0);
        let picture = self.windows.entry(situation.canvas.id).or_default();
        match event {
            ObservedEvent::FrameEnds { .. } if link::is_open() => {
                if picture.window == 0 {
                    picture.window = WINDOWS.fetch_add(1, Ordering::Relaxed) + 1;
                }
                (picture.frame, picture.is_shown) = (picture.frame + 1, true);
                link::send(picture.clone());
            }
            _ if !situation.draws_in_window() => {}
            // A picture is added to until it is cleared. Further clears in one frame are those of viewports.
            ObservedEvent::Clear(buffers) if buffers.contains(Buffers::COLOR) && picture.is_shown => {
                *picture = Snapshot { window: picture.window, frame: picture.frame, ..Snapshot::default() }
            }
            ObservedEvent::Draw(geometry) if !geometry.indices.is_empty() && link::is_open() => {
                picture.add(geometry, situation)
            }
            ObservedEvent::DirectDraw => picture.omitted += 1,
            _ => {}
        }
    }
}

impl Snapshot {
    fn add(&mut self, geometry: Geometry, situation: Situation) {
        let Situation { state, history, .. } = situation;
        let is_full = self.draws.len() == MOST_DRAWS || self.indices + geometry.indices.len() > MOST_INDICES;
        if is_full || state.programs.has_vertex_shader() {
            return self.omitted += 1;
        }
        self.indices += geometry.indices.len();
        let tops = [&history.modelview, &history.projection].map(|stack| stack.top.clone());
        self.draws.push(Draw { call: Call::drawing(), tops, shape: Arc::new(shape(geometry, situation)) });
    }

    fn to_scene(&self) -> Scene {
        let (mut steps, mut numbers) = (Vec::new(), FxHashMap::default());
        let mut number_of = |top: &Arc<Step>| {
            let unknown: Vec<_> =
                top.backwards().take_while(|step| !numbers.contains_key(&Arc::as_ptr(step))).collect();
            for step in unknown.into_iter().rev() {
                let earlier = step.earlier.as_ref().map(|earlier| numbers[&Arc::as_ptr(earlier)]);
                numbers.insert(Arc::as_ptr(step), steps.len() as u32);
                steps.push(scene::Step { call: spelled(&step.call), earlier, result: step.result });
            }
            numbers[&Arc::as_ptr(top)]
        };
        let draws = self.draws.iter().map(|Draw { call, tops, shape }| scene::Draw {
            call: spelled(call),
            steps: tops.each_ref().map(|top| top.as_ref().map(&mut number_of)),
            shape: Arc::clone(shape),
        });
        Scene { window: self.window, frame: self.frame, draws: draws.collect(), steps, omitted: self.omitted }
    }
}

fn spelled(call: &Call) -> scene::Call {
    scene::Call { text: call.to_string(), place: call.line().map(|line| line.to_string()) }
}

fn shape(
    Geometry { topology, vertices, indices }: Geometry,
    Situation { state, history, .. }: Situation,
) -> Shape {
    let (mut positions, mut colors, mut numbers) = (Vec::new(), Vec::new(), FxHashMap::default());
    let renumber = |&index: &u32| {
        *numbers.entry(index).or_insert_with(|| {
            let position = vertices.get(index)[Layout::POSITION];
            let [primary, secondary] =
                Shaded::new(state, position, &vertices.attributes(index, &state.current)).colors[0];
            positions.push(position.xyz() / position.w);
            colors.push(((primary + secondary).xyz() * 255.0).round().to_array().map(|level| level as u8));
            positions.len() as u32 - 1
        })
    };
    let indices = indices.iter().map(renumber).collect();
    let pipeline = &*state.pipeline;
    let is_on =
        |number: usize| state.is_enabled(Capability::Lighting) && state.is_enabled(Light::at(number).into());
    let lights = pipeline.lighting.lights.iter().enumerate().filter(|&(number, _)| is_on(number)).map(
        |(number, light)| scene::Light {
            number,
            position: light.position,
            spot_direction: light.is_spot().then_some(light.spot_direction),
        },
    );
    let Factors { model, view, projection } = history.factors(&state.matrices);
    Shape {
        corners: topology.vertices(),
        is_outlined: pipeline.polygon.modes[0] != PolygonMode::Fill,
        positions,
        colors,
        indices,
        model,
        view,
        projection,
        viewport: (pipeline.viewport.area.origin, pipeline.viewport.area.size),
        lights: lights.collect(),
    }
}
