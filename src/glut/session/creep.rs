//! The hint about an animation whose step was tuned to thousands of frames a second, and which creeps at 60.
//!
//! Pixels cannot tell such a picture from a still one. So the places of the vertices in three frames are compared.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Instant;

use glam::{Vec2, Vec4, Vec4Swizzles};

use super::Session;
use crate::Context;
use crate::base::message;
use crate::batch::ObservedEvent;
use crate::batch::Observer;
use crate::model::geometry::Layout;
use crate::model::state::State;
use crate::platform::clock;
use crate::queue::Canvas;
use crate::tools::options::Explain;

/// Two neighbours, so that a turn which comes full circle is not taken for a slow one, and a later frame.
const SAMPLED: [u64; 3] = [10, 11, 50];
const SPAN: u64 = SAMPLED[2] - SAMPLED[0];
/// A still picture is looked at again after this many frames, as its animation may wait for a key.
const PERIOD: u64 = 120;
/// In pixels a frame, which makes about 5 a second.
const BARELY: f32 = 0.08;
const MAX_VERTICES: usize = 200_000;

#[derive(Default)]
pub struct Creep {
    is_settled: bool,
    /// Of the frame that is being drawn.
    probe: Option<Rc<RefCell<Probe>>>,
    samples: Vec<Vec<Vec2>>,
    /// The time and the count of timers at the first sample.
    start: Option<(Instant, u64)>,
}

struct Probe {
    /// In the viewport's pixels. `None` if they cannot all be known.
    places: Option<Vec<Vec2>>,
    /// That of `--explain`, which goes on working.
    displaced: Option<Observer>,
}

impl Probe {
    fn attach(context: &mut Context) -> Rc<RefCell<Self>> {
        let displaced = context.replace_observer(None);
        let probe = Rc::new(RefCell::new(Self { places: Some(Vec::new()), displaced }));
        let shared = Rc::clone(&probe);
        context.replace_observer(Some(Box::new(move |event, state, canvas| {
            shared.borrow_mut().notice(event, state, canvas)
        })));
        probe
    }

    fn notice(&mut self, event: ObservedEvent, state: &State, canvas: &Canvas) {
        self.displaced.iter_mut().for_each(|observer| observer(event, state, canvas));
        let Some(places) = &mut self.places else { return };
        let place = |position: Vec4, to_clip: glam::Mat4| {
            let clip = to_clip * position;
            // Far outside the view, a small step goes a long way.
            let in_view =
                (clip.xy() / clip.w.max(f32::MIN_POSITIVE)).clamp(Vec2::splat(-2.0), Vec2::splat(2.0));
            in_view * state.pipeline.viewport.area.size.as_vec2() / 2.0
        };
        match event {
            ObservedEvent::Draw(geometry) if places.len() + geometry.indices.len() <= MAX_VERTICES => {
                let to_clip = state.matrices.modelview_projection();
                let positions =
                    geometry.indices.iter().map(|&index| geometry.vertices.get(index)[Layout::POSITION]);
                places.extend(positions.map(|position| place(position, to_clip)));
            }
            ObservedEvent::Draw(_) | ObservedEvent::DirectDraw => self.places = None,
            ObservedEvent::RasterPosition(position) => {
                places.push(place(position, state.matrices.modelview_projection()))
            }
            _ => {}
        }
    }
}

/// How far the fastest vertex has moved. Frames of different figures are infinitely far apart.
fn distance(from: &[Vec2], to: &[Vec2]) -> f32 {
    match from.len() == to.len() {
        true => from.iter().zip(to).map(|(from, to)| from.distance(*to)).fold(0.0, f32::max),
        false => f32::INFINITY,
    }
}

impl<T> Session<T> {
    /// After each frame.
    pub(super) fn look_for_creep(&mut self) {
        if self.creep.is_settled
            || self.options.explain == Explain::Off
            || self.options.frame_interval.is_some()
        {
            return;
        }
        if let Some(probe) = self.creep.probe.take() {
            self.take_sample(&probe);
        }
        let is_next_sampled = SAMPLED.get(self.creep.samples.len()) == Some(&((self.frames + 1) % PERIOD));
        let is_paced = self.swap_interval > 0 && !self.is_adding;
        // With several contexts, a frame shows only a part of what moves.
        if is_next_sampled && is_paced && self.contexts.len() == 1 && !self.creep.is_settled {
            self.creep.probe = self.contexts.values_mut().next().map(|context| Probe::attach(context));
        }
    }

    fn take_sample(&mut self, probe: &Rc<RefCell<Probe>>) {
        // Its context is the oldest, unless that has been destroyed, and has dropped its share.
        if let Some(context) = self.contexts.values_mut().next().filter(|_| Rc::strong_count(probe) > 1) {
            context.replace_observer(probe.borrow_mut().displaced.take());
        }
        let Some(places) = probe.borrow_mut().places.take() else { return self.creep.is_settled = true };
        self.creep.samples.push(places);
        match &self.creep.samples[..] {
            [_] => {
                clock::take_has_glanced();
                self.creep.start = Some((clock::now(), self.timers_set));
            }
            [first, second] => self.creep.is_settled = distance(first, second) > BARELY,
            [first, second, last] => {
                let (step, way) = (distance(first, second), distance(first, last));
                let is_steady = step > 0.0 && way > step * SPAN as f32 / 4.0;
                let is_creeping = is_steady && way < BARELY * SPAN as f32 && self.is_held_by_display();
                if is_creeping {
                    message::say(
                        "hint: the animation barely moves at the display's rate; if it was tuned on a machine \
                         without that limit, run it with --fps 0",
                    );
                }
                self.creep = Creep { is_settled: way > 0.0, ..Creep::default() };
            }
            _ => {}
        }
    }

    /// Whether more frames would make it faster. They would not if it follows timers or the clock, or if the
    /// machine has no time for more.
    fn is_held_by_display(&self) -> bool {
        self.creep.start.is_some_and(|(start, timers_set)| {
            let refreshes =
                (clock::now() - start).div_duration_f32(self.screen.refresh_interval()) / SPAN as f32;
            (0.75..2.0).contains(&refreshes)
                && self.timers_set - timers_set < SPAN / 4
                && !clock::take_has_glanced()
        })
    }
}
